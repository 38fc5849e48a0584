# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The on-screen display.
commands:
  language:
    doc: The language of the menus.
    get: 0xC0
    set: 0xC1
    fields:
      name:
        enum:
          english: 0x00
          german: 0x01
          simplified-chinese: 0x02
          french: 0x03
          italian: 0x04
          spanish: 0x05
          russian: 0x06
          polish: 0x07
          turkish: 0x08
          traditional-chinese: 0x09
          japanese: 0x0A
          portuguese: 0x0B
          arabic: 0x0C
          danish: 0x0D
          swedish: 0x0E
          finnish: 0x0F
          norwegian: 0x10
          dutch: 0x11
    examples:
      - {get: {}, frame: A6 01 00 00 00 03 01 C0 65}
      - {report: {name: simplified-chinese}, frame: 21 01 00 00 04 01 C0 02 E7}
      - {set: {name: english}, frame: A6 01 00 00 00 04 01 C1 00 63}
    errata:
      - Other AG Neovo models are reported to use these two codes for brightness.
