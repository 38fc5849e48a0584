# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Switching the display on and off.
commands:
  power:
    doc: Standby or on. In standby, most other commands are refused.
    get: POWR
    set: POWR
    transient: true
    busy: {for: 20s, when: {state: [on]}}
    fields:
      state:
        enum:
          off: 0
          on: 1
          waiting: {code: 2, in: report, doc: It waits for a signal.}
        default: on
    examples:
      - {set: {state: on}, frame: 'POWR0001\r\n'}
      - {set: {state: on}, frame: 'POWR   1\r\n', decode-only: A driver pads with spaces.}
      - {get: {}, frame: 'POWR????\r\n'}
      - {report: {state: waiting}, frame: '2\r\n'}
    errata:
      - The time that it needs after switching on is our estimate. We count waiting as on, as one driver does.

  standby-mode:
    doc: How deeply the display sleeps.
    get: STBM
    set: STBM
    fields:
      mode:
        enum:
          standard: 0
          low-power: {code: 1, disruptive: true, doc: In standby it can no longer be reached over LAN.}
    examples:
      - {set: {mode: standard}, frame: 'STBM0000\r\n'}

  switch-on-delay:
    doc: How long the display waits before it switches on.
    get: PWOD
    set: PWOD
    placement: true
    fields:
      seconds: {range: 1..60, also: [0], unit: s}
    examples:
      - {set: {seconds: 15}, frame: 'PWOD0015\r\n'}
    errata:
      - The sources give 1 to 60. We allow 0 too, since only the PN-R is known to have a switch for the delay.

  switch-on-delay-enabled:
    doc: Whether the delay applies. It rests on digests alone.
    get: PODS
    set: PODS
    only: [pn-r]
    placement: true
    fields:
      state: {enum: on-off}
    examples:
      - {set: {state: on}, frame: 'PODS0001\r\n'}
    errata:
      - The source names the command without its values. We assume 0 and 1.

  power-off-reason:
    doc: Why the display last went to standby.
    get: STCA
    fields:
      reason: {enum: {none: 0, button: 1, mains: 2, lan: 3, no-signal: 4, heat: 6, schedule: 8, no-operation: 20}}
    examples:
      - {report: {reason: heat}, frame: '6\r\n'}

  power-off-reason-reset:
    doc: Forgets why the display last went to standby.
    do: STCA
    messages: {set: '{code}0000'}
    resets: [power-off-reason]
    examples:
      - {set: {}, frame: 'STCA0000\r\n'}
