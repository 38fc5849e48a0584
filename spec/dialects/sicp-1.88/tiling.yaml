# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Video walls.
enums:
  wall-size: {unset: 0x00}
  delay-mode: {off: 0x00, auto: 0x01}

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
      - {get: {}, frame: 05 01 00 23 27}
      - {report: {enabled: on, frame-compensation: off, position: 2, columns: 3, rows: 2}, frame: 09 01 00 23 01 00 02 08 20}
      - report: {enabled: on, frame-compensation: off, position: 2, columns: 3, rows: 2}
        platforms: [zero-bezel]
        frame: 09 01 00 23 01 00 02 12 3A
      - {set: {enabled: on, frame-compensation: off, position: 2, columns: 3, rows: 2}, frame: 09 01 00 22 01 00 02 08 21}
      - set: {enabled: on, frame-compensation: off, position: 2, columns: 3, rows: 2}
        platforms: [zero-bezel]
        frame: 09 01 00 22 01 00 02 12 3B
      - {set: {enabled: on, frame-compensation: keep, position: keep, columns: keep, rows: keep}, frame: 09 01 00 22 01 02 00 00 29}
    errata:
      - >-
        The formulas that unpack the wall's size fail for a wall of full width. With W = 15 on zero-bezel models and 5 on others,
        columns = (byte - 1) mod W + 1 and rows = (byte - 1) div W + 1.

  switch-on-delay:
    doc: How long the display waits before it switches on, so that a wall does not start all at once.
    get: 0x55
    set: 0x54
    placement: true
    fields:
      delay: {range: 2..255, unit: s, named: delay-mode, default: off}
    examples:
      - {get: {}, frame: 05 01 00 55 51}
      - report: {delay: auto}
        frame: 06 01 00 55 01 53
        decode-only: The manual's caption says off, but by its table 01 is auto.
      - {set: {delay: off}, frame: 06 01 00 54 00 53}
    errata:
      - A list above the tables allows only a few delays and has auto at 60. The tables are followed.
