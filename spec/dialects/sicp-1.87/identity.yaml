# yaml-language-server: $schema=../../schema/topic.schema.json
doc: What the display is, and how it is addressed.
commands:
  model-info: removed

  platform-info:
    replace: true
    doc: The SICP version, or the name and version of the platform's software.
    get:
      code: 0xA2
      fields:
        item: {enum: {protocol-version: 0x00, platform: 0x01}}
    fields:
      text: {text: 1..36, default: {protocol-version: V1.87, platform: V1.02}}
    examples:
      - {get: {item: protocol-version}, frame: 06 01 00 A2 00 A5}
