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

  sound:
    doc: The volume and the sound settings, in one report.
    get: 0x09
    fields:
      volume: {range: 0..100, named: absent, default: 20, shows-in: [volume.speaker]}
      balance: {range: 0..255, default: 10}
      equalizer-100hz: {range: 0..20, default: 10, shows-in: [equalizer-100hz.level]}
      equalizer-300hz: {range: 0..20, default: 10, shows-in: [equalizer-300hz.level]}
      equalizer-1khz: {range: 0..20, default: 10, shows-in: [equalizer-1khz.level]}
      equalizer-3khz: {range: 0..20, default: 10, shows-in: [equalizer-3khz.level]}
      equalizer-10khz: {range: 0..20, default: 10, shows-in: [equalizer-10khz.level]}
      reserved: {reserved: 0x00, bytes: 3}
      surround: {enum: on-off, shows-in: [surround.state]}
    examples:
      - report: {volume: 24, balance: 10, equalizer-100hz: 1, equalizer-300hz: 2, equalizer-1khz: 3, equalizer-3khz: 4,
              equalizer-10khz: 5, surround: on}
        frame: AA FF 00 0D 41 09 18 0A 01 02 03 04 05 00 00 00 01 88
        doc: Worked out from the table.
    errata:
      - The manual gives the balance no range, and has no command that sets it.

  equalizer-100hz:
    doc: The equalizer's band at 100 Hz.
    get: 0x51
    set: 0x51
    fields:
      level: {range: 0..20, default: 10}
    examples:
      - {set: {level: 20}, frame: AA 51 00 01 14 66, doc: Worked out from the table.}

  equalizer-300hz:
    doc: The equalizer's band at 300 Hz.
    get: 0x52
    set: 0x52
    fields:
      level: {range: 0..20, default: 10}
    examples:
      - {set: {level: 20}, frame: AA 52 00 01 14 67, doc: Worked out from the table.}

  equalizer-1khz:
    doc: The equalizer's band at 1 kHz.
    get: 0x53
    set: 0x53
    fields:
      level: {range: 0..20, default: 10}
    examples:
      - {set: {level: 20}, frame: AA 53 00 01 14 68, doc: Worked out from the table.}

  equalizer-3khz:
    doc: The equalizer's band at 3 kHz.
    get: 0x54
    set: 0x54
    fields:
      level: {range: 0..20, default: 10}
    examples:
      - {set: {level: 20}, frame: AA 54 00 01 14 69, doc: Worked out from the table.}

  equalizer-10khz:
    doc: The equalizer's band at 10 kHz.
    get: 0x55
    set: 0x55
    fields:
      level: {range: 0..20, default: 10}
    examples:
      - {set: {level: 20}, frame: AA 55 00 01 14 6A, doc: Worked out from the table.}

  surround:
    doc: The simulated surround sound that Samsung calls SRS TS XT.
    get: 0x78
    set: 0x78
    fields:
      state: {enum: on-off}
    examples:
      - {set: {state: on}, frame: AA 78 00 01 01 7A, doc: Worked out from the table.}

  auto-volume:
    doc: Whether loud and quiet passages are evened out.
    get: 0x48
    set: 0x48
    fields:
      mode: {enum: {off: 0x00, on: 0x01, night: 0x02}}
    examples:
      - {set: {mode: night}, frame: AA 48 00 01 02 4B, doc: Worked out from the table.}

  conference-sound:
    doc: The sound mode for video conferences. While it is on, pip-sound has no effect.
    get: 0xB3
    set: 0xB3
    fields:
      state: {enum: on-off}
    examples:
      - {set: {state: on}, frame: AA B3 00 01 01 B5, doc: Worked out from the table.}
