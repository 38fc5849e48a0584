# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The display's health and upkeep.
commands:
  operating-hours:
    examples:
      - {get: {}, frame: 06 01 00 0F 02 0A}
      - {report: {hours: 19712}, frame: 07 01 01 0F 4D 00 45}

  temperature:
    fields:
      sensor-1: {range: 0..100, unit: °C, default: 30}
      sensor-2: {range: 0..100, unit: °C, optional: true, except: [dragon-1.0, dragon-1.6, dragon-2.0], default: 32}
    examples:
      - {get: {}, frame: 05 01 00 2F 2B}
      - {report: {sensor-1: 28, sensor-2: 31}, frame: 07 01 01 2F 1C 1F 2B}
    errata:
      - The second value is said to be invalid on Dragon 2.0, which is also the old name of Dragon 1.6. It is ignored on both.

  fan-speed:
    examples:
      - {get: {}, frame: 05 01 00 62 66}
      - {report: {mode: off}, frame: 06 01 01 62 00 64}
      - {set: {mode: off}, frame: 06 01 00 61 00 66}
    errata:
      - The manual of 2.03 denies it to Dragon 1.x. That of 2.10 does not, so they are left to refuse it themselves.

  led-strip:
    doc: The light strips on both sides of the 10-inch models. Only the 10BDL3051T can dim a color; the others take 0 or 255.
    get: 0xF4
    set: 0xF3
    since: 1.97
    only: [10bdl3051t, 10bdl4551t, discovery-1.1]
    fields:
      state: {enum: on-off}
      red: {range: 0..255}
      green: {range: 0..255}
      blue: {range: 0..255}
    examples:
      - {get: {}, frame: 05 01 00 F4 F0}
      - {report: {state: on, red: 255, green: 255, blue: 0}, frame: 09 01 01 F4 01 FF FF 00 FC}
      - {set: {state: on, red: 0, green: 255, blue: 255}, frame: 09 01 00 F3 01 00 FF FF FA}

  custom-app-restart:
    doc: Whether the display forces the custom app to restart.
    get: 0x78
    set: 0x79
    since: 2.08
    fields:
      state: {enum: on-off}
    examples:
      - {get: {}, frame: 05 01 00 78 7C}
      - {report: {state: on}, frame: 06 01 01 78 01 7F}
      - {set: {state: off}, frame: 06 01 00 79 00 7E}
      - {set: {state: on}, frame: 06 01 00 79 01 7F}

  send-screenshot:
    doc: Saves a screenshot and mails it to the address in the display's settings. Video and external sources are not captured.
    do: 0x58
    since: 2.02
    examples:
      - {set: {}, frame: 05 01 00 58 5C}

  restart:
    doc: Restarts the Android system or the scaler.
    do: 0x57
    since: 2.02
    disruptive: true
    busy: 40s
    fields:
      target: {enum: {android: 0x00, scaler: 0x01}}
    examples:
      - {set: {target: android}, frame: 06 01 00 57 00 50}
    errata:
      - The manual itself puts a question mark after the scaler's value. Its codes differ from those of the factory reset.
      - The manual gives no time for a restart. That of a power-on is assumed.

  firmware-upgrade:
    doc: Installs update.zip from the root of an Android model's internal storage. The display restarts and takes five minutes or more.
    do: {code: 0x20, status-under: 0x20}
    since: 2.06
    disruptive: true
    fields:
      reserved: {reserved: 0x00}
    examples:
      - {set: {}, frame: 06 01 00 20 00 27}
      - {status: ack, frame: 06 01 01 20 06 20}

  clear-storage:
    doc: Deletes everything in the folder philips of a storage.
    do: 0x2E
    since: 2.09
    disruptive: true
    fields:
      target: {enum: {all: 0x00, internal: 0x01, usb: 0x02, sd-card: 0x03}}
    examples:
      - {set: {target: all}, frame: 06 01 00 2E 00 29}
      - {set: {target: internal}, frame: 06 01 00 2E 01 28}
      - {set: {target: usb}, frame: 06 01 00 2E 02 2B}
      - {set: {target: sd-card}, frame: 06 01 00 2E 03 2A}

  factory-reset:
    doc: Puts the settings back as they left the factory; from 2.10 on, those of the scaler or those of Android.
    resets: all
    fields:
      target: {enum: {scaler: 0x01, android: 0x02}, since: 2.10}
    examples:
      - {set: {target: scaler}, frame: 06 01 00 56 01 50}
      - {set: {target: android}, frame: 06 01 00 56 02 53}
      - {set: {}, protocol: 2.09, frame: 05 01 00 56 52, doc: The frame of 1.88 holds until 2.10.}
    errata:
      - The manual does not say which settings each reset covers. The simulator resets all of them.
