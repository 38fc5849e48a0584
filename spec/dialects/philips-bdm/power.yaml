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
      - {report: {state: on}, frame: 21 01 00 00 04 01 19 02 3E, doc: Seen on hardware by gl0wa.}
      - {set: {state: off}, frame: A6 01 00 00 00 04 01 18 01 BB, doc: Seen on hardware by gl0wa.}
      - {set: {state: on}, frame: A6 01 00 00 00 04 01 18 02 B8, doc: Seen on hardware by gl0wa.}
    errata:
      - One driver's history says that switching off gets no reply. The call then ends in a time-out, though the monitor is off.
      - No source gives a time for starting or for going to standby. Ours are assumed from what others have seen on SICP displays.
