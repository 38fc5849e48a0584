# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The display's health.
commands:
  operating-hours:
    doc: How long the display has been in use.
    get: {code: 0x0F, fields: {item: {fixed: 0x02}}}
    fields:
      hours: {range: 0..65535, bytes: 2, unit: h, default: 1200}
    examples:
      - {get: {}, frame: A6 01 00 00 00 04 01 0F 02 AF, doc: Worked out from gl0wa's driver.}
      - {report: {hours: 25723}, frame: 21 01 00 00 05 01 0F 64 7B 34, doc: Seen on hardware by gl0wa.}
