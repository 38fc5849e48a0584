# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Brightness, color, shape and processing of the picture.
enums:
  screen-format: {normal: 0x00, custom: 0x01, real: 0x02, full: 0x03, 21:9: 0x04, dynamic: 0x05}

commands:
  video:
    doc: The main picture settings, which are read and written together.
    get: 0x33
    set: 0x32
    fields:
      brightness: {range: 0..100, unit: "%", default: 70}
      color: {range: 0..100, unit: "%", default: 55}
      contrast: {range: 0..100, unit: "%", default: 50}
      sharpness: {range: 0..100, unit: "%", default: 50}
      tint: {range: 0..100, unit: "%", default: 50}
    examples:
      - {get: {}, frame: 04 01 33 36}
      - {report: {brightness: 55, color: 55, contrast: 55, sharpness: 55, tint: 55}, frame: 09 01 33 37 37 37 37 37 0C}
      - {set: {brightness: 55, color: 55, contrast: 55, sharpness: 55, tint: 55}, frame: 09 01 32 37 37 37 37 37 0D}

  picture-format:
    doc: How the picture is fitted to the screen. A display refuses a format that does not suit its shape, and ignores one it cannot show.
    get: 0x3B
    set: 0x3A
    fields:
      format: {enum: screen-format, bits: 3..0, default: full}
    examples:
      - {get: {}, frame: 04 01 3B 3E}
      - {report: {format: full}, frame: 05 01 3B 03 3C}
      - {set: {format: full}, frame: 05 01 3A 03 3D}

  auto-adjust:
    doc: Lets the display align the picture from the VGA input.
    do: 0x70
    fields:
      item: {fixed: 0x40}
      reserved: {reserved: 0x00}
    examples:
      - {set: {}, frame: 06 01 70 40 00 37}

  light-sensor:
    doc: Whether the ambient light sensor is used.
    get: 0x25
    set: 0x24
    fields:
      state: {enum: on-off}
    examples:
      - {get: {}, frame: 04 01 25 20}
      - {report: {state: off}, frame: 05 01 25 00 21}
      - {report: {state: on}, frame: 05 01 25 01 20}
      - {set: {state: off}, frame: 05 01 24 00 20}

  memc:
    doc: The strength of motion smoothing (motion estimation and compensation).
    get: 0x29
    set: 0x28
    only: [with-memc]
    fields:
      level: {enum: {off: 0x00, low: 0x01, medium: 0x02, high: 0x03}}
    examples:
      - {get: {}, frame: 04 01 29 2C}
      - {report: {level: off}, frame: 05 01 29 00 2D}
      - {set: {level: off}, frame: 05 01 28 00 2C}
