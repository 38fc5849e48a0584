# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Brightness, color and shape of the picture.
enums:
  screen-format:
    normal: {code: 0x00, doc: "4:3."}
    custom: 0x01
    real: {code: 0x02, doc: Unscaled.}
    full: 0x03
    21:9: 0x04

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
      black-level: {range: 0..100, unit: "%", default: 50}
      gamma:
        enum:
          native: 0x01
          s-gamma: 0x02
          2.2: 0x03
          2.4: 0x04
          dicom: {code: 0x05, doc: "The curve for medical images, also called D-image."}
        default: 2.2
    examples:
      - {get: {}, frame: A6 01 00 00 00 03 01 33 96}
      - report: {brightness: 55, color: 55, contrast: 55, sharpness: 55, tint: 55, black-level: 55, gamma: 2.2}
        frame: 21 01 00 00 0A 01 33 37 37 37 37 37 37 03 1B
      - set: {brightness: 55, color: 55, contrast: 55, sharpness: 55, tint: 55, black-level: 55, gamma: 2.2}
        frame: A6 01 00 00 00 0A 01 32 37 37 37 37 37 37 03 9D

  color-temperature:
    doc: The white point, as a preset.
    get: 0x35
    set: 0x34
    fields:
      preset:
        enum:
          user-1: 0x00
          native: 0x01
          11000k: {code: 0x02, doc: Listed by the manual as not applicable.}
          10000k: 0x03
          9300k: 0x04
          7500k: 0x05
          6500k: 0x06
          5770k: {code: 0x07, doc: Listed by the manual as not applicable.}
          5500k: {code: 0x08, doc: Listed by the manual as not applicable.}
          5000k: 0x09
          4000k: 0x0A
          3400k: {code: 0x0B, doc: Listed by the manual as not applicable.}
          3350k: {code: 0x0C, doc: Listed by the manual as not applicable.}
          3000k: 0x0D
          2800k: {code: 0x0E, doc: Listed by the manual as not applicable.}
          2600k: {code: 0x0F, doc: Listed by the manual as not applicable.}
          1850k: {code: 0x10, doc: Listed by the manual as not applicable.}
          user-2: 0x12
        default: native
    examples:
      - {get: {}, frame: A6 01 00 00 00 03 01 35 90}
      - {report: {preset: native}, frame: 21 01 00 00 04 01 35 01 11}
      - {set: {preset: native}, frame: A6 01 00 00 00 04 01 34 01 97}
    errata:
      - The table for code 34 is titled Report. It is the set, as its example and the summary show.

  color-balance:
    doc: The gain of red, green and blue.
    get: 0x37
    set: 0x36
    fields:
      red-gain: {range: 0..255, default: 255}
      green-gain: {range: 0..255, default: 255}
      blue-gain: {range: 0..255, default: 255}
      offsets: {reserved: 0x00, bytes: 3}
    examples:
      - {report: {red-gain: 255, green-gain: 255, blue-gain: 255}, frame: 21 01 00 00 09 01 37 FF FF FF 00 00 00 E0}
      - set: {red-gain: 255, green-gain: 255, blue-gain: 255}
        frame: A6 01 00 00 00 09 01 36 FF FF FF FF FF FF 99
        decode-only: The manual's example has FF in the three reserved bytes, where 00 is sent.
    errata:
      - The section for the get shows only its report. The get is code 37 alone.
      - The table for code 36 is titled Report. It is the set, as its example and the summary show.
      - The three offsets are marked reserved, and hold 00 in the example of the report but FF in that of the set. We send 00.

  picture-format:
    doc: How the picture is fitted to the screen.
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

  pixel-shift:
    doc: How often the picture is moved a little, so that it does not burn in.
    get: 0xB1
    set: 0xB2
    fields:
      interval: {range: 10..900, scale: 10, unit: s, named: {off: 0x00, auto: 0x5B}, default: off}
    examples:
      - {get: {}, frame: A6 01 00 00 00 03 01 B1 14}
      - {report: {interval: off}, frame: 21 01 00 00 04 01 B1 00 94}
      - {report: {interval: 30}, frame: 21 01 00 00 04 01 B1 03 97}
      - {set: {interval: 50}, frame: A6 01 00 00 00 04 01 B2 05 15}
    errata:
      - The table of the set is headed with minutes, but its values are seconds, like those of the report.
