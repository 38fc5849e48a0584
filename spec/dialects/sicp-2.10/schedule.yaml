# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Switching, dimming and restarting by the clock.
enums:
  schedule-source:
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
  schedule-pages: {all: 0x00}
  brightness-override: {off: 0xFF}

commands:
  schedule:
    fields:
      page: {range: 1..7, bits: 7..4, in: set}
      enabled: {enum: on-off, bits: 3..0, same-byte: true}
      start-hour: {range: 0..23, named: schedule-hour, default: unset}
      start-minute: {range: 0..59, named: schedule-minute, default: unset}
      end-hour: {range: 0..23, named: schedule-hour, default: unset}
      end-minute: {range: 0..59, named: schedule-minute, default: unset}
      source: {enum: schedule-source}
      every-week: {enum: on-off, bits: 0}
      days: {flags: weekday, same-byte: true, needs: {every-week: [on]}}
      tag:
        doc: The playlist, file or bookmark.
        range: 1..7
        named: content-tag
        since: 2.05
        or:
          since: 1.92
          only: [dragon-1.0, dragon-1a, dragon-1.5, dragon-1.6, ql3, himalaya-2.0, crd50, 10bdl3051t, discovery-1.1]
        optional: true
        fallback: none
        default: none
    examples:
      - {get: {page: 1}, frame: 06 01 00 5B 01 5D}
      - report:
          enabled: on
          start-hour: 6
          start-minute: 30
          end-hour: 22
          end-minute: 0
          source: display-port-1
          every-week: on
          days: [monday, tuesday, wednesday, thursday, friday, saturday, sunday]
          tag: none
        frame: 0D 01 01 5B 01 06 1E 16 00 0A FF 00 AC
      - report: {enabled: on, start-hour: 6, start-minute: 30, end-hour: 22, end-minute: 0, source: hdmi-1, every-week: on,
                 days: [monday], tag: 1}
        frame: 0D 01 01 5B 01 06 1E 16 00 0D 03 01 56
      - set: {page: 1, enabled: on, start-hour: 6, start-minute: 30, end-hour: 22, end-minute: 0, source: hdmi-1, every-week: on,
              days: [monday], tag: 1}
        frame: 0D 01 00 5A 11 06 1E 16 00 0D 03 01 46
      - set: {page: 1, enabled: on, start-hour: 6, start-minute: 30, end-hour: 22, end-minute: 0, source: hdmi-1, every-week: on,
              days: [monday]}
        platforms: [phoenix-2.0]
        protocol: 2.03
        frame: 0C 01 00 5A 11 06 1E 16 00 0D 03 46
        doc: Worked out from the note on the tag.
      - set: {page: 1, enabled: off, start-hour: 6, start-minute: 30, end-hour: 22, end-minute: 0, source: display-port-1, every-week: on,
              days: [monday, tuesday, wednesday, thursday, friday, saturday, sunday]}
        platforms: [challenger-2.1]
        protocol: 2.03
        frame: 0C 01 00 5A 10 06 1E 16 00 0A FF BC
        doc: From the manual of 2.03, whose caption says HDMI.
    errata:
      - The tables have no tag 00, but the example for a model without Android reports it. It is named none, and sent if no tag is given.
      - >-
        Every display has the tag from 2.05 on. Before that the manual gives it only to Dragon 1.0, 1.5 and 1.6, QL3, Himalaya 2.0, the
        CRD50, 10BDL3051T, 10BDL4151T and 75BDL3151T. Where the platform is not known, the display's report shows whether it has one.
      - The manual says only that bit 0 means every week. That the days have no effect without it is our reading.

  schedule-brightness:
    doc: The brightness while a page of the schedule is in force. Not every model has it.
    get: {code: 0x7C, fields: {page: {range: 1..7}}}
    set: 0x7D
    since: 2.09
    fields:
      page: {range: 1..7, named: schedule-pages, in: set}
      brightness: {range: 0..100, unit: "%", named: brightness-override, default: off}
    examples:
      - {get: {page: 1}, frame: 06 01 00 7C 01 7A}
      - {report: {brightness: off}, frame: 06 01 01 7C FF 85}
      - {report: {brightness: 50}, frame: 06 01 01 7C 32 48}
      - {report: {brightness: 100}, frame: 06 01 01 7C 64 1E}
      - {set: {page: all, brightness: 25}, frame: 07 01 00 7D 00 19 62}
      - {set: {page: 2, brightness: 50}, frame: 07 01 00 7D 02 32 4B}
      - {set: {page: 1, brightness: 75}, frame: 07 01 00 7D 01 4B 31}

  schedule-reset:
    doc: Clears one page of the schedule, or all of them.
    do: 0x60
    since: 2.09
    disruptive: true
    resets: [schedule, schedule-brightness]
    fields:
      page: {range: 1..7, named: schedule-pages}
    examples:
      - {set: {page: all}, frame: 06 01 00 60 00 67}
      - {set: {page: 1}, frame: 06 01 00 60 01 66}

  auto-restart:
    doc: Whether the display restarts by itself, and at what time of day.
    get: 0x9E
    set: 0x9F
    since: 2.07
    fields:
      enabled: {enum: on-off}
      hour: {range: 0..23, named: {unset: {code: 24, in: report}}, dont-care: {enabled: [off]}, default: 3}
      minute: {range: 0..59, named: {unset: {code: 60, in: report}}, dont-care: {enabled: [off]}, default: 0}
    examples:
      - {get: {}, frame: 05 01 00 9E 9A}
      - {report: {enabled: on, hour: 8, minute: 6}, frame: 08 01 01 9E 01 08 06 99}
      - {set: {enabled: on, hour: 10, minute: 8}, frame: 08 01 00 9F 01 0A 08 95}
