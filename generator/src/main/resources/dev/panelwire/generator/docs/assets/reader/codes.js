// Finds what a frame means in a dialect whose commands have codes, as the SDK's Interpreter does.
'use strict';

class CodeInterpreter {
  #dialect;
  #framing;
  #operations;

  constructor(dialect, framing) {
    [this.#dialect, this.#framing] = [dialect, framing];
    // Where a frame fits several, a sub-command goes before a first data byte, and an echo before a set's report.
    const place = ({subCommand, isGet, report}) => (subCommand === undefined ? 2 : 0) + (!isGet && report ? 1 : 0);
    this.#operations = [...dialect.operations].sort((one, other) => place(one) - place(other));
  }

  /**
   * Returns all that a frame could say, which is one thing unless a reply fits several commands.
   *
   * @throws {Unreadable} if the code is unknown or the data does not fit it
   */
  meanings(frame, display) {
    if (!frame.isRequest) {
      return frame.refusal ? this.#refusals(frame) : this.#answers(frame, display);
    }
    const named = this.#operations.filter(operation => operation.codes.includes(frame.code)
      && CodeInterpreter.#allowsMode(operation, frame) && CodeInterpreter.#hasSubCommand(operation, frame));
    const [get, set] = [named.find(({isGet}) => isGet), named.find(({isGet}) => !isGet)];
    const operation = !get || (set && !this.#fits('get', get, frame, display)) ? set : get;
    return [this.#read(operation?.isGet ? 'get' : 'set', operation ?? this.#unknown(frame), frame, display)];
  }

  /** Returns what a reply says to a request, or nothing if it is not to that request. */
  replyTo({operation}, request, reply, display) {
    if (!this.#framing.isReplyTo(request.code, reply)) {
      return undefined;
    }
    if ((reply.refusal && this.#hasCode(operation, reply)) || this.#isRefusedInPlaceOfText(operation, reply)) {
      return this.#status(reply, operation);
    }
    const action = this.#actionOf(operation, reply);
    return action && this.#read(action, operation, reply, display);
  }

  #answers(frame, display) {
    const {echoesSets, statusCode} = this.#dialect;
    if (!echoesSets && frame.code === statusCode) {
      return [this.#status(frame)];
    }
    const candidates = [];
    for (const operation of this.#operations) {
      const action = this.#actionOf(operation, frame);
      const isOwnStatus = !action && candidates.length === 0 && !echoesSets && operation.statusCode === frame.code;
      if (isOwnStatus || this.#isRefusedInPlaceOfText(operation, frame)) {
        return [this.#status(frame, operation)];
      }
      candidates.push(...action ? [{action, operation}] : []);
    }
    // With its whole code, a frame has the first meaning that fits. With a part, any command's.
    const fitting = [];
    for (const {action, operation} of candidates.length > 1 ? candidates : []) {
      const isWhole = operation.report?.code === frame.code || operation.codes.includes(frame.code);
      const isNew = isWhole ? fitting.length === 0 : fitting.every(other => other.operation.command !== operation.command);
      fitting.push(...isNew && this.#fits(action, operation, frame, display) ? [{action, operation}] : []);
    }
    return (fitting.length > 0 ? fitting : [candidates[0] ?? this.#unknown(frame)])
      .map(({action, operation}) => this.#read(action, operation, frame, display));
  }

  #refusals(frame) {
    const refused = this.#operations.filter(operation => this.#hasCode(operation, frame));
    return Meaning.distinct((refused.length > 0 ? refused : [undefined]).map(operation => this.#status(frame, operation)));
  }

  #actionOf(operation, reply) {
    if (reply.refusal || !CodeInterpreter.#allowsMode(operation, reply) || !CodeInterpreter.#hasSubCommand(operation, reply)) {
      return undefined;
    }
    if (!operation.report) {
      return this.#dialect.echoesSets && this.#hasCode(operation, reply) ? 'echo' : undefined;
    }
    return this.#framing.isReplyTo(operation.report.code, reply) || (operation.isGet && this.#hasCode(operation, reply)) ? 'report' : undefined;
  }

  #status({refusal, data}, operation) {
    if (data.length === 0 && !refusal) {
      throw new Unreadable('The frame ends before its status.');
    }
    const at = refusal ? data.length - 1 : 0;
    const listed = this.#dialect.statuses.find(({code}) => code === data[at]);
    const status = data.length === 0 ? 'refused' : listed?.name ?? FieldReader.codeText(data[at]);
    const spans = data.length === 0 ? [] : [{label: 'status', role: 'DATA', from: at, to: at + 1, says: status}];
    return new Meaning({action: 'status', status, operation, spans, spare: refusal ? 0 : data.length - 1});
  }

  /** Some displays refuse a label with a status in place of its text. */
  #isRefusedInPlaceOfText(operation, reply) {
    const [first] = reply.data;
    const fields = operation.report?.layout.fields.filter(({kind}) => kind.is !== 'Filler') ?? [];
    return reply.data.length === 1 && first > 0 && first < 0x20 && fields.length === 1 && fields[0].kind.is === 'Text'
      && operation.subCommand === undefined && !this.#dialect.echoesSets && this.#hasCode(operation, reply)
      && !this.#dialect.statuses.some(({name, code}) => name === 'ack' && code === first);
  }

  #hasCode(operation, reply) {
    return operation.codes.some(code => this.#framing.isReplyTo(code, reply)) && CodeInterpreter.#allowsMode(operation, reply);
  }

  #fits(action, operation, frame, display) {
    return Meaning.ifReadable(() => this.#fields(action, operation, frame, display))?.spare === 0;
  }

  #read(action, operation, frame, display) {
    if (action === 'echo' && !operation.exactEcho && !this.#fits(action, operation, frame, display)) {
      return new Meaning({action, operation});
    }
    // Where nothing but its reports tells a display's platform, a short one is read in the layout that it fits exactly.
    const mayTell = action === 'report' && display.platforms.length === 0 && !this.#dialect.tellsPlatform
      && !Meaning.ifReadable(() => this.#fields(action, operation, frame, display));
    const told = (mayTell ? this.#dialect.platforms : []).filter(({models}) => models.length === 0)
      .map(({name}) => ({...display, platforms: [name]}))
      .find(other => this.#fits(action, operation, frame, other));
    return this.#fields(action, operation, frame, told ?? display);
  }

  /** Reads what lies between the sub-command and the mark of a get. */
  #fields(action, operation, {code, data}, display) {
    const mark = action === 'get' ? this.#framing.format.getData ?? [] : [];
    const [from, to] = [operation.subCommand === undefined ? 0 : 1, data.length - mark.length];
    if (to < from || String(data.slice(to)) !== String(mark)) {
      throw new Unreadable(`${operation.command}: the data of a get ends in ${mark.map(hex).join(' ')}.`, operation);
    }
    const meaning = Meaning.ofFields(action, operation, {code, data: data.slice(from, to)}, display);
    meaning.spans = [
      {label: 'sub-command', role: 'CODE', from: 0, to: from},
      ...meaning.entries.map(entry => ({label: entry.name, role: 'DATA', from: from + entry.from, to: from + entry.to})),
      {label: 'get', role: 'CONSTANT', from: to, to: data.length},
    ];
    return meaning;
  }

  #unknown({isRequest, code, data}) {
    const letters = FieldReader.codeText(code).slice(2).replace(/../g, pair => String.fromCharCode(parseInt(pair, 16)));
    const isDivided = data.length > 0 && this.#operations.some(each => each.subCommand !== undefined && each.codes.includes(code));
    throw new Unreadable(`No ${isRequest ? 'request' : 'reply'} has the code ${this.#dialect.hasLetterCodes ? letters : FieldReader.codeText(code)}`
      + `${isDivided ? ` and the sub-command 0x${hex(data[0])}` : ''}.`);
  }

  static #allowsMode({isGet}, {mode}) {
    return mode === 'UNMARKED' || isGet === (mode === 'READ');
  }

  static #hasSubCommand({subCommand}, {data}) {
    return subCommand === undefined || data[0] === subCommand;
  }
}
