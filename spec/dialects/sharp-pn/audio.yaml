# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The sound.
commands:
  volume:
    doc: The level of the speakers.
    get: VOLM
    set: VOLM
    fields:
      speaker: {range: 0..31, assumed: true, platforms: {pn-me: {range: 0..100}}, default: 15}
    examples:
      - {set: {speaker: 30}, frame: 'VOLM0030\r\n'}
      - {set: {speaker: 30}, frame: 'VOLM  30\r\n', decode-only: The manual of the PN-425 also pads with spaces.}
      - {get: {}, frame: 'VOLM????\r\n', doc: From the manual of the PN-425.}
      - {report: {speaker: 30}, frame: '30\r\n', doc: From the manual of the PN-425.}
      - {report: {speaker: 30}, frame: '30 001\r\n', doc: "The same, from a display with id 1."}

  mute:
    doc: Whether the sound is off.
    get: MUTE
    set: MUTE
    fields:
      state: {enum: on-off}
    examples:
      - {set: {state: on}, frame: 'MUTE0001\r\n'}

  treble:
    doc: The high tones.
    get: AUTR
    set: AUTR
    fields:
      level: {range: -10..10, assumed: true, platforms: {pn-r: {range: -5..5}}, default: 0}
    examples:
      - {set: {level: -9}, frame: 'AUTR-009\r\n'}
    errata:
      - Only the range of the PN-R is known. The manual of the PN-425 has the example of -9.

  bass:
    doc: The low tones. It rests on digests alone.
    get: AUBS
    set: AUBS
    fields:
      level: {range: -10..10, assumed: true, platforms: {pn-r: {range: -5..5}}, default: 0}
    examples:
      - {set: {level: 5}, frame: 'AUBS0005\r\n'}
    errata:
      - Only the range of the PN-R is known. Elsewhere we assume that of treble.

  balance:
    doc: The balance between left and right. It rests on digests alone.
    get: AUBL
    set: AUBL
    fields:
      level: {range: -10..10, default: 0}
    examples:
      - {set: {level: -10}, frame: 'AUBL-010\r\n'}
    errata:
      - The range is that of the PN-R.
