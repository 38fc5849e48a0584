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
      - {get: {}, frame: 04 01 27 22}
      - {report: {state: off}, frame: 05 01 27 00 23}
      - {report: {state: on}, frame: 05 01 27 01 22}
      - {set: {state: off}, frame: 05 01 26 00 22}
