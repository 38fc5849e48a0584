# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Volume and tone.
commands:
  volume:
    doc: The level of the speakers. Zero silences them without changing the display's own mute.
    get: 0x45
    set: 0x44
    fields:
      speaker: {range: 0..60, default: 20}
    examples:
      - {get: {}, frame: A6 01 00 00 00 03 01 45 E0}
      - {report: {speaker: 50}, frame: 21 01 00 00 04 01 45 32 52}
      - {set: {speaker: 20}, frame: A6 01 00 00 00 04 01 44 14 F2}

  speaker-limits:
    doc: The lowest and highest volume, and the volume after switching on. They cannot be read back.
    set: 0xB8
    fields:
      minimum: {range: 0..60}
      maximum: {range: 0..60, default: 60}
      switch-on: {range: 0..60}
    rules:
      - minimum <= switch-on <= maximum
    examples:
      - {set: {minimum: 20, maximum: 60, switch-on: 50}, frame: A6 01 00 00 00 06 01 B8 14 3C 32 02}

  tone:
    doc: Treble and bass.
    get: 0x43
    set: 0x42
    fields:
      treble: {range: -8..8, offset: 0x32, default: 0}
      bass: {range: -8..8, offset: 0x32, default: 0}
    examples:
      - {get: {}, frame: A6 01 00 00 00 03 01 43 E6}
      - {report: {treble: 0, bass: 0}, frame: 21 01 00 00 05 01 43 32 32 67}
      - {set: {treble: 0, bass: 0}, frame: A6 01 00 00 00 05 01 42 32 32 E1}
      - set: {treble: -8, bass: 8}
        frame: A6 01 00 00 00 05 01 42 2A 3A F1
        doc: Worked out from the ends of the manual's range.
