# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Reference monitors, from annex A of the manual. It names no models, and no driver that we know sends these.
commands:
  reference-3d-mode:
    doc: How the two pictures of a 3D signal are arranged.
    get: 0xC0 0x01
    set: 0xC0 0x01
    fields:
      mode:
        enum:
          3d: 0x00
          from-2d: 0x01
          side-by-side: 0x02
          top-and-bottom: 0x03
          line-by-line: 0x04
          vertical-stripe: 0x05
          checkerboard: 0x06
          frame-sequential: 0x07
    examples:
      - {set: {mode: frame-sequential}, frame: AA C0 00 02 01 07 CA, doc: Worked out from the table.}
    errata:
      - The manual has only initials for most values. The names are the usual meanings of those.

  reference-3d-effect:
    doc: Whether the monitor chooses the 3D effect.
    get: 0xC0 0x02
    set: 0xC0 0x02
    fields:
      mode: {enum: {auto: 0x00, manual: 0x01}}
    examples:
      - {set: {mode: manual}, frame: AA C0 00 02 02 01 C5, doc: Worked out from the table.}

  reference-3d-perspective:
    doc: The perspective of the 3D picture.
    get: 0xC0 0x03
    set: 0xC0 0x03
    fields:
      level: {range: 0..10}
    examples:
      - {set: {level: 10}, frame: AA C0 00 02 03 0A CF, doc: Worked out from the table.}

  reference-3d-depth:
    doc: The depth of the 3D effect.
    get: 0xC0 0x04
    set: 0xC0 0x04
    fields:
      level: {range: 1..10}
    examples:
      - {set: {level: 10}, frame: AA C0 00 02 04 0A D0, doc: Worked out from the table.}

  reference-3d-order:
    doc: Which eye gets which picture.
    get: 0xC0 0x05
    set: 0xC0 0x05
    fields:
      order: {enum: {left-right: 0x00, right-left: 0x01}}
    examples:
      - {set: {order: right-left}, frame: AA C0 00 02 05 01 C8, doc: Worked out from the table.}

  reference-3d-to-2d:
    doc: Whether a 3D signal is shown flat.
    get: 0xC0 0x06
    set: 0xC0 0x06
    fields:
      state: {enum: on-off}
    examples:
      - {set: {state: on}, frame: AA C0 00 02 06 01 C9, doc: Worked out from the table.}

  reference-3d-auto-view:
    doc: What the monitor does when a 3D signal arrives.
    get: 0xC0 0x07
    set: 0xC0 0x07
    fields:
      mode: {enum: {off: 0x00, message: 0x01, on: 0x02}}
    examples:
      - {set: {mode: on}, frame: AA C0 00 02 07 02 CB, doc: Worked out from the table.}

  reference-3d-optimization:
    doc: The setting that Samsung calls 3D Optimization.
    get: 0xC0 0x08
    set: 0xC0 0x08
    fields:
      level: {range: 0..2}
    examples:
      - {set: {level: 2}, frame: AA C0 00 02 08 02 CC, doc: Worked out from the table.}
    errata:
      - The manual does not name the values.

  reference-test-pattern:
    doc: Shows a built-in pattern in place of the source.
    get: 0xC0 0x09
    set: 0xC0 0x09
    transient: true
    fields:
      pattern:
        enum:
          off: 0x00
          pattern-1: 0x01
          pattern-2: 0x02
          color-bar: 0x03
          horizontal-ramp: 0x04
          vertical-ramp: 0x05
          white: 0x06
          red: 0x07
          blue: 0x08
          green: 0x09
    examples:
      - {set: {pattern: green}, frame: AA C0 00 02 09 09 D4, doc: Worked out from the table.}

  reference-single-color:
    doc: Shows only one of the three colors.
    get: 0xC0 0x0A
    set: 0xC0 0x0A
    transient: true
    fields:
      color: {enum: {off: 0x00, red: 0x01, green: 0x02, blue: 0x03}}
    examples:
      - {set: {color: blue}, frame: AA C0 00 02 0A 03 CF, doc: Worked out from the table.}
    errata:
      - The text allows 0 to 9, and the table has four values. The table is followed.

  reference-color-space:
    doc: The range of colors that is shown.
    get: 0xC0 0x0B
    set: 0xC0 0x0B
    fields:
      mode: {enum: {auto: 0x00, native: 0x01, custom: 0x02}}
    examples:
      - {set: {mode: custom}, frame: AA C0 00 02 0B 02 CF, doc: Worked out from the table.}

  reference-custom-color:
    doc: Which color of the custom color space the next three commands are about.
    get: 0xC0 0x0C
    set: 0xC0 0x0C
    transient: true
    fields:
      color: {enum: {red: 0x00, green: 0x01, blue: 0x02, yellow: 0x03, cyan: 0x04, magenta: 0x05}}
    examples:
      - {set: {color: magenta}, frame: AA C0 00 02 0C 05 D3, doc: Worked out from the table.}
    errata:
      - The manual does not say what the choice is for. This is our reading, and so a backup leaves all four out.

  reference-custom-red:
    doc: The red in the color that reference-custom-color has chosen.
    get: 0xC0 0x0D
    set: 0xC0 0x0D
    transient: true
    fields:
      level: {range: 0..100}
    examples:
      - {set: {level: 100}, frame: AA C0 00 02 0D 64 33, doc: Worked out from the table.}

  reference-custom-green:
    doc: The green in the color that reference-custom-color has chosen.
    get: 0xC0 0x0E
    set: 0xC0 0x0E
    transient: true
    fields:
      level: {range: 0..100}
    examples:
      - {set: {level: 100}, frame: AA C0 00 02 0E 64 34, doc: Worked out from the table.}

  reference-custom-blue:
    doc: The blue in the color that reference-custom-color has chosen.
    get: 0xC0 0x0F
    set: 0xC0 0x0F
    transient: true
    fields:
      level: {range: 0..100}
    examples:
      - {set: {level: 100}, frame: AA C0 00 02 0F 64 35, doc: Worked out from the table.}

  reference-offset:
    doc: The offsets of the white balance.
    get: 0xC0 0x11
    set: 0xC0 0x11
    fields:
      red: {range: 0..50, default: 25}
      green: {range: 0..50, default: 25}
      blue: {range: 0..50, default: 25}
    examples:
      - {set: {red: 1, green: 25, blue: 50}, frame: AA C0 00 04 11 01 19 32 21, doc: Worked out from the table.}
    errata:
      - The manual gives the set a length of 2, but it has four bytes, as reference-gain does.

  reference-gain:
    doc: The gains of the white balance.
    get: 0xC0 0x12
    set: 0xC0 0x12
    fields:
      red: {range: 0..50, default: 25}
      green: {range: 0..50, default: 25}
      blue: {range: 0..50, default: 25}
    examples:
      - {set: {red: 1, green: 25, blue: 50}, frame: AA C0 00 04 12 01 19 32 22, doc: Worked out from the table.}

  reference-flesh-tone:
    doc: The hue of skin.
    get: 0xC0 0x14
    set: 0xC0 0x14
    fields:
      level: {range: 0..30}
    examples:
      - {set: {level: 30}, frame: AA C0 00 02 14 1E F4, doc: Worked out from the table.}

  reference-motion-lighting:
    doc: The switch that Samsung calls Motion Lighting.
    get: 0xC0 0x15
    set: 0xC0 0x15
    fields:
      state: {enum: on-off}
    examples:
      - {set: {state: on}, frame: AA C0 00 02 15 01 D8, doc: Worked out from the table.}

  reference-led-motion:
    doc: The setting that Samsung calls LED Motion Plus.
    get: 0xC0 0x16
    set: 0xC0 0x16
    fields:
      mode: {enum: {off: 0x00, normal: 0x01, cinema: 0x02, ticker: 0x03}}
    examples:
      - {set: {mode: ticker}, frame: AA C0 00 02 16 03 DB, doc: Worked out from the table.}

  reference-mpeg-noise-filter:
    doc: The strength of the filter against compression noise.
    get: 0xC0 0x17
    set: 0xC0 0x17
    fields:
      level: {enum: {off: 0x00, low: 0x01, medium: 0x02, high: 0x03, auto: 0x04}}
    examples:
      - {set: {level: auto}, frame: AA C0 00 02 17 04 DD, doc: Worked out from the table.}

  reference-smart-led:
    doc: The setting that Samsung calls Smart LED.
    get: 0xC0 0x18
    set: 0xC0 0x18
    fields:
      level: {enum: {off: 0x00, low: 0x01, standard: 0x02, high: 0x03, demo: 0x04}}
    examples:
      - {set: {level: demo}, frame: AA C0 00 02 18 04 DE, doc: Worked out from the table.}

  reference-cinema-black:
    doc: The switch that Samsung calls Cinema Black.
    get: 0xC0 0x19
    set: 0xC0 0x19
    fields:
      state: {enum: on-off}
    examples:
      - {set: {state: on}, frame: AA C0 00 02 19 01 DC, doc: Worked out from the table.}

  reference-marker:
    doc: Whether markers are drawn over the picture.
    get: 0xC0 0x1A
    set: 0xC0 0x1A
    fields:
      state: {enum: on-off}
    examples:
      - {set: {state: on}, frame: AA C0 00 02 1A 01 DD, doc: Worked out from the table.}

  reference-marker-format:
    doc: The aspect ratio that is outlined over the picture.
    get: 0xC0 0x1B
    set: 0xC0 0x1B
    fields:
      format:
        enum:
          off: 0x00
          16:9: 0x01
          4:3: 0x02
          15:9: 0x03
          14:9: 0x04
          13:9: 0x05
          1.85:1: 0x06
          2.35:1: 0x07
          1.85:1-and-4:3: 0x08
    examples:
      - {set: {format: 1.85:1-and-4:3}, frame: AA C0 00 02 1B 08 E5, doc: Worked out from the table.}
    errata:
      - The text allows 0 to 9, and the table ends at 8. The table is followed.

  reference-cross-marker:
    doc: Whether a cross is drawn over the picture.
    get: 0xC0 0x1C
    set: 0xC0 0x1C
    fields:
      state: {enum: on-off}
    examples:
      - {set: {state: on}, frame: AA C0 00 02 1C 01 DF, doc: Worked out from the table.}

  reference-safety-area:
    doc: Which safe area is outlined.
    get: 0xC0 0x1D
    set: 0xC0 0x1D
    fields:
      number: {range: 0..5}
    examples:
      - {set: {number: 5}, frame: AA C0 00 02 1D 05 E4, doc: Worked out from the table.}
    errata:
      - The manual does not name the values.

  reference-black-matte:
    doc: The setting that Samsung calls Black Matte.
    get: 0xC0 0x1E
    set: 0xC0 0x1E
    fields:
      level: {range: 0..2}
    examples:
      - {set: {level: 2}, frame: AA C0 00 02 1E 02 E2, doc: Worked out from the table.}
    errata:
      - The manual does not name the values.

  reference-marker-thickness:
    doc: The thickness of the markers.
    get: 0xC0 0x20
    set: 0xC0 0x20
    fields:
      level: {range: 0..7}
    examples:
      - {set: {level: 7}, frame: AA C0 00 02 20 07 E9, doc: Worked out from the table.}

  reference-calibration:
    doc: Starts, stops or finishes a calibration.
    get: 0xC0 0xA0
    set: 0xC0 0xA0
    disruptive: true
    transient: true
    fields:
      state: {enum: {start: 0x00, stop: 0x01, finish: 0x02}}
    examples:
      - {set: {state: finish}, frame: AA C0 00 02 A0 02 64, doc: Worked out from the table.}
