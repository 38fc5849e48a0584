// Reads pasted lines in every dialect and direction that is left open, and keeps the readings that fit best.
'use strict';

class FrameReader {
  static LONGEST_LINE = 8000;
  static MOST_FRAMES = 100;
  static ALL = LAYOUTS.flatMap(dialect => [new DialectReader(dialect), ...dialect.formatWithoutGroup ? [new DialectReader(dialect, true)] : []]);

  #readers;
  #isGuessing;
  #directions;
  #displayOf;
  /** For each reader, the finding of the frame before, if that was a request that is still to be answered. */
  #asked = new Map();

  /** `dialect` is a name and `direction` is `request` or `reply`, unless they are left open. */
  constructor({dialect, direction, displayOf = () => ({platforms: []})} = {}) {
    this.#readers = FrameReader.ALL.filter(reader => !dialect || reader.dialect.name === dialect);
    this.#isGuessing = !dialect;
    this.#directions = {request: [true], reply: [false]}[direction] ?? [true, false];
    this.#displayOf = displayOf;
  }

  /**
   * Returns the frames of a text. Each has its `line`, its `bytes`, their `notation` and its `findings`, the best first.
   * A line that stands for no bytes has a `problem` in place of those.
   */
  read(text) {
    const frames = [];
    for (const line of text.split(/[\r\n]+/).filter(each => each.trim() !== '')) {
      const {notation, pieces, rival, problem, mending} = this.#chooseInLog(line);
      for (const bytes of pieces ?? [undefined]) {
        if (frames.length === FrameReader.MOST_FRAMES) {
          return [...frames, {line, problem: `Only the first ${FrameReader.MOST_FRAMES} frames are read.`}];
        }
        const findings = bytes ? this.#best(this.#readers.flatMap(reader => this.#findings(reader, bytes))) : [];
        findings.forEach(finding => finding.problems = [...mending ? [mending] : [], ...finding.problems]);
        const first = findings[0]?.meaning;
        if (!first?.isUnasked && first?.status !== 'working') {
          this.#asked = new Map(findings.filter(({isRequest, meaning}) => isRequest && meaning).reverse().map(each => [each.reader, each]));
        }
        frames.push({line, bytes, notation, rival, findings, problem});
      }
    }
    return frames;
  }

  /** Reads a line without its label if that fits as well, since a reply that names nothing would swallow the label. */
  #chooseInLog(line) {
    if (line.length > FrameReader.LONGEST_LINE) {
      return {problem: `A line can have at most ${FrameReader.LONGEST_LINE} characters.`};
    }
    return [PastedText.unlabelled(line), line].filter(Boolean).map(text => this.#choose(text))
      .sort((one, other) => (one.fit ?? FIT.NONE) - (other.fit ?? FIT.NONE))[0];
  }

  /** Returns the notation in which a line is the soundest frames, and those. */
  #choose(line) {
    const pasted = new PastedText(line);
    const numbers = pasted.asNumbers().map(reading => this.#cut(reading, this.#readers));
    const text = pasted.asText() ?? [];
    const texts = this.#readers.filter(({framing}) => framing.format.isText && text.length > 0)
      .flatMap(reader => reader.framing.completions(text).map(bytes => this.#cut({notation: 'text', bytes}, [reader])));
    // The checksum alone chooses among numbers: a frame with no meaning is an error, not a reason to read other numbers.
    const isSound = ({fit}) => fit <= FIT.UNKNOWN_CODE;
    // "FF 05 01" is a frame of a text protocol too, but is meant as bytes unless it has a meaning as text.
    const mayBeText = ({fit}) => numbers.length === 0 || !this.#isGuessing || fit <= FIT.DOUBTFUL;
    const chosen = numbers.find(isSound) ?? [...numbers, ...texts.filter(mayBeText)].sort((one, other) => one.fit - other.fit)[0];
    if (!chosen || (chosen.notation === 'text' && chosen.fit === FIT.NONE && this.#isGuessing)) {
      return {problem: this.#isGuessing
        ? 'This is neither bytes nor a frame of a text protocol. Write bytes like 06 01 00 18, or choose the dialect to have the cause named.'
        : 'This stands for no bytes. Write them like 06 01 00 18, or as ASCII with \\r or \\x02 in a text protocol.'};
    }
    const mended = chosen.fit >= FIT.DAMAGED_UNKNOWN && numbers.flatMap(each => this.#mended(each)).find(({fit}) => fit <= FIT.DOUBTFUL);
    return mended || {...chosen, rival: numbers.find(({bytes, fit}) => fit <= FIT.DOUBTFUL && String(bytes) !== String(chosen.bytes))};
  }

  /** The readings with a line end taken off or put on. That slip shifts every other part, so they must not be blamed. */
  #mended({notation, bytes}) {
    const spelled = some => some.map(hex).join(' ');
    const shorter = [1, 2].filter(count => bytes.length > count && bytes.slice(-count).every(byte => byte === 10 || byte === 13))
      .map(count => this.#cut({
        notation, bytes: bytes.slice(0, -count), mending: `The ${spelled(bytes.slice(-count))} after the frame should be left out.`,
      }, this.#readers));
    const longer = this.#readers.flatMap(reader => reader.framing.completions(bytes).filter(whole => whole.length > bytes.length)
      .map(whole => this.#cut({
        notation, bytes: whole, mending: `The end is missing. It should be ${spelled(whole.slice(bytes.length))}, which is added here.`,
      }, [reader])));
    return [...shorter, ...longer];
  }

  /** Adds to a reading the `pieces` of the dialect that it fits best, and the `fit` of the worst of them. */
  #cut(reading, readers) {
    const cuts = readers.map(reader => {
      const pieces = reader.framing.cut(reading.bytes);
      const fits = pieces.slice(0, FrameReader.MOST_FRAMES)
        .map(piece => Math.min(FIT.NONE, ...this.#findings(reader, piece).map(({fit}) => fit)));
      // A line that means nothing does not hide the frames around it.
      const isMixed = Math.max(...fits) === FIT.NONE && Math.min(...fits) <= FIT.DOUBTFUL;
      return {...reading, pieces, fit: isMixed ? FIT.DAMAGED_UNKNOWN : Math.max(...fits)};
    });
    return [{...reading, pieces: [reading.bytes], fit: FIT.NONE}, ...cuts].sort((one, other) => one.fit - other.fit)[0];
  }

  #findings(reader, bytes) {
    const display = this.#displayOf(reader.dialect.name);
    return this.#directions.flatMap(isRequest => reader.read(bytes, isRequest, display, this.#asked.get(reader)))
      .filter(({meaning, isRequest, fit}) => {
        // Any text is a line, so that alone does not speak for a dialect that the reader has not named.
        const needsMeaning = reader.isGroupOff || (this.#isGuessing && reader.framing.takesAnything(isRequest));
        const hasMeaning = meaning && fit !== FIT.UNKNOWN_CODE && fit !== FIT.DAMAGED_UNKNOWN;
        return (!needsMeaning || hasMeaning) && !(this.#isGuessing && (meaning?.isNameless || fit === FIT.NONE));
      });
  }

  /** Keeps all findings that have a meaning and no damage. If none of them fits best, it keeps those that do too. */
  #best(findings) {
    const progressOf = ({frame, progress}) => frame ? Number.MAX_SAFE_INTEGER : progress;
    const sorted = findings.sort((one, other) => one.fit - other.fit || progressOf(other) - progressOf(one));
    const hasMeaning = ({fit}) => fit <= FIT.DOUBTFUL || fit === FIT.FAR_FETCHED;
    return sorted.filter(each => hasMeaning(each) || (each.fit === sorted[0].fit && progressOf(each) === progressOf(sorted[0])));
  }
}
