# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The on-screen display.
enums:
  language-name:
    english: 0x01
    spanish: 0x02
    french: 0x03
    italian: 0x04
    latvian: 0x05
    lithuanian: 0x06
    dutch: 0x07
    norwegian: 0x08
    polish: 0x09
    portuguese: 0x0A
    finnish: 0x0B
    swedish: 0x0C
    turkish: 0x0D
    russian: 0x0E
    arabic: 0x0F
    simplified-chinese: 0x10
    traditional-chinese: 0x11
    japanese: 0x12
    czech: 0x13
    danish: 0x14
    german: 0x15
    estonian: 0x16
    greek: {code: 0x17, since: 2.10}

commands:
  language:
    doc: The language of the menus.
    get: 0xA7
    set: 0xA8
    since: 2.07
    fields:
      name: {enum: language-name}
    examples:
      - {get: {}, frame: 05 01 00 A7 A3}
      - {report: {name: english}, frame: 06 01 01 A7 01 A0}
      - {set: {name: english}, frame: 06 01 00 A8 01 AE}

  osd-rotation:
    examples:
      - {get: {}, frame: 05 01 00 27 23}
      - {report: {state: off}, frame: 06 01 01 27 00 21}
      - {report: {state: on}, frame: 06 01 01 27 01 20}
      - {set: {state: off}, frame: 06 01 00 26 00 21}

  info-osd:
    examples:
      - {get: {}, frame: 05 01 00 2D 29}
      - {report: {duration: off}, frame: 06 01 01 2D 00 2B}
      - {set: {duration: off}, frame: 06 01 00 2C 00 2B}
    errata:
      - The manual gives the duration no unit. It is taken to be seconds.

  power-on-logo:
    examples:
      - {get: {}, frame: 05 01 00 3F 3B}
      - {report: {mode: off}, frame: 06 01 01 3F 00 39}
      - {set: {mode: off}, frame: 06 01 00 3E 00 39}
