# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Sampling and placing the analog (PC) picture.
commands:
  vga:
    doc: The levels of the analog-to-digital converter, and the position and timing of the picture. The manual calls it screen control data.
    get: 0x96
    fields:
      red-gain: {range: 0..100, default: 50}
      green-gain: {range: 0..100, default: 50}
      blue-gain: {range: 0..100, default: 50}
      red-offset: {range: 0..100, default: 50}
      green-offset: {range: 0..100, default: 50}
      blue-offset: {range: 0..100, default: 50}
      horizontal-position: {range: 0..100, default: 50}
      vertical-position: {range: 0..100, default: 50}
      clock: {range: 0..100, default: 50}
      phase: {range: 0..63, default: 32}
    examples:
      - {get: {}, frame: 02 96 03 01 04 00 03}
      - report: {
          red-gain: 51, green-gain: 52, blue-gain: 53, red-offset: 49, green-offset: 48, blue-offset: 47,
          horizontal-position: 50, vertical-position: 50, clock: 50, phase: 32}
        frame: 02 96 0D 01 04 00 33 34 35 31 30 2F 32 32 32 20 73 03

  vga-horizontal-position:
    doc: Moves the analog picture sideways.
    set: 0x36
    fields:
      position: {range: 0..100, shows-in: [vga.horizontal-position]}
    examples:
      - {set: {position: 50}, frame: 02 36 04 01 04 02 32 03}
      - {echo: {position: 50}, frame: 02 36 04 01 04 02 32 8A 03}
      - {set: {position: 50}, frame: 02 36 03 00 00 32 03, doc: Broadcast.}

  vga-vertical-position:
    doc: Moves the analog picture up or down.
    set: 0x37
    fields:
      position: {range: 0..100, shows-in: [vga.vertical-position]}
    examples:
      - {set: {position: 50}, frame: 02 37 04 01 04 02 32 03}
      - {echo: {position: 50}, frame: 02 37 04 01 04 02 32 89 03}
      - {set: {position: 50}, frame: 02 37 03 00 00 32 03, doc: Broadcast.}

  vga-clock:
    doc: The rate at which the analog picture is sampled.
    set: 0x38
    fields:
      clock: {range: 0..100, shows-in: [vga.clock]}
    examples:
      - {set: {clock: 50}, frame: 02 38 04 01 04 02 32 03}
      - {echo: {clock: 50}, frame: 02 38 04 01 04 02 32 88 03}
      - {set: {clock: 50}, frame: 02 38 03 00 00 32 03, doc: Broadcast.}

  vga-phase:
    doc: The phase of the sampling clock.
    set: 0x39
    fields:
      phase: {range: 0..63, shows-in: [vga.phase]}
    examples:
      - {set: {phase: 32}, frame: 02 39 04 01 04 02 20 03}
      - {echo: {phase: 32}, frame: 02 39 04 01 04 02 20 99 03}
      - {set: {phase: 32}, frame: 02 39 03 00 00 20 03, doc: Broadcast.}

  auto-adjust:
    doc: Finds the position and timing of the analog picture, and answers with them. The manual calls it auto tracking.
    do: 0x62
    report:
      fields:
        horizontal-position: {range: 0..100, shows-in: [vga.horizontal-position]}
        vertical-position: {range: 0..100, shows-in: [vga.vertical-position]}
        clock: {range: 0..100, shows-in: [vga.clock]}
        phase: {range: 0..63, shows-in: [vga.phase]}
    examples:
      - {set: {}, frame: 02 62 03 01 04 02 03}
      - {report: {horizontal-position: 51, vertical-position: 52, clock: 53, phase: 32}, frame: 02 62 07 01 04 02 33 34 35 20 D1 03}
      - {set: {}, frame: 02 62 02 00 00 03, doc: Broadcast.}

  auto-calibration:
    doc: Calibrates the gain and offset of each color, and answers with them.
    do: 0x61
    report:
      fields:
        red-gain: {range: 0..255, shows-in: [vga.red-gain]}
        green-gain: {range: 0..255, shows-in: [vga.green-gain]}
        blue-gain: {range: 0..255, shows-in: [vga.blue-gain]}
        red-offset: {range: 0..255, shows-in: [vga.red-offset]}
        green-offset: {range: 0..255, shows-in: [vga.green-offset]}
        blue-offset: {range: 0..255, shows-in: [vga.blue-offset]}
    examples:
      - {set: {}, frame: 02 61 03 01 04 02 03}
      - report: {red-gain: 49, green-gain: 48, blue-gain: 47, red-offset: 46, green-offset: 45, blue-offset: 44}
        frame: 02 61 09 01 04 02 31 30 2F 2E 2D 2C 75 03
      - {set: {}, frame: 02 61 02 00 00 03, doc: Broadcast.}
    errata:
      - We take these for the converter's levels in the vga block, though the manual lets them run to 255 here and to 100 there.
