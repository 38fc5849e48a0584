# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Choosing the source.
commands:
  input:
    replace: true
    fields:
      source: {enum: input-source, default: hdmi-1}
      reserved: {reserved: 0x00, bytes: 3, in: set}
      reserved-1: {reserved: 0x00, in: report}
      reserved-2: {reserved: 0x01, in: report}
      reserved-3: {reserved: 0x00, in: report}
    examples:
      - {get: {}, frame: A6 01 00 00 00 03 01 AD 08}
      - {report: {source: dvi-d}, frame: 21 01 00 00 07 01 AD 0E 00 01 00 84}
      - {set: {source: dvi-d}, frame: A6 01 00 00 00 07 01 AC 0E 00 00 00 03}
      - {set: {source: hdmi-1}, frame: A6 01 00 00 00 07 01 AC 0D 00 00 00 00}
