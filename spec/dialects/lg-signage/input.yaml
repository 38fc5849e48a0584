# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The source on the screen. Most connectors have two codes, one for video and one, named -pc here, for a computer.
enums:
  input-source:
    video: 0x20
    component: 0x40
    vga: 0x60
    dvi-d: 0x80
    dvi-d-pc: 0x70
    hdmi-1: 0x90
    hdmi-1-pc: 0xA0
    hdmi-2: {code: 0x91, doc: On some models it is shared with the OPS slot.}
    hdmi-2-pc: 0xA1
    hdmi-3: {code: 0x92, doc: On some models it is shared with the OPS slot and DVI-D.}
    hdmi-3-pc: 0xA2
    ops-or-dvi-d: 0x95
    ops-or-dvi-d-pc: 0xA5
    hdmi-3-or-dvi-d: 0x96
    hdmi-3-or-dvi-d-pc: 0xA6
    hdmi-3-or-hdmi-2-or-dvi-d: 0x97
    hdmi-3-or-hdmi-2-or-dvi-d-pc: 0xA7
    card-ops: 0x98
    card-ops-pc: 0xA8
    hdmi-2-or-ops: 0x99
    hdmi-2-or-ops-pc: 0xA9
    display-port-1: 0xC0
    display-port-1-pc: 0xD0
    display-port-or-usb-c: 0xC1
    display-port-or-usb-c-pc: 0xD1
    hdmi-3-unshared: 0xC2
    hdmi-3-unshared-pc: 0xD2
    hdbaset: 0xC3
    hdbaset-pc: 0xD3
    media-player: {code: 0xE0, doc: The SuperSign player.}
    other: 0xE1
    multi-screen: 0xE2
    browser: {code: 0xE3, doc: Play via URL.}
  failover-source:
    hdmi-1: 0x90
    hdmi-2: 0x91
    hdmi-3: 0x92
    video: 0x20
    component: 0x40
    vga: 0x60
    dvi-d: 0x70
    ops-or-dvi-d: 0x95
    hdmi-3-or-dvi-d: 0x96
    hdmi-3-or-hdmi-2-or-dvi-d: 0x97
    card-ops: 0x98
    hdmi-2-or-ops: 0x99
    display-port-1: 0xC0
    display-port-or-usb-c: 0xC1
    hdmi-3-unshared: 0xC2
    hdbaset: 0xC3
    internal-storage: 0xE0
    usb-1: 0xE1
    sd-card: 0xE2

commands:
  input:
    doc: The source. During a change, the old one may be reported for a while.
    get: xb
    set: xb
    busy: 2s
    fields:
      source: {enum: input-source, default: hdmi-1}
    examples:
      - {get: {}, frame: 'xb 01 ff\r'}
      - {report: {source: hdmi-1}, frame: b 01 OK90x}
      - {report: {source: hdmi-1-pc}, frame: b 01 OKA0x}
      - {set: {source: hdmi-1}, frame: 'xb 02 90\r'}
      - {set: {source: dvi-d-pc}, frame: 'xb 01 70\r'}
      - {echo: {source: dvi-d-pc}, frame: b 01 OK70x}
    errata:
      - Models differ in the code of their third HDMI input. We give the plain name to 92, which most sources have.
      - One driver also has the codes 21, 41 and A3, whose connectors we could not confirm. Give them in hex.
      - The codes A7, A9, D1 and D3 rest on one driver.
      - The 2 s after a change of input are what one driver waits before it sends more.

  old-input:
    doc: The source, on older models that lack input, such as the 26LH210C and the M4210D.
    get: kb
    set: kb
    fields:
      source: {enum: {vga: 0x07}}
    examples:
      - {get: {}, frame: 'kb 01 ff\r'}
      - {report: {source: vga}, frame: b 01 OK07x}
    errata:
      - Our sources, an AMX module and a page of the M4210D's manual, give only this code. Give the others in hex, from the model's manual.

  video-signal:
    doc: Whether the source has a picture.
    get: sv 0x02
    in-standby: meaningless
    fields:
      state: {enum: {absent: 0x00, present: 0x01}, default: present}
    examples:
      - {get: {}, frame: 'sv 01 02 ff\r'}
      - {report: {state: absent}, frame: v 01 OK0200x}
      - {report: {state: present}, frame: v 01 OK0201x}
      - {status: 0x02, frame: v 01 NG02x}

  auto-signal-detection:
    doc: What the display does when its source has no signal. The menu calls this Fail Over.
    get: mi
    set: mi
    fields:
      mode:
        enum:
          off: 0x00
          all: {code: 0x01, doc: It tries every source. The menu calls this Auto.}
          failover: {code: 0x02, doc: It tries those of the failover command. The menu calls this Manual.}
    examples:
      - {get: {}, frame: 'mi 01 ff\r'}
      - {report: {mode: off}, frame: i 01 OK00x}

  failover:
    doc: >-
      The sources to try, in order. It needs auto-signal-detection set to failover. How many there are depends on the model, and only
      the last may be a storage.
    get: mj
    set: mj
    needs: {auto-signal-detection.mode: [failover]}
    fields:
      sources: {list: 1..16, enum: failover-source, default: [hdmi-1, hdmi-2, display-port-1]}
    rules:
      - {only-last: {sources: [internal-storage, usb-1, sd-card]}}
    examples:
      - {set: {sources: [dvi-d, internal-storage]}, frame: 'mj 01 70 e0\r'}
      - {set: {sources: [hdmi-1, display-port-1, internal-storage]}, frame: 'mj 01 90 c0 e0\r'}
      - {report: {sources: [hdmi-1, display-port-1, internal-storage]}, frame: j 01 OK90c0e0x}
    errata:
      - DVI-D has its computer's code here, unlike the other connectors. The manual of the 55EF5C and one driver agree on that.
