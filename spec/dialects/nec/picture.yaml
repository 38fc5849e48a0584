# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The levels and colors of the picture.
commands:
  picture-style:
    doc: A preset for the whole picture.
    get: '021A'
    set: '021A'
    fields:
      style:
        enum:
          high-bright: 0x03
          standard: {code: 0x04, only: [e705, x-uhd]}
          srgb: {code: 0x01, only: [e705, x-uhd]}
          cinema: {code: 0x05, only: [e705, x-uhd]}
          custom-1: 0x08
          custom-2: {code: 0x09, only: [e705, x-uhd]}
          spectraview-1: {code: 0x0D, only: [x-uhd]}
          spectraview-2: {code: 0x0E, only: [x-uhd]}
          spectraview-3: {code: 0x0F, only: [x-uhd]}
          spectraview-4: {code: 0x10, only: [x-uhd]}
          spectraview-5: {code: 0x11, only: [x-uhd]}
          retail: {code: 0x1C, only: [m-me, m751]}
          conferencing: {code: 0x1D, only: [m-me, m751]}
          transportation: {code: 0x1E, only: [m-me, m751]}
          native: {code: 0x1F, only: [m-me, m751]}
        bytes: 2
    examples:
      - {set: {style: custom-1}, frame: 01 30 41 30 45 30 41 02 30 32 31 41 30 30 30 38 03 0E 0D}

  backlight:
    doc: The strength of the backlight.
    get: '0010'
    set: '0010'
    fields:
      level: {range: 0..100, default: 70, bytes: 2, up-to: maximum}
      maximum: {range: 0..65535, bytes: 2, in: report, default: 100}
    examples:
      - {get: {}, frame: 01 30 41 30 43 30 36 02 30 30 31 30 03 04 0D}
      - {report: {level: 50, maximum: 100}, frame: 01 30 30 41 44 31 32 02 30 30 30 30 31 30 30 30 30 30 36 34 30 30 33 32 03 05 0D}
      - {set: {level: 100}, frame: 01 30 41 30 45 30 41 02 30 30 31 30 30 30 36 34 03 77 0D}
      - {set: {level: 80}, frame: 01 30 41 30 45 30 41 02 30 30 31 30 30 30 35 30 03 70 0D}
      - {echo: {level: 80}, frame: 01 30 30 41 46 31 32 02 30 30 30 30 31 30 30 30 30 30 36 34 30 30 35 30 03 03 0D}
    errata:
      - The M and ME manual gives this, the contrast and the gains all of 0000 to FFFF. We take the other manuals' ranges.

  brightness:
    doc: The level of the picture. Newer menus call it the video black level.
    get: '0092'
    set: '0092'
    fields:
      level: {range: 0..100, default: 50, bytes: 2, up-to: maximum}
      maximum: {range: 0..65535, bytes: 2, in: report, default: 100}
    examples:
      - {set: {level: 100}, frame: 01 30 41 30 45 30 41 02 30 30 39 32 30 30 36 34 03 7D 0D}

  contrast:
    doc: The contrast.
    get: '0012'
    set: '0012'
    fields:
      level: {range: 0..100, default: 50, bytes: 2, up-to: maximum}
      maximum: {range: 0..65535, bytes: 2, in: report, default: 100}
    examples:
      - {set: {level: 100}, frame: 01 30 41 30 45 30 41 02 30 30 31 32 30 30 36 34 03 75 0D}

  sharpness:
    doc: The sharpness.
    get: '008C'
    set: '008C'
    fields:
      level: {range: 0..24, default: 5, bytes: 2, up-to: maximum, platforms: {m-me: {range: 0..10}, m751: {range: 0..10}}}
      maximum: {range: 0..65535, bytes: 2, in: report, default: 24}
    examples:
      - {set: {level: 24}, frame: 01 30 41 30 45 30 41 02 30 30 38 43 30 30 31 38 03 06 0D}

  color:
    doc: The saturation.
    get: '021F'
    set: '021F'
    only: [e705, m-me, m751]
    fields:
      level: {range: 0..100, default: 50, bytes: 2, up-to: maximum}
      maximum: {range: 0..65535, bytes: 2, in: report, default: 100}
    examples:
      - {set: {level: 100}, frame: 01 30 41 30 45 30 41 02 30 32 31 46 30 30 36 34 03 03 0D}

  tint:
    doc: The hue, from purple to green.
    get: '0090'
    set: '0090'
    only: [e705]
    fields:
      level: {range: 0..100, default: 50, bytes: 2, up-to: maximum}
      maximum: {range: 0..65535, bytes: 2, in: report, default: 100}
    examples:
      - {set: {level: 100}, frame: 01 30 41 30 45 30 41 02 30 30 39 30 30 30 36 34 03 7F 0D}

  color-temperature:
    doc: The white point, where it is not given in kelvins.
    get: '0014'
    set: '0014'
    fields:
      preset: {enum: {custom: 0x0B, 10000k: 0x09, native: {code: 0x02, only: [x-uhd, m751]}}, bytes: 2}
    examples:
      - {set: {preset: 10000k}, frame: 01 30 41 30 45 30 41 02 30 30 31 34 30 30 30 39 03 78 0D}

  color-temperature-kelvin:
    doc: The white point.
    get: '0054'
    set: '0054'
    fields:
      kelvin: {range: 2600..10000, scale: 100, offset: -26, unit: K, default: 6500, bytes: 2}
    examples:
      - {set: {kelvin: 10000}, frame: 01 30 41 30 45 30 41 02 30 30 35 34 30 30 34 41 03 00 0D}

  red-gain:
    doc: The gain of red in the white balance.
    get: '0016'
    set: '0016'
    fields:
      level: {range: 0..255, default: 100, bytes: 2, up-to: maximum, platforms: {m751: {range: 0..100}}}
      maximum: {range: 0..65535, bytes: 2, in: report, default: 255}
    examples:
      - {set: {level: 255}, frame: 01 30 41 30 45 30 41 02 30 30 31 36 30 30 46 46 03 73 0D}

  green-gain:
    doc: The gain of green in the white balance.
    get: '0018'
    set: '0018'
    fields:
      level: {range: 0..255, default: 100, bytes: 2, up-to: maximum, platforms: {m751: {range: 0..100}}}
      maximum: {range: 0..65535, bytes: 2, in: report, default: 255}
    examples:
      - {set: {level: 255}, frame: 01 30 41 30 45 30 41 02 30 30 31 38 30 30 46 46 03 7D 0D}
    errata:
      - The E705 and UHD manuals swap the codes of green and blue. We follow the newer two, and NEC's own Python SDK.

  blue-gain:
    doc: The gain of blue in the white balance.
    get: '001A'
    set: '001A'
    fields:
      level: {range: 0..255, default: 100, bytes: 2, up-to: maximum, platforms: {m751: {range: 0..100}}}
      maximum: {range: 0..65535, bytes: 2, in: report, default: 255}
    examples:
      - {set: {level: 255}, frame: 01 30 41 30 45 30 41 02 30 30 31 41 30 30 46 46 03 04 0D}

  red-hue:
    doc: Shifts red from magenta towards yellow.
    get: '009B'
    set: '009B'
    fields:
      level: {range: 0..200, default: 100, bytes: 2}
    examples:
      - {set: {level: 200}, frame: 01 30 41 30 45 30 41 02 30 30 39 42 30 30 43 38 03 74 0D}

  yellow-hue:
    doc: Shifts yellow from red towards green.
    get: '009C'
    set: '009C'
    fields:
      level: {range: 0..200, default: 100, bytes: 2}
    examples:
      - {set: {level: 200}, frame: 01 30 41 30 45 30 41 02 30 30 39 43 30 30 43 38 03 75 0D}

  green-hue:
    doc: Shifts green from yellow towards cyan.
    get: '009D'
    set: '009D'
    fields:
      level: {range: 0..200, default: 100, bytes: 2}
    examples:
      - {set: {level: 200}, frame: 01 30 41 30 45 30 41 02 30 30 39 44 30 30 43 38 03 72 0D}

  cyan-hue:
    doc: Shifts cyan from green towards blue.
    get: '009E'
    set: '009E'
    fields:
      level: {range: 0..200, default: 100, bytes: 2}
    examples:
      - {set: {level: 200}, frame: 01 30 41 30 45 30 41 02 30 30 39 45 30 30 43 38 03 73 0D}

  blue-hue:
    doc: Shifts blue from cyan towards magenta.
    get: '009F'
    set: '009F'
    fields:
      level: {range: 0..200, default: 100, bytes: 2}
    examples:
      - {set: {level: 200}, frame: 01 30 41 30 45 30 41 02 30 30 39 46 30 30 43 38 03 70 0D}

  magenta-hue:
    doc: Shifts magenta from blue towards red.
    get: '00A0'
    set: '00A0'
    fields:
      level: {range: 0..200, default: 100, bytes: 2}
    examples:
      - {set: {level: 200}, frame: 01 30 41 30 45 30 41 02 30 30 41 30 30 30 43 38 03 7E 0D}

  red-saturation:
    doc: The saturation of red.
    get: '0212'
    set: '0212'
    only: [m751]
    fields:
      level: {range: 0..200, default: 100, bytes: 2}
    examples:
      - {set: {level: 200}, frame: 01 30 41 30 45 30 41 02 30 32 31 32 30 30 43 38 03 0E 0D}

  yellow-saturation:
    doc: The saturation of yellow.
    get: '0213'
    set: '0213'
    only: [m751]
    fields:
      level: {range: 0..200, default: 100, bytes: 2}
    examples:
      - {set: {level: 200}, frame: 01 30 41 30 45 30 41 02 30 32 31 33 30 30 43 38 03 0F 0D}

  green-saturation:
    doc: The saturation of green.
    get: '0214'
    set: '0214'
    only: [m751]
    fields:
      level: {range: 0..200, default: 100, bytes: 2}
    examples:
      - {set: {level: 200}, frame: 01 30 41 30 45 30 41 02 30 32 31 34 30 30 43 38 03 08 0D}

  cyan-saturation:
    doc: The saturation of cyan.
    get: '0215'
    set: '0215'
    only: [m751]
    fields:
      level: {range: 0..200, default: 100, bytes: 2}
    examples:
      - {set: {level: 200}, frame: 01 30 41 30 45 30 41 02 30 32 31 35 30 30 43 38 03 09 0D}

  blue-saturation:
    doc: The saturation of blue.
    get: '0216'
    set: '0216'
    only: [m751]
    fields:
      level: {range: 0..200, default: 100, bytes: 2}
    examples:
      - {set: {level: 200}, frame: 01 30 41 30 45 30 41 02 30 32 31 36 30 30 43 38 03 0A 0D}

  magenta-saturation:
    doc: The saturation of magenta.
    get: '0217'
    set: '0217'
    only: [m751]
    fields:
      level: {range: 0..200, default: 100, bytes: 2}
    examples:
      - {set: {level: 200}, frame: 01 30 41 30 45 30 41 02 30 32 31 37 30 30 43 38 03 0B 0D}

  red-lightness:
    doc: How light red is. The menu calls it the offset.
    get: '02F1'
    set: '02F1'
    only: [m751]
    fields:
      level: {range: 0..200, default: 100, bytes: 2}
    examples:
      - {set: {level: 200}, frame: 01 30 41 30 45 30 41 02 30 32 46 31 30 30 43 38 03 7A 0D}

  yellow-lightness:
    doc: How light yellow is. The menu calls it the offset.
    get: '02F2'
    set: '02F2'
    only: [m751]
    fields:
      level: {range: 0..200, default: 100, bytes: 2}
    examples:
      - {set: {level: 200}, frame: 01 30 41 30 45 30 41 02 30 32 46 32 30 30 43 38 03 79 0D}

  green-lightness:
    doc: How light green is. The menu calls it the offset.
    get: '02F3'
    set: '02F3'
    only: [m751]
    fields:
      level: {range: 0..200, default: 100, bytes: 2}
    examples:
      - {set: {level: 200}, frame: 01 30 41 30 45 30 41 02 30 32 46 33 30 30 43 38 03 78 0D}

  cyan-lightness:
    doc: How light cyan is. The menu calls it the offset.
    get: '02F4'
    set: '02F4'
    only: [m751]
    fields:
      level: {range: 0..200, default: 100, bytes: 2}
    examples:
      - {set: {level: 200}, frame: 01 30 41 30 45 30 41 02 30 32 46 34 30 30 43 38 03 7F 0D}

  blue-lightness:
    doc: How light blue is. The menu calls it the offset.
    get: '02F5'
    set: '02F5'
    only: [m751]
    fields:
      level: {range: 0..200, default: 100, bytes: 2}
    examples:
      - {set: {level: 200}, frame: 01 30 41 30 45 30 41 02 30 32 46 35 30 30 43 38 03 7E 0D}

  magenta-lightness:
    doc: How light magenta is. The menu calls it the offset.
    get: '02F6'
    set: '02F6'
    only: [m751]
    fields:
      level: {range: 0..200, default: 100, bytes: 2}
    examples:
      - {set: {level: 200}, frame: 01 30 41 30 45 30 41 02 30 32 46 36 30 30 43 38 03 7D 0D}

  gamma:
    doc: The gamma curve.
    get: '0268'
    set: '0268'
    fields:
      curve:
        enum:
          native: 0x01
          2.2: 0x04
          2.4: 0x08
          s-gamma: 0x07
          dicom: 0x05
          programmable-1: 0x06
          programmable-2: 0x0D
          programmable-3: 0x0E
          custom: {code: 0x09, only: [x-uhd, m751]}
          srgb: {code: 0x0B, only: [x-uhd, m751]}
          l-star: {code: 0x0C, only: [x-uhd, m751]}
          bt-1886: {code: 0x0F, only: [m751]}
          hlg: {code: 0x10, only: [m751]}
          pq: {code: 0x11, only: [m751]}
        bytes: 2
    examples:
      - {set: {curve: programmable-3}, frame: 01 30 41 30 45 30 41 02 30 32 36 38 30 30 30 45 03 0D 0D}
    errata:
      - The E705 manual gives the last two programmable curves as 13 and 14, and as 0B and 0C. The other three have 0D and 0E.

  dynamic-contrast:
    doc: How far the contrast follows the picture. The menu calls it adaptive contrast.
    get: '028D'
    set: '028D'
    fields:
      level: {enum: {off: 0x01, low: 0x02, medium: {code: 0x03, only: [m-me]}, high: 0x04}, bytes: 2}
    examples:
      - {set: {level: high}, frame: 01 30 41 30 45 30 41 02 30 32 38 44 30 30 30 34 03 0E 0D}

  backlight-dimming:
    doc: Whether the backlight follows the picture.
    get: '114E'
    set: '114E'
    only: [x-uhd, m-me, m751]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 31 34 45 30 30 30 32 03 07 0D}

  noise-reduction:
    doc: How much noise is filtered. 0 is off.
    get: '0226'
    set: '0226'
    only: [e705]
    fields:
      level: {range: 0..7, bytes: 2}
    examples:
      - {set: {level: 7}, frame: 01 30 41 30 45 30 41 02 30 32 32 36 30 30 30 37 03 75 0D}

  film-mode:
    doc: Whether the cadence of film is detected. The menu calls it telecine.
    get: '0223'
    set: '0223'
    only: [e705, x-uhd]
    fields:
      mode: {enum: {off: 0x01, auto: 0x02}, bytes: 2}
    examples:
      - {set: {mode: auto}, frame: 01 30 41 30 45 30 41 02 30 32 32 33 30 30 30 32 03 75 0D}

  deinterlace:
    doc: Whether an interlaced signal is made progressive.
    get: '0225'
    set: '0225'
    only: [e705, x-uhd]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 30 32 32 35 30 30 30 32 03 73 0D}

  upscaling:
    doc: How much detail is added to a signal below UHD, from off to high.
    get: '1109'
    set: '1109'
    only: [x-uhd, m751]
    fields:
      level: {range: 0..3, offset: 1, default: 1, bytes: 2, platforms: {x-uhd: {range: 1..3, offset: 0}}}
    examples:
      - {set: {level: 3}, frame: 01 30 41 30 45 30 41 02 31 31 30 39 30 30 30 34 03 79 0D}
    errata:
      - Low is 1 in the UHD manual, which has no off, and 2 in that of the M751.

  panel-120hz:
    doc: Whether the panel runs at 120 Hz.
    get: '1087'
    set: '1087'
    only: [x-uhd]
    fields:
      state: {enum: {on: 0x01, off: 0x02}, bytes: 2}
    examples:
      - {set: {state: off}, frame: 01 30 41 30 45 30 41 02 31 30 38 37 30 30 30 32 03 78 0D}

  hdr:
    doc: How HDR is shown.
    get: '11E5'
    set: '11E5'
    only: [m-me]
    fields:
      mode: {enum: {off: 0x01, on: 0x02, auto: 0x03, low: 0x04, medium: 0x05, high: 0x06}, bytes: 2}
    examples:
      - {set: {mode: high}, frame: 01 30 41 30 45 30 41 02 31 31 45 35 30 30 30 36 03 02 0D}

  auto-hdr:
    doc: Whether an HDR signal chooses its own gamma curve.
    get: '11B2'
    set: '11B2'
    only: [m751]
    fields:
      state: {enum: {on: 0x01, off: 0x02}, bytes: 2}
    examples:
      - {set: {state: off}, frame: 01 30 41 30 45 30 41 02 31 31 42 32 30 30 30 32 03 06 0D}

  uniformity:
    doc: Whether the display evens out brightness and color across the screen.
    get: '02C2'
    set: '02C2'
    only: [m751]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 30 32 43 32 30 30 30 32 03 05 0D}

  auto-brightness:
    doc: Whether the brightness follows the signal.
    get: '022D'
    set: '022D'
    fields:
      mode: {enum: {off: 0x00, on: 0x01, mode-2: {code: 0x02, only: [m751]}}, bytes: 2}
    examples:
      - {set: {mode: on}, frame: 01 30 41 30 45 30 41 02 30 32 32 44 30 30 30 31 03 01 0D}

  light-sensor:
    doc: Whether the backlight follows the light in the room.
    get: '10C8'
    set: '10C8'
    fields:
      state: {enum: {off: 0x01, on: 0x02, mode-2: {code: 0x03, only: [e705, x-uhd]}}, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 30 43 38 30 30 30 32 03 0C 0D}

  light-sensor-limit:
    doc: The highest backlight that the light sensor may choose.
    get: '10C9'
    set: '10C9'
    only: [e705, x-uhd]
    fields:
      level: {range: 0..100, default: 100, bytes: 2}
    examples:
      - {set: {level: 100}, frame: 01 30 41 30 45 30 41 02 31 30 43 39 30 30 36 34 03 0D 0D}

  light-sensor-backlight-1:
    doc: The backlight for a bright room on the e705 and x-uhd platforms, and for a dark room on the others.
    get: '1033'
    set: '1033'
    fields:
      level: {range: 0..100, bytes: 2}
    examples:
      - {set: {level: 100}, frame: 01 30 41 30 45 30 41 02 31 30 33 33 30 30 36 34 03 77 0D}
    errata:
      - The older and the newer manuals swap this code and the next, so the names say neither bright nor dark.

  light-sensor-backlight-2:
    doc: The backlight for a dark room on the e705 and x-uhd platforms, and for a bright room on the others.
    get: '1034'
    set: '1034'
    fields:
      level: {range: 0..100, bytes: 2}
    examples:
      - {set: {level: 100}, frame: 01 30 41 30 45 30 41 02 31 30 33 34 30 30 36 34 03 70 0D}

  light-sensor-bright:
    doc: The light from which the room counts as bright.
    get: '11F6'
    set: '11F6'
    only: [m-me, m751]
    fields:
      level: {range: 0..100, bytes: 2}
    examples:
      - {set: {level: 100}, frame: 01 30 41 30 45 30 41 02 31 31 46 36 30 30 36 34 03 06 0D}
    errata:
      - The M751 takes this and the next in steps of 5.

  light-sensor-dark:
    doc: The light up to which the room counts as dark.
    get: '11F5'
    set: '11F5'
    only: [m-me, m751]
    fields:
      level: {range: 0..100, bytes: 2}
    examples:
      - {set: {level: 100}, frame: 01 30 41 30 45 30 41 02 31 31 46 35 30 30 36 34 03 05 0D}

  ambient-light:
    doc: The light that the sensor measures.
    get: '02B4'
    fields:
      level: {range: 0..65535, default: 40, bytes: 2}
    examples:
      - {report: {level: 65535}, frame: 01 30 30 41 44 31 32 02 30 30 30 32 42 34 30 30 46 46 46 46 46 46 46 46 03 73 0D}

  ambient-backlight:
    doc: The backlight that the light sensor has chosen.
    get: '11FC'
    only: [m-me, m751]
    fields:
      level: {range: 0..65535, default: 70, bytes: 2}
    examples:
      - {report: {level: 65535}, frame: 01 30 30 41 44 31 32 02 30 30 31 31 46 43 30 30 46 46 46 46 46 46 46 46 03 02 0D}
