# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Switching and restarting by the clock.
enums:
  timer-repeat: {once: 0x00, daily: 0x01, monday-to-friday: 0x02, monday-to-saturday: 0x03, weekend: 0x04, chosen-days: 0x05}
  timer-holidays: {ignored: 0x00, both: 0x01, on-only: 0x02, off-only: 0x03}
  holiday-part:
    none: {code: 0x00, doc: The report has the number of holidays.}
    unset: {code: 0xFF, doc: No holiday has this index.}

commands:
  timer-1:
    doc: When the display switches on and off by itself, and with which volume and source. There are seven such timers.
    get: 0xA4
    set: 0xA4
    fields: &timer
      on-hour-12: {range: 1..12, named: time-part, default: 8}
      on-minute: {range: 0..59, named: time-part}
      on-am-pm: {enum: am-pm, default: am}
      on-enabled: {enum: on-off}
      off-hour-12: {range: 1..12, named: time-part, default: 6}
      off-minute: {range: 0..59, named: time-part}
      off-am-pm: {enum: am-pm, default: pm}
      off-enabled: {enum: on-off}
      on-repeat: {enum: timer-repeat}
      on-days: {flags: weekday, needs: {on-repeat: [chosen-days]}}
      off-repeat: {enum: timer-repeat, except: [shared-timer-days]}
      off-days: {flags: weekday, except: [shared-timer-days], needs: {off-repeat: [chosen-days]}}
      volume: {range: 0..100, named: absent, dont-care: true, default: 20}
      source: {enum: input-source, default: hdmi-1, doc: It cannot be screen-share.}
      holidays: {enum: timer-holidays, doc: Which of the two times heed the list of holidays.}
    rules: &timer-rules
      - {never: {source: [screen-share]}}
    examples:
      - set: {on-hour-12: 7, on-minute: 30, on-am-pm: am, on-enabled: on, off-hour-12: 10, off-minute: 0, off-am-pm: pm, off-enabled: on,
              on-repeat: chosen-days, on-days: [sunday, monday], off-repeat: daily, off-days: [], volume: 20, source: hdmi-1,
              holidays: both}
        frame: AA A4 00 0F 07 1E 01 01 0A 00 00 01 05 03 01 00 14 21 01 24
        doc: Worked out from the table.
      - set: {on-hour-12: 7, on-minute: 30, on-am-pm: am, on-enabled: on, off-hour-12: 10, off-minute: 0, off-am-pm: pm, off-enabled: on,
              on-repeat: chosen-days, on-days: [sunday, monday], volume: 20, source: hdmi-1, holidays: both}
        platforms: [shared-timer-days]
        frame: AA A4 00 0D 07 1E 01 01 0A 00 00 01 05 03 14 21 01 21
        doc: Worked out from the table.
    errata:
      - >-
        The manual has a form of 15 bytes and one of 13, and does not say which model has which. A report is read in the form that its
        length shows. To send the shorter one without reading first, name the platform shared-timer-days.

  timer-2: {doc: The second timer., get: 0xA5, set: 0xA5, fields: *timer, rules: *timer-rules}
  timer-3: {doc: The third timer., get: 0xA6, set: 0xA6, fields: *timer, rules: *timer-rules}
  timer-4: {doc: The fourth timer., get: 0xAB, set: 0xAB, fields: *timer, rules: *timer-rules}
  timer-5: {doc: The fifth timer., get: 0xAC, set: 0xAC, fields: *timer, rules: *timer-rules}
  timer-6: {doc: The sixth timer., get: 0xAD, set: 0xAD, fields: *timer, rules: *timer-rules}
  timer-7: {doc: The seventh timer., get: 0xAE, set: 0xAE, fields: *timer, rules: *timer-rules}

  holiday:
    doc: One entry of the list of holidays. Without an index, the report's index is the number of entries.
    get: {code: 0xA9, fields: {index: {range: 0..255, optional: true}}}
    fields:
      index: {range: 0..255}
      start-month: {range: 1..12, named: holiday-part, default: unset}
      start-day: {range: 1..31, named: holiday-part, default: unset}
      end-month: {range: 1..12, named: holiday-part, default: unset}
      end-day: {range: 1..31, named: holiday-part, default: unset}
    examples:
      - {get: {}, frame: AA A9 00 00 A9, doc: Worked out from the table.}
      - {get: {index: 1}, frame: AA A9 00 01 01 AB, doc: Worked out from the table.}
    errata:
      - The manual does not say whether the index starts at 0 or at 1. The simulator starts at 0.

  holiday-edit:
    doc: Adds a span of days to the list of holidays, deletes one, or deletes all.
    do: 0xA8
    disruptive: true
    fields:
      action: {enum: {add: 0x00, delete: 0x01, delete-all: 0x02}}
      start-month: {range: 1..12, when: {action: [add, delete]}}
      start-day: {range: 1..31, when: {action: [add, delete]}}
      end-month: {range: 1..12, when: {action: [add, delete]}}
      end-day: {range: 1..31, when: {action: [add, delete]}}
      no-days: {reserved: 0x00, bytes: 4, when: {action: [delete-all]}}
    rules:
      - {date: [start-day, start-month]}
      - {date: [end-day, end-month]}
    examples:
      - set: {action: add, start-month: 12, start-day: 24, end-month: 12, end-day: 26}
        frame: AA A8 00 05 00 0C 18 0C 1A F7
        doc: Worked out from the table.
      - {set: {action: delete-all}, frame: AA A8 00 05 02 00 00 00 00 AF, doc: Worked out from the table.}

  auto-restart:
    doc: The days on which the display restarts by itself, and at what time. It is newer than our manual, and rests on drivers.
    get: 0x1B 0xA2
    set: 0x1B 0xA2
    fields:
      days: {flags: {sunday: 0, saturday: 1, friday: 2, thursday: 3, wednesday: 4, tuesday: 5, monday: 6}}
      hour: {range: 0..23, named: time-part, default: 3}
      minute: {range: 0..59, named: time-part}
    examples:
      - {set: {days: [sunday, monday], hour: 3, minute: 30}, frame: AA 1B 00 04 A2 41 03 1E 23, doc: Worked out from the drivers' layout.}
