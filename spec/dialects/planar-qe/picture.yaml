# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The picture. Each zone has its own settings, but all share the backlight.
enums:
  screen-format: {auto: AUTO, 16:9: 16X9, 4:3: 4X3, full: FILL, native: NATIVE, letterbox: LETTERBOX}
  noise-reduction-level: {off: OFF, low: LOW, medium: MEDIUM, high: HIGH}
  rotation-angle: {0: NONE, 90: 90, 180: 180, 270: 270}
  screen-pattern:
    {off: NONE, black: BLACK, white: WHITE, gray: GRAY, red: RED, green: GREEN, blue: BLUE, cyan: CYAN, magenta: MAGENTA,
     yellow: YELLOW, gray-bar: GRAYBAR, red-bar: REDBAR, green-bar: GREENBAR, blue-bar: BLUEBAR, checkerboard: CHECKERBOARD,
     color-bar: COLORBAR}
commands:
  backlight:
    doc: How bright the backlight is.
    get: BACKLIGHT.INTENSITY
    set: BACKLIGHT.INTENSITY
    fields:
      level: {range: 1..100, default: 75}
    examples:
      - {set: {level: 75}, frame: 'BACKLIGHT.INTENSITY=75\r'}
      - {report: {level: 75}, frame: 'BACKLIGHT.INTENSITY:75\r'}

  backlight-step:
    doc: Moves the backlight by one step, and reports the new level.
    do: {code: BACKLIGHT.INTENSITY, fields: {direction: {enum: direction, steps: backlight.level}}}
    messages: {set: '{code}{direction}'}
    report: {fields: {level: {range: 1..100}}}
    examples:
      - {set: {direction: up}, frame: 'BACKLIGHT.INTENSITY+\r'}
      - {set: {direction: down}, frame: 'BACKLIGHT.INTENSITY-\r'}
      - {report: {level: 76}, frame: 'BACKLIGHT.INTENSITY:76\r'}

  local-dimming:
    doc: Whether the backlight dims behind dark parts of the picture.
    get: LOCAL.DIMMING
    set: LOCAL.DIMMING
    fields:
      state: {enum: on-off}
    examples:
      - {set: {state: on}, frame: 'LOCAL.DIMMING=ON\r'}
      - {report: {state: on}, frame: 'LOCAL.DIMMING:ON\r'}

  brightness:
    doc: The picture's brightness, in the current zone.
    get: BRIGHTNESS
    set: BRIGHTNESS
    fields:
      level: {range: 0..100, default: 50}
    examples:
      - {set: {level: 55}, frame: 'BRIGHTNESS=55\r'}
      - {report: {level: 55}, frame: 'BRIGHTNESS:55\r'}
      - {set: {level: 100}, frame: 'brightness = 100\r', decode-only: We send capitals and no spaces.}
      - {echo: {level: 100}, frame: 'BRIGHTNESS:100\r'}
      - {echo: {level: 100}, frame: 'BRIGHTNESS:100;'}

  zone-brightness:
    doc: The picture's brightness, in a given zone.
    get: {code: 'BRIGHTNESS({zone})', fields: {zone: {enum: zone}}}
    set: 'BRIGHTNESS({zone})'
    disturbs: [brightness]
    fields:
      zone: {enum: zone-target}
      level: {range: 0..100, default: 50}
    report: {fields: {zone: {enum: zone}, level: {range: 0..100, default: 50}}}
    examples:
      - {set: {zone: zone-1, level: 55}, frame: 'BRIGHTNESS(ZONE.1)=55\r'}
      - {report: {zone: zone-1, level: 55}, frame: 'BRIGHTNESS(ZONE.1):55\r'}

  brightness-step:
    doc: Moves the current zone's brightness by one step, and reports the new level.
    do: {code: BRIGHTNESS, fields: {direction: {enum: direction, steps: brightness.level}}}
    messages: {set: '{code}{direction}'}
    report: {fields: {level: {range: 0..100}}}
    examples:
      - {set: {direction: up}, frame: 'BRIGHTNESS+\r'}
      - {set: {direction: down}, frame: 'BRIGHTNESS-\r'}
      - {report: {level: 100}, frame: 'BRIGHTNESS:100\r'}
      - {set: {direction: up}, frame: 'brightness+\r', decode-only: We send capitals.}
      - {report: {level: 101}, frame: 'BRIGHTNESS:101\r', decode-only: The range ends at 100.}

  contrast:
    doc: The contrast, in the current zone.
    get: CONTRAST
    set: CONTRAST
    fields:
      level: {range: 0..100, default: 50}
    examples:
      - {set: {level: 55}, frame: 'CONTRAST=55\r'}
      - {report: {level: 55}, frame: 'CONTRAST:55\r'}

  zone-contrast:
    doc: The contrast, in a given zone.
    get: {code: 'CONTRAST({zone})', fields: {zone: {enum: zone}}}
    set: 'CONTRAST({zone})'
    disturbs: [contrast]
    fields:
      zone: {enum: zone-target}
      level: {range: 0..100, default: 50}
    report: {fields: {zone: {enum: zone}, level: {range: 0..100, default: 50}}}
    examples:
      - {set: {zone: zone-1, level: 55}, frame: 'CONTRAST(ZONE.1)=55\r'}
      - {report: {zone: zone-1, level: 55}, frame: 'CONTRAST(ZONE.1):55\r'}

  color:
    doc: The saturation, in the current zone.
    get: COLOR
    set: COLOR
    fields:
      level: {range: 0..100, default: 50}
    examples:
      - {set: {level: 55}, frame: 'COLOR=55\r'}
      - {report: {level: 55}, frame: 'COLOR:55\r'}

  zone-color:
    doc: The saturation, in a given zone.
    get: {code: 'COLOR({zone})', fields: {zone: {enum: zone}}}
    set: 'COLOR({zone})'
    disturbs: [color]
    fields:
      zone: {enum: zone-target}
      level: {range: 0..100, default: 50}
    report: {fields: {zone: {enum: zone}, level: {range: 0..100, default: 50}}}
    examples:
      - {set: {zone: zone-1, level: 55}, frame: 'COLOR(ZONE.1)=55\r'}
      - {report: {zone: zone-1, level: 55}, frame: 'COLOR(ZONE.1):55\r'}

  tint:
    doc: The hue, in the current zone.
    get: TINT
    set: TINT
    fields:
      level: {range: 0..100, default: 50}
    examples:
      - {set: {level: 55}, frame: 'TINT=55\r'}
      - {report: {level: 55}, frame: 'TINT:55\r'}

  zone-tint:
    doc: The hue, in a given zone.
    get: {code: 'TINT({zone})', fields: {zone: {enum: zone}}}
    set: 'TINT({zone})'
    disturbs: [tint]
    fields:
      zone: {enum: zone-target}
      level: {range: 0..100, default: 50}
    report: {fields: {zone: {enum: zone}, level: {range: 0..100, default: 50}}}
    examples:
      - {set: {zone: zone-1, level: 55}, frame: 'TINT(ZONE.1)=55\r'}
      - {report: {zone: zone-1, level: 55}, frame: 'TINT(ZONE.1):55\r'}

  sharpness:
    doc: The sharpness, in the current zone.
    get: SHARPNESS
    set: SHARPNESS
    fields:
      level: {range: 0..100, default: 5}
    examples:
      - {set: {level: 10}, frame: 'SHARPNESS=10\r'}
      - {report: {level: 10}, frame: 'SHARPNESS:10\r'}

  zone-sharpness:
    doc: The sharpness, in a given zone.
    get: {code: 'SHARPNESS({zone})', fields: {zone: {enum: zone}}}
    set: 'SHARPNESS({zone})'
    disturbs: [sharpness]
    fields:
      zone: {enum: zone-target}
      level: {range: 0..100, default: 5}
    report: {fields: {zone: {enum: zone}, level: {range: 0..100, default: 5}}}
    examples:
      - {set: {zone: zone-1, level: 10}, frame: 'SHARPNESS(ZONE.1)=10\r'}
      - {report: {zone: zone-1, level: 10}, frame: 'SHARPNESS(ZONE.1):10\r'}

  noise-reduction:
    doc: How much noise is filtered out, in the current zone.
    get: NOISE.REDUCTION
    set: NOISE.REDUCTION
    fields:
      level: {enum: noise-reduction-level}
    examples:
      - {set: {level: low}, frame: 'NOISE.REDUCTION=LOW\r'}
      - {report: {level: low}, frame: 'NOISE.REDUCTION:LOW\r'}

  zone-noise-reduction:
    doc: How much noise is filtered out, in a given zone.
    get: {code: 'NOISE.REDUCTION({zone})', fields: {zone: {enum: zone}}}
    set: 'NOISE.REDUCTION({zone})'
    disturbs: [noise-reduction]
    fields:
      zone: {enum: zone-target}
      level: {enum: noise-reduction-level}
    report: {fields: {zone: {enum: zone}, level: {enum: noise-reduction-level}}}
    examples:
      - {set: {zone: zone-1, level: low}, frame: 'NOISE.REDUCTION(ZONE.1)=LOW\r'}
      - {report: {zone: zone-1, level: low}, frame: 'NOISE.REDUCTION(ZONE.1):LOW\r'}

  memc:
    doc: How much motion is smoothed.
    get: MEMC.LEVEL
    set: MEMC.LEVEL
    fields:
      level: {enum: {off: OFF, low: LOW, medium: MEDIUM, high: HIGH}}
    examples:
      - {set: {level: low}, frame: 'MEMC.LEVEL=LOW\r'}
      - {report: {level: low}, frame: 'MEMC.LEVEL:LOW\r'}

  picture-format:
    doc: How the picture is fitted, in the current zone.
    get: ASPECT
    set: ASPECT
    fields:
      format: {enum: screen-format}
    examples:
      - {set: {format: 16:9}, frame: 'ASPECT=16X9\r'}
      - {report: {format: 16:9}, frame: 'ASPECT:16X9\r'}
      - {get: {}, frame: 'aspect?\r', decode-only: We send capitals.}
      - {report: {format: auto}, frame: 'ASPECT:AUTO\r'}

  zone-picture-format:
    doc: How the picture is fitted, in a given zone.
    get: {code: 'ASPECT({zone})', fields: {zone: {enum: zone}}}
    set: 'ASPECT({zone})'
    disturbs: [picture-format]
    fields:
      zone: {enum: zone-target}
      format: {enum: screen-format}
    report: {fields: {zone: {enum: zone}, format: {enum: screen-format}}}
    examples:
      - {set: {zone: zone-1, format: 16:9}, frame: 'ASPECT(ZONE.1)=16X9\r'}
      - {report: {zone: zone-1, format: 16:9}, frame: 'ASPECT(ZONE.1):16X9\r'}

  overscan:
    doc: How much of the picture's edge is cut off, in the current zone.
    get: OVERSCAN
    set: OVERSCAN
    fields:
      amount: {range: 0..20}
    examples:
      - {set: {amount: 5}, frame: 'OVERSCAN=5\r'}
      - {report: {amount: 5}, frame: 'OVERSCAN:5\r'}

  zone-overscan:
    doc: How much of the picture's edge is cut off, in a given zone.
    get: {code: 'OVERSCAN({zone})', fields: {zone: {enum: zone}}}
    set: 'OVERSCAN({zone})'
    disturbs: [overscan]
    fields:
      zone: {enum: zone-target}
      amount: {range: 0..20}
    report: {fields: {zone: {enum: zone}, amount: {range: 0..20}}}
    examples:
      - {set: {zone: zone-1, amount: 5}, frame: 'OVERSCAN(ZONE.1)=5\r'}
      - {report: {zone: zone-1, amount: 5}, frame: 'OVERSCAN(ZONE.1):5\r'}

  image-rotation:
    doc: By how many degrees the picture is turned, in the current zone.
    get: ROTATE
    set: ROTATE
    placement: true
    fields:
      angle: {enum: rotation-angle}
    examples:
      - {set: {angle: 90}, frame: 'ROTATE=90\r'}
      - {report: {angle: 90}, frame: 'ROTATE:90\r'}

  zone-image-rotation:
    doc: By how many degrees the picture is turned, in a given zone.
    get: {code: 'ROTATE({zone})', fields: {zone: {enum: zone}}}
    set: 'ROTATE({zone})'
    placement: true
    disturbs: [image-rotation]
    fields:
      zone: {enum: zone-target}
      angle: {enum: rotation-angle}
    report: {fields: {zone: {enum: zone}, angle: {enum: rotation-angle}}}
    examples:
      - {set: {zone: zone-1, angle: 90}, frame: 'ROTATE(ZONE.1)=90\r'}
      - {report: {zone: zone-1, angle: 90}, frame: 'ROTATE(ZONE.1):90\r'}

  picture-position:
    doc: How far the picture is moved, in the current zone.
    get: PAN(CURRENT)
    set: PAN(CURRENT)
    fields:
      x: {range: -1000..1000, default: 0}
      y: {range: -1000..1000, default: 0}
    examples:
      - {set: {x: 10, y: 20}, frame: 'PAN(CURRENT)=10 20\r'}
      - {report: {x: -10, y: 20}, frame: 'PAN(CURRENT):-10 20\r'}

  zone-picture-position:
    doc: How far the picture is moved, in a given zone.
    get: {code: 'PAN({zone})', fields: {zone: {enum: zone}}}
    set: 'PAN({zone})'
    disturbs: [picture-position]
    fields:
      zone: {enum: zone-target}
      x: {range: -1000..1000, default: 0}
      y: {range: -1000..1000, default: 0}
    report: {fields: {zone: {enum: zone}, x: {range: -1000..1000, default: 0}, y: {range: -1000..1000, default: 0}}}
    examples:
      - {set: {zone: zone-2, x: 0, y: -1000}, frame: 'PAN(ZONE.2)=0 -1000\r'}

  pixel-shift:
    doc: Whether the picture slowly moves, against burn-in.
    get: PIXEL.ORBIT
    set: PIXEL.ORBIT
    fields:
      state: {enum: on-off}
    examples:
      - {set: {state: on}, frame: 'PIXEL.ORBIT=ON\r'}
      - {report: {state: on}, frame: 'PIXEL.ORBIT:ON\r'}

  test-pattern:
    doc: Shows a test pattern in place of the picture.
    set: 'PATTERN({pattern})'
    transient: true
    fields:
      pattern: {enum: screen-pattern}
    examples:
      - {set: {pattern: gray-bar}, frame: 'PATTERN(GRAYBAR)\r'}
      - {echo: {pattern: gray-bar}, frame: 'PATTERN(GRAYBAR)@ACK\r'}
    errata:
      - The table breaks CHECKERBOARD over two lines, with a hyphen that we take for no part of the name.

  picture-reset:
    doc: Puts a zone's picture settings back to their defaults.
    do: 'REVERT.IMAGE.SETTINGS({zone})'
    disruptive: true
    fields:
      zone: {enum: zone-or-current, fallback: current}
    examples:
      - {set: {zone: zone-1}, frame: 'REVERT.IMAGE.SETTINGS(ZONE.1)\r'}
      - {echo: {zone: zone-1}, frame: 'REVERT.IMAGE.SETTINGS(ZONE.1)@ACK\r'}
