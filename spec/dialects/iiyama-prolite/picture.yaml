# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Brightness, color and shape of the picture.
enums:
  screen-format:
    dynamic: {code: 0x05, doc: Not every model has it.}
    16:9: 0x06

commands:
  video:
    errata:
      - The example of the set has the checksum AC for 9D.

  color-temperature:
    errata:
      - The table for code 34 is titled Report. It is the set, as its example and the summary show.
      - The example of the report has the checksum 10 for 11.

  color-balance:
    replace: true
    doc: The gain and offset of red, green and blue.
    fields:
      red-gain: {range: 0..255, default: 255}
      green-gain: {range: 0..255, default: 255}
      blue-gain: {range: 0..255, default: 255}
      red-offset: {range: 0..255, optional: true, fallback: 0}
      green-offset: {range: 0..255, optional: true, fallback: 0}
      blue-offset: {range: 0..255, optional: true, fallback: 0}
    examples:
      - report: {red-gain: 255, green-gain: 255, blue-gain: 255, red-offset: 255, green-offset: 255, blue-offset: 255}
        frame: 21 01 00 00 09 01 37 FF FF FF FF FF FF 1F
      - set: {red-gain: 255, green-gain: 255, blue-gain: 255, red-offset: 255, green-offset: 255, blue-offset: 255}
        frame: A6 01 00 00 00 09 01 36 FF FF FF FF FF FF 99
    errata:
      - The section for the get shows only its report. The get is code 37 alone.
      - The table for code 36 is titled Report. It is the set, as its example and the summary show.
      - The table of the report has the offsets answered as 0, and its example has FF. On a model that answers 0, they cannot be kept.

  picture-format:
    examples:
      - {get: {}, frame: A6 01 00 00 00 03 01 3B 9E}
      - {report: {format: full}, frame: 21 01 00 00 04 01 3B 03 1D}
      - {set: {format: full}, frame: A6 01 00 00 00 04 01 3A 03 9B}
      - {set: {format: dynamic}, frame: A6 01 00 00 00 04 01 3A 05 9D, doc: Worked out from the table.}
      - {set: {format: "16:9"}, frame: A6 01 00 00 00 04 01 3A 06 9E, doc: Worked out from the table.}
