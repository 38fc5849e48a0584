# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The date and the time. The one manual page that has them is HP's, for a display with this protocol.
commands:
  date:
    doc: Today's date.
    get: fa
    set: fa
    transient: true
    fields:
      value: {date: [year, month, day], offset: -2010, default: 2024-03-01}
    examples:
      - {get: {}, frame: 'fa 01 ff\r'}
      - {set: {value: 2025-12-31}, frame: 'fa 01 0f 0c 1f\r'}
      - {report: {value: 2010-01-02}, frame: a 01 OK000102x}

  clock:
    doc: The time of day.
    get: fx
    set: fx
    transient: true
    fields:
      hour: {range: 0..23, default: 12}
      minute: {range: 0..59}
      second: {range: 0..59, fallback: 0}
    examples:
      - {get: {}, frame: 'fx 01 ff\r'}
      - {set: {hour: 23, minute: 30, second: 10}, frame: 'fx 01 17 1e 0a\r'}
      - {report: {hour: 8, minute: 6, second: 0}, frame: x 01 OK080600x}
