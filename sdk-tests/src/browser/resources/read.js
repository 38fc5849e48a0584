// Reads frames in one dialect with the reference's reader. For each it returns the meanings, or that there is none.
const [name, samples, none, done] = arguments;

withFrameReader().then(() => {
  const reader = FrameReader.ALL.find(({dialect}) => dialect.name === name);
  const bytesOf = text => text.split(' ').map(pair => parseInt(pair, 16));
  return samples.map(({frame, isRequest, request, platforms, protocol}) => {
    const display = {platforms, protocol: Number(protocol) || undefined};
    const asked = request === '' ? undefined : reader.read(bytesOf(request), true, display)[0];
    const findings = reader.read(bytesOf(frame), isRequest, display, asked);
    findings.filter(finding => finding.frame).forEach(finding => {
      const shown = FrameParts.of(finding).map(({text}) => text).filter(Boolean).join(reader.framing.format.isText ? '' : ' ');
      const isLine = reader.framing.takesAnything(isRequest);
      if (shown.replaceAll('␣', ' ') !== reader.framing.spelled(isLine ? finding.frame.parts.flatMap(({bytes}) => bytes) : bytesOf(frame))) {
        throw new Error(`The parts of ${frame} are ${shown}.`);
      }
    });
    // What only other displays would make of it is no part of the SDK's answer.
    return findings.filter(({meaning, problems}) => meaning && problems.length === 0)
      .filter(({remarks}) => !remarks.some(remark => remark.startsWith('Only some')))
      .map(({frame: {id, group}, meaning}) => `id ${id}, group ${group}: ${meaning}`).join('; ') || none;
  });
}).then(done, failure => done([failure.stack]));
