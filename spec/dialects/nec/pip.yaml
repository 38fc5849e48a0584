# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Several pictures at once, and the ticker.
enums:
  window-rotation: {off: 0x01, on: {code: 0x02, only: [x-uhd]}, turned: {code: 0x04, only: [m751]}}

commands:
  pip:
    doc: How a second picture is shown.
    get: '0272'
    set: '0272'
    only: [e705, x-uhd]
    fields:
      mode:
        enum:
          off: 0x01
          pip: 0x02
          pop: {code: 0x03, only: [e705]}
          still: 0x04
          side-by-side: 0x05
          side-by-side-full: {code: 0x06, only: [e705]}
        bytes: 2
    examples:
      - {set: {mode: side-by-side}, frame: 01 30 41 30 45 30 41 02 30 32 37 32 30 30 30 35 03 76 0D}

  multi-window:
    doc: How many pictures are shown, and how.
    get: '11EB'
    set: '11EB'
    only: [m751]
    fields:
      mode: {enum: {off: 0x01, pip: 0x02, side-by-side: 0x03, quarters: 0x04}, bytes: 2}
    examples:
      - {set: {mode: quarters}, frame: 01 30 41 30 45 30 41 02 31 31 45 42 30 30 30 34 03 77 0D}

  multi-window-layout:
    doc: >-
      The arrangement. With pip, 2 and 3 are that many pictures. Side by side, 1 is two pictures, 3 to 5 are layouts of three, and 6 is
      four.
    get: '10B5'
    set: '10B5'
    only: [x-uhd]
    fields:
      layout: {range: 1..6, bytes: 2}
    examples:
      - {set: {layout: 6}, frame: 01 30 41 30 45 30 41 02 31 30 42 35 30 30 30 36 03 04 0D}

  pip-keep:
    doc: Whether the pictures come back after the display was off.
    get: '1082'
    set: '1082'
    only: [e705, x-uhd]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 30 38 32 30 30 30 32 03 7D 0D}

  pip-source:
    doc: The source of the second picture.
    get: '0273'
    set: '0273'
    only: [e705, x-uhd]
    busy: 10s
    fields:
      source: {enum: window-source, bytes: 2}
    examples:
      - {set: {source: card-ops}, frame: 01 30 41 30 45 30 41 02 30 32 37 33 30 30 30 44 03 06 0D}

  window-1-source:
    doc: The source of picture 1.
    get: '110E'
    set: '110E'
    only: [x-uhd, m751]
    fields:
      source: {enum: window-source, bytes: 2}
    examples:
      - {set: {source: card-ops}, frame: 01 30 41 30 45 30 41 02 31 31 30 45 30 30 30 44 03 75 0D}

  window-2-source:
    doc: The source of picture 2.
    get: '110F'
    set: '110F'
    only: [x-uhd, m751]
    fields:
      source: {enum: window-source, bytes: 2}
    examples:
      - {set: {source: card-ops}, frame: 01 30 41 30 45 30 41 02 31 31 30 46 30 30 30 44 03 76 0D}

  window-3-source:
    doc: The source of picture 3.
    get: '1110'
    set: '1110'
    only: [x-uhd, m751]
    fields:
      source: {enum: window-source, bytes: 2}
    examples:
      - {set: {source: card-ops}, frame: 01 30 41 30 45 30 41 02 31 31 31 30 30 30 30 44 03 01 0D}

  window-4-source:
    doc: The source of picture 4.
    get: '1111'
    set: '1111'
    only: [x-uhd, m751]
    fields:
      source: {enum: window-source, bytes: 2}
    examples:
      - {set: {source: card-ops}, frame: 01 30 41 30 45 30 41 02 31 31 31 31 30 30 30 44 03 00 0D}

  active-window:
    doc: The picture that other settings are about.
    get: '110B'
    set: '110B'
    only: [x-uhd, m751]
    transient: true
    fields:
      window: {range: 1..4, bytes: 2}
    examples:
      - {set: {window: 4}, frame: 01 30 41 30 45 30 41 02 31 31 30 42 30 30 30 34 03 02 0D}

  active-window-frame:
    doc: Whether that picture has a frame.
    get: '110D'
    set: '110D'
    only: [x-uhd, m751]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 31 30 44 30 30 30 32 03 02 0D}

  pip-size:
    doc: The size of the second picture.
    get: '10B9'
    set: '10B9'
    only: [e705, x-uhd, m751]
    fields:
      size: {range: 0..80, bytes: 2}
    examples:
      - {set: {size: 80}, frame: 01 30 41 30 45 30 41 02 31 30 42 39 30 30 35 30 03 0B 0D}

  pip-horizontal-position:
    doc: Moves the second picture, from left to right.
    get: '0274'
    set: '0274'
    only: [e705, x-uhd, m751]
    fields:
      position: {range: 0..100, bytes: 2}
    examples:
      - {set: {position: 100}, frame: 01 30 41 30 45 30 41 02 30 32 37 34 30 30 36 34 03 77 0D}

  pip-vertical-position:
    doc: Moves the second picture, from top to bottom.
    get: '0275'
    set: '0275'
    only: [e705, x-uhd, m751]
    fields:
      position: {range: 0..100, bytes: 2}
    examples:
      - {set: {position: 100}, frame: 01 30 41 30 45 30 41 02 30 32 37 35 30 30 36 34 03 76 0D}

  pip-format:
    doc: How the second picture is fitted to its window.
    get: '1083'
    set: '1083'
    only: [e705, x-uhd]
    fields:
      format: {enum: {normal: 0x01, full: 0x02, wide: 0x03, zoom: 0x04}, bytes: 2}
    examples:
      - {set: {format: zoom}, frame: 01 30 41 30 45 30 41 02 31 30 38 33 30 30 30 34 03 7A 0D}

  pip-sound:
    doc: Which picture is heard.
    get: '1080'
    set: '1080'
    only: [e705, x-uhd, m751]
    fields:
      window:
        enum:
          main: {code: 0x01, only: [e705]}
          sub: {code: 0x02, only: [e705]}
          window-1: {code: 0x03, only: [x-uhd]}
          window-2: {code: 0x04, only: [x-uhd]}
          window-3: {code: 0x05, only: [x-uhd]}
          window-4: {code: 0x06, only: [x-uhd]}
          display-port-1: {code: 0x14, only: [m751]}
          display-port-2: {code: 0x15, only: [m751]}
          hdmi-1: {code: 0x16, only: [m751]}
          hdmi-2: {code: 0x17, only: [m751]}
          card-ops: {code: 0x18, only: [m751]}
          compute-module: {code: 0x1A, only: [m751]}
        bytes: 2
    examples:
      - {set: {window: compute-module}, frame: 01 30 41 30 45 30 41 02 31 30 38 30 30 30 31 41 03 0D 0D}

  image-rotation:
    doc: Whether all pictures are rotated.
    get: '1116'
    set: '1116'
    only: [x-uhd, m751]
    placement: true
    fields:
      state: {enum: window-rotation, bytes: 2}
    examples:
      - {set: {state: off}, frame: 01 30 41 30 45 30 41 02 31 31 31 36 30 30 30 31 03 72 0D}
    errata:
      - The code for rotated is 2 in the UHD manual and 4 in that of the M751, which we call turned.

  window-1-rotation:
    doc: Whether picture 1 is rotated.
    get: '1112'
    set: '1112'
    only: [x-uhd, m751]
    placement: true
    fields:
      state: {enum: window-rotation, bytes: 2}
    examples:
      - {set: {state: off}, frame: 01 30 41 30 45 30 41 02 31 31 31 32 30 30 30 31 03 76 0D}

  window-2-rotation:
    doc: Whether picture 2 is rotated.
    get: '1113'
    set: '1113'
    only: [x-uhd, m751]
    placement: true
    fields:
      state: {enum: window-rotation, bytes: 2}
    examples:
      - {set: {state: off}, frame: 01 30 41 30 45 30 41 02 31 31 31 33 30 30 30 31 03 77 0D}

  window-3-rotation:
    doc: Whether picture 3 is rotated.
    get: '1114'
    set: '1114'
    only: [x-uhd]
    placement: true
    fields:
      state: {enum: window-rotation, bytes: 2}
    examples:
      - {set: {state: off}, frame: 01 30 41 30 45 30 41 02 31 31 31 34 30 30 30 31 03 70 0D}

  window-4-rotation:
    doc: Whether picture 4 is rotated.
    get: '1115'
    set: '1115'
    only: [x-uhd]
    placement: true
    fields:
      state: {enum: window-rotation, bytes: 2}
    examples:
      - {set: {state: off}, frame: 01 30 41 30 45 30 41 02 31 31 31 35 30 30 30 31 03 71 0D}

  ticker:
    doc: Shows a strip of a second source.
    get: '1008'
    set: '1008'
    only: [e705, x-uhd]
    fields:
      mode: {enum: {off: 0x01, horizontal: 0x02, vertical: 0x03}, bytes: 2}
    examples:
      - {set: {mode: vertical}, frame: 01 30 41 30 45 30 41 02 31 30 30 38 30 30 30 33 03 7E 0D}

  ticker-position:
    doc: Where the strip is, from the top or the left.
    get: '1009'
    set: '1009'
    only: [e705, x-uhd]
    fields:
      position: {range: 0..100, bytes: 2}
    examples:
      - {set: {position: 100}, frame: 01 30 41 30 45 30 41 02 31 30 30 39 30 30 36 34 03 7E 0D}

  ticker-size:
    doc: The breadth of the strip, in 24ths of the screen.
    get: '100A'
    set: '100A'
    only: [e705, x-uhd]
    fields:
      size: {range: 2..8, bytes: 2}
    examples:
      - {set: {size: 8}, frame: 01 30 41 30 45 30 41 02 31 30 30 41 30 30 30 38 03 0C 0D}

  ticker-blend:
    doc: How far the strip covers the picture.
    get: '100B'
    set: '100B'
    only: [e705]
    fields:
      percent: {range: 10..100, scale: 10, bytes: 2}
    examples:
      - {set: {percent: 100}, frame: 01 30 41 30 45 30 41 02 31 30 30 42 30 30 30 41 03 76 0D}

  ticker-detect:
    doc: Whether the strip appears when its source has a signal.
    get: '100C'
    set: '100C'
    only: [e705, x-uhd]
    fields:
      state: {enum: {on: 0x01, off: 0x02}, bytes: 2}
    examples:
      - {set: {state: off}, frame: 01 30 41 30 45 30 41 02 31 30 30 43 30 30 30 32 03 04 0D}

  ticker-fade:
    doc: Whether the strip fades in.
    get: '100D'
    set: '100D'
    only: [e705]
    fields:
      state: {enum: {on: 0x01, off: 0x02}, bytes: 2}
    examples:
      - {set: {state: off}, frame: 01 30 41 30 45 30 41 02 31 30 30 44 30 30 30 32 03 03 0D}

  ticker-source-1:
    doc: The source of picture 1 while the ticker shows.
    get: '112A'
    set: '112A'
    only: [x-uhd]
    fields:
      source: {enum: window-source, bytes: 2}
    examples:
      - {set: {source: card-ops}, frame: 01 30 41 30 45 30 41 02 31 31 32 41 30 30 30 44 03 73 0D}

  ticker-source-2:
    doc: The source of picture 2 while the ticker shows.
    get: '112B'
    set: '112B'
    only: [x-uhd]
    fields:
      source: {enum: window-source, bytes: 2}
    examples:
      - {set: {source: card-ops}, frame: 01 30 41 30 45 30 41 02 31 31 32 42 30 30 30 44 03 70 0D}
