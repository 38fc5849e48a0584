# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Switching on and off by the clock.
commands:
  schedule:
    examples:
      - {get: {page: 1}, frame: A6 01 00 00 00 04 01 5B 01 F8}
      - report: {
          enabled: off, start-hour: 6, start-minute: 30, end-hour: 22, end-minute: 0, source: display-port-1,
          every-week: on, days: [monday, tuesday, wednesday, thursday, friday, saturday, sunday], tag: none}
        frame: 21 01 00 00 0B 01 5B 00 06 1E 16 00 0A FF 00 8A
      - set: {
          page: 1, enabled: off, start-hour: 6, start-minute: 30, end-hour: 22, end-minute: 0, source: display-port-1,
          every-week: on, days: [monday, tuesday, wednesday, thursday, friday, saturday, sunday], tag: none}
        frame: A6 01 00 00 00 0B 01 5A 10 06 1E 16 00 0A FF 00 1C
    errata:
      - HDMI 4 is among the sources of the input command, but not among those of the schedule.
      - The author of Sol-IoTiv/symcon-iiyama-lan saw an LH4366UHSB take a page's times only when it was written off and then on.
