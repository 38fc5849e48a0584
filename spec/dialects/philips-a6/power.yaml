# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Switching on and off.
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
      - {get: {}, frame: A6 01 00 00 00 03 01 19 BC}
      - {report: {state: on}, frame: 21 01 00 00 04 01 19 02 3E}
      - {set: {state: off}, frame: A6 01 00 00 00 04 01 18 01 BB}
    errata:
      - No source gives a time for starting or for going to standby. Ours are assumed from what others have seen on SICP displays.

  cold-start:
    doc: The power state that the display takes when mains power returns. It cannot be read back.
    set: 0xA3
    fields:
      state:
        enum:
          off: 0x00
          on: 0x01
          last: {code: 0x02, doc: As it was when the power failed.}
        default: last
    examples:
      - {set: {state: last}, frame: A6 01 00 00 00 04 01 A3 02 03}
