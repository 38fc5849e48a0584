# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The display's health.
commands:
  operating-hours:
    doc: How long the display has been in use.
    get: {code: 0x0F, fields: {item: {fixed: 0x02}}}
    fields:
      hours: {range: 0..65535, bytes: 2, unit: h, default: 1200}
    examples:
      - {get: {}, frame: 05 01 0F 02 09}
      - {report: {hours: 19712}, frame: 06 01 0F 4D 00 45}

  temperature:
    doc: The temperature inside the display, to within 3 °C.
    get: 0x2F
    fields:
      sensor-1: {range: 0..100, unit: °C, default: 30}
    examples:
      - {get: {}, frame: 04 01 2F 2A}
      - {report: {sensor-1: 28}, frame: 05 01 2F 1C 37}
