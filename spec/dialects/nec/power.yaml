# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Switching on and off, and saving energy.
commands:
  power:
    doc: On or off. A display that is on goes into standby or suspend by itself, to save power while it has no signal.
    get: 01D6
    set: C203D6
    messages:
      get: 'A{code}'
      set: 'A{code}{values}'
      report: 'B0200D600{~0004}{values}'
      ack: 'B00{code}{values}'
      refusal: ['B01C203D6{*}', 'B0201D6{*}']
    transient: true
    busy: 15s
    fields:
      state:
        enum: {off: 0x04, on: 0x01, standby: {code: 0x02, in: report}, suspend: {code: 0x03, in: report}}
        bytes: 2
        default: on
    examples:
      - {get: {}, frame: 01 30 41 30 41 30 36 02 30 31 44 36 03 74 0D}
      - {get: {}, frame: 01 30 A4 30 41 30 36 02 30 31 44 36 03 91 0D, doc: Id 100.}
      - {report: {state: on}, frame: 01 30 30 41 42 31 32 02 30 32 30 30 44 36 30 30 30 30 30 34 30 30 30 31 03 74 0D}
      - {report: {state: off}, frame: 01 30 30 41 42 31 32 02 30 32 30 30 44 36 30 30 30 30 30 34 30 30 30 34 03 71 0D}
      - {set: {state: on}, frame: 01 30 41 30 41 30 43 02 43 32 30 33 44 36 30 30 30 31 03 73 0D}
      - {echo: {state: on}, frame: 01 30 30 41 42 30 45 02 30 30 43 32 30 33 44 36 30 30 30 31 03 76 0D}
      - {set: {state: off}, frame: 01 30 41 30 41 30 43 02 43 32 30 33 44 36 30 30 30 34 03 76 0D}
    errata:
      - No manual says what a display answers while it is off. One driver then asks only for the power.
      - Standby and suspend count as off for the portable power, since the screen is dark. A signal may wake the display from them.

  screen-mute:
    doc: Whether the picture is blanked.
    get: '10B6'
    set: '10B6'
    transient: true
    fields:
      state: {enum: {on: 0x01, off: 0x02}, bytes: 2, default: off}
    examples:
      - {set: {state: off}, frame: 01 30 41 30 45 30 41 02 31 30 42 36 30 30 30 32 03 03 0D}
    errata:
      - The M751 manual does not list it, but has mute-target, which chooses what mute silences. It is allowed on every model.

  power-save:
    doc: What the display does when it has no signal.
    get: CA0B00
    set: CA0B01
    messages: {get: 'A{code}', set: 'A{code}{values}', report: 'BCB0B00{values}', ack: 'BCB0B0100', refusal: 'BCB0B0101'}
    fields:
      mode: {enum: {power-save: 0x00, standby: 0x01, off: 0x02}}
    examples:
      - {set: {mode: off}, frame: 01 30 41 30 41 30 41 02 43 41 30 42 30 31 30 32 03 03 0D}
      - {report: {mode: standby}, frame: 01 30 30 41 42 30 41 02 43 42 30 42 30 30 30 31 03 01 0D}
    errata:
      - The M and ME manual names it in the menu's table, and does not describe it.

  power-save-delay:
    doc: How long the display waits without a signal before it saves power.
    get: CA0B02
    set: CA0B03
    messages: {get: 'A{code}', set: 'A{code}{values}', report: 'BCB0B02{values}', ack: 'BCB0B0300', refusal: 'BCB0B0301'}
    fields:
      delay: {range: 5..600, scale: 5, unit: s}
    examples:
      - {set: {delay: 600}, frame: 01 30 41 30 41 30 41 02 43 41 30 42 30 33 37 38 03 0C 0D}
    errata:
      - The E705 manual starts the codes at 00, but its 78 for 600 s fits only 01 for 5 s, as in the newer manuals.
      - It also gives the answer to a write a length of 08, and its fields need 0A.

  standby-delay:
    doc: How long the display waits without a signal before it goes into standby.
    get: CA0B04
    set: CA0B05
    messages: {get: 'A{code}', set: 'A{code}{values}', report: 'BCB0B04{values}', ack: 'BCB0B0500', refusal: 'BCB0B0501'}
    only: [e705, x-uhd]
    fields:
      delay: {range: 5..600, scale: 5, unit: s}
    examples:
      - {set: {delay: 60}, frame: 01 30 41 30 41 30 41 02 43 41 30 42 30 35 30 43 03 76 0D}

  standby-mode:
    doc: How much stays on while the display saves power.
    get: '11EE'
    set: '11EE'
    only: [m-me]
    fields:
      mode: {enum: {low-power: 0x01, normal: 0x02}, bytes: 2, default: normal}
    examples:
      - {set: {mode: normal}, frame: 01 30 41 30 45 30 41 02 31 31 45 45 30 30 30 32 03 76 0D}

  power-save-message:
    doc: Whether a message shows before the display saves power.
    get: '117B'
    set: '117B'
    only: [m-me, m751]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 31 37 42 30 30 30 32 03 03 0D}

  quick-start:
    doc: Whether the display starts faster, for more power in standby.
    get: '11EA'
    set: '11EA'
    only: [m-me, m751]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 31 45 41 30 30 30 32 03 72 0D}

  off-timer:
    doc: Switches the display off after some hours.
    get: '022B'
    set: '022B'
    transient: true
    fields:
      delay: {range: 1..24, unit: h, named: {off: 0x00}, default: off, bytes: 2}
    examples:
      - {set: {delay: 24}, frame: 01 30 41 30 45 30 41 02 30 32 32 42 30 30 31 38 03 0F 0D}

  switch-on-delay:
    doc: How long the display waits before it switches on, so that a wall does not start all at once.
    get: '02D8'
    set: '02D8'
    placement: true
    fields:
      delay: {range: 0..50, unit: s, bytes: 2}
    examples:
      - {set: {delay: 50}, frame: 01 30 41 30 45 30 41 02 30 32 44 38 30 30 33 32 03 0B 0D}

  switch-on-delay-by-id:
    doc: Whether that delay grows with the display's id.
    get: '10BC'
    set: '10BC'
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 30 42 43 30 30 30 32 03 76 0D}

  power-led:
    doc: Whether the power lamp is lit.
    get: '02BE'
    set: '02BE'
    fields:
      state: {enum: {on: 0x01, off: 0x02}, bytes: 2}
    examples:
      - {set: {state: off}, frame: 01 30 41 30 45 30 41 02 30 32 42 45 30 30 30 32 03 73 0D}

  usb-power:
    doc: When the USB port supplies power.
    get: '1175'
    set: '1175'
    only: [m-me, m751]
    fields:
      mode: {enum: {on: 0x01, auto: 0x02}, bytes: 2}
    examples:
      - {set: {mode: auto}, frame: 01 30 41 30 45 30 41 02 31 31 37 35 30 30 30 32 03 74 0D}

  human-sensor:
    doc: What happens when the sensor sees nobody. With custom, the settings that follow apply.
    get: '1075'
    set: '1075'
    only: [x-uhd, m-me, m751]
    fields:
      mode: {enum: {off: 0x01, auto-off: 0x02, custom: 0x04}, bytes: 2}
    examples:
      - {set: {mode: custom}, frame: 01 30 41 30 45 30 41 02 31 30 37 35 30 30 30 34 03 73 0D}

  human-sensor-delay:
    doc: How long the sensor must see nobody.
    get: '1078'
    set: '1078'
    only: [x-uhd, m-me, m751]
    fields:
      delay: {range: 0..600, unit: s, default: 30, bytes: 2, platforms: {x-uhd: {range: 30..600}}}
    examples:
      - {set: {delay: 600}, frame: 01 30 41 30 45 30 41 02 31 30 37 38 30 32 35 38 03 75 0D}

  human-sensor-dims:
    doc: Whether the backlight changes when nobody is there.
    get: '10DD'
    set: '10DD'
    only: [x-uhd, m-me, m751]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 30 44 44 30 30 30 32 03 77 0D}

  human-sensor-backlight:
    doc: The backlight when nobody is there.
    get: '10C6'
    set: '10C6'
    only: [x-uhd, m-me, m751]
    fields:
      level: {range: 0..100, bytes: 2}
    examples:
      - {set: {level: 100}, frame: 01 30 41 30 45 30 41 02 31 30 43 36 30 30 36 34 03 02 0D}

  human-sensor-quiets:
    doc: Whether the volume changes when nobody is there.
    get: '10DE'
    set: '10DE'
    only: [x-uhd, m-me, m751]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 30 44 45 30 30 30 32 03 76 0D}

  human-sensor-volume:
    doc: The volume when nobody is there.
    get: '10C7'
    set: '10C7'
    only: [x-uhd, m-me, m751]
    fields:
      level: {range: 0..100, bytes: 2}
    examples:
      - {set: {level: 100}, frame: 01 30 41 30 45 30 41 02 31 30 43 37 30 30 36 34 03 03 0D}

  human-sensor-switches:
    doc: Whether the input changes when nobody is there.
    get: '10DF'
    set: '10DF'
    only: [x-uhd, m-me, m751]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 30 44 46 30 30 30 32 03 75 0D}

  human-sensor-source:
    doc: The input when nobody is there.
    get: '10D0'
    set: '10D0'
    only: [x-uhd, m-me, m751]
    fields:
      source: {enum: input-source, bytes: 2}
    examples:
      - {set: {source: card-ops}, frame: 01 30 41 30 45 30 41 02 31 30 44 30 30 30 30 44 03 75 0D}
