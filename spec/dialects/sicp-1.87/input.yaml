# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Choosing the source, and picture in picture.
enums:
  # A type byte, then a number byte.
  input-source:
    video: 0x0100
    s-video: 0x0101
    component: 0x0300
    cvi-2: {code: 0x0301, doc: Listed by the manual as not applicable.}
    vga: 0x0500
    hdmi-2: 0x0501
    usb-2: 0x0600
    display-port-2: 0x0601
    card-dvi-d: 0x0700
    display-port-1: 0x0701
    card-ops: 0x0800
    usb-1: 0x0801
    hdmi-1: 0x0900
    dvi-d: 0x0901
    hdmi-3: removed
    browser: removed
    smart-cms: removed
    media-server: removed
    internal-storage: removed
  # The type is FD for every input. The other types are set aside for smart cards.
  current-source:
    video: 0xFD01
    s-video: 0xFD02
    component: 0xFD06
    cvi-2: {code: 0xFD07, doc: Listed by the manual as not applicable.}
    vga: 0xFD08
    hdmi-2: 0xFD09
    hdmi-1: 0xFD0A
    dvi-d: 0xFD0B
    card-dvi-d: 0xFD0C
    display-port-1: 0xFD0D
    card-ops: 0xFD0E
    usb-1: 0xFD0F
    usb-2: 0xFD10
    display-port-2: 0xFD11
  pip-input:
    video: 0x01
    s-video: 0x03
    component: 0x06
    vga: 0x08
    hdmi-2: 0x09
    hdmi-1: 0x0A
    dvi-d: 0x0B
    card-dvi-d: 0x0C
    display-port-1: 0x0D
    card-ops: 0x0E
    usb-1: 0x0F
    usb-2: 0x10
    display-port-2: 0x11
  auto-signal-detection-mode:
    all-except-usb: 0x02
    failover: {code: 0x05, since: 1.87, doc: In the order of the failover list.}
  failover-source:
    browser: removed
    smart-cms: removed
    internal-storage: removed
    media-server: removed
    hdmi-2: removed
    hdmi-3: removed
    usb-playlist: removed
    usb-autoplay: removed

commands:
  multi-window: removed
  multi-window-layout: removed

  input:
    replace: true
    doc: The source on screen. It is set in one numbering and reported in another.
    get: 0xAD
    set:
      code: 0xAC
      fields:
        source: {enum: input-source, bytes: 2}
        do-not-switch: {enum: on-off, bits: 6, fallback: off, doc: Makes the source the current one without switching to it.}
        label: {enum: on-off, bits: 2..0, same-byte: true, fallback: on, doc: Whether the source's name is shown. Only on is defined.}
        mute-style: {reserved: 0x00}
    report:
      fields:
        source: {enum: current-source, bytes: 2, default: hdmi-1}
    examples:
      - {get: {}, frame: 05 01 00 AD A9}
      - {report: {source: video}, frame: 07 01 00 AD FD 01 57}
      - {set: {source: dvi-d, do-not-switch: off, label: on}, frame: 09 01 00 AC 09 01 01 00 AD}
    errata:
      - The manual lists the types and the numbers of the set in different orders. They are paired here by the source's name.
      - The text for do-not-switch says that the source is changed all the same. We go by the bit's name, and send off unless told.
      - A smart card's channel, for which the manual sets aside the types 00 to 03 and FE, is read as an unlisted source.

  failover:
    since: 1.87
    fields:
      sources: {list: 8..8, enum: failover-source, default: [hdmi-1, display-port-1, dvi-d, vga, card-ops, usb-1, component, video]}
    examples:
      - {get: {}, frame: 05 01 00 A6 A2}
      - report: {sources: [hdmi-1, component, video, display-port-1, dvi-d, vga, card-ops, usb-1]}
        frame: 0D 01 00 A6 00 01 02 03 04 05 06 07 AA
      - set: {sources: [hdmi-1, component, video, display-port-1, dvi-d, vga, card-ops, usb-1]}
        frame: 0D 01 00 A5 00 01 02 03 04 05 06 07 A9
    errata:
      - The example of the get has no checksum, that of the report has A1 for AA, and that of the set A0 for A9.

  pip-source:
    replace: true
    doc: The source of the picture-in-picture window, to be chosen before the window is opened.
    get: 0x85
    set: 0x84
    fields:
      type: {enum: pip-source-type, fallback: input}
      source: {enum: pip-input, default: vga}
    examples:
      - {get: {}, frame: 05 01 00 85 81}
      - {report: {type: input, source: vga}, frame: 07 01 00 85 FD 08 76}
      - {set: {type: input, source: video}, frame: 07 01 00 84 FD 01 7E}
    errata:
      - S-Video is 03 here and 02 in the report of the input, though all other codes agree. Each table is followed as printed.
      - The DVI-D card is marked as not applicable in the table of the report, but not in that of the set.
