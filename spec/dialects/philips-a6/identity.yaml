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
      text: {text: 1..36, default: {firmware: V1.02, model: Philips Signage}}
    examples:
      - {get: {item: firmware}, frame: A6 01 00 00 00 04 01 A2 00 00}

  serial-number:
    doc: The production code of 14 characters.
    get: 0x15
    fields:
      text: {text: 14, default: AU1A1412000123}
    examples:
      - {get: {}, frame: A6 01 00 00 00 03 01 15 B0}
