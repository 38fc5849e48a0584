// Reads one frame in one dialect, and says how well it fits.
'use strict';

/** How well bytes fit a dialect, the best first. */
const FIT = {
  EXACT: 0,
  DOUBTFUL: 1, // It has an odd value, or bytes to spare.
  WRONG_DATA: 2, // Its command is known, but cannot take the data.
  FAR_FETCHED: 3, // It has a meaning only with the group off, or as a reply that names nothing.
  UNKNOWN_CODE: 4,
  DAMAGED: 5, // Its length or its checksum is wrong.
  DAMAGED_DOUBTFUL: 6,
  DAMAGED_UNKNOWN: 7,
  NONE: 8,
};

/**
 * Each way to read a frame is a finding. It has its `reader`, a `fit`, `isRequest`, `problems` and `remarks`, and as far
 * as they could be read, the `frame`, its `operation` and its `meaning`.
 */
class DialectReader {
  #interpreter;

  constructor(dialect, isGroupOff = false) {
    Object.assign(this, {dialect, isGroupOff, framing: new FramingReader(isGroupOff ? dialect.formatWithoutGroup : dialect.format)});
  }

  // Its templates take a moment to prepare, which is wasted on a dialect whose framing does not fit.
  get interpreter() {
    return this.#interpreter ??= this.dialect.messages ? new MessageInterpreter(this.dialect) : new CodeInterpreter(this.dialect, this.framing);
  }

  /** Returns the findings for some bytes. `asked` is the finding of the request before them, if there is one. */
  read(bytes, isRequest, display, asked) {
    const remarks = this.framing.isClass ? ['Read as only the code and the data: leave out what this dialect’s own framing adds.'] : [];
    const found = {reader: this, isRequest, problems: [], remarks};
    try {
      found.frame = this.framing.read(isRequest, bytes);
      found.problems = found.frame.faults.map(part => this.framing.wrong(part));
      const answer = !isRequest && asked && this.framing.isFromAddressee(asked.frame, found.frame)
        && Meaning.ifReadable(() => this.interpreter.replyTo(asked.meaning, asked.frame, found.frame, display));
      const meanings = answer ? [Object.assign(answer, {isNameless: false})] : this.interpreter.meanings(found.frame, display);
      const findings = meanings.map(meaning => this.#understood({...found, isAmbiguous: meanings.length > 1}, meaning, display));
      return meanings.some(meaning => !meaning.isOdd) ? findings : [...findings, ...this.#onSomeDisplays(found, display)];
    } catch (misfit) {
      if (!(misfit instanceof Unreadable)) {
        throw misfit;
      }
      const {message, operation, progress} = misfit;
      const fit = !found.frame ? FIT.NONE
        : found.problems.length > 0 ? FIT.DAMAGED_UNKNOWN : operation ? FIT.WRONG_DATA : FIT.UNKNOWN_CODE;
      const failure = {...found, fit, operation, progress, problems: [...found.problems, message]};
      return [failure, ...operation ? this.#onSomeDisplays(found, display) : []];
    }
  }

  #understood(found, meaning, display, where = []) {
    const {operation, status} = meaning;
    const isUnlisted = status?.startsWith('0x');
    const doubts = [
      this.isGroupOff && 'Only for a display whose group is off.',
      operation?.availability && !exists(operation.availability, display) && display.isChosen && 'Your display lacks this command.',
      isUnlisted && 'This status is not a listed one.',
    ].filter(Boolean);
    const remarks = [
      ...doubts,
      where.length > 0 && `Only some displays read it so, such as one with ${where.slice(0, 3).join(', or ')}.`,
      ...found.remarks,
    ].filter(Boolean);
    // Many a frame of one framing is an unlisted status of another, so that says no more than an unknown code.
    const [sound, damaged] = isUnlisted && !found.frame.refusal ? [FIT.UNKNOWN_CODE, FIT.DAMAGED_UNKNOWN]
      : this.isGroupOff || meaning.isNameless ? [FIT.FAR_FETCHED, FIT.DAMAGED_DOUBTFUL]
      : meaning.isOdd || doubts.length > 0 ? [FIT.DOUBTFUL, FIT.DAMAGED_DOUBTFUL] : [FIT.EXACT, FIT.DAMAGED];
    return {...found, meaning, operation, remarks, fit: found.problems.length === 0 ? sound : damaged};
  }

  /** Returns what a frame plainly means on the platforms or in the versions that were left open. */
  #onSomeDisplays(found, display) {
    const {platforms, protocols} = this.dialect;
    const [oldest, newest] = [protocols?.oldest ?? 0, protocols?.newest ?? 0].map(version => Math.round(100 * version));
    const versions = Array.from({length: display.protocol === undefined ? newest - oldest : 0}, (unused, index) => (newest - 1 - index) / 100);
    const narrower = [
      ...(display.platforms.length === 0 ? platforms : []).map(({name}) => [`platform ${name}`, {...display, platforms: [name]}]),
      ...versions.map(protocol => [`protocol ${protocol.toFixed(2)}`, {...display, protocol}]),
    ].flatMap(([name, other]) => (Meaning.ifReadable(() => this.interpreter.meanings(found.frame, other)) ?? [])
      .filter(({isOdd, operation}) => !isOdd && (!operation?.availability || exists(operation.availability, other)))
      .map(meaning => ({name, meaning})));
    return Meaning.distinct(narrower.map(({meaning}) => meaning)).map(meaning => this.#understood(found, meaning, display,
      narrower.filter(other => String(other.meaning) === String(meaning)).map(({name}) => name)));
  }
}
