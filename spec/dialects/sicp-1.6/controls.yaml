# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The remote control, the keypad and the touch screen.
enums:
  lock-mode: {locked: 0, unlocked: 1}

commands:
  input-locks:
    doc: Whether the remote control and the keys on the display work.
    get: 0x1D
    set: 0x1C
    fields:
      remote: {enum: lock-mode, bits: 0, default: unlocked}
      keypad: {enum: lock-mode, bits: 1, same-byte: true, default: unlocked}
    examples:
      - {get: {}, frame: 04 01 1D 18}
      - {report: {remote: unlocked, keypad: locked}, frame: 05 01 1D 01 18}
      - {set: {remote: unlocked, keypad: unlocked}, frame: 05 01 1C 03 1B}

  touch:
    doc: Whether the screen responds to touch.
    get: 0x1F
    set: 0x1E
    only: [with-touch]
    fields:
      state: {enum: on-off, default: on}
    examples:
      - {get: {}, frame: 04 01 1F 1A}
      - {report: {state: off}, frame: 05 01 1F 00 1B}
      - {set: {state: off}, frame: 05 01 1E 00 1A}
