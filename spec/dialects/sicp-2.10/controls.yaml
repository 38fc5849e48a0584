# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The remote control, the keypad, the touch screen and other ways to operate the display.
enums:
  remote-button:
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
    back: 0x0A
    mute: 0x0D
    info: 0x0F
    volume-up: 0x10
    volume-down: 0x11
    forward: 0x28
    rewind: 0x2B
    play: 0x2C
    pause: 0x30
    stop: 0x31
    sources: 0x38
    options: 0x40
    home: 0x54
    up: 0x58
    down: 0x59
    left: 0x5A
    right: 0x5B
    ok: 0x5C
    red: 0x6D
    green: 0x6E
    yellow: 0x6F
    blue: 0x70
    list: 0x8B
    adjust: 0x90
    power-on: 0xBE
    power-off: 0xBF
    format: 0xF5

commands:
  keypad-lock:
    examples:
      - {get: {}, frame: 05 01 00 1B 1F}
      - {report: {mode: locked}, frame: 06 01 01 1B 02 1F}
      - {set: {mode: locked}, frame: 06 01 00 1A 02 1F}
    errata:
      - The manual denies the partial locks to the 10BDL3151T and 24BDL2451T, which are not in its table of models. They are not ruled out.

  remote-key:
    doc: Acts as if a key of the remote control were pressed.
    do: 0xFE
    since: 2.10
    fields:
      key: {enum: remote-button}
      reserved: {reserved: 0x00}
    examples:
      - {set: {key: power-on}, frame: 07 01 00 FE BE 00 46}
      - {set: {key: ok}, frame: 07 01 00 FE 5C 00 A4}
      - {set: {key: volume-up}, frame: 07 01 00 FE 10 00 E8}
    errata:
      - Before 2.10 this code is set aside for color calibration. Give an older display's version, so that it is not sent there.

  touch:
    fields:
      state:
        enum:
          off: {code: 0x00, doc: "Locked with a PIN. A touch brings up a message, where the model has one."}
          on: 0x01
          off-without-pin: {code: 0x10, since: 2.09, doc: "Locked, with no PIN and no message."}
        default: on
    examples:
      - {get: {}, frame: 05 01 00 1F 1B}
      - {report: {state: off}, frame: 06 01 01 1F 00 19}
      - {set: {state: off}, frame: 06 01 00 1E 00 19}
    errata:
      - The manual of 2.03 denies it to Himalaya 1.2 and to Dragon, though both have touch models. They are left to refuse it themselves.

  navigation-bar:
    doc: Whether a touch model shows Android's navigation bar.
    get: 0x74
    set: 0x75
    since: 2.04
    fields:
      mode: {enum: {off: 0x00, on: 0x01, auto-hide: {code: 0x02, since: 2.09}}, default: on}
    examples:
      - {get: {}, frame: 05 01 00 74 70}
      - {report: {mode: off}, frame: 06 01 01 74 00 72}
      - {report: {mode: on}, frame: 06 01 01 74 01 73}
      - {report: {mode: auto-hide}, frame: 06 01 01 74 02 70}
      - {set: {mode: off}, frame: 06 01 00 75 00 72}
      - {set: {mode: on}, frame: 06 01 00 75 01 73}
      - {set: {mode: auto-hide}, frame: 06 01 00 75 02 70}

  admin-menu:
    doc: Opens Android's admin menu on screen.
    do: 0x73
    since: 2.04
    fields:
      pin: {range: 0..999999, bytes: 6, encoding: ascii, since: 2.10, fallback: 0, doc: Six digits. A display with no PIN ignores them.}
    examples:
      - {set: {pin: 123456}, frame: 0B 01 00 73 31 32 33 34 35 36 7E}
      - {set: {pin: 987654}, frame: 0B 01 00 73 39 38 37 36 35 34 78}
      - {set: {}, protocol: 2.09, frame: 05 01 00 73 77}

  hdmi-cec:
    doc: Control of and by devices on the HDMI inputs, which Philips calls HDMI One Wire.
    get: 0xBC
    set: 0xBD
    since: 2.07
    fields:
      mode:
        enum:
          off: 0x00
          on: 0x01
          on-with-power-off: {code: 0x11, doc: "On, with the power-off option on too. Not every model has it."}
    examples:
      - {get: {}, frame: 05 01 00 BC B8}
      - report: {mode: on}
        frame: 06 01 01 BC 01 BB
        decode-only: The manual's caption has the power-off option on, but by its table that is 11.
      - {set: {mode: on}, frame: 06 01 00 BD 01 BB}

  storage-lock:
    doc: Whether the USB ports and the microSD slot are locked. A locked port still gives power.
    get: 0xF2
    set: 0xF1
    since: 1.97
    fields:
      mode: {enum: {unlocked: 0x00, locked: 0x01}}
    examples:
      - {get: {}, frame: 05 01 00 F2 F6}
      - {report: {mode: unlocked}, frame: 06 01 01 F2 00 F4}
      - {report: {mode: locked}, frame: 06 01 01 F2 01 F5}
      - {set: {mode: unlocked}, frame: 06 01 00 F1 00 F6}
      - {set: {mode: locked}, frame: 06 01 00 F1 01 F7}
