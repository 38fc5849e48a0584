# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Locks on the remote control, the keypad and the menu. None can be read back.
commands:
  remote-lock:
    doc: Whether the display ignores the remote control.
    set: 0xB2
    fields:
      mode: {enum: {unlocked: 0x00, locked: 0x01}}
    examples:
      - {set: {mode: locked}, frame: 02 B2 04 01 04 02 01 03}
      - {echo: {mode: locked}, frame: 02 B2 04 01 04 02 01 3F 03}
      - {set: {mode: locked}, frame: 02 B2 03 00 00 01 03, doc: Broadcast.}

  keypad-lock:
    doc: Whether the display ignores its own keys.
    set: 0xB1
    fields:
      mode: {enum: {unlocked: 0x00, locked: 0x01}}
    examples:
      - {set: {mode: locked}, frame: 02 B1 04 01 04 02 01 03}
      - {echo: {mode: locked}, frame: 02 B1 04 01 04 02 01 40 03}
      - {set: {mode: locked}, frame: 02 B1 03 00 00 01 03, doc: Broadcast.}

  tiling-menu-lock:
    doc: Whether the tiling menu is locked.
    set: 0xB3
    fields:
      mode: {enum: {unlocked: 0x00, locked: 0x01}}
    examples:
      - {set: {mode: locked}, frame: 02 B3 04 01 04 02 01 03}
      - {echo: {mode: locked}, frame: 02 B3 04 01 04 02 01 3E 03}
      - {set: {mode: locked}, frame: 02 B3 03 00 00 01 03, doc: Broadcast.}
