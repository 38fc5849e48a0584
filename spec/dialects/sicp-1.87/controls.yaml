# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The remote control, the keypad and the touch screen.
enums:
  lock-mode: {locked: 0, unlocked: 1}
  lock-extent: {locked: 0x01, locked-except-volume: 0x02, locked-except-power: 0x03}

commands:
  remote-lock: removed
  keypad-lock: removed

  input-locks:
    doc: Whether the remote control and the keys on the display work.
    get: 0x1D
    set: 0x1C
    fields:
      remote: {enum: lock-mode, bits: 0, default: unlocked}
      keypad: {enum: lock-mode, bits: 1, same-byte: true, default: unlocked}
    examples:
      - {get: {}, frame: 05 01 00 1D 19}
      - {report: {remote: unlocked, keypad: locked}, frame: 06 01 00 1D 01 1B}
      - {set: {remote: unlocked, keypad: unlocked}, frame: 06 01 00 1C 03 18}

  input-lock-extents:
    doc: Which keys a lock covers, on the remote control and on the display.
    get: 0x1B
    set: 0x1A
    fields:
      remote: {enum: lock-extent}
      keypad: {enum: lock-extent}
    examples:
      - {get: {}, frame: 05 01 00 1B 1F}
      - {report: {remote: locked-except-volume, keypad: locked-except-volume}, frame: 07 01 00 1B 02 02 1D}
      - {set: {remote: locked-except-volume, keypad: locked-except-volume}, frame: 07 01 00 1A 02 02 1C}
    errata:
      - No value here unlocks, and the manual does not relate this command to input-locks. We take it to apply while that one locks.
