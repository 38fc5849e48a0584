# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Sound.
commands:
  volume:
    doc: The level of the speakers.
    get: kf
    set: kf
    fields:
      speaker: {range: 0..100, default: 20}
    examples:
      - {get: {}, frame: 'kf 01 ff\r'}
      - {report: {speaker: 8}, frame: f 01 OK08x}
      - {report: {speaker: 50}, frame: f 01 OK32x}
      - {set: {speaker: 50}, frame: 'kf 01 32\r'}

  mute:
    doc: Whether the sound is off. On means muted, though its byte is 00.
    get: ke
    set: ke
    fields:
      state: {enum: {off: 0x01, on: 0x00}}
    examples:
      - {get: {}, frame: 'ke 01 ff\r'}
      - {report: {state: on}, frame: e 01 OK00x}
      - {set: {state: on}, frame: 'ke 01 00\r'}
      - {set: {state: off}, frame: 'ke 01 01\r'}
      - {echo: {state: off}, frame: e 01 OK01x}
    errata:
      - One driver has the two bytes the other way round. We follow the six other sources.

  balance:
    doc: From left at 0 to right at 100.
    get: kt
    set: kt
    fields:
      level: {range: 0..100, default: 50}
    examples:
      - {get: {}, frame: 'kt 01 ff\r'}
      - {report: {level: 50}, frame: t 01 OK32x}
      - {set: {level: 50}, frame: 'kt 01 32\r'}
    errata:
      - A 75UH5F-HJ refuses the get.

  sound-mode:
    doc: The preset of the sound.
    get: dy
    set: dy
    fields:
      mode: {enum: {standard: 0x01, music: 0x02, cinema: 0x03, sports: 0x04, game: 0x05, news: 0x07, user: 0x00}}
    examples:
      - {get: {}, frame: 'dy 01 ff\r'}
      - {report: {mode: standard}, frame: y 01 OK01x}
    errata:
      - Only the manual of the M4630C has user, and it lacks sports and news.

  speakers:
    doc: Whether the built-in speakers are used. It rests on loose manual pages.
    get: dv
    set: dv
    fields:
      state: {enum: on-off, default: on}
    examples:
      - {set: {state: on}, frame: 'dv 01 01\r', doc: Worked out by hand.}

  audio-out:
    doc: Whether the audio output is used, and follows the volume. It rests on one driver.
    get: sn 0xAA
    set: sn 0xAA
    fields:
      mode: {enum: {off: 0x00, variable: 0x01, fixed: 0x02}}
    examples:
      - {set: {mode: fixed}, frame: 'sn 01 aa 02\r', doc: Worked out by hand.}

  audio-source:
    doc: Whether the sound comes with the digital signal, or from the analog input. It rests on one driver.
    get: sn 0xA2
    set: sn 0xA2
    fields:
      source: {enum: {digital: 0x00, analog: 0x01}}
    examples:
      - {set: {source: analog}, frame: 'sn 01 a2 01\r', doc: Worked out by hand.}
