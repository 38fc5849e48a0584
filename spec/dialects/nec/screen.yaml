# yaml-language-server: $schema=../../schema/topic.schema.json
doc: How the picture is fitted to the screen, and how the panel is protected.
commands:
  picture-format:
    doc: How the picture is fitted to the screen.
    get: '0270'
    set: '0270'
    fields:
      format:
        enum:
          full: 0x02
          normal: 0x01
          wide: 0x03
          zoom: 0x04
          dynamic: {code: 0x06, only: [e705, x-uhd]}
          real: {code: 0x07, only: [e705, x-uhd, m751]}
          auto: {code: 0x0B, only: [m-me]}
        bytes: 2
    examples:
      - {set: {format: zoom}, frame: 01 30 41 30 45 30 41 02 30 32 37 30 30 30 30 34 03 75 0D}

  zoom:
    doc: The size of the zoomed picture.
    get: '112C'
    set: '112C'
    fields:
      percent: {range: 90..300, default: 100, bytes: 2}
    examples:
      - {set: {percent: 300}, frame: 01 30 41 30 45 30 41 02 31 31 32 43 30 31 32 43 03 75 0D}

  horizontal-zoom:
    doc: The width of the zoomed picture.
    get: '112D'
    set: '112D'
    fields:
      percent: {range: 90..300, default: 100, bytes: 2}
    examples:
      - {set: {percent: 300}, frame: 01 30 41 30 45 30 41 02 31 31 32 44 30 31 32 43 03 72 0D}

  vertical-zoom:
    doc: The height of the zoomed picture.
    get: '112E'
    set: '112E'
    fields:
      percent: {range: 90..300, default: 100, bytes: 2}
    examples:
      - {set: {percent: 300}, frame: 01 30 41 30 45 30 41 02 31 31 32 45 30 31 32 43 03 73 0D}

  zoom-horizontal-position:
    doc: Moves the zoomed picture, from left to right.
    get: '02CC'
    set: '02CC'
    fields:
      position: {range: 0..200, default: 100, bytes: 2}
    examples:
      - {set: {position: 200}, frame: 01 30 41 30 45 30 41 02 30 32 43 43 30 30 43 38 03 0D 0D}

  zoom-vertical-position:
    doc: Moves the zoomed picture, from bottom to top.
    get: '02CD'
    set: '02CD'
    fields:
      position: {range: 0..200, default: 100, bytes: 2}
    examples:
      - {set: {position: 200}, frame: 01 30 41 30 45 30 41 02 30 32 43 44 30 30 43 38 03 0A 0D}

  scan-mode:
    doc: Whether the edges of the picture are cut off.
    get: '02E3'
    set: '02E3'
    fields:
      mode:
        enum:
          underscan: 0x01
          overscan: 0x02
          auto: {code: 0x03, only: [m-me, m751]}
          overscan-90: {code: 0x04, only: [m-me]}
          overscan-85: {code: 0x05, only: [m-me]}
          overscan-80: {code: 0x06, only: [m-me]}
          overscan-75: {code: 0x07, only: [m-me]}
          overscan-70: {code: 0x08, only: [m-me]}
          overscan-65: {code: 0x09, only: [m-me]}
          overscan-60: {code: 0x0A, only: [m-me]}
        bytes: 2
    examples:
      - {set: {mode: overscan}, frame: 01 30 41 30 45 30 41 02 30 32 45 33 30 30 30 32 03 02 0D}

  image-flip:
    doc: Mirrors the picture, or turns it upside down.
    get: '02D7'
    set: '02D7'
    only: [e705, x-uhd, m751]
    placement: true
    fields:
      mode: {enum: {none: 0x01, horizontal: 0x02, vertical: 0x03, both: 0x04}, bytes: 2}
    examples:
      - {set: {mode: both}, frame: 01 30 41 30 45 30 41 02 30 32 44 37 30 30 30 34 03 01 0D}

  border-color:
    doc: The shade beside a picture that does not fill the screen, from black to white.
    get: '02DF'
    set: '02DF'
    fields:
      level: {range: 0..100, bytes: 2}
    examples:
      - {set: {level: 100}, frame: 01 30 41 30 45 30 41 02 30 32 44 46 30 30 36 34 03 76 0D}
    errata:
      - The M and ME manual also gives this code for the screen saver's zoom.

  auto-adjust:
    doc: Fits the picture to an analog signal now.
    do: '001E'
    messages: &execute {set: 'E{code}0001', ack: 'F00{code}{~01}{~0001}0001'}
    only: [e705]
    busy: 10s
    examples:
      - {set: {}, frame: 01 30 41 30 45 30 41 02 30 30 31 45 30 30 30 31 03 01 0D}

  auto-adjust-enabled:
    doc: Whether that happens whenever the signal changes.
    get: '10B7'
    set: '10B7'
    only: [e705]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 30 42 37 30 30 30 32 03 02 0D}

  horizontal-position:
    doc: Moves an analog picture, from left to right. Its maximum depends on the signal.
    get: '0020'
    set: '0020'
    only: [e705]
    fields:
      value: {range: 0..65535, bytes: 2, up-to: maximum}
      maximum: {range: 0..65535, bytes: 2, in: report, default: 65535}
    examples:
      - {set: {value: 65535}, frame: 01 30 41 30 45 30 41 02 30 30 32 30 46 46 46 46 03 76 0D}

  vertical-position:
    doc: Moves an analog picture, from bottom to top. Its maximum depends on the signal.
    get: '0030'
    set: '0030'
    only: [e705]
    fields:
      value: {range: 0..65535, bytes: 2, up-to: maximum}
      maximum: {range: 0..65535, bytes: 2, in: report, default: 65535}
    examples:
      - {set: {value: 65535}, frame: 01 30 41 30 45 30 41 02 30 30 33 30 46 46 46 46 03 77 0D}

  vga-clock:
    doc: The sampling clock of an analog signal. Its maximum depends on the signal.
    get: '000E'
    set: '000E'
    only: [e705]
    fields:
      value: {range: 0..65535, bytes: 2, up-to: maximum}
      maximum: {range: 0..65535, bytes: 2, in: report, default: 65535}
    examples:
      - {set: {value: 65535}, frame: 01 30 41 30 45 30 41 02 30 30 30 45 46 46 46 46 03 01 0D}

  vga-phase:
    doc: The sampling phase of an analog signal. Its maximum depends on the signal.
    get: '003E'
    set: '003E'
    only: [e705]
    fields:
      value: {range: 0..65535, bytes: 2, up-to: maximum}
      maximum: {range: 0..65535, bytes: 2, in: report, default: 65535}
    examples:
      - {set: {value: 65535}, frame: 01 30 41 30 45 30 41 02 30 30 33 45 46 46 46 46 03 02 0D}

  horizontal-resolution:
    doc: The width of an analog signal. Its maximum depends on the signal.
    get: '0250'
    set: '0250'
    only: [e705]
    fields:
      value: {range: 0..65535, bytes: 2, up-to: maximum}
      maximum: {range: 0..65535, bytes: 2, in: report, default: 65535}
    examples:
      - {set: {value: 65535}, frame: 01 30 41 30 45 30 41 02 30 32 35 30 46 46 46 46 03 73 0D}

  vertical-resolution:
    doc: The height of an analog signal. Its maximum depends on the signal.
    get: '0251'
    set: '0251'
    only: [e705]
    fields:
      value: {range: 0..65535, bytes: 2, up-to: maximum}
      maximum: {range: 0..65535, bytes: 2, in: report, default: 65535}
    examples:
      - {set: {value: 65535}, frame: 01 30 41 30 45 30 41 02 30 32 35 31 46 46 46 46 03 72 0D}

  input-resolution:
    doc: Chooses among resolutions that the display cannot tell apart, by their place in the menu.
    get: '02DA'
    set: '02DA'
    only: [e705]
    fields:
      item: {range: 2..5, named: {auto: 0x01}, default: auto, bytes: 2}
    examples:
      - {set: {item: 5}, frame: 01 30 41 30 45 30 41 02 30 32 44 41 30 30 30 35 03 76 0D}

  freeze:
    doc: Captures a still picture, or lets it go.
    do: '0276'
    only: [e705, x-uhd]
    fields:
      state: {enum: {off: 0x00, on: 0x01}, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 30 32 37 36 30 30 30 31 03 76 0D}

  screen-saver-gamma:
    doc: Whether the screen saver softens the gamma.
    get: '02DB'
    set: '02DB'
    only: [e705, x-uhd]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 30 32 44 42 30 30 30 32 03 72 0D}

  screen-saver-backlight:
    doc: Whether the screen saver lowers the backlight.
    get: '02DC'
    set: '02DC'
    only: [e705, x-uhd]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 30 32 44 43 30 30 30 32 03 73 0D}

  pixel-shift:
    doc: How often the picture moves a little, against burn-in.
    get: '02DD'
    set: '02DD'
    fields:
      interval: {range: 10..900, scale: 10, unit: s, named: {off: 0x00}, default: off, bytes: 2}
    examples:
      - {set: {interval: 900}, frame: 01 30 41 30 45 30 41 02 30 32 44 44 30 30 35 41 03 02 0D}

  pixel-shift-zoom:
    doc: The size of the picture while it moves.
    get: '1035'
    set: '1035'
    only: [e705, x-uhd, m751]
    fields:
      percent: {range: 95..105, offset: -95, default: 100, bytes: 2}
    examples:
      - {set: {percent: 105}, frame: 01 30 41 30 45 30 41 02 31 30 33 35 30 30 30 41 03 02 0D}
