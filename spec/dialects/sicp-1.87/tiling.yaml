# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Video walls.
enums:
  delay-seconds: {off: 0x00, 2: 2, 4: 4, 6: 6, 8: 8, 10: 10, 20: 20, 30: 30, 40: 40, 50: 50, auto: 0x3C}

commands:
  tiling:
    errata:
      - >-
        The formulas that unpack the wall's size fail for a wall of full width. With W = 15 on zero-bezel models and 5 on others,
        columns = (byte - 1) mod W + 1 and rows = (byte - 1) div W + 1.

  switch-on-delay:
    replace: true
    fields:
      delay: {enum: delay-seconds, doc: In seconds. Only these delays exist.}
    examples:
      - {get: {}, frame: 05 01 00 55 51}
      - {report: {delay: off}, frame: 06 01 00 55 00 52}
      - {set: {delay: off}, frame: 06 01 00 54 00 53}
