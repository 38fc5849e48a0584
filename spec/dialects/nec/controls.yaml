# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The remote control, the keys, and the ways in which the display is controlled.
enums:
  lock: {unlocked: 0x01, locked: 0x02}
  key-lock: {unlocked: 0x00, locked: 0x01}

commands:
  remote-lock:
    doc: Whether the remote control is ignored. With custom, the settings that follow say which keys.
    get: '10D4'
    set: '10D4'
    only: [e705, x-uhd]
    fields:
      mode: {enum: {unlocked: 0x01, locked: 0x02, custom: 0x03}, bytes: 2}
    examples:
      - {set: {mode: custom}, frame: 01 30 41 30 45 30 41 02 31 30 44 34 30 30 30 33 03 06 0D}

  remote-lock-power:
    doc: The custom lock of the remote control's power key.
    get: '10D5'
    set: '10D5'
    only: [e705, x-uhd]
    fields:
      mode: {enum: lock, bytes: 2}
    examples:
      - {set: {mode: locked}, frame: 01 30 41 30 45 30 41 02 31 30 44 35 30 30 30 32 03 06 0D}

  remote-lock-volume:
    doc: The custom lock of the remote control's volume keys.
    get: '10D6'
    set: '10D6'
    only: [e705, x-uhd]
    fields:
      mode: {enum: lock, bytes: 2}
    examples:
      - {set: {mode: locked}, frame: 01 30 41 30 45 30 41 02 31 30 44 36 30 30 30 32 03 05 0D}

  remote-lock-input:
    doc: The custom lock of the remote control's input keys.
    get: '10D9'
    set: '10D9'
    only: [e705, x-uhd]
    fields:
      mode: {enum: lock, bytes: 2}
    examples:
      - {set: {mode: locked}, frame: 01 30 41 30 45 30 41 02 31 30 44 39 30 30 30 32 03 0A 0D}

  remote-minimum-volume:
    doc: The lowest volume that the remote control can set.
    get: '10D7'
    set: '10D7'
    only: [e705, x-uhd]
    fields:
      level: {range: 0..100, bytes: 2}
    examples:
      - {set: {level: 100}, frame: 01 30 41 30 45 30 41 02 31 30 44 37 30 30 36 34 03 04 0D}

  remote-maximum-volume:
    doc: The highest volume that the remote control can set.
    get: '10D8'
    set: '10D8'
    only: [e705, x-uhd]
    fields:
      level: {range: 0..100, default: 100, bytes: 2}
    examples:
      - {set: {level: 100}, frame: 01 30 41 30 45 30 41 02 31 30 44 38 30 30 36 34 03 0B 0D}

  remote-free-input-1:
    doc: One of three inputs that can be chosen while the input keys are locked.
    get: '10DA'
    set: '10DA'
    only: [e705, x-uhd]
    fields:
      source: {enum: input-source, bytes: 2}
    examples:
      - {set: {source: card-ops}, frame: 01 30 41 30 45 30 41 02 31 30 44 41 30 30 30 44 03 04 0D}

  remote-free-input-2:
    doc: One of three inputs that can be chosen while the input keys are locked.
    get: '10DB'
    set: '10DB'
    only: [e705, x-uhd]
    fields:
      source: {enum: input-source, bytes: 2}
    examples:
      - {set: {source: card-ops}, frame: 01 30 41 30 45 30 41 02 31 30 44 42 30 30 30 44 03 07 0D}

  remote-free-input-3:
    doc: One of three inputs that can be chosen while the input keys are locked.
    get: '10DC'
    set: '10DC'
    only: [e705, x-uhd]
    fields:
      source: {enum: input-source, bytes: 2}
    examples:
      - {set: {source: card-ops}, frame: 01 30 41 30 45 30 41 02 31 30 44 43 30 30 30 44 03 06 0D}

  lock-settings:
    doc: What is locked on the remote control and on the display's own keys.
    get: CA32
    set: CA33
    messages: {get: 'A{code}', set: 'A{code}{values}', report: 'BCB32{values}', ack: 'BCB3300', refusal: 'BCB3301'}
    only: [m-me, m751]
    fields:
      target: {enum: {keypad: 0x00, remote: 0x01, both: 0x02}}
      mode: {enum: {unlocked: 0x00, custom: 0x01, locked: 0x02}}
      power: {enum: key-lock, needs: {mode: [custom]}}
      volume: {enum: key-lock, needs: {mode: [custom]}}
      minimum-volume: {range: 0..100, needs: {volume: [locked]}}
      maximum-volume: {range: 0..100, needs: {volume: [locked]}, default: 100}
      input: {enum: key-lock, needs: {mode: [custom]}}
    examples:
      - set: {target: remote, mode: custom, power: locked, volume: locked, minimum-volume: 10, maximum-volume: 50, input: unlocked}
        frame: 01 30 41 30 41 31 34 02 43 41 33 33 30 31 30 31 30 31 30 31 30 41 33 32 30 30 03 76 0D

  security-lock:
    doc: Which of the password locks are in force. On is the start-up lock, the only one of the e705 platform.
    get: CA0C02
    messages: {get: 'A{code}', report: 'BCB0C02{values}', refusal: 'BBE'}
    only: [e705, x-uhd, m751]
    fields:
      state: {enum: {off: 0x00, on: 0x01, control: {code: 0x02, only: [x-uhd, m751]}, both: {code: 0x03, only: [x-uhd, m751]}}}
    examples:
      - {get: {}, frame: 01 30 41 30 41 30 38 02 43 41 30 43 30 32 03 7A 0D}
      - {report: {state: control}, frame: 01 30 30 41 42 30 41 02 43 42 30 43 30 32 30 32 03 01 0D}
      - {report: {state: both}, frame: 01 30 30 41 42 30 41 02 43 42 30 43 30 32 30 33 03 00 0D}

  hdmi-cec:
    doc: Control of and by devices on the HDMI inputs.
    get: '1176'
    set: '1176'
    only: [m-me, m751]
    fields:
      mode: {enum: {off: 0x01, on: 0x02, mode-2: 0x03}, bytes: 2}
    examples:
      - {set: {mode: mode-2}, frame: 01 30 41 30 45 30 41 02 31 31 37 36 30 30 30 33 03 76 0D}

  hdmi-cec-power:
    doc: Whether those devices switch off with the display.
    get: '1177'
    set: '1177'
    only: [m-me, m751]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 31 37 37 30 30 30 32 03 76 0D}

  hdmi-cec-receiver:
    doc: Whether the sound goes to a receiver on HDMI.
    get: '1178'
    set: '1178'
    only: [m-me, m751]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 31 37 38 30 30 30 32 03 79 0D}

  hdmi-cec-search:
    doc: Looks for devices on the HDMI inputs. The two platforms have different codes for it.
    do: '1179'
    only: [m-me, m751]
    fields:
      action: {enum: {execute: {code: 0x01, only: [m751]}, yes: {code: 0x02, only: [m-me]}}, bytes: 2}
    examples:
      - {set: {action: yes}, frame: 01 30 41 30 45 30 41 02 31 31 37 39 30 30 30 32 03 78 0D}

  ddc-ci:
    doc: Whether a computer may control the display over its video cable.
    get: '10BE'
    set: '10BE'
    only: [e705, x-uhd]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 30 42 45 30 30 30 32 03 70 0D}

  network-standby:
    doc: Whether the network stays up in standby. Without it, nothing on the network can switch the display on.
    get: '10D3'
    set: '10D3'
    only: [e705, x-uhd]
    fields:
      state: {enum: {off: {code: 0x01, disruptive: true}, on: 0x02}, bytes: 2, default: on}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 30 44 33 30 30 30 32 03 00 0D}

  control-interface:
    doc: The connector through which the display is controlled.
    get: '103E'
    set: '103E'
    only: [m-me]
    disruptive: true
    fields:
      port: {enum: {serial: 0x01, lan: 0x02}, bytes: 2, default: lan}
    examples:
      - {set: {port: lan}, frame: 01 30 41 30 45 30 41 02 31 30 33 45 30 30 30 32 03 01 0D}

  network-adapter:
    doc: Whether the display's own network interface is on.
    get: '11CF'
    set: '11CF'
    only: [m-me, m751]
    disruptive: true
    fields:
      state: {enum: on-off, bytes: 2, default: on}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 31 43 46 30 30 30 32 03 73 0D}

  compute-module-network:
    doc: Whether the compute module is on the network.
    get: '11D1'
    set: '11D1'
    only: [m-me, m751]
    disruptive: true
    fields:
      state: {enum: on-off, bytes: 2, default: on}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 31 44 31 30 30 30 32 03 03 0D}

  command-forwarding:
    doc: Whether commands are passed on to the next display of a chain.
    get: '114F'
    set: '114F'
    only: [m751]
    disruptive: true
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 31 34 46 30 30 30 32 03 04 0D}

  usb-control:
    doc: Whether the display can be controlled through USB.
    get: '1173'
    set: '1173'
    only: [m751]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 31 37 33 30 30 30 32 03 72 0D}

  usb-source:
    doc: The computer to which the USB ports lead.
    get: '1174'
    set: '1174'
    only: [m751]
    fields:
      source: {enum: {auto: 0x01, external: 0x02, card-ops: 0x03, compute-module: 0x04}, bytes: 2}
    examples:
      - {set: {source: compute-module}, frame: 01 30 41 30 45 30 41 02 31 31 37 34 30 30 30 34 03 73 0D}

  touch-standby:
    doc: Whether the touch panel works in standby.
    get: '10C4'
    set: '10C4'
    only: [x-uhd]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 30 43 34 30 30 30 32 03 00 0D}

  touch-source:
    doc: The computer to which the touch panel leads.
    get: '10C5'
    set: '10C5'
    only: [x-uhd]
    fields:
      source: {enum: {auto: 0x01, external: 0x02}, bytes: 2}
    examples:
      - {set: {source: external}, frame: 01 30 41 30 45 30 41 02 31 30 43 35 30 30 30 32 03 01 0D}

  wireless-data:
    doc: Whether settings can be read and written by NFC.
    get: '10EC'
    set: '10EC'
    only: [x-uhd]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 30 45 43 30 30 30 32 03 71 0D}
