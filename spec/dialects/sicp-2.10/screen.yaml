# yaml-language-server: $schema=../../schema/topic.schema.json
doc: How the picture is placed on the screen, and what is shown in its stead.
enums:
  screen-format:
    dynamic: {code: 0x05, except: [dragon-1.0]}
  scan-type:
    level-0: {code: 0x03, since: 2.03, only: [challenger-2.1]}
    level-1: {code: 0x04, since: 2.03, only: [challenger-2.1]}
    level-2: {code: 0x05, since: 2.03, only: [challenger-2.1]}
    level-3: {code: 0x06, since: 2.03, only: [challenger-2.1]}
    level-4: {code: 0x07, since: 2.03, only: [challenger-2.1]}
    level-5: {code: 0x08, since: 2.03, only: [challenger-2.1]}
    level-6: {code: 0x09, since: 2.03, only: [challenger-2.1]}
    level-7: {code: 0x0A, since: 2.03, only: [challenger-2.1]}
    level-8: {code: 0x0B, since: 2.03, only: [challenger-2.1]}
    level-9: {code: 0x0C, since: 2.03, only: [challenger-2.1]}
    level-10: {code: 0x0D, since: 2.03, only: [challenger-2.1]}
    level-11: {code: 0x0E, since: 2.03, only: [challenger-2.1]}
    level-12: {code: 0x0F, since: 2.03, only: [challenger-2.1]}
    level-13: {code: 0x10, since: 2.03, only: [challenger-2.1]}
    level-14: {code: 0x11, since: 2.03, only: [challenger-2.1]}
    level-15: {code: 0x12, since: 2.03, only: [challenger-2.1]}
    level-16: {code: 0x13, since: 2.03, only: [challenger-2.1]}
    level-17: {code: 0x14, since: 2.03, only: [challenger-2.1]}
    level-18: {code: 0x15, since: 2.03, only: [challenger-2.1]}
    level-19: {code: 0x16, since: 2.03, only: [challenger-2.1]}
    level-20: {code: 0x17, since: 2.03, only: [challenger-2.1]}
    level-21: {code: 0x18, since: 2.03, only: [challenger-2.1]}
    level-22: {code: 0x19, since: 2.03, only: [challenger-2.1]}
    level-23: {code: 0x1A, since: 2.03, only: [challenger-2.1]}
    level-24: {code: 0x1B, since: 2.03, only: [challenger-2.1]}
    level-25: {code: 0x1C, since: 2.03, only: [challenger-2.1]}
  orientation: {landscape: 0x00, portrait: 0x01}
  rotation-mode:
    off: 0x00
    on: {code: 0x01, except: [crd50]}
    clockwise: {code: 0x02, since: 2.02, only: [crd50]}
    counterclockwise: {code: 0x03, since: 2.02, only: [crd50]}
  screen-pattern:
    off: 0x00
    white: 0x01
    red: 0x02
    green: 0x03
    blue: 0x04
    black: 0x05
    half-white-top: 0x06
    half-white-bottom: 0x07
    ramp: 0x08
    white-12: {code: 0x09, doc: White at 12%.}
    white-25: {code: 0x0A, doc: White at 25%.}
    white-65: {code: 0x0B, doc: White at 65%.}

commands:
  picture-format:
    examples:
      - {get: {}, frame: 05 01 00 3B 3F}
      - {report: {format: full}, frame: 06 01 01 3B 03 3E}
      - {set: {format: full}, frame: 06 01 00 3A 03 3E}
    errata:
      - The manual of 2.03 denies dynamic to Dragon 1.0 in the report, and to Dragon 1.x in the set. Only Dragon 1.0 is ruled out.

  scan-mode:
    doc: Whether the picture is drawn larger or smaller than the screen. Challenger 2.1 also takes a level from 0 to 25.
    examples:
      - {get: {}, frame: 05 01 00 51 55}
      - {report: {mode: overscan}, frame: 06 01 01 51 00 57}
      - {set: {mode: overscan}, frame: 06 01 00 50 00 57}

  scan-conversion:
    examples:
      - {get: {}, frame: 05 01 00 53 57}
      - {report: {mode: progressive}, frame: 06 01 01 53 00 55}
      - {set: {mode: progressive}, frame: 06 01 00 52 00 55}
    errata:
      - The manual of 2.03 denies it to Himalaya 1.2 and Dragon 1.x too. That of 2.10 does not, so they are left to refuse it themselves.

  vga:
    examples:
      - {get: {}, frame: 05 01 00 39 3D}
      - {report: {clock: 55, phase: 55, horizontal-position: 55, vertical-position: 55}, frame: 09 01 01 39 37 37 37 37 30}
      - {set: {clock: 55, phase: 55, horizontal-position: 55, vertical-position: 55}, frame: 09 01 00 38 37 37 37 37 30}

  image-rotation:
    doc: Turns the menus, the whole picture or single windows. Himalaya 2.0 heeds only osd and window-1.
    get: 0x16
    set: 0x17
    placement: true
    since: 1.90
    fields:
      auto-rotate: {enum: on-off, doc: Only Dragon 1.0 and 1.5 heed it.}
      osd: {enum: orientation}
      image: {enum: rotation-mode}
      window-1: {enum: on-off, doc: The main window.}
      window-2: {enum: on-off}
      window-3: {enum: on-off}
      window-4: {enum: on-off}
    examples:
      - {get: {}, frame: 05 01 00 16 12}
      - set: {auto-rotate: off, osd: landscape, image: off, window-1: off, window-2: off, window-3: off, window-4: off}
        frame: 0C 01 00 17 00 00 00 00 00 00 00 1A
      - set: {auto-rotate: off, osd: portrait, image: on, window-1: on, window-2: off, window-3: off, window-4: off}
        frame: 0C 01 00 17 00 01 01 01 00 00 00 1B
      - set: {auto-rotate: off, osd: landscape, image: on, window-1: off, window-2: off, window-3: off, window-4: off}
        protocol: 2.03
        frame: 0C 01 00 17 00 00 01 00 00 00 00 1B

  stretch:
    doc: Stretches the picture. The manual names only the 37BDL3050S as having it.
    get: 0x4D
    set: 0x40
    since: 2.09
    fields:
      state: {enum: on-off}
      amount:
        doc: A display that cannot vary the amount ignores it.
        range: 10..540
        scale: 10
        named:
          none: {code: 0x00, doc: For switching the stretch off.}
          unavailable: {code: 0xFF, in: report, doc: The display cannot vary the amount.}
        dont-care: true
        default: 10
    examples:
      - {get: {}, frame: 05 01 00 4D 49}
      - report: {state: off, amount: 600}
        frame: 07 01 01 4D 00 3C 76
        decode-only: The manual's example has 600, the limit until July 2023. It is now 540.
      - {report: {state: off, amount: 10}, frame: 07 01 01 4D 00 01 4B}
      - {report: {state: on, amount: 60}, frame: 07 01 01 4D 01 06 4D}
      - {report: {state: on, amount: 100}, frame: 07 01 01 4D 01 0A 41}
      - {report: {state: on, amount: unavailable}, frame: 07 01 01 4D 01 FF B4}
      - {report: {state: off, amount: unavailable}, frame: 07 01 01 4D 00 FF B5}
      - {set: {state: off, amount: none}, frame: 07 01 00 40 00 00 46}
      - {set: {state: on, amount: 10}, frame: 07 01 00 40 01 01 46}
      - {set: {state: on, amount: 150}, frame: 07 01 00 40 01 0F 48}
      - {set: {state: on, amount: 540}, frame: 07 01 00 40 01 36 71}
    errata:
      - The table has no amount 00, but the example that switches the stretch off sends it. It is named none.
      - The amount was added in May 2023, within 2.09. It is always sent and expected.

  pixel-shift:
    doc: How often the picture is moved a little, against burn-in.
    get: 0xB1
    set: 0xB2
    since: 1.99
    fields:
      interval: {range: 10..900, scale: 10, unit: s, named: {off: 0x00, auto: 0x5B}, default: off}
    examples:
      - {get: {}, frame: 05 01 00 B1 B5}
      - {report: {interval: off}, frame: 06 01 01 B1 00 B7}
      - {report: {interval: 30}, frame: 06 01 01 B1 03 B4}
      - {set: {interval: off}, frame: 06 01 00 B2 00 B5}
      - {set: {interval: 50}, frame: 06 01 00 B2 05 B0}
    errata:
      - The table of the set is headed minutes, but its values are seconds.

  android-4k:
    doc: Whether Android draws in 4K. This rests on one driver, whose author cites a later manual than we have.
    get: 0xC6
    set: 0xC7
    since: 2.11
    fields:
      state: {enum: on-off}
    examples:
      - {get: {}, frame: 05 01 00 C6 C2, doc: Worked out from rgon/philips_sicp_py_ha.}
      - {report: {state: on}, frame: 06 01 01 C6 01 C1, doc: Worked out from the same driver.}
      - {set: {state: on}, frame: 06 01 00 C7 01 C1, doc: Worked out from the same driver.}

  freeze:
    doc: Holds the current picture.
    get: 0x76
    set: 0x77
    since: 2.06
    transient: true
    fields:
      state: {enum: on-off}
    examples:
      - {get: {}, frame: 05 01 00 76 72}
      - {report: {state: off}, frame: 06 01 01 76 00 70}
      - {report: {state: on}, frame: 06 01 01 76 01 71}
      - {set: {state: off}, frame: 06 01 00 77 00 70}
      - {set: {state: on}, frame: 06 01 00 77 01 71}

  av-mute:
    doc: Switches off backlight, sound and touch at once.
    get: 0x7A
    set: 0x7B
    since: 2.09
    transient: true
    fields:
      state: {enum: on-off}
    examples:
      - {get: {}, frame: 05 01 00 7A 7E}
      - {report: {state: on}, frame: 06 01 01 7A 01 7D}
      - {set: {state: off}, frame: 06 01 00 7B 00 7C}
      - {set: {state: on}, frame: 06 01 00 7B 01 7D}

  test-pattern:
    doc: Shows a built-in pattern in place of the source.
    get: 0x6C
    set: 0x6D
    since: 2.06
    except: [bdl3452t, bdl3550q, bdl3651t, bdl4550d]
    transient: true
    fields:
      pattern: {enum: screen-pattern}
    examples:
      - {get: {}, frame: 05 01 00 6C 68}
      - {report: {pattern: red}, frame: 06 01 01 6C 02 68}
      - {set: {pattern: white}, frame: 06 01 00 6D 01 6B}
