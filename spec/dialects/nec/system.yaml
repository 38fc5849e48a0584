# yaml-language-server: $schema=../../schema/topic.schema.json
doc: How the display is doing, its fans, and resets.
enums:
  fault:
    none: 0x00
    supply-3.3v: 0x70
    supply-5v: 0x71
    supply-12v: 0x72
    supply-24v: 0x78
    fan-1: 0x80
    fan-2: 0x81
    fan-3: 0x82
    backlight-2: 0x90
    backlight: 0x91
    heat-shutdown: 0xA0
    heat-dimmed: 0xA1
    heat-limit: 0xA2
    no-signal: 0xB0
    log-nearly-full: 0xD0
    system: 0xE0
    hdmi-switch: 0xE5
    display-port: 0xE7

commands:
  faults:
    doc: What the display finds wrong with itself.
    get: B1
    messages: {get: 'A{code}', report: 'BA1{values}', refusal: 'BBE'}
    fields:
      faults: {list: 1..32, enum: fault, default: [none]}
    examples:
      - {get: {}, frame: 01 30 41 30 41 30 34 02 42 31 03 76 0D}
      - {report: {faults: [none]}, frame: 01 30 30 41 42 30 36 02 41 31 30 30 03 74 0D}
      - {report: {faults: [fan-1, no-signal]}, frame: 01 30 30 41 42 30 38 02 41 31 38 30 42 30 03 00 0D}
    errata:
      - The newer manuals call E0 a fault of the EEPROM. Only that of the UHD models has 90, a second code for the backlight.

  temperature-sensor:
    doc: Chooses the sensor that temperature reads. A get of the temperature sends this by itself.
    set: '0278'
    transient: true
    fields:
      sensor: {range: 1..3, bytes: 2}
    examples:
      - {set: {sensor: 1}, frame: 01 30 41 30 45 30 41 02 30 32 37 38 30 30 30 31 03 78 0D}
      - {echo: {sensor: 1}, frame: 01 30 30 41 46 31 32 02 30 30 30 32 37 38 30 30 30 30 30 33 30 30 30 31 03 0A 0D}
    errata:
      - The M and ME manual has two sensors.

  temperature:
    doc: The temperature at one sensor, in steps of half a degree.
    get: {code: '0279', after: temperature-sensor, fields: {sensor: {range: 1..3, fallback: 1}}}
    fields:
      tenths: {range: -550..1250, scale: 5, bytes: 2, unit: 0.1 °C, default: 320}
    examples:
      - {get: {}, frame: 01 30 41 30 43 30 36 02 30 32 37 39 03 09 0D}
      - {report: {tenths: 250}, frame: 01 30 30 41 44 31 32 02 30 30 30 32 37 39 30 30 46 46 46 46 30 30 33 32 03 0A 0D}
      - {report: {tenths: -250}, frame: 01 30 30 41 44 31 32 02 30 30 30 32 37 39 30 30 46 46 46 46 46 46 43 45 03 0D 0D}

  fan-select:
    doc: Chooses the fan that fan reads. A get of the fan sends this by itself.
    set: '027A'
    transient: true
    fields:
      fan: {range: 1..3, bytes: 2}
    examples:
      - {set: {fan: 3}, frame: 01 30 41 30 45 30 41 02 30 32 37 41 30 30 30 33 03 03 0D}
    errata:
      - The M and ME manual has two fans. That of the M751 also has 4 and 5 for several at once, and does not say what is then reported.

  fan:
    doc: Whether one fan turns.
    get: {code: '027B', after: fan-select, fields: {fan: {range: 1..3, fallback: 1}}}
    fields:
      state: {enum: {off: 0x00, on: 0x01, fault: 0x02}, bytes: 2}
    examples:
      - {report: {state: fault}, frame: 01 30 30 41 44 31 32 02 30 30 30 32 37 42 30 30 30 30 30 32 30 30 30 32 03 70 0D}

  fan-control:
    doc: When the fans run.
    get: '027D'
    set: '027D'
    fields:
      mode: {enum: {auto: 0x01, on: 0x02}, bytes: 2}
    examples:
      - {set: {mode: on}, frame: 01 30 41 30 45 30 41 02 30 32 37 44 30 30 30 32 03 07 0D}

  fan-speed:
    doc: How fast they run.
    get: '103F'
    set: '103F'
    fields:
      mode: {enum: {high: 0x01, low: 0x02}, bytes: 2}
    examples:
      - {set: {mode: low}, frame: 01 30 41 30 45 30 41 02 31 30 33 46 30 30 30 32 03 02 0D}

  fan-threshold-1:
    doc: The temperature at sensor 1 from which the fans run.
    get: '10E0'
    set: '10E0'
    only: [e705, x-uhd]
    transient: true
    fields:
      limit: {range: 0..65535, unit: °C, default: 45, bytes: 2}
    examples:
      - {set: {limit: 45}, frame: 01 30 41 30 45 30 41 02 31 30 45 30 30 30 32 44 03 76 0D}
    errata:
      - The margin is the same setting, so a backup holds only that.

  fan-margin-1:
    doc: How far that is below the highest that sensor 1 allows.
    get: '10E1'
    set: '10E1'
    only: [e705, x-uhd]
    fields:
      margin: {range: 0..10, unit: °C, bytes: 2}
    examples:
      - {set: {margin: 10}, frame: 01 30 41 30 45 30 41 02 31 30 45 31 30 30 30 41 03 70 0D}

  fan-threshold-2:
    doc: The temperature at sensor 2 from which the fans run.
    get: '10E2'
    set: '10E2'
    only: [e705, x-uhd]
    transient: true
    fields:
      limit: {range: 0..65535, unit: °C, default: 45, bytes: 2}
    examples:
      - {set: {limit: 45}, frame: 01 30 41 30 45 30 41 02 31 30 45 32 30 30 32 44 03 74 0D}

  fan-margin-2:
    doc: How far that is below the highest that sensor 2 allows.
    get: '10E3'
    set: '10E3'
    only: [e705, x-uhd]
    fields:
      margin: {range: 0..10, unit: °C, bytes: 2}
    examples:
      - {set: {margin: 10}, frame: 01 30 41 30 45 30 41 02 31 30 45 33 30 30 30 41 03 72 0D}

  fan-threshold-3:
    doc: The temperature at sensor 3 from which the fans run.
    get: '10E4'
    set: '10E4'
    only: [e705, x-uhd]
    transient: true
    fields:
      limit: {range: 0..65535, unit: °C, default: 45, bytes: 2}
    examples:
      - {set: {limit: 45}, frame: 01 30 41 30 45 30 41 02 31 30 45 34 30 30 32 44 03 72 0D}

  fan-margin-3:
    doc: How far that is below the highest that sensor 3 allows.
    get: '10E5'
    set: '10E5'
    only: [e705, x-uhd]
    fields:
      margin: {range: 0..10, unit: °C, bytes: 2}
    examples:
      - {set: {margin: 10}, frame: 01 30 41 30 45 30 41 02 31 30 45 35 30 30 30 41 03 74 0D}

  operating-hours:
    doc: How long the display has been on, in steps of half an hour.
    get: '00FF'
    fields:
      minutes: {range: 0..1966050, scale: 30, unit: min, default: 432600, bytes: 2}
    examples:
      - {report: {minutes: 1966050}, frame: 01 30 30 41 44 31 32 02 30 30 30 30 46 46 30 30 46 46 46 46 46 46 46 46 03 07 0D}
    errata:
      - It is in none of the four manuals, and rests on NEC's own Python SDK. The count ends at 32,767 hours.

  total-hours:
    doc: How long the display has been on or in standby.
    get: '00FA'
    fields:
      minutes: {range: 0..1966050, scale: 30, unit: min, default: 600000, bytes: 2}
    examples:
      - {report: {minutes: 1966050}, frame: 01 30 30 41 44 31 32 02 30 30 30 30 46 41 30 30 46 46 46 46 46 46 46 46 03 00 0D}
    errata:
      - It is in none of the four manuals, and rests on NEC's own Python SDK.

  carbon-saved-kg:
    doc: The whole kilograms of carbon saved.
    get: '1011'
    fields:
      kilograms: {range: 0..65535, bytes: 2}
    examples:
      - {report: {kilograms: 65535}, frame: 01 30 30 41 44 31 32 02 30 30 31 30 31 31 30 30 46 46 46 46 46 46 46 46 03 06 0D}

  carbon-saved-g:
    doc: The grams beyond those.
    get: '1010'
    fields:
      grams: {range: 0..999, bytes: 2}
    examples:
      - {report: {grams: 999}, frame: 01 30 30 41 44 31 32 02 30 30 31 30 31 30 30 30 30 33 45 37 30 33 45 37 03 07 0D}

  carbon-used-kg:
    doc: The whole kilograms of carbon used.
    get: '1027'
    fields:
      kilograms: {range: 0..65535, bytes: 2}
    examples:
      - {report: {kilograms: 65535}, frame: 01 30 30 41 44 31 32 02 30 30 31 30 32 37 30 30 46 46 46 46 46 46 46 46 03 03 0D}

  carbon-used-g:
    doc: The grams beyond those.
    get: '1026'
    fields:
      grams: {range: 0..999, bytes: 2}
    examples:
      - {report: {grams: 999}, frame: 01 30 30 41 44 31 32 02 30 30 31 30 32 36 30 30 30 33 45 37 30 33 45 37 03 02 0D}

  carbon-saved-2-kg:
    doc: The whole kilograms of carbon saved, by the second counter.
    get: '1029'
    only: [m751]
    fields:
      kilograms: {range: 0..65535, bytes: 2}
    examples:
      - {report: {kilograms: 65535}, frame: 01 30 30 41 44 31 32 02 30 30 31 30 32 39 30 30 46 46 46 46 46 46 46 46 03 0D 0D}

  carbon-saved-2-g:
    doc: The grams beyond those.
    get: '1028'
    only: [m751]
    fields:
      grams: {range: 0..999, bytes: 2}
    examples:
      - {report: {grams: 999}, frame: 01 30 30 41 44 31 32 02 30 30 31 30 32 38 30 30 30 33 45 37 30 33 45 37 03 0C 0D}

  carbon-used-2-kg:
    doc: The whole kilograms of carbon used, by the second counter.
    get: '102B'
    only: [m751]
    fields:
      kilograms: {range: 0..65535, bytes: 2}
    examples:
      - {report: {kilograms: 65535}, frame: 01 30 30 41 44 31 32 02 30 30 31 30 32 42 30 30 46 46 46 46 46 46 46 46 03 76 0D}

  carbon-used-2-g:
    doc: The grams beyond those.
    get: '102A'
    only: [m751]
    fields:
      grams: {range: 0..999, bytes: 2}
    examples:
      - {report: {grams: 999}, frame: 01 30 30 41 44 31 32 02 30 30 31 30 32 41 30 30 30 33 45 37 30 33 45 37 03 75 0D}

  save:
    doc: Stores the settings as they are now.
    do: 0C
    messages: {set: 'A{code}', ack: 'B00{code}', refusal: 'BBE'}
    examples:
      - {set: {}, frame: 01 30 41 30 41 30 34 02 30 43 03 76 0D}
      - {status: ack, frame: 01 30 30 41 42 30 36 02 30 30 30 43 03 77 0D}
    errata:
      - The manuals end their example of a set with this, and do not say whether a value is lost without it. It is sent only when you ask.

  menu-reset:
    doc: Resets the settings of one menu.
    do: '02CB'
    disruptive: true
    fields:
      menu:
        enum:
          picture: 0x02
          adjust: {code: 0x03, only: [e705, x-uhd]}
          audio: 0x04
          schedule: 0x05
          pip: {code: 0x06, only: [e705, x-uhd]}
          osd: {code: 0x07, only: [e705, x-uhd]}
          multi-display: {code: 0x08, only: [e705, x-uhd]}
          protection: {code: 0x09, only: [e705, x-uhd]}
          advanced-1: {code: 0x0A, only: [e705, x-uhd]}
          advanced-2: {code: 0x0B, only: [e705, x-uhd]}
          external-control: {code: 0x0C, only: [e705, x-uhd]}
          format-and-surround: {code: 0x0D, only: [m751]}
          slot: {code: 0x0F, only: [m-me, m751]}
          network: {code: 0x10, only: [m-me, m751]}
          protect: {code: 0x11, only: [m-me, m751]}
          input: {code: 0x13, only: [m-me, m751]}
        bytes: 2
    examples:
      - {set: {menu: schedule}, frame: 01 30 41 30 45 30 41 02 30 32 43 42 30 30 30 35 03 72 0D}

  factory-reset:
    doc: Resets all settings.
    do: 02CB0001
    messages: {set: 'E{code}', ack: 'F0002CB{~01}{~0013}0001', refusal: 'F0102CB{~0000000000}'}
    disruptive: true
    resets: all
    busy: 10s
    examples:
      - {set: {}, frame: 01 30 41 30 45 30 41 02 30 32 43 42 30 30 30 31 03 76 0D}
