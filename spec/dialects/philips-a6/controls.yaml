# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The remote control and the keypad.
enums:
  lock-mode: {locked: 0, unlocked: 1}
  remote-button:
    power: 0xA0
    menu: 0xA1
    sources: {code: 0xA2, doc: The Input key.}
    volume-up: 0xA3
    volume-down: 0xA4
    mute: 0xA5
    up: 0xA6
    down: 0xA7
    left: 0xA8
    right: 0xA9
    ok: 0xB1
    back: {code: 0xB2, doc: The Return key.}
    red: 0xC1
    green: 0xC2
    yellow: 0xC3
    blue: 0xC4
    format: 0xD1
    info: 0xD2
    digit-0: 0x00
    digit-1: 0x01
    digit-2: 0x02
    digit-3: 0x03
    digit-4: 0x04
    digit-5: 0x05
    digit-6: 0x06
    digit-7: 0x07
    digit-8: 0x08
    digit-9: 0x09

commands:
  input-locks:
    doc: Whether the remote control and the keys on the display work.
    get: 0x1D
    set: 0x1C
    fields:
      remote: {enum: lock-mode, bits: 0, default: unlocked}
      keypad: {enum: lock-mode, bits: 1, same-byte: true, default: unlocked}
    examples:
      - {get: {}, frame: A6 01 00 00 00 03 01 1D B8}
      - {report: {remote: unlocked, keypad: locked}, frame: 21 01 00 00 04 01 1D 01 39}
      - {set: {remote: unlocked, keypad: unlocked}, frame: A6 01 00 00 00 04 01 1C 03 BD}

  remote-key:
    doc: Acts as a press of a key on the remote control.
    do: 0xDB
    fields:
      key: {enum: remote-button}
    examples:
      - {set: {key: power}, frame: A6 01 00 00 00 04 01 DB A0 D9}
