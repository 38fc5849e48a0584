# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Volume and tone.
commands:
  volume:
    doc: The level of the speakers and of the audio output. Zero silences an output without changing the display's own mute.
    get: 0x45
    set: 0x44
    fields:
      speaker: {range: 0..100, unit: "%", default: 20}
      audio-out: {range: 0..100, unit: "%", default: 20}
    examples:
      - {get: {}, frame: A6 01 00 00 00 03 01 45 E0}
      - {report: {speaker: 77, audio-out: 77}, frame: 21 01 00 00 05 01 45 4D 4D 61}
      - {set: {speaker: 77, audio-out: 77}, frame: A6 01 00 00 00 05 01 44 4D 4D E7}
    errata:
      - The text lets each output be set by itself, but no value leaves one alone. Both are always sent.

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
      - {set: {minimum: 10, maximum: 77, switch-on: 50}, frame: A6 01 00 00 00 06 01 B8 0A 4D 32 6D}

  tone:
    doc: Treble and bass.
    get: 0x43
    set: 0x42
    fields:
      treble: {range: 0..100, unit: "%", default: 50}
      bass: {range: 0..100, unit: "%", default: 50}
    examples:
      - {get: {}, frame: A6 01 00 00 00 03 01 43 E6}
      - {report: {treble: 80, bass: 80}, frame: 21 01 00 00 05 01 43 50 50 67}
      - {set: {treble: 77, bass: 77}, frame: A6 01 00 00 00 05 01 42 4D 4D E1}
