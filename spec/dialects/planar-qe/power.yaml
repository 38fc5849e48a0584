# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Switching on and off, and saving energy.
enums:
  operating-state:
    standby: STANDBY
    starting: POWERING.ON
    on: ON
    stopping: POWERING.DOWN
    backlight-off: BACKLIGHT.OFF
    fault: {code: FAULT, doc: The cause is in error-log.}
commands:
  power:
    doc: Standby or on. It works in standby.
    get: DISPLAY.POWER
    set: DISPLAY.POWER
    transient: true
    busy: 15s
    fields:
      state: {enum: on-off, default: on}
    examples:
      - {get: {}, frame: 'DISPLAY.POWER?\r'}
      - {set: {state: on}, frame: 'DISPLAY.POWER=ON\r'}
      - {set: {state: on}, frame: 'DISPLAY.POWER=1\r', decode-only: We send the name of a value.}
      - {echo: {state: on}, frame: 'DISPLAY.POWER:ON\r'}
      - {report: {state: off}, frame: 'DISPLAY.POWER:OFF\r'}
    errata:
      - >-
        The manual does not say how long the display takes to start or stop. The 15 s are an estimate, from a driver that allows as
        much.

  system-state:
    doc: Whether the display is on, on its way up or down, or has failed.
    get: SYSTEM.STATE
    in-standby: {state: standby}
    fields:
      state: {enum: operating-state, default: on}
    examples:
      - {get: {}, frame: 'SYSTEM.STATE?\r'}
      - {report: {state: standby}, frame: 'SYSTEM.STATE:STANDBY\r'}
      - {report: {state: starting}, frame: 'SYSTEM.STATE:POWERING.ON\r'}
    errata:
      - The table marks it as unavailable in standby, yet its example answers STANDBY.

  auto-power:
    doc: Whether the display switches on when mains power returns. It works in standby.
    get: AUTO.ON
    set: AUTO.ON
    fields:
      state: {enum: on-off}
    examples:
      - {set: {state: on}, frame: 'AUTO.ON=ON\r'}
      - {report: {state: on}, frame: 'AUTO.ON:ON\r'}

  switch-on-delay:
    doc: How long the display waits before it switches on. It works in standby.
    get: POWER.ON.DELAY
    set: POWER.ON.DELAY
    placement: true
    fields:
      delay: {range: 0..10000, scale: 100, unit: ms, decimals: 1}
    examples:
      - {set: {delay: 1400}, frame: 'POWER.ON.DELAY=1.4\r'}
      - {report: {delay: 100}, frame: 'POWER.ON.DELAY:0.1\r'}

  power-save:
    doc: What the display does without a signal. It works in standby.
    get: POWER.SAVE.MODE
    set: POWER.SAVE.MODE
    fields:
      mode: {enum: {off: DISABLED, low-power: LOW.POWER, wake-on-signal: WAKE.ON.SIGNAL}}
    examples:
      - {set: {mode: low-power}, frame: 'POWER.SAVE.MODE=LOW.POWER\r'}
      - {report: {mode: low-power}, frame: 'POWER.SAVE.MODE:LOW.POWER\r'}

  power-save-delay:
    doc: How long the display waits before it saves power. Its menu offers 1, 5, 15, 30 and 60 minutes. It works in standby.
    get: POWER.SAVE.DELAY
    set: POWER.SAVE.DELAY
    messages: {get: '{code}#'}
    fields:
      after: {range: 1..65535, unit: s, default: 300}
    examples:
      - {get: {}, frame: 'POWER.SAVE.DELAY#\r'}
      - {set: {after: 300}, frame: 'POWER.SAVE.DELAY=300\r'}
      - {report: {after: 300}, frame: 'POWER.SAVE.DELAY:300\r'}
    errata:
      - Any number of seconds is allowed, so it is read and set as a number and not by names such as 5.MINUTES. The limits are ours.

  power-led:
    doc: Whether the status light is lit. It works in standby.
    get: LED.ENABLE
    set: LED.ENABLE
    fields:
      state: {enum: enabled, default: on}
    examples:
      - {set: {state: on}, frame: 'LED.ENABLE=ENABLE\r'}
      - {report: {state: on}, frame: 'LED.ENABLE:ENABLE\r'}
