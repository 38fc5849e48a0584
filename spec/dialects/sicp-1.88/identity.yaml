# yaml-language-server: $schema=../../schema/topic.schema.json
doc: What the display is, and how it is addressed.
enums:
  group-mode:
    off: {code: 0xFF, doc: The display then speaks without the group byte., except: [himalaya-1.0]}

commands:
  platform-info:
    doc: The SICP version, or the name or version of the hardware platform.
    get:
      code: 0xA2
      fields:
        item: {enum: {protocol-version: 0x00, platform: 0x01, platform-version: 0x02}}
    fields:
      text: {text: 1..36, default: {protocol-version: V1.88, platform: Eagle, platform-version: "1.3"}}
    examples:
      - {get: {item: protocol-version}, frame: 06 01 00 A2 00 A5}

  model-info:
    doc: The model number, the firmware version or the firmware's build date.
    get:
      code: 0xA1
      fields:
        item: {enum: {model: 0x00, firmware: 0x01, build-date: 0x02}}
    fields:
      text: {text: 1..36, default: {model: BDL4230E, firmware: V1.02, build-date: 2015/08/19}}

  serial-number:
    doc: The production code of 14 characters.
    get: 0x15
    fields:
      text: {text: 14, default: HA1A0917123456}
    examples:
      - {get: {}, frame: 05 01 00 15 11}
      - {report: {text: HA1A0917123456}, frame: 13 01 00 15 48 41 31 41 30 39 31 37 31 32 33 34 35 36 76}

  group-id:
    doc: The group that the display belongs to.
    get: 0x5D
    set: 0x5C
    disruptive: true
    fields:
      group:
        range: 1..254
        named: group-mode
        changes: group
        default: 1
    examples:
      - {get: {}, frame: 05 01 00 5D 59}
      - {report: {group: 1}, frame: 06 01 01 5D 01 5A}
      - {set: {group: 1}, frame: 06 01 00 5C 01 5A}
    errata:
      - A note in section 2.3 lets Himalaya 1.0 have group 255, but this command's table ends at 254. The table is followed.
