# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Switching on and off, and saving energy.
commands:
  power:
    doc: Standby or on.
    get: 0x19
    set: 0x18
    transient: true
    busy: [{for: 40s, when: {state: [on]}}, {for: 8s, when: {state: [off]}}]
    fields:
      state: {enum: {off: 0x01, on: 0x02}, default: on}
    examples:
      - {get: {}, frame: 05 01 00 19 1D}
      - {report: {state: on}, frame: 06 01 00 19 02 1C}
      - {set: {state: off}, frame: 06 01 00 18 01 1E}
    errata:
      - >-
        The manual gives no time for starting or for going to standby. Ours are the longest that the authors of other drivers have seen on
        SICP displays.

  cold-start:
    doc: The power state that the display takes when mains power returns.
    get: 0xA4
    set: 0xA3
    fields:
      state:
        enum:
          off: 0x00
          on: 0x01
          last: {code: 0x02, doc: As it was when the power failed.}
        default: last
    examples:
      - {get: {}, frame: 05 01 00 A4 A0}
      - {report: {state: last}, frame: 06 01 00 A4 02 A1}
      - {set: {state: last}, frame: 06 01 00 A3 02 A6}

  smart-power:
    doc: How far the backlight is dimmed to save energy while the display is on.
    get: 0xDE
    set: 0xDD
    fields:
      level:
        enum:
          off: 0x00
          low: {code: 0x01, doc: Has the same effect as off.}
          medium: 0x02
          high: 0x03
    examples:
      - {get: {}, frame: 05 01 00 DE DA}
      - {report: {level: low}, frame: 06 01 00 DE 01 D8}
      - {set: {level: medium}, frame: 06 01 00 DD 02 D8}

  power-save:
    doc: Power saving for the RGB inputs and for the video inputs.
    get: 0xD3
    set: 0xD2
    fields:
      mode: {enum: {rgb-off-video-off: 0x00, rgb-off-video-on: 0x01, rgb-on-video-off: 0x02, rgb-on-video-on: 0x03}}
    examples:
      - {get: {}, frame: 05 01 00 D3 D7}
      - {report: {mode: rgb-off-video-off}, frame: 06 01 00 D3 00 D4}
      - {set: {mode: rgb-off-video-off}, frame: 06 01 00 D2 00 D5}

  apm:
    doc: Advanced power management.
    get: 0xD1
    set: 0xD0
    fields:
      mode: {enum: {off: 0x00, on: 0x01}}
    examples:
      - {get: {}, frame: 05 01 00 D1 D5}
      - {report: {mode: off}, frame: 06 01 00 D1 00 D6}
      - {set: {mode: off}, frame: 06 01 00 D0 00 D7}
