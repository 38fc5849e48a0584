// Turns values into a frame, as the generator's wire package does. It knows no command: all comes from the page's data.
'use strict';

const KEEP = Symbol('keep');
const ROLES = ['CONSTANT', 'RESERVED', 'ID', 'GROUP', 'CODE', 'LENGTH', 'CHECKSUM'];

function holds(condition, sent) {
  return sent.has(condition.field)
    && (condition.values.length === 0 || condition.values.includes(sent.get(condition.field)));
}

/** A value of the spec's, in the form that its control gives. */
function asTyped(field, value) {
  return field.kind.is === 'Flags' ? value : [value].flat().join(', ');
}

/** Runs one step. If it refuses a value, that is noted under the value's name. */
function attempt(problems, name, step) {
  try {
    return step();
  } catch (refusal) {
    if (!(refusal instanceof Refusal)) {
      throw refusal;
    }
    problems.set(name, `${name} ${refusal.message}.`);
  }
}

/** For each kind of rule: what is wrong with the values that are sent, if anything is. */
const RULE_PROBLEMS = {
  ORDER: ({terms, numbers}) => !numbers().every((number, index, all) => index === 0 || all[index - 1] <= number)
    && `The values must satisfy ${terms.join(' ≤ ')}`,
  DATE({terms, numbers}) {
    const [day, month, year = 0] = numbers();
    const days = new Date(Date.UTC(2000 + year % 400, month, 0)).getUTCDate();
    return month >= 1 && month <= 12 && day > days && `${terms[0]} must exist in its month, which has ${days} days`;
  },
  NEVER: ({terms, values, sent}) => values.includes(sent) && `${terms[0]} cannot be ${sent}`,
  ONLY_LAST: ({terms, values, type, sent}) => items(sent).slice(0, -1).some(item => values.includes(listedValue(type, item)?.name))
    && `${terms[0]} can have ${values.join(' or ')} only as its last entry`,
};

/** Collects the code and the data of one request, field by field. */
class Payload {
  segments = [];
  absent = new Set();
  problems = new Map();
  #sent = new Map();
  #ended = false;

  /** `values` has the fields that are not left out. */
  constructor(operation, values, display) {
    const {fields, rules} = operation.layout;
    this.code = operation.codes[0].value;
    fields.forEach((field, index) => attempt(this.problems, field.name,
      () => this.#put(field, fields[index - 1], values.get(field.name), display)));
    if (this.problems.size === 0) {
      rules.forEach(rule => this.#check(rule, fields));
    }
  }

  #put(field, before, given, display) {
    const {kind, keep, name} = field;
    const value = given ?? (field.fallback === undefined ? undefined : asTyped(field, field.fallback));
    if (this.#ended || !exists(field.availability, display) || (field.when && !holds(field.when, this.#sent))) {
      this.absent.add(name);
    } else if (kind.is === 'Filler') {
      this.#append(field, before, Array(kind.bytes).fill(kind.value));
    } else if (value !== undefined && value !== KEEP) {
      const isChoice = kind.is === 'Enumerated' || kind.is === 'InCode';
      this.#sent.set(name, isChoice ? listedValue(kind.type, value)?.name ?? value : value);
      const sent = field.written.utf8 ? String.fromCharCode(...new TextEncoder().encode(value)) : value;
      this.#append(field, before, VALUE_BYTES[kind.is](kind, sent, display, before));
      this.code = kind.is === 'InCode' ? kind.codes[value] : this.code;
    } else if (keep && exists(keep.availability, display)) {
      this.#append(field, before, special(kind.stored, keep.code));
    } else if (field.optional) {
      this.#ended = true;
    } else {
      refuse(keep ? 'cannot be kept on this display, so it needs a value' : 'needs a value');
    }
  }

  #append(field, before, bytes) {
    const sharing = field.kind.stored?.sharing ?? 'NONE';
    if (sharing === 'NONE') {
      this.segments.push({label: field.name, role: 'DATA', bytes});
      return;
    }
    if (sharing === 'PACKED' && !(this.#isNumber(field) && this.#isNumber(before))
        && this.#sent.get(field.name) !== this.#sent.get(before.name)) {
      refuse(`and ${before.name} share a byte, so they must both be numbers, or both the same choice`);
    }
    if (this.problems.size === 0) {
      const shared = this.segments.at(-1);
      shared.label += ` + ${field.name}`;
      shared.bytes[0] += bytes[0];
    }
  }

  #isNumber({name, kind}) {
    return this.#sent.has(name) && !isName(kind, this.#sent.get(name));
  }

  #check({kind, terms, values, when}, fields) {
    const named = terms.map(term => fields.find(field => field.name === term));
    if (named.some(field => field && !this.#sent.has(field.name)) || (when && !holds(when, this.#sent))) {
      return;
    }
    const numbers = () => named.map((field, index) => {
      return !field ? Number(terms[index]) : this.#isNumber(field) ? integer(this.#sent.get(field.name)) : NaN;
    });
    const problem = RULE_PROBLEMS[kind]({terms, values, numbers, type: named[0]?.kind.type, sent: this.#sent.get(terms[0])});
    if (problem) {
      const condition = when ? ` when ${when.field} is ${this.#sent.get(when.field)}` : '';
      this.problems.set(named.find(Boolean)?.name, `${problem}${condition}.`);
    }
  }
}

function hasPart(format, role) {
  return format.forms.some(form => form.parts.some(part => part.role === role));
}

/** Reads the id and the group, and notes in `problems` what is wrong with them. */
function readAddress(format, operation, idText, groupText, problems) {
  const {minId, maxId, broadcast, defaultGroup} = format.addresses;
  const ids = {min: broadcast < 0 ? minId : Math.min(minId, broadcast), max: Math.max(maxId, broadcast)};
  const id = attempt(problems, 'The id', () => inRange(idText, ids));
  const group = hasPart(format, 'GROUP') ? attempt(problems, 'The group', () => inRange(groupText, {min: 0, max: 0xFF})) : 0;
  if (id === broadcast && (operation.kind === 'GET' || !operation.broadcast)) {
    problems.set('The id', `Id ${broadcast} is every display, and this request can only go to one.`);
  } else if (id !== broadcast && (id < minId || id > maxId)) {
    problems.set('The id', `The id must be in ${minId}..${maxId}, or ${broadcast} for every display.`);
  } else if (defaultGroup !== 0 && id >= 0 && group >= 0 && (id === broadcast) !== (group === 0)) {
    problems.set('The group', 'The id and the group must both be 0, for every display, or neither.');
  }
  return {id, group};
}

/** Returns the bytes of a number in a part's notation. */
function written({digit, padded}, value) {
  if (digit === 'BYTE' || digit === 'TEXT') {
    return Array.from({length: padded}, (unused, index) => (value >> 8 * (padded - 1 - index)) & 0xFF);
  }
  const digits = value.toString(digit === 'DECIMAL' ? 10 : 16).padStart(padded, '0');
  return [...digit === 'UPPER_HEX' ? digits.toUpperCase() : digits].map(letter => letter.charCodeAt(0));
}

/** Puts a payload in its frame, and returns the frame's segments. */
function framed(format, operation, {id, group}, payload) {
  const {broadcast, broadcastOnWire, offset} = format.addresses;
  const isGet = operation.kind === 'GET';
  const {parts} = format.forms.find(form => (!form.broadcast || id === broadcast)
    && (form.mode === 'UNMARKED' || isGet === (form.mode === 'READ'))
    && (form.codes.length === 0 || form.codes.includes(payload.code)));
  const {subCommand} = operation.codes[0];
  const data = [
    {label: 'sub-command', role: 'CODE', bytes: subCommand === undefined ? [] : [subCommand]},
    ...payload.segments,
    {label: 'get', role: 'CONSTANT', bytes: isGet ? format.getData : []},
  ];
  const numbers = {ID: id === broadcast ? broadcastOnWire : id + offset, GROUP: group, CODE: payload.code};
  const pieces = parts.map(({name, role, notation, bytes}) => {
    if (role === 'DATA') {
      return data.map(each => ({...each, bytes: each.bytes.flatMap(byte => [...bytes, ...written(notation, byte)])}));
    }
    if (!ROLES.includes(role)) {
      throw new Error(`The part ${role} is unknown.`);
    }
    return [{label: name, role, bytes: bytes.length > 0 ? bytes : written(notation, numbers[role] ?? 0)}];
  });
  parts.forEach(({role, notation, offset = 0, checksum, covered: {from, to} = {}}, index) => {
    if (role === 'LENGTH' || role === 'CHECKSUM') {
      const covered = pieces.slice(from, to + 1).flat().flatMap(segment => segment.bytes);
      const value = role === 'LENGTH' ? covered.length + offset : checksumOf(checksum, covered);
      pieces[index][0].bytes = written(notation, value);
    }
  });
  const escaped = byte => {
    const escape = format.escapes.find(({plain}) => plain === byte);
    return escape ? [escape.lead, escape.second] : [byte];
  };
  pieces.slice(1, -1).flat().forEach(segment => segment.bytes = segment.bytes.flatMap(escaped));
  return pieces.flat();
}

/** The check value of some bytes. A checksum is the name of a plain one, or the parameters of a CRC. */
function checksumOf(checksum, bytes) {
  const sum = bytes.reduce((total, next) => total + next, 0);
  const value = checksum.poly ? crcOf(checksum, bytes) : {
    SUM: sum & 0xFF,
    INVERTED_SUM: ~sum & 0xFF,
    NEGATED_SUM: -sum & 0xFF,
    XOR: bytes.reduce((total, next) => total ^ next, 0),
  }[checksum];
  if (value === undefined) {
    throw new Error(`The checksum ${checksum} is unknown.`);
  }
  return value;
}

function crcOf({width, poly, init = 0, reflect, xorOut = 0, littleEndian}, bytes) {
  const reflected = (value, bits) =>
    reflect ? parseInt([...value.toString(2).padStart(bits, '0')].reverse().join(''), 2) : value;
  let crc = init;
  for (const next of bytes) {
    crc ^= reflected(next, 8) << (width - 8);
    for (let bit = 0; bit < 8; bit++) {
      crc = ((crc << 1) ^ (crc >> (width - 1) ? poly : 0)) & ((1 << width) - 1);
    }
  }
  const value = reflected(crc, width) ^ xorOut;
  return littleEndian && width > 8 ? ((value & 0xFF) << 8) | (value >> 8) : value;
}
