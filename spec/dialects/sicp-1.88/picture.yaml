# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Brightness, color, shape and processing of the picture.
enums:
  screen-format:
    normal: 0x00
    custom: 0x01
    real: 0x02
    full: 0x03
    21:9: 0x04
    dynamic: 0x05
    16:9: 0x06
  scan-type: {overscan: 0x00, underscan: 0x01, off: 0x02}

commands:
  video:
    doc: The main picture settings, which are read and written together.
    get: 0x33
    set: 0x32
    fields:
      brightness: {range: 0..100, unit: "%", default: 70}
      color: {range: 0..100, unit: "%", default: 55}
      contrast: {range: 0..100, unit: "%", default: 50}
      sharpness: {range: 0..100, platforms: {phoenix-2.0: {range: 0..10}}, default: 50}
      tint: {range: 0..100, platforms: {phoenix-2.0: {range: -50..50}}, default: 50}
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
      - {get: {}, frame: 05 01 00 33 37}
      - report: {brightness: 55, color: 55, contrast: 55, sharpness: 55, tint: 55, black-level: 55, gamma: 2.2}
        frame: 0C 01 00 33 37 37 37 37 37 37 03 3D
      - set: {brightness: 55, color: 55, contrast: 55, sharpness: 55, tint: 55, black-level: 55, gamma: 2.2}
        frame: 0C 01 00 32 37 37 37 37 37 37 03 3C
      - set: {brightness: 55, color: 55, contrast: 55, sharpness: 10, tint: -50, black-level: 55, gamma: 2.2}
        platforms: [phoenix-2.0]
        frame: 0C 01 00 32 37 37 37 0A CE 37 03 F8
        doc: Worked out from the manual's table of negative tints.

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
      - {get: {}, frame: 05 01 00 35 31}
      - {report: {preset: native}, frame: 06 01 00 35 01 33}
      - {set: {preset: native}, frame: 06 01 00 34 01 32}
    errata:
      - The manual calls the native preset Nature.

  color-temperature-kelvin:
    doc: The white point, in steps of 100 K.
    get: 0x12
    set: 0x11
    fields:
      kelvin: {range: 2000..10000, scale: 100, unit: K, platforms: {phoenix-2.0: {range: 2600..10000}}, default: 6500}
    examples:
      - {get: {}, frame: 05 01 00 12 16}
      - {report: {kelvin: 10000}, frame: 06 01 00 12 64 71}
      - {set: {kelvin: 10000}, frame: 06 01 00 11 64 72}
    errata:
      - The tables for Phoenix 2.0 repeat the range 20 to 100 but list values from 26. Its range starts at 2600 K.

  color-balance:
    doc: The gain and offset of red, green and blue.
    get: 0x37
    set: 0x36
    fields:
      red-gain: {range: 0..255, default: 255}
      green-gain: {range: 0..255, default: 255}
      blue-gain: {range: 0..255, default: 255}
      red-offset: {range: 0..255, default: 128}
      green-offset: {range: 0..255, default: 128}
      blue-offset: {range: 0..255, default: 128}
    examples:
      - {get: {}, frame: 05 01 00 37 33}
      - report: {red-gain: 255, green-gain: 255, blue-gain: 255, red-offset: 255, green-offset: 255, blue-offset: 255}
        frame: 0B 01 00 37 FF FF FF FF FF FF 3D
      - set: {red-gain: 255, green-gain: 255, blue-gain: 255, red-offset: 255, green-offset: 255, blue-offset: 255}
        frame: 0B 01 00 36 FF FF FF FF FF FF 3C

  picture-format:
    doc: How the picture is fitted to the screen. A display refuses a format that does not suit its shape, and ignores one it cannot show.
    get: 0x3B
    set: 0x3A
    fields:
      format: {enum: screen-format, bits: 3..0, default: full}
    examples:
      - {get: {}, frame: 05 01 00 3B 3F}
      - {report: {format: full}, frame: 06 01 00 3B 03 3F}
      - {set: {format: full}, frame: 06 01 00 3A 03 3E}

  vga:
    doc: The timing and position of the picture from the VGA input.
    get: 0x39
    set: 0x38
    fields:
      clock: {range: 0..100, unit: "%", default: 50}
      phase: {range: 0..100, unit: "%", default: 50}
      horizontal-position: {range: 0..100, unit: "%", default: 50}
      vertical-position: {range: 0..100, unit: "%", default: 50}
    examples:
      - {get: {}, frame: 05 01 00 39 3D}
      - {report: {clock: 55, phase: 55, horizontal-position: 55, vertical-position: 55}, frame: 09 01 00 39 37 37 37 37 31}
      - {set: {clock: 55, phase: 55, horizontal-position: 55, vertical-position: 55}, frame: 09 01 00 38 37 37 37 37 30}
    errata:
      - A note allows only multiples of ten, but the tables and the examples do not keep to it. Any value from 0 to 100 is sent.
      - The table of the set marks clock and phase as invalid without saying why. A display may ignore them.

  auto-adjust:
    doc: Lets the display align the picture from the VGA input.
    do: 0x70
    fields:
      item: {fixed: 0x40}
      reserved: {reserved: 0x00}
    examples:
      - {set: {}, frame: 07 01 00 70 40 00 36}

  light-sensor:
    doc: Whether the ambient light sensor is used.
    get: 0x25
    set: 0x24
    fields:
      state: {enum: on-off}
    examples:
      - {get: {}, frame: 05 01 00 25 21}
      - {report: {state: off}, frame: 06 01 00 25 00 22}
      - {report: {state: on}, frame: 06 01 00 25 01 23}
      - {set: {state: off}, frame: 06 01 00 24 00 23}

  memc:
    doc: The strength of motion smoothing (motion estimation and compensation).
    get: 0x29
    set: 0x28
    except: [himalaya-1.0]
    fields:
      level: {enum: {off: 0x00, low: 0x01, medium: 0x02, high: 0x03}}
    examples:
      - {get: {}, frame: 05 01 00 29 2D}
      - {report: {level: off}, frame: 06 01 00 29 00 2E}
      - {set: {level: off}, frame: 06 01 00 28 00 2F}

  noise-reduction:
    doc: The strength of the picture's noise filter.
    get: 0x2B
    set: 0x2A
    fields:
      level: {enum: {off: 0x00, low: 0x01, medium: 0x02, high: 0x03}}
    examples:
      - {get: {}, frame: 05 01 00 2B 2F}
      - {report: {level: off}, frame: 06 01 00 2B 00 2C}
      - {set: {level: off}, frame: 06 01 00 2A 00 2D}

  scan-mode:
    doc: Whether the picture is drawn larger or smaller than the screen.
    get: 0x51
    set: 0x50
    fields:
      mode: {enum: scan-type, default: off}
    examples:
      - {get: {}, frame: 05 01 00 51 55}
      - {report: {mode: overscan}, frame: 06 01 00 51 00 56}
      - {set: {mode: overscan}, frame: 06 01 00 50 00 57}

  scan-conversion:
    doc: Progressive or interlaced scanning.
    get: 0x53
    set: 0x52
    except: [himalaya-1.0]
    fields:
      mode: {enum: {progressive: 0x00, interlaced: 0x01}}
    examples:
      - {get: {}, frame: 05 01 00 53 57}
      - {report: {mode: progressive}, frame: 06 01 00 53 00 54}
      - {set: {mode: progressive}, frame: 06 01 00 52 00 55}
