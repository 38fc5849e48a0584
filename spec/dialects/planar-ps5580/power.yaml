# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Switching on and off, and saving energy.
commands:
  power:
    doc: Standby or on.
    get: {code: 0x10, also: [0x11]}
    set: {codes: {off: 0x11, on: 0x10}}
    transient: true
    fields:
      state: {enum: {off: 0x00, on: 0x01}, default: on, shows-in: [lcd-status.power]}
    examples:
      - {get: {}, frame: 02 10 03 01 04 00 03}
      - {report: {state: on}, frame: 02 10 04 01 04 00 01 E3 03}
      - {get: {}, frame: 02 11 03 01 04 00 03, decode-only: The display takes this read under 11 too. We send 10.}
      - {report: {state: off}, frame: 02 11 04 01 04 00 00 E3 03, decode-only: It answers a read under 11. We send 10.}
      - {set: {state: on}, frame: 02 10 03 01 04 02 03}
      - {echo: {state: on}, frame: 02 10 03 01 04 02 E3 03}
      - {set: {state: on}, frame: 02 10 02 00 00 03, doc: Broadcast.}
      - {set: {state: off}, frame: 02 11 03 01 04 02 03}
      - {echo: {state: off}, frame: 02 11 03 01 04 02 E2 03}
      - {set: {state: off}, frame: 02 11 03 02 01 02 03, doc: Display 1 of group B.}
      - {echo: {state: off}, frame: 02 11 03 02 01 02 E4 03}
      - {set: {state: off}, frame: 02 11 02 00 00 03, doc: Broadcast.}
    errata:
      - The manual reads a display that is on under code 10 and one that is off under 11, but lists both states for each. We ask under 10.

  auto-power:
    doc: The setting that the display calls Auto Power.
    set: 0x64
    fields:
      state: {enum: on-off, shows-in: [lcd-status.auto-power]}
    examples:
      - {set: {state: on}, frame: 02 64 04 01 04 02 01 03}
      - {echo: {state: on}, frame: 02 64 04 01 04 02 01 8D 03}
      - {set: {state: on}, frame: 02 64 03 00 00 01 03, doc: Broadcast.}

  power-save:
    doc: Whether the display's power saving is in use.
    set: 0x63
    fields:
      mode: {enum: {off: 0x00, on: 0x01}, shows-in: [lcd-status.power-save]}
    examples:
      - {set: {mode: on}, frame: 02 63 04 01 04 02 01 03}
      - {echo: {mode: on}, frame: 02 63 04 01 04 02 01 8E 03}
      - {set: {mode: on}, frame: 02 63 03 00 00 01 03, doc: Broadcast.}

  switch-on-delay:
    doc: How long the display waits before it switches on. It cannot be read back.
    set: 0x9E
    placement: true
    fields:
      delay: {range: 0..50}
    examples:
      - {set: {delay: 25}, frame: 02 9E 04 01 04 02 19 03}
      - {echo: {delay: 25}, frame: 02 9E 04 01 04 02 19 3B 03}
      - {set: {delay: 25}, frame: 02 9E 03 00 00 19 03, doc: Broadcast.}
    errata:
      - The table gives no unit for the delay. A mark on its example may point to a footnote about seconds, but is illegible in our copy.
