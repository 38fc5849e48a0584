# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The clock and the schedules.
enums:
  weekday: {sunday: 0x00, monday: 0x01, tuesday: 0x02, wednesday: 0x03, thursday: 0x04, friday: 0x05, saturday: 0x06}
  enabled: {off: 0x00, on: 0x01}
  schedule-source:
    last: 0x00
    hdmi-1: 0x11
    hdmi-2: 0x12
    hdmi-3: {code: 0x82, only: [x-uhd]}
    hdmi-4: {code: 0x83, only: [x-uhd]}
    display-port-1: 0x0F
    display-port-2: {code: 0x10, only: [x-uhd, m751]}
    dvi-d: {code: 0x03, only: [e705, x-uhd]}
    dvi-d-2: {code: 0x04, only: [x-uhd]}
    vga: {code: 0x01, only: [e705]}
    component: {code: 0x0C, only: [e705]}
    card-ops: 0x0D
    media-player: {code: 0x87, only: [m-me]}
    compute-module: {code: 0x88, only: [m-me, m751]}
    preset-1: {code: 0x84, only: [x-uhd]}
    preset-2: {code: 0x85, only: [x-uhd]}
    preset-3: {code: 0x86, only: [x-uhd]}
  schedule-style:
    last: 0x00
    srgb: 0x01
    high-bright: 0x03
    standard: 0x04
    cinema: 0x05
    custom-1: {code: 0x08, only: [x-uhd]}
    custom-2: {code: 0x09, only: [x-uhd]}
    user-1: 0x0D
    user-2: 0x0E
    user-3: {code: 0x0F, only: [x-uhd]}
    user-4: {code: 0x10, only: [x-uhd]}
    user-5: {code: 0x11, only: [x-uhd]}
  unset-hour: {unset: 0x18}
  unset-minute: {unset: 0x3C}

commands:
  clock:
    doc: The date and the time of day. The display is told the weekday too, so give it with a new date.
    get: C211
    set: C212
    messages: {get: 'A{code}', set: 'A{code}{values}', report: 'BC311{values}', ack: 'BC31200{values}', refusal: 'BC31201{*}'}
    transient: true
    rules: [{date: [day, month, year]}]
    fields:
      year: {range: 2000..2099, offset: -2000, platforms: {m751: {range: 2015..2099}}, default: 2024}
      month: {range: 1..12, default: 3}
      day: {range: 1..31}
      weekday: {enum: weekday, default: friday}
      hour: {range: 0..23, default: 12}
      minute: {range: 0..59}
      daylight-saving: {enum: enabled, optional: true, fallback: off, doc: The newer models keep it at off.}
    examples:
      - {get: {}, frame: 01 30 41 30 41 30 36 02 43 32 31 31 03 76 0D}
      - set: {year: 2025, month: 12, day: 31, weekday: wednesday, hour: 23, minute: 30, daylight-saving: off}
        frame: 01 30 41 30 41 31 34 02 43 32 31 32 31 39 30 43 31 46 30 33 31 37 31 45 30 30 03 0B 0D
    errata:
      - The E705 and UHD manuals give the write a length of 12, and its fields need 14, as in the newer two.
      - The M751 manual says that years count from 2015, but gives 0F for 2015. They count from 2000.

  daylight-saving:
    doc: Whether the clock follows summer time.
    get: CA0102
    set: CA0103
    messages:
      get: 'A{code}'
      set: 'A{code}{values}'
      report: 'BCB010200{values}'
      ack: 'BCB010300'
      refusal: ['BCB010301', 'BCB010201{*}']
    only: [m-me, m751]
    fields:
      state: {enum: enabled}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 41 30 41 02 43 41 30 31 30 33 30 31 03 71 0D}

  time-zone:
    doc: How far the clock is ahead of UTC.
    get: C230
    set: C231
    messages: {get: 'A{code}', set: 'A{code}{values}', report: 'BC330{values}', ack: 'BC33100{values}', refusal: 'BC33101{*}'}
    only: [m751]
    fields:
      minutes: {range: -720..720, scale: 30, offset: 24, unit: min, default: 0}
    examples:
      - {set: {minutes: 60}, frame: 01 30 41 30 41 30 38 02 43 32 33 31 31 41 03 0A 0D}

  schedule:
    doc: One event that switches the display on or off, every week or on one date.
    get: {code: C23D, fields: {page: {range: 1..14, offset: -1, platforms: {m-me: {range: 1..10}}}}}
    set: C23E
    messages: {get: 'A{code}{page}', set: 'A{code}{values}', report: 'BC33D{values}', ack: 'BC33E00{values}', refusal: 'BC33E01{*}'}
    only: [m-me, m751]
    fields:
      page: {range: 1..14, offset: -1, platforms: {m-me: {range: 1..10}}}
      power: {enum: {on: 0x01, off: 0x02}, dont-care: true}
      hour: {range: 0..23, named: unset-hour}
      minute: {range: 0..59, named: unset-minute}
      source: {enum: schedule-source}
      days: {flags: {monday: 0, tuesday: 1, wednesday: 2, thursday: 3, friday: 4, saturday: 5, sunday: 6}, needs: {every-week: [on]}}
      every-week: {enum: enabled, bits: 1}
      enabled: {enum: enabled, bits: 2, same-byte: true}
      on-date: {enum: enabled, bits: 6, same-byte: true}
      picture-style: {reserved: 0x00}
      year: {range: 2015..2099, offset: -2000, named: {unset: 0x64}, needs: {on-date: [on]}, dont-care: true, default: unset}
      month: {range: 1..12, named: {unset: 0x0D, none: 0x00}, needs: {on-date: [on]}, default: unset}
      day: {range: 1..31, named: {unset: 0x20, none: 0x00}, needs: {on-date: [on]}, default: unset}
      extension: {reserved: 0x00, bytes: 4}
    examples:
      - {get: {page: 2}, frame: 01 30 41 30 41 30 38 02 43 32 33 44 30 31 03 0E 0D}
      - set: {page: 1, power: on, hour: 7, minute: 30, source: hdmi-1, days: [monday, friday], every-week: on, enabled: on, on-date: off,
              year: unset, month: unset, day: unset}
        frame: 01 30 41 30 41 32 34 02 43 32 33 45 30 30 30 31 30 37 31 45 31 31 31 31 30 36 30 30 36 34 30 44 32 30 30 30 30 30 30 30 30 30 03 00 0D
    errata:
      - The manuals give 00 for 2015 and 63 for 2099, which cannot both hold. We count from 2000, as the clock does.

  old-schedule:
    doc: One span in which the display is on, on the older models. It must not start and end at the same time.
    get: {code: C221, fields: {page: {range: 1..7, offset: -1}}}
    set: C222
    messages: {get: 'A{code}{page}', set: 'A{code}{values}', report: 'BC321{values}', ack: 'BC32200{values}', refusal: 'BC32201{*}'}
    only: [e705, x-uhd]
    fields:
      page: {range: 1..7, offset: -1}
      start-hour: {range: 0..23, named: unset-hour, default: unset}
      start-minute: {range: 0..59, named: unset-minute, default: unset}
      end-hour: {range: 0..23, named: unset-hour, default: unset}
      end-minute: {range: 0..59, named: unset-minute, default: unset}
      source: {enum: schedule-source}
      days: {flags: {monday: 0, tuesday: 1, wednesday: 2, thursday: 3, friday: 4, saturday: 5, sunday: 6}, needs: {every-week: [on]}}
      every-day: {enum: enabled, bits: 0, doc: It overrides the days.}
      every-week: {enum: enabled, bits: 1, same-byte: true}
      enabled: {enum: enabled, bits: 2, same-byte: true}
      picture-style: {enum: schedule-style}
      extension: {reserved: 0x00, bytes: 7}
    examples:
      - set: {page: 1, start-hour: 9, start-minute: 30, end-hour: 18, end-minute: 0, source: hdmi-1, days: [monday, friday],
              every-day: off, every-week: on, enabled: on, picture-style: last}
        frame: 01 30 41 30 41 32 36 02 43 32 32 32 30 30 30 39 31 45 31 32 30 30 31 31 31 31 30 36 30 30 30 30 30 30 30 30 30 30 30 30 30 30 30 30 03 0C 0D
    errata:
      - The example of the days calls 04 Tuesday. By the table of bits it is Wednesday.
      - The styles named user are the two custom ones on the e705 platform, and the five of SpectraView on x-uhd.

  old-schedule-enable:
    doc: Enables one page of old-schedule.
    do: '02E5'
    only: [e705, x-uhd]
    fields:
      page: {range: 1..7, bytes: 2}
    examples:
      - {set: {page: 7}, frame: 01 30 41 30 45 30 41 02 30 32 45 35 30 30 30 37 03 01 0D}

  old-schedule-disable:
    doc: Disables one page of old-schedule.
    do: '02E6'
    only: [e705, x-uhd]
    fields:
      page: {range: 1..7, bytes: 2}
    examples:
      - {set: {page: 7}, frame: 01 30 41 30 45 30 41 02 30 32 45 36 30 30 30 37 03 02 0D}
