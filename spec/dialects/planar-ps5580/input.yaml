# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The source on the screen, and the one that is passed on.
enums:
  input-source: {display-port-1: 0x01, hdmi-1: 0x02, hdmi-2: 0x03, dvi-d: 0x04, vga: 0x05}
  loop-source: {hdmi-1: 0xD2, hdmi-2: 0xD3, dvi-d: 0xD4}
commands:
  input:
    doc: The source on the screen. With columns and rows, its picture is spread over a wall of that size (multi-scale).
    set:
      codes: {display-port-1: 0xD1, hdmi-1: 0xD2, hdmi-2: 0xD3, dvi-d: 0xD4, vga: 0xD5}
      broadcast: false
    fields:
      source: {enum: input-source, shows-in: [lcd-status.source, picture.source]}
      columns: {range: 1..255, optional: true, doc: The number of displays across the wall.}
      rows: {range: 1..255, when: columns, doc: The number of displays down the wall.}
      unused: {reserved: 0x00, bytes: 2, when: columns}
    examples:
      - {set: {source: display-port-1}, frame: 02 D1 03 01 04 02 03}
      - {echo: {source: display-port-1}, frame: 02 D1 03 01 04 02 22 03}
      - {set: {source: hdmi-1}, frame: 02 D2 03 01 04 02 03}
      - {echo: {source: hdmi-1}, frame: 02 D2 03 01 04 02 21 03}
      - {set: {source: hdmi-2}, frame: 02 D3 03 01 04 02 03}
      - {echo: {source: hdmi-2}, frame: 02 D3 03 01 04 02 20 03}
      - {set: {source: dvi-d}, frame: 02 D4 03 01 04 02 03}
      - {echo: {source: dvi-d}, frame: 02 D4 03 01 04 02 1F 03, doc: Worked out from the frame format. Our copy is illegible here.}
      - {set: {source: vga}, frame: 02 D5 03 01 04 02 03}
      - {echo: {source: vga}, frame: 02 D5 03 01 04 02 1E 03, doc: Worked out from the frame format. Our copy is illegible here.}
      - {set: {source: display-port-1, columns: 5, rows: 6}, frame: 02 D1 07 01 04 02 05 06 00 00 03}
      - {echo: {source: display-port-1, columns: 5, rows: 6}, frame: 02 D1 07 01 04 02 05 06 00 00 13 03}
      - {set: {source: hdmi-1, columns: 5, rows: 6}, frame: 02 D2 07 01 04 02 05 06 00 00 03}
      - {echo: {source: hdmi-1, columns: 5, rows: 6}, frame: 02 D2 07 01 04 02 05 06 00 00 12 03}
      - {set: {source: hdmi-2, columns: 5, rows: 6}, frame: 02 D3 07 01 04 02 05 06 00 00 03}
      - {echo: {source: hdmi-2, columns: 5, rows: 6}, frame: 02 D3 07 01 04 02 05 06 00 00 11 03}
      - {set: {source: dvi-d, columns: 5, rows: 6}, frame: 02 D4 07 01 04 02 05 06 00 00 03}
      - {echo: {source: dvi-d, columns: 5, rows: 6}, frame: 02 D4 07 01 04 02 05 06 00 00 10 03}
      - {set: {source: vga, columns: 5, rows: 6}, frame: 02 D5 07 01 04 02 05 06 00 00 03}
      - {echo: {source: vga, columns: 5, rows: 6}, frame: 02 D5 07 01 04 02 05 06 00 00 0F 03}
    errata:
      - The manual sets no limit on the size of a wall, so any count that fits a byte is sent. No read returns the size.

  loop-out:
    doc: The input that the loop output passes to the next display.
    set: 0xE9
    fields:
      source: {enum: loop-source, shows-in: [lcd-status.loop-source]}
    examples:
      - {set: {source: hdmi-1}, frame: 02 E9 04 01 04 02 D2 03}
      - {echo: {source: hdmi-1}, frame: 02 E9 04 01 04 02 D2 37 03}
      - {set: {source: hdmi-1}, frame: 02 E9 03 00 00 D2 03, doc: Broadcast.}

  show-resolution:
    doc: Shows the resolution of the current source on the screen.
    do: 0x2A
    examples:
      - {set: {}, frame: 02 2A 03 01 04 02 03}
      - {echo: {}, frame: 02 2A 03 01 04 02 C9 03}
      - {set: {}, frame: 02 2A 02 00 00 03, doc: Broadcast.}
