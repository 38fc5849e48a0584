# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Video walls.
enums:
  wall-size: {unset: 0x00}

commands:
  tiling:
    doc: The size of the video wall and this display's place in it.
    get: 0x23
    set: 0x22
    placement: true
    fields:
      enabled: {enum: on-off}
      frame-compensation: {enum: on-off, keep: 0x02, doc: Whether the picture allows for the bezels.}
      position:
        doc: Counted from the top left, row by row.
        range: 1..25
        platforms: {tiling-base-5: {range: 1..25}, zero-bezel: {range: 1..150}}
        keep: 0x00
      columns:
        range: 1..5
        platforms: {tiling-base-5: {range: 1..5}, zero-bezel: {range: 1..15}}
        assumed: true
        named: wall-size
        keep: 0x00
        default: 1
      rows:
        range: 1..5
        platforms: {tiling-base-5: {range: 1..5}, zero-bezel: {range: 1..10}}
        named: wall-size
        keep: 0x00
        packed: true
        default: 1
    examples:
      - {get: {}, frame: 04 01 23 26}
      - {report: {enabled: on, frame-compensation: off, position: 2, columns: 3, rows: 2}, frame: 08 01 23 01 00 02 08 21}
      - report: {enabled: on, frame-compensation: off, position: 2, columns: 3, rows: 2}
        platforms: [zero-bezel]
        frame: 08 01 23 01 00 02 12 3B
      - {set: {enabled: on, frame-compensation: off, position: 2, columns: 3, rows: 2}, frame: 08 01 22 01 00 02 08 20}
      - set: {enabled: on, frame-compensation: off, position: 2, columns: 3, rows: 2}
        platforms: [zero-bezel]
        frame: 08 01 22 01 00 02 12 3A
      - {set: {enabled: on, frame-compensation: keep, position: keep, columns: keep, rows: keep}, frame: 08 01 22 01 02 00 00 28}
    errata:
      - >-
        The formulas that unpack the wall's size fail for a wall of full width. With W = 15 on zero-bezel models and 5 on others,
        columns = (byte - 1) mod W + 1 and rows = (byte - 1) div W + 1.
      - The BDL5585XL is listed both with the models that tile 15 wide and with those that tile 5 wide. We take 15.
      - A display of this version does not report its model, so 5 is assumed unless a platform is given.
