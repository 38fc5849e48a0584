# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The menus and messages on screen.
enums:
  ticker-color: {black: 0x00, white: 0x01, red: 0x02, green: 0x03, blue: 0x04, yellow: 0x05, magenta: 0x06, cyan: 0x07}

commands:
  osd:
    doc: Whether the display shows menus and messages at all.
    get: 0x70
    set: 0x70
    fields:
      state: {enum: on-off, default: on}

  osd-messages:
    doc: Which kinds of message the display shows. Each is set with osd-message.
    get: 0xA3
    fields:
      source: {enum: on-off, bits: 0, default: on}
      not-optimum-mode: {enum: on-off, bits: 1, same-byte: true, default: on}
      no-signal: {enum: on-off, bits: 2, same-byte: true, default: on}
      mdc: {enum: on-off, bits: 3, same-byte: true, default: on}
      schedule-channel: {enum: on-off, bits: 4, same-byte: true, default: on}
    examples:
      - report: {source: on, not-optimum-mode: off, no-signal: on, mdc: off, schedule-channel: off}
        frame: AA FF 00 03 41 A3 05 EB
        doc: Worked out from the table.
    errata:
      - The manual lists five kinds, but its mask has bits for only the first four. We take bit 4 for the fifth.

  osd-message:
    doc: Whether the display shows one kind of message. It answers with the mask of osd-messages, not with an echo.
    set: {code: 0xA3, echo: false}
    fields:
      kind: {enum: {source: 0x00, not-optimum-mode: 0x01, no-signal: 0x02, mdc: 0x03, schedule-channel: 0x04}}
      state:
        enum: on-off
        shows-in:
          osd-messages.source: {kind: [source]}
          osd-messages.not-optimum-mode: {kind: [not-optimum-mode]}
          osd-messages.no-signal: {kind: [no-signal]}
          osd-messages.mdc: {kind: [mdc]}
          osd-messages.schedule-channel: {kind: [schedule-channel]}
    examples:
      - {set: {kind: no-signal, state: off}, frame: AA A3 00 02 02 00 A7, doc: Worked out from the table.}

  osd-rotation:
    doc: How the menus are turned.
    get: 0xC8 0x81
    set: 0xC8 0x81
    placement: true
    fields:
      orientation: {enum: orientation}

  osd-size:
    doc: The size of the menus. It is newer than our manual, and rests on one driver.
    get: 0xC8 0x85
    set: 0xC8 0x85
    fields:
      size: {enum: {original: 0x00, medium: 0x01, small: 0x02}}

  close-menu:
    doc: Closes any menu that is on screen.
    do: 0x34
    fields:
      item: {fixed: 0x00}

  ticker:
    doc: A line of text over the picture, and when and how it is shown.
    get: 0x63
    set: 0x63
    fields:
      enabled: {enum: on-off}
      start-hour-12: {range: 1..12, named: time-part, default: 9}
      start-minute: {range: 0..59, named: time-part}
      start-am-pm: {enum: am-pm, default: am}
      end-hour-12: {range: 1..12, named: time-part, default: 5}
      end-minute: {range: 0..59, named: time-part}
      end-am-pm: {enum: am-pm, default: pm}
      horizontal-position:
        enum: {center: 0x00, left: 0x01, right: 0x02, unavailable: {code: 0xFF, in: report}}
        dont-care: true
      vertical-position: {range: 0..2, named: absent, dont-care: true, doc: 0 is the center.}
      motion: {enum: on-off}
      direction: {enum: {left: 0x00, right: 0x01, up: 0x02, down: 0x03}}
      speed: {enum: {normal: 0x00, slow: 0x01, fast: 0x02}}
      font-size: {range: 0..2, doc: 0 is the usual size.}
      text-color: {enum: ticker-color, default: white}
      background-color: {enum: ticker-color}
      text-opacity: {enum: {solid: 0x00, transparent: 0x01, translucent: 0x02, flashing: 0x03, flash-all: 0x04, off: 0x05}}
      background-opacity: {range: 0..3}
      text: {text: 0..111, default: Hello}
    errata:
      - >-
        The tables of the vertical position, the font size and the background's opacity repeat the labels of other fields. These three
        are left as numbers.
      - The text has 0 to 3 for the text's opacity, and the table six values. The table is followed.
      - The manual calls the message Unicode, but shows only one byte for each ASCII character. It is sent as Latin-1.
      - A QMR model reports its position as FF, which the manual does not list.
