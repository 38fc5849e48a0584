# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The date and the time.
enums:
  time-zone-name:
    pacific-midway: 0x01
    pacific-honolulu: 0x02
    america-anchorage: 0x03
    america-los-angeles: 0x04
    america-tijuana: 0x05
    america-phoenix: 0x06
    america-chihuahua: 0x07
    america-denver: 0x08
    america-costa-rica: 0x09
    america-chicago: 0x0A
    america-mexico-city: 0x0B
    america-regina: 0x0C
    america-bogota: 0x0D
    america-new-york: 0x0E
    america-caracas: 0x0F
    america-barbados: 0x10
    america-halifax: 0x11
    america-manaus: 0x12
    america-santiago: 0x13
    america-st-johns: 0x14
    america-sao-paulo: 0x15
    america-argentina-buenos-aires: 0x16
    america-godthab: 0x17
    america-montevideo: 0x18
    atlantic-south-georgia: 0x19
    atlantic-azores: 0x1A
    atlantic-cape-verde: 0x1B
    africa-casablanca: 0x1C
    europe-london: 0x1D
    europe-amsterdam: 0x1E
    europe-belgrade: 0x1F
    europe-brussels: 0x20
    europe-sarajevo: 0x21
    africa-windhoek: 0x22
    africa-brazzaville: 0x23
    asia-amman: 0x24
    europe-athens: 0x25
    asia-beirut: 0x26
    africa-cairo: 0x27
    europe-helsinki: 0x28
    asia-jerusalem: 0x29
    africa-harare: 0x2A
    europe-minsk: 0x2B
    asia-baghdad: 0x2C
    europe-moscow: 0x2D
    asia-kuwait: 0x2E
    africa-nairobi: 0x2F
    asia-tehran: 0x30
    asia-baku: 0x31
    asia-tbilisi: 0x32
    asia-yerevan: 0x33
    asia-dubai: 0x34
    asia-kabul: 0x35
    asia-karachi: 0x36
    asia-oral: 0x37
    asia-yekaterinburg: 0x38
    asia-calcutta: 0x39
    asia-colombo: 0x3A
    asia-katmandu: 0x3B
    asia-almaty: 0x3C
    asia-rangoon: 0x3D
    asia-krasnoyarsk: 0x3E
    asia-bangkok: 0x3F
    asia-jakarta: 0x40
    asia-shanghai: 0x41
    asia-hong-kong: 0x42
    asia-irkutsk: 0x43
    asia-kuala-lumpur: 0x44
    australia-perth: 0x45
    asia-taipei: 0x46
    asia-seoul: 0x47
    asia-tokyo: 0x48
    asia-yakutsk: 0x49
    australia-adelaide: 0x4A
    australia-darwin: 0x4B
    australia-brisbane: 0x4C
    australia-hobart: 0x4D
    australia-sydney: 0x4E
    asia-vladivostok: 0x4F
    pacific-guam: 0x50
    asia-magadan: 0x51
    pacific-majuro: 0x52
    pacific-auckland: 0x53
    pacific-fiji: 0x54
    pacific-tongatapu: 0x55

commands:
  date:
    doc: Today's date. It can be set only while auto-time-sync is off.
    get: 0x95
    set: 0x96
    since: 2.07
    transient: true
    needs: {auto-time-sync.state: [off]}
    fields:
      value: {date: [day, month, year, century], default: 2024-03-01}
    examples:
      - {get: {}, frame: 05 01 00 95 91}
      - {report: {value: 2021-04-10}, frame: 09 01 01 95 0A 04 15 14 93}
      - {set: {value: 2021-05-28}, frame: 09 01 00 96 1C 05 15 14 86}
    errata:
      - The tables call the year's first byte high and its second low. As the examples show, the first is the year within the century.

  clock:
    doc: The time of day. It can be set only while auto-time-sync is off.
    get: 0x87
    set: 0x86
    since: 2.07
    transient: true
    needs: {auto-time-sync.state: [off]}
    fields:
      hour: {range: 0..23, default: 12}
      minute: {range: 0..59}
    examples:
      - {get: {}, frame: 05 01 00 87 83}
      - {report: {hour: 8, minute: 6}, frame: 07 01 00 87 08 06 8F}
      - {set: {hour: 10, minute: 8}, frame: 07 01 00 86 0A 08 82}

  auto-time-sync:
    doc: Whether the display sets its date and clock by itself.
    get: 0x89
    set: 0x88
    since: 2.07
    fields:
      state: {enum: on-off}
    examples:
      - {get: {}, frame: 05 01 00 89 8D}
      - {report: {state: on}, frame: 06 01 01 89 01 8E}
      - {set: {state: on}, frame: 06 01 00 88 01 8E}

  time-zone:
    doc: The time zone of an Android model, named after its id in the tz database.
    get: 0x8B
    set: 0x8A
    since: 2.07
    fields:
      name: {enum: time-zone-name, default: europe-london}
    examples:
      - {get: {}, frame: 05 01 00 8B 8F}
      - {report: {name: europe-london}, frame: 06 01 01 8B 1D 90}
      - {set: {name: pacific-fiji}, frame: 06 01 00 8A 54 D9}
