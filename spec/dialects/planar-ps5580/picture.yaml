# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Picture settings, and the block that reads them.
enums:
  color-temperature-preset: {4000k: 0x01, 6500k: 0x02, 10000k: 0x03, user-1: 0x04}
  video-gamma: {1.8: 0x00, 2.2: 0x01}
  scan-type: {off: 0x00, overscan: 0x01}
  screen-pattern: {off: 0x00, white: 0x01}
commands:
  picture:
    doc: The current source with its picture settings and white balance.
    get: 0x90
    fields:
      source: {enum: input-source, default: hdmi-1}
      brightness: {range: 0..100, default: 50}
      contrast: {range: 0..100, default: 50}
      sharpness: {range: 0..24, default: 12}
      tint: {range: -50..50, offset: 0x7F, default: 0}
      color: {range: 0..100, default: 50}
      backlight: {range: 0..100, default: 80}
      color-temperature: {enum: color-temperature-preset, default: 6500k}
      digital-red-gain: {range: 0..100, default: 50}
      digital-green-gain: {range: 0..100, default: 50}
      digital-blue-gain: {range: 0..100, default: 50}
      digital-red-offset: {range: 0..100, default: 50}
      digital-green-offset: {range: 0..100, default: 50}
      digital-blue-offset: {range: 0..100, default: 50}
      analog-red-gain: {range: 0..100, default: 50}
      analog-green-gain: {range: 0..100, default: 50}
      analog-blue-gain: {range: 0..100, default: 50}
      analog-red-offset: {range: 0..100, default: 50}
      analog-green-offset: {range: 0..100, default: 50}
      analog-blue-offset: {range: 0..100, default: 50}
      gamma: {enum: video-gamma, default: 2.2}
    examples:
      - {get: {}, frame: 02 90 03 01 04 00 03}
      - report: {
          source: dvi-d, brightness: 50, contrast: 51, sharpness: 10, tint: 0, color: 52, backlight: 53, color-temperature: 6500k,
          digital-red-gain: 49, digital-green-gain: 48, digital-blue-gain: 47,
          digital-red-offset: 46, digital-green-offset: 45, digital-blue-offset: 44,
          analog-red-gain: 43, analog-green-gain: 42, analog-blue-gain: 41,
          analog-red-offset: 40, analog-green-offset: 39, analog-blue-offset: 38, gamma: 2.2}
        frame: 02 90 18 01 04 00 04 32 33 0A 7F 34 35 02 31 30 2F 2E 2D 2C 2B 2A 29 28 27 26 01 E8 03
    errata:
      - White balance is written for one of five inputs but read as two sets. We take the analog set for VGA and the digital for the rest.

  brightness:
    doc: The brightness of the picture, apart from the backlight.
    set: 0x20
    fields:
      level: {range: 0..100, shows-in: [picture.brightness]}
    examples:
      - {set: {level: 50}, frame: 02 20 04 01 04 02 32 03}
      - {echo: {level: 50}, frame: 02 20 04 01 04 02 32 A0 03}
      - {set: {level: 50}, frame: 02 20 03 00 00 32 03, doc: Broadcast.}

  contrast:
    doc: The contrast of the picture.
    set: 0x21
    fields:
      level: {range: 0..100, shows-in: [picture.contrast]}
    examples:
      - {set: {level: 50}, frame: 02 21 04 01 04 02 32 03}
      - {echo: {level: 50}, frame: 02 21 04 01 04 02 32 9F 03}
      - {set: {level: 50}, frame: 02 21 03 00 00 32 03, doc: Broadcast.}

  sharpness:
    doc: The sharpness of the picture.
    set: 0x22
    fields:
      level: {range: 0..24, shows-in: [picture.sharpness]}
    examples:
      - {set: {level: 50}, frame: 02 22 04 01 04 02 32 03, decode-only: 50 is outside the range.}
      - {echo: {level: 50}, frame: 02 22 04 01 04 02 32 9E 03, decode-only: 50 is outside the range.}
      - {set: {level: 50}, frame: 02 22 03 00 00 32 03, doc: Broadcast., decode-only: 50 is outside the range.}
    errata:
      - The manual's examples write 50, while its tables for the write and for the read both end at 24. We follow the tables.

  tint:
    doc: The hue of the picture, where 0 is neutral.
    set: 0x24
    fields:
      level: {range: -50..50, offset: 0x7F, shows-in: [picture.tint]}
    examples:
      - {set: {level: 0}, frame: 02 24 04 01 04 02 7F 03}
      - {echo: {level: 0}, frame: 02 24 04 01 04 02 7F 4F 03}
      - {set: {level: 0}, frame: 02 24 03 00 00 7F 03, doc: Broadcast.}

  color:
    doc: The color saturation.
    set: 0x25
    fields:
      level: {range: 0..100, shows-in: [picture.color]}
    examples:
      - {set: {level: 50}, frame: 02 25 04 01 04 02 32 03}
      - {echo: {level: 50}, frame: 02 25 04 01 04 02 32 9B 03}
      - {set: {level: 50}, frame: 02 25 03 00 00 32 03, doc: Broadcast.}

  backlight:
    doc: The strength of the backlight.
    set: 0xDC
    fields:
      level: {range: 0..100, shows-in: [picture.backlight]}
    examples:
      - {set: {level: 50}, frame: 02 DC 04 01 04 02 32 03}
      - {echo: {level: 50}, frame: 02 DC 04 01 04 02 32 E4 03}
      - {set: {level: 50}, frame: 02 DC 03 00 00 32 03, doc: Broadcast.}

  color-temperature:
    doc: The white point, as a preset.
    set: 0x26
    fields:
      preset: {enum: color-temperature-preset, shows-in: [picture.color-temperature, lcd-status.color-temperature]}
    examples:
      - {set: {preset: 6500k}, frame: 02 26 04 01 04 02 02 03}
      - {echo: {preset: 6500k}, frame: 02 26 04 01 04 02 02 CA 03}
      - {set: {preset: 6500k}, frame: 02 26 03 00 00 02 03, doc: Broadcast.}

  gamma:
    doc: The gamma curve.
    set: 0x35
    fields:
      curve: {enum: video-gamma, shows-in: [picture.gamma]}
    examples:
      - {set: {curve: 2.2}, frame: 02 35 04 01 04 02 01 03}
      - {echo: {curve: 2.2}, frame: 02 35 04 01 04 02 01 BC 03}
      - {set: {curve: 2.2}, frame: 02 35 03 00 00 01 03, doc: Broadcast.}

  color-space:
    doc: Whether the signal's RGB levels are taken as a computer's or as video. It cannot be read back.
    set: 0xB4
    fields:
      mode: {enum: {auto: 0x00, rgb-pc: 0x01, rgb-video: 0x02}}
    examples:
      - {set: {mode: auto}, frame: 02 B4 04 01 04 02 00 03}
      - {echo: {mode: auto}, frame: 02 B4 04 01 04 02 00 3E 03}
      - {set: {mode: auto}, frame: 02 B4 03 00 00 00 03, doc: Broadcast.}

  scan-mode:
    doc: Whether the edges of the picture are cropped.
    set: {codes: {off: 0x9B, overscan: 0x9A}}
    fields:
      mode: {enum: scan-type, shows-in: [lcd-status.scan-mode]}
    examples:
      - {set: {mode: off}, frame: 02 9B 03 01 04 02 03}
      - {echo: {mode: off}, frame: 02 9B 03 01 04 02 58 03}
      - {set: {mode: off}, frame: 02 9B 02 00 00 03, doc: Broadcast.}
      - {set: {mode: overscan}, frame: 02 9A 03 01 04 02 03}
      - {echo: {mode: overscan}, frame: 02 9A 03 01 04 02 59 03}
      - {set: {mode: overscan}, frame: 02 9A 02 00 00 03, doc: Broadcast.}

  test-pattern:
    doc: Shows a built-in pattern in place of the source. It cannot be read back.
    set: 0xE7
    transient: true
    fields:
      pattern: {enum: screen-pattern}
    examples:
      - {set: {pattern: white}, frame: 02 E7 04 01 04 02 01 03}
      - {echo: {pattern: white}, frame: 02 E7 04 01 04 02 01 0A 03}
      - {set: {pattern: white}, frame: 02 E7 03 00 00 01 03, doc: Broadcast.}
