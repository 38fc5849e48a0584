# yaml-language-server: $schema=../../schema/topic.schema.json
doc: White balance, gamma and color management.
enums:
  color-temperature-preset: {3200k: 3200K, 5500k: 5500K, 6500k: 6500K, 7500k: 7500K, 9300k: 9300K, native: NATIVE}
  video-gamma:
    {1.5: 1.5, 1.55: 1.55, 1.6: 1.6, 1.65: 1.65, 1.7: 1.7, 1.75: 1.75, 1.8: 1.8, 1.85: 1.85, 1.9: 1.9, 1.95: 1.95, 2.0: 2.0,
     2.05: 2.05, 2.1: 2.1, 2.15: 2.15, 2.2: 2.2, 2.25: 2.25, 2.3: 2.3, 2.35: 2.35, 2.4: 2.4, 2.45: 2.45, 2.5: 2.5, 2.55: 2.55,
     2.6: 2.6, 2.65: 2.65, 2.7: 2.7, 2.75: 2.75, 2.8: 2.8}
  color-space-mode: {rec601: REC601, rec709: REC709, rgb-pc: RGB, rgb-video: RGB.VIDEO, auto: AUTO}
  color-gamut-mode: {rec709: REC709, smpte-c: SMPTE.C, ebu: EBU, user: USER, auto: AUTO, off: DISABLE}
  gamut-choice: {rec709: REC709, smpte-c: SMPTE.C, ebu: EBU, user: USER, auto: AUTO, current: CURRENT}
  stored-gamut: {rec709: REC709, smpte-c: SMPTEC, ebu: EBU, user: USER}
  point-gamut: {rec709: REC709, smpte-c: SMPTEC, ebu: EBU, user: USER, auto: AUTO, current: CURRENT}
  color-coordinate:
    {red-x: RED.X, red-y: RED.Y, green-x: GREEN.X, green-y: GREEN.Y, blue-x: BLUE.X, blue-y: BLUE.Y, cyan-x: CYAN.X, cyan-y: CYAN.Y,
     magenta-x: MAGENTA.X, magenta-y: MAGENTA.Y, yellow-x: YELLOW.X, yellow-y: YELLOW.Y, white-x: WHITE.X, white-y: WHITE.Y}
  single-color: {off: OFF, red: RED, green: GREEN, blue: BLUE}
commands:
  color-temperature:
    doc: The white point, in the current zone.
    get: COLOR.TEMPERATURE
    set: COLOR.TEMPERATURE
    messages: {ack: ['{code}:{values}', '{code}={values}']}
    fields:
      preset: {enum: color-temperature-preset, default: 6500k}
    examples:
      - {set: {preset: native}, frame: 'COLOR.TEMPERATURE=NATIVE\r'}
      - {report: {preset: native}, frame: 'COLOR.TEMPERATURE:NATIVE\r'}
      - {echo: {preset: native}, frame: 'COLOR.TEMPERATURE=NATIVE\r'}
    errata:
      - The manual's example has = in the answer to a set, so that is taken too.

  zone-color-temperature:
    doc: The white point, in a given zone.
    get: {code: 'COLOR.TEMPERATURE({zone})', fields: {zone: {enum: zone}}}
    set: 'COLOR.TEMPERATURE({zone})'
    disturbs: [color-temperature]
    fields:
      zone: {enum: zone-target}
      preset: {enum: color-temperature-preset, default: 6500k}
    report: {fields: {zone: {enum: zone}, preset: {enum: color-temperature-preset, default: 6500k}}}
    examples:
      - {set: {zone: zone-1, preset: native}, frame: 'COLOR.TEMPERATURE(ZONE.1)=NATIVE\r'}
      - {report: {zone: zone-1, preset: native}, frame: 'COLOR.TEMPERATURE(ZONE.1):NATIVE\r'}

  gain:
    doc: The gain of each color, in the current zone.
    get: GAIN
    set: GAIN
    messages: {ack: ['{code}:{values}', '{code}={values}']}
    fields:
      red: {range: 0..200, default: 100}
      green: {range: 0..200, default: 100}
      blue: {range: 0..200, default: 100}
    examples:
      - {set: {red: 101, green: 102, blue: 103}, frame: 'GAIN=101 102 103\r'}
      - {report: {red: 101, green: 102, blue: 103}, frame: 'GAIN:101 102 103\r'}
      - {echo: {red: 101, green: 102, blue: 103}, frame: 'GAIN=101 102 103\r'}
    errata:
      - The manual's example has = in the answer to a set, so that is taken too.

  zone-gain:
    doc: The gain of each color, in a given zone.
    get: {code: 'GAIN({zone}[,] ALL)', fields: {zone: {enum: zone}}}
    set: 'GAIN({zone}[,] ALL)'
    disturbs: [gain]
    fields:
      zone: {enum: zone-target}
      red: {range: 0..200, default: 100}
      green: {range: 0..200, default: 100}
      blue: {range: 0..200, default: 100}
    report:
      fields:
        zone: {enum: zone}
        red: {range: 0..200, default: 100}
        green: {range: 0..200, default: 100}
        blue: {range: 0..200, default: 100}
    examples:
      - {set: {zone: zone-1, red: 104, green: 105, blue: 106}, frame: 'GAIN(ZONE.1 ALL)=104 105 106\r'}
      - {echo: {zone: zone-1, red: 104, green: 105, blue: 106}, frame: 'GAIN(ZONE.1 ALL):104 105 106\r'}
      - set: {zone: zone-1, red: 104, green: 105, blue: 106}
        frame: 'gain(zone.1, all) = 104,105,106\r'
        decode-only: We send capitals and no commas.

  offset:
    doc: The offset of each color, in the current zone.
    get: OFFSET
    set: OFFSET
    messages: {ack: ['{code}:{values}', '{code}={values}']}
    fields:
      red: {range: 0..100, default: 50}
      green: {range: 0..100, default: 50}
      blue: {range: 0..100, default: 50}
    examples:
      - {set: {red: 51, green: 52, blue: 53}, frame: 'OFFSET=51 52 53\r'}
      - {report: {red: 51, green: 52, blue: 53}, frame: 'OFFSET:51 52 53\r'}
      - {echo: {red: 51, green: 52, blue: 53}, frame: 'OFFSET=51 52 53\r'}
    errata:
      - The manual's example has = in the answer to a set, so that is taken too.

  zone-offset:
    doc: The offset of each color, in a given zone.
    get: {code: 'OFFSET({zone}[,] ALL)', fields: {zone: {enum: zone}}}
    set: 'OFFSET({zone}[,] ALL)'
    disturbs: [offset]
    fields:
      zone: {enum: zone-target}
      red: {range: 0..100, default: 50}
      green: {range: 0..100, default: 50}
      blue: {range: 0..100, default: 50}
    report:
      fields:
        zone: {enum: zone}
        red: {range: 0..100, default: 50}
        green: {range: 0..100, default: 50}
        blue: {range: 0..100, default: 50}
    examples:
      - {set: {zone: zone-1, red: 50, green: 49, blue: 48}, frame: 'OFFSET(ZONE.1 ALL)=50 49 48\r'}
      - {echo: {zone: zone-1, red: 50, green: 49, blue: 48}, frame: 'OFFSET(ZONE.1 ALL):50 49 48\r'}

  gamma:
    doc: The gamma curve, in the current zone.
    get: GAMMA
    set: GAMMA
    fields:
      curve: {enum: video-gamma, default: 2.2}
    examples:
      - {set: {curve: 2.5}, frame: 'GAMMA=2.5\r'}
      - {report: {curve: 2.5}, frame: 'GAMMA:2.5\r'}

  zone-gamma:
    doc: The gamma curve, in a given zone.
    get: {code: 'GAMMA({zone})', fields: {zone: {enum: zone}}}
    set: 'GAMMA({zone})'
    disturbs: [gamma]
    fields:
      zone: {enum: zone-target}
      curve: {enum: video-gamma, default: 2.2}
    report: {fields: {zone: {enum: zone}, curve: {enum: video-gamma, default: 2.2}}}
    examples:
      - {set: {zone: zone-1, curve: 2.5}, frame: 'GAMMA(ZONE.1)=2.5\r'}
      - {report: {zone: zone-1, curve: 2.5}, frame: 'GAMMA(ZONE.1):2.5\r'}

  color-space:
    doc: How the signal's colors are read, in the current zone.
    get: 'COLORSPACE(CURRENT[,] SETTING)'
    set: 'COLORSPACE(CURRENT[,] SETTING)'
    fields:
      mode: {enum: color-space-mode, default: auto}
    examples:
      - {set: {mode: rec709}, frame: 'COLORSPACE(CURRENT SETTING)=REC709\r'}
      - {report: {mode: rec709}, frame: 'COLORSPACE(CURRENT SETTING):REC709\r'}

  zone-color-space:
    doc: How the signal's colors are read, in a given zone.
    get: {code: 'COLORSPACE({zone}[,] SETTING)', fields: {zone: {enum: zone}}}
    set: 'COLORSPACE({zone}[,] SETTING)'
    disturbs: [color-space]
    fields:
      zone: {enum: zone-target}
      mode: {enum: color-space-mode, default: auto}
    report: {fields: {zone: {enum: zone}, mode: {enum: color-space-mode, default: auto}}}
    examples:
      - {set: {zone: zone-1, mode: rec709}, frame: 'COLORSPACE(ZONE.1 SETTING)=REC709\r'}
      - {report: {zone: zone-1, mode: rec709}, frame: 'COLORSPACE(ZONE.1 SETTING):REC709\r'}

  actual-color-space:
    doc: The color space that a zone uses, which is never auto.
    get: {code: 'COLORSPACE({zone}[,] ACTUAL)', fields: {zone: {enum: zone-or-current, fallback: current}}}
    fields:
      zone: {enum: zone-or-current}
      mode: {enum: color-space-mode}
    examples:
      - {get: {zone: current}, frame: 'COLORSPACE(CURRENT ACTUAL)?\r'}
      - {report: {zone: current, mode: rgb-pc}, frame: 'COLORSPACE(CURRENT ACTUAL):RGB\r'}

  color-gamut:
    doc: The gamut to aim for, in the current zone.
    get: 'COLOR.GAMUT(CURRENT[,] SETTING)'
    set: 'COLOR.GAMUT(CURRENT[,] SETTING)'
    fields:
      mode: {enum: color-gamut-mode, default: auto}
    examples:
      - {set: {mode: rec709}, frame: 'COLOR.GAMUT(CURRENT SETTING)=REC709\r'}
      - {report: {mode: rec709}, frame: 'COLOR.GAMUT(CURRENT SETTING):REC709\r'}

  zone-color-gamut:
    doc: The gamut to aim for, in a given zone.
    get: {code: 'COLOR.GAMUT({zone}[,] SETTING)', fields: {zone: {enum: zone}}}
    set: 'COLOR.GAMUT({zone}[,] SETTING)'
    disturbs: [color-gamut]
    fields:
      zone: {enum: zone}
      mode: {enum: color-gamut-mode, default: auto}
    examples:
      - {set: {zone: zone-1, mode: rec709}, frame: 'COLOR.GAMUT(ZONE.1 SETTING)=REC709\r'}
      - {report: {zone: zone-1, mode: rec709}, frame: 'COLOR.GAMUT(ZONE.1 SETTING):REC709\r'}

  actual-color-gamut:
    doc: The gamut that a zone uses, which is never auto.
    get: {code: 'COLOR.GAMUT({zone}[,] ACTUAL)', fields: {zone: {enum: zone-or-current, fallback: current}}}
    fields:
      zone: {enum: zone-or-current}
      mode: {enum: color-gamut-mode}
    examples:
      - {get: {zone: current}, frame: 'COLOR.GAMUT(CURRENT ACTUAL)?\r'}
      - {report: {zone: current, mode: ebu}, frame: 'COLOR.GAMUT(CURRENT ACTUAL):EBU\r'}
    errata:
      - The answer in the example is that of the color space, which we take for a misprint.

  color-gamut-copy:
    doc: Copies the color points of a zone's gamut to all zones.
    do: 'COLOR.GAMUT({zone}[,] COPY[,] {gamut})'
    disruptive: true
    fields:
      zone: {enum: zone-or-current, fallback: current}
      gamut: {enum: gamut-choice}
    examples:
      - {set: {zone: zone-2, gamut: rec709}, frame: 'COLOR.GAMUT(ZONE.2 COPY REC709)\r'}
      - {echo: {zone: zone-2, gamut: rec709}, frame: 'COLOR.GAMUT(ZONE.2 COPY REC709)@ACK\r'}

  color-gamut-reset:
    doc: Puts the color points of a zone's gamut back to their defaults.
    do: 'COLOR.GAMUT({zone}[,] REVERT[,] {gamut})'
    disruptive: true
    fields:
      zone: {enum: zone-or-current, fallback: current}
      gamut: {enum: gamut-choice}
    examples:
      - {set: {zone: zone-2, gamut: rec709}, frame: 'COLOR.GAMUT(ZONE.2 REVERT REC709)\r'}
      - {echo: {zone: zone-2, gamut: rec709}, frame: 'COLOR.GAMUT(ZONE.2 REVERT REC709)@ACK\r'}

  color-points:
    doc: The chromaticities of a zone's gamut, in thousandths.
    get:
      code: 'CMS({zone}[,] {gamut})'
      fields: {zone: {enum: zone}, gamut: {enum: stored-gamut}}
    set: 'CMS({zone}[,] {gamut})'
    fields:
      zone: {enum: zone}
      gamut: {enum: stored-gamut}
      red-x: {range: 0..800, default: 640}
      red-y: {range: 0..800, default: 330}
      green-x: {range: 0..800, default: 300}
      green-y: {range: 0..800, default: 600}
      blue-x: {range: 0..800, default: 150}
      blue-y: {range: 0..800, default: 60}
      cyan-x: {range: 0..800, default: 225}
      cyan-y: {range: 0..800, default: 329}
      magenta-x: {range: 0..800, default: 321}
      magenta-y: {range: 0..800, default: 154}
      yellow-x: {range: 0..800, default: 419}
      yellow-y: {range: 0..800, default: 505}
      white-x: {range: 0..800, default: 313}
      white-y: {range: 0..800, default: 329}
    examples:
      - {get: {zone: zone-2, gamut: user}, frame: 'CMS(ZONE.2 USER)?\r'}
      - report: {zone: zone-2, gamut: user, red-x: 640, red-y: 330, green-x: 300, green-y: 600, blue-x: 150, blue-y: 60, cyan-x: 225,
                 cyan-y: 329, magenta-x: 321, magenta-y: 154, yellow-x: 419, yellow-y: 505, white-x: 313, white-y: 329}
        frame: 'CMS(ZONE.2 USER):640 330 300 600 150 060 225 329 321 154 419 505 313 329\r'
    errata:
      - The table has SMPTEC here and SMPTE.C for the gamut itself. Each is sent as printed.
      - The manual shows only a set of all 14 values. We assume that they can be read together too.

  color-point:
    doc: >-
      One chromaticity of a gamut of the current zone, in thousandths. Those of the gamut auto can only be read. A backup has the
      rest under color-points.
    get:
      code: 'CMS(CURRENT[,] {gamut}[,] {point})'
      fields: {gamut: {enum: point-gamut, fallback: current}, point: {enum: color-coordinate}}
    set: 'CMS(CURRENT[,] {gamut}[,] {point})'
    transient: true
    disturbs: [color-points]
    fields:
      gamut: {enum: point-gamut, fallback: current}
      point: {enum: color-coordinate}
      value: {range: 0..800}
    examples:
      - {set: {gamut: rec709, point: red-x, value: 640}, frame: 'CMS(CURRENT REC709 RED.X)=640\r'}
      - {report: {gamut: rec709, point: red-x, value: 640}, frame: 'CMS(CURRENT REC709 RED.X):640\r'}

  color-point-reach:
    doc: Whether the panel can show a chromaticity of the current zone. For another zone, set current-zone first.
    get:
      code: 'CMSFLAG(CURRENT[,] {gamut}[,] {point})'
      fields: {gamut: {enum: point-gamut, fallback: current}, point: {enum: color-coordinate}}
    fields:
      gamut: {enum: point-gamut}
      point: {enum: color-coordinate}
      state: {enum: {reachable: '""', unreachable: '"*"'}}
    examples:
      - {get: {gamut: rec709, point: red-x}, frame: 'CMSFLAG(CURRENT REC709 RED.X)?\r'}
      - {report: {gamut: rec709, point: red-x, state: reachable}, frame: 'CMSFLAG(CURRENT REC709 RED.X):""\r'}
      - {report: {gamut: ebu, point: blue-y, state: unreachable}, frame: 'CMSFLAG(CURRENT EBU BLUE.Y):"*"\r'}
    errata:
      - The table spells it CMSFLSAG, and its examples CMSFLAG. We follow the examples.
      - >-
        It takes any zone, as does a single color point. Both are described for the current one, since that already makes 168 gets
        in a survey.

  diagnostic-color:
    doc: The one color that is shown alone for a check, in the current zone.
    get: DIAGNOSTIC.COLOR
    set: DIAGNOSTIC.COLOR
    transient: true
    fields:
      color: {enum: single-color}
    examples:
      - {set: {color: blue}, frame: 'DIAGNOSTIC.COLOR=BLUE\r'}
      - {report: {color: blue}, frame: 'DIAGNOSTIC.COLOR:BLUE\r'}

  zone-diagnostic-color:
    doc: The one color that is shown alone for a check, in a given zone.
    get: {code: 'DIAGNOSTIC.COLOR({zone})', fields: {zone: {enum: zone}}}
    set: 'DIAGNOSTIC.COLOR({zone})'
    transient: true
    disturbs: [diagnostic-color]
    fields:
      zone: {enum: zone-target}
      color: {enum: single-color}
    report: {fields: {zone: {enum: zone}, color: {enum: single-color}}}
    examples:
      - {set: {zone: zone-1, color: blue}, frame: 'DIAGNOSTIC.COLOR(ZONE.1)=BLUE\r'}
      - {report: {zone: zone-1, color: blue}, frame: 'DIAGNOSTIC.COLOR(ZONE.1):BLUE\r'}
