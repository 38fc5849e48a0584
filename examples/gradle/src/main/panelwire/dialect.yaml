format: 1
name: lobby
extends: sicp-1.88

commands:
  logo-light:
    doc: The light behind the logo on the bezel.
    get: 0x73
    set: 0x72
    fields:
      level: {range: 0..100, unit: "%"}
    examples:
      - {set: {level: 40}, frame: 06 01 00 72 28 5D}
