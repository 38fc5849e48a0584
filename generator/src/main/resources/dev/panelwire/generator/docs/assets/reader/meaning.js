// What a frame says, in a dialect's names.
'use strict';

class Meaning {
  /** `get`, `set`, `report`, `echo` or `status`. */
  action;
  /** Unknown for a status that would do for several commands. */
  operation;
  status;
  /** Those of a FieldReader. */
  entries = [];
  /** How the frame's data is divided: each has a `label`, a `role`, and the `from` and `to` of its bytes. */
  spans = [];
  /** How many bytes follow the last field. */
  spare = 0;
  /** Whether nothing in the frame speaks for this command, as in a bare number. */
  isNameless = false;
  /** Whether it is a report that the display sends by itself. */
  isUnasked = false;

  constructor(properties) {
    Object.assign(this, properties);
  }

  /** Whether it has bytes to spare, or a value that the spec does not expect. */
  get isOdd() {
    return this.spare > 0 || this.entries.some(({doubt}) => doubt);
  }

  /**
   * Reads the fields of an operation from a codec's bytes. Only a report may have bytes to spare.
   *
   * @throws {Unreadable} if they do not fit
   */
  static ofFields(action, operation, frame, display) {
    try {
      const isReport = action === 'report';
      const {entries, spare} = new FieldReader(isReport ? operation.report.layout : operation.layout, frame, display);
      if (spare > 0 && (!isReport || operation.report.exact)) {
        throw new Unreadable('the frame has more data than the command takes');
      }
      return new Meaning({action, operation, entries, spare});
    } catch (misfit) {
      throw misfit instanceof Unreadable ? new Unreadable(`${operation.command}: ${misfit.message}.`, operation) : misfit;
    }
  }

  /** Returns what a step gives, or nothing if it finds the bytes unreadable. */
  static ifReadable(step) {
    try {
      return step();
    } catch (misfit) {
      if (!(misfit instanceof Unreadable)) {
        throw misfit;
      }
    }
  }

  static distinct(meanings) {
    return meanings.filter((meaning, index) => meanings.findIndex(other => String(other) === String(meaning)) === index);
  }

  /** As `panelwire decode` prints it: `set power state=on`, or a status and its command. */
  toString() {
    const values = this.entries.filter(({value}) => value !== undefined).map(({name, value}) => `${name}=${value}`);
    return [this.status ?? this.action, ...this.operation ? [this.operation.command] : [], ...values].join(' ');
  }
}
