// The control for one field of a command, made from its JSON Schema. It is empty until the user gives a new value.
import {el, labelled, option, setText} from './dom.js';
import {count, valueText} from './words.js';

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
  const length = schema.maxLength && `At most ${count(schema.maxLength, 'character')}.`;
  const hint = [range && `${range}.`, length, schema.type === 'array' && 'With commas between.', schema.description].filter(Boolean).join(' ');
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

/** Text has no `maxlength`, since a browser would cut what is pasted without a word. The server refuses what is too long. */
function inputAttributes(schema, number, words) {
  if (number && words.length === 0) return {type: 'number', min: number.minimum, max: number.maximum, step: number['x-step']};
  if (schema.format === 'password') return {type: 'password', autocomplete: 'new-password'};
  return {type: schema.format === 'date' ? 'date' : 'text'};
}

/**
 * A list is sent whole, and its order can matter. So it is what the display has, without the boxes that the user has touched, and
 * then those of them that are ticked, in the order of ticking.
 */
function checkboxes(label, words, description) {
  const touched = new Map();
  let held = [];
  const list = () => [...held.filter(word => !touched.has(word)), ...[...touched.keys()].filter(word => touched.get(word))];
  const preview = el('p', {role: 'status', class: 'preview'});
  const boxes = words.map(value => el('input', {type: 'checkbox', value}));
  const draw = () => {
    boxes.forEach(box => box.checked = list().includes(box.value));
    setText(preview, touched.size > 0 ? `To send: ${valueText(list())}. A ticked box goes last.` : '');
  };
  const onchange = ({target}) => {
    touched.delete(target.value);
    touched.set(target.value, target.checked);
    draw();
  };
  return {
    element: el('fieldset', {onchange}, el('legend', {}, label),
      boxes.map(box => el('label', {class: 'check'}, box, box.value)), description && el('small', {}, description), preview),
    value: () => touched.size > 0 ? list() : undefined,
    hold(values = []) {
      held = values;
      draw();
    },
    clear() {
      touched.clear();
      draw();
    },
  };
}
