# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Volume and tone.
enums:
  volume-direction: {down: 0x00, up: 0x01}

commands:
  volume:
    doc: The level of the speakers and of the audio output. Zero silences an output without changing the display's own mute.
    get: 0x45
    set: 0x44
    fields:
      speaker: {range: 0..100, platforms: {phoenix-2.0: {range: 0..60}}, keep: 0xFF, default: 20}
      audio-out: {range: 0..100, platforms: {phoenix-2.0: {range: 0..60}}, keep: 0xFF, optional: true, default: 20}
    examples:
      - {get: {}, frame: 05 01 00 45 41}
      - {report: {speaker: 22, audio-out: 10}, frame: 07 01 00 45 16 0A 5F}
      - {set: {speaker: 22, audio-out: 50}, frame: 07 01 00 44 16 32 66}
    errata:
      - The text has full volume at FE, and the tables and examples at 100. The tables are followed.
      - The manual of 2.10 gives Himalaya 1.0 and Eagle no second byte. This one gives it to all, so it is sent, but a report may lack it.

  volume-step:
    doc: Moves the volume one step up or down.
    do: 0x41
    fields:
      speaker: {enum: volume-direction, steps: volume.speaker}
      audio-out: {enum: volume-direction, steps: volume.audio-out, optional: true}
    examples:
      - set: {speaker: up}
        frame: 06 01 00 41 01 47
        decode-only: The manual's example has one data byte where its table has two.
    errata:
      - The table has two data bytes and the example one. The second is sent only when it is given.

  speaker-limits:
    doc: The lowest and highest volume of the speakers, and their volume after switching on.
    get: 0xB6
    set: 0xB8
    fields:
      minimum: {range: 0..100, platforms: {phoenix-2.0: {range: 0..60}}}
      maximum: {range: 0..100, platforms: {phoenix-2.0: {range: 0..60}}, default: 100}
      switch-on: {range: 0..100, platforms: {phoenix-2.0: {range: 0..60}}}
    rules:
      - minimum <= switch-on <= maximum
    examples:
      - {report: {minimum: 10, maximum: 77, switch-on: 50}, frame: 08 01 00 B6 0A 4D 32 CA}
      - {set: {minimum: 10, maximum: 77, switch-on: 50}, frame: 08 01 00 B8 0A 4D 32 C4}
    errata:
      - The table and the example of the get show its report, the example with the checksum B0 for CA. The get is the code alone.
      - The range of Phoenix 2.0 is printed only for the audio output, but the revision history gives it to this command too.

  audio-out-limits:
    doc: The lowest and highest volume of the audio output, and its volume after switching on.
    get: 0xB7
    set: 0xB9
    fields:
      minimum: {range: 0..100, platforms: {phoenix-2.0: {range: 0..60}}}
      maximum: {range: 0..100, platforms: {phoenix-2.0: {range: 0..60}}, default: 100}
      switch-on: {range: 0..100, platforms: {phoenix-2.0: {range: 0..60}}}
    rules:
      - minimum <= switch-on <= maximum
    examples:
      - {report: {minimum: 10, maximum: 77, switch-on: 50}, frame: 08 01 00 B7 0A 4D 32 CB}
      - {set: {minimum: 10, maximum: 77, switch-on: 50}, frame: 08 01 00 B9 0A 4D 32 C5}
    errata:
      - The table and the example of the get show its report. The get is the code alone.

  tone:
    doc: Treble and bass.
    get: 0x43
    set: 0x42
    fields:
      treble: {range: 0..100, platforms: {phoenix-2.0: {range: -8..8}}, default: 50}
      bass: {range: 0..100, platforms: {phoenix-2.0: {range: -8..8}}, default: 50}
    examples:
      - {get: {}, frame: 05 01 00 43 47}
      - {report: {treble: 80, bass: 93}, frame: 07 01 00 43 50 5D 48}
      - {set: {treble: 77, bass: 77}, frame: 07 01 00 42 4D 4D 44}
      - set: {treble: -8, bass: -1}
        platforms: [phoenix-2.0]
        frame: 07 01 00 42 F8 FF 43
        doc: Worked out from the manual's table of negative values.
