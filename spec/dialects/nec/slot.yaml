# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The computer in the option slot, and the Raspberry Pi compute module.
commands:
  active-slot:
    doc: Which of the two is in use.
    get: '11D9'
    set: '11D9'
    only: [m-me]
    disruptive: true
    fields:
      slot: {enum: {card-ops: 0x01, compute-module: 0x02}, bytes: 2}
    examples:
      - {set: {slot: compute-module}, frame: 01 30 41 30 45 30 41 02 31 31 44 39 30 30 30 32 03 0B 0D}

  ops-power:
    doc: "Whether the slot has power while the display saves power: 0 is off, 1 on and 2 automatic."
    get: '1041'
    set: '1041'
    fields:
      mode: {range: 0..2, offset: 1, bytes: 2, platforms: {e705: {range: 0..1, offset: 0}, x-uhd: {range: 0..1, offset: 0}}}
    examples:
      - {set: {mode: 2}, frame: 01 30 41 30 45 30 41 02 31 30 34 31 30 30 30 33 03 73 0D}
    errata:
      - The codes start at 0 in the older two manuals and at 1 in the newer, which an unlisted model is taken to follow.

  ops-audio:
    doc: How the slot's sound arrives.
    get: '10B0'
    set: '10B0'
    only: [e705, x-uhd]
    fields:
      mode: {enum: {analog: 0x01, digital: 0x02}, bytes: 2}
    examples:
      - {set: {mode: digital}, frame: 01 30 41 30 45 30 41 02 31 30 42 30 30 30 30 32 03 05 0D}

  ops-signal:
    doc: How the slot's picture arrives.
    get: '1163'
    set: '1163'
    only: [m751]
    fields:
      mode: {enum: {auto: 0x03, tmds: 0x01, display-port: 0x02}, bytes: 2}
    examples:
      - {set: {mode: display-port}, frame: 01 30 41 30 45 30 41 02 31 31 36 33 30 30 30 32 03 73 0D}

  ops-start:
    doc: Starts the computer in the slot.
    do: '10C2'
    messages: &execute {set: 'E{code}0001', ack: 'F00{code}{~01}{~0001}0001'}
    only: [e705, x-uhd]
    examples:
      - {set: {}, frame: 01 30 41 30 45 30 41 02 31 30 43 32 30 30 30 31 03 05 0D}

  ops-force-off:
    doc: Switches the computer in the slot off, without a shutdown.
    do: '10C3'
    messages: *execute
    disruptive: true
    examples:
      - {set: {}, frame: 01 30 41 30 45 30 41 02 31 30 43 33 30 30 30 31 03 04 0D}

  ops-supply:
    doc: Whether the computer in the slot has power now.
    get: '11DA'
    set: '11DA'
    only: [m-me, m751]
    disruptive: true
    transient: true
    fields:
      state: {enum: {on: 0x01, off: 0x02}, bytes: 2}
    examples:
      - {set: {state: off}, frame: 01 30 41 30 45 30 41 02 31 31 44 41 30 30 30 32 03 73 0D}

  ops-power-button:
    doc: Presses the power button of the computer in the slot.
    do: '11DB'
    messages: *execute
    only: [m-me, m751]
    disruptive: true
    examples:
      - {set: {}, frame: 01 30 41 30 45 30 41 02 31 31 44 42 30 30 30 31 03 73 0D}

  ops-reset:
    doc: Restarts the computer in the slot, without a shutdown.
    do: '11DC'
    messages: *execute
    only: [m-me, m751]
    disruptive: true
    examples:
      - {set: {}, frame: 01 30 41 30 45 30 41 02 31 31 44 43 30 30 30 31 03 72 0D}

  ops-auto-start:
    doc: Whether the computer in the slot starts with the display.
    get: '11DD'
    set: '11DD'
    only: [m-me, m751]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 31 44 44 30 30 30 32 03 76 0D}

  ops-auto-shutdown:
    doc: Whether the computer in the slot shuts down with the display.
    get: '11DE'
    set: '11DE'
    only: [m-me, m751]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 31 44 45 30 30 30 32 03 77 0D}

  ops-off-delay:
    doc: How long the computer in the slot keeps its power for a shutdown.
    get: '11DF'
    set: '11DF'
    only: [m-me, m751]
    fields:
      delay: {range: 30..600, unit: s, named: {off: 0x00}, bytes: 2}
    examples:
      - {set: {delay: 600}, frame: 01 30 41 30 45 30 41 02 31 31 44 46 30 32 35 38 03 79 0D}

  ops-auto-off:
    doc: The menu's automatic switch-off for the computer in the slot.
    get: '10C1'
    set: '10C1'
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 30 43 31 30 30 30 32 03 05 0D}

  ops-off-warning:
    doc: Whether a warning shows before the computer in the slot loses power.
    get: '10C0'
    set: '10C0'
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 30 43 30 30 30 30 32 03 04 0D}

  compute-module-supply:
    doc: Whether the compute module has power now.
    get: '117C'
    set: '117C'
    only: [m-me, m751]
    disruptive: true
    transient: true
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 31 37 43 30 30 30 32 03 02 0D}

  compute-module-power-button:
    doc: Presses the power button of the compute module.
    do: '11E0'
    messages: *execute
    only: [m-me, m751]
    disruptive: true
    examples:
      - {set: {}, frame: 01 30 41 30 45 30 41 02 31 31 45 30 30 30 30 31 03 00 0D}

  compute-module-reset:
    doc: Restarts the compute module, without a shutdown.
    do: '11E1'
    messages: *execute
    only: [m-me, m751]
    disruptive: true
    examples:
      - {set: {}, frame: 01 30 41 30 45 30 41 02 31 31 45 31 30 30 30 31 03 01 0D}

  compute-module-auto-start:
    doc: Whether the compute module starts with the display.
    get: '117D'
    set: '117D'
    only: [m-me, m751]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 31 37 44 30 30 30 32 03 05 0D}

  compute-module-auto-shutdown:
    doc: Whether the compute module shuts down with the display.
    get: '11B7'
    set: '11B7'
    only: [m-me, m751]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 31 42 37 30 30 30 32 03 03 0D}

  compute-module-off-delay:
    doc: How long the compute module keeps its power for a shutdown.
    get: '1182'
    set: '1182'
    only: [m-me, m751]
    fields:
      delay: {range: 30..600, unit: s, named: {off: 0x00}, bytes: 2}
    examples:
      - {set: {delay: 600}, frame: 01 30 41 30 45 30 41 02 31 31 38 32 30 32 35 38 03 71 0D}

  compute-module-auto-off:
    doc: The menu's automatic switch-off for the compute module.
    get: '11E2'
    set: '11E2'
    only: [m-me, m751]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 31 45 32 30 30 30 32 03 01 0D}

  compute-module-off-warning:
    doc: Whether a warning shows before the compute module loses power.
    get: '11E3'
    set: '11E3'
    only: [m-me, m751]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 31 45 33 30 30 30 32 03 00 0D}

  compute-module-shutdown-signal:
    doc: Whether the compute module is told to shut down.
    get: '1181'
    set: '1181'
    only: [m-me, m751]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 31 38 31 30 30 30 32 03 7F 0D}

  compute-module-remote:
    doc: Whether it gets the remote control's signals.
    get: '117F'
    set: '117F'
    only: [m-me, m751]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 31 37 46 30 30 30 32 03 07 0D}

  compute-module-control:
    doc: Whether it may control the display.
    get: '1180'
    set: '1180'
    only: [m-me, m751]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 31 38 30 30 30 30 32 03 7E 0D}

  watchdog:
    doc: Whether the display restarts a compute module that stops reporting.
    get: '119B'
    set: '119B'
    only: [m-me, m751]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 31 39 42 30 30 30 32 03 0D 0D}

  watchdog-start:
    doc: How long the watchdog waits for the first report.
    get: '119C'
    set: '119C'
    only: [m-me, m751]
    fields:
      delay: {range: 10..300, scale: 10, unit: s, bytes: 2}
    examples:
      - {set: {delay: 300}, frame: 01 30 41 30 45 30 41 02 31 31 39 43 30 30 31 45 03 7A 0D}

  watchdog-period:
    doc: How long it waits for each later one.
    get: '119D'
    set: '119D'
    only: [m-me, m751]
    fields:
      delay: {range: 10..300, scale: 10, unit: s, bytes: 2}
    examples:
      - {set: {delay: 300}, frame: 01 30 41 30 45 30 41 02 31 31 39 44 30 30 31 45 03 7D 0D}

  watchdog-timer:
    doc: Restarts or stops the watchdog's timer.
    do: '119E'
    only: [m751]
    fields:
      action: {enum: {restart: 0x01, stop: 0x02}, bytes: 2}
    examples:
      - {set: {action: stop}, frame: 01 30 41 30 45 30 41 02 31 31 39 45 30 30 30 32 03 0A 0D}
