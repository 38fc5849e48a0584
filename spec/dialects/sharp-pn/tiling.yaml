# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Video walls. These commands rest on digests alone. Columns count along the long side of the display.
commands:
  tiling:
    doc: Whether the display shows its part of a wall.
    get: ENLG
    set: ENLG
    placement: true
    fields:
      enabled: {enum: on-off}
    examples:
      - {set: {enabled: on}, frame: 'ENLG0001\r\n'}

  tiling-layout:
    doc: The size of the wall.
    get: EMHV
    set: EMHV
    placement: true
    messages: {set: '{code}00{values:01}', report: '[00]{values:01}[ {~001}]', separator: ''}
    fields:
      columns: {range: 1..5}
      rows: {range: 1..5}
    examples:
      - {set: {columns: 3, rows: 2}, frame: 'EMHV0032\r\n'}
      - {report: {columns: 3, rows: 2}, frame: '32\r\n'}

  tile-position:
    doc: This display's place in the wall.
    get: EPHV
    set: EPHV
    placement: true
    messages: {set: '{code}00{values:01}', report: '[00]{values:01}[ {~001}]', separator: ''}
    fields:
      column: {range: 1..5}
      row: {range: 1..5}
    examples:
      - {set: {column: 3, row: 2}, frame: 'EPHV0032\r\n'}
      - {report: {column: 3, row: 2}, frame: '32\r\n'}

  frame-compensation:
    doc: Whether the picture allows for the bezels.
    get: BZCO
    set: BZCO
    fields:
      state: {enum: on-off}
    examples:
      - {set: {state: on}, frame: 'BZCO0001\r\n'}
