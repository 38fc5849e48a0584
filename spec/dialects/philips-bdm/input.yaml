# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Choosing the source.
enums:
  # A type byte, then a number byte.
  input-source:
    vga: 0x0500
    dvi-d: {code: 0x0701, doc: Two drivers list it untested.}
    hdmi-1: 0x0602
    hdmi-2: {code: 0x0603, doc: The MHL-HDMI input.}
    display-port-1: 0x0904
    display-port-2: {code: 0x0905, doc: The Mini DisplayPort input.}
  # FD, then the same number.
  current-source:
    vga: 0xFD00
    dvi-d: 0xFD01
    hdmi-1: 0xFD02
    hdmi-2: {code: 0xFD03, doc: The MHL-HDMI input.}
    display-port-1: 0xFD04
    display-port-2: {code: 0xFD05, doc: The Mini DisplayPort input.}

commands:
  input:
    doc: The source on screen. It is set in one numbering and reported in another.
    get: 0xAD
    set:
      code: 0xAC
      fields:
        source: {enum: input-source, bytes: 2}
        label: {enum: on-off, fallback: on, doc: Whether the source's name is shown. Most drivers send on.}
        reserved: {reserved: 0x00}
    report:
      fields:
        source: {enum: current-source, bytes: 2, default: hdmi-1}
    examples:
      - {get: {}, frame: A6 01 00 00 00 03 01 AD 08, doc: Seen on hardware in the owners' thread.}
      - {report: {source: display-port-1}, frame: 21 01 00 00 05 01 AD FD 04 70, doc: Seen on hardware in the owners' thread.}
      - {set: {source: hdmi-1, label: on}, frame: A6 01 00 00 00 07 01 AC 06 02 01 00 08, doc: Seen on hardware by gl0wa.}
      - {set: {source: hdmi-2, label: off}, frame: A6 01 00 00 00 07 01 AC 06 03 00 00 08, doc: From hecey's driver.}
      - {set: {source: vga, label: on}, frame: A6 01 00 00 00 07 01 AC 05 00 01 00 09, doc: Worked out from four drivers.}
      - {set: {source: dvi-d, label: on}, frame: A6 01 00 00 00 07 01 AC 07 01 01 00 0A, doc: Worked out from two drivers.}
      - {set: {source: display-port-1, label: on}, frame: A6 01 00 00 00 07 01 AC 09 04 01 00 01, doc: Worked out from four drivers.}
      - {set: {source: display-port-2, label: on}, frame: A6 01 00 00 00 07 01 AC 09 05 01 00 00, doc: Worked out from three drivers.}
    errata:
      - No source names the third byte of the set. It is taken to be the label, as on philips-a6.

  pip:
    doc: Picture in picture, and the corner that its window takes. It cannot be read back.
    set: 0x3C
    fields:
      state: {enum: on-off}
      position: {enum: {bottom-left: 0x00, top-left: 0x01, top-right: 0x02, bottom-right: 0x03}}
      reserved: {reserved: 0x00, bytes: 2}
    examples:
      - {set: {state: on, position: top-right}, frame: A6 01 00 00 00 07 01 3C 01 02 00 00 9E, doc: From hecey's driver.}
    errata:
      - One driver had a get, 3D, and dropped it. It is left out.

  pip-source:
    doc: The source of the picture-in-picture window.
    get: 0x85
    set: 0x84
    fields:
      source: {enum: current-source, bytes: 2, default: display-port-1}
      reserved: {reserved: 0x00, bytes: 2, in: set}
    examples:
      - {set: {source: hdmi-1}, frame: A6 01 00 00 00 07 01 84 FD 02 00 00 DA, doc: From hecey's driver.}
      - {report: {source: hdmi-1}, frame: 21 01 00 00 05 01 85 FD 02 5E, doc: Worked out from three drivers.}
    errata:
      - One driver ends the set with 00 00 and another does not. They are sent, as in the one published frame.
