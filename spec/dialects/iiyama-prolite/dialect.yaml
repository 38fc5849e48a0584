# yaml-language-server: $schema=../../schema/dialect.schema.json
format: 1
name: iiyama-prolite
title: iiyama ProLite
doc: >-
  iiyama's ProLite LHxx42 and LHxx52, from their application note V3.2. A summary of the LHxx54's has the same codes. The protocol is that
  of the AG Neovo NSD, with a serial number, two picture formats and the color offsets added. Planar's Simplicity 4K matches one of the two.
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
      - {get: {}, frame: A6 01 00 00 00 03 01 15 B0}

  # Stated again only so that a simulated display does not report an AG Neovo model.
  model-info:
    fields:
      text: {text: 1..36, default: {model: LH5542UHS, firmware: V1.02, build-date: 2020/06/15}}

errata:
  - The LHxx42UHS-B1 runs at 115200 baud, and the other models at 9600.
  - The author of Sol-IoTiv/symcon-iiyama-lan had to set the RS232 routing of an LH4366UHSB to LAN, and once saw a power-off wake it.
  - One driver sends remote keys under DB, and lists AE and AF. The manual has none of them, so they are left out.
  - The manual's summary leaves out the codes 1A, 1B, A1 and A4, which have sections of their own.
