# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Switching the display and its picture on and off.
commands:
  power:
    doc: Standby or on.
    get: POWR
    set: POWR
    notice: true
    transient: true
    busy: {for: 30s, when: {state: [on]}}
    fields:
      state: {enum: {off: 0, on: 1}, default: on}
    examples:
      - {get: {}, frame: '*SEPOWR################\n'}
      - {report: {state: on}, frame: '*SAPOWR0000000000000001\n'}
      - {report: {state: off}, frame: '*SAPOWR0000000000000000\n'}
      - {set: {state: on}, frame: '*SCPOWR0000000000000001\n'}
      - {set: {state: off}, frame: '*SCPOWR0000000000000000\n'}
      - {status: ack, frame: '*SAPOWR0000000000000000\n'}
      - {status: error, frame: '*SAPOWRFFFFFFFFFFFFFFFF\n'}
      - {report: {state: on}, frame: '*SNPOWR0000000000000001\n', doc: A notice.}
      - {report: {state: off}, frame: '*SNPOWR0000000000000000\n', doc: A notice.}
    errata:
      - No source says how long a display takes to start, or whether it refuses commands until then. The 30 s are our estimate.

  power-toggle:
    doc: Switches a display in standby on, and one that is on to standby.
    do: TPOW
    disturbs: [power]
    examples:
      - {set: {}, frame: '*SCTPOW################\n', doc: Worked out by hand.}
    errata:
      - Version 0.6 of the manual lacks it. It rests on the later list and one driver.

  screen-mute:
    doc: Whether the picture is blanked. The display stays on.
    get: PMUT
    set: PMUT
    notice: true
    transient: true
    fields:
      state: {enum: on-off}
    examples:
      - {get: {}, frame: '*SEPMUT################\n'}
      - {report: {state: on}, frame: '*SAPMUT0000000000000001\n'}
      - {set: {state: on}, frame: '*SCPMUT0000000000000001\n'}
      - {report: {state: off}, frame: '*SNPMUT0000000000000000\n', doc: A notice.}

  screen-mute-toggle:
    doc: Blanks the picture, or brings it back.
    do: TPMU
    disturbs: [screen-mute]
    examples:
      - {set: {}, frame: '*SCTPMU################\n'}
    errata:
      - The manual's description speaks of the picture mode. We go by the function's name and its place in the table.
