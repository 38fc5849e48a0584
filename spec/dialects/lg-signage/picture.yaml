# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The picture.
enums:
  deep-color-input: {hdmi-1: 0x90, hdmi-2: 0x91, hdmi-3: 0x92}

commands:
  picture-style:
    doc: The preset of the picture.
    get: dx
    set: dx
    fields:
      style:
        enum: {mall: 0x00, general: 0x01, corporate: 0x02, transport: 0x03, education: 0x04, expert-1: 0x05, expert-2: 0x06,
               energy-saving: 0x08, calibration: 0x11, hospital: 0x12}
        default: general
    examples:
      - {get: {}, frame: 'dx 01 ff\r'}
      - {report: {style: general}, frame: x 01 OK01x, doc: It begins with the letter that ends it.}
    errata:
      - Older models, such as the LS75A, call 00 to 04 vivid, standard, cinema, sports and game. We use the newer names.
      - Only manual pages have expert-2, and only drivers have hospital.

  smart-power:
    doc: How far the backlight is dimmed to save energy. At high and at auto the backlight cannot be set.
    get: jq
    set: jq
    fields:
      level: {enum: {off: 0x00, low: 0x01, medium: 0x02, high: 0x03, auto: 0x04, screen-off: 0x05}}
    examples:
      - {get: {}, frame: 'jq 01 ff\r'}
      - {report: {level: low}, frame: q 01 OK01x}
    errata:
      - Two drivers lack screen-off, and the SL5E lacks auto.

  backlight:
    doc: How much light the panel gives.
    get: mg
    set: mg
    needs: {smart-power.level: [off, low, medium]}
    fields:
      level: {range: 0..100, default: 75}
    examples:
      - {get: {}, frame: 'mg 01 ff\r'}
      - {report: {level: 75}, frame: g 01 OK4bx}
      - {set: {level: 75}, frame: 'mg 01 4b\r'}
    errata:
      - The owner of a 75UH5F-HJ found it locked while smart-power is high or auto. We assume the same of screen-off.

  brightness:
    doc: The brightness of the picture. The backlight is apart from it.
    get: kh
    set: kh
    fields:
      level: {range: 0..100, default: 50}
    examples:
      - {get: {}, frame: 'kh 01 ff\r'}
      - {report: {level: 50}, frame: h 01 OK32x}
      - {set: {level: 50}, frame: 'kh 01 32\r'}

  contrast:
    doc: The contrast.
    get: kg
    set: kg
    fields:
      level: {range: 0..100, default: 80}
    examples:
      - {get: {}, frame: 'kg 01 ff\r'}
      - {report: {level: 80}, frame: g 01 OK50x}
      - {set: {level: 80}, frame: 'kg 01 50\r'}

  sharpness:
    doc: The sharpness.
    get: kk
    set: kk
    fields:
      level: {range: 0..50, default: 25}
    examples:
      - {get: {}, frame: 'kk 01 ff\r'}
      - {report: {level: 25}, frame: k 01 OK19x}
      - {set: {level: 25}, frame: 'kk 01 19\r'}
    errata:
      - One driver and the manual of a TV go up to 100. We follow the three sources that stop at 50.

  color:
    doc: The saturation.
    get: ki
    set: ki
    fields:
      level: {range: 0..100, default: 50}
    examples:
      - {get: {}, frame: 'ki 01 ff\r'}
      - {report: {level: 60}, frame: i 01 OK3cx}
      - {set: {level: 60}, frame: 'ki 01 3c\r'}

  tint:
    doc: From red at 0 to green at 100.
    get: kj
    set: kj
    fields:
      level: {range: 0..100, default: 50}
    examples:
      - {get: {}, frame: 'kj 01 ff\r'}
      - {report: {level: 50}, frame: j 01 OK32x}
      - {set: {level: 50}, frame: 'kj 01 32\r'}

  color-temperature-kelvin:
    doc: The white point.
    get: xu
    set: xu
    fields:
      kelvin: {range: 3200..13000, scale: 100, offset: 80, unit: K, default: 6500}
    examples:
      - {set: {kelvin: 3200}, frame: 'xu 01 70\r'}
      - {report: {kelvin: 13000}, frame: u 01 OKd2x}
    errata:
      - Older models take 00 to 64, from warm to cool. Their reports read as 2000 K or less, and they can be set only raw.

  red-gain:
    doc: The gain of red in the white balance.
    get: jm
    set: jm
    fields:
      level: {range: 0..254, default: 192}
    examples:
      - {get: {}, frame: 'jm 01 ff\r'}
      - {report: {level: 254}, frame: m 01 OKfex}
      - {set: {level: 254}, frame: 'jm 01 fe\r'}

  green-gain:
    doc: The gain of green in the white balance.
    get: jn
    set: jn
    fields:
      level: {range: 0..254, default: 192}
    examples:
      - {get: {}, frame: 'jn 01 ff\r'}
      - {report: {level: 192}, frame: n 01 OKc0x}
      - {set: {level: 192}, frame: 'jn 01 c0\r'}

  blue-gain:
    doc: The gain of blue in the white balance.
    get: jo
    set: jo
    fields:
      level: {range: 0..254, default: 192}
    examples:
      - {get: {}, frame: 'jo 01 ff\r'}
      - {report: {level: 128}, frame: o 01 OK80x}
      - {set: {level: 128}, frame: 'jo 01 80\r'}

  picture-format:
    doc: How the picture is fitted to the screen.
    get: kc
    set: kc
    fields:
      format:
        enum:
          full: 0x02
          real: {code: 0x06, doc: The source's own shape. The menu calls it Original.}
          normal: {code: 0x01, doc: "4:3, on older models."}
          zoom: {code: 0x04, doc: On older models.}
          just-scan: {code: 0x09, doc: On older models.}
          58:9: {code: 0x21, doc: On the 55EF5C.}
          vertical-zoom: {code: 0x30, doc: On the 55EF5C.}
          all-direction-zoom: {code: 0x31, doc: On the 55EF5C.}
          cinema-zoom-1: 0x10
          cinema-zoom-2: 0x11
          cinema-zoom-3: 0x12
          cinema-zoom-4: 0x13
          cinema-zoom-5: 0x14
          cinema-zoom-6: 0x15
          cinema-zoom-7: 0x16
          cinema-zoom-8: 0x17
          cinema-zoom-9: 0x18
          cinema-zoom-10: 0x19
          cinema-zoom-11: 0x1A
          cinema-zoom-12: 0x1B
          cinema-zoom-13: 0x1C
          cinema-zoom-14: 0x1D
          cinema-zoom-15: 0x1E
          cinema-zoom-16: 0x1F
    examples:
      - {set: {format: real}, frame: 'kc 01 06\r'}
      - {report: {format: full}, frame: c 01 OK02x}
    errata:
      - All sources have full and real. The other values, the sixteen steps of cinema zoom among them, are those of some models.

  burn-in-protection:
    doc: How the display guards against a still picture that stays. The menu calls this ISM.
    get: jp
    set: jp
    fields:
      mode:
        enum: {off: 0x08, orbiter: 0x02, white-wash: 0x04, color-wash: 0x20, invert: 0x01, bar: 0x80, user-image: 0x90, user-video: 0x91}
    examples:
      - {set: {mode: off}, frame: 'jp 01 08\r'}
      - {report: {mode: orbiter}, frame: p 01 OK02x}
    errata:
      - Only one driver has invert, bar, user-image and user-video. A 26LH1DC4 numbers its modes from 0 to 3.

  color-temperature:
    doc: The white point as a preset, on the older M series. It rests on loose manual pages.
    get: ku
    set: ku
    fields:
      preset: {enum: {normal: 0x00, cool: 0x01, warm: 0x02}}
    examples:
      - {set: {preset: warm}, frame: 'ku 01 02\r', doc: Worked out by hand.}
    errata:
      - A desktop monitor has other values.

  red-offset:
    doc: The offset of red in the white balance. It rests on one driver.
    get: sx
    set: sx
    fields:
      level: {range: 0..127, default: 64}
    examples:
      - {set: {level: 127}, frame: 'sx 01 7f\r', doc: Worked out by hand.}

  green-offset:
    doc: The offset of green in the white balance. It rests on one driver.
    get: sy
    set: sy
    fields:
      level: {range: 0..127, default: 64}
    examples:
      - {set: {level: 127}, frame: 'sy 01 7f\r', doc: Worked out by hand.}

  blue-offset:
    doc: The offset of blue in the white balance. It rests on one driver.
    get: sz
    set: sz
    fields:
      level: {range: 0..127, default: 64}
    examples:
      - {set: {level: 127}, frame: 'sz 01 7f\r', doc: Worked out by hand.}

  gamma:
    doc: The gamma curve. It rests on one driver.
    get: sn 0xAD
    set: sn 0xAD
    fields:
      curve: {enum: {1.9: 0x00, 2.2: 0x01, 2.4: 0x02, bt.1886: 0x03}, default: 2.2}
    examples:
      - {set: {curve: bt.1886}, frame: 'sn 01 ad 03\r', doc: Worked out by hand.}

  black-level:
    doc: The level that counts as black. It rests on one driver.
    get: sn 0xAE
    set: sn 0xAE
    fields:
      level: {enum: {low: 0x00, high: 0x01, auto: 0x02}}
    examples:
      - {set: {level: high}, frame: 'sn 01 ae 01\r', doc: Worked out by hand.}
    errata:
      - A 75UH5F-HJ refuses auto on an HDMI input.

  deep-color:
    doc: Whether one HDMI input takes deep color. It rests on one driver.
    get: {code: sn 0xAF, fields: {source: {enum: deep-color-input}}}
    set: sn 0xAF
    fields:
      source: {enum: deep-color-input}
      state: {enum: on-off}
    examples:
      - {set: {source: hdmi-2, state: on}, frame: 'sn 01 af 91 01\r', doc: Worked out by hand.}

  hdmi-content-type:
    doc: Whether the picture style follows the kind of content that an HDMI source names. It rests on one driver.
    get: sn 0x99
    set: sn 0x99
    fields:
      state: {enum: on-off}
    examples:
      - {set: {state: on}, frame: 'sn 01 99 01\r', doc: Worked out by hand.}

  backlight-schedule:
    doc: Whether the backlight follows the schedule that the menu holds. It rests on one driver.
    get: sm
    set: sm
    fields:
      state: {enum: on-off}
    examples:
      - {set: {state: on}, frame: 'sm 01 01\r', doc: Worked out by hand.}

  copy-picture:
    doc: Overwrites every input's picture settings with those of the one on screen. It rests on one driver.
    do: sn 0x52
    disruptive: true
    busy: 3s
    fields:
      item: {fixed: 0x01}
    examples:
      - {set: {}, frame: 'sn 01 52 01\r', doc: Worked out by hand.}
    errata:
      - A 75UH5F-HJ stalls briefly after it. The 3 s are what that driver waits.

  picture-reset:
    doc: Resets the picture settings. It rests on one driver.
    do: fk 0x00
    disruptive: true
    busy: 3s
    resets: [backlight, brightness, contrast, sharpness, color, tint, color-temperature-kelvin]
    examples:
      - {set: {}, frame: 'fk 01 00\r', doc: Worked out by hand.}
    errata:
      - A 75UH5F-HJ stalls briefly after it. The 3 s are what that driver waits.
      - On the M4630C it resets all the user's settings. What the simulator resets is our reading of the name.
