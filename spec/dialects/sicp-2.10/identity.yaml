# yaml-language-server: $schema=../../schema/topic.schema.json
doc: What the display is, and how it is addressed.
enums:
  platform-info-item:
    custom-intent-version: {code: 0x03, since: 2.10, doc: It rests on one driver. A display may refuse it.}
  model-info-item:
    android-firmware: {code: 0x03, since: 2.02}
    hdmi-switch-firmware: {code: 0x04, since: 2.08}
    lan-firmware: {code: 0x05, since: 2.08}
    hdmi-switch-2-firmware: {code: 0x06, since: 2.10}

commands:
  platform-info:
    doc: The SICP version, or the name or version of the hardware platform. Before 2.09 a version may start with V.
    fields:
      text:
        text: 1..36
        default: {protocol-version: "2.10", platform: BDL3650Q, platform-version: "1.0", custom-intent-version: "1.0"}
    errata:
      - Label 03 is from rgon/philips_sicp_py_ha, which does not date it. It came after the manual of 2.10, and is allowed from 2.10 on.
      - The revision history dates the platform's version to 1.97, but the manual of 1.88 has it already. It is allowed in every version.

  model-info:
    doc: The model number, a firmware version or the build date. From 2.09 on the model has its suffix, such as /00, and versions have no V.
    fields:
      text:
        text: 1..36
        default:
          model: 55BDL3650Q/00
          firmware: "1.104"
          build-date: 2024/03/01
          android-firmware: FB03.02
          hdmi-switch-firmware: "1.02"
          lan-firmware: "1.01"
          hdmi-switch-2-firmware: "1.02"
    examples:
      - {get: {item: model}, frame: 06 01 00 A1 00 A6}
      - {get: {item: firmware}, frame: 06 01 00 A1 01 A7}
      - {get: {item: build-date}, frame: 06 01 00 A1 02 A4}
      - {get: {item: android-firmware}, frame: 06 01 00 A1 03 A5}
      - {get: {item: hdmi-switch-firmware}, frame: 06 01 00 A1 04 A2}
      - {get: {item: lan-firmware}, frame: 06 01 00 A1 05 A3}
      - {get: {item: hdmi-switch-2-firmware}, frame: 06 01 00 A1 06 A0}

  serial-number:
    examples:
      - {get: {}, frame: 05 01 00 15 11}
      - {report: {text: HA1A0917123456}, frame: 13 01 01 15 48 41 31 41 30 39 31 37 31 32 33 34 35 36 77}

  monitor-id:
    doc: Gives the display another id.
    set: 0x69
    since: 2.03
    disruptive: true
    fields:
      id: {range: 1..255, changes: id}
    examples:
      - {set: {id: 6}, frame: 06 03 00 69 06 6A}
    errata:
      - The manual of 2.03 gives the ids as 01 to FF and as 1 to 254. All 255 are allowed.

  group-id:
    doc: The group that the display belongs to. Only some older models can switch it off.
