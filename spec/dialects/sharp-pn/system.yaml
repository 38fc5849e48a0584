# yaml-language-server: $schema=../../schema/topic.schema.json
doc: What the display is, its state, and how it is controlled.
commands:
  model-name:
    doc: The model's name.
    get: INF1
    fields:
      text: {text: 1..32, default: PN-R556}
    examples:
      - {report: {text: PN-60TA3}, frame: 'PN-60TA3\r\n'}
      - {report: {text: PN-60TA3}, frame: 'PN-60TA3 001\r\n'}
      - {get: {}, frame: 'INF1????\r\n'}

  serial-number:
    doc: The serial number.
    get: SRNO
    fields:
      text: {text: 1..32, default: 8A000042}
    examples:
      - {report: {text: 8A000042}, frame: '8A000042\r\n'}

  temperature:
    doc: The temperature inside.
    get: ERRT
    fields:
      sensor-1: {range: -20..125, named: {sensor-fault: 126}, unit: °C, default: 35}
    examples:
      - {report: {sensor-1: 41}, frame: '41\r\n'}
    errata:
      - The sources give no range.

  heat:
    doc: Whether the display is too hot.
    get: DSTA
    fields:
      state: {enum: {normal: 0, too-hot-standby: 1, too-hot: 2, dimmed: 3, sensor-fault: 4}}
    examples:
      - {report: {state: dimmed}, frame: '3\r\n'}

  clock:
    doc: The date and the time. It rests on digests alone.
    get: DATE
    set: DATE
    transient: true
    messages: {set: '{code}{values:02}', report: '{values:02}[ {~001}]', separator: ''}
    fields:
      year: {range: 2000..2099, offset: -2000, default: 2024}
      month: {range: 1..12}
      day: {range: 1..31}
      hour: {range: 0..23, default: 12}
      minute: {range: 0..59}
    rules:
      - {date: [day, month, year]}
    examples:
      - {set: {year: 2025, month: 3, day: 9, hour: 7, minute: 5}, frame: 'DATE2503090705\r\n'}

  adjustment-lock:
    doc: Whether the settings are locked. Our sources do not say how the two locks differ.
    get: ALCK
    set: ALCK
    fields:
      mode: {enum: {off: 0, on-1: 1, on-2: 2}}
    examples:
      - {set: {mode: on-2}, frame: 'ALCK0002\r\n'}

  osd:
    doc: Whether the display shows its messages.
    get: LOSD
    set: LOSD
    fields:
      mode: {enum: {on: 0, off: 1, on-2: 2}}
    examples:
      - {set: {mode: off}, frame: 'LOSD0001\r\n'}

  power-led:
    doc: Whether the power LED is lit.
    get: OFLD
    set: OFLD
    fields:
      state: {enum: {on: 0, off: 1}}
    examples:
      - {set: {state: off}, frame: 'OFLD0001\r\n'}

  monitor-id:
    doc: The id that the display puts after its replies, or 0 for none. It rests on digests alone.
    get: IDST
    set: IDST
    disruptive: true
    fields:
      number: {range: 0..255}
    examples:
      - {set: {number: 2}, frame: 'IDST0002\r\n'}

  control-port:
    doc: The port that takes commands. The other stops working. It rests on digests alone.
    get: CTLS
    set: CTLS
    disruptive: true
    fields:
      port: {enum: {rs-232: 0, lan: 1}}
    examples:
      - {set: {port: lan}, frame: 'CTLS0001\r\n'}
    errata:
      - The source gives 0 and 1 without their meaning. We assume that RS-232 comes first.

  baud-rate:
    doc: The speed of the serial port. It rests on digests alone.
    get: BAUD
    set: BAUD
    disruptive: true
    fields:
      rate: {enum: {9600: 0, 19200: 1, 38400: 2}}
    examples:
      - {set: {rate: 38400}, frame: 'BAUD0002\r\n'}

  factory-reset:
    doc: Resets all settings. Our source does not say how the two kinds differ, so see the model's manual. It rests on digests alone.
    do: RSET
    disruptive: true
    resets: all
    busy: 60s
    fields:
      kind: {range: 0..1, fallback: 0}
    examples:
      - {set: {kind: 0}, frame: 'RSET0000\r\n'}
    errata:
      - The PN-C861H is busy for another five minutes after it is next switched on.

  menu-reset:
    doc: Resets the settings of one menu. It rests on digests alone.
    do: ARST
    disruptive: true
    fields:
      menu: {enum: {screen: 1, picture: 2, sound: 3}}
    examples:
      - {set: {menu: picture}, frame: 'ARST0002\r\n'}
