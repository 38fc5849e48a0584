// Shows what pasted frames mean, on the reader's page and among the results of a search.
'use strict';

// Web servers refuse an address of over 8,000 characters.
const LONGEST_IN_ADDRESS = 7000;

let readerLoaded;

/** Loads the reader, which has every dialect's layouts, when it is first needed. A script is all that a local file may load. */
function withFrameReader() {
  return readerLoaded ??= new Promise((resolve, reject) => document.head.append(
    element('script', {src: `${PAGE.root}site_assets/reader.js`, onload: resolve, onerror: reject})));
}

function readFrames(text, dialect, direction) {
  const displayOf = name => {
    const {platforms, version} = readersDisplay.dialect === name ? readersDisplay : NO_DISPLAY;
    const protocol = Number(versionIn(version)) || undefined;
    return {platforms, protocol, isChosen: platforms.length > 0 || protocol !== undefined};
  };
  return new FrameReader({dialect, direction, displayOf}).read(text);
}

function namesSecret(text) {
  return text.toLowerCase().split(/[^a-z]+/).some(word => SECRET_NAME.test(word));
}

/** Whether some frames may have a password or a PIN, which no address may keep. One that is half typed may still name it. */
function holdSecret(frames) {
  const hasSecret = ({operation}) => operation?.layout.fields.some(({name}) => SECRET_NAME.test(name));
  return frames.some(({line, findings = []}) => findings.some(hasSecret) || (!findings[0]?.meaning && namesSecret(line)));
}

function readerHref(text) {
  return `${PAGE.root}read.html${namesSecret(text) ? '' : `?${new URLSearchParams({frame: text})}`}`;
}

/** Text from a frame, with signs for the characters that cannot be seen or that turn the text around them. */
function printable(text) {
  return text.replace(/[\p{Cc}\p{Cf}]/gu, each => `\\${each < '\u0100' ? 'x' : 'u'}${hex(each.codePointAt(0))}`);
}

/** Joins the findings that say the same in several dialects. The reader's own dialect comes first among equals. */
function readingsOf(findings) {
  const readings = new Map();
  const isOwn = ({reader}) => [readersDisplay.dialect, PAGE.dialect].includes(reader.dialect.name);
  const isOdd = ({meaning}) => meaning?.isOdd ?? false;
  const order = (one, other) => one.fit - other.fit || isOdd(one) - isOdd(other) || isOwn(other) - isOwn(one);
  for (const finding of [...findings].sort(order)) {
    const {fit, meaning, frame, problems, remarks} = finding;
    const reading = {
      fit,
      problems: problems.map(printable),
      remarks,
      heading: printable(meaning ? `${meaning.status ? 'status ' : ''}${meaning}` : frame ? 'A frame with no known meaning' : 'No whole frame'),
      direction: FrameParts.direction(finding),
      parts: frame ? FrameParts.of(finding) : [],
    };
    const key = JSON.stringify(reading);
    readings.set(key, {...reading, findings: [...readings.get(key)?.findings ?? [], finding]});
  }
  return [...readings.values()];
}

function readingCard({heading, direction, parts, problems, remarks, findings}) {
  const links = findings.flatMap(({reader: {dialect}, operation}, index) =>
    [index === 0 ? '' : ', ', element('a', {href: PAGE.root + (operation ?? dialect).href}, dialect.title)]);
  const {meaning, operation, reader: {dialect}} = findings[0];
  const doc = meaning?.status
    ? dialect.statuses.find(({name}) => name === meaning.status)?.doc
    : COMMANDS.find(({href}) => href === operation?.href)?.doc;
  const rows = parts.map(({label, role, text, says, isWrong}) => {
    const bytes = element('code', {}, text);
    bytes.dataset.role = role;
    return element('tr', {className: isWrong ? 'wrong' : ''},
      element('td', {}, bytes), element('th', {scope: 'row'}, label), element('td', {}, printable(says)));
  });
  return element('section', {className: 'reading'},
    element('h3', {}, heading),
    element('p', {className: 'where'}, `${direction}, in `, ...links, '. ', doc ?? ''),
    ...problems.map(problem => element('p', {className: 'problem'}, problem)),
    ...remarks.map(remark => element('p', {className: 'caveat'}, remark)),
    element('table', {hidden: rows.length === 0}, element('tbody', {}, ...rows)));
}

function frameSection({line, bytes, notation, rival, findings, problem}) {
  const MOST_OPEN = 4;
  const note = (text, className = 'caveat') => element('p', {className}, text);
  if (problem) {
    return element('div', {className: 'pasted'}, element('h2', {}, printable(line.slice(0, 80))), note(problem, 'problem'));
  }
  const readings = readingsOf(findings);
  const open = readings.filter(({fit}) => fit === readings[0].fit).slice(0, MOST_OPEN);
  const others = readings.slice(open.length);
  const isText = notation === 'text' || findings[0]?.reader.framing.format.isText;
  return element('div', {className: 'pasted'}, ...[
    element('h2', {}, isText ? bytes.map(character).join('') : bytes.map(hex).join(' ')),
    notation === 'decimal' && note('The numbers were read as decimal, and are shown in hex.'),
    rival && note(`This is read as ${notation}. As ${rival.notation} it would also make sense: ${rival.bytes.map(hex).join(' ')}.`),
    readings.length === 0 && note('This is no whole frame in any dialect. Choose its dialect to have the wrong part named.', 'problem'),
    findings.some(({isAmbiguous, fit}) => isAmbiguous && fit === findings[0].fit)
      && note('The reply does not tell its command, so each reading is shown. Put its request on the line before it.'),
    ...open.map(readingCard),
    others.length > 0 && element('details', {},
      element('summary', {}, `${others.length} more ${others.length === 1 ? 'reading' : 'readings'}`), ...others.map(readingCard)),
  ].filter(Boolean));
}

function startReader(panel) {
  const choice = (name, label, options) => {
    const select = element('select', {name}, ...options.map(([value, text]) => element('option', {value}, text)));
    select.value = addressParameters.get(name) ?? '';
    select.selectedIndex = Math.max(0, select.selectedIndex);
    return [select, element('label', {}, `${label} `, select)];
  };
  const input = element('textarea', {
    name: 'frame', rows: 3, ariaLabel: 'Frames, one on each line', placeholder: 'Paste a frame here',
    spellcheck: false, autocapitalize: 'off', autocomplete: 'off', value: addressParameters.get('frame') ?? '',
  });
  const [dialect, dialectLabel] = choice('as', 'Dialect', [['', 'any that fits'], ...DIALECTS.map(({name, title}) => [name, title])]);
  const [direction, directionLabel] = choice('direction', 'Direction', [['', 'either'], ['request', 'request'], ['reply', 'reply']]);
  const output = element('div', {className: 'readings'});
  const controls = [input, dialect, direction];

  async function update() {
    await withFrameReader();
    const frames = readFrames(input.value, dialect.value, direction.value);
    // A wrong choice of dialect or direction must not hide a secret from this check.
    const isSecret = holdSecret(frames) || ((dialect.value || direction.value) && holdSecret(readFrames(input.value)));
    const isTooLong = frames.length > FrameReader.MOST_FRAMES || String(new URLSearchParams({frame: input.value})).length > LONGEST_IN_ADDRESS;
    const kept = controls.filter(each => each.value && (each !== input || !(isSecret || isTooLong)));
    keepInAddress(key => controls.some(({name}) => name === key), kept.map(({name, value}) => [name, value]));
    const why = isSecret ? 'may hold a password or a PIN' : isTooLong && 'is long';
    output.replaceChildren(...frames.map(frameSection),
      ...why ? [element('p', {className: 'caveat'}, `This text ${why}, so the page’s address does not keep it.`)] : []);
  }

  panel.append(input, element('div', {className: 'choices'}, dialectLabel, directionLabel), output);
  input.addEventListener('input', update);
  [dialect, direction].forEach(select => select.addEventListener('change', update));
  document.addEventListener('displaychange', update);
  update();
}

if (document.querySelector('.reader')) {
  startReader(document.querySelector('.reader'));
}
