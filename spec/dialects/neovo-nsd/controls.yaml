# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The remote control and the keypad.
commands:
  remote-lock:
    doc: Which keys of the remote control work, or the display's part in a chain that shares one remote control.
    get: 0x1D
    set: 0x1C
    fields:
      mode:
        enum:
          unlocked: 0x01
          locked: 0x02
          locked-except-power: 0x03
          locked-except-volume: 0x04
          primary: {code: 0x05, doc: The display that leads a daisy chain.}
          secondary: {code: 0x06, doc: A display further down a daisy chain.}
          locked-except-power-and-volume: 0x07
    examples:
      - {get: {}, frame: A6 01 00 00 00 03 01 1D B8}
      - {report: {mode: unlocked}, frame: 21 01 00 00 04 01 1D 01 39}
      - {set: {mode: unlocked}, frame: A6 01 00 00 00 04 01 1C 01 BF}
    errata:
      - The caption of the report's example has it lock the keypad too. By the table, this command is for the remote control alone.

  keypad-lock:
    doc: Which keys on the display work.
    get: 0x1B
    set: 0x1A
    fields:
      mode:
        enum:
          unlocked: 0x01
          locked: 0x02
          locked-except-power: 0x03
          locked-except-volume: 0x04
          locked-except-power-and-volume: 0x07
    examples:
      - {get: {}, frame: A6 01 00 00 00 03 01 1B BE}
      - {report: {mode: locked}, frame: 21 01 00 00 04 01 1B 02 3C}
      - set: {mode: unlocked}
        frame: A6 01 00 00 00 04 01 1A 01 B9
        decode-only: The manual's caption says that it locks all keys, but by its table 01 unlocks them.
    errata:
      - The example of the set is said to lock the keys and sends 01, which unlocks them. The table is followed.
      - The manual's summary leaves out both codes.
