# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Faults, and the parts that wear out.
enums:
  condition:
    ok: {code: 0, doc: "Fine, or not watched."}
    warning: 1
    fault: 2
  lamp-state: {off: 0, on: 1}

commands:
  health:
    doc: The warnings and faults that the device has found.
    get: 1ERST
    messages: {report: '{code}={values:01}', separator: ''}
    fields:
      fan: {enum: condition}
      lamp: {enum: condition}
      temperature: {enum: condition}
      cover: {enum: condition}
      filter: {enum: condition}
      other: {enum: condition}
    examples:
      - report: {fan: ok, lamp: warning, temperature: fault, cover: ok, filter: warning, other: ok}
        frame: '%1ERST=012010\r'
        doc: Worked out by hand.

  lamps:
    doc: >-
      The hours of up to eight lamps, and whether each is lit. The hours are 0 where they are not counted. A display or a laser
      projector may refuse it.
    get: 1LAMP
    fields:
      hours-1: {range: 0..99999, unit: h, default: 1200}
      state-1: {enum: lamp-state, default: on}
      hours-2: {range: 0..99999, unit: h, optional: true}
      state-2: {enum: lamp-state, optional: true}
      hours-3: {range: 0..99999, unit: h, optional: true}
      state-3: {enum: lamp-state, optional: true}
      hours-4: {range: 0..99999, unit: h, optional: true}
      state-4: {enum: lamp-state, optional: true}
      hours-5: {range: 0..99999, unit: h, optional: true}
      state-5: {enum: lamp-state, optional: true}
      hours-6: {range: 0..99999, unit: h, optional: true}
      state-6: {enum: lamp-state, optional: true}
      hours-7: {range: 0..99999, unit: h, optional: true}
      state-7: {enum: lamp-state, optional: true}
      hours-8: {range: 0..99999, unit: h, optional: true}
      state-8: {enum: lamp-state, optional: true}
    examples:
      - {report: {hours-1: 8262, state-1: on, hours-2: 13, state-2: off}, frame: '%1LAMP=8262 1 13 0\r', doc: Worked out by hand.}
      - {status: unknown-command, frame: '%1LAMP=ERR1\r', doc: It has no lamp.}

  filter-hours:
    doc: How long the filter has been in use, or 0 where that is not counted.
    get: 2FILT
    since: 2
    fields:
      hours: {range: 0..99999, unit: h, default: 300}
    examples:
      - {report: {hours: 450}, frame: '%2FILT=450\r', doc: Worked out by hand.}

  lamp-parts:
    doc: The part numbers of replacement lamps, with spaces between them.
    get: 2RLMP
    since: 2
    fields:
      text: {text: 0..128, default: LP-1 LP-2}
    examples:
      - {report: {text: LP-1 LP-2}, frame: '%2RLMP=LP-1 LP-2\r', doc: Worked out by hand.}

  filter-parts:
    doc: The part numbers of replacement filters, with spaces between them.
    get: 2RFIL
    since: 2
    fields:
      text: {text: 0..128, default: FL-1}
    examples:
      - {report: {text: FL-1}, frame: '%2RFIL=FL-1\r', doc: Worked out by hand.}
