# yaml-language-server: $schema=../../schema/topic.schema.json
doc: What the display is, and how it is doing.
commands:
  model-name:
    doc: The model. Older ones may refuse it.
    get: fv
    fields:
      text: {text: 1..32, default: 75UH5F-HJ}
    examples:
      - {get: {}, frame: 'fv 01 ff\r'}
      - {report: {text: 75UH5F-HJ}, frame: v 01 OK3735554835462d484ax}

  serial-number:
    doc: The serial number. Unlike all other data, it is sent as plain characters.
    get: fy
    fields:
      text: {text: 5..32, default: 001KCAB00042}
    examples:
      - {get: {}, frame: 'fy 01 ff\r'}
      - {report: {text: 001KCAB00042}, frame: y 01 OK001KCAB00042x}
    errata:
      - A manual gives it 13 characters, and a driver 12. No source shows a reply.
      - A lower-case x in it would be taken for the end of the reply.

  firmware:
    doc: The version of the firmware.
    get: fz
    fields:
      text: {text: 3, encoding: dotted-hex, default: 04.13.50}
    examples:
      - {get: {}, frame: 'fz 01 ff\r'}
      - {report: {text: 04.13.50}, frame: z 01 OK041350x}
    errata:
      - The manual pages give no format. Two drivers put dots between the pairs of digits.

  temperature:
    doc: The temperature inside, in Celsius whatever the menu shows.
    get: dn
    fields:
      sensor-1: {range: 0..255, unit: °C, default: 32}
    examples:
      - {get: {}, frame: 'dn 01 ff\r'}
      - {report: {sensor-1: 32}, frame: n 01 OK20x}
    errata:
      - No source says how a temperature below zero is written.

  fan:
    doc: Whether the cooling fan works.
    get: dw
    fields:
      state: {enum: {fault: 0x00, ok: 0x01, absent: 0x02}, default: ok}
    examples:
      - {get: {}, frame: 'dw 01 ff\r'}
      - {report: {state: fault}, frame: w 01 OK00x, doc: Worked out from the driver's layout.}
    errata:
      - It rests on one driver. A 75UH5F-HJ refuses it.

  operating-hours:
    doc: How long the display has run.
    get: dl
    fields:
      hours: {range: 0..16777215, bytes: 1..3, unit: h, default: 7210}
    examples:
      - {get: {}, frame: 'dl 01 ff\r'}
      - {report: {hours: 7210}, frame: l 01 OK001c2ax}
      - {report: {hours: 450}, frame: l 01 OK1c2x, decode-only: No capture has an odd number of digits. The simulator sends six.}
      - {report: {hours: 7210}, frame: l 01 OK1c2ax, decode-only: A 75UH5F-HJ sends two bytes. The simulator sends three.}
    errata:
      - No source states the width. A 75UH5F-HJ sends four digits, and any number from two is read.

  panel-state:
    doc: Whether the screen is lit, or else the kind of standby.
    get: sv 0x03
    fields:
      state: {enum: {on: 0x00, screen-off: 0x01, screen-off-always: 0x02, keep-edid: 0x03, screen-off-backlight-on: 0x04}}
    examples:
      - {get: {}, frame: 'sv 01 03 ff\r'}
      - {report: {state: on}, frame: v 01 OK0300x}
    errata:
      - The codes are not those of standby-mode.

  lamp:
    doc: Whether the backlight of an older model works. It rests on loose manual pages.
    get: dp
    fields:
      state: {enum: {fault: 0x00, ok: 0x01, off: {code: 0x02, doc: The display is asleep or off.}}, default: ok}
    examples:
      - {report: {state: fault}, frame: p 01 OK00x, doc: Worked out by hand.}

  fan-speed:
    doc: How fast the cooling fan turns. It rests on loose manual pages.
    get: sv 0x09
    fields:
      speed: {range: 0..8400, bytes: 2, default: 1200}
    examples:
      - {report: {speed: 8400}, frame: v 01 OK0920d0x, doc: Worked out by hand.}

  temperature-sensors:
    doc: Which of the temperature sensors work. It rests on loose manual pages.
    get: sv 0x07
    fields:
      working: {flags: {top: 0, bottom: 1, main: 2}, default: [top, bottom, main]}
    examples:
      - {report: {working: [top, main]}, frame: v 01 OK0705x, doc: Worked out by hand.}
    errata:
      - A 75UH5F-HJ refuses it.

  screen-check:
    doc: Whether the display checks its screen for faults. It rests on loose manual pages.
    get: tz
    set: tz
    fields:
      state: {enum: on-off}
    examples:
      - {set: {state: on}, frame: 'tz 01 01\r', doc: Worked out by hand.}

  screen-check-result:
    doc: What that check has found. It means nothing while screen-check is off. It rests on loose manual pages.
    get: sv 0x10
    fields:
      state: {enum: {ok: 0x07, fault: 0x00}}
    examples:
      - {report: {state: ok}, frame: v 01 OK1007x, doc: Worked out by hand.}
