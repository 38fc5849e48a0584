# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Switching on and off by the clock.
enums:
  weekday: {monday: 1, tuesday: 2, wednesday: 3, thursday: 4, friday: 5, saturday: 6, sunday: 7}
  schedule-hour: {unset: 24}
  schedule-minute: {unset: 60}
  schedule-source:
    none: 0x00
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

commands:
  schedule:
    doc: One of seven pages, each with a start, an end, a source and its days.
    get: {code: 0x5B, fields: {page: {range: 1..7}}}
    set: 0x5A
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
        frame: 0C 01 00 5B 01 06 1E 16 00 0A FF AC
        decode-only: The manual's caption says HDMI, but by its table 0A is DisplayPort.
      - set:
          page: 1
          enabled: off
          start-hour: 6
          start-minute: 30
          end-hour: 22
          end-minute: 0
          source: display-port-1
          every-week: on
          days: [monday, tuesday, wednesday, thursday, friday, saturday, sunday]
        frame: 0C 01 00 5A 10 06 1E 16 00 0A FF BC
        decode-only: The manual's caption says HDMI, but by its table 0A is DisplayPort, and 10 leaves page 1 disabled.
    errata:
      - The examples say HDMI and send 0A, which is DisplayPort, and that of the set leaves its page disabled. The tables are followed.
      - The manual says only that bit 0 means every week. That the days have no effect without it is our reading.
