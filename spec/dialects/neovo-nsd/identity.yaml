# yaml-language-server: $schema=../../schema/topic.schema.json
doc: What the display is.
commands:
  platform-info:
    doc: The SICP version, or the name or version of the hardware platform.
    get:
      code: 0xA2
      fields:
        item: {enum: {protocol-version: 0x00, platform: 0x01, platform-version: 0x02}}
    fields:
      text: {text: 1..36, default: {protocol-version: V1.0, platform: Andes, platform-version: "1.0"}}
    examples:
      - {get: {item: protocol-version}, frame: A6 01 00 00 00 04 01 A2 00 00}

  model-info:
    doc: The model number, the firmware version or the firmware's build date.
    get:
      code: 0xA1
      fields:
        item: {enum: {model: 0x00, firmware: 0x01, build-date: 0x02}}
    fields:
      text: {text: 1..36, default: {model: NSD-5501Q, firmware: V1.02, build-date: 2020/06/15}}
    errata:
      - The table of the get has room for several items, but a report holds one text. One item is asked for at a time.
