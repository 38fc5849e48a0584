# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Choosing the source.
enums:
  input-source:
    media-player: 0x16
    pdf-player: 0x17
    custom: {code: 0x18, doc: The app chosen in the settings.}
    hdmi-4: 0x19
    vga-2: 0x1A
    vga-3: 0x1B
    whiteboard: 0x1C
    cmnd-play-web: {code: 0x1D, since: 2.04}
    home: {code: 0x1E, since: 2.06, doc: The launcher.}
    usb-c-1: {code: 0x1F, since: 2.06}
    kiosk: {code: 0x20, since: 2.07}
    smart-info: {code: 0x21, since: 2.07}
    tuner: {code: 0x22, since: 2.07}
    google-cast: {code: 0x23, since: 2.07}
    interact: {code: 0x24, since: 2.09}
    usb-c-2: {code: 0x25, since: 2.10}
    screen-share: {code: 0x26, since: 2.10, doc: It rests on one driver.}
  startup-source:
    last: {code: 0x00, doc: The source that was on screen before.}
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
    custom: {code: 0x18, doc: The app chosen in the settings.}
    hdmi-4: 0x19
    vga-2: 0x1A
    vga-3: 0x1B
    whiteboard: 0x1C
    cmnd-play-web: {code: 0x1D, since: 2.04}
    home: {code: 0x1E, since: 2.06, doc: The launcher.}
    usb-c-1: {code: 0x1F, since: 2.06}
    kiosk: {code: 0x20, since: 2.07}
    smart-info: {code: 0x21, since: 2.07}
    tuner: {code: 0x22, since: 2.07}
    google-cast: {code: 0x23, since: 2.07}
    interact: {code: 0x24, since: 2.09}
    usb-c-2: {code: 0x25, since: 2.10}
  failover-source:
    media-player: 0x10
    pdf-player: 0x11
    custom: {code: 0x12, doc: The app chosen in the settings.}
    hdmi-4: 0x13
    vga-2: 0x14
    vga-3: 0x15
    whiteboard: 0x16
    cmnd-play-web: {code: 0x17, since: 2.04}
    home: {code: 0x18, since: 2.06, doc: The launcher.}
    usb-c-1: {code: 0x19, since: 2.06}
    kiosk: {code: 0x1A, since: 2.07}
    smart-info: {code: 0x1B, since: 2.07}
    tuner: {code: 0x1C, since: 2.07}
    google-cast: {code: 0x1D, since: 2.07}
    interact: {code: 0x1E, since: 2.09}
    usb-c-2: {code: 0x1F, since: 2.10}
  content-tag:
    none: 0x00
    usb-autoplay: {code: 0x08, since: 2.05}

commands:
  input:
    replace: true
    fields:
      source: {enum: input-source, default: hdmi-1}
      reserved: {reserved: 0x00, before: 2.01}
      playlist:
        doc: The playlist of the media player, the file of the PDF player or the bookmark of the browser.
        range: 1..7
        also: [9]
        named: content-tag
        since: 2.01
        fallback: none
        default: none
      label: {enum: on-off, in: set, fallback: on, doc: Whether the source's name is shown. The manual of 1.88 defines only on.}
      osd-style: {reserved: 0x01, in: report}
      mute-style: {reserved: 0x00, before: 2.12}
      effect-duration:
        doc: The length of the effect between items, in seconds. It rests on one driver.
        enum: {5: 0x05, 10: 0x0A, 15: 0x0F, 20: 0x14}
        keep: 0x00
        optional: true
        since: 2.12
        in: set
      no-effect: {reserved: 0x00, since: 2.12, in: report}
    examples:
      - {get: {}, frame: 05 01 00 AD A9}
      - {report: {source: video, playlist: none}, frame: 09 01 01 AD 01 00 01 00 A4}
      - {set: {source: hdmi-1, playlist: none, label: on}, protocol: 2.10, frame: 09 01 00 AC 0D 00 01 00 A8}
      - {set: {source: hdmi-2, playlist: none, label: on}, protocol: 2.10, frame: 09 01 00 AC 06 00 01 00 A3}
      - {set: {source: hdmi-3, playlist: none, label: on}, protocol: 2.10, frame: 09 01 00 AC 0F 00 01 00 AA}
      - {set: {source: hdmi-4, playlist: none, label: on}, protocol: 2.10, frame: 09 01 00 AC 19 00 01 00 BC}
      - {set: {source: display-port-1, playlist: none, label: on}, protocol: 2.10, frame: 09 01 00 AC 0A 00 01 00 AF}
      - {set: {source: dvi-d, playlist: none, label: on}, protocol: 2.10, frame: 09 01 00 AC 0E 00 01 00 AB}
      - {set: {source: card-ops, playlist: none, label: on}, protocol: 2.10, frame: 09 01 00 AC 0B 00 01 00 AE}
      - {set: {source: browser, playlist: none, label: on}, protocol: 2.10, frame: 09 01 00 AC 10 00 01 00 B5}
      - {set: {source: browser, playlist: 1, label: on}, protocol: 2.10, frame: 09 01 00 AC 10 01 01 00 B4}
      - {set: {source: media-player, playlist: none, label: on}, protocol: 2.10, frame: 09 01 00 AC 16 00 01 00 B3}
      - {set: {source: media-player, playlist: 5, label: on}, protocol: 2.10, frame: 09 01 00 AC 16 05 01 00 B6}
      - {set: {source: media-player, playlist: usb-autoplay, label: on}, protocol: 2.10, frame: 09 01 00 AC 16 08 01 00 BB}
      - {set: {source: custom, playlist: none, label: on}, protocol: 2.10, frame: 09 01 00 AC 18 00 01 00 BD}
      - {set: {source: smart-cms, playlist: none, label: on}, protocol: 2.10, frame: 09 01 00 AC 11 00 01 00 B4}
      - {set: {source: hdmi-1, label: on}, protocol: 2.00, frame: 09 01 00 AC 0D 00 01 00 A8, doc: Before 2.01 there is no playlist.}
      - {set: {source: hdmi-1, playlist: 9, label: on}, protocol: 2.03, frame: 09 01 00 AC 0D 09 01 00 A1, doc: From the manual of 2.03.}
      - {set: {source: browser, playlist: 9, label: on}, protocol: 2.03, frame: 09 01 00 AC 10 09 01 00 BC, doc: From the manual of 2.03.}
      - set: {source: media-player, playlist: 1, label: on, effect-duration: 10}
        protocol: 2.12
        frame: 09 01 00 AC 16 01 01 0A B8
        doc: Worked out from rgon/philips_sicp_py_ha.
      - {set: {source: screen-share, playlist: none, label: on}, protocol: 2.10, frame: 09 01 00 AC 26 00 01 00 83, doc: Worked out too.}
    errata:
      - The example of the report has the checksum A5 for A4.
      - The manual of 2.03 calls the playlist 09 reserved, yet sends it in every example, as three drivers do. It can be sent as 9.
      - The manual of 2.03 has a do-not-switch bit, 40, in the label's byte. To send it, give the label as 0x41.
      - The example of the report in the manual of 2.03 has the layout of 1.87, FD and then the source. The table is followed.
      - >-
        The effect's duration and the source 26 are from rgon/philips_sicp_py_ha. It does not date the source. That came after the last
        manual of 2.10, so it is allowed from 2.10 on.
      - >-
        The sources from the media player to the whiteboard came between 1.89 and 1.99, and the history does not say which came when.
        They are allowed in every version, here and in the other lists of sources.

  boot-source:
    doc: The source that the display starts with.
    get: 0xBA
    set: 0xBB
    since: 2.05
    fields:
      source: {enum: startup-source}
      tag: {range: 1..7, named: content-tag, default: none, doc: "The playlist, file or bookmark."}
    examples:
      - {get: {}, frame: 05 01 00 BA BE}
      - {report: {source: last, tag: none}, frame: 07 01 01 BA 00 00 BD}
      - {report: {source: hdmi-1, tag: none}, frame: 07 01 01 BA 0D 00 B0}
      - {report: {source: media-player, tag: 1}, frame: 07 01 01 BA 16 01 AA}
      - {set: {source: last, tag: none}, frame: 07 01 00 BB 00 00 BD}
      - {set: {source: custom, tag: none}, frame: 07 01 00 BB 18 00 A5}
      - {set: {source: media-player, tag: 1}, frame: 07 01 00 BB 16 01 AA}
    errata:
      - The history does not date the sources from home to Google Cast for this command. They have the dates of the input command.

  available-inputs:
    doc: The sources that this display has.
    get: 0xAB
    since: 2.05
    fields:
      sources:
        list: 1..35
        enum: input-source
        counted: true
        default: [hdmi-1, hdmi-2, hdmi-3, display-port-1, dvi-d, vga, card-ops, browser, smart-cms, media-player, pdf-player, custom]
    examples:
      - {get: {}, frame: 05 01 00 AB AF}
      - report: {sources: [hdmi-1, hdmi-2, hdmi-3, hdmi-4, vga, display-port-1, browser, media-player, pdf-player, smart-cms, custom]}
        frame: 11 01 01 AB 0B 0D 06 0F 19 05 0A 10 16 17 11 18 BB

  video-signal:
    doc: Whether the current input has a signal.
    get: 0x59
    since: 2.03
    fields:
      state: {enum: {absent: 0x00, present: 0x01}, default: present}
    examples:
      - {get: {}, frame: 05 01 00 59 5D}
      - {report: {state: absent}, frame: 06 01 01 59 00 5F}
      - {report: {state: present}, frame: 06 01 01 59 01 5E}

  auto-signal-detection:
    doc: Which inputs the display searches when its source has no signal. Not every model can search only PC or only video sources.
    examples:
      - {get: {}, frame: 05 01 00 AF AB}
      - {report: {mode: off}, frame: 06 01 01 AF 00 A9}
      - {report: {mode: all}, frame: 06 01 01 AF 01 A8}
      - {report: {mode: failover}, frame: 06 01 01 AF 05 AC}
      - {set: {mode: off}, frame: 06 01 00 AE 00 A9}
      - {set: {mode: all}, frame: 06 01 00 AE 01 A8}
      - {set: {mode: failover}, frame: 06 01 00 AE 05 AC}
    errata:
      - The manual of 2.03 denies pc-sources and video-sources to Dragon 1.0. It is left to refuse them itself.

  failover:
    doc: The sources to try when the signal is lost, the preferred one first. Set auto-signal-detection to failover before changing them.
    report:
      fields:
        sources: {list: 1..17, enum: failover-source, default: [hdmi-1, display-port-1, dvi-d, vga]}
    examples:
      - {get: {}, frame: 05 01 00 A6 A2}
      - report:
          sources: [hdmi-1, component, video, display-port-1, dvi-d, vga, card-ops, usb-1, browser, smart-cms, internal-storage,
                    media-server, hdmi-2, hdmi-3, hdmi-1, hdmi-1, hdmi-1]
        frame: 16 01 01 A6 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 00 00 00 B1
      - set:
          sources: [hdmi-1, component, video, display-port-1, dvi-d, vga, card-ops, usb-1, browser, smart-cms, internal-storage,
                    media-server, hdmi-2, hdmi-3]
        frame: 13 01 00 A5 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D B6
    errata:
      - A report has up to 17 entries and a set up to 14. The example fills the report's last three with 00, which reads as HDMI 1.

  channel:
    doc: The channel of the built-in tuner.
    get: 0xC1
    set: 0xC2
    since: 2.07
    fields:
      number: {range: 0..9999, bytes: 2, default: 1}
    examples:
      - {get: {}, frame: 05 01 00 C1 C5}
      - {report: {number: 2054}, frame: 07 01 00 C1 08 06 C9}
      - {set: {number: 99}, frame: 07 01 00 C2 00 63 A7}
      - {set: {number: 254}, frame: 07 01 00 C2 00 FE 3A}
      - {set: {number: 1250}, frame: 07 01 00 C2 04 E2 22}

  channel-step:
    doc: Moves the built-in tuner one channel up or down.
    do: 0xC3
    since: 2.07
    fields:
      direction: {enum: {down: 0x00, up: 0x01}, steps: channel.number}
    examples:
      - {set: {direction: up}, frame: 06 01 00 C3 01 C5}
      - {set: {direction: down}, frame: 06 01 00 C3 00 C4}
