# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Switching on and off, and saving energy.
commands:
  power:
    doc: Standby or on. In standby many models leave the network, unless standby-mode keeps them on it. They then need Wake-on-LAN.
    get: ka
    set: ka
    transient: true
    busy: {for: 30s, when: {state: [on, restart]}}
    fields:
      state: {enum: {off: 0x00, on: 0x01, restart: {code: 0x02, disruptive: true, doc: Only some models have it.}}, default: on}
    examples:
      - {get: {}, frame: 'ka 01 ff\r'}
      - {report: {state: on}, frame: a 01 OK01x}
      - {report: {state: on}, frame: a 02 OK01x}
      - {report: {state: on}, frame: a 1 OK01x, doc: An id of one digit.}
      - {status: 0x01, frame: a 1 NG01x}
      - {set: {state: on}, frame: 'ka 01 01\r'}
      - {set: {state: off}, frame: 'ka 01 00\r'}
      - {set: {state: restart}, frame: 'ka 01 02\r'}
      - {set: {state: on}, frame: 'ka 00 01\r', doc: Broadcast.}
      - {set: {state: off}, frame: 'ka 00 00\r', doc: Broadcast.}
    errata:
      - The reply can be late, and is dependable only once the display is fully on.
      - No page says how long it takes to start. A 75UH5F-HJ runs its apps after about 20 s, and we allow 30.
      - The restart is in the manual of the 55EF5C and in one driver.
      - Two owners' scripts show that a display which is on refuses a power-on, with NG01.
      - An M3801S reports 09 while it sleeps for want of a signal.

  screen-mute:
    doc: Whether the picture is blanked. The display stays on the network, so some drivers use this in place of power.
    get: kd
    set: kd
    transient: true
    fields:
      state: {enum: on-off}
    examples:
      - {get: {}, frame: 'kd 01 ff\r'}
      - {report: {state: on}, frame: d 01 OK01x}
      - {set: {state: on}, frame: 'kd 01 01\r'}
      - {set: {state: off}, frame: 'kd 01 00\r'}
      - {echo: {state: off}, frame: d 01 OK00x}
    errata:
      - TVs also take 10, which blanks the video alone.

  no-signal-power-off:
    doc: Whether the display switches off after 15 minutes without a signal.
    get: fg
    set: fg
    fields:
      state: {enum: on-off}
    examples:
      - {get: {}, frame: 'fg 01 ff\r'}
      - {set: {state: off}, frame: 'fg 01 00\r'}
      - {echo: {state: off}, frame: g 01 OK00x}

  auto-power-off:
    doc: How long after the last use of the remote control the display switches off.
    get: mn
    set: mn
    fields:
      after: {enum: {off: 0x00, 4h: 0x01, 6h: 0x02, 8h: 0x03}}
    examples:
      - {set: {after: off}, frame: 'mn 01 00\r'}
      - {echo: {after: off}, frame: n 01 OK00x}
    errata:
      - Three of the five sources have only 00 and 01.

  power-save-delay:
    doc: How long the display waits without a signal before it sleeps. Its menu calls this DPM.
    get: fj
    set: fj
    fields:
      after: {enum: {off: 0x00, 5s: 0x01, 10s: 0x02, 15s: 0x03, 1min: 0x04, 3min: 0x05, 5min: 0x06, 10min: 0x07}}
    examples:
      - {get: {}, frame: 'fj 01 ff\r'}
      - {report: {after: off}, frame: j 01 OK00x}
    errata:
      - Only one driver has 5s and 15s.

  power-save-wake:
    doc: Which lines of a digital input must be active to end that sleep.
    get: sn 0x0B
    set: sn 0x0B
    fields:
      signal: {enum: {clock: 0x00, clock-and-data: 0x01}}
    examples:
      - {get: {}, frame: 'sn 01 0b ff\r'}
      - {report: {signal: clock}, frame: n 01 OK0b00x}

  standby-mode:
    doc: What stays on in standby. The menu calls this PM mode. With power-off, the display leaves the network.
    get: sn 0x0C
    set: sn 0x0C
    fields:
      mode:
        enum:
          power-off: 0x00
          keep-edid: {code: 0x01, doc: The menu calls it Sustain Aspect Ratio.}
          screen-off: 0x02
          screen-off-always: {code: 0x03, doc: One driver uses it to keep an LS5 reachable.}
          screen-off-backlight-on: 0x04
          network-ready: {code: 0x05, doc: With wake-on-lan it keeps a 75UH5F-HJ reachable.}
        default: network-ready
    examples:
      - {get: {}, frame: 'sn 01 0c ff\r'}
      - {report: {mode: network-ready}, frame: n 01 OK0c05x}
      - {set: {mode: screen-off-always}, frame: 'sn 01 0c 03\r'}
      - {echo: {mode: screen-off-always}, frame: n 01 OK0c03x}

  cold-start:
    doc: The state that the display takes when mains power returns.
    get: tr
    set: tr
    fields:
      state: {enum: {last: 0x00, off: 0x01, on: 0x02}}
    examples:
      - {get: {}, frame: 'tr 01 ff\r'}
      - {report: {state: on}, frame: r 01 OK02x}

  wake-on-lan:
    doc: Whether a magic packet switches the display on.
    get: fw
    set: fw
    fields:
      state: {enum: on-off}
    examples:
      - {get: {}, frame: 'fw 01 ff\r'}
      - {set: {state: on}, frame: 'fw 01 01\r'}
      - {echo: {state: on}, frame: w 01 OK01x}

  power-off-reason:
    doc: Why an older model is off.
    get: kz
    fields:
      reason:
        enum: {none: 0x00, no-signal: 0x01, remote-control: 0x02, sleep-timer: 0x03, serial-command: 0x04, 5v-lost: 0x05, mains-lost: 0x06,
               fan-alarm: 0x07, off-timer: 0x08, auto-off: 0x09}
    examples:
      - {get: {}, frame: 'kz 01 ff\r'}
      - {report: {reason: mains-lost}, frame: z 01 OK06x}
    errata:
      - Only the manual of a commercial TV has 05 and 07. One driver takes 07 for the off timer, and we follow the manual.
      - No source has it for webOS 4.

  wake-on-wifi:
    doc: Whether a magic packet over Wi-Fi switches the display on. It rests on one driver.
    get: sn 0x90
    set: sn 0x90
    fields:
      state: {enum: on-off}
    examples:
      - {set: {state: on}, frame: 'sn 01 90 01\r', doc: Worked out by hand.}

  factory-reset:
    doc: Resets all settings. It rests on one driver.
    do: fk 0x02
    disruptive: true
    resets: all
    examples:
      - {set: {}, frame: 'fk 01 02\r', doc: Worked out by hand.}
    errata:
      - The M4630C's manual also has 01, a factory reset that keeps the tiling. No source has it for newer models, so it is left out.
