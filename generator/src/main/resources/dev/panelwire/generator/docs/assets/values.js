// The bytes for one value, by the kind of its field. A value is what the reader typed or chose.
'use strict';

/** A value that cannot be sent. The message follows the name of its field. */
class Refusal extends Error {}

function refuse(message) {
  throw new Refusal(message);
}

/** Reads a decimal or 0x number. Anything else gives NaN, which no range holds. */
function integer(text) {
  return /^([+-]?\d+|0x[0-9a-f]+)$/i.test(text.trim()) ? Number(text) : NaN;
}

function inRange(text, {min, max, step = 1}, where = '') {
  const number = integer(text);
  return number >= min && number <= max && number % step === 0
    ? number
    : refuse(`must be a whole number from ${min} to ${max}${step === 1 ? '' : ` in steps of ${step}`}${where}`);
}

function scaleOn(kind, display) {
  const platform = kind.precedence.find(name => display.platforms.includes(name));
  return platform === undefined
    ? kind.versions.find(other => exists(other.versions, display))?.scale ?? kind.base
    : {...kind.platforms[platform], platform};
}

function isDecimal(storage) {
  return storage.encoding === 'DIGITS' || storage.encoding === 'ASCII';
}

function capacity(storage) {
  return (isDecimal(storage) ? 10 ** storage.bytes : 2 ** storage.bits) - 1;
}

function characters(text) {
  return [...text].map(character => character.codePointAt(0));
}

function stored(storage, wire) {
  if (isDecimal(storage)) {
    const digits = String(wire).padStart(storage.bytes, '0');
    return storage.encoding === 'ASCII' ? characters(digits) : [...digits].map(Number);
  }
  const bits = (wire & capacity(storage)) << storage.lowBit;
  const lowFirst = Array.from({length: storage.bytes}, (_, index) => (bits >> (8 * index)) & 0xFF);
  return storage.encoding === 'LITTLE_ENDIAN' ? lowFirst : lowFirst.reverse();
}

/** The bytes for keep or a named value. In a packed pair the first field writes them for both. */
function special(storage, code) {
  return storage.sharing === 'PACKED' ? [0] : stored(storage, code);
}

/** The listed value that a name or a 0x code stands for. */
function listedValue(type, text) {
  const name = text.trim().toLowerCase();
  return type.values.find(value => value.name === name || (name.startsWith('0x') && value.code === integer(name)));
}

/** The code for a name, or for a 0x code that the spec need not list. */
function codeOf(type, text, display, highest) {
  const value = listedValue(type, text);
  if (value === undefined) {
    return /^\s*0x/i.test(text) && integer(text) <= highest
      ? integer(text)
      : refuse(`has no value “${text}”. Use a listed name, or a code from 0x00 to 0x${hex(highest)}`);
  }
  return !value.reportOnly && exists(value.availability, display)
    ? value.code
    : refuse(`cannot be sent as ${value.name}${value.reportOnly ? '' : ' to this display'}`);
}

function requireLength(length, fewest, most, what) {
  if (length < fewest || length > most) {
    refuse(`takes ${fewest === most ? most : `${fewest} to ${most}`} ${what}, not ${length}`);
  }
}

function items(text) {
  return text.split(/[\s,;]+/).filter(item => item !== '');
}

function isName(kind, text) {
  return kind.named?.values.some(value => value.name === text) ?? false;
}

const VALUE_BYTES = {
  Numeric(kind, text, display, before) {
    if (isName(kind, text)) {
      return special(kind.stored, codeOf(kind.named, text, display, 0));
    }
    const scale = scaleOn(kind, display);
    const number = kind.also.includes(integer(text))
      ? integer(text)
      : inRange(text, scale, scale.platform ? ` on ${scale.platform}` : '');
    if (kind.stored.sharing === 'PACKED') {
      const low = scaleOn(before.kind, display);
      return [(number - scale.min) * (low.max - low.min + 1)];
    }
    return stored(kind.stored, number / scale.factor + scale.offset);
  },

  Enumerated: (kind, text, display) => stored(kind.stored, codeOf(kind.type, text, display, capacity(kind.stored))),

  InCode(kind, name, display) {
    codeOf(kind.type, name, display, 0);
    return [];
  },

  Listed(kind, text, display) {
    requireLength(items(text).length, kind.fewest, kind.most, 'values');
    const codes = items(text).map(item => codeOf(kind.type, item, display, 0xFF));
    return kind.counted ? [codes.length, ...codes] : codes;
  },

  Flags: (kind, names, display) => [names.reduce((byte, name) => byte | 1 << codeOf(kind.type, name, display, 7), 0)],

  Text(kind, text) {
    const bytes = characters(text);
    if (bytes.some(byte => byte === 0 || byte > 0xFF)) {
      refuse('takes only Latin-1 characters');
    }
    requireLength(bytes.length, kind.shortest, kind.longest, 'characters');
    if (kind.counted) {
      return [bytes.length, ...bytes];
    }
    return kind.padded ? characters(text.padEnd(kind.longest, '\0')) : bytes;
  },

  Address({mac, ascii}, text) {
    const wellFormed = (mac ? /^[0-9a-f]{2}([:-][0-9a-f]{2}){5}$/i : /^\d{1,3}(\.\d{1,3}){3}$/).test(text.trim());
    const parts = text.trim().split(/[.:-]/).map(part => parseInt(part, mac ? 16 : 10));
    if (!wellFormed || parts.some(part => part > 0xFF)) {
      refuse(`must be an address like ${mac ? '00:00:5E:00:53:01' : '192.0.2.10'}`);
    }
    return ascii ? characters(parts.map(part => mac ? hex(part) : String(part).padStart(3, '0')).join('')) : parts;
  },

  Date(kind, text) {
    const date = new Date(`${text.trim()}T00:00:00Z`);
    if (isNaN(date) || date.toISOString().slice(0, 10) !== text.trim()) {
      refuse('must be a date like 2025-12-31');
    }
    const year = date.getUTCFullYear();
    const parts = {century: Math.floor(year / 100), year: (year - kind.firstYear) % 100, month: date.getUTCMonth() + 1, day: date.getUTCDate()};
    if (!kind.parts.includes('century') && (year < kind.firstYear || year > kind.firstYear + 99)) {
      refuse(`must be in the years ${kind.firstYear} to ${kind.firstYear + 99}`);
    }
    return kind.parts.flatMap(name => kind.digits ? [Math.floor(parts[name] / 10), parts[name] % 10] : [parts[name]]);
  },
};
