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

/** Says whom a frame reaches. It is a warning if that is more than one display. */
function reachOf(format, {id, group}) {
  const {minId, maxId, broadcast, broadcastAnswered, defaultGroup} = format.addresses;
  if (group > 0 && defaultGroup === 0) {
    return {many: true, text: `This goes to every display of group ${group}, and none answers. Use group 0 to reach one by its id.`};
  }
  if (id === broadcast) {
    return {many: true, text: `Id ${id} is every display on the line. ${broadcastAnswered ? 'They answer it.' : 'Expect no answer.'}`};
  }
  const all = broadcast < 0 ? '' : ` Id ${broadcast}${defaultGroup === 0 ? '' : ' with group 0'} is every display.`;
  return {many: false, text: `A display's id is ${minId} to ${maxId}.${all}`};
}

/** Notes a place that the wall lacks as a problem. Returns a remark where the frame does not tell the wall's size. */
function checkWall({columns, rows, position, placedById}, values, address, payload) {
  const numberIn = name => typeof values.get(name) === 'string' && !payload.absent.has(name) ? integer(values.get(name)) : NaN;
  const [across, down] = [numberIn(columns), numberIn(rows)];
  const tiles = across * down;
  const wall = `a wall of ${across} by ${down}`;
  if (numberIn(position) > tiles && tiles > 0) {
    payload.problems.set(position, `${position} must be from 1 to ${tiles} in ${wall}.`);
  } else if (placedById && address.id > tiles && tiles > 1) {
    payload.problems.set('The id', `A display's id is its place, so it must be from 1 to ${tiles} in ${wall}.`);
  }
  return numberIn(position) > 0 && isNaN(tiles) && `${position} must be at most columns × rows of the wall that the display has.`;
}

function startBuilder(panel) {
  const requests = PAGE.requests.map(({operation, message, wall, start}, index) => {
    const kind = operation.kind.toLowerCase();
    const tab = element('input', {type: 'radio', name: 'request.kind', value: kind, checked: index === 0});
    const controls = operation.layout.fields.filter(field => field.kind.is !== 'Filler').map(field =>
      control(field, Object.hasOwn(start, field.name) ? asTyped(field, start[field.name]) : undefined));
    return {operation, message, wall, tab, controls, label: element('label', {}, tab, kind)};
  });
  const id = addressBox('id', Math.max(1, PAGE.format?.addresses.minId ?? 1));
  const group = addressBox('group', PAGE.format?.addresses.defaultGroup ?? 0);
  const groupOff = element('input', {type: 'checkbox', name: 'address.off'});
  const groupOffLabel = element('label', {hidden: !PAGE.formatWithoutGroup}, groupOff, ' group off');
  const reach = element('small', {className: 'reach'});
  const remark = element('p', {className: 'remark'});
  const copyLink = element('button', {type: 'button', ariaLive: 'polite'});
  const fields = element('div', {className: 'fields'});
  const problemList = element('div', {className: 'problem', role: 'alert'});
  const diagram = element('div', {className: 'frame'});
  const outputs = NOTATIONS.map(outputRow);
  const result = element('div', {className: 'result'}, diagram, ...outputs.map(output => output.row), remark, copyLink);
  if (!PAGE.format) {
    result.prepend(element('p', {}, 'Only the code and the data: this dialect’s own framing adds the rest.'));
  }
  const addressInputs = {id: id.input, group: group.input, groupOff};
  let linkProblems = loadFrame(requests, addressInputs);
  let isInAddress = [...addressParameters.keys()].some(isFrameKey);

  function update() {
    const request = requests.find(({tab}) => tab.checked);
    const {operation, message, wall, controls} = request;
    if (fields.firstChild !== (controls[0]?.box ?? null)) {
      fields.replaceChildren(...controls.map(each => each.box));
    }
    const display = chosenDisplay();
    const format = groupOff.checked ? PAGE.formatWithoutGroup : PAGE.format;
    const values = new Map(controls.map(each => [each.name, each.read()]));
    const payload = new Payload(operation, values, display);
    const content = message && payload.problems.size === 0 ? spelled(message, operation, payload) : payload;
    const address = format ? readAddress(format, operation, id.input.value, group.input.value, payload.problems) : {};
    remark.textContent = payload.problems.size === 0 && checkWall(wall, values, address, payload) || '';
    const problems = [
      ...linkProblems,
      display.problem,
      !exists(PAGE.availability, display) && `${PAGE.command} is not on this display (${display.name || 'newest protocol'}).`,
      groupOff.checked && !exists(PAGE.groupOff, display) && 'The group cannot be off on this display.',
      ...payload.problems.values(),
    ].filter(Boolean);
    const segments = problems.length === 0 ? framed(format ?? UNFRAMED, operation, address, content) : [];

    controls.forEach(each => each.show(display, payload));
    id.label.hidden = !format || !hasPart(format, 'ID');
    group.label.hidden = !format || !hasPart(format, 'GROUP');
    const {many = false, text = ''} = id.label.hidden ? {} : reachOf(format, address);
    Object.assign(reach, {textContent: text, className: many ? 'reach many' : 'reach'});
    problemList.replaceChildren(...problems.map(problem => element('p', {}, problem)));
    result.hidden = problems.length > 0;
    diagram.replaceChildren(...segmentBoxes(segments));
    outputs.forEach(output => output.show(segments.flatMap(segment => segment.bytes)));
    Object.assign(copyLink, {textContent: 'Copy a link to this frame', className: 'link'});
    if (isInAddress && linkProblems.length === 0) {
      saveFrame(request, addressInputs);
    }
  }

  function edited() {
    linkProblems = [];
    isInAddress = true;
    update();
  }

  panel.append(
    element('div', {className: 'top'},
      element('strong', {}, 'Build a frame'),
      element('div', {className: 'tabs', role: 'radiogroup', ariaLabel: 'Request'}, ...requests.map(each => each.label)),
      element('div', {className: 'address'}, id.label, group.label, groupOffLabel),
      reach),
    fields, problemList, result);
  panel.addEventListener('input', edited);
  panel.addEventListener('change', ({target}) => target.matches('select') && edited());
  copyLink.addEventListener('click', async () => {
    edited();
    writeAddress();
    try {
      await navigator.clipboard.writeText(location.href);
      copyLink.textContent = 'The link is copied';
    } catch {
      copyLink.textContent = 'The link is in the address bar';
    }
    copyLink.classList.add('copied');
  });
  document.addEventListener('displaychange', update);
  update();
}

if (PAGE.command) {
  startBuilder(document.querySelector('.builder'));
}
