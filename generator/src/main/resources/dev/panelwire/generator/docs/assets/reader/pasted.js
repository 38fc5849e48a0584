// The bytes that pasted text may stand for, in the notations of `panelwire decode`.
'use strict';

class PastedText {
  static #CONTROLS = {SOH: '\\x01', STX: '\\x02', ETX: '\\x03', LF: '\\n', CR: '\\r'};

  #text;

  constructor(text) {
    this.#text = text.trim().replace(/^[“‘](.*)[”’]$/, '"$1"')
      .replace(/ ?[<[](CR|LF)[>\]]|[<[](SOH|STX|ETX)[>\]]/gi, (whole, end, other) => PastedText.#CONTROLS[(end ?? other).toUpperCase()]);
  }

  /** A line of a log without what leads up to its frame, and without the meaning that `--trace` puts after it. */
  static unlabelled(line) {
    return /^\s*(?:[<>?]|.*?\b[TR]X\b[:>\]]*) +(.+?)(?: {2,}[a-z]{3}.*)?$/i.exec(line)?.[1];
  }

  /** The readings as numbers, hex first. Only a frame's length and checksum tell 24 from 0x24. */
  asNumbers() {
    const decimal = this.#decimal();
    // Hex may have dashes between its bytes, but only decimal has one that starts a number.
    const hex = decimal && /[\s,;([{]-\d/.test(this.#text) ? undefined : this.#hex();
    const string = this.#text.replace(/^(['"])(.*)\1$/, '$2');
    return [
      {notation: 'hex', bytes: hex},
      {notation: 'decimal', bytes: decimal},
      {notation: 'a string', bytes: string.includes('\\x') ? PastedText.#unescaped(string) : undefined},
    ].filter(({bytes}) => bytes?.length > 0);
  }

  /** The bytes as a text protocol's, or nothing. */
  asText() {
    // Control systems put the line end after the text as hex, as in 'ka 01 01',$0D.
    const [, text, end] = /^(.*?)((?:,? ?(?:[$%]|0x)0[AD]){0,2})$/is.exec(this.#text.replace(/^b?(['"`])(.*)\1$/, '$2'));
    return PastedText.#unescaped((end ? text.replace(/^(['"])(.*)\1$/, '$2') : text) + end.replace(/.*?(0[AD])/gi, '\\x$1'));
  }

  #hex() {
    // A shell takes the quotes off a Python literal, so they may be missing.
    const literal = /^(?:(?:bytearray\()?b(['"])(.*)\1\)?|b(\\.*))$/s.exec(this.#text);
    const content = literal?.[2] ?? literal?.[3];
    if (literal && !/^[\da-f ]*$/i.test(content)) {
      return PastedText.#unescaped(content);
    }
    // Some of the words that source code has around bytes would pass for hex.
    const text = (content ?? this.#text).replace(/<Buffer|Buffer\.from|new byte ?\[]|\(byte\)|bytes\.fromhex|bytearray|bytes/gi, ' ');
    // In x00x18, which is what a shell leaves of \x00\x18, "0x" is no prefix.
    const token = /[\s,;:\-"'[\]{}()<>]+|x([\da-f]+)h?|(?:0x|\\x|&h|[$%#])?((?:(?!0x)[\da-f])+)h?/iy;
    const bytes = [];
    while (token.lastIndex < text.length) {
      const run = token.exec(text);
      const digits = run?.[1] ?? run?.[2] ?? '';
      if (!run || (digits.length > 1 && digits.length % 2 === 1)) {
        return undefined;
      }
      bytes.push(...(digits.match(/..?/g) ?? []).map(pair => parseInt(pair, 16)));
    }
    return bytes;
  }

  #decimal() {
    const words = this.#text.replace(/new byte ?\[]|\(byte\)|bytearray|bytes|Buffer\.from|Chr\$?|[\s,;&+#<>[\]{}()"']/gi, ' ');
    // Java prints its bytes with a sign, and source code may mix hex in.
    const numbers = words.trim().split(/ +/).map(word => /^(-?\d{1,3}|0x[\da-f]{1,2})$/i.test(word) ? Number(word) : NaN);
    return numbers.every(number => number >= -128 && number <= 0xFF) ? numbers.map(number => number & 0xFF) : undefined;
  }

  /** Reads ASCII in which a character stands for itself, and a backslash starts an escape. */
  static #unescaped(text) {
    const escapes = {0: 0, t: 9, n: 10, r: 13, '\\': 92, "'": 39, '"': 34};
    const bytes = [...text.matchAll(/\\x([\da-fA-F]{2})|\\(.?)|./gs)].map(([whole, digits, letter]) => {
      if (digits !== undefined) {
        return parseInt(digits, 16);
      }
      return letter === undefined && whole < '\x80' ? whole.charCodeAt(0) : escapes[letter];
    });
    return bytes.includes(undefined) ? undefined : bytes;
  }
}
