# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The display's state and health, and resets.
commands:
  status:
    doc: Power, volume, mute, source and picture format, in one report.
    get: 0x00
    fields:
      power: {enum: power-state, default: on}
      volume: {range: 0..100, named: absent, default: 20}
      mute: {enum: mute-switch}
      source: {enum: input-source, default: hdmi-1}
      format: {enum: screen-format, default: 16:9}
      old-timers: {reserved: 0x00, bytes: 2}
    examples:
      - {get: {}, frame: AA 00 03 00 03}
      - report: {power: off, volume: 40, mute: off, source: display-port-1, format: 16:9}
        frame: AA FF 03 09 41 00 00 28 00 25 01 00 00 9A
      - report: {power: on, volume: 0, mute: off, source: vga, format: pc-16:9}
        frame: AA FF 00 09 41 00 01 00 00 14 10 00 00 6E

  health:
    doc: The display's faults, and the temperature inside it.
    get: 0x0D
    fields:
      lamp: {enum: {ok: 0x00, fault: 0x01}}
      overheating: {enum: {ok: 0x00, fault: 0x01}}
      light-sensor: {enum: {absent: 0x00, fault: 0x01, ok: 0x02}, default: ok}
      signal: {enum: {present: 0x00, absent: 0x01, app: {code: 0x02, doc: "The source is an app, which has no signal."}}}
      temperature: {range: -60..125, unit: °C, default: 40}
      fan: {enum: {ok: 0x00, fault: 0x01, absent: 0x02}}
    examples:
      - report: {lamp: ok, overheating: ok, light-sensor: ok, signal: present, temperature: 54, fan: ok}
        frame: AA FF 01 08 41 0D 00 00 02 00 36 00 8E
    errata:
      - Our manual has the temperature from 0, and version 15.0 from -60. It is read as a signed byte, as one driver does.
      - The value 02 of the signal and of the fan is only in version 15.0.

  operating-hours:
    doc: How long the panel has been lit.
    get: 0x83
    fields:
      minutes: {range: 0..167772150, scale: 10, bytes: 2..3, unit: min, default: 72000}
    examples:
      - {get: {}, frame: AA 83 00 00 83}
      - {report: {minutes: 16700}, frame: AA FF 00 05 41 83 00 06 86 54}
    errata:
      - The manual has two bytes, and a QM55B-T sends three. Both are read.
      - Our manual gives no unit. Ten minutes for each count is from two drivers.

  ambient-light:
    doc: What the light sensor measures. It is newer than our manual, and rests on drivers.
    get: 0x50 0x00
    fields:
      lux: {range: 0..65535, bytes: 2, unit: lx, default: 300}

  temperature-limit:
    doc: The temperature at which the display counts as overheated. The present temperature is in health.
    get: 0x85
    set: 0x85
    fields:
      limit: {range: 75..124, unit: °C, default: 77}

  fan-speed:
    doc: The speed of the cooling fan. Setting it makes fan-control manual.
    get: 0x44
    set: 0x44
    disturbs: {fan-control.mode: manual}
    fields:
      level: {range: 0..100, default: 50}

  fan-control:
    doc: Whether the display chooses the fan's speed.
    get: 0x8F
    set: 0x8F
    fields:
      mode:
        enum:
          manual: 0x00
          auto: 0x01
          off: {code: 0x02, doc: It rests on one driver.}
          on: {code: 0x03, doc: It rests on one driver.}
        default: auto

  picture-reset:
    doc: Resets the picture settings.
    do: 0x9F 0x00
    disruptive: true
    resets: [picture-style, brightness, contrast, sharpness, color, tint, pc-brightness, pc-contrast, color-temperature,
             color-temperature-kelvin, backlight]

  sound-reset:
    doc: Resets the sound settings.
    do: 0x9F 0x01
    disruptive: true
    resets: [sound-mode, speakers]

  system-reset:
    doc: Resets the system settings.
    do: 0x9F 0x02
    disruptive: true

  factory-reset:
    doc: Resets all settings.
    do: 0x9F 0x03
    disruptive: true
    resets: all
    examples:
      - {set: {}, frame: AA 9F 00 01 03 A3, doc: Worked out from the table.}
    errata:
      - The manual does not say which settings each of its five resets covers. What the simulator resets is our reading of their names.

  osd-reset:
    doc: Resets the settings of the on-screen display.
    do: 0x9F 0x04
    disruptive: true
    resets: [osd, osd-message, osd-rotation, osd-size]

  maintenance:
    doc: The power, the inset picture and the backlight, in one report.
    get: 0x08
    fields:
      power: {enum: power-state, default: on, shows-in: [power.state]}
      pip-size: {enum: inset-size, shows-in: [pip-size.size]}
      pip-source: {enum: input-source, default: hdmi-2, shows-in: [pip-source.source]}
      maximum-hour-12: {range: 1..12, named: time-part, shows-in: [backlight-schedule.maximum-hour-12]}
      maximum-minute: {range: 0..59, named: time-part, shows-in: [backlight-schedule.maximum-minute]}
      maximum-am-pm: {enum: am-pm, shows-in: [backlight-schedule.maximum-am-pm]}
      maximum-level: {range: 0..100, shows-in: [backlight-schedule.maximum-level]}
      minimum-hour-12: {range: 1..12, named: time-part, shows-in: [backlight-schedule.minimum-hour-12]}
      minimum-minute: {range: 0..59, named: time-part, shows-in: [backlight-schedule.minimum-minute]}
      minimum-am-pm: {enum: am-pm, shows-in: [backlight-schedule.minimum-am-pm]}
      minimum-level: {range: 0..100, named: lamp-control, shows-in: [backlight-schedule.minimum-level]}
      backlight: {range: 0..100, named: lamp-control, shows-in: [backlight.level]}
      rest: {reserved: 0x00, bytes: 7}
    examples:
      - report: {power: on, pip-size: off, pip-source: hdmi-2, maximum-hour-12: 7, maximum-minute: 30, maximum-am-pm: am,
              maximum-level: 100, minimum-hour-12: 9, minimum-minute: 0, minimum-am-pm: pm, minimum-level: off, backlight: 80}
        frame: AA FF 00 15 41 08 01 00 23 07 1E 01 64 09 00 00 FF 50 00 00 00 00 00 00 00 63
        doc: Worked out from the table.
    errata:
      - >-
        Seven or eleven more bytes follow, by the model, for the safety screen and the wall. They are not read, and the simulator sends
        seven zeros. Read safety-screen-timer and tiling-all for them.
