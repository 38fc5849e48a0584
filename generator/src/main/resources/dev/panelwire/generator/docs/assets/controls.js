// The builder's control for one field: a menu of its named values, a box to type in, or both.
'use strict';

// No name in a spec has a star, so these cannot be taken for values.
const TYPED = '*typed';
const KEPT = '*keep';
const OMITTED = '*omit';

const SECRET_NAME = /(password|passcode|secret|(^|-)pin)$/;

const TYPED_LABELS = {Numeric: 'number', Enumerated: 'other code', Listed: 'list', Flags: 'these'};

function sendableValues(kind) {
  const values = (kind.named ?? kind.type)?.values ?? [];
  return values.filter(value => !value.reportOnly && (kind.is !== 'InCode' || Object.hasOwn(kind.codes, value.name)));
}

function menuOptions({kind, keep, fallback, optional}) {
  const named = kind.is === 'Listed' || kind.is === 'Flags' ? [] : sendableValues(kind);
  const options = named.map(value => Object.assign(new Option(value.name, value.name), {where: value.availability}));
  if (kind.is !== 'InCode') {
    options.splice(kind.is === 'Numeric' ? 0 : options.length, 0, new Option(TYPED_LABELS[kind.is] ?? 'value', TYPED));
  }
  if (keep) {
    options.push(Object.assign(new Option('keep', KEPT), {where: keep.availability}));
  }
  if (fallback !== undefined) {
    options.push(new Option(`default (${fallback})`, OMITTED));
  } else if (optional) {
    options.push(new Option('leave out', OMITTED));
  }
  return options;
}

function hintFor({kind}, display) {
  switch (kind.is) {
    case 'Numeric': {
      const {min, max, step} = scaleOn(kind, display);
      return `${min}..${max} ${kind.unit}${step === 1 ? '' : ` in steps of ${step}`}`;
    }
    case 'Listed': return `${kind.fewest} to ${kind.most} values, with commas between`;
    case 'Text': return `up to ${kind.longest} characters`;
    case 'Date': return 'year-month-day';
    default: return '';
  }
}

function textBox(label, value) {
  return element('input', {type: 'text', value, ariaLabel: label, autocapitalize: 'off', spellcheck: false});
}

/** The part of a control that is not its menu, with functions that read it as a value and write it from text. */
function typedPart(field, start) {
  const {kind, name} = field;
  if (kind.is === 'Flags') {
    const boxes = sendableValues(kind).map(flag =>
      element('input', {type: 'checkbox', value: flag.name, checked: start?.includes(flag.name) ?? false}));
    const labels = boxes.map(box => element('label', {}, box, ` ${box.value}`));
    const read = () => boxes.filter(box => box.checked).map(box => box.value);
    const isListed = text => items(text).every(name => boxes.some(box => box.value === name));
    return {parts: labels, read, takes: isListed, write: text => boxes.forEach(box => box.checked = items(text).includes(box.value))};
  }
  const isNamed = kind.is === 'Enumerated' || isName(kind, start);
  const blank = {Numeric: kind.base?.min, Enumerated: '0x00'}[kind.is] ?? '';
  const box = textBox(name, start === undefined || isNamed ? blank : start);
  const access = {box, read: () => box.value, takes: () => kind.is !== 'InCode', write: text => box.value = text};
  if (kind.is !== 'Listed') {
    return {parts: [box], ...access};
  }
  const names = sendableValues(kind).map(value => new Option(value.name));
  const adder = element('select', {className: 'adder', ariaLabel: `Value to add to ${name}`}, ...names);
  const add = element('button', {type: 'button', onclick() {
    box.value = [box.value.trim(), adder.value].filter(Boolean).join(', ');
    box.dispatchEvent(new Event('input', {bubbles: true}));
  }}, 'Add');
  return {parts: [box, adder, add], ...access};
}

/** Makes a field's control. With no `start`, the field begins left out. */
function control(field, start) {
  const options = menuOptions(field);
  const choice = element('select', {className: 'choice', ariaLabel: field.name, hidden: options.length < 2}, ...options);
  const wanted = start === undefined ? [field.fallback === undefined ? KEPT : OMITTED, OMITTED] : [start, TYPED];
  choice.value = wanted.find(value => options.some(option => option.value === value)) ?? options[0].value;
  const typed = typedPart(field, start);
  const typing = element('span', {className: 'typed'}, ...typed.parts);
  // Typed text that reads like a choice of the menu gets a mark in the address, so that it comes back as typed.
  const isOption = text => text.startsWith(TYPED) || options.some(option => option.value === text);
  const hint = element('small', {});
  const box = element('fieldset', {name: field.name, className: `field ${field.kind.is}`},
    element('legend', {}, field.name, ' ', hint), element('div', {}, choice, typing));
  return {
    box,
    name: field.name,
    read() {
      const chosen = choice.value;
      return chosen === TYPED ? typed.read() : chosen === KEPT ? KEEP : chosen === OMITTED ? undefined : chosen;
    },
    /** Returns the control's state as parameters of an address. A secret is left out. */
    save(key) {
      return choice.value !== TYPED ? [[key, choice.value]]
        : SECRET_NAME.test(field.name) ? [] : [[key, `${isOption(String(typed.read())) ? TYPED : ''}${typed.read()}`]];
    },
    /** Takes a state that `save` gave, and returns whether the control could hold it. */
    load(text) {
      const isTyped = text.startsWith(TYPED) || !isOption(text);
      const value = text.startsWith(TYPED) ? text.slice(TYPED.length) : text;
      if (isTyped && !typed.takes(value)) {
        return false;
      }
      choice.value = isTyped ? TYPED : text;
      if (isTyped) {
        typed.write(value);
      }
      return true;
    },
    show(display, payload) {
      options.forEach(option => option.disabled = option.where !== undefined && !exists(option.where, display));
      if (field.kind.is === 'Numeric') {
        // A phone's number keyboard has no minus.
        typed.box.inputMode = Math.min(scaleOn(field.kind, display).min, ...field.kind.also) < 0 ? 'text' : 'numeric';
      }
      typing.hidden = choice.value !== TYPED;
      box.disabled = payload.absent.has(field.name);
      box.classList.toggle('wrong', payload.problems.has(field.name));
      hint.textContent = box.disabled ? 'not in this frame' : hintFor(field, display);
    },
  };
}
