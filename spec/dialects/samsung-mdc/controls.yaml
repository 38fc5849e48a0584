# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The remote control and the keypad.
enums:
  lock: {unlocked: 0x00, locked: 0x01}
  remote-button:
    sources: 0x01
    power: 0x02
    digit-1: 0x04
    digit-2: 0x05
    digit-3: 0x06
    volume-up: 0x07
    digit-4: 0x08
    digit-5: 0x09
    digit-6: 0x0A
    volume-down: 0x0B
    digit-7: 0x0C
    digit-8: 0x0D
    digit-9: 0x0E
    mute: 0x0F
    channel-down: 0x10
    digit-0: 0x11
    channel-up: 0x12
    green: 0x14
    yellow: 0x15
    blue: {code: 0x16, doc: The manual calls it cyan.}
    menu: 0x1A
    info: {code: 0x1F, doc: Display on some models.}
    digit: 0x23
    pip-tv-video: 0x24
    exit: 0x2D
    magicinfo: {code: 0x30, doc: It rests on one driver.}
    rewind: 0x45
    stop: 0x46
    play: 0x47
    forward: 0x48
    pause: 0x4A
    tools: 0x4B
    back: 0x58
    magicinfo-lite: 0x5B
    up: 0x60
    down: 0x61
    right: 0x62
    left: 0x65
    ok: 0x68
    red: 0x6C
    lock: 0x77
    home: {code: 0x79, doc: Content on some models.}
    power-off: 0x98
    3d: 0x9F

commands:
  all-keys-lock:
    doc: Locks the remote control and the keypad together.
    get: 0x77
    set: 0x77
    fields:
      mode: {enum: lock}

  remote-lock:
    doc: Whether the display ignores the remote control.
    get: 0x36
    set: 0x36
    fields:
      mode: {enum: {unlocked: 0x01, locked: 0x00}}
    examples:
      - {report: {mode: unlocked}, frame: AA FF 00 03 41 36 01 7A}

  keypad-lock:
    doc: Whether the display ignores its own keys.
    get: 0x5F
    set: 0x5F
    fields:
      mode: {enum: lock}

  safety-lock:
    doc: The lock that the display calls Safety Lock.
    get: 0x5D
    set: 0x5D
    fields:
      mode: {enum: lock}

  remote-key:
    doc: Acts as if a key of the remote control were pressed.
    do: 0xB0
    fields:
      key: {enum: remote-button}

  power-button:
    doc: Whether the power button also switches the display off.
    get: 0xCA 0x91
    set: 0xCA 0x91
    fields:
      mode: {enum: {on-only: 0x00, on-and-off: 0x01}, default: on-and-off}
    examples:
      - {set: {mode: on-only}, frame: AA CA 00 02 91 00 5D, doc: Worked out from the table.}
