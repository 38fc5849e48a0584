# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Brightness, color, shape and processing of the picture.
enums:
  screen-format: {16:9: removed}
  scan-type: {off: removed}
  color-temperature-preset: {user-2: {code: 0x12, since: 1.87}}

commands:
  color-temperature:
    errata:
      - The manual calls the native preset Nature.

  color-temperature-kelvin: {since: 1.87}

  vga:
    errata:
      - A note allows only multiples of ten, but the tables and the examples do not keep to it. Any value from 0 to 100 is sent.
      - The table of the set marks clock and phase as invalid without saying why. A display may ignore them.

  scan-mode:
    fields:
      mode: {enum: scan-type, default: underscan}
