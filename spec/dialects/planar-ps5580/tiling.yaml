# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Video walls. The size of the wall is sent with the input.
commands:
  frame-compensation:
    doc: Whether the parts of a wall's picture that fall behind the bezels are left out.
    set: {codes: {off: 0x2D, on: 0x2C}}
    fields:
      state: {enum: on-off, shows-in: [lcd-status.frame-compensation]}
    examples:
      - {set: {state: off}, frame: 02 2D 03 01 04 02 03}
      - {echo: {state: off}, frame: 02 2D 03 01 04 02 C6 03}
      - {set: {state: off}, frame: 02 2D 02 00 00 03, doc: Broadcast.}
      - {set: {state: on}, frame: 02 2C 03 01 04 02 03}
      - {echo: {state: on}, frame: 02 2C 03 01 04 02 C7 03}
      - {set: {state: on}, frame: 02 2C 02 00 00 03, doc: Broadcast.}
