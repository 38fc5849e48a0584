# yaml-language-server: $schema=../../schema/dialect.schema.json
format: 1
name: iiyama-prolite
title: iiyama ProLite
doc: >-
  iiyama's ProLite signage displays. This dialect rests on secondary sources, as we have no manual: two independent public ones agree
  that it is that of the AG Neovo NSD with a serial number added. The examples of the other commands are AG Neovo's.
extends: neovo-nsd
link: {baud: [9600, 115200]}

portable:
  serial-number: serial-number.text
detect:
  - {get: power}
  # These shapes are also those of neovo-nsd, and the weights tell the two apart.
  - {get: input, data: '(?!FD)..( ..)*', optional: true}
  - {get: volume, data: .. .., optional: true}
  - {get: video, data: '..( ..){5,}', optional: true}
  # The code by which philips-a6 gives its model. An answer there must not count for that dialect alone.
  - {get: platform-info item=platform, weight: 2}
  - {get: model-info item=model, matches: '(?i)\s*(LH|LE|PL)\d.*|.*(ProLite|iiyama).*', weight: 8}
  - {get: serial-number, weight: 2}
  - {get: input, data: .. .. 01 .., weight: 1}

commands:
  serial-number:
    doc: The serial number of 14 characters.
    get: 0x15
    fields:
      text: {text: 14, default: "11900123400042"}
    examples:
      - {get: {}, frame: A6 01 00 00 00 03 01 15 B0, doc: Worked out from the frame format.}

  # Stated again only so that a simulated display does not report an AG Neovo model.
  model-info:
    fields:
      text: {text: 1..36, default: {model: LH5542UHS, firmware: V1.02, build-date: 2020/06/15}}

errata:
  - Some models are reported to run at 115200 baud, not 9600.
