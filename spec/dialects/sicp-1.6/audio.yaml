# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Volume and tone.
commands:
  volume:
    doc: The level of the speakers. Zero silences them without changing the display's own mute.
    get: 0x45
    set: 0x44
    fields:
      speaker: {range: 0..100, unit: "%", default: 20}
    examples:
      - {get: {}, frame: 04 01 45 40}
      - {report: {speaker: 77}, frame: 05 01 45 4D 0C}
      - {set: {speaker: 77}, frame: 05 01 44 4D 0D}

  speaker-limits:
    doc: The lowest and highest volume, and the volume after switching on. They cannot be read back.
    set: 0xB8
    fields:
      minimum: {range: 0..100, unit: "%"}
      maximum: {range: 0..100, unit: "%", default: 100}
      switch-on: {range: 0..100, unit: "%"}
    rules:
      - minimum <= switch-on <= maximum
    examples:
      - {set: {minimum: 10, maximum: 77, switch-on: 50}, frame: 07 01 B8 0A 4D 32 CB}

  tone:
    doc: Treble and bass.
    get: 0x43
    set: 0x42
    only: [with-tone]
    fields:
      treble: {range: 0..100, unit: "%", default: 50}
      bass: {range: 0..100, unit: "%", default: 50}
    examples:
      - {get: {}, frame: 04 01 43 46}
      - {report: {treble: 80, bass: 93}, frame: 06 01 43 50 5D 49}
      - {set: {treble: 77, bass: 77}, frame: 06 01 42 4D 4D 45}
