# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Volume, mute and sound.
enums:
  mute-switch:
    off: 0x00
    on: 0x01
    unavailable: {code: 0xFF, in: report, doc: The model has no sound.}

commands:
  volume:
    doc: The level of the speakers.
    get: 0x12
    set: 0x12
    disturbs: {mute.state: off}
    busy: {for: 2s, blocks: [mute]}
    fields:
      speaker: {range: 0..100, named: absent, default: 20, shows-in: [status.volume]}
    examples:
      - {report: {speaker: 24}, frame: AA FF 00 03 41 12 18 6D}
      - {set: {speaker: 24}, frame: AA 12 00 01 18 2B}
    errata:
      - >-
        The manual does not say that a set ends the mute. OpenAVC measured it on a DM75E, which then refused a mute for 1.5 s and took
        one from 2 s on.

  volume-step:
    doc: Moves the volume one step up or down.
    do: 0x62
    fields:
      speaker: {enum: {up: 0x00, down: 0x01}, steps: volume.speaker}

  mute:
    doc: Silences the sound. Some models always report it as on in standby.
    get: 0x13
    set: 0x13
    in-standby: {state: on}
    fields:
      state: {enum: mute-switch, shows-in: [status.mute]}
    errata:
      - The manual says nothing of standby. The owner of a QB43C reports that it says on there, and one driver's sample has off.

  speakers:
    doc: Whether the built-in speakers are used. With off, the external ones are.
    get: 0x68
    set: 0x68
    fields:
      state: {enum: {off: 0x01, on: 0x00}, default: on}

  sound-mode:
    doc: A preset for the sound.
    get: 0x72
    set: 0x72
    fields:
      mode:
        enum:
          standard: 0x00
          music: 0x01
          movie: 0x02
          speech: 0x03
          custom: 0x04
          amplify: 0x05
          optimized: {code: 0x06, doc: It rests on one driver.}
