# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Brightness, color and shape of the picture.
enums:
  screen-format:
    normal: {code: 0x00, doc: "4:3."}
    custom: 0x01
    real: {code: 0x02, doc: Unscaled.}
    full: 0x03
    21:9: 0x04
    dynamic: 0x05

commands:
  video:
    doc: The main picture settings, which are read and written together. A set is reported to overwrite the current picture mode.
    get: 0x33
    set: 0x32
    fields:
      brightness: {range: 0..100, unit: "%", default: 70}
      color: {range: 0..100, unit: "%", default: 0}
      contrast: {range: 0..100, unit: "%", default: 50}
      sharpness: {range: 0..100, unit: "%", default: 50}
      tint: {range: 0..100, unit: "%", default: 0}
    examples:
      - report: {brightness: 100, color: 0, contrast: 50, sharpness: 50, tint: 0}
        frame: 21 01 00 00 08 01 33 64 00 32 32 00 7E
        doc: Seen on hardware by gl0wa.
      - set: {brightness: 70, color: 0, contrast: 50, sharpness: 50, tint: 0}
        frame: A6 01 00 00 00 08 01 32 46 00 32 32 00 DA
        doc: Worked out from gl0wa's driver.
    errata:
      - The one capture has 00 for color and tint, and its driver sends 00 for both. They may have no effect.
      - One driver takes the sharpness from the fifth byte. The capture has it in the fourth, and is followed.

  picture-format:
    doc: How the picture is fitted to the screen.
    get: 0x3B
    set: 0x3A
    fields:
      format: {enum: screen-format, default: full}
    examples:
      - {report: {format: normal}, frame: 21 01 00 00 04 01 3B 00 1E, doc: Seen on hardware by gl0wa.}
      - {set: {format: full}, frame: A6 01 00 00 00 04 01 3A 03 9B, doc: Worked out from two drivers.}
    errata:
      - The names are those of two drivers. A third has full, normal, dynamic, custom and real for 00 to 04.
