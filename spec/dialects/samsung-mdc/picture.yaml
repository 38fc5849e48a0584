# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Brightness and color of the picture.
enums:
  color-temperature-preset:
    cool-2: 0x00
    cool-1: 0x01
    normal: 0x02
    warm-1: 0x03
    warm-2: 0x04
    off: {code: 0x50, doc: The white point is then that of color-temperature-kelvin.}
  picture-preset:
    dynamic: 0x00
    standard: 0x01
    movie: 0x02
    custom: 0x03
    natural: 0x04
    calibration: 0x05
    pc-entertain: 0x10
    pc-internet: 0x11
    pc-text: 0x12
    pc-custom: 0x13
    pc-advertisement: 0x14
    pc-information: 0x15
    pc-calibration: 0x16
    shop-video: 0x20
    shop-text: 0x21
    office-video: 0x22
    office-text: 0x23
    station-video: 0x24
    station-text: 0x25
    video-wall-video: 0x26
    video-wall-text: 0x27
    hdr-plus: {code: 0x30, doc: It rests on one driver.}
    off: 0x50
    other: {code: 0x90, doc: It rests on one driver.}
  lamp-control: {off: {code: 0xFF, in: report, doc: This way to control the backlight is not in use.}}

commands:
  picture-style:
    doc: A preset for the whole picture. Those named pc are for a computer's signal, and later models have only 0x16 and 0x20 to 0x27.
    get: 0x71
    set: 0x71
    fields:
      style: {enum: picture-preset, default: standard}

  picture:
    doc: The picture settings for a video signal, in one report.
    get: 0x04
    fields:
      contrast: {range: 0..100, default: 50}
      brightness: {range: 0..100, default: 50}
      sharpness: {range: 0..100, default: 50}
      color: {range: 0..100, default: 50}
      tint: {range: 0..100, default: 50}
      color-temperature: {enum: color-temperature-preset, default: normal}
      kelvin: {range: 2800..16000, scale: 100, unit: K, default: 6500}
      reserved: {reserved: 0x00}

  pc-picture:
    doc: The picture settings for a computer's signal, in one report.
    get: 0x06
    fields:
      contrast: {range: 0..100, default: 50}
      brightness: {range: 0..100, default: 50}
      color-temperature: {enum: color-temperature-preset, default: normal}
      kelvin: {range: 2800..16000, scale: 100, unit: K, default: 6500}
      reserved: {reserved: 0x00}
      red-gain: {range: 0..254, named: absent, default: 50}
      green-gain: {range: 0..254, named: absent, default: 50}
      blue-gain: {range: 0..254, named: absent, default: 50}

  brightness:
    doc: The brightness of the picture, apart from the backlight. Older models take it only for a video signal, and have pc-brightness.
    get: 0x25
    set: 0x25
    fields:
      level: {range: 0..100, default: 50, shows-in: [picture.brightness]}

  contrast:
    doc: The contrast of the picture. Older models take it only for a video signal, and have pc-contrast.
    get: 0x24
    set: 0x24
    fields:
      level: {range: 0..100, default: 50, shows-in: [picture.contrast]}

  sharpness:
    doc: The sharpness of the picture.
    get: 0x26
    set: 0x26
    fields:
      level: {range: 0..100, default: 50, shows-in: [picture.sharpness]}

  color:
    doc: The color saturation.
    get: 0x27
    set: 0x27
    fields:
      level: {range: 0..100, default: 50, shows-in: [picture.color]}

  tint:
    doc: The hue of the picture, from green at 0 to red at 100. A display takes only even values.
    get: 0x28
    set: 0x28
    fields:
      level: {range: 0..100, step: 2, default: 50, shows-in: [picture.tint]}

  pc-brightness:
    doc: The brightness of the picture from the PC, BNC and DVI inputs.
    get: 0x38
    set: 0x38
    fields:
      level: {range: 0..100, default: 50, shows-in: [pc-picture.brightness]}

  pc-contrast:
    doc: The contrast of the picture from the PC, BNC and DVI inputs.
    get: 0x37
    set: 0x37
    fields:
      level: {range: 0..100, default: 50, shows-in: [pc-picture.contrast]}

  color-temperature:
    doc: The white point, as a preset. Samsung calls it Color Tone.
    get: 0x3E
    set: 0x3E
    fields:
      preset:
        enum: color-temperature-preset
        default: normal
        shows-in: [picture.color-temperature, pc-picture.color-temperature]

  color-temperature-kelvin:
    doc: The white point, as 2800 K or a multiple of 500 K. It is available only while the color temperature is off.
    get: 0x3F
    set: 0x3F
    needs: {color-temperature.preset: [off]}
    fields:
      kelvin: {range: 3000..16000, step: 500, also: [2800], scale: 100, unit: K, default: 6500, shows-in: [picture.kelvin, pc-picture.kelvin]}
    examples:
      - {set: {kelvin: 6500}, frame: AA 3F 00 01 41 81, doc: Worked out from the table.}
    errata:
      - The manual also has older codes, 00 to 10 and FD to FF. It says that a report never has them, so they can only be sent raw.

  backlight-schedule:
    doc: The backlight's level by day and by night, and when each begins. Setting it ends the fixed level of backlight.
    get: 0x57
    set: 0x57
    needs: {dynamic-contrast.level: [off]}
    disturbs: {backlight.level: off}
    fields:
      maximum-hour-12: {range: 1..12, named: time-part, default: 8}
      maximum-minute: {range: 0..59, named: time-part}
      maximum-am-pm: {enum: am-pm, default: am}
      maximum-level: {range: 0..100, default: 100}
      minimum-hour-12: {range: 1..12, named: time-part, default: 8}
      minimum-minute: {range: 0..59, named: time-part}
      minimum-am-pm: {enum: am-pm, default: pm}
      minimum-level: {range: 0..100, named: lamp-control, default: 20}
    examples:
      - set: {maximum-hour-12: 7, maximum-minute: 30, maximum-am-pm: am, maximum-level: 100,
              minimum-hour-12: 9, minimum-minute: 0, minimum-am-pm: pm, minimum-level: 20}
        frame: AA 57 00 08 07 1E 01 64 09 00 00 14 06
        doc: Worked out from the table.

  backlight:
    doc: The strength of the backlight, which Samsung calls Manual Lamp Control. Setting it ends the backlight-schedule.
    get: 0x58
    set: 0x58
    needs: {dynamic-contrast.level: [off]}
    disturbs: {backlight-schedule.minimum-level: off}
    fields:
      level: {range: 0..100, named: lamp-control, default: 80}

  inverse:
    doc: The switch that Samsung calls Inverse.
    get: 0x5A
    set: 0x5A
    fields:
      state: {enum: on-off}

  outdoor-mode:
    doc: The outdoor mode of models that have one. It is newer than our manual, and rests on drivers.
    get: 0x1A 0x81
    set: 0x1A 0x81
    fields:
      state: {enum: on-off}

  pc-color-temperature:
    doc: The white point for the PC, BNC and DVI inputs, as a preset.
    get: 0x75
    set: 0x75
    fields:
      preset: {enum: {custom: 0x00, cool: 0x01, normal: 0x02, warm: 0x03, off: 0x50}, default: normal}
    examples:
      - {set: {preset: warm}, frame: AA 75 00 01 03 79, doc: Worked out from the table.}

  memc:
    doc: Motion smoothing, on models with a 120 Hz panel. Samsung calls it Auto Motion Plus.
    get: 0x0F
    set: 0x0F
    fields:
      mode: {enum: {off: 0x00, clear: 0x01, standard: 0x02, smooth: 0x03, custom: 0x04, demo: 0x05}}
      blur-reduction: {range: 0..10, needs: {mode: [custom]}}
      judder-reduction: {range: 0..10, needs: {mode: [custom]}}
    examples:
      - {set: {mode: custom, blur-reduction: 10, judder-reduction: 3}, frame: AA 0F 00 03 04 0A 03 23, doc: Worked out from the table.}

  noise-reduction:
    doc: The strength of the noise filter for a video signal. Some menus call it Digital Clean View.
    get: 0x73
    set: 0x73
    fields:
      level: {enum: {off: 0x00, low: 0x01, medium: 0x02, high: 0x03, auto: 0x04, auto-visualization: 0x05}}
    examples:
      - {set: {level: auto}, frame: AA 73 00 01 04 78, doc: Worked out from the table.}

  film-mode:
    doc: How video that was made from film is smoothed.
    get: 0x79
    set: 0x79
    fields:
      mode: {enum: {off: 0x00, auto-1: 0x01, auto-2: 0x02, cinema-smooth: 0x03}}
    examples:
      - {set: {mode: auto-2}, frame: AA 79 00 01 02 7C, doc: Worked out from the table.}

  light-sensor:
    doc: Whether the ambient light sensor is used.
    get: 0x86
    set: 0x86
    fields:
      state: {enum: on-off}
    examples:
      - {set: {state: on}, frame: AA 86 00 01 01 88, doc: Worked out from the table.}

  ambient-brightness:
    doc: The mode that Samsung calls Ambient Brightness, and the backlight's level in it.
    get: 0xA1
    set: {code: 0xA1, echo: false}
    fields:
      state: {enum: on-off}
      apply-level: {enum: on-off, in: set, fallback: on, doc: "With off, the display ignores the level."}
      level: {range: 0..100, default: 80}
    examples:
      - {set: {state: on, apply-level: on, level: 60}, frame: AA A1 00 03 01 01 3C E2, doc: Worked out from the table.}
      - {report: {state: on, level: 60}, frame: AA FF 00 04 41 A1 01 3C 22, doc: Worked out from the table.}
    errata:
      - A set is answered by the report, which lacks apply-level. Any acknowledgement is taken.

  dynamic-contrast:
    doc: How far the contrast follows the picture. Unless it is off, backlight and backlight-schedule have no effect.
    get: 0x87
    set: 0x87
    fields:
      level: {enum: {off: 0x00, low: 0x01, medium: 0x02, high: 0x03}}
    examples:
      - {set: {level: medium}, frame: AA 87 00 01 02 8A, doc: Worked out from the table.}

  hdmi-black-level:
    doc: The level that counts as black on an HDMI input.
    get: 0x94
    set: 0x94
    fields:
      level: {enum: {normal: 0x00, low: 0x01, auto: 0x02}}
    examples:
      - {set: {level: low}, frame: AA 94 00 01 01 96, doc: Worked out from the table.}

  black-adjust:
    doc: How far dark tones are deepened. Some menus have Dark, Darker and Darkest.
    get: 0x95
    set: 0x95
    fields:
      level: {enum: {off: 0x00, low: 0x01, medium: 0x02, high: 0x03}}
    examples:
      - {set: {level: high}, frame: AA 95 00 01 03 99, doc: Worked out from the table.}

  gamma:
    doc: The gamma curve, in steps from the natural one. Some menus call the steps above it Mode 1 to Mode 5.
    get: 0x96
    set: 0x96
    fields:
      curve:
        enum: {natural: 0x00, plus-1: 0x01, plus-2: 0x02, plus-3: 0x03, plus-4: 0x04, plus-5: 0x05,
               minus-1: 0x11, minus-2: 0x12, minus-3: 0x13, minus-4: 0x14, minus-5: 0x15, custom: 0x20}
    examples:
      - {set: {curve: minus-2}, frame: AA 96 00 01 12 A9, doc: Worked out from the table.}

  edge-enhancement:
    doc: Whether outlines are sharpened.
    get: 0x9C
    set: 0x9C
    fields:
      state: {enum: on-off}
    examples:
      - {set: {state: on}, frame: AA 9C 00 01 01 9E, doc: Worked out from the table.}

  color-space:
    doc: The range of colors that is shown.
    get: 0x9D
    set: 0x9D
    fields:
      mode: {enum: {auto: 0x00, native: 0x01, custom: 0x02}}
    examples:
      - {set: {mode: native}, frame: AA 9D 00 01 01 9F, doc: Worked out from the table.}

  xvycc:
    doc: Whether the wider colors of an xvYCC signal are used.
    get: 0x9E
    set: 0x9E
    fields:
      state: {enum: on-off}
    examples:
      - {set: {state: on}, frame: AA 9E 00 01 01 A0, doc: Worked out from the table.}

  auto-color:
    doc: Lets the display calibrate the colors of the PC input, or resets that calibration.
    do: 0x45
    fields:
      action: {enum: {reset: {code: 0x00, disruptive: true}, calibrate: 0x01}}
    examples:
      - {set: {action: calibrate}, frame: AA 45 00 01 01 47, doc: Worked out from the table.}
