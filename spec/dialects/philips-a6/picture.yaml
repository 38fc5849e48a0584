# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Brightness, color and shape of the picture.
enums:
  screen-format:
    normal: {code: 0x00, doc: "4:3."}
    real: {code: 0x02, doc: Unscaled.}
    full: {code: 0x03, doc: Wide screen.}
    16:9: {code: 0x04, doc: "Movie expand 16:9."}
    auto: 0x05

commands:
  video:
    doc: The main picture settings, which are read and written together.
    get: 0x33
    set: 0x32
    fields:
      brightness: {range: 0..100, unit: "%", default: 70}
      color: {range: 0..100, unit: "%", default: 55}
      contrast: {range: 0..100, unit: "%", default: 50}
      sharpness: {range: 0..20, default: 10}
      tint: {range: -50..50, offset: 50, default: 0}
    examples:
      - {get: {}, frame: A6 01 00 00 00 03 01 33 96}
      - {report: {brightness: 100, color: 100, contrast: 100, sharpness: 20, tint: 50}, frame: 21 01 00 00 08 01 33 64 64 64 14 64 0E}
      - set: {brightness: 55, color: 55, contrast: 55, sharpness: 55, tint: 5}
        frame: A6 01 00 00 00 08 01 32 37 37 37 37 37 AB
        decode-only: The manual's example sends a sharpness of 55, where its table ends at 20.
    errata:
      - The example of the set has a sharpness of 55. The tables and the example of the report end at 20, and are followed.

  picture-format:
    doc: How the picture is fitted to the screen. A display refuses a format that does not suit its shape, and ignores one it cannot show.
    get: 0x3B
    set: 0x3A
    fields:
      format: {enum: screen-format, bits: 3..0, default: full}
    examples:
      - {get: {}, frame: A6 01 00 00 00 03 01 3B 9E}
      - {report: {format: full}, frame: 21 01 00 00 04 01 3B 03 1D}
      - {set: {format: full}, frame: A6 01 00 00 00 04 01 3A 03 9B}

  auto-adjust:
    doc: Lets the display align the picture from the VGA input.
    do: 0x70
    fields:
      item: {fixed: 0x40}
      reserved: {reserved: 0x00}
    examples:
      - {set: {}, frame: A6 01 00 00 00 05 01 70 40 00 93}
