// Fits a message to a template, as the SDK's TemplateMatcher does. A message has one character for each byte.
'use strict';

/** How one field is written in a message. */
class SlotReader {
  static #REST = -1;
  static #COUNTED = -2;

  /** A slot that names no field takes any text. */
  constructor({name, kind = 'BYTES', size = SlotReader.#REST, written = {}, ...rest}, ignoreCase) {
    Object.assign(this, {name, kind, size, ignoreCase}, written, rest);
  }

  /** Whether only what follows can tell where the value ends. */
  get isFree() {
    return !this.quoted && (this.kind === 'TEXT' || (['BYTES', 'HEX'].includes(this.kind) && this.size === SlotReader.#REST));
  }

  /** The lengths that one value or item at the start of a text could have, the longest first. */
  lengthsIn(text) {
    const upTo = longest => [...Array(longest + 1).keys()].reverse();
    if (this.quoted) {
      return /^"(?:\\.|[^"\\])*"/s.exec(text)?.map(whole => whole.length) ?? [];
    }
    switch (this.kind) {
      case 'NUMBER':
        return upTo(/^[ +\-.\d]{0,32}/.exec(text)[0].length);
      case 'WORDS':
        return [...new Set(this.words.flat().map(word => word.length))].sort((one, other) => other - one);
      case 'IPV4':
      case 'MAC':
        return upTo('00:00:5E:00:53:01'.length);
      case 'HEX':
        return [2 * this.#sizeOf([parseInt(text.slice(0, 2), 16)], text.length / 2)];
      default:
        return [this.#sizeOf(characters(text.slice(0, 1)), text.length)];
    }
  }

  /** A codec's bytes for a value with as much fill taken off as leaves one, or nothing if the text is no such value. */
  read(text, {fill, left, width}) {
    let filled = 0;
    while (filled < width && text.at(left ? -1 - filled : filled) === fill) {
      filled++;
    }
    let bytes;
    for (let cut = filled; cut >= 0 && !bytes && (width === 0 || text.length === width); cut--) {
      bytes = this.#unpadded(left ? text.slice(0, text.length - cut) : text.slice(cut));
    }
    return bytes || undefined;
  }

  #unpadded(text) {
    // A control character is no text, but the start of another frame behind one that was cut off.
    if (this.quoted ? !this.lengthsIn(text).includes(text.length) : this.kind === 'TEXT' && /[\x01-\x08]/.test(text)) {
      return undefined;
    }
    const bytes = this.#bytesOf(this.quoted ? text.slice(1, -1).replace(/\\(.)/gs, '$1') : text);
    return bytes && this.isList ? bytes[0] + bytes[1] === 0 && bytes.slice(2) : bytes;
  }

  #bytesOf(text) {
    const three = number => [number >> 16 & 0xFF, number >> 8 & 0xFF, number & 0xFF];
    const pairs = () => (text.match(/\w\w/g) ?? []).map(pair => parseInt(pair, 16));
    const ifWhole = bytes => bytes.length === this.#sizeOf(bytes, bytes.length) && bytes;
    switch (this.kind) {
      case 'NUMBER': {
        const isNumber = text.length <= 32 && (this.decimals > 0 ? /^ *[+-]?(\d+|\d*\.\d+)$/ : /^ *[+-]?\d+$/).test(text);
        const [number, lowest] = [Number(`${text}e${this.decimals}`), this.isSigned ? -(2 ** 23) : 0];
        return isNumber && Number.isInteger(number) && number >= lowest && number < lowest + 2 ** 24 && three(number);
      }
      case 'WORDS': {
        const code = this.words.findIndex(words => words.some(word => TemplateReader.isSame(word, text, this.ignoreCase)));
        return code >= 0 && three(code);
      }
      case 'TEXT': {
        const bytes = characters(text.replace(/\0+$/, ''));
        return bytes.length <= 0xFF && [bytes.length, ...bytes];
      }
      case 'IPV4':
        return /^\d{1,3}(\.\d{1,3}){3}$/.test(text) && text.split('.').every(part => part <= 0xFF) && text.split('.').map(Number);
      case 'MAC':
        return /^[\da-f]{2}([:-]?[\da-f]{2}){5}$/i.test(text) && [12, 17].includes(text.length) && pairs();
      case 'HEX':
        return /^([\da-f]{2})*$/i.test(text) && ifWhole(pairs());
      default:
        return ifWhole(characters(text));
    }
  }

  #sizeOf([first], left) {
    return {[SlotReader.#REST]: left, [SlotReader.#COUNTED]: 1 + (first || 0)}[this.size] ?? this.size;
  }
}

/** A template as a graph of steps. No step is tried twice at one position, so no message takes long. */
class TemplateReader {
  static #UNPADDED = {fill: ' ', left: false, width: 0};

  #pieces;
  #slots;
  #separators;
  #ignoreCase;
  #requiredLists = [];
  #first;

  /** `code` is the template that stands for the slot of that name, if the command is known. */
  constructor({pieces}, ignoreCase, {code, slots = [], separators = []} = {}) {
    this.#pieces = pieces.flatMap(piece => code && String(piece.names) === 'code' ? code.pieces : [piece]);
    [this.#slots, this.#separators, this.#ignoreCase] = [slots, separators.length > 0 ? separators : [''], ignoreCase];
    this.#first = this.#before(this.#pieces, [{isEnd: true}]);
    /** How many characters a message must have just as they are here. */
    this.literals = this.#pieces.reduce((sum, {text = ''}) => sum + text.length, 0);
  }

  static isSame(one, other, ignoreCase) {
    return ignoreCase ? one.toLowerCase() === other.toLowerCase() : one === other;
  }

  names(slot) {
    return this.#pieces.some(({names}) => names?.includes(slot));
  }

  /** Returns the fit of a whole message in which each value is of its slot's kind, or nothing. */
  strictly(message) {
    const fit = this.#fit(message, false);
    return fit && [...fit.values.values()].every(({bytes}) => bytes) ? fit : undefined;
  }

  /** Returns the fit with any text in the slots, or nothing. */
  loosely(message) {
    return this.#fit(message, true);
  }

  /** A fit has the `values` by the names of their slots: each with its `bytes`, and its `from` and `to` in the message. */
  #fit(message, loose) {
    const tried = new Map();
    const pathFrom = (steps, at) => {
      for (const step of steps.filter(each => loose || !each.isLoose)) {
        if (step.isEnd && at === message.length) {
          return [];
        }
        if (!step.isEnd && !tried.get(step)?.has(at)) {
          tried.set(step, (tried.get(step) ?? new Set()).add(at));
          for (const length of this.#lengths(step, message.slice(at))) {
            const rest = pathFrom(step.next, at + length);
            if (rest) {
              return [{step, from: at, to: at + length}, ...rest];
            }
          }
        }
      }
    };
    const path = pathFrom(this.#first, 0);
    const values = new Map(this.#requiredLists.map(({name}) => [name, {bytes: [0], to: 0}]));
    for (const {step: {slot, padding}, from, to} of path?.filter(({step}) => step.slot) ?? []) {
      const bytes = slot.read(message.slice(from, to), padding);
      const list = slot.isList && (values.get(slot.name) ?? {bytes: [0]});
      values.set(slot.name, list
        ? {from: list.from ?? from, to, bytes: bytes && list.bytes && [list.bytes.length, ...list.bytes.slice(1), ...bytes]}
        : {from, to, bytes});
    }
    return path && {template: this, values};
  }

  #lengths({text, isAny, slot, padding, isLoose}, rest) {
    if (!slot) {
      return rest.length >= text.length && (isAny || TemplateReader.isSame(rest.slice(0, text.length), text, this.#ignoreCase)) ? [text.length] : [];
    }
    if (isLoose || (slot.isFree && padding.width === 0)) {
      return Array(rest.length + 1).keys();
    }
    return (padding.width > 0 ? [padding.width] : slot.lengthsIn(rest))
      .filter(length => length <= rest.length && slot.read(rest.slice(0, length), padding));
  }

  // The graph is built from its end. Each method returns the steps with which its part can begin, the preferred first.
  #before(pieces, end) {
    return pieces.reduceRight((next, piece) => {
      if (piece.pieces) {
        return [...this.#before(piece.pieces, next), ...next];
      }
      const text = piece.text ?? piece.sample;
      return text === undefined
        ? this.#beforeSlots(piece.names ? piece : {names: ['*'], ...TemplateReader.#UNPADDED}, next)
        : [{text, isAny: piece.text === undefined, next}];
    }, end);
  }

  #beforeSlots({names, ...padding}, end) {
    const separated = next => this.#separators.map(text => ({text, next}));
    const none = [{text: padding.fill.repeat(padding.width), next: end}];
    // What can come next differs by whether a value has been read, and so a separator is due.
    let [afterValue, atStart] = [end, none];
    for (const name of [...names].reverse()) {
      const slot = new SlotReader(this.#slots.find(each => each.name === name) ?? {name}, this.#ignoreCase);
      const value = [{slot, padding, next: [...afterValue]}, {slot, padding, next: afterValue, isLoose: true}];
      value[0].next.unshift(...slot.isList ? separated(value) : []);
      if (slot.optional) {
        [afterValue, atStart] = [[...separated(value), ...end], [...none, ...value]];
      } else if (slot.isList) {
        this.#requiredLists.push(slot);
        [afterValue, atStart] = [[...separated(value), ...afterValue], [...value, ...atStart]];
      } else {
        [afterValue, atStart] = [separated(value), value];
      }
    }
    return atStart;
  }
}
