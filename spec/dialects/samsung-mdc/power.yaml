# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Switching on and off, and saving energy.
commands:
  power:
    doc: >-
      Standby or on. Without network standby, a display that is off needs Wake-on-LAN. After switching on it drops the connection, and
      one QB43C was silent for 30 seconds.
    get: 0x11
    set: 0x11
    transient: true
    busy:
      - {for: 40s, when: {state: [on, restart]}}
      - {for: 6s, blocks: [power]}
    fields:
      state:
        enum:
          off: 0x00
          on: 0x01
          restart: {code: 0x02, disruptive: true, doc: It restarts the display. A report has it while that goes on.}
        default: on
        shows-in: [status.power]
    examples:
      - {get: {}, frame: AA 11 01 00 12}
      - {report: {state: off}, frame: AA FF 00 03 41 11 00 54}
      - {set: {state: on}, frame: AA 11 01 01 01 14}
      - {set: {state: off}, frame: AA 11 01 01 00 13}
      - {set: {state: on}, frame: AA 11 FE 01 01 11, doc: Broadcast.}
      - {set: {state: off}, frame: AA 11 FE 01 00 10, doc: Broadcast.}
    errata:
      - The manual's examples of retries leave out the length byte.
      - The manual asks for three tries, 2 s apart. Two Home Assistant integrations confirm that a refused set may be taken 2 s later.
      - The manual says to reconnect 10 s after switching on. The 40 s that we allow are the QB43C's 30 and a margin.
      - That a report has 02 during a restart is from those two integrations.

  restart:
    doc: Restarts the display. It is the same frame as the value restart of power.
    do: 0x11 0x02
    disruptive: true
    busy: 40s
    examples:
      - {set: {}, frame: AA 11 00 01 02 14, doc: Worked out from the table.}
    errata:
      - No source says how long it takes. We allow as long as for switching on.

  panel:
    doc: Whether the screen is lit. With it off the display stays on, and keeps its connection.
    get: 0xF9
    set: 0xF9
    transient: true
    fields:
      state: {enum: {off: 0x01, on: 0x00}, default: on}
    examples:
      - {get: {}, frame: AA F9 00 00 F9}
      - {report: {state: on}, frame: AA FF 00 03 41 F9 00 3C}
      - {set: {state: off}, frame: AA F9 00 01 01 FB}
      - {set: {state: on}, frame: AA F9 00 01 00 FA}

  auto-power:
    doc: The setting that the display calls Auto Power.
    get: 0x33
    set: 0x33
    fields:
      state: {enum: on-off}

  power-save:
    doc: Whether the display goes to standby when a PC, DVI, HDMI or DisplayPort input has no signal. Samsung calls it Standby Control.
    get: 0x4A
    set: 0x4A
    fields:
      mode: {enum: {off: 0x00, on: 0x01, auto: 0x02}}
    examples:
      - {set: {mode: off}, frame: AA 4A 00 01 00 4B}

  smart-power:
    doc: How far the backlight is dimmed to save energy while the display is on. Samsung calls it Energy Saving.
    get: 0x92
    set: 0x92
    fields:
      level: {enum: {off: 0x00, low: 0x01, medium: 0x02, high: 0x03, picture-off: 0x04}}

  auto-power-off:
    doc: How long the display stays on before it switches itself off. A model that has only a switch takes 4h for on.
    get: 0xC6 0x81
    set: 0xC6 0x81
    fields:
      after: {enum: {off: 0x00, 4h: 0x01, 6h: 0x02, 8h: 0x03}}
    examples:
      - {get: {}, frame: AA C6 02 01 81 4A, doc: Worked out from the table.}
      - {report: {after: 4h}, frame: AA FF 02 04 41 C6 81 01 8E}

  network-standby:
    doc: Whether the network stays up in standby. Without it, one QB43C stopped answering about a minute after switching off.
    get: 0xB5
    set: 0xB5
    fields:
      state: {enum: on-off, default: on}

  no-signal-power-off:
    doc: How long the display waits without a signal before it switches off.
    get: 0xCA 0xA1
    set: 0xCA 0xA1
    fields:
      after: {enum: {off: 0x00, 15min: 0x01, 30min: 0x02, 60min: 0x03}}
    examples:
      - {set: {after: 30min}, frame: AA CA 00 02 A1 02 6F, doc: Worked out from the table.}
