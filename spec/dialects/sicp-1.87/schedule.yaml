# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Switching on and off by the clock.
enums:
  # The numbers of the input's report.
  schedule-source:
    component: 0x06
    cvi-2: {code: 0x07, doc: Listed by the manual as not applicable.}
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
    hdmi-3: removed
    browser: removed
    smart-cms: removed
    media-server: removed
    internal-storage: removed

commands:
  schedule:
    examples:
      - {get: {page: 1}, frame: 06 01 00 5B 01 5D}
      - report: {
          enabled: on, start-hour: 6, start-minute: 30, end-hour: 22, end-minute: 0, source: hdmi-1,
          every-week: on, days: [monday, tuesday, wednesday, thursday, friday, saturday, sunday]}
        frame: 0C 01 00 5B 01 06 1E 16 00 0A FF AC
      - set: {
          page: 1, enabled: off, start-hour: 6, start-minute: 30, end-hour: 22, end-minute: 0, source: hdmi-1,
          every-week: on, days: [monday, tuesday, wednesday, thursday, friday, saturday, sunday]}
        frame: 0C 01 00 5A 10 06 1E 16 00 0A FF BC
    errata:
      - The examples have no checksums, and that of the set leaves its page disabled.
