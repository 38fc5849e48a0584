# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Choosing the source, and what the built-in players show.
enums:
  input-source:
    s-video: 0x04
    component: 0x08
    video: {code: 0x0C, doc: "Composite video, AV 1."}
    video-2: 0x0D
    scart: 0x0E
    vga: {code: 0x14, doc: The input that Samsung calls PC.}
    dvi-d: {code: 0x18, also: [0x1F]}
    bnc: 0x1E
    magicinfo: 0x20
    hdmi-1: {code: 0x21, also: [0x22]}
    hdmi-2: {code: 0x23, also: [0x24]}
    hdmi-3: {code: 0x31, also: [0x32]}
    hdmi-4: {code: 0x33, also: [0x34]}
    display-port-1: 0x25
    display-port-2: 0x26
    display-port-3: 0x27
    analog-tuner: 0x30
    tuner: {code: 0x40, doc: Digital television.}
    card-ops: {code: 0x50, doc: The plug-in module.}
    hdbaset: 0x55
    ocm: {code: 0x56, doc: It rests on one driver.}
    magicinfo-s: {code: 0x60, doc: The built-in player. A QB43C has MagicInfo here.}
    screen-share: {code: 0x61, doc: WiDi or screen mirroring.}
    internal-storage: {code: 0x62, doc: Internal storage or USB.}
    url-launcher: 0x63
    whiteboard: 0x64
    browser: {code: 0x65, doc: It rests on one driver.}
    remote-workspace: {code: 0x66, doc: It rests on one driver.}
  failover-source:
    none: {code: 0x00, doc: "As the primary source, it stands for any."}
    s-video: 0x04
    component: 0x08
    video: 0x0C
    video-2: 0x0D
    scart: 0x0E
    vga: 0x14
    dvi-d: {code: 0x18, also: [0x1F]}
    bnc: 0x1E
    magicinfo: 0x20
    hdmi-1: {code: 0x21, also: [0x22]}
    hdmi-2: {code: 0x23, also: [0x24]}
    hdmi-3: {code: 0x31, also: [0x32]}
    hdmi-4: {code: 0x33, also: [0x34]}
    display-port-1: 0x25
    display-port-2: 0x26
    display-port-3: 0x27
    analog-tuner: 0x30
    tuner: 0x40
    card-ops: 0x50
    hdbaset: 0x55
    ocm: 0x56
    magicinfo-s: 0x60
    screen-share: 0x61
    internal-storage: 0x62
    url-launcher: 0x63
    whiteboard: 0x64
    browser: 0x65
    remote-workspace: 0x66

commands:
  input:
    doc: The source on screen. A model has only some of them, and the report is not dependable while the screen is split.
    get: 0x14
    set: 0x14
    fields:
      source: {enum: input-source, default: hdmi-1, shows-in: [status.source]}
    examples:
      - {report: {source: hdmi-1}, frame: AA FF 00 03 41 14 21 78}
      - {set: {source: hdmi-1}, frame: AA 14 00 01 21 36}
      - {set: {source: display-port-1}, frame: AA 14 FE 01 25 38, doc: Broadcast.}
    errata:
      - >-
        A display reports HDMI with a computer's signal, and DVI with a video signal, under codes that cannot be set. They are read as
        the plain input, so that what was set is read back.
      - One driver has 15 for the PC input. The manual and the others have 14.

  auto-source-switch:
    doc: Whether the display changes its source when the signal is lost.
    get: 0xCA 0x81
    set: 0xCA 0x81
    fields:
      state: {enum: on-off}

  failover:
    doc: The sources that auto-source-switch changes between.
    get: 0xCA 0x82
    set: 0xCA 0x82
    fields:
      recovery: {enum: on-off, doc: Whether it goes back to the primary source when that has a signal again.}
      primary: {enum: failover-source}
      secondary: {enum: failover-source}
    examples:
      - set: {recovery: on, primary: hdmi-1, secondary: display-port-1}
        frame: AA CA 00 04 82 01 21 25 97
        doc: Worked out from the table.

  pip:
    doc: Picture in picture. It cannot be changed while tiling is on.
    get: 0x3C
    set: 0x3C
    needs: {tiling.enabled: [off, unavailable]}
    fields:
      state: {enum: on-off}

  channel:
    doc: The channel of the built-in tuner.
    get: 0x17
    set: 0x17
    fields:
      country: {range: 0..255, doc: The manual lists only 0 for Korea and 1 for the USA.}
      signal: {enum: {analog: 0x00, digital: 0x01}}
      reception: {enum: {air: 0x00, cable: 0x01}}
      number: {range: 0..999, bytes: 2, default: 1, doc: An analog channel is from 1 to 135.}
      use-minor: {enum: on-off}
      minor: {range: 0..999, bytes: 2, needs: {use-minor: [on]}}
    rules:
      - {when: {signal: [analog]}, require: 1 <= number <= 135}
    examples:
      - set: {country: 1, signal: digital, reception: cable, number: 300, use-minor: on, minor: 2}
        frame: AA 17 00 08 01 01 01 01 2C 01 00 02 52
        doc: Worked out from the table.

  channel-step:
    doc: Moves the built-in tuner one channel up or down.
    do: 0x61
    fields:
      direction: {enum: {up: 0x00, down: 0x01}, steps: channel.number}

  launcher:
    doc: Which built-in player shows content. It is refused while one of them is running.
    get: 0xC7 0x81
    set: 0xC7 0x81
    fields:
      mode: {enum: {magicinfo: 0x00, url-launcher: 0x01, whiteboard: 0x02}}

  launcher-url:
    doc: The address that the URL launcher opens.
    get: 0xC7 0x82
    set: 0xC7 0x82
    fields:
      url: {text: 1..200, default: "http://example.com/"}
    examples:
      - {set: {url: "http://a"}, frame: AA C7 00 09 82 68 74 74 70 3A 2F 2F 61 0B, doc: Worked out from the table.}

  content-download:
    doc: Makes the display fetch content. It is in no manual, and rests on one driver, whose author tried it on an EM32DX.
    do: 0xC7 0x53
    fields:
      item: {fixed: 0x80}
      url: {text: 1..250, counted: true}
    examples:
      - {set: {url: "http://a"}, frame: AA C7 00 0B 53 80 08 68 74 74 70 3A 2F 2F 61 66, doc: Worked out from the driver's layout.}

  magicinfo-channel:
    doc: The channel that MagicInfo plays. It cannot be read back. It is newer than our manual, and rests on drivers.
    set: 0x1C 0x81
    fields:
      number: {range: 0..65535, bytes: 2}

  magicinfo-server:
    doc: The address of the MagicInfo server. It is newer than our manual, and rests on drivers.
    get: 0x1C 0x82
    set: 0x1C 0x82
    fields:
      url: {text: 1..252, default: "http://example.com:7001"}

  input-label:
    doc: The kind of device that the menus name for the source on screen. It belongs to that source, so a backup leaves it out.
    get: 0xAF
    set: 0xAF
    transient: true
    fields:
      device:
        enum: {none: 0x00, vcr: 0x01, dvd: 0x02, cable-box: 0x03, satellite-box: 0x04, pvr: 0x05, av-receiver: 0x06, game: 0x07,
               camcorder: 0x08, pc: 0x09, dvi-pc: 0x0A, dvi-device: 0x0B, tv: 0x0C, iptv: 0x0D, blu-ray: 0x0E, hd-dvd: 0x0F, dma: 0x10,
               dvd-receiver: 0x11, hd-box: 0x12, dvd-combo: 0x13, dhr: 0x14}
    examples:
      - {set: {device: blu-ray}, frame: AA AF 00 01 0E BE, doc: Worked out from the table.}

  pc-module:
    doc: Which computer module the display has found.
    get: 0x66
    fields:
      kind: {enum: {none: 0x00, magicinfo: 0x01, card-ops: {code: 0x02, doc: The plug-in module.}}}
    examples:
      - {report: {kind: card-ops}, frame: AA FF 00 03 41 66 02 AB, doc: Worked out from the table.}

  display-port-chain:
    doc: Whether the DisplayPort output repeats the picture, or extends the desktop to the next display.
    get: 0xB1
    set: 0xB1
    placement: true
    fields:
      mode: {enum: {clone: 0x00, expand: 0x01}}
    examples:
      - {set: {mode: expand}, frame: AA B1 00 01 01 B3, doc: Worked out from the table.}
