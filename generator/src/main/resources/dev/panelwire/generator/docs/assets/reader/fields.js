// Reads the values in a frame's data, as a generated codec does. Odd values are passed on; only missing bytes are an error.
'use strict';

class FieldReader {
  /** For each field that is there: its `name`, the `from` and `to` of its bytes, its `value`, and any `doubt` about that. */
  entries = [];
  #layout;
  #data;
  #code;
  #display;
  #at = 0;

  /** @throws {Unreadable} if the data does not fit the layout */
  constructor(layout, {code, data}, display) {
    const meant = Object.entries(layout.readAs).find(([sent]) => sent === data.map(hex).join(' '))?.[1];
    [this.#layout, this.#code, this.#display] = [layout, code, display];
    this.#data = meant === undefined ? data : meant.match(/\w\w/g)?.map(pair => parseInt(pair, 16)) ?? [];
    layout.fields.forEach((field, index) => this.#read(field, layout.fields[index - 1], layout.fields[index + 1]));
  }

  /** How many bytes follow the last field. */
  get spare() {
    return this.#data.length - this.#at;
  }

  /** A code in hex, with as many whole bytes as it needs. */
  static codeText(code) {
    const digits = code.toString(16).toUpperCase();
    return `0x${digits.length % 2 === 0 ? '' : '0'}${digits}`;
  }

  #read(field, before, after) {
    const {name, kind, keep, when, availability, optional} = field;
    const tested = when && this.entries.find(entry => entry.name === when.field);
    const holds = tested?.value !== undefined && !tested.isKept && (when.values.length === 0 || when.values.includes(tested.value));
    if (!this.#has(availability) || (when && !holds)) {
      return;
    }
    const canKeep = keep && this.#has(keep.availability);
    const entry = {name, owner: name, from: this.#at, unit: kind.unit};
    const mayBeAbsent = kind.is !== 'Filler' && (optional || ((when || availability) && this.#layout.role === 'REPORT'));
    if (mayBeAbsent && this.spare === 0) {
      this.entries.push({...entry, to: this.#at, value: canKeep ? 'keep' : undefined, isKept: true});
      return;
    }
    if (kind.stored && kind.stored.sharing !== 'NONE') {
      entry.owner = this.entries.at(-1).owner;
    }
    const wire = kind.stored && this.#stored(name, kind.stored);
    const found = canKeep && wire === keep.code ? {value: 'keep', isKept: true} : this.#valueOf(field, wire, before, after);
    this.entries.push({...entry, to: this.#at, ...found});
  }

  #valueOf({name, kind, written}, wire, before, after) {
    switch (kind.is) {
      case 'Numeric':
        return kind.named?.values.some(({code}) => code === wire) ? this.#named(kind.named, wire) : this.#number(kind, wire, before, after);
      case 'Enumerated': {
        const meant = this.#layout.role === 'REPORT' ? kind.type.values.find(({also}) => also.includes(wire)) : undefined;
        return this.#named(kind.type, meant?.code ?? wire);
      }
      case 'InCode':
        return {value: Object.keys(kind.codes).find(key => kind.codes[key] === this.#code) ?? this.#fail(`the code stands for no ${name}`)};
      case 'Listed':
        return this.#several(kind.type, this.#take(name, kind.counted ? this.#take(name, 1)[0] : this.spare));
      case 'Flags':
        return this.#several(kind.type, [...Array(8).keys()].filter(bit => wire >> bit & 1 && kind.type.values.some(({code}) => code === bit)));
      case 'Text':
        return {value: this.#text(name, kind, written)};
      case 'Address':
        return FieldReader.#ifValid(this.#address(name, kind), 'address');
      case 'Date':
        return FieldReader.#ifValid(this.#date(name, kind), 'date');
      case 'Filler':
        return this.#filler(name, kind);
      default:
        throw new Error(`The kind ${kind.is} is unknown.`);
    }
  }

  #stored(name, storage) {
    const {fewestBytes, bytes, encoding, sharing, lowBit, bits} = storage;
    const bigEndian = some => some.reduce((number, byte) => number * 256 + byte, 0);
    if (isDecimal(storage)) {
      const number = FieldReader.#digits(this.#take(name, bytes), encoding === 'ASCII' ? 0x30 : 0);
      return number >= 0 ? number : this.#fail(`${name} has a byte that is not a decimal digit`);
    }
    if (fewestBytes < bytes) {
      const number = bigEndian(this.#take(name, Math.max(fewestBytes, this.spare)));
      return number < 256 ** bytes ? number : this.#fail(`${name} has more than ${bytes} bytes`);
    }
    if (bytes > 1) {
      return bigEndian(encoding === 'BIG_ENDIAN' ? this.#take(name, bytes) : this.#take(name, bytes).reverse());
    }
    return (sharing === 'NONE' ? this.#take(name, 1)[0] : this.#data[this.#at - 1]) >> lowBit & (2 ** bits - 1);
  }

  #number(kind, wire, before, after) {
    const scale = scaleOn(kind, this.#display);
    const {min, max, step, factor, offset} = scale;
    const sizeOf = each => (each.max - each.min) / each.step + 1;
    let value;
    if (after?.kind.stored?.sharing === 'PACKED') {
      value = wire - Math.floor((wire - min) / sizeOf(scale)) * sizeOf(scale);
    } else if (kind.stored.sharing === 'PACKED') {
      const low = scaleOn(before.kind, this.#display);
      value = Math.floor((wire - low.min) / sizeOf(low)) + min;
    } else {
      const unused = 32 - kind.stored.bits;
      value = ((min / factor + offset < 0 ? wire << unused >> unused : wire) - offset) * factor;
    }
    const fits = (value >= min && value <= max && (value % step === 0 || this.#layout.role === 'REPORT')) || kind.also.includes(value);
    return {value, doubt: fits ? undefined : `outside ${min}..${max}${step === 1 ? '' : ` in steps of ${step}`}`};
  }

  #named(type, code) {
    const listed = type.values.find(value => value.code === code);
    if (!listed) {
      return {value: FieldReader.codeText(code), doubt: 'not a listed value'};
    }
    return {value: listed.name, doubt: listed.reportOnly && this.#layout.role !== 'REPORT' ? 'a value of reports only' : undefined};
  }

  #several(type, codes) {
    const each = codes.map(code => this.#named(type, code));
    return {value: each.map(({value}) => value), doubt: each.find(({doubt}) => doubt)?.doubt};
  }

  #text(name, {dottedHex, counted, longest}, {utf8}) {
    if (dottedHex) {
      return this.#take(name, Math.floor((longest + 1) / 3)).map(hex).join('.');
    }
    const bytes = this.#take(name, counted ? this.#take(name, 1)[0] : Math.min(longest, this.spare));
    const kept = counted ? bytes : bytes.slice(0, [...bytes, 0].indexOf(0));
    return utf8 ? new TextDecoder('utf-8', {ignoreBOM: true}).decode(Uint8Array.from(kept)) : String.fromCharCode(...kept);
  }

  #address(name, {mac, ascii}) {
    if (!ascii) {
      return mac ? this.#take(name, 6).map(hex).join(':') : this.#take(name, 4).join('.');
    }
    const text = String.fromCharCode(...this.#take(name, 12));
    if (mac) {
      return /^[\da-f]+$/i.test(text) && text.toUpperCase().match(/../g).join(':');
    }
    return /^\d+$/.test(text) && text.match(/.../g).every(part => part <= 0xFF) && text.match(/.../g).map(Number).join('.');
  }

  #date(name, {parts, digits, firstYear}) {
    const {century, year, month, day} = Object.fromEntries(
      parts.map(part => [part, digits ? FieldReader.#digits(this.#take(name, 2), 0) : this.#take(name, 1)[0]]));
    const date = new Date(0);
    date.setUTCFullYear((century === undefined ? firstYear : 100 * century) + year, month - 1, day);
    return year <= 99 && !(century > 99) && date.getUTCMonth() === month - 1 && date.getUTCDate() === day && date.toISOString().slice(0, 10);
  }

  #filler(name, {fixed, value, bytes}) {
    const [first] = this.#take(name, fixed ? 1 : Math.min(bytes, this.spare));
    return fixed && first !== value ? this.#fail(`${name} is 0x${hex(first)} but should be 0x${hex(value)}`) : {};
  }

  #take(name, count) {
    return count > this.spare ? this.#fail(`the frame ends before ${name}`) : this.#data.slice(this.#at, this.#at += count);
  }

  #has(where) {
    return !where || exists(where, this.#display);
  }

  #fail(problem) {
    throw new Unreadable(problem);
  }

  static #ifValid(value, what) {
    return value ? {value} : {doubt: `not a valid ${what}`};
  }

  static #digits(bytes, zero) {
    return bytes.reduce((number, byte) => 10 * number + (byte >= zero && byte <= zero + 9 ? byte - zero : NaN), 0);
  }
}
