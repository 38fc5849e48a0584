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
    card-dvi-d: {code: 0x0700, doc: Listed by the manual as not applicable.}
    display-port-1: 0x0701
    card-ops: 0x0800
    hdmi-1: 0x0900
    dvi-d: 0x0901
  # The type is FD for every input. The other types are set aside for smart cards.
  current-source:
    video: 0xFD01
    s-video: 0xFD02
    component: 0xFD06
    cvi-2: {code: 0xFD07, doc: Listed by the manual as not applicable.}
    vga: 0xFD08
    hdmi-1: 0xFD0A
    dvi-d: 0xFD0B
    card-dvi-d: {code: 0xFD0C, doc: Listed by the manual as not applicable.}
    display-port-1: 0xFD0D
    card-ops: 0xFD0E
  pip-input:
    video: 0x01
    s-video: 0x03
    component: 0x06
    vga: 0x08
    hdmi-1: 0x0A
    dvi-d: 0x0B
    card-dvi-d: {code: 0x0C, doc: Listed by the manual as not applicable.}
    display-port-1: 0x0D
    card-ops: 0x0E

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
        mute-style: {reserved: 0x00}
    report:
      fields:
        source: {enum: current-source, bytes: 2, default: hdmi-1}
    examples:
      - {get: {}, frame: 04 01 AD A8}
      - {report: {source: video}, frame: 06 01 AD FD 01 56}
      - {set: {source: dvi-d, do-not-switch: off, label: on}, frame: 08 01 AC 09 01 01 00 AC}
    errata:
      - The manual lists the types and the numbers of the set in different orders. They are paired here by the source's name.
      - The text for do-not-switch says that the source is changed all the same. We go by the bit's name, and send off unless told.
      - A smart card's channel, for which the manual sets aside the types 00 to 03 and FE, is read as an unlisted source.

  auto-signal-detection:
    doc: Whether the display searches its inputs when its source has no signal.
    get: 0xAF
    set: 0xAE
    fields:
      mode: {enum: on-off}
    examples:
      - {get: {}, frame: 04 01 AF AA}
      - {report: {mode: off}, frame: 05 01 AF 00 AB}
      - {report: {mode: on}, frame: 05 01 AF 01 AA}
      - {set: {mode: off}, frame: 05 01 AE 00 AA}

  pip:
    doc: Picture in picture, and the corner that its window takes. It cannot be read back.
    set: 0x3C
    fields:
      state: {enum: on-off, bits: 0}
      position:
        doc: The corners are the usual ones; a model may place the window otherwise.
        enum: {bottom-left: 0x00, top-left: 0x01, top-right: 0x02, bottom-right: 0x03}
        bits: 1..0
      reserved: {reserved: 0x00, bytes: 2}
    examples:
      - {set: {state: on, position: top-right}, frame: 08 01 3C 01 02 00 00 36}

  pip-source:
    doc: The source of the picture-in-picture window, to be chosen before the window is opened. It cannot be read back.
    set: 0x84
    fields:
      type: {enum: {input: 0xFD, smart-card: {code: 0xFE, doc: Set aside for later use.}}, fallback: input}
      source: {enum: pip-input}
    examples:
      - {set: {type: input, source: video}, frame: 06 01 84 FD 01 7F}
    errata:
      - S-Video is 03 here and 02 in the report of the input, though all other codes agree. Each table is followed as printed.
