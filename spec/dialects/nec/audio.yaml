# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The sound.
commands:
  volume:
    doc: The volume.
    get: '0062'
    set: '0062'
    fields:
      speaker: {range: 0..100, default: 20, bytes: 2, up-to: maximum}
      maximum: {range: 0..65535, bytes: 2, in: report, default: 100}
    examples:
      - {get: {}, frame: 01 30 41 30 43 30 36 02 30 30 36 32 03 01 0D, doc: The check byte equals SOH.}
      - {get: {}, frame: 01 30 4D 30 43 30 36 02 30 30 36 32 03 0D 0D, doc: "Id 13, whose check byte equals CR."}
      - {report: {speaker: 72, maximum: 100}, frame: 01 30 30 41 44 31 32 02 30 30 30 30 36 32 30 30 30 30 36 34 30 30 34 38 03 0D 0D}
      - {set: {speaker: 30}, frame: 01 30 41 30 45 30 41 02 30 30 36 32 30 30 31 45 03 04 0D}
      - {status: unsupported, frame: 01 30 30 41 44 31 32 02 30 31 30 30 36 32 30 30 30 30 30 30 30 30 30 30 03 02 0D}

  mute:
    doc: Whether the sound is off.
    get: '008D'
    set: '008D'
    fields:
      state: {enum: {on: 0x01, off: 0x02}, bytes: 2, default: off}
    examples:
      - {set: {state: off}, frame: 01 30 41 30 45 30 41 02 30 30 38 44 30 30 30 32 03 0A 0D}
    errata:
      - The older manuals also take 0 for off, which is never reported.
      - The M751 manual does not list it. It is allowed on every model.

  mute-target:
    doc: What mute silences.
    get: '11E9'
    set: '11E9'
    only: [m-me, m751]
    fields:
      target: {enum: {audio: 0x01, video: 0x02, both: 0x03}, bytes: 2}
    examples:
      - {set: {target: both}, frame: 01 30 41 30 45 30 41 02 31 31 45 39 30 30 30 33 03 0B 0D}

  sound-mode:
    doc: A preset for the sound.
    get: '11D8'
    set: '11D8'
    only: [m-me, m751]
    fields:
      mode: {enum: {native: 0x07, retail: 0x01, conferencing: 0x02, high-bright: 0x03, transportation: 0x04, custom: 0x05}, bytes: 2}
    examples:
      - {set: {mode: custom}, frame: 01 30 41 30 45 30 41 02 31 31 44 38 30 30 30 35 03 0D 0D}

  balance:
    doc: From left to right. The middle of the range is the center.
    get: '0093'
    set: '0093'
    fields:
      level: {range: 0..60, default: 25, bytes: 2, up-to: maximum, platforms: {m-me: {range: 0..50}, m751: {range: 0..50}}}
      maximum: {range: 0..65535, bytes: 2, in: report, default: 60}
    examples:
      - {set: {level: 60}, frame: 01 30 41 30 45 30 41 02 30 30 39 33 30 30 33 43 03 0E 0D}

  treble:
    doc: The treble. The middle of the range is flat.
    get: '008F'
    set: '008F'
    fields:
      level:
        range: 0..100
        default: 6
        bytes: 2
        up-to: maximum
        platforms: {e705: {range: 0..12}, x-uhd: {range: 0..12}, m-me: {range: 0..10}}
      maximum: {range: 0..65535, bytes: 2, in: report, default: 100}
    examples:
      - {set: {level: 100}, frame: 01 30 41 30 45 30 41 02 30 30 38 46 30 30 36 34 03 08 0D}

  bass:
    doc: The bass. The middle of the range is flat.
    get: '0091'
    set: '0091'
    fields:
      level:
        range: 0..100
        default: 6
        bytes: 2
        up-to: maximum
        platforms: {e705: {range: 0..12}, x-uhd: {range: 0..12}, m-me: {range: 0..10}}
      maximum: {range: 0..65535, bytes: 2, in: report, default: 100}
    examples:
      - {set: {level: 100}, frame: 01 30 41 30 45 30 41 02 30 30 39 31 30 30 36 34 03 7E 0D}

  stereo:
    doc: Mono or stereo.
    get: '0094'
    set: '0094'
    fields:
      mode: {enum: {stereo: 0x02, mono: 0x01}, bytes: 2}
    examples:
      - {set: {mode: mono}, frame: 01 30 41 30 45 30 41 02 30 30 39 34 30 30 30 31 03 78 0D}

  surround:
    doc: Whether the sound is widened.
    get: '0234'
    set: '0234'
    fields:
      state: {enum: {off: 0x01, on: 0x02, high: {code: 0x03, only: [m-me]}}, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 30 32 33 34 30 30 30 32 03 73 0D}
    errata:
      - The newer manuals call 2 low. That of the M and ME also gives this code for a tuner's sound channel.

  audio-source:
    doc: Where the sound comes from.
    get: '022E'
    set: '022E'
    only: [e705, x-uhd, m751]
    fields:
      source:
        enum:
          hdmi-1: 0x04
          hdmi-2: 0x0A
          hdmi-3: {code: 0x0B, only: [x-uhd]}
          hdmi-4: {code: 0x0C, only: [x-uhd]}
          display-port-1: 0x07
          display-port-2: {code: 0x08, only: [x-uhd, m751]}
          line-in-1: {code: 0x01, only: [e705, x-uhd]}
          line-in-2: {code: 0x02, only: [e705]}
          card-ops: 0x06
          compute-module: {code: 0x0E, only: [m751]}
        bytes: 2
    examples:
      - {set: {source: card-ops}, frame: 01 30 41 30 45 30 41 02 30 32 32 45 30 30 30 36 03 07 0D}

  audio-out:
    doc: Whether the line output follows the volume.
    get: '1081'
    set: '1081'
    fields:
      mode: {enum: {fixed: 0x01, variable: 0x02}, bytes: 2}
    examples:
      - {set: {mode: variable}, frame: 01 30 41 30 45 30 41 02 31 30 38 31 30 30 30 32 03 7E 0D}

  audio-delay:
    doc: Whether the sound is delayed to match the picture.
    get: '10CA'
    set: '10CA'
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 30 43 41 30 30 30 32 03 75 0D}

  audio-delay-time:
    doc: How much it is delayed.
    get: '10CB'
    set: '10CB'
    fields:
      level: {range: 0..100, bytes: 2}
    examples:
      - {set: {level: 100}, frame: 01 30 41 30 45 30 41 02 31 30 43 42 30 30 36 34 03 76 0D}

  tuner-sound:
    doc: The sound channel of a tuner.
    get: '022C'
    set: '022C'
    only: [e705, x-uhd]
    fields:
      channel: {enum: {main: 0x01, sub: 0x02, both: 0x03}, bytes: 2}
    examples:
      - {set: {channel: both}, frame: 01 30 41 30 45 30 41 02 30 32 32 43 30 30 30 33 03 04 0D}
