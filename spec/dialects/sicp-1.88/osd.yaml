# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The on-screen display.
commands:
  osd-rotation:
    doc: Whether the menus are turned, for a display that hangs upright.
    get: 0x27
    set: 0x26
    placement: true
    fields:
      state: {enum: on-off}
    examples:
      - {get: {}, frame: 05 01 00 27 23}
      - {report: {state: off}, frame: 06 01 00 27 00 20}
      - {report: {state: on}, frame: 06 01 00 27 01 21}
      - {set: {state: off}, frame: 06 01 00 26 00 21}

  info-osd:
    doc: How long the information box stays on screen.
    get: 0x2D
    set: 0x2C
    fields:
      duration: {range: 1..60, unit: s, named: {off: 0x00}, default: 10}
    examples:
      - {get: {}, frame: 05 01 00 2D 29}
      - {report: {duration: off}, frame: 06 01 00 2D 00 2A}
      - {set: {duration: off}, frame: 06 01 00 2C 00 2B}
    errata:
      - The manual gives the duration no unit. It is taken to be seconds.

  power-on-logo:
    doc: The logo shown while the display starts.
    get: 0x3F
    set: 0x3E
    fields:
      mode: {enum: {off: 0x00, on: 0x01, user: {code: 0x02, doc: The owner's logo.}}, default: on}
    examples:
      - {get: {}, frame: 05 01 00 3F 3B}
      - {report: {mode: off}, frame: 06 01 00 3F 00 38}
      - {set: {mode: off}, frame: 06 01 00 3E 00 39}
