# yaml-language-server: $schema=../../schema/topic.schema.json
doc: What the display is.
commands:
  model-info:
    doc: The firmware version or the model name.
    get:
      code: 0xA2
      fields:
        item: {enum: {firmware: 0x00, model: 0x01}}
    fields:
      text: {text: 1..36, default: {firmware: V1.02, model: BDM4065UC}}
    examples:
      - {get: {item: model}, frame: A6 01 00 00 00 04 01 A2 01 01, doc: From gl0wa's driver.}
      - {report: {text: BDM4065UC}, frame: 21 01 00 00 0C 01 A2 42 44 4D 34 30 36 35 55 43 D5, doc: From pocke's driver.}
    errata:
      - No source shows the text of label 00. It is taken to be the firmware version, as on philips-a6.

  serial-number:
    doc: The production code of 14 characters.
    get: 0x15
    fields:
      text: {text: 14, default: AU1A1510000123}
    examples:
      - {get: {}, frame: A6 01 00 00 00 03 01 15 B0, doc: Worked out from two drivers.}
