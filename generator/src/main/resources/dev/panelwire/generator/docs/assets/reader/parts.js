// Says what each part of a frame is.
'use strict';

class FrameParts {
  /** Returns the parts of a finding's frame in their order. Each has a `label`, a `role`, its `text` and what it `says`. */
  static of(finding) {
    const {frame: {parts}, reader: {framing}} = finding;
    return parts.flatMap((part, index) => {
      const sent = bytes => index === 0 || index === parts.length - 1 ? bytes : framing.escaped(bytes);
      const pieces = part.role === 'DATA' ? FrameParts.#ofData(part, finding) : [{...part, says: FrameParts.#says(part, finding)}];
      return pieces.filter(({bytes, expected}) => bytes.length > 0 || expected).map(({label, role, bytes, says = '', expected, doubt}) => ({
        label,
        role,
        says,
        isWrong: Boolean(expected || doubt),
        text: framing.format.isText ? framing.spelled(sent(bytes)).replaceAll(' ', '␣') : framing.spelled(sent(bytes)),
      }));
    });
  }

  /** Who sends a frame to whom. */
  static direction({isRequest, frame, meaning, reader}) {
    const start = isRequest ? 'Request' : meaning?.isUnasked ? 'Unasked report' : 'Reply';
    if (!frame?.parts.some(({role}) => role === 'ID')) {
      return start;
    }
    const isForAll = isRequest && frame.id === reader.framing.format.addresses.broadcast;
    const group = frame.group === 0 ? '' : ` in group ${frame.group}`;
    return `${start} ${isRequest ? 'to' : 'from'} ${isForAll ? 'every display' : `id ${frame.id}`}${group}`;
  }

  static #says({label, role, bytes, expected}, {frame, meaning, operation, reader: {framing, dialect}}) {
    switch (Object.hasOwn(dialect.markers, label) ? dialect.markers[label] : role) {
      case 'ID':
        return `${frame.id}${frame.isRequest && frame.id === framing.format.addresses.broadcast ? ', which is every display' : ''}`;
      case 'GROUP':
        return String(frame.group);
      case 'CODE': {
        const inCode = meaning?.entries.filter(({owner, name, from, to, isKept}) => owner === name && from === to && !isKept) ?? [];
        const isOwn = operation && (dialect.echoesSets || frame.code !== dialect.statusCode || !meaning?.status);
        const name = isOwn ? operation.command : meaning ? 'a status' : 'unknown';
        return dialect.messages
          ? FrameParts.#letters(bytes, framing)
          : [name, ...inCode.filter(({value}) => value?.length > 0).map(FrameParts.#value)].join(', ');
      }
      case 'LENGTH':
      case 'CHECKSUM':
        return expected ? `${bytes.length > 0 ? 'wrong' : 'missing'}: it should be ${framing.spelled(expected)}` : 'correct';
      case 'MODE':
        return {READ: 'a get', WRITE: 'a set'}[frame.mode];
      case 'RESULT':
        return frame.refusal ? 'a refusal' : 'an answer';
      default:
        return '';
    }
  }

  /** Divides the data by the meaning's spans. What lies between them is the message of a template, or else to spare. */
  static #ofData({label, items}, {meaning, reader: {dialect, framing}}) {
    const between = {label, role: 'DATA'};
    if (meaning && dialect.messages) {
      Object.assign(between, {label: 'message', role: 'CODE'});
    } else if (meaning?.spare > 0) {
      Object.assign(between, {says: 'more than the command has', doubt: true});
    }
    const pieces = [];
    let at = 0;
    for (const span of (meaning?.spans ?? []).filter(({from, to}) => from < to).sort((one, other) => one.from - other.from)) {
      const entries = meaning.entries.filter(({owner}) => owner === span.label && span.role === 'DATA');
      pieces.push({...between, bytes: items.slice(at, span.from).flat()}, {
        ...span,
        bytes: items.slice(span.from, at = span.to).flat(),
        ...entries.length > 0 && {
          label: entries.map(({name}) => name).join(' + '),
          says: entries.map(entry => `${entries.length > 1 ? `${entry.name} ` : ''}${FrameParts.#value(entry)}`).join(', '),
          doubt: entries.some(({doubt}) => doubt),
        },
      });
    }
    pieces.push({...between, bytes: items.slice(at).flat()});
    const first = pieces.find(({label: name, bytes, says}) => name === 'message' && bytes.length > 0 && !says);
    if (first && meaning.operation) {
      first.says = `${meaning.action} ${meaning.operation.command} ${FrameParts.#letters(first.bytes, framing)}`.trim();
    }
    return pieces;
  }

  /** A binary frame may hold a message of letters, which is how its manual writes it. */
  static #letters(bytes, {format}) {
    const text = String.fromCharCode(...bytes);
    return !format.isText && /^\w+$/.test(text) ? `“${text}”` : '';
  }

  static #value({value = '', unit, doubt}) {
    const text = Array.isArray(value) ? value.join(', ') || 'none' : `${value}${unit && typeof value === 'number' ? ` ${unit}` : ''}`;
    return doubt ? `${text} (${doubt})`.trim() : text;
  }
}
