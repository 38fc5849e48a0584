# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The picture.
commands:
  backlight:
    doc: The strength of the backlight, which Sharp's menu calls Bright.
    get: VLMP
    set: VLMP
    fields:
      level: {range: 0..31, assumed: true, platforms: {pn-me: {range: 0..100}}, default: 20}
    examples:
      - {set: {level: 31}, frame: 'VLMP0031\r\n'}

  brightness:
    doc: The black level.
    get: BLVL
    set: BLVL
    fields:
      level: {range: 0..60, default: 30}
    examples:
      - {set: {level: 30}, frame: 'BLVL0030\r\n'}

  contrast:
    doc: The contrast.
    get: CONT
    set: CONT
    fields:
      level: {range: 0..60, default: 30}
    examples:
      - {set: {level: 60}, frame: 'CONT0060\r\n'}
    errata:
      - One driver has 0 to 120 for analog RGB on older models.

  tint:
    doc: The hue.
    get: TINT
    set: TINT
    fields:
      level: {range: 0..60, default: 30}
    examples:
      - {set: {level: 25}, frame: 'TINT0025\r\n'}

  color:
    doc: The saturation.
    get: COLR
    set: COLR
    fields:
      level: {range: 0..60, default: 30}
    examples:
      - {set: {level: 35}, frame: 'COLR0035\r\n'}

  sharpness:
    doc: The sharpness. It rests on digests alone.
    get: SHRP
    set: SHRP
    fields:
      level: {range: 0..24, default: 12}
    examples:
      - {set: {level: 24}, frame: 'SHRP0024\r\n'}

  white-balance-mode:
    doc: The mode of the white balance, by its number. Our source does not name the modes. It rests on digests alone.
    get: WHBL
    set: WHBL
    fields:
      number: {range: 0..2, default: 1}
    examples:
      - {set: {number: 2}, frame: 'WHBL0002\r\n'}

  color-temperature-step:
    doc: The preset of the color temperature, by its number. It rests on digests alone.
    get: CTMP
    set: CTMP
    fields:
      number: {range: 1..28, default: 13}
    examples:
      - {set: {number: 28}, frame: 'CTMP0028\r\n'}
    errata:
      - The range is that of the PN-R.

  red-gain:
    doc: The strength of red. It rests on digests alone.
    get: CRTR
    set: CRTR
    fields:
      level: {range: 0..256, default: 256}
    examples:
      - {set: {level: 256}, frame: 'CRTR0256\r\n'}

  green-gain:
    doc: The strength of green. It rests on digests alone.
    get: CRTG
    set: CRTG
    fields:
      level: {range: 0..256, default: 256}
    examples:
      - {set: {level: 256}, frame: 'CRTG0256\r\n'}

  blue-gain:
    doc: The strength of blue. It rests on digests alone.
    get: CRTB
    set: CRTB
    fields:
      level: {range: 0..256, default: 256}
    examples:
      - {set: {level: 256}, frame: 'CRTB0256\r\n'}

  picture-format:
    doc: How the picture fills the screen, by its number. On the PN-ME, 1 is wide, 2 normal, 3 one to one, 11 full and 12 zoom. It rests on digests alone.
    get: WIDE
    set: WIDE
    fields:
      number: {range: 1..5, also: [11, 12]}
    examples:
      - {set: {number: 3}, frame: 'WIDE0003\r\n'}
    errata:
      - On other models, 1 to 5 have a meaning that depends on the input.
