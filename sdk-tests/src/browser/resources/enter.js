// Fills in the page's own controls, as a reader would. A round trip for each control would take minutes.
const [pages, refused] = arguments;

function set(input, property, value) {
  if (input && input[property] !== value) {
    input[property] = value;
    input.dispatchEvent(new Event('input', {bubbles: true}));
  }
}

function fill(field, value) {
  const choice = field.querySelector('.choice');
  const offered = [...choice.options].map(option => option.value);
  const wanted = value === undefined ? ['*omit', '*keep']
    : value === 'keep' ? ['*keep'] : [typeof value === 'string' && value, '*typed'];
  set(choice, 'value', wanted.find(option => offered.includes(option)) ?? choice.value);
  if (value !== undefined && choice.value === '*typed') {
    set(field.querySelector('[type=text]'), 'value', String(value));
    field.querySelectorAll('[type=checkbox]').forEach(box => set(box, 'checked', value.includes(box.value)));
  }
}

function enter({get, values, platforms, protocol, id, group}) {
  document.querySelectorAll('[name=platform]').forEach(box => set(box, 'checked', platforms.includes(box.value)));
  set(document.querySelector('.display [name=protocol]'), 'value', protocol);
  set(document.querySelector(get ? '.tabs [value=get]' : '.tabs input:not([value=get])'), 'checked', true);
  set(document.querySelector('[name="address.id"]'), 'value', String(id));
  set(document.querySelector('[name="address.group"]'), 'value', String(group));
  const given = new Map(Object.entries(values));
  document.querySelectorAll('.field').forEach(field => fill(field, given.get(field.name)));
  const frame = document.querySelector('output[name=Hex]').value;
  return frame + (document.querySelector('.builder .problem').textContent === '' ? '' : refused);
}

// With `data`, the builder is made here from another page's data. Without, it is this page's own.
return pages.flatMap(({data, attempts}) => {
  if (!data) {
    return attempts.map(enter);
  }
  Object.keys(PAGE).forEach(key => delete PAGE[key]);
  Object.assign(PAGE, JSON.parse(data));
  const panel = document.body.appendChild(element('section', {className: 'builder'}));
  // A builder listens to the document for good, so its listener is tied to its turn.
  const turn = new AbortController();
  document.addEventListener = (type, listener) => EventTarget.prototype.addEventListener.call(document, type, listener, {signal: turn.signal});
  startBuilder(panel);
  delete document.addEventListener;
  const frames = attempts.map(enter);
  turn.abort();
  panel.remove();
  return frames;
});
