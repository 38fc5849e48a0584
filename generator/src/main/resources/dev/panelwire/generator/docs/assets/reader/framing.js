// Takes frames apart by the description of their framing, as the SDK's DescribedFraming does.
// Unlike that, it reads on past a wrong length or checksum, so that the rest can still be explained.
'use strict';

/** Bytes that have no meaning. The message is a sentence for the reader, and `operation` is known if only data is wrong. */
class Unreadable extends Error {
  constructor(message, operation) {
    super(message);
    this.operation = operation;
  }
}

/** Reads some bytes as exactly one frame of one form. */
class FormReader {
  static #RADIX = {BYTE: 256, TEXT: 256, UPPER_HEX: 16, LOWER_HEX: 16, DECIMAL: 10};

  #format;
  #form;
  #bytes;
  /** Where each part starts, and then where the last one ends. */
  #starts = [0];

  constructor(format, form, bytes) {
    [this.#format, this.#form, this.#bytes] = [format, form, bytes];
    const widthOf = part => part.bytes.length || part.notation.most;
    form.parts.forEach((part, index) => {
      const start = this.#starts[index];
      let width = widthOf(part);
      if (part.role === 'DATA') {
        width = Math.max(0, form.parts.slice(index + 1).reduce((left, next) => left - widthOf(next), bytes.length - start));
      } else if (part.notation.fewest < part.notation.most) {
        const digits = [...bytes.slice(start, start + width), -1].findIndex(byte => !(FormReader.#digit(part, byte) >= 0));
        width = Math.max(part.notation.fewest, digits);
      }
      this.#starts.push(start + width);
    });
  }

  /** As much of a code as the frames of a form carry. */
  static carried({parts}, code) {
    const notation = parts.find(part => part.role === 'CODE')?.notation;
    return notation ? code % FormReader.#RADIX[notation.digit] ** notation.most : 0;
  }

  /** Returns the frame, in which a length or a checksum may have `expected` bytes. Or returns the `misfit` and its place. */
  read() {
    const {mode, refusal, isRequest, broadcast, parts} = this.#form;
    const frame = {isRequest, mode, refusal, id: this.#format.addresses.minId, group: 0, code: this.#completed(0), data: [], parts: []};
    for (const [index, part] of parts.entries()) {
      const [from, to] = this.#starts.slice(index);
      const piece = {label: part.name, role: part.role, bytes: this.#bytes.slice(from, to)};
      const wanted = to > this.#bytes.length ? 'there' : this.#take(part, piece, frame);
      if (wanted) {
        return {misfit: piece, wanted, progress: from};
      }
      frame.parts.push(piece);
    }
    if (this.#starts.at(-1) < this.#bytes.length || (broadcast && frame.id !== this.#format.addresses.broadcast)) {
      return {misfit: {label: 'rest', bytes: this.#bytes.slice(this.#starts.at(-1))}, wanted: 'left out', progress: -1};
    }
    this.#check(frame.parts);
    return {...frame, faults: frame.parts.filter(part => part.expected)};
  }

  /** Puts what a part holds in the frame. If it cannot be that part, returns what it should be. */
  #take(part, piece, frame) {
    if (part.role === 'DATA') {
      piece.items = FormReader.#items(part, piece.bytes);
      frame.data = piece.items.map(item => FormReader.#dataByte(part, item));
      const fits = frame.data.every(byte => byte <= 0xFF) && frame.data.length >= part.size.from && frame.data.length <= part.size.to;
      const size = part.size.from === part.size.to ? part.size.to : `${part.size.from} to ${part.size.to}`;
      return !fits && `${size} bytes${part.notation.digit === 'BYTE' ? '' : ' in the framing’s notation'}`;
    }
    if (part.role === 'CONSTANT' || part.role === 'RESERVED') {
      return part.role === 'CONSTANT' && String(part.bytes) !== String(piece.bytes) && part.bytes;
    }
    const number = FormReader.#number(part, piece.bytes);
    const isValid = {
      ID: () => (frame.id = this.#idOf(number)) >= 0,
      GROUP: () => (frame.group = number) <= 0xFF,
      CODE: () => (frame.code = this.#completed(number)) >= 0,
    }[part.role]?.() ?? true;
    return !isValid && `a valid ${part.name}`;
  }

  // A checksum that is right but for a mistyped length is not to blame as well.
  #check(pieces) {
    for (const role of ['LENGTH', 'CHECKSUM']) {
      this.#form.parts.forEach((part, index) => {
        if (part.role === role) {
          const covered = pieces.slice(part.covered.from, part.covered.to + 1);
          const right = [covered.flatMap(each => each.expected ?? each.bytes), covered.flatMap(each => each.bytes)]
            .map(bytes => role === 'LENGTH' ? bytes.length + part.offset : checksumOf(part.checksum, bytes));
          if (!right.includes(FormReader.#number(part, pieces[index].bytes))) {
            pieces[index].expected = written(part.notation, right[0]);
          }
        }
      });
    }
  }

  #idOf(number) {
    const {broadcast, broadcastOnWire, offset} = this.#format.addresses;
    if (broadcast >= 0 && number === broadcastOnWire) {
      return broadcast;
    }
    return number - offset === broadcast ? -1 : number - offset;
  }

  /** The code that a carried part of one stands for, or -1 if it is none of this form's. */
  #completed(carried) {
    const fitting = this.#form.codes.filter(code => FormReader.carried(this.#form, code) === carried);
    return this.#form.codes.length === 0 || fitting.length > 1 ? carried : fitting[0] ?? -1;
  }

  /** Cuts the data as it is written into what stands for each of its bytes. Leading zeros may be left out. */
  static #items({bytes: lead, notation: {fewest, most}}, bytes) {
    const width = lead.length + most;
    const startsAt = fewest < most && lead.length > 0
      ? at => lead.every((byte, index) => bytes[at + index] === byte)
      : at => (fewest < most ? bytes.length - at : at) % width === 0;
    const starts = [...bytes.keys()].filter(at => at === 0 || startsAt(at));
    return starts.map((start, index) => bytes.slice(start, starts[index + 1]));
  }

  static #dataByte(part, item) {
    const digits = item.slice(part.bytes.length);
    const {fewest, most} = part.notation;
    const fits = part.bytes.every((byte, index) => item[index] === byte)
      && digits.length >= (fewest < most ? 1 : most) && digits.length <= most;
    return fits ? FormReader.#number(part, digits) : NaN;
  }

  static #number(part, bytes) {
    return bytes.reduce((number, byte) => number * FormReader.#RADIX[part.notation.digit] + FormReader.#digit(part, byte), 0);
  }

  static #digit({notation: {digit}}, byte) {
    if (digit === 'BYTE' || digit === 'TEXT') {
      return digit === 'BYTE' || (byte > 0x20 && byte < 0x7F) ? byte : NaN;
    }
    return parseInt(String.fromCharCode(byte), FormReader.#RADIX[digit]);
  }
}

/** The frames of one framing, in both directions. */
class FramingReader {
  // A framing that is a Java class cannot run here, so only what goes into it is read.
  static #CODE_AND_DATA = {
    addresses: {minId: 1, broadcast: -1},
    escapes: [],
    forms: [true, false].map(isRequest => ({
      isRequest,
      mode: 'UNMARKED',
      codes: [],
      parts: ['code', 'data'].map(name =>
        ({name, role: name.toUpperCase(), notation: {digit: 'BYTE', fewest: 1, most: 1}, bytes: [], size: {from: 0, to: 0xFF}})),
    })),
  };

  constructor(format) {
    this.isClass = !format;
    this.format = format ?? FramingReader.#CODE_AND_DATA;
  }

  /** Whether almost anything is a frame, so that only its meaning can speak for a dialect. */
  takesAnything(isRequest) {
    return this.isClass || this.#line(isRequest) !== undefined;
  }

  /** Bytes as this framing's examples give them. */
  spelled(bytes) {
    return this.format.isText ? bytes.map(character).join('') : bytes.map(hex).join(' ');
  }

  /**
   * Returns the frame that some bytes are. Of the forms that fit, it has the first with no fault, or else with one.
   *
   * @throws {Unreadable} naming the part at which the form that fits furthest fails, which is its `progress`
   */
  read(isRequest, wire) {
    const bytes = this.#fromWire(isRequest, wire);
    const results = this.#forms(isRequest).map(form => new FormReader(this.format, form, bytes).read());
    const frames = [...results.filter(result => !result.misfit), ...this.#lackingChecksum(isRequest, bytes)]
      .sort((one, other) => one.faults.length - other.faults.length);
    const [frame] = frames;
    if (!frame) {
      const {misfit, wanted, progress} = results.reduce((best, next) => next.progress >= best.progress ? next : best);
      throw FramingReader.#misfit(wanted === 'there' ? `The frame ends before its ${misfit.label}.` : this.wrong(misfit, wanted), progress);
    }
    if (frame.faults.length > 1) {
      throw FramingReader.#misfit(`${this.wrong(frame.faults[0])} The checksum is wrong too, so bytes may be missing or to spare.`, bytes.length);
    }
    const {defaultGroup, broadcast} = this.format.addresses;
    if (isRequest && defaultGroup > 0 && (frame.id === broadcast) !== (frame.group === 0)) {
      throw FramingReader.#misfit('The group and the id must both be 0, for every display, or neither.', bytes.length);
    }
    // A variant for sets may refuse just as the form for gets does. Then the bytes do not tell which was refused.
    const eitherMode = frame.refusal && frames.some(other => other.refusal && other.mode !== frame.mode && other.code === frame.code);
    return eitherMode ? {...frame, mode: 'UNMARKED'} : frame;
  }

  /** The sentence for a part that should be other bytes, or what a phrase describes. */
  wrong({label, role, bytes, expected}, wanted = expected) {
    const shown = some => this.format.isText ? `“${this.spelled(some)}”` : this.spelled(some);
    const found = bytes.length > 0 ? `${shown(bytes)} but` : 'missing. It';
    return `The ${role === 'CHECKSUM' ? 'checksum' : label} is ${found} should be ${Array.isArray(wanted) ? shown(wanted) : wanted}.`;
  }

  /** Cuts bytes into the frames that follow each other in them. They are taken for several only if nothing is left over. */
  cut(bytes) {
    const pieces = [];
    for (let at = 0; at < bytes.length && !this.isClass;) {
      const length = this.#firstLength(bytes.slice(at));
      if (length > 0) {
        pieces.push(bytes.slice(at, at + length));
      } else if (!this.#isBetweenLines(bytes[at])) {
        return [bytes];
      }
      at += length || 1;
    }
    return pieces.length > 0 ? pieces : [bytes];
  }

  /** Whether a reply has a code, or as much of it as replies carry. */
  isReplyTo(code, reply) {
    let hasOwnForm = false;
    return reply.code === code || this.#forms(false).filter(form => form.refusal === reply.refusal).some(form => {
      const own = form.codes.includes(code);
      const general = form.codes.length === 0 && !(hasOwnForm && form.parts.some(part => part.role === 'CODE'));
      hasOwnForm ||= own;
      return ((own && form.codes.length > 1) || general) && FormReader.carried(form, code) === reply.code;
    });
  }

  isFromAddressee(request, reply) {
    return (request.id === reply.id || !reply.parts.some(part => part.role === 'ID'))
      && (request.group === reply.group || !(this.format.addresses.defaultGroup > 0));
  }

  /** Bytes from between a frame's first part and its last, as they are sent. */
  escaped(bytes) {
    return bytes.flatMap(byte => {
      const escape = this.format.escapes.find(({plain}) => plain === byte);
      return escape ? [escape.lead, escape.second] : [byte];
    });
  }

  /** The frames that a text may stand for, the likeliest first. Its line end may be left out, since it cannot be seen. */
  completions(text) {
    const ends = [true, false].map(isRequest => this.#forms(isRequest).at(-1).parts.at(-1).bytes);
    const unseen = new Map(ends.filter(end => end.length > 0 && end.every(byte => byte < 0x20)).map(end => [String(end), end]));
    const completed = [...unseen.values()].map(end => [...text, ...end]);
    return text.at(-1) < 0x20 || ends.some(end => end.at(-1) === text.at(-1)) ? [text, ...completed] : [...completed, text];
  }

  /** Manuals often give a frame without the checksum at its end. */
  #lackingChecksum(isRequest, bytes) {
    return this.#forms(isRequest).filter(({parts}) => parts.at(-1).role === 'CHECKSUM')
      .map(form => new FormReader(this.format, form, [...bytes, ...Array(form.parts.at(-1).notation.most).fill(NaN)]).read())
      .filter(({faults}) => faults?.length === 1)
      .map(frame => {
        frame.parts.at(-1).bytes = [];
        return frame;
      });
  }

  #forms(isRequest) {
    return this.format.forms.filter(form => form.isRequest === isRequest);
  }

  #line(isRequest) {
    return this.#forms(isRequest).at(-1).parts.at(-1).line;
  }

  #isBetweenLines(byte) {
    return [true, false].map(each => this.#line(each)).some(line => line && [0, 10, 13, ...line.ignored].includes(byte));
  }

  /** The length of the shortest frame at the start of some bytes, or else of one with a wrong checksum, or else 0. */
  #firstLength(bytes) {
    let damaged = 0;
    for (const isRequest of [true, false]) {
      const line = this.#line(isRequest);
      if (line && !this.#isBetweenLines(bytes[0])) {
        const end = FramingReader.#endOf(line, bytes);
        return end < bytes.length ? end + (bytes[end] === 13 && bytes[end + 1] === 10 ? 2 : 1) : 0;
      }
      const forms = (line ? [] : this.#forms(isRequest))
        .filter(({parts: [first]}) => first.role !== 'CONSTANT' || first.bytes[0] === bytes[0]);
      const widthOf = ({role, bytes: fixed, notation, size}) => (role === 'DATA' ? size.to : 1) * (fixed.length + notation.most);
      const longest = Math.max(0, ...forms.map(({parts}) => parts.reduce((sum, part) => sum + widthOf(part), 0)));
      for (let length = 1; length <= Math.min(bytes.length, this.format.escapes.length > 0 ? 2 * longest : longest); length++) {
        const plain = this.#unescaped(bytes.slice(0, length));
        const found = forms.map(form => new FormReader(this.format, form, plain).read()).filter(frame => !frame.misfit);
        if (found.some(({faults}) => faults.length === 0)) {
          return length;
        }
        damaged ||= found.some(({faults}) => faults.every(({role}) => role === 'CHECKSUM')) ? length : 0;
      }
    }
    return damaged;
  }

  #fromWire(isRequest, wire) {
    const line = this.#line(isRequest);
    const {parts} = this.#forms(isRequest).at(-1);
    if (!line) {
      const plain = this.#unescaped(wire);
      const inside = bytes => bytes.slice(parts[0].bytes.length, -parts.at(-1).bytes.length);
      if (this.format.escapes.length > 0 && String(this.escaped(inside(plain))) !== String(inside(wire))) {
        throw FramingReader.#misfit('The frame has a byte that is not escaped as it should be.');
      }
      return plain;
    }
    const isKept = byte => byte !== 0 && !line.ignored.includes(byte);
    const end = FramingReader.#endOf(line, wire);
    if (!isKept(wire[0]) || (end === 0 && [10, 13].includes(parts.at(-1).bytes[0]))) {
      throw FramingReader.#misfit('The line is empty, or starts with a byte that is dropped.');
    }
    if (end === wire.length || (end < wire.length - 1 && String(wire.slice(end)) !== '13,10')) {
      throw FramingReader.#misfit(end === wire.length ? 'The line has no end.' : 'More bytes follow the end of the line.');
    }
    return [...wire.slice(0, end).filter(isKept), ...parts.at(-1).bytes];
  }

  #unescaped(wire) {
    const plain = [];
    for (let at = 0; at < wire.length; at++) {
      const escape = this.format.escapes.find(({lead, second}) => lead === wire[at] && second === wire[at + 1]);
      plain.push(escape ? escape.plain : wire[at]);
      at += escape ? 1 : 0;
    }
    return plain;
  }

  static #misfit(problem, progress = 0) {
    return Object.assign(new Unreadable(problem), {progress});
  }

  // In quotes only a bare CR or LF ends a line.
  static #endOf({ends, quote}, bytes) {
    let quoted = false;
    for (let at = 0; at < bytes.length; at++) {
      if (ends.includes(bytes[at]) && (!quoted || bytes[at] === 10 || bytes[at] === 13)) {
        return at;
      }
      quoted = quoted !== (bytes[at] === quote);
      at += quoted && bytes[at] === 92 ? 1 : 0;
    }
    return bytes.length;
  }
}
