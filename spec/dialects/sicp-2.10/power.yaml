# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Switching on and off, and saving energy.
enums:
  power-save-mode:
    mode-1: {code: 0x04, since: 1.90}
    mode-2: {code: 0x05, since: 1.90}
    mode-3: {code: 0x06, since: 2.03, or: &four-modes {only: [dragon-1.0, dragon-1a, dragon-1.5, dragon-1.6, challenger-2.1]}}
    mode-4: {code: 0x07, since: 2.03, or: *four-modes}
  apm-mode:
    on: {code: 0x01, except: &himalaya [himalaya-1.0, himalaya-1.2, himalaya-2.0]}
    mode-1: {code: 0x02, since: 2.00, except: [eagle-1.3], or: {only: *himalaya}, doc: TCP is off and Wake-on-LAN is on.}
    mode-2: {code: 0x03, since: 2.00, except: [eagle-1.3], or: {only: *himalaya}, doc: TCP is on and Wake-on-LAN is off.}

commands:
  power:
    doc: Standby or on. Whether a display can be switched on over the network depends on its power-save, APM or eco mode.
    examples:
      - {get: {}, frame: 05 01 00 19 1D}
      - {get: {}, frame: 05 03 00 19 1F}
      - {report: {state: on}, frame: 06 01 01 19 02 1D}
      - {report: {state: on}, frame: 06 03 01 19 02 1F}
      - {set: {state: off}, frame: 06 01 00 18 01 1E}
    errata:
      - The report of display 3 on page 9 has the checksum 1C for 1F.

  cold-start:
    doc: The power state that the display takes when mains power returns. If that is standby, it cannot be switched on over the network.
    examples:
      - {get: {}, frame: 05 01 00 A4 A0}
      - {report: {state: last}, frame: 06 01 01 A4 02 A0}
      - {set: {state: last}, frame: 06 01 00 A3 02 A6}

  smart-power:
    examples:
      - {get: {}, frame: 05 01 00 DE DA}
      - {report: {level: low}, frame: 06 01 01 DE 01 D9}
      - {set: {level: medium}, frame: 06 01 00 DD 02 D8}

  power-save:
    doc: How the display saves power. The user manual of each model explains the numbered modes.
    examples:
      - {get: {}, frame: 05 01 00 D3 D7}
      - {report: {mode: rgb-off-video-off}, frame: 06 01 01 D3 00 D5}
      - {set: {mode: rgb-off-video-off}, frame: 06 01 00 D2 00 D5}
      - {set: {mode: mode-4}, platforms: [dragon-1.0], protocol: 1.99, frame: 06 01 00 D2 07 D2, doc: Worked out from the manual of 2.03.}
    errata:
      - The manual of 2.03 gives Dragon 1.x and Challenger 2.1 the four numbered modes and no others. They have the four in every version.
      - The revision history has 04 and 05 as modes 3 and 4, and the tables 04 to 07 as modes 1 to 4. The tables are followed.
      - Modes 1 and 2 have no date. They are taken to be the change that the history records for 1.90.

  apm:
    examples:
      - {get: {}, frame: 05 01 00 D1 D5}
      - {report: {mode: off}, frame: 06 01 01 D1 00 D7}
      - {set: {mode: off}, frame: 06 01 00 D0 00 D7}
      - {set: {mode: mode-1}, platforms: [himalaya-1.2], protocol: 1.99, frame: 06 01 00 D0 02 D5, doc: Worked out from the table.}
    errata:
      - The history dates the two modes to 2.00. Himalaya has no other way to switch APM on, so it has them in every version.
      - The manual names Himalaya and Eagle 1.3 as having it, but rules out no other platform. It is allowed on all, as in 1.88.

  eco-mode:
    doc: The eco setting, which bears on how the display behaves in standby.
    get: 0x63
    set: 0x64
    since: 2.00
    fields:
      state:
        enum:
          off: {code: 0x00, doc: Called low-power standby before 2.10.}
          on: {code: 0x01, doc: Called normal before 2.10.}
    examples:
      - {get: {}, frame: 05 01 00 63 67}
      - {report: {state: off}, frame: 06 01 01 63 00 65}
      - {report: {state: on}, frame: 06 01 01 63 01 64}
      - {set: {state: off}, frame: 06 01 00 64 00 63}
      - {set: {state: on}, frame: 06 01 00 64 01 62}
    errata:
      - Before 2.10, 00 was called low-power standby and 01 normal. The names of 2.10, off and on, are used for every version.

  backlight:
    doc: Switches the backlight, while the display stays on.
    get: 0x71
    set: 0x72
    since: 2.03
    transient: true
    fields:
      state: {enum: {on: 0x00, off: 0x01}, default: on}
    examples:
      - {get: {}, frame: 05 01 00 71 75}
      - {report: {state: off}, frame: 06 01 01 71 01 76}
      - {set: {state: off}, frame: 06 01 00 72 01 74}

  ops-power:
    doc: When the slot for an OPS or SDM computer has power.
    get: 0x6E
    set: 0x6F
    since: 2.08
    fields:
      mode: {enum: {always-off: 0x00, always-on: 0x01, auto: 0x02}, default: auto}
    examples:
      - {get: {}, frame: 05 01 00 6E 6A}
      - {report: {mode: always-on}, frame: 06 01 01 6E 01 69}
      - {set: {mode: always-off}, frame: 06 01 00 6F 00 68}
      - {set: {mode: always-on}, frame: 06 01 00 6F 01 69}
      - {set: {mode: auto}, frame: 06 01 00 6F 02 6A}

  off-timer:
    doc: The time after which the display goes to standby.
    get: 0x91
    set: 0x92
    since: 1.99
    fields:
      delay: {range: 1..24, unit: h, named: {off: 0x00}, default: off}
    examples:
      - {get: {}, frame: 05 01 00 91 95}
      - {report: {delay: off}, frame: 06 01 01 91 00 97}
      - {report: {delay: 3}, frame: 06 01 01 91 03 94}
      - {set: {delay: off}, frame: 06 01 00 92 00 95}
      - {set: {delay: 5}, frame: 06 01 00 92 05 90}

  human-sensor:
    doc: The time-out of the sensor that notices people nearby. It needs a built-in sensor or the CRD41.
    get: 0xB3
    set: 0xB4
    since: 1.99
    fields:
      delay:
        range: 10..60
        scale: 10
        unit: min
        named:
          off: 0x00
          unavailable: {code: 0xFF, in: report, doc: The display has no sensor.}
        default: off
    examples:
      - {get: {}, frame: 05 01 00 B3 B7}
      - {report: {delay: off}, frame: 06 01 01 B3 00 B5}
      - {report: {delay: 30}, frame: 06 01 01 B3 03 B6}
      - {set: {delay: off}, frame: 06 01 00 B4 00 B3}
      - {set: {delay: 50}, frame: 06 01 00 B4 05 B6}

  power-led:
    doc: Whether the power light is used.
    get: 0x48
    set: 0x49
    since: 2.08
    fields:
      state: {enum: on-off, default: on}
    examples:
      - {get: {}, frame: 05 01 00 48 4C}
      - {report: {state: on}, frame: 06 01 01 48 01 4F}
      - {set: {state: off}, frame: 06 01 00 49 00 4E}
      - {set: {state: on}, frame: 06 01 00 49 01 4F}
