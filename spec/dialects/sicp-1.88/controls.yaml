# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The remote control, the keypad and the touch screen.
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
      - {get: {}, frame: 05 01 00 1D 19}
      - {report: {mode: unlocked}, frame: 06 01 00 1D 01 1B}
      - {set: {mode: locked-except-power}, frame: 06 01 00 1C 03 18}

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
      - {get: {}, frame: 05 01 00 1B 1F}
      - {report: {mode: locked}, frame: 06 01 00 1B 02 1E}
      - {set: {mode: locked}, frame: 06 01 00 1A 02 1F}

  touch:
    doc: Whether the screen responds to touch.
    get: 0x1F
    set: 0x1E
    except: [himalaya-1.0]
    fields:
      state: {enum: on-off, default: on}
    examples:
      - {get: {}, frame: 05 01 00 1F 1B}
      - {report: {state: off}, frame: 06 01 00 1F 00 18}
      - {set: {state: off}, frame: 06 01 00 1E 00 19}
