// Makes and updates elements. Nothing on this page parses markup, so a name or a value is always text.

/** Makes an element. An attribute named onEVENT is a listener, and one that is false or missing is left out. */
export function el(tag, attributes, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes, ...children) {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
    else if (value !== false && value !== undefined) element.setAttribute(name, value === true ? '' : value);
  }
  return put(element, children);
}

/** Replaces an element's children, and leaves out those that are false or missing. */
export function put(element, ...children) {
  element.replaceChildren(...children.flat(3).filter(child => child || child === 0));
  return element;
}

export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

export function setAttribute(element, name, value) {
  if (element.getAttribute(name) !== String(value)) element.setAttribute(name, value);
}

export const button = (text, onclick, attributes) => el('button', {type: 'button', onclick, ...attributes}, text);

export const labelled = (text, control) => el('label', {}, el('span', {}, text), control);

export const option = (value, text = value) => el('option', {value}, text);

export const failure = error => el('p', {class: 'bad', role: 'alert'}, error.message);

export function form(attributes, submit, ...children) {
  const onsubmit = event => {
    event.preventDefault();
    submit();
  };
  return el('form', {...attributes, onsubmit}, ...children);
}

/** Makes a table whose first column names its rows. It can be scrolled by keyboard where it is too wide. */
export function table(label, headings, rows) {
  return el('div', {class: 'table', role: 'group', 'aria-label': label, tabindex: 0},
    el('table', {},
      el('thead', {}, el('tr', {}, headings.map(text => el('th', {scope: 'col'}, text)))),
      el('tbody', {}, rows.map(([first, ...rest]) =>
        el('tr', {}, el('th', {scope: 'row'}, first), rest.map(cell => el('td', {}, cell)))))));
}

/** Returns a function that gives its element new children only when the facts behind them have changed. */
export function redrawing(element) {
  let drawn;
  return (facts, children) => {
    const key = JSON.stringify(facts);
    if (key !== drawn) put(element, children());
    drawn = key;
  };
}

/** Returns a function that shows what it loads, or why it could not. A late answer never replaces a newer one. */
export function loading(element) {
  let latest = 0;
  return async load => {
    const turn = ++latest;
    const children = await load().catch(failure);
    if (turn === latest) put(element, children);
  };
}
