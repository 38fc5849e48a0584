# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Volume and tone.
commands:
  audio-out-limits: removed

  volume:
    replace: true
    doc: The level of the speakers. Zero silences them without changing the display's own mute.
    get: 0x45
    set: 0x44
    fields:
      speaker: {range: 0..100, unit: "%", default: 20}
    examples:
      - {get: {}, frame: 05 01 00 45 41}
      - {report: {speaker: 77}, frame: 06 01 00 45 4D 0F}
      - {set: {speaker: 77}, frame: 06 01 00 44 4D 0E}

  volume-step:
    replace: true
    since: 1.87
    fields:
      speaker: {enum: volume-direction, steps: volume.speaker}
    examples:
      - {set: {speaker: up}, frame: 06 01 00 41 01 47}

  speaker-limits:
    doc: The lowest and highest volume, and the volume after switching on. They cannot be read back.
    get: removed
