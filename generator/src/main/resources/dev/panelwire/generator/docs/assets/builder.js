// The frame builder on a command's page.
'use strict';

const NOTATIONS = [
  ...PAGE.format?.isText ? [{notation: 'Text', separator: '', spell: character}] : [],
  {notation: 'Hex', prefix: '', separator: ' '},
  {notation: '0x', prefix: '0x', separator: ','},
  {notation: '\\x', prefix: '\\x', separator: ''},
];

// A user's own framing is a Java class, so only what goes into it can be worked out here.
const UNFRAMED = {
  addresses: {},
  getData: [],
  escapes: [],
  forms: [{
    mode: 'UNMARKED',
    codes: [],
    parts: ['CODE', 'DATA'].map(role => ({name: 'code', role, notation: {digit: 'BYTE', padded: 1}, bytes: []})),
  }],
};

/** Returns a byte of a text frame as it is written in examples. */
function character(byte) {
  const escape = {10: '\\n', 13: '\\r', 92: '\\\\'}[byte];
  return escape ?? (byte >= 0x20 && byte < 0x7F ? String.fromCharCode(byte) : `\\x${hex(byte)}`);
}

function outputRow({notation, prefix = '', separator, spell = hex}) {
  const text = element('output', {name: notation, ariaLive: 'off'});
  const copy = element('button', {type: 'button', ariaLabel: `Copy as ${notation}`, ariaLive: 'polite'}, 'Copy');
  copy.addEventListener('click', async () => {
    getSelection().selectAllChildren(text);
    try {
      await navigator.clipboard.writeText(text.value);
      copy.textContent = 'Copied';
    } catch {
      // A page served over plain HTTP has no clipboard object.
      copy.textContent = document.execCommand('copy') ? 'Copied' : 'Selected';
    }
    copy.className = 'copied';
  });
  return {
    row: element('div', {className: 'notation'}, element('span', {}, notation), text, copy),
    show(bytes) {
      const spelled = bytes.map((byte, index) => prefix + spell(byte) + (index < bytes.length - 1 ? separator : ''));
      text.replaceChildren(...spelled.flatMap(byte => [byte, element('wbr', {})]));
      Object.assign(copy, {textContent: 'Copy', className: ''});
    },
  };
}

function segmentBoxes(segments) {
  return segments.filter(({bytes}) => bytes.length > 0).flatMap(({label, role, bytes}) => {
    const box = element('span', {},
      PAGE.format?.isText ? bytes.map(character).join('').replaceAll(' ', '␣') : bytes.map(hex).join(' '));
    Object.assign(box.dataset, {label, role});
    return [box, ' '];
  });
}

function addressBox(name, value) {
  const input = Object.assign(textBox(name, value), {name: `address.${name}`, inputMode: 'numeric'});
  return {input, label: element('label', {}, `${name} `, input)};
}

function startBuilder(panel) {
  const requests = PAGE.requests.map(({operation, message, start}, index) => {
    const kind = operation.kind.toLowerCase();
    const tab = element('input', {type: 'radio', name: 'request.kind', value: kind, checked: index === 0});
    const controls = operation.layout.fields.filter(field => field.kind.is !== 'Filler').map(field =>
      control(field, Object.hasOwn(start, field.name) ? asTyped(field, start[field.name]) : undefined));
    return {operation, message, tab, controls, label: element('label', {}, tab, kind)};
  });
  const id = addressBox('id', Math.max(1, PAGE.format?.addresses.minId ?? 1));
  const group = addressBox('group', PAGE.format?.addresses.defaultGroup ?? 0);
  const groupOff = element('input', {type: 'checkbox', name: 'address.off'});
  const groupOffLabel = element('label', {hidden: !PAGE.formatWithoutGroup}, groupOff, ' group off');
  const fields = element('div', {className: 'fields'});
  const problemList = element('div', {className: 'problem', role: 'alert'});
  const diagram = element('div', {className: 'frame'});
  const outputs = NOTATIONS.map(outputRow);
  const result = element('div', {className: 'result'}, diagram, ...outputs.map(output => output.row));
  if (!PAGE.format) {
    result.prepend(element('p', {}, 'Only the code and the data: this dialect’s own framing adds the rest.'));
  }

  function update() {
    const {operation, message, controls} = requests.find(request => request.tab.checked);
    if (fields.firstChild !== (controls[0]?.box ?? null)) {
      fields.replaceChildren(...controls.map(each => each.box));
    }
    const display = chosenDisplay();
    const format = groupOff.checked ? PAGE.formatWithoutGroup : PAGE.format;
    const payload = new Payload(operation, new Map(controls.map(each => [each.name, each.read()])), display);
    const content = message && payload.problems.size === 0 ? spelled(message, operation, payload) : payload;
    const address = format ? readAddress(format, operation, id.input.value, group.input.value, payload.problems) : {};
    const problems = [
      display.problem,
      !exists(PAGE.availability, display) && `${PAGE.command} is not on this display (${display.name || 'newest protocol'}).`,
      groupOff.checked && !exists(PAGE.groupOff, display) && 'The group cannot be off on this display.',
      ...payload.problems.values(),
    ].filter(Boolean);
    const segments = problems.length === 0 ? framed(format ?? UNFRAMED, operation, address, content) : [];

    controls.forEach(each => each.show(display, payload));
    id.label.hidden = !format || !hasPart(format, 'ID');
    group.label.hidden = !format || !hasPart(format, 'GROUP');
    problemList.replaceChildren(...problems.map(problem => element('p', {}, problem)));
    result.hidden = problems.length > 0;
    diagram.replaceChildren(...segmentBoxes(segments));
    outputs.forEach(output => output.show(segments.flatMap(segment => segment.bytes)));
  }

  panel.append(
    element('div', {className: 'top'},
      element('strong', {}, 'Build a frame'),
      element('div', {className: 'tabs', role: 'radiogroup', ariaLabel: 'Request'}, ...requests.map(each => each.label)),
      element('div', {className: 'address'}, id.label, group.label, groupOffLabel)),
    fields, problemList, result);
  panel.addEventListener('input', update);
  panel.addEventListener('change', ({target}) => target.matches('select') && update());
  document.addEventListener('displaychange', update);
  update();
}

if (PAGE.command) {
  startBuilder(document.querySelector('.builder'));
}
