# yaml-language-server: $schema=../../schema/topic.schema.json
doc: NEC's color engine, SpectraView.
commands:
  spectraview:
    doc: Whether the color engine is on.
    get: '1147'
    set: '1147'
    only: [m751]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 31 34 37 30 30 30 32 03 75 0D}

  spectraview-modes:
    doc: How many picture modes the engine offers.
    get: '11B0'
    set: '11B0'
    only: [m751]
    fields:
      count: {range: 1..10, bytes: 2}
    examples:
      - {set: {count: 10}, frame: 01 30 41 30 45 30 41 02 31 31 42 30 30 30 30 41 03 77 0D}

  spectraview-mode:
    doc: The programmable picture mode in use.
    get: '1050'
    set: '1050'
    only: [m751]
    fields:
      number: {range: 1..5, bytes: 2}
    examples:
      - {set: {number: 5}, frame: 01 30 41 30 45 30 41 02 31 30 35 30 30 30 30 35 03 75 0D}

  spectraview-preset:
    doc: What that picture mode starts from.
    get: '1051'
    set: '1051'
    only: [x-uhd, m751]
    fields:
      preset:
        enum:
          srgb: 0x01
          adobe-rgb: 0x02
          dci: 0x03
          bt-709: 0x04
          high-bright: {code: 0x05, only: [x-uhd]}
          full: 0x06
          dicom: 0x07
          programmable-1: 0x08
          programmable-2: {code: 0x09, only: [x-uhd]}
          programmable-3: {code: 0x0A, only: [x-uhd]}
          programmable-4: {code: 0x0B, only: [x-uhd]}
          programmable-5: {code: 0x0C, only: [x-uhd]}
          eci-rgb: 0x0D
          low-blue: {code: 0x13, only: [m751]}
          hlg: {code: 0x14, only: [m751]}
          pq: {code: 0x15, only: [m751]}
          signage: {code: 0x16, only: [m751]}
          tv-studio: {code: 0x17, only: [m751]}
        bytes: 2
    examples:
      - {set: {preset: eci-rgb}, frame: 01 30 41 30 45 30 41 02 31 30 35 31 30 30 30 44 03 05 0D}

  luminance:
    doc: The luminance of white.
    get: '02B3'
    set: '02B3'
    only: [x-uhd, m751]
    fields:
      level: {range: 0..1000, default: 400, bytes: 2, platforms: {x-uhd: {range: 0..600}, m751: {range: 20..1000}}}
    examples:
      - {set: {level: 1000}, frame: 01 30 41 30 45 30 41 02 30 32 42 33 30 33 45 38 03 79 0D}
    errata:
      - The UHD manual gives 0 for the menu's 0%, and a formula by which that is 40.

  black-luminance:
    doc: The luminance of black, in tenths.
    get: '1054'
    set: '1054'
    only: [x-uhd, m751]
    fields:
      level: {range: 0..50, default: 1, bytes: 2, platforms: {x-uhd: {range: 1..50}}}
    examples:
      - {set: {level: 50}, frame: 01 30 41 30 45 30 41 02 31 30 35 34 30 30 33 32 03 75 0D}

  custom-gamma:
    doc: The gamma of the custom curve, in hundredths.
    get: '02E8'
    set: '02E8'
    only: [x-uhd, m751]
    fields:
      hundredths: {range: 50..400, offset: -50, default: 220, bytes: 2}
    examples:
      - {set: {hundredths: 400}, frame: 01 30 41 30 45 30 41 02 30 32 45 38 30 31 35 45 03 7A 0D}
    errata:
      - The M751 takes it in steps of 10.

  system-gamma:
    doc: The system gamma of HLG, in tenths.
    get: '11B8'
    set: '11B8'
    only: [m751]
    fields:
      tenths: {range: 5..20, named: {auto: 0x00}, bytes: 2}
    examples:
      - {set: {tenths: 20}, frame: 01 30 41 30 45 30 41 02 31 31 42 38 30 30 31 34 03 0B 0D}

  peak-luminance:
    doc: The peak luminance of PQ.
    get: '11B9'
    set: '11B9'
    only: [m751]
    fields:
      level: {range: 100..10000, scale: 100, unit: cd/m², named: {auto: 0x00}, bytes: 2}
    examples:
      - {set: {level: 10000}, frame: 01 30 41 30 45 30 41 02 31 31 42 39 30 30 36 34 03 0D 0D}

  white-x:
    doc: The CIE x of white, in thousandths.
    get: '1052'
    set: '1052'
    only: [x-uhd, m751]
    fields:
      thousandths: {range: 250..480, bytes: 2}
    examples:
      - {set: {thousandths: 480}, frame: 01 30 41 30 45 30 41 02 31 30 35 32 30 31 45 30 03 06 0D}

  white-y:
    doc: The CIE y of white, in thousandths.
    get: '1053'
    set: '1053'
    only: [x-uhd, m751]
    fields:
      thousandths: {range: 250..480, bytes: 2, platforms: {m751: {range: 250..430}}}
    examples:
      - {set: {thousandths: 480}, frame: 01 30 41 30 45 30 41 02 31 30 35 33 30 31 45 30 03 07 0D}

  red-x:
    doc: The CIE x of red, in thousandths.
    get: '1055'
    set: '1055'
    only: [x-uhd, m751]
    fields:
      thousandths: {range: 550..800, bytes: 2}
    examples:
      - {set: {thousandths: 800}, frame: 01 30 41 30 45 30 41 02 31 30 35 35 30 33 32 30 03 74 0D}

  red-y:
    doc: The CIE y of red, in thousandths.
    get: '1056'
    set: '1056'
    only: [x-uhd, m751]
    fields:
      thousandths: {range: 200..400, bytes: 2}
    examples:
      - {set: {thousandths: 400}, frame: 01 30 41 30 45 30 41 02 31 30 35 36 30 31 39 30 03 7E 0D}

  green-x:
    doc: The CIE x of green, in thousandths.
    get: '1057'
    set: '1057'
    only: [x-uhd, m751]
    fields:
      thousandths: {range: 100..350, bytes: 2}
    examples:
      - {set: {thousandths: 350}, frame: 01 30 41 30 45 30 41 02 31 30 35 37 30 31 35 45 03 06 0D}

  green-y:
    doc: The CIE y of green, in thousandths.
    get: '1058'
    set: '1058'
    only: [x-uhd, m751]
    fields:
      thousandths: {range: 500..900, bytes: 2}
    examples:
      - {set: {thousandths: 900}, frame: 01 30 41 30 45 30 41 02 31 30 35 38 30 33 38 34 03 77 0D}

  blue-x:
    doc: The CIE x of blue, in thousandths.
    get: '1059'
    set: '1059'
    only: [x-uhd, m751]
    fields:
      thousandths: {range: 0..250, bytes: 2}
    examples:
      - {set: {thousandths: 250}, frame: 01 30 41 30 45 30 41 02 31 30 35 39 30 30 46 41 03 7E 0D}

  blue-y:
    doc: The CIE y of blue, in thousandths.
    get: '105A'
    set: '105A'
    only: [x-uhd, m751]
    fields:
      thousandths: {range: 0..150, bytes: 2}
    examples:
      - {set: {thousandths: 150}, frame: 01 30 41 30 45 30 41 02 31 30 35 41 30 30 39 36 03 0E 0D}

  lut-emulation:
    doc: Whether the 3D look-up table is applied.
    get: '1069'
    set: '1069'
    only: [m751]
    fields:
      mode: {enum: {off: 0x01, on: 0x02, compare: 0x03}, bytes: 2}
    examples:
      - {set: {mode: compare}, frame: 01 30 41 30 45 30 41 02 31 30 36 39 30 30 30 33 03 79 0D}

  color-vision:
    doc: Shows the picture as people with a color vision deficiency see it.
    get: '105B'
    set: '105B'
    only: [x-uhd, m751]
    fields:
      mode: {enum: {off: 0x01, protanopia: 0x02, deuteranopia: 0x03, tritanopia: 0x04, grayscale: 0x05}, bytes: 2}
    examples:
      - {set: {mode: grayscale}, frame: 01 30 41 30 45 30 41 02 31 30 35 42 30 30 30 35 03 07 0D}

  uniformity-level:
    doc: How strongly the engine evens out the screen. 0 is off.
    get: '02EE'
    set: '02EE'
    only: [x-uhd, m751]
    fields:
      level: {range: 0..5, bytes: 2}
    examples:
      - {set: {level: 5}, frame: 01 30 41 30 45 30 41 02 30 32 45 45 30 30 30 35 03 73 0D}

  metamerism:
    doc: Whether white is corrected to match another kind of display.
    get: '105C'
    set: '105C'
    only: [x-uhd, m751]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 30 35 43 30 30 30 32 03 01 0D}
