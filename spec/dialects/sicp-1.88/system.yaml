# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The display's health, and the factory reset.
commands:
  operating-hours:
    doc: How long the display has been in use.
    get: {code: 0x0F, fields: {item: {fixed: 0x02}}}
    fields:
      hours: {range: 0..65535, bytes: 2, unit: h, default: 1200}
    examples:
      - {get: {}, frame: 06 01 00 0F 02 0A}
      - {report: {hours: 19712}, frame: 07 01 00 0F 4D 00 44}

  temperature:
    doc: The temperature inside the display, to within 3 °C.
    get: 0x2F
    fields:
      sensor-1: {range: 0..100, unit: °C, default: 30}
      sensor-2: {range: 0..100, unit: °C, optional: true, default: 32}
    examples:
      - {get: {}, frame: 05 01 00 2F 2B}
      - {report: {sensor-1: 28, sensor-2: 31}, frame: 07 01 00 2F 1C 1F 2A}
    errata:
      - The text has one byte for the warmer sensor, and the table one for each. Both are read.
      - The example of the report has the size 06 for 07. Its size and checksum are mended here.

  fan-speed:
    doc: The speed of the cooling fan.
    get: 0x62
    set: 0x61
    fields:
      mode: {enum: {off: 0x00, auto: 0x01, low: 0x02, medium: 0x03, high: 0x04}, default: auto}
    examples:
      - {get: {}, frame: 05 01 00 62 66}
      - {report: {mode: off}, frame: 06 01 00 62 00 65}
      - {set: {mode: off}, frame: 06 01 00 61 00 66}

  factory-reset:
    doc: Puts the picture, sound, lock, tiling and menu settings back as they left the factory.
    do: 0x56
    disruptive: true
    resets: [remote-lock, keypad-lock, cold-start, auto-signal-detection, video, color-temperature, color-temperature-kelvin,
             color-balance, picture-format, vga, pip, volume, speaker-limits, audio-out-limits, tone, smart-power, tiling, info-osd,
             noise-reduction, scan-mode, scan-conversion, switch-on-delay]
    examples:
      - {set: {}, frame: 05 01 00 56 52}
    errata:
      - >-
        The manual's list has a cut-off mark at the light sensor, OSD rotation, MEMC and touch, where that of 1.87 calls them unsupported.
        We take it that a reset leaves them alone.
