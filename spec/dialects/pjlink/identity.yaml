# yaml-language-server: $schema=../../schema/topic.schema.json
doc: What the device is. Each of its texts may be empty.
commands:
  pjlink-class:
    doc: The class of PJLink that the device speaks.
    get: 1CLSS
    messages: {report: '{code}=[Class ][Version]{values}'}
    fields:
      number: {range: 1..2, default: 2}
    examples:
      - {get: {}, frame: '%1CLSS ?\r'}
      - {report: {number: 2}, frame: '%1CLSS=2\r'}
      - {report: {number: 1}, frame: '%1CLSS=Class 1\r', doc: As a user reports it of an Optoma X351.}
    errata:
      - Some devices put Class or Version before the digit.

  device-name:
    doc: The name that its user gave it.
    get: 1NAME
    fields:
      text: {text: 0..64, encoding: utf-8, default: Room 2}
    examples:
      - {report: {text: Room 2}, frame: '%1NAME=Room 2\r', doc: Worked out by hand.}

  maker:
    doc: The maker's name.
    get: 1INF1
    fields:
      text: {text: 0..32, default: Example}
    examples:
      - {report: {text: Example}, frame: '%1INF1=Example\r', doc: Worked out by hand.}

  model-name:
    doc: The model's name.
    get: 1INF2
    fields:
      text: {text: 0..32, default: EX-100}
    examples:
      - {report: {text: EX-100}, frame: '%1INF2=EX-100\r', doc: Worked out by hand.}

  other-information:
    doc: Whatever else the maker tells.
    get: 1INFO
    fields:
      text: {text: 0..32, default: Lens A}
    examples:
      - {report: {text: Lens A}, frame: '%1INFO=Lens A\r', doc: Worked out by hand.}

  serial-number:
    doc: The serial number.
    get: 2SNUM
    since: 2
    fields:
      text: {text: 0..32, default: EX0000042}
    examples:
      - {report: {text: EX0000042}, frame: '%2SNUM=EX0000042\r', doc: Worked out by hand.}

  firmware:
    doc: The version of the firmware.
    get: 2SVER
    since: 2
    fields:
      text: {text: 0..32, default: V1.02}
    examples:
      - {report: {text: V1.02}, frame: '%2SVER=V1.02\r', doc: Worked out by hand.}
