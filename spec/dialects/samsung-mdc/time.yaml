# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The date and the time.
enums:
  am-pm: {am: 0x01, pm: 0x00, unset: {code: 0xFF, in: report}}
  time-part: {unset: {code: 0xFF, in: report, doc: No time has been set.}}
  week-of-month: {first: 0x00, second: 0x01, third: 0x02, fourth: 0x03, last: 0x04}
  weekday: {sunday: 0, monday: 1, tuesday: 2, wednesday: 3, thursday: 4, friday: 5, saturday: 6}

commands:
  clock:
    doc: The date and the time of day, on models from 2014 on.
    get: 0xC5
    set: 0xC5
    transient: true
    fields:
      day: {range: 1..31}
      hour-12: {range: 1..12, named: time-part, default: 12}
      minute: {range: 0..59, named: time-part}
      second: {range: 0..59, named: time-part, dont-care: true}
      month: {range: 1..12, default: 3}
      year: {range: 2000..2099, bytes: 2, default: 2024}
      am-pm: {enum: am-pm, default: pm}
    rules:
      - {date: [day, month, year]}
    examples:
      - set: {day: 24, hour-12: 6, minute: 30, second: 15, month: 12, year: 2010, am-pm: pm}
        frame: AA C5 00 08 18 06 1E 0F 0C 07 DA 00 05
        doc: Worked out from the table.
    errata:
      - The manual gives the year no range. This century is our choice.

  old-clock:
    doc: The date and the time of day, on models up to 2013.
    get: 0xA7
    set: 0xA7
    transient: true
    fields:
      day: {range: 1..31}
      hour-12: {range: 1..12, named: time-part, default: 12}
      minute: {range: 0..59, named: time-part}
      month: {range: 1..12, default: 3}
      year: {range: 2000..2099, bytes: 2, default: 2013}
      am-pm: {enum: am-pm, default: pm}
    rules:
      - {date: [day, month, year]}

  daylight-saving:
    doc: When daylight saving time starts and ends. The dates count only while the mode is on.
    get: 0xB6
    set: 0xB6
    fields:
      mode: {enum: {off: 0x00, auto: {code: 0x01, doc: Only with a tuner.}, on: 0x02}}
      start-month: {range: 1..12, offset: -1, default: 3}
      start-week: {enum: week-of-month, default: last}
      start-day: {enum: weekday}
      start-hour: {range: 0..23, default: 2}
      start-minute: {range: 0..59}
      end-month: {range: 1..12, offset: -1, default: 10}
      end-week: {enum: week-of-month, default: last}
      end-day: {enum: weekday}
      end-hour: {range: 0..23, default: 3}
      end-minute: {range: 0..59}
      shift: {range: 1..2, offset: -1, unit: h}
      tuner: {enum: {absent: 0x00, present: 0x01}, in: report, optional: true}
    examples:
      - set: {mode: on, start-month: 3, start-week: last, start-day: sunday, start-hour: 2, start-minute: 0,
              end-month: 10, end-week: last, end-day: sunday, end-hour: 3, end-minute: 0, shift: 1}
        frame: AA B6 00 0C 02 02 04 00 02 00 09 04 00 03 00 00 DC
        doc: Worked out from the table.
    errata:
      - The manual describes the two days of the week as months. They are counted from 0 for Sunday, as vgavro/samsung-mdc does.
