# yaml-language-server: $schema=../../schema/topic.schema.json
doc: What the display is.
commands:
  model-info:
    doc: The model name and the serial number.
    get: 0xB9
    fields:
      model: {text: 9, default: PS5580}
      serial-number: {text: 13, default: PL13110000042}
    examples:
      - {get: {}, frame: 02 B9 03 01 04 00 03}
      - report: {model: PS5580, serial-number: ABCDEFGHIJKLM}
        frame: 02 B9 19 01 04 00 50 53 35 35 38 30 00 00 00 41 42 43 44 45 46 47 48 49 4A 4B 4C 4D 16 03

  firmware:
    doc: The date and revision of the firmware in the scaler and in the microcontroller (micom).
    get: 0xF9
    fields:
      scaler-date: {date: [year, month, day], encoding: digits, default: 2013-11-21}
      scaler-revision: {range: 0..99, bytes: 2, encoding: digits}
      micom-date: {date: [year, month, day], encoding: digits, default: 2013-10-15}
      micom-revision: {range: 0..99, bytes: 2, encoding: digits, default: 2}
    examples:
      - {get: {}, frame: 02 F9 03 01 04 00 03}
      - report: {scaler-date: 2013-11-21, scaler-revision: 0, micom-date: 2013-10-15, micom-revision: 2}
        frame: 02 F9 13 01 04 00 01 03 01 01 02 01 00 00 01 03 01 00 01 05 00 02 D6 03
    errata:
      - The manual does not say how a digit is written. In its example each is a byte from 00 to 09, not a character.
