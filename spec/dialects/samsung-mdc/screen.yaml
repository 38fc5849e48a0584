# yaml-language-server: $schema=../../schema/topic.schema.json
doc: How the picture is placed on the screen, and what is shown in its stead.
enums:
  screen-format:
    auto-wide: {code: 0x00, doc: Only with a European tuner.}
    16:9: 0x01
    zoom: 0x04
    zoom-1: 0x05
    zoom-2: 0x06
    screen-fit: 0x09
    4:3: 0x0B
    wide-fit: 0x0C
    custom: 0x0D
    smart-view-1: 0x0E
    smart-view-2: 0x0F
    wide-zoom: 0x31
    21:9: 0x32
    pc-16:9: 0x10
    pc-4:3: 0x18
    pc-original: 0x20
    pc-21:9: 0x21
    pc-custom: {code: 0x22, doc: It rests on one driver.}

commands:
  picture-format:
    doc: How the picture is fitted to the screen. Those named pc are for a computer's signal. It cannot be changed while tiling is on.
    get: 0x15
    set: 0x15
    needs: {tiling.enabled: [off, unavailable]}
    fields:
      format: {enum: screen-format, default: 16:9, shows-in: [status.format]}

  screen-mode:
    doc: The format that auto-wide chooses.
    get: 0x18
    set: 0x18
    fields:
      mode: {enum: {16:9: 0x01, zoom: 0x04, 4:3: 0x0B, wide-zoom: 0x31}}

  image-rotation:
    doc: How the source's picture is turned.
    get: 0xC8 0x82
    set: 0xC8 0x82
    placement: true
    fields:
      orientation: {enum: orientation}

  rotated-format:
    doc: How a turned picture is fitted to the screen.
    get: 0xC8 0x83
    set: 0xC8 0x83
    fields:
      format: {enum: {full: 0x00, original: 0x01}}

  pip-rotation:
    doc: How the inset picture is turned. Switch pip off before changing it.
    get: 0xC8 0x84
    set: 0xC8 0x84
    needs: {pip.state: [off]}
    placement: true
    fields:
      orientation: {enum: orientation}

  magicinfo-rotation:
    doc: How MagicInfo's content is turned. It is newer than our manual, and rests on drivers.
    get: 0x1C 0x83
    set: 0x1C 0x83
    placement: true
    fields:
      orientation: {enum: orientation}

  auto-adjust:
    doc: Lets the display align the picture from the PC or BNC input.
    do: 0x3D
    fields:
      item: {fixed: 0x00}

  horizontal-position-step:
    doc: Moves the picture from the PC or BNC input one step sideways.
    do: 0x31
    fields:
      direction: {enum: {left: 0x00, right: 0x01}}

  vertical-position-step:
    doc: Moves the picture from the PC or BNC input one step up or down.
    do: 0x32
    fields:
      direction: {enum: {up: 0x00, down: 0x01}}

  screen-mute:
    doc: Blanks the picture. It is in no manual, and rests on one driver.
    get: 0xFE 0x51
    set: 0xFE 0x51
    transient: true
    fields:
      state: {enum: {off: 0xFF, on: 0x00}}

  auto-adjust-enabled:
    doc: Whether the display may align the picture from the PC or BNC input. With off, auto-adjust does nothing.
    get: 0x76
    set: 0x76
    fields:
      state: {enum: on-off}
    examples:
      - {set: {state: on}, frame: AA 76 00 01 01 78, doc: Worked out from the table.}

  coarse-step:
    doc: Moves the sampling clock of the PC or BNC input by one step.
    do: 0x2F
    needs: {tiling.enabled: [off, unavailable]}
    fields:
      direction: {enum: {down: 0x00, up: 0x01}}
    examples:
      - {set: {direction: up}, frame: AA 2F 00 01 01 31, doc: Worked out from the table.}

  fine-step:
    doc: Moves the sampling phase of the PC or BNC input by one step.
    do: 0x30
    needs: {tiling.enabled: [off, unavailable]}
    fields:
      direction: {enum: {down: 0x00, up: 0x01}}
    examples:
      - {set: {direction: down}, frame: AA 30 00 01 00 31, doc: Worked out from the table.}

  picture-position-step:
    doc: Moves a video picture by one step. The zoom formats move only up and down, and screen-fit and custom every way.
    do: 0x4B 0x01
    fields:
      direction: {enum: {down: 0x00, up: 0x01, left: 0x02, right: 0x03}}
    examples:
      - {set: {direction: left}, frame: AA 4B 00 02 01 02 50, doc: Worked out from the table.}
    errata:
      - The manual's table of the set has a stray AA before the checksum. The length, 02, leaves no room for it.

  picture-size-step:
    doc: Scales a video picture by one step, in the format custom.
    do: 0x4B 0x02
    needs: {picture-format.format: [custom]}
    fields:
      direction: {enum: {shorter: 0x00, taller: 0x01, narrower: 0x02, wider: 0x03}}
    examples:
      - {set: {direction: wider}, frame: AA 4B 00 02 02 03 52, doc: Worked out from the table.}

  picture-position-reset:
    doc: Undoes picture-position-step and picture-size-step.
    do: 0x4B 0x00
    disruptive: true
    fields:
      no-direction: {reserved: 0x00}
    examples:
      - {set: {}, frame: AA 4B 00 02 00 00 4D, doc: Worked out from the table.}

  pixel-shift:
    doc: Moves the picture a little now and then, against burn-in. It cannot be set while a DVI input has a VESA signal.
    get: 0x4C
    set: 0x4C
    needs: {tiling.enabled: [off, unavailable]}
    fields:
      state: {enum: on-off}
      dots: {range: 0..4, dont-care: {state: [off]}, needs: {state: [on]}, doc: How far it moves sideways.}
      lines: {range: 0..4, dont-care: {state: [off]}, needs: {state: [on]}, doc: How far it moves up and down.}
      interval: {range: 1..4, dont-care: {state: [off]}, needs: {state: [on]}}
    examples:
      - {set: {state: on, dots: 2, lines: 3, interval: 4}, frame: AA 4C 00 04 01 02 03 04 5A, doc: Worked out from the table.}
    errata:
      - The manual gives the interval no unit.

  safety-screen:
    doc: Shows a moving pattern at once, against burn-in.
    get: 0x59
    set: 0x59
    transient: true
    fields:
      pattern:
        enum:
          off: 0x00
          signal-pattern: {code: 0x01, doc: Only on plasma models.}
          all-white: {code: 0x02, doc: Only on plasma models.}
          scroll: 0x03
          bar: 0x04
          eraser: 0x06
          pixel: 0x07
          rolling-bar: 0x10
          fading-screen: 0x11
    examples:
      - {set: {pattern: pixel}, frame: AA 59 00 01 07 61, doc: Worked out from the table.}
    errata:
      - The text allows 1 to 6, and the table more. The table is followed, though its codes differ from those of safety-screen-timer.

  safety-screen-timer:
    doc: >-
      When a pattern is shown against burn-in. The plain modes repeat every few hours, and the timed ones run from a start to an end. Only
      plasma models have all-white and pattern.
    get: 0x5B
    set: 0x5B
    fields:
      mode:
        enum:
          off: 0x00
          scroll: 0x03
          pixel: 0x04
          bar: 0x05
          eraser: 0x06
          all-white: 0x09
          pattern: 0x0A
          rolling-bar: 0x10
          fading-screen: 0x11
          timed-scroll: 0x83
          timed-pixel: 0x84
          timed-bar: 0x85
          timed-eraser: 0x86
          timed-all-white: 0x89
          timed-pattern: 0x8A
          timed-rolling-bar: 0x90
          timed-fading-screen: 0x91
      period:
        range: 0..10
        unit: h
        default: 1
        doc: With 0 the timer is off.
        when: &repeating {mode: [scroll, pixel, bar, eraser, all-white, pattern, rolling-bar, fading-screen]}
      duration: {range: 0..50, scale: 10, unit: s, default: 10, when: *repeating}
      start-hour-12:
        range: 1..12
        named: time-part
        default: 1
        when: &timed
          mode: [timed-scroll, timed-pixel, timed-bar, timed-eraser, timed-all-white, timed-pattern, timed-rolling-bar, timed-fading-screen]
      start-minute: {range: 0..59, named: time-part, when: *timed}
      start-am-pm: {enum: am-pm, when: *timed}
      end-hour-12: {range: 1..12, named: time-part, default: 2, when: *timed}
      end-minute: {range: 0..59, named: time-part, when: *timed}
      end-am-pm: {enum: am-pm, when: *timed}
      no-times: {reserved: 0x00, bytes: 2, when: {mode: [off]}}
    examples:
      - {set: {mode: pixel, period: 2, duration: 30}, frame: AA 5B 00 03 04 02 03 67, doc: Worked out from the table.}
      - set: {mode: timed-bar, start-hour-12: 11, start-minute: 30, start-am-pm: pm, end-hour-12: 1, end-minute: 0, end-am-pm: am}
        frame: AA 5B 00 07 85 0B 1E 00 01 00 01 12
        doc: Worked out from the table.
      - {set: {mode: off}, frame: AA 5B 00 03 00 00 00 5E, doc: Worked out from the table.}
    errata:
      - The manual says that a mode in the wrong one of its two lengths is acknowledged, and under 08 that it is refused. Neither is sent.
