# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Showing several sources at once.
enums:
  pip-input:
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
    vga-2: 0x1A
    vga-3: 0x1B
    whiteboard: 0x1C
    cmnd-play-web: {code: 0x1D, since: 2.04}
    usb-c-1: {code: 0x1E, since: 2.06}
    kiosk: {code: 0x1F, since: 2.07}
    smart-info: {code: 0x20, since: 2.07}
    tuner: {code: 0x21, since: 2.07}
    google-cast: {code: 0x22, since: 2.07}
    interact: {code: 0x23, since: 2.09}
    usb-c-2: {code: 0x24, since: 2.10}

commands:
  pip:
    replace: true
    doc: Picture in picture or picture by picture, and the place of the small window.
    except: [phoenix-1.0, phoenix-1.1, phoenix-2.0]
    fields:
      state:
        enum:
          off: 0x00
          on: {code: 0x01, doc: Picture in picture.}
          pop: {code: 0x02, since: 1.90, except: [eagle-1.3, dragon-1.0, dragon-1.5, dragon-1.6, himalaya-2.0]}
          quick-swap: {code: 0x03, since: 1.90, except: [eagle-1.3]}
          pbp-2: {code: 0x04, since: 1.90, except: [eagle-1.3], doc: Two windows side by side.}
          pbp-3: {code: 0x05, since: 1.90, except: [eagle-1.3, dragon-1.0, dragon-1.5, dragon-1.6], doc: Three windows.}
          pbp-4: {code: 0x06, since: 1.90, except: [eagle-1.3, dragon-1.0, dragon-1.5, dragon-1.6], doc: Four windows.}
          pbp-3-layout-1: {code: 0x07, since: 1.90, except: [eagle-1.3, himalaya-1.0, himalaya-1.2, dragon-1.0, dragon-1.5, dragon-1.6]}
          pbp-3-layout-2: {code: 0x08, since: 1.90, except: [eagle-1.3, himalaya-1.0, himalaya-1.2, dragon-1.0, dragon-1.5, dragon-1.6]}
          pbp-4-layout-1: {code: 0x09, since: 1.90, except: [eagle-1.3, himalaya-1.0, himalaya-1.2, dragon-1.0, dragon-1.5, dragon-1.6]}
          custom: {code: 0x0A, since: 1.90, except: [eagle-1.3, himalaya-1.0, himalaya-1.2], doc: As multi-window-layout places them.}
        bits: 3..0
      position:
        doc: The places are the usual ones; a model may place the window otherwise.
        enum: {bottom-left: 0x00, top-left: 0x01, top-right: 0x02, bottom-right: 0x03, center: {code: 0x04, since: 1.90}}
        bits: 2..0
      reserved: {reserved: 0x00, bytes: 2}
    examples:
      - {get: {}, frame: 05 01 00 3D 39}
      - {report: {state: on, position: top-right}, frame: 09 01 00 3D 01 02 00 00 36}
      - {set: {state: on, position: top-right}, frame: 09 01 00 3C 01 02 00 00 37}
    errata:
      - The example of the report has the checksum 37 for 36.
      - The table of the set gives the position two bits, too few for the center. It has three, as in the report.
      - The values that 1.88 lacks have no date. They are taken to be the change that the history records for 1.90.

  pip-source:
    doc: The sources of the further windows; a set needs all three, except on Dragon 1.x. From USB-C on, the codes differ from the input's.
    fields:
      type: &type {enum: pip-source-type, fallback: input}
      quadrant-2: &quadrant-2 {enum: pip-input, default: display-port-1, doc: "Top right, or the picture-in-picture window."}
      quadrant-3: {enum: pip-input, except: &two-windows [dragon-1.0, dragon-1.5, dragon-1.6], default: dvi-d, doc: Bottom left.}
      quadrant-4: {enum: pip-input, except: *two-windows, default: vga, doc: Bottom right.}
    report:
      fields:
        type: *type
        quadrant-2: *quadrant-2
        quadrant-3: {enum: pip-input, optional: true, except: *two-windows, default: dvi-d, doc: Bottom left.}
        quadrant-4: {enum: pip-input, optional: true, except: *two-windows, default: vga, doc: Bottom right.}
    examples:
      - {get: {}, frame: 05 01 00 85 81}
      - {report: {type: input, quadrant-2: video, quadrant-3: vga, quadrant-4: dvi-d}, frame: 09 01 01 85 FD 01 05 0E 7B}
      - {set: {type: input, quadrant-2: video, quadrant-3: vga, quadrant-4: dvi-d}, frame: 09 01 00 84 FD 01 05 0E 7B}
      - {set: {type: input, quadrant-2: vga}, platforms: [dragon-1.0], frame: 07 01 00 84 FD 05 7A, doc: Worked out from the note.}
    errata:
      - The note on the set says Dragon 2.0 where that on the report says Dragon 1.6, the later name of the same platform.

  multi-window:
    only: removed
    examples:
      - {set: {state: on, windows: 3}, protocol: 2.03, frame: 07 01 00 FB 01 02 FE}
    errata:
      - The manual of 2.03 describes it. That of 2.10 has it only in the summary, and no history removes it, so every version has it.

  multi-window-layout:
    doc: The place, size, rotation and picture format of one window, while pip is custom. Dragon 1.x has two windows and no dynamic format.
    only: removed
    examples:
      - {get: {window: main}, frame: 06 01 00 FD 00 FA}
      - report: {window: main, rotation: none, x: 0, y: 0, width: 1920, height: 1080, format: full}
        frame: 10 01 01 FD 00 00 00 00 00 00 07 80 04 38 03 55
      - set: {window: main, rotation: none, x: 0, y: 0, width: 1920, height: 1080, format: full}
        frame: 10 01 00 FC 00 00 00 00 00 00 07 80 04 38 03 55
    errata:
      - The caption of the set's example says 1280 by 2160, and its bytes 1920 by 1080.
      - The summary says that Himalaya 1.0 lacks it, and the manual of 1.88 names only that platform. It is allowed on all.
