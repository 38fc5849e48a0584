# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Brightness and color of the picture.
enums:
  picture-preset:
    high-bright: 0x00
    srgb: 0x01
    vivid: 0x02
    natural: 0x03
    standard: 0x04
    video: 0x05
    static-signage: 0x06
    text: 0x07
    energy-saving: 0x08
    soft: {code: 0x09, since: 2.03}
    user: {code: 0x0A, since: 2.03}
  noise-reduction-level:
    default: {code: 0x04, since: 2.03, only: [challenger-2.1]}

commands:
  video:
    doc: The main picture settings, which are read and written together. Many models refuse them while an Android source is on screen.
    except: &small-touch-displays [10bdl3051t, 10bdl4551t, discovery-1.1, dragon-2.0]
    fields:
      brightness: {range: 0..100, unit: "%", keep: &unchanged {code: 0xFF, since: 2.09, except: [phoenix-2.0]}, default: 70}
      color: {range: 0..100, unit: "%", keep: *unchanged, default: 55}
      contrast: {range: 0..100, unit: "%", keep: *unchanged, default: 50}
      sharpness: {range: 0..100, platforms: {phoenix-2.0: {range: 0..10}}, keep: *unchanged, default: 50}
      tint: {range: 0..100, platforms: {phoenix-2.0: {range: -50..50}}, keep: *unchanged, default: 50}
      black-level: {range: 0..100, unit: "%", keep: *unchanged, default: 50}
      gamma:
        enum:
          native: 0x01
          s-gamma: 0x02
          2.2: 0x03
          2.4: 0x04
          dicom: {code: 0x05, doc: "The curve for medical images, also called D-image."}
        keep: *unchanged
        default: 2.2
    examples:
      - {get: {}, frame: 05 01 00 33 37}
      - report: {brightness: 55, color: 55, contrast: 55, sharpness: 55, tint: 55, black-level: 55, gamma: 2.2}
        frame: 0C 01 01 33 37 37 37 37 37 37 03 3C
      - set: {brightness: 55, color: 55, contrast: 55, sharpness: 55, tint: 55, black-level: 55, gamma: 2.2}
        frame: 0C 01 00 32 37 37 37 37 37 37 03 3C
      - set: {brightness: 55, color: keep, contrast: keep, sharpness: keep, tint: keep, black-level: keep, gamma: keep}
        frame: 0C 01 00 32 37 FF FF FF FF FF FF 08
        doc: Worked out from the table.
      - set: {brightness: 55, color: 55, contrast: 55, sharpness: 10, tint: -1, black-level: 55, gamma: 2.2}
        platforms: [phoenix-2.0]
        frame: 0C 01 00 32 37 37 37 0A FF 37 03 C9
        doc: Worked out from the table of negative tints. Here FF is a value.
    errata:
      - The example of the set has the get's code, 33. Its checksum is right for 32.

  color-temperature:
    except: *small-touch-displays
    examples:
      - {get: {}, frame: 05 01 00 35 31}
      - {report: {preset: native}, frame: 06 01 01 35 01 32}
      - {set: {preset: native}, frame: 06 01 00 34 01 32}

  color-temperature-kelvin:
    doc: The white point, in steps of 100 K. It is available only while the color temperature is user-2.
    except: *small-touch-displays
    needs: {color-temperature.preset: [user-2]}
    examples:
      - {get: {}, frame: 05 01 00 12 16}
      - {report: {kelvin: 10000}, frame: 06 01 01 12 64 70}
      - {set: {kelvin: 10000}, frame: 06 01 00 11 64 72}
    errata:
      - The tables for Phoenix 2.0 repeat the range 20 to 100 but list values from 26. Its range starts at 2600 K.

  color-balance:
    doc: The gain and offset of red, green and blue. They are available only while the color temperature is user-1.
    except: *small-touch-displays
    needs: {color-temperature.preset: [user-1]}
    examples:
      - {get: {}, frame: 05 01 00 37 33}
      - report: {red-gain: 128, green-gain: 128, blue-gain: 128, red-offset: 128, green-offset: 128, blue-offset: 128}
        frame: 0B 01 01 37 80 80 80 80 80 80 3C
      - set: {red-gain: 128, green-gain: 128, blue-gain: 128, red-offset: 128, green-offset: 128, blue-offset: 128}
        frame: 0B 01 00 36 80 80 80 80 80 80 3C

  picture-style:
    doc: A preset for the whole picture. Not every model has every style.
    get: 0x65
    set: 0x66
    since: 2.00
    fields:
      style: {enum: picture-preset, default: standard}
    examples:
      - {get: {}, frame: 05 01 00 65 61}
      - {report: {style: high-bright}, frame: 06 01 01 65 00 63}
      - {report: {style: natural}, frame: 06 01 01 65 03 60}
      - {set: {style: high-bright}, frame: 06 01 00 66 00 61}
    errata:
      - The section dates the command to 2.03. The history has it in 2.00, with two more styles in 2.03, and is followed.
      - The example of the natural style has the checksum 62 for 60.

  factory-color-calibration:
    doc: Whether the color calibration from the factory is used, and whether it can be adjusted.
    get: 0x31
    set: 0x30
    since: 2.09
    fields:
      mode: {enum: {off: 0x00, locked: 0x01, adjustable: 0x02}}
    examples:
      - {get: {}, frame: 05 01 00 31 35}
      - {report: {mode: off}, frame: 06 01 01 31 00 37}
      - {report: {mode: locked}, frame: 06 01 01 31 01 36}
      - {report: {mode: adjustable}, frame: 06 01 01 31 02 35}
      - {set: {mode: off}, frame: 06 01 00 30 00 37}
      - {set: {mode: locked}, frame: 06 01 00 30 01 36}
      - {set: {mode: adjustable}, frame: 06 01 00 30 02 35}

  hdmi-range:
    doc: The range of levels expected on the HDMI inputs, on models that have this in their menu.
    get: 0x6A
    set: 0x6B
    since: 2.06
    fields:
      mode: {enum: {auto: 0x01, limited: 0x02, full: 0x03}}
    examples:
      - {get: {}, frame: 05 01 00 6A 6E}
      - {report: {mode: limited}, frame: 06 01 01 6A 02 6E}
      - {set: {mode: full}, frame: 06 01 00 6B 03 6F}
    errata:
      - The manual pairs limited with PC and full with video, the reverse of common use. The values are named limited and full alone.

  light-sensor:
    doc: Whether the ambient light sensor is used. It needs a built-in sensor or the CRD41.
    fields:
      state:
        enum:
          off: 0x00
          on: 0x01
          unavailable: {code: 0xFF, in: report, doc: The display has no sensor.}
    examples:
      - {get: {}, frame: 05 01 00 25 21}
      - {report: {state: off}, frame: 06 01 01 25 00 23}
      - {report: {state: on}, frame: 06 01 01 25 01 22}
      - {set: {state: off}, frame: 06 01 00 24 00 23}

  memc:
    except: removed
    examples:
      - {get: {}, frame: 05 01 00 29 2D}
      - {report: {level: off}, frame: 06 01 01 29 00 2F}
      - {set: {level: off}, frame: 06 01 00 28 00 2F}
    errata:
      - >-
        The manual of 1.88 denies it to Himalaya 1.0, and that of 2.03 to Himalaya 1.2 and Dragon 1.x too. This one leaves that to each
        model's user manual, so it is allowed on all.

  noise-reduction:
    examples:
      - {get: {}, frame: 05 01 00 2B 2F}
      - {report: {level: off}, frame: 06 01 01 2B 00 2D}
      - {set: {level: off}, frame: 06 01 00 2A 00 2D}
