# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Choosing the source.
enums:
  # A type byte, then a number byte.
  input-source:
    video: 0x0100
    s-video: 0x0101
    component: 0x0300
    cvi-2: {code: 0x0301, doc: Listed by the manual as not applicable.}
    vga: 0x0500
    card-dvi-d: 0x0700
    display-port-1: 0x0701
    card-ops: 0x0800
    usb-1: 0x0801
    hdmi-1: 0x0900
    dvi-d: 0x0901
    network: 0x0A00
  # The type is FD for every input. The other types are set aside for smart cards.
  current-source:
    video: 0xFD01
    s-video: 0xFD02
    component: 0xFD06
    vga: 0xFD08
    hdmi-1: 0xFD0A
    dvi-d: 0xFD0B
    display-port-1: 0xFD0D
    card-ops: 0xFD0E
    usb-1: 0xFD0F
    unknown: 0xFDFF

commands:
  input:
    doc: The source on screen. It is set in one numbering and reported in another.
    get: 0xAD
    set:
      code: 0xAC
      fields:
        source: {enum: input-source, bytes: 2}
        do-not-switch: {enum: on-off, bits: 6, fallback: off, doc: Makes the source the current one without switching to it.}
        label: {enum: on-off, bits: 2..0, same-byte: true, fallback: on, doc: Whether the source's name is shown. Only on is defined.}
        reserved: {reserved: 0x00}
    report:
      fields:
        source: {enum: current-source, bytes: 2, default: hdmi-1}
    examples:
      - {get: {}, frame: A6 01 00 00 00 03 01 AD 08}
      - {report: {source: hdmi-1}, frame: 21 01 00 00 05 01 AD FD 0A 7E}
      - {set: {source: dvi-d, do-not-switch: off, label: on}, frame: A6 01 00 00 00 07 01 AC 09 01 01 00 04}
    errata:
      - The sources network, card-dvi-d and cvi-2 can be set, but the report has no code for them. We expect it to say unknown.
      - The example of the set has the checksum 05 for 04.
      - The text for do-not-switch says that the source is changed all the same. We go by the bit's name, and send off unless told.
      - A smart card's channel, for which the manual sets aside the types 00 to 03 and FE, is read as an unlisted source.

  auto-signal-detection:
    doc: Whether the display searches its inputs when its source has no signal.
    get: 0xAF
    set: 0xAE
    fields:
      mode: {enum: on-off}
    examples:
      - {get: {}, frame: A6 01 00 00 00 03 01 AF 0A}
      - {report: {mode: on}, frame: 21 01 00 00 04 01 AF 01 8B}
      - {set: {mode: on}, frame: A6 01 00 00 00 04 01 AE 01 0D}
    errata:
      - The example of the get has the checksum BC for 0A.
