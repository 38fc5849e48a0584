// The control for one field of a command, made from its JSON Schema. It is empty until the user gives a new value.
import {el, labelled, option} from './dom.js';

const MOST_LISTED_NUMBERS = 32;
let made = 0;

/**
 * Returns a field with its `element`. `value` returns what the user gave, or undefined. `hold` takes what the display has, and
 * `clear` forgets what the user gave. The control takes what any of the schemas allows. An `argument` starts with its first value,
 * and a field that is `kept` stays as the display has it while it is empty.
 */
export function field(name, schemas, {argument = false, kept = false}) {
  const [schema] = schemas;
  const label = kept ? `New ${name}` : name;
  const kinds = schemas.flatMap(one => one.anyOf ?? [one]);
  const words = [...new Set(kinds.flatMap(kind => kind.enum ?? []))];
  const number = kinds.find(kind => kind.type === 'integer');
  if (schema.items?.enum) return {name, ...checkboxes(label, schema.items.enum, schema.description)};

  const numbers = number && number.maximum - number.minimum < MOST_LISTED_NUMBERS && (argument || words.length > 0) && numbersOf(number);
  const choices = number ? numbers && [...numbers, ...words] : words.length > 0 && words;
  const id = `field-${++made}`;
  const control = choices
    ? el('select', {name}, !argument && option('', kept ? 'Keep' : ''), choices.map(choice => option(choice)))
    : el('input', {name, autocomplete: 'off', placeholder: kept && 'Keep', ...inputAttributes(schema, number, words), list: words.length > 0 && id});
  if (argument && !choices && number) control.value = number.minimum;
  const range = number && !choices && [`${number.minimum} to ${number.maximum} ${schema['x-unit'] ?? ''}`.trim(), ...words].join(', or ');
  const hint = [range && `${range}.`, schema.type === 'array' && 'With commas between.', schema.description].filter(Boolean).join(' ');
  if (hint) control.setAttribute('aria-describedby', `${id}-hint`);
  return {
    name,
    element: el('div', {}, labelled(label, control),
      !choices && words.length > 0 && el('datalist', {id}, words.map(word => option(word))),
      hint && el('small', {id: `${id}-hint`}, hint)),
    value: () => control.value === '' ? undefined : control.type === 'number' ? control.valueAsNumber : control.value,
    hold() {},
    clear: () => control.value = '',
  };
}

function numbersOf({minimum, maximum, 'x-step': step = 1}) {
  return Array.from({length: Math.floor((maximum - minimum) / step) + 1}, (_, index) => String(minimum + index * step));
}

function inputAttributes(schema, number, words) {
  if (number && words.length === 0) return {type: 'number', min: number.minimum, max: number.maximum, step: number['x-step']};
  if (schema.format === 'password') return {type: 'password', autocomplete: 'new-password', maxlength: schema.maxLength};
  return {type: schema.format === 'date' ? 'date' : 'text', maxlength: schema.maxLength};
}

/** A list is sent whole, so its boxes start as the display has them. */
function checkboxes(label, words, description) {
  const boxes = words.map(value => el('input', {type: 'checkbox', value}));
  let edited = false;
  return {
    element: el('fieldset', {onchange: () => edited = true}, el('legend', {}, label),
      boxes.map(box => el('label', {class: 'check'}, box, box.value)), description && el('small', {}, description)),
    value: () => edited ? boxes.filter(box => box.checked).map(box => box.value) : undefined,
    hold: held => edited || boxes.forEach(box => box.checked = held?.includes(box.value) ?? false),
    clear: () => edited = false,
  };
}
