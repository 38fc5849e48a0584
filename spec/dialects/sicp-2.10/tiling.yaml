# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Video walls, as a grid or freely placed (AnyTile).
enums:
  horizontal-edge: {both: {code: 0x00, doc: The one value for left and right.}, left: 0x01, right: 0x02}
  vertical-edge: {both: {code: 0x00, doc: The one value for top and bottom.}, top: 0x01, bottom: 0x02}

commands:
  tiling:
    fields:
      enabled: {enum: on-off}
      frame-compensation: {enum: on-off, keep: 0x02, doc: Whether the picture allows for the bezels.}
      position:
        doc: Counted from the top left, row by row.
        range: 1..150
        platforms: {tiling-base-5: {range: 1..25}, zero-bezel: {range: 1..150}}
        versions: [{before: 2.04, range: 1..25}]
        keep: 0x00
      columns:
        range: 1..15
        platforms: {tiling-base-5: {range: 1..5}, zero-bezel: {range: 1..15}}
        versions: [{before: 2.04, range: 1..5}]
        assumed: {since: 2.04, before: 2.10}
        named: wall-size
        keep: 0x00
        default: 1
      rows:
        range: 1..10
        platforms: {tiling-base-5: {range: 1..5}, zero-bezel: {range: 1..10}}
        versions: [{before: 2.04, range: 1..5}]
        named: wall-size
        keep: 0x00
        packed: true
        default: 1
    examples:
      - {get: {}, frame: 05 01 00 23 27}
      - {set: {enabled: on, frame-compensation: off, position: 2, columns: 3, rows: 2}, frame: 09 01 00 22 01 00 02 12 3B}
      - report: {enabled: on, frame-compensation: off, position: 2, columns: 12, rows: 6}
        frame: 09 01 01 23 01 00 02 57 7E
        doc: Built around the manual's worked size, 57.
      - set: {enabled: on, frame-compensation: off, position: 2, columns: 3, rows: 2}
        platforms: [dragon-1.0]
        protocol: 2.03
        frame: 09 01 00 22 01 00 02 08 21
      - set: {enabled: on, frame-compensation: off, position: 2, columns: 3, rows: 2}
        platforms: [zero-bezel]
        protocol: 2.03
        frame: 09 01 00 22 01 00 02 12 3B
      - report: {enabled: on, frame-compensation: off, position: 2, columns: 3, rows: 2}
        protocol: 2.03
        frame: 09 01 00 23 01 00 02 08 20
    errata:
      - >-
        The formulas that unpack the wall's size fail for a wall of full width. With the base W, columns = (byte - 1) mod W + 1 and
        rows = (byte - 1) div W + 1.
      - >-
        The manual of 2.03 has the base 15 on zero-bezel models and 5 on others. That of 2.10 has only 15, and its history does not date
        the change. For 2.04 to 2.09 we assume 15. The platforms tiling-base-5 and zero-bezel choose the base in any version.

  switch-on-delay:
    examples:
      - {get: {}, frame: 05 01 00 55 51}
      - report: {delay: auto}
        frame: 06 01 01 55 01 52
        decode-only: The manual's caption says off, but by its table 01 is auto.
      - {set: {delay: off}, frame: 06 01 00 54 00 53}

  horizontal-frame-compensation:
    doc: How much the picture allows for the left and right bezels.
    get: {code: 0x5E, fields: {edge: {enum: horizontal-edge, since: 2.04, fallback: both}}}
    set: 0x5F
    since: 2.03
    fields:
      edge: {enum: horizontal-edge, since: 2.04, fallback: both}
      amount: {range: 0..100, versions: [{before: 2.04, range: 0..255}]}
    examples:
      - {get: {edge: both}, frame: 06 01 00 5E 00 59}
      - {report: {edge: both, amount: 0}, frame: 07 01 01 5E 00 00 59}
      - {report: {edge: left, amount: 3}, frame: 07 01 01 5E 01 03 5B}
      - {set: {edge: both, amount: 0}, frame: 07 01 00 5F 00 00 59}
      - {set: {edge: left, amount: 3}, frame: 07 01 00 5F 01 03 5B}
      - {get: {}, protocol: 2.03, frame: 05 01 00 5E 5A, doc: From the manual of 2.03.}
      - {set: {amount: 3}, protocol: 2.03, frame: 06 01 00 5F 03 5B, doc: From the manual of 2.03.}
      - {set: {amount: 150}, protocol: 2.03, frame: 06 01 00 5F 96 CE, doc: Worked out from the manual of 2.03.}

  vertical-frame-compensation:
    doc: How much the picture allows for the top and bottom bezels.
    get: {code: 0x67, fields: {edge: {enum: vertical-edge, since: 2.04, fallback: both}}}
    set: 0x68
    since: 2.03
    fields:
      edge: {enum: vertical-edge, since: 2.04, fallback: both}
      amount: {range: 0..100, versions: [{before: 2.04, range: 0..255}]}
    examples:
      - {get: {edge: both}, frame: 06 01 00 67 00 60}
      - {report: {edge: both, amount: 0}, frame: 07 01 01 67 00 00 60}
      - {report: {edge: top, amount: 3}, frame: 07 01 01 67 01 03 62}
      - {set: {edge: both, amount: 0}, frame: 07 01 00 68 00 00 6E}
      - {set: {edge: top, amount: 3}, frame: 07 01 00 68 01 03 6C}
      - {set: {amount: 3}, protocol: 2.03, frame: 06 01 00 68 03 6C, doc: From the manual of 2.03.}
      - {set: {amount: 255}, protocol: 2.03, frame: 06 01 00 68 FF 90, doc: Worked out from the manual of 2.03.}

  anytile:
    doc: The part of the input picture that this display shows, and its rotation. Canvas tiling must be switched on in the admin menu.
    get: 0x4A
    set: 0x4B
    placement: true
    only: &canvas-platforms [dragon-1.0, dragon-1a, dragon-1.5, dragon-1.6, himalaya-2.0]
    fields:
      enabled: {enum: on-off}
      rotation: {enum: {none: 0x0000, rotate-90: 0x005A, rotate-270: 0x010E}, bytes: 2, order: little}
      x: {range: 0..65535, bytes: 2, order: little, unit: px}
      y: {range: 0..65535, bytes: 2, order: little, unit: px}
      width: {range: 0..65535, bytes: 2, order: little, unit: px, default: 1920}
      height: {range: 0..65535, bytes: 2, order: little, unit: px, default: 1080}
    examples:
      - {get: {}, frame: 05 01 00 4A 4E}
      - set: {enabled: on, rotation: rotate-270, x: 0, y: 0, width: 1920, height: 1080}
        frame: 10 01 00 4B 01 0E 01 00 00 00 00 80 07 38 04 EF
        doc: Worked out from the table.
    errata:
      - The tables give 270 degrees the high byte 10. The number is 010E, so the high byte is 01.

  anytile-resolution:
    doc: The resolution of the input picture for AnyTile.
    get: 0x4E
    set: 0x4F
    only: *canvas-platforms
    fields:
      mode: {enum: {default: 0x00, full-hd: 0x01, uhd-4k: 0x02}}
    errata:
      - The table and the summary label these codes as showing the monitor id. The section's title and values are followed.

  anytile-ids:
    doc: Gives the display another id and group at once. It works over the network only.
    set: 0xC0
    only: *canvas-platforms
    disruptive: true
    fields:
      id: {range: 1..255, changes: id}
      group: {range: 1..254, changes: group, shows-in: [group-id.group]}
    errata:
      - The manual gives no ranges. They are taken from the commands for the id and the group.

  show-monitor-id:
    doc: Shows or hides the monitor id on screen, for setting up AnyTile.
    do: 0x4C
    only: *canvas-platforms
    fields:
      id: {range: 0..255}
    errata:
      - The command is described as a switch, but its one byte is labeled as the monitor id and has no values. Any byte can be sent.
