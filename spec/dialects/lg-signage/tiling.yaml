# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Video walls.
commands:
  tiling:
    doc: The size of the video wall. One column by one row turns tiling off, and so does 0 for either.
    get: dz
    set: dd
    placement: true
    fields:
      columns: {range: 1..15, also: [0], bits: 7..4}
      rows: {range: 1..15, also: [0], bits: 3..0, same-byte: true}
    report:
      fields:
        enabled: {enum: on-off}
        columns: {range: 0..15, default: 1}
        rows: {range: 0..15, default: 1}
    examples:
      - {get: {}, frame: 'dz 01 ff\r'}
      - {report: {enabled: on, columns: 3, rows: 2}, frame: z 01 OK010302x}
      - {set: {columns: 3, rows: 2}, frame: 'dd 01 32\r'}
      - {set: {columns: 15, rows: 15}, frame: 'dd 01 ff\r', doc: "This is no get, which is why the layout is read under dz."}
    errata:
      - >-
        The manual of the 49SH7DB has rows before columns in the report. We follow two drivers, one of which had to swap them to fit its
        displays. Check a wall that is not square.

  tile-position:
    doc: This display's place in the wall. One beyond columns times rows is refused.
    get: di
    set: di
    placement: true
    fields:
      position: {range: 1..225, doc: "Counted from the top left, row by row."}
    examples:
      - {set: {position: 12}, frame: 'di 01 0c\r'}
      - {report: {position: 12}, frame: i 01 OK0cx}

  frame-compensation:
    doc: Whether the picture allows for the bezels. The menu calls this Natural Mode.
    get: dj
    set: dj
    fields:
      state: {enum: on-off}
    examples:
      - {set: {state: on}, frame: 'dj 01 01\r'}
      - {report: {state: on}, frame: j 01 OK01x}

  frame-size:
    doc: How much the picture allows for the bezels. It rests on one driver.
    get: sn 0xA5
    fields:
      size: {range: 0..255}
    examples:
      - {report: {size: 12}, frame: n 01 OKa50cx, doc: Worked out by hand.}
    errata:
      - The driver only reads it, and gives no range or unit.

  tile-horizontal-offset:
    doc: Moves this display's part of the picture sideways. It rests on loose manual pages.
    get: de
    set: de
    placement: true
    needs: {tiling.enabled: [on], frame-compensation.state: [off]}
    fields:
      steps: {range: -50..0, offset: 50, default: 0}
    examples:
      - {set: {steps: -10}, frame: 'de 01 28\r', doc: Worked out by hand.}
    errata:
      - The 42WS50BS has only the wire values 00 to 14.

  tile-vertical-offset:
    doc: Moves this display's part of the picture up or down. It rests on loose manual pages.
    get: df
    set: df
    placement: true
    fields:
      steps: {range: 0..50}
    examples:
      - {set: {steps: 20}, frame: 'df 01 14\r', doc: Worked out by hand.}
    errata:
      - The 42WS50BS has only the wire values 00 to 14.

  tile-width:
    doc: Adjusts the width of this display's part of the picture. It rests on loose manual pages.
    get: dg
    set: dg
    placement: true
    fields:
      level: {range: 0..100, default: 50}
    examples:
      - {set: {level: 100}, frame: 'dg 01 64\r', doc: Worked out by hand.}
    errata:
      - The range is the 42WS50BS's.

  tile-height:
    doc: Adjusts the height of this display's part of the picture. It rests on loose manual pages.
    get: dh
    set: dh
    placement: true
    fields:
      level: {range: 0..100, default: 50}
    examples:
      - {set: {level: 100}, frame: 'dh 01 64\r', doc: Worked out by hand.}
    errata:
      - The range is the 42WS50BS's.
