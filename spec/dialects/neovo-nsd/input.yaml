# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Choosing the source.
enums:
  input-source:
    video: 0x01
    s-video: 0x02
    component: 0x03
    cvi-2: {code: 0x04, doc: Listed by the manual as not applicable.}
    vga: 0x05
    hdmi-2: 0x06
    display-port-2: 0x07
    usb-2: 0x08
    card-dvi-d: 0x09
    display-port-1: 0x0A
    card-ops: 0x0B
    usb-1: 0x0C
    hdmi-1: 0x0D
    dvi-d: 0x0E
    hdmi-3: 0x0F
    browser: 0x10
    smart-cms: 0x11
    media-server: 0x12
    internal-storage: 0x13
    media-player: 0x16
    pdf-player: 0x17
    custom: 0x18
    hdmi-4: 0x19

commands:
  input:
    doc: The source on screen.
    get: 0xAD
    set: 0xAC
    fields:
      source: {enum: input-source, default: hdmi-1}
      reserved: {reserved: 0x00, bytes: 3}
    examples:
      - {get: {}, frame: A6 01 00 00 00 03 01 AD 08}
      - {report: {source: dvi-d}, frame: 21 01 00 00 07 01 AD 0E 00 00 00 85}
      - {set: {source: dvi-d}, frame: A6 01 00 00 00 07 01 AC 0E 00 00 00 03}
