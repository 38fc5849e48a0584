// Writes a request's bytes into its template, as the generator's MessageEncoder does.
'use strict';

function threeBytes([high, middle, low]) {
  return high << 16 | middle << 8 | low;
}

/** For each kind of slot: the text for one value's bytes. */
const SLOT_TEXTS = {
  BYTES: bytes => String.fromCharCode(...bytes),
  HEX: bytes => bytes.map(hex).join(''),
  NUMBER(bytes, {isSigned}, {decimals}) {
    const number = isSigned ? threeBytes(bytes) << 8 >> 8 : threeBytes(bytes);
    return (number / 10 ** decimals).toFixed(decimals);
  },
  WORDS: (bytes, {words}) => words[threeBytes(bytes)]?.[0] ?? refuse('is sent as a word, so it needs a listed name'),
  TEXT: bytes => String.fromCharCode(...bytes.slice(1)),
  IPV4: bytes => bytes.join('.'),
  MAC: bytes => bytes.map(hex).join(':'),
};

function padded({fill, left, width}, text) {
  if (width > 0 && text.length > width) {
    refuse(`takes ${text.length} characters, but the message has room for ${width}`);
  }
  if (left) {
    return text.padEnd(width, fill);
  }
  return fill === '0' && /^-[\d.]+$/.test(text) ? `-${text.slice(1).padStart(width - 1, fill)}` : text.padStart(width, fill);
}

/** Returns the text of a field's value, or of each of its items. */
function slotTexts(group, slot, {written}, bytes) {
  return (slot.isList ? bytes.slice(1).map(code => [0, 0, code]) : [bytes]).map(each => {
    const bare = SLOT_TEXTS[slot.kind](each, slot, written);
    const text = written.quoted ? `"${bare.replace(/["\\\r\n]/g, '\\$&')}"` : bare;
    const canShrink = slot.kind === 'TEXT' || (slot.kind === 'NUMBER' && text.length > 1);
    if (group.width > 0 && canShrink && text.at(group.left ? -1 : 0) === group.fill && (group.left || slot.kind === 'TEXT')) {
      refuse(`cannot ${group.left ? 'end' : 'start'} with “${group.fill}”, which pads it`);
    }
    return padded(group, text);
  });
}

/** Returns the code and the segments of a payload's message, and notes in the payload what cannot be written. */
function spelled({pieces, slots, separator, codeBytes}, {layout}, payload) {
  const textsOf = (group, name) => {
    const value = payload.segments.find(({label}) => label.split(' + ')[0] === name);
    const field = layout.fields.find(each => each.name === name);
    return value ? attempt(payload.problems, name, () => slotTexts(group, slots[name], field, value.bytes)) ?? [] : [];
  };
  const segments = pieces.map(piece => {
    const texts = (piece.names ?? []).flatMap(name => textsOf(piece, name));
    return texts.length > 0
      ? {label: piece.names.join(', '), role: 'DATA', bytes: characters(texts.join(separator))}
      : {label: 'message', role: 'CODE', bytes: characters(piece.text ?? padded(piece, ''))};
  });
  for (let index = segments.length - 1; index > 0; index--) {
    if (segments[index].role === 'CODE' && segments[index - 1].role === 'CODE') {
      segments[index - 1].bytes.push(...segments.splice(index, 1)[0].bytes);
    }
  }
  let code = 0;
  for (let taken = 0; taken < codeBytes; taken++) {
    code = code << 8 | segments.find(({bytes}) => bytes.length > 0)?.bytes.shift();
  }
  return {code, segments};
}
