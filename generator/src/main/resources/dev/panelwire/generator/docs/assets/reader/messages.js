// Finds what a frame means in a dialect whose commands have message templates, as the SDK's MessageInterpreter does.
'use strict';

class MessageInterpreter {
  #messages;
  /** Each operation with its templates, ready to be matched. */
  #spellings;
  #notices;
  #working;
  #refusals;

  constructor({messages, operations}) {
    this.#messages = messages;
    // An echo goes before a set's report.
    const place = ({isGet, report}) => !isGet && report ? 1 : 0;
    this.#spellings = [...operations].sort((one, other) => place(one) - place(other)).map(each => this.#spellingOf(each));
    // Any notice is known for one before its command is.
    const anyValues = ({pieces}) => this.#template({pieces: pieces.map(piece => piece.names ? {} : piece)});
    this.#notices = [...this.#general('notice'), ...operations.flatMap(({templates}) => templates.NOTICE ?? []).map(anyValues)];
    this.#working = this.#general('working');
    this.#refusals = this.#refusalsOf('UNMARKED', []);
  }

  /**
   * Returns all that a frame could say.
   *
   * @throws {Unreadable} if no template fits, or a value cannot be read
   */
  meanings(frame, display) {
    const message = this.#messageOf(frame);
    if (frame.isRequest) {
      const allowed = this.#spellings.filter(({operation}) => frame.mode === 'UNMARKED' || operation.isGet === (frame.mode === 'READ'));
      const spelling = this.#closest(allowed.filter(({operation}) => operation.isGet), 'request', message, 'strictly')
        ?? this.#closest(allowed, 'request', message, 'strictly')
        ?? this.#closest(allowed, 'request', message, 'loosely') ?? MessageInterpreter.#unknown('request');
      return [this.#read(spelling.operation.isGet ? 'get' : 'set', spelling, 'request', message, display)];
    }
    if (this.#working.some(template => template.strictly(message))) {
      return [this.#status('working', undefined, message)];
    }
    if (this.#notices.some(template => template.strictly(message))) {
      const spelling = this.#closest(this.#spellings, 'notice', message, 'strictly')
        ?? this.#closest(this.#spellings, 'notice', message, 'loosely') ?? MessageInterpreter.#unknown('notice');
      return [Object.assign(this.#read('report', spelling, 'notice', message, display), {isUnasked: true})];
    }
    const meanings = this.#replies(message, display);
    // A status that would do for several commands names none.
    const isShared = ({status, operation}) =>
      status && meanings.some(other => other.status === status && other.operation?.command !== operation?.command);
    return Meaning.distinct(meanings.map(meaning => isShared(meaning) ? this.#status(meaning.status, undefined, message) : meaning));
  }

  /** Returns what a reply says to a request, or nothing if it is not to that request. */
  replyTo({operation}, request, reply, display) {
    const message = this.#messageOf(reply);
    const spelling = this.#spellings.find(each => each.operation === operation);
    if ([...this.#working, ...this.#notices].some(template => template.strictly(message))) {
      return undefined;
    }
    const asked = MessageInterpreter.#best(spelling.request, this.#messageOf(request)).values;
    const agrees = ({values}) =>
      [...asked].every(([name, {bytes}]) => !values.has(name) || name === '*' || String(values.get(name).bytes) === String(bytes));
    const isAnswer = operation.report ? this.#answersIn(spelling, message).some(agrees) : MessageInterpreter.#best(spelling.answer, message);
    return this.#refusal(spelling, message) ?? (isAnswer ? this.#answer(spelling, message, display) : undefined);
  }

  #replies(message, display) {
    const refusals = this.#spellings.map(spelling => this.#refusal(spelling, message)).filter(Boolean);
    if (refusals.length > 0) {
      return refusals;
    }
    const answers = this.#spellings.filter(spelling => this.#answersIn(spelling, message).length > 0)
      .map(spelling => this.#answer(spelling, message, display));
    const ofGets = answers.filter(({operation}) => operation.isGet);
    if (answers.length > 0) {
      // An echo, or the report of a step, says no more than the report that it looks like.
      return [...ofGets, ...answers.filter(({operation, status}) => !operation.isGet && (status || ofGets.length === 0))];
    }
    return [this.#refusal({refusals: this.#refusals}, message) ?? this.#answer(
      this.#closest(this.#spellings, 'answer', message, 'loosely') ?? MessageInterpreter.#unknown('reply'), message, display)];
  }

  #refusal({refusals, operation}, message) {
    const refusal = refusals.find(({template}) => template.loosely(message));
    return refusal && this.#status(refusal.status, operation, message);
  }

  /** A report that names nothing is never a bare ack. */
  #answersIn({operation, answer, constantAcks}, message) {
    return MessageInterpreter.#fits(answer, message, 'strictly')
      .filter(({template}) => !operation.report || template.literals > 0 || !constantAcks.some(ack => ack.strictly(message)));
  }

  #answer(spelling, message, display) {
    const {operation} = spelling;
    const isEcho = ({template}) => operation.requestSlots.length > 0 && operation.requestSlots.every(({name}) => template.names(name));
    return !operation.report && !this.#answersIn(spelling, message).every(isEcho)
      ? this.#status('ack', operation, message)
      : this.#read(operation.report ? 'report' : 'echo', spelling, 'answer', message, display);
  }

  #status(status, operation, message) {
    const spans = [{label: 'message', role: 'CODE', from: 0, to: message.length - this.#messages.codeBytes, says: status}];
    return new Meaning({action: 'status', status, operation, spans});
  }

  #read(action, spelling, role, message, display) {
    const {operation} = spelling;
    const {template, values} = MessageInterpreter.#best(spelling[role], message);
    for (const [name, {bytes, from, to}] of values) {
      if (!bytes) {
        throw new Unreadable(`${operation.command}: ${name} is “${message.slice(from, to)}”, which is none of its values.`, operation);
      }
    }
    const slots = (action === 'report' ? operation.reportSlots : operation.requestSlots).map(({name}) => values.get(name));
    const data = slots.slice(0, [...slots, undefined].indexOf(undefined)).flatMap(({bytes}) => bytes);
    const inData = at => Math.max(0, at - this.#messages.codeBytes);
    return Object.assign(Meaning.ofFields(action, operation, {code: 0, data}, display), {
      isNameless: template.literals === 0,
      spans: [...values].map(([label, {from = 0, to}]) => ({label, role: 'DATA', from: inData(from), to: inData(to)})),
    });
  }

  /** The spelling that fits with the most literal characters. */
  #closest(spellings, role, message, how) {
    const literals = spellings.map(spelling =>
      Math.max(-1, ...MessageInterpreter.#fits(spelling[role], message, how).map(({template}) => template.literals)));
    return spellings[literals.indexOf(Math.max(0, ...literals))];
  }

  #messageOf({code, data}) {
    return String.fromCharCode(...written({digit: 'BYTE', padded: this.#messages.codeBytes}, code), ...data);
  }

  #spellingOf(operation) {
    const {code, templates, separators, requestSlots, reportSlots, report, isGet} = operation;
    const own = (role, slots) => (templates[role] ?? []).map(template => this.#template(template, {slots, separators}));
    const known = {code, slots: requestSlots};
    return {
      operation,
      request: own('REQUEST', requestSlots),
      answer: own('ANSWER', report ? reportSlots : requestSlots),
      notice: own('NOTICE', reportSlots),
      refusals: this.#refusalsOf(isGet ? 'READ' : 'WRITE', own('REFUSAL', requestSlots), known),
      constantAcks: this.#general('ack', known).filter(ack => !ack.names('values')),
    };
  }

  /** A command's own refusals replace the dialect's, and the statuses that have a code. */
  #refusalsOf(mode, own, known) {
    const hasCode = ({pieces}) => pieces.some(({names}) => String(names) === 'code');
    return [
      ...this.#messages.statusReplies.filter(({to}) => mode === 'UNMARKED' || to === 'UNMARKED' || to === mode)
        .flatMap(({status, templates}) => templates.filter(template => own.length === 0 || !hasCode(template))
          .map(template => ({status, template: this.#template(template, known)}))),
      ...(own.length > 0 ? own : this.#general('refusal', known)).map(template => ({status: 'refused', template})),
    ];
  }

  #general(key, known) {
    return (this.#messages.templates[key] ?? []).map(template => this.#template(template, known));
  }

  #template(template, known) {
    return new TemplateReader(template, this.#messages.ignoreCase, known);
  }

  static #fits(templates, message, how) {
    return templates.filter(({literals}) => how === 'strictly' || literals > 0).map(template => template[how](message)).filter(Boolean);
  }

  static #best(templates, message) {
    return MessageInterpreter.#fits(templates, message, 'strictly')[0] ?? MessageInterpreter.#fits(templates, message, 'loosely')[0];
  }

  static #unknown(what) {
    throw new Unreadable(`No ${what} is like this message.`);
  }
}
