# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The display's health, and the factory reset.
commands:
  temperature:
    replace: true
    fields:
      sensor-1: {range: 0..100, unit: °C, default: 30}
    examples:
      - {get: {}, frame: 05 01 00 2F 2B}
      - {report: {sensor-1: 28}, frame: 06 01 00 2F 1C 34}

  fan-speed: {since: 1.87}

  factory-reset:
    resets: [input-locks, input-lock-extents, cold-start, auto-signal-detection, video, color-temperature, color-temperature-kelvin,
             color-balance, picture-format, vga, pip, volume, speaker-limits, tone, smart-power, tiling, info-osd, noise-reduction,
             scan-mode, scan-conversion, switch-on-delay]
    errata:
      - The manual's list marks the light sensor, OSD rotation, MEMC and touch as unsupported. We take it that a reset leaves them alone.
