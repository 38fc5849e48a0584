# yaml-language-server: $schema=../../schema/topic.schema.json
doc: What the display is. It has no command that reports its model.
commands:
  platform-info:
    doc: The SICP version, or the name and version of the platform's software.
    get:
      code: 0xA2
      fields:
        item: {enum: {protocol-version: 0x00, platform: 0x01}}
    fields:
      text: {text: 1..36, default: {protocol-version: V1.6, platform: V1.02}}
    examples:
      - {get: {item: protocol-version}, frame: 05 01 A2 00 A6}

  serial-number:
    doc: The production code of 14 characters.
    get: 0x15
    fields:
      text: {text: 14, default: HA1A0917123456}
    examples:
      - {get: {}, frame: 04 01 15 10}
      - {report: {text: HA1A0917123456}, frame: 12 01 15 48 41 31 41 30 39 31 37 31 32 33 34 35 36 77}
