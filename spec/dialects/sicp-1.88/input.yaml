# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Choosing the source, and showing several at once.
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
  failover-source:
    hdmi-1: 0x00
    component: 0x01
    video: {code: 0x02, doc: Composite video.}
    display-port-1: 0x03
    dvi-d: 0x04
    vga: 0x05
    card-ops: 0x06
    usb-1: 0x07
    browser: 0x08
    smart-cms: 0x09
    internal-storage: 0x0A
    media-server: 0x0B
    hdmi-2: 0x0C
    hdmi-3: 0x0D
    usb-playlist: 0x0E
    usb-autoplay: 0x0F
  pip-source-type: {input: 0xFD, smart-card: {code: 0xFE, doc: Set aside for later use.}}
  window: {main: 0x00, sub-1: 0x01, sub-2: 0x02, sub-3: 0x03}

commands:
  input:
    doc: The source on screen.
    get: 0xAD
    set: 0xAC
    fields:
      source: {enum: input-source, default: hdmi-1}
      reserved: {reserved: 0x00}
      label: {enum: on-off, bits: 2..0, fallback: on, default: on, doc: Whether the source's name is shown. The manual defines only on.}
      mute-style: {reserved: 0x00}
    examples:
      - {get: {}, frame: 05 01 00 AD A9}
      - set: {source: card-dvi-d, label: on}
        frame: 09 01 00 AC 09 09 01 00 A5
        decode-only: The manual's example has 09 in a reserved byte, where 00 is sent.
      - report: {source: 0xFD, label: off}
        frame: 09 01 00 AD FD 01 00 00 59
        decode-only: The manual's example means the video input in the layout of earlier versions. By the table, FD is no known source.
    errata:
      - The example of the report has the layout of earlier versions, FD and then the source. The table is followed.
      - The example of the set has 09 in a reserved byte and a wrong checksum. Its source, 09, is the DVI-D card and not DVI-D.

  auto-signal-detection:
    doc: Which inputs the display searches when its source has no signal.
    get: 0xAF
    set: 0xAE
    fields:
      mode:
        enum:
          off: 0x00
          all: 0x01
          pc-sources: 0x03
          video-sources: 0x04
          failover: {code: 0x05, doc: In the order of the failover list.}
    examples:
      - {get: {}, frame: 05 01 00 AF AB}
      - {report: {mode: off}, frame: 06 01 00 AF 00 A8}
      - {report: {mode: all}, frame: 06 01 00 AF 01 A9}
      - {set: {mode: off}, frame: 06 01 00 AE 00 A9}

  failover:
    doc: The sources to try when the signal is lost, the preferred one first. Their codes are not those of the input command.
    get: 0xA6
    set: 0xA5
    fields:
      sources: {list: 1..14, enum: failover-source, default: [hdmi-1, display-port-1, dvi-d, vga]}
    examples:
      - {get: {}, frame: 05 01 00 A6 A2}
      - report:
          sources: [hdmi-1, component, video, display-port-1, dvi-d, vga, card-ops, usb-1, browser, smart-cms, internal-storage,
                    media-server, hdmi-2, hdmi-3]
        frame: 13 01 00 A6 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D B5
      - set:
          sources: [hdmi-1, component, video, display-port-1, dvi-d, vga, card-ops, usb-1, browser, smart-cms, internal-storage,
                    media-server, hdmi-2, hdmi-3]
        frame: 13 01 00 A5 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D B6
    errata:
      - The examples give the size 0D to frames of 19 bytes. Their sizes and checksums are mended here.

  pip:
    doc: Picture in picture, and the corner that its window takes.
    get: 0x3D
    set: 0x3C
    fields:
      state: {enum: on-off, bits: 0}
      position:
        doc: The corners are the usual ones; a model may place the window otherwise.
        enum:
          bottom-left: 0x00
          top-left: 0x01
          top-right: 0x02
          bottom-right: 0x03
          other: {code: 0x04, in: report}
        dont-care: {state: [off]}
        bits: 2..0
      reserved: {reserved: 0x00, bytes: 2}
    examples:
      - {get: {}, frame: 05 01 00 3D 39}
      - {report: {state: on, position: top-right}, frame: 09 01 00 3D 01 02 00 00 36}
      - {set: {state: on, position: top-right}, frame: 09 01 00 3C 01 02 00 00 37}

  pip-source:
    doc: The sources of the second, third and fourth quadrants. The first quadrant shows the main input.
    get: 0x85
    set: 0x84
    fields:
      type: {enum: pip-source-type, fallback: input}
      quadrant-2: {enum: input-source, default: display-port-1, doc: "Top right, or the picture-in-picture window."}
      quadrant-3: {enum: input-source, default: dvi-d, doc: Bottom left.}
      quadrant-4: {enum: input-source, default: vga, doc: Bottom right.}
    examples:
      - {get: {}, frame: 05 01 00 85 81}
      - {report: {type: input, quadrant-2: video, quadrant-3: vga, quadrant-4: dvi-d}, frame: 09 01 00 85 FD 01 05 0E 7A}
      - {set: {type: input, quadrant-2: video, quadrant-3: vga, quadrant-4: dvi-d}, frame: 09 01 00 84 FD 01 05 0E 7B}
    errata:
      - The example of the report has the checksum 73 for 7A.

  multi-window:
    doc: Divides the screen into windows, each with its own source.
    set: 0xFB
    only: [himalaya-1.0]
    fields:
      state: {enum: on-off}
      windows: {range: 1..4, offset: -1, doc: How many are open.}
    examples:
      - {set: {state: on, windows: 3}, frame: 07 01 00 FB 01 02 FE}

  multi-window-layout:
    doc: The place, size, rotation and picture format of one window.
    get: {code: 0xFD, fields: {window: {enum: window}}}
    set: 0xFC
    only: [himalaya-1.0]
    fields:
      window: {enum: window}
      rotation:
        enum: {none: 0x00, rotate-90: 0x01, rotate-270: 0x02, mirror-horizontal: 0x03, mirror-vertical: 0x04, mirror-both: 0x05}
      x: {range: 0..65535, bytes: 2, unit: px, default: {main: 0, sub-1: 1920, sub-2: 0, sub-3: 1920}}
      y: {range: 0..65535, bytes: 2, unit: px, default: {main: 0, sub-1: 0, sub-2: 1080, sub-3: 1080}}
      width: {range: 0..65535, bytes: 2, unit: px, default: 1920}
      height: {range: 0..65535, bytes: 2, unit: px, default: 1080}
      format: {enum: screen-format, keep: 0xFF, default: full}
    examples:
      - {get: {window: main}, frame: 06 01 00 FD 00 FA}
      - report: {window: main, rotation: none, x: 0, y: 0, width: 1280, height: 2160, format: full}
        frame: 10 01 01 FD 00 00 00 00 00 00 05 00 08 70 03 93
      - set: {window: main, rotation: none, x: 0, y: 0, width: 1280, height: 2160, format: full}
        frame: 10 01 00 FC 00 00 00 00 00 00 05 00 08 70 03 93
