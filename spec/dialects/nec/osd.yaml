# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The menus and messages on the screen.
commands:
  language:
    doc: The language of the menus.
    get: '0068'
    set: '0068'
    fields:
      name:
        enum:
          english: 0x01
          german: 0x02
          french: 0x03
          spanish: 0x04
          japanese: 0x05
          italian: 0x06
          swedish: 0x07
          russian: 0x09
          chinese: 0x0E
        bytes: 2
    examples:
      - {set: {name: chinese}, frame: 01 30 41 30 45 30 41 02 30 30 36 38 30 30 30 45 03 0F 0D}

  osd-timeout:
    doc: How long a menu stays.
    get: '00FC'
    set: '00FC'
    fields:
      duration: {range: 10..240, scale: 5, unit: s, default: 30, bytes: 2}
    examples:
      - {set: {duration: 240}, frame: 01 30 41 30 45 30 41 02 30 30 46 43 30 30 33 30 03 72 0D}

  osd-horizontal-position:
    doc: Moves the menu, from left to right.
    get: '0238'
    set: '0238'
    fields:
      position: {range: 0..255, bytes: 2}
    examples:
      - {set: {position: 255}, frame: 01 30 41 30 45 30 41 02 30 32 33 38 30 30 46 46 03 7D 0D}

  osd-vertical-position:
    doc: Moves the menu, from bottom to top.
    get: '0239'
    set: '0239'
    fields:
      position: {range: 0..255, bytes: 2}
    examples:
      - {set: {position: 255}, frame: 01 30 41 30 45 30 41 02 30 32 33 39 30 30 46 46 03 7C 0D}
    errata:
      - The M and ME manual counts from the top, and gives both positions all of 0000 to FFFF.

  osd-size:
    doc: The size of the menu.
    get: '11E6'
    set: '11E6'
    only: [m-me, m751]
    fields:
      size: {enum: {normal: 0x01, large: 0x02}, bytes: 2}
    examples:
      - {set: {size: large}, frame: 01 30 41 30 45 30 41 02 31 31 45 36 30 30 30 32 03 05 0D}

  osd-transparency:
    doc: Whether the picture shows through the menu.
    get: '02B8'
    set: '02B8'
    only: [e705, x-uhd, m751]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 30 32 42 38 30 30 30 32 03 0E 0D}

  osd-rotation:
    doc: Which way up the menu is.
    get: '0241'
    set: '0241'
    placement: true
    fields:
      orientation: {enum: {landscape: 0x00, portrait: 0x01, auto: {code: 0x02, only: [m751]}}, bytes: 2}
    examples:
      - {set: {orientation: portrait}, frame: 01 30 41 30 45 30 41 02 30 32 34 31 30 30 30 31 03 72 0D}

  osd-flip:
    doc: Whether the menu is flipped with the picture.
    get: '10B8'
    set: '10B8'
    only: [e705, x-uhd, m751]
    placement: true
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 30 42 38 30 30 30 32 03 0D 0D}

  info-osd:
    doc: How long the information shows after a change of input. The newer models have only off and 1, for on.
    get: '023D'
    set: '023D'
    fields:
      duration:
        range: 1..10
        named: {off: 0x00}
        default: off
        bytes: 2
        platforms: {e705: {range: 3..10}, x-uhd: {range: 3..10}, m-me: {range: 1..1}, m751: {range: 1..1}}
    examples:
      - {set: {duration: 10}, frame: 01 30 41 30 45 30 41 02 30 32 33 44 30 30 30 41 03 70 0D}
    errata:
      - The M751 takes up to 16, and reports each as 1.

  signal-info:
    doc: Whether facts about the signal are shown.
    get: '02EA'
    set: '02EA'
    only: [e705, x-uhd, m-me]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 30 32 45 41 30 30 30 32 03 70 0D}

  communication-info:
    doc: Whether the information includes the display's id and address.
    get: '1117'
    set: '1117'
    only: [m-me, m751]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 31 31 37 30 30 30 32 03 70 0D}

  key-guide:
    doc: Whether the menu shows what the display's keys do.
    get: '117A'
    set: '117A'
    only: [m-me, m751]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 31 37 41 30 30 30 32 03 00 0D}

  memo:
    doc: Whether the memo is shown.
    get: '10BA'
    set: '10BA'
    only: [e705, x-uhd]
    fields:
      state: {enum: {on: 0x01, off: 0x02}, bytes: 2, default: off}
    examples:
      - {set: {state: off}, frame: 01 30 41 30 45 30 41 02 31 30 42 41 30 30 30 32 03 74 0D}
