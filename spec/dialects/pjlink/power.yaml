# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Switching the device on and off.
commands:
  power:
    doc: Standby or on. A projector passes through warming and cooling, and refuses most sets meanwhile.
    get: 1POWR
    set: 1POWR
    transient: true
    busy:
      - {for: 60s, when: {state: [on]}}
      - {for: 90s, when: {state: [off]}, blocks: [power]}
    fields:
      state:
        enum:
          off: 0
          on: 1
          cooling: {code: 2, in: report, doc: On its way to standby.}
          warming: {code: 3, in: report, doc: On its way to on.}
        default: on
    examples:
      - {get: {}, frame: '%1POWR ?\r'}
      - {set: {state: on}, frame: '%1POWR 1\r'}
      - {set: {state: off}, frame: '%1POWR 0\r'}
      - {report: {state: warming}, frame: '%1POWR=3\r'}
      - {report: {state: off}, frame: '%1powr=0\r', doc: From a user's capture.}
      - {status: ack, frame: '%1POWR=OK\r'}
      - {status: bad-value, frame: '%1POWR=ERR2\r'}
      - {status: not-now, frame: '%1POWR=ERR3\r'}
      - {status: fault, frame: '%1POWR=ERR4\r'}
    errata:
      - The specification leaves the times of warming and cooling to the maker. Ours are estimates.
