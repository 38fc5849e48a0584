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
      - {get: {}, frame: 04 01 19 1C}
      - {report: {state: on}, frame: 05 01 19 02 1F}
      - {set: {state: off}, frame: 05 01 18 01 1D}
      - {set: {state: off}, frame: 05 00 18 01 1C, doc: Broadcast.}
    errata:
      - By an example in section 3.1.1, a display that is already in standby answers off with NAV.
      - No source gives a time for starting or for going to standby. Ours are assumed from what others have seen on later SICP displays.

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
      - {get: {}, frame: 04 01 A4 A1}
      - {report: {state: on}, frame: 05 01 A4 01 A1}
      - {set: {state: last}, frame: 05 01 A3 02 A5}

  smart-power:
    doc: How far the backlight is dimmed to save energy while the display is on. It cannot be read back.
    set: 0xDD
    fields:
      level:
        enum:
          off: 0x00
          low: {code: 0x01, doc: Has the same effect as off.}
          medium: 0x02
          high: 0x03
    examples:
      - {set: {level: medium}, frame: 05 01 DD 02 DB}
