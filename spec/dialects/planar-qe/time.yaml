# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The clock and the 20 scheduled events. All of these work in standby.
enums:
  weekday: {monday: MON, tuesday: TUE, wednesday: WED, thursday: THU, friday: FRI, saturday: SAT, sunday: SUN}
  event-frequency: {daily: DAILY, weekly: WEEKLY, weekdays: WEEKDAYS, weekends: WEEKENDS}
  event-action: {power-on: TURN.ON, power-off: TURN.OFF, backlight: PANEL.BRIGHTNESS}
  # SCHEDULE itself takes only integers.
  weekday-number:
    monday: {code: 0, also: [MON]}
    tuesday: {code: 1, also: [TUE]}
    wednesday: {code: 2, also: [WED]}
    thursday: {code: 3, also: [THU]}
    friday: {code: 4, also: [FRI]}
    saturday: {code: 5, also: [SAT]}
    sunday: {code: 6, also: [SUN]}
  event-frequency-number:
    daily: {code: 0, also: [DAILY]}
    weekly: {code: 1, also: [WEEKLY]}
    weekdays: {code: 2, also: [WEEKDAYS]}
    weekends: {code: 3, also: [WEEKENDS]}
  event-action-number:
    power-on: {code: 0, also: [TURN.ON]}
    power-off: {code: 1, also: [TURN.OFF]}
    backlight: {code: 3, also: [PANEL.BRIGHTNESS]}
  event-parameter: {frequency: FREQ, minute: MINUTE, hour: HOUR, day: DAY, action: ACTION, data: DATA, enabled: ENABLE}
  time-part: {year: YEAR, month: MONTH, day: DATE, hour: HOUR, minute: MINUTE}
  time-zone-name:
    date-line-west: UTCM1200.INTERNATIONAL.DATE.LINE.WEST
    utc-minus-11: UTCM1100.COORDINATED.UNIVERSAL.TIMEM11
    hawaii: UTCM1000.HAWAII
    alaska: UTCM0900.ALASKA
    baja-california: UTCM0800.BAJA.CALIFORNIA
    us-pacific: UTCM0800.PACIFIC.TIME.US.CANADA
    arizona: UTCM0700.ARIZONA
    chihuahua: UTCM0700.CHIHUAHUA.LA.PAZ.MAZATLAN
    us-mountain: UTCM0700.MOUNTAIN.TIME.US.CANADA
    central-america: UTCM0600.CENTRAL.AMERICA
    us-central: UTCM0600.CENTRAL.TIME.US.CANADA
    guadalajara: UTCM0600.GUADALAJARA.MEXICO.CITY.MONTERREY
    saskatchewan: UTCM0600.SASKATCHEWAN
    bogota: UTCM0500.BOGOTA.LIMA.QUITO.RIO.BRANCO
    chetumal: UTCM0500.CHETUMAL
    us-eastern: UTCM0500.EASTERN.TIME.US.CANADA
    indiana-east: UTCM0500.INDIANA.EAST
    caracas: UTCM0430.CARACAS
    asuncion: UTCM0400.ASUNCION
    canada-atlantic: UTCM0400.ATLANTIC.TIME.CANADA
    cuiaba: UTCM0400.CUIABA
    georgetown: UTCM0400.GEORGETOWN.LA.PAZ.MANAUS.SAN.JUAN
    newfoundland: UTCM0330.NEWFOUNDLAND
    brasilia: UTCM0300.BRASILIA
    cayenne: UTCM0300.CAYENNE.FORTALEZA
    buenos-aires: UTCM0300.CITY.OF.BUENOS.AIRES
    greenland: UTCM0300.GREENLAND
    montevideo: UTCM0300.MONTEVIDEO
    salvador: UTCM0300.SALVADOR
    santiago: UTCM0300.SANTIAGO
    utc-minus-2: UTCM0200.COORDINATED.UNIVERSAL.TIMEM02
    azores: UTCM0100.AZORES
    cabo-verde: UTCM0100.CABO.VERDE.IS
    casablanca: UTC.CASABLANCA
    utc: UTC.COORDINATED.UNIVERSAL.TIME
    dublin: UTC.DUBLIN.EDINBURGH.LISBON.LONDON
    monrovia: UTC.MONROVIA.REYKJAVIK
    amsterdam: UTCP0100.AMSTERDAM.BERLIN.BERN.ROME.STOCKHOLM.VIENNA
    belgrade: UTCP0100.BELGRADE.BRATISLAVA.BUDAPEST.LJUBLJANA.PRAGUE
    brussels: UTCP0100.BRUSSELS.COPENHAGEN.MADRID.PARIS
    sarajevo: UTCP0100.SARAJEVO.SKOPJE.WARSAW.ZAGREB
    west-central-africa: UTCP0100.WEST.CENTRAL.AFRICA
    windhoek: UTCP0100.WINDHOEK
    amman: UTCP0200.AMMAN
    athens: UTCP0200.ATHENS.BUCHAREST
    beirut: UTCP0200.BEIRUT
    cairo: UTCP0200.CAIRO
    damascus: UTCP0200.DAMASCUS
    harare: UTCP0200.HARARE.PRETORIA
    helsinki: UTCP0200.HELSINKI.KYIV.RIGA.SOFIA.TALLINN.VILNIUS
    istanbul: UTCP0200.ISTANBUL
    jerusalem: UTCP0200.JERUSALEM
    kaliningrad: UTCP0200.KALININGRAD.RTZ.1
    tripoli: UTCP0200.TRIPOLI
    baghdad: UTCP0300.BAGHDAD
    kuwait: UTCP0300.KUWAIT.RIYADH
    minsk: UTCP0300.MINSK
    moscow: UTCP0300.MOSCOW.ST.PETERSBURG.VOLGOGRAD.RTZ.2
    nairobi: UTCP0300.NAIROBI
    tehran: UTCP0330.TEHRAN
    abu-dhabi: UTCP0400.ABU.DHABI.MUSCAT
    baku: UTCP0400.BAKU
    izhevsk: UTCP0400.IZHEVSK.SAMARA.RTZ.3
    port-louis: UTCP0400.PORT.LOUIS
    tbilisi: UTCP0400.TBILISI
    yerevan: UTCP0400.YEREVAN
    kabul: UTCP0430.KABUL
    ashgabat: UTCP0500.ASHGABAT.TASHKENT
    ekaterinburg: UTCP0500.EKATERINBURG.RTZ.4
    islamabad: UTCP0500.ISLAMABAD.KARACHI
    chennai: UTCP0530.CHENNAI.KOLKATA.MUMBAI.NEW.DELHI
    sri-jayawardenepura: UTCP0530.SRI.JAYAWARDENEPURA
    kathmandu: UTCP0545.KATHMANDU
    astana: UTCP0600.ASTANA
    dhaka: UTCP0600.DHAKA
    novosibirsk: UTCP0600.NOVOSIBIRSK.RTZ.5
    yangon: UTCP0630.YANGON.RANGOON
    bangkok: UTCP0700.BANGKOK.HANOI.JAKARTA
    krasnoyarsk: UTCP0700.KRASNOYARSK.RTZ.6
    beijing: UTCP0800.BEIJING.CHONGQING.HONG.KONG.URUMQI
    irkutsk: UTCP0800.IRKUTSK.RTZ.7
    kuala-lumpur: UTCP0800.KUALA.LUMPUR.SINGAPORE
    perth: UTCP0800.PERTH
    taipei: UTCP0800.TAIPEI
    ulaanbaatar: UTCP0800.ULAANBAATAR
    osaka: UTCP0900.OSAKA.SAPPORO.TOKYO
    seoul: UTCP0900.SEOUL
    yakutsk: UTCP0900.YAKUTSK.RTZ.8
    adelaide: UTCP0930.ADELAIDE
    darwin: UTCP0930.DARWIN
    brisbane: UTCP1000.BRISBANE
    canberra: UTCP1000.CANBERRA.MELBOURNE.SYDNEY
    guam: UTCP1000.GUAM.PORT.MORESBY
    hobart: UTCP1000.HOBART
    magadan: UTCP1000.MAGADAN
    vladivostok: UTCP1000.VLADIVOSTOK.MAGADAN.RTZ.9
    chokurdakh: UTCP1100.CHOKURDAKH.RTZ.10
    solomon-islands: UTCP1100.SOLOMON.IS.NEW.CALEDONIA
    anadyr: UTCP1200.ANADYR.PETROPAVLOVSK.KAMCHATSKY.RTZ.11
    auckland: UTCP1200.AUCKLAND.WELLINGTON
    utc-plus-12: UTCP1200.COORDINATED.UNIVERSAL.TIMEP12
    fiji: UTCP1200.FIJI
    nukualofa: UTCP1300.NUKU.ALOFA
    samoa: UTCP1300.SAMOA
    kiritimati: UTCP1400.KIRITIMATI.ISLAND
  month-name:
    {january: JANUARY, february: FEBRUARY, march: MARCH, april: APRIL, may: MAY, june: JUNE, july: JULY, august: AUGUST,
     september: SEPTEMBER, october: OCTOBER, november: NOVEMBER, december: DECEMBER}
commands:
  clock:
    doc: The date and the time of day.
    get: TIME
    set: TIME
    transient: true
    rules:
      - {date: [day, month, year]}
    fields:
      year: {range: 2000..2099, default: 2024}
      month: {range: 1..12}
      day: {range: 1..31}
      hour: {range: 0..23, default: 12}
      minute: {range: 0..59}
    examples:
      - {set: {year: 2015, month: 9, day: 1, hour: 13, minute: 21}, frame: 'TIME=2015 9 1 13 21\r'}
      - {report: {year: 2015, month: 9, day: 1, hour: 13, minute: 21}, frame: 'TIME:2015 9 1 13 21\r'}
    errata:
      - >-
        The manual lists the parts and says that all are meant where none is named, but has no example of that. We assume the order
        of its list, and a year of four digits.

  clock-part:
    doc: One part of the date or the time.
    get: {code: 'TIME({part})', fields: {part: {enum: time-part}}}
    set: 'TIME({part})'
    transient: true
    disturbs: [clock]
    fields:
      part: {enum: time-part}
      value: {range: 0..2099, default: 1}
    examples:
      - {set: {part: month, value: 3}, frame: 'TIME(MONTH)=3\r'}
      - {report: {part: month, value: 3}, frame: 'TIME(MONTH):3\r'}

  clock-month:
    doc: The month, by its name.
    get: TIME.MONTH
    set: TIME.MONTH
    transient: true
    disturbs: [clock]
    fields:
      month: {enum: month-name}
    examples:
      - {set: {month: march}, frame: 'TIME.MONTH=MARCH\r'}
      - {report: {month: march}, frame: 'TIME.MONTH:MARCH\r'}

  clock-weekday:
    doc: The day of the week.
    get: TIME.DAY
    fields:
      day: {enum: weekday}
    examples:
      - {get: {}, frame: 'TIME.DAY?\r'}
      - {report: {day: tuesday}, frame: 'TIME.DAY:TUE\r'}

  clock-text:
    doc: The date and the time as text.
    get: TIME.STRING
    fields:
      text: {text: 0..255, quoted: true, default: "2024-01-01 12:00"}
    examples:
      - {get: {}, frame: 'TIME.STRING?\r'}
      - {report: {text: "2015-09-01 13:21"}, frame: 'TIME.STRING:"2015-09-01 13:21"\r'}

  time-zone:
    doc: The time zone, named for its first place.
    get: TIMEZONE
    set: TIMEZONE
    fields:
      name: {enum: time-zone-name, default: utc}
    examples:
      - {set: {name: us-pacific}, frame: 'TIMEZONE=UTCM0800.PACIFIC.TIME.US.CANADA\r'}
      - {report: {name: us-pacific}, frame: 'TIMEZONE:UTCM0800.PACIFIC.TIME.US.CANADA\r'}
    errata:
      - The name for Vladivostok has +10:00, and its description +11:00.

  auto-time-sync:
    doc: Whether the clock follows a time server.
    get: NETWORK.NTP
    set: NETWORK.NTP
    fields:
      state: {enum: on-off}
    examples:
      - {set: {state: on}, frame: 'NETWORK.NTP=ON\r'}
      - {report: {state: on}, frame: 'NETWORK.NTP:ON\r'}

  time-server:
    doc: The NTP server that the clock follows.
    get: NETWORK.NTPSERVER
    set: NETWORK.NTPSERVER
    fields:
      host: {text: 0..255, quoted: true, default: 0.pool.ntp.org}
    examples:
      - {set: {host: pool.ntp.org}, frame: 'NETWORK.NTPSERVER="pool.ntp.org"\r'}
      - {report: {host: pool.ntp.org}, frame: 'NETWORK.NTPSERVER:"pool.ntp.org"\r'}

  schedule:
    doc: One scheduled event.
    get: {code: 'SCHEDULE({page})', fields: {page: {range: 1..20}}}
    set: 'SCHEDULE({page})'
    fields:
      page: {range: 1..20}
      frequency: {enum: event-frequency-number}
      minute: {range: 0..59}
      hour: {range: 0..23}
      day: {enum: weekday-number, doc: The day of a weekly event.}
      action: {enum: event-action-number}
      level: {range: 0..100, doc: The level for the action backlight.}
      enabled: {enum: on-off-number}
    examples:
      - {get: {page: 3}, frame: 'SCHEDULE(3)?\r'}
      - set: {page: 3, frequency: daily, minute: 15, hour: 8, day: monday, action: backlight, level: 25, enabled: on}
        frame: 'SCHEDULE(3)=0 15 8 0 3 25 1\r'
      - report: {page: 3, frequency: daily, minute: 15, hour: 8, day: monday, action: backlight, level: 25, enabled: on}
        frame: 'SCHEDULE(3):0 15 8 0 3 25 1\r'
    errata:
      - >-
        The manual lists the parts and says that all are meant where none is named, but has no example of that. We assume the order
        of its list.
      - The manual does not explain DATA. We take it for the level, which the example of a description shows.

  schedule-part:
    doc: One part of a scheduled event, as its number on the wire. A backup has it under schedule.
    get:
      code: 'SCHEDULE({page}[,] {part})'
      fields: {page: {range: 1..20}, part: {enum: event-parameter}}
    set: 'SCHEDULE({page}[,] {part})'
    transient: true
    disturbs: [schedule]
    fields:
      page: {range: 1..20}
      part: {enum: event-parameter}
      value: {range: 0..100}
    examples:
      - {set: {page: 3, part: action, value: 0}, frame: 'SCHEDULE(3 ACTION)=0\r'}
      - {report: {page: 3, part: action, value: 0}, frame: 'SCHEDULE(3, ACTION):0\r'}

  schedule-action:
    doc: What a scheduled event does. A backup has it under schedule.
    get: {code: 'SCHEDULE.ACTION({page})', fields: {page: {range: 1..20}}}
    set: 'SCHEDULE.ACTION({page})'
    transient: true
    disturbs: [schedule]
    fields:
      page: {range: 1..20}
      action: {enum: event-action}
    examples:
      - {set: {page: 3, action: power-on}, frame: 'SCHEDULE.ACTION(3)=TURN.ON\r'}
      - {report: {page: 3, action: power-on}, frame: 'SCHEDULE.ACTION(3):TURN.ON\r'}

  schedule-day:
    doc: The day of a weekly event. A backup has it under schedule.
    get: {code: 'SCHEDULE.DAY({page})', fields: {page: {range: 1..20}}}
    set: 'SCHEDULE.DAY({page})'
    transient: true
    disturbs: [schedule]
    fields:
      page: {range: 1..20}
      day: {enum: weekday}
    examples:
      - {set: {page: 3, day: monday}, frame: 'SCHEDULE.DAY(3)=MON\r'}
      - {report: {page: 3, day: monday}, frame: 'SCHEDULE.DAY(3):MON\r'}

  schedule-frequency:
    doc: How often a scheduled event comes. A backup has it under schedule.
    get: {code: 'SCHEDULE.FREQUENCY({page})', fields: {page: {range: 1..20}}}
    set: 'SCHEDULE.FREQUENCY({page})'
    transient: true
    disturbs: [schedule]
    fields:
      page: {range: 1..20}
      frequency: {enum: event-frequency}
    examples:
      - {set: {page: 3, frequency: daily}, frame: 'SCHEDULE.FREQUENCY(3)=DAILY\r'}
      - {report: {page: 3, frequency: daily}, frame: 'SCHEDULE.FREQUENCY(3):DAILY\r'}

  schedule-description:
    doc: A scheduled event as the menu words it.
    get: {code: 'SCHEDULE.DESCRIPTION({page})', fields: {page: {range: 1..20}}}
    fields:
      page: {range: 1..20}
      text: {text: 0..255, quoted: true}
    examples:
      - {get: {page: 3}, frame: 'SCHEDULE.DESCRIPTION(3)?\r'}
      - {report: {page: 3, text: "Daily 08:15 Backlight 25"}, frame: 'SCHEDULE.DESCRIPTION(3):"Daily 08:15 Backlight 25"\r'}
