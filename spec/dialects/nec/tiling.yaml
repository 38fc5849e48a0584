# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Video walls.
commands:
  tile-columns:
    doc: How many displays the wall is wide.
    get: '02D0'
    set: '02D0'
    placement: true
    fields:
      columns: {range: 1..10, bytes: 2}
    examples:
      - {set: {columns: 10}, frame: 01 30 41 30 45 30 41 02 30 32 44 30 30 30 30 41 03 73 0D}
    errata:
      - Only the newer two manuals have tiling. It is allowed on every model, as a display that lacks it says so.

  tile-rows:
    doc: How many displays the wall is high.
    get: '02D1'
    set: '02D1'
    placement: true
    fields:
      rows: {range: 1..10, bytes: 2}
    examples:
      - {set: {rows: 10}, frame: 01 30 41 30 45 30 41 02 30 32 44 31 30 30 30 41 03 72 0D}

  tile-position:
    doc: This display's place in the wall, counted from the top left.
    get: '02D2'
    set: '02D2'
    placement: true
    fields:
      position: {range: 1..100, bytes: 2}
    examples:
      - {set: {position: 100}, frame: 01 30 41 30 45 30 41 02 30 32 44 32 30 30 36 34 03 02 0D}

  frame-compensation:
    doc: Whether the picture allows for the bezels.
    get: '02D5'
    set: '02D5'
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 30 32 44 35 30 30 30 32 03 05 0D}

  tiling:
    doc: Whether the display shows its part of a wall.
    get: '02D3'
    set: '02D3'
    placement: true
    fields:
      enabled: {enum: {off: {code: 0x03, also: [0x01]}, on: 0x02}, bytes: 2}
    examples:
      - {set: {enabled: on}, frame: 01 30 41 30 45 30 41 02 30 32 44 33 30 30 30 32 03 03 0D}
    errata:
      - Both 1 and 3 are off. By NEC's own Python SDK, 1 leaves a frame on the screen, so we send 3.
      - The M and ME manual calls this confirming the settings, but gives no order. A wall is switched on first, and then given its size.

  tile-width:
    doc: Adjusts the width of this display's part of the picture.
    get: '1196'
    set: '1196'
    only: [m751]
    placement: true
    fields:
      level: {range: -100..100, offset: 100, default: 0, bytes: 2}
    examples:
      - {set: {level: 100}, frame: 01 30 41 30 45 30 41 02 31 31 39 36 30 30 43 38 03 00 0D}

  tile-height:
    doc: Adjusts the height of this display's part of the picture.
    get: '1197'
    set: '1197'
    only: [m751]
    placement: true
    fields:
      level: {range: -100..100, offset: 100, default: 0, bytes: 2}
    examples:
      - {set: {level: 100}, frame: 01 30 41 30 45 30 41 02 31 31 39 37 30 30 43 38 03 01 0D}

  tile-horizontal-offset:
    doc: Moves this display's part of the picture sideways.
    get: '1198'
    set: '1198'
    only: [m751]
    placement: true
    fields:
      steps: {range: -100..100, offset: 100, default: 0, bytes: 2}
    examples:
      - {set: {steps: 100}, frame: 01 30 41 30 45 30 41 02 31 31 39 38 30 30 43 38 03 0E 0D}

  tile-vertical-offset:
    doc: Moves this display's part of the picture up or down.
    get: '1199'
    set: '1199'
    only: [m751]
    placement: true
    fields:
      steps: {range: -100..100, offset: 100, default: 0, bytes: 2}
    examples:
      - {set: {steps: 100}, frame: 01 30 41 30 45 30 41 02 31 31 39 39 30 30 43 38 03 0F 0D}

  tile-cut:
    doc: Whether the display shows a part that is cut out of its tile.
    get: '11C0'
    set: '11C0'
    only: [m751]
    placement: true
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 31 43 30 30 30 30 32 03 05 0D}

  tile-cut-horizontal:
    doc: Moves that part sideways.
    get: '11C1'
    set: '11C1'
    only: [m751]
    placement: true
    fields:
      position: {range: 0..960, bytes: 2}
    examples:
      - {set: {position: 960}, frame: 01 30 41 30 45 30 41 02 31 31 43 31 30 33 43 30 03 76 0D}

  tile-cut-vertical:
    doc: Moves that part up or down.
    get: '11C2'
    set: '11C2'
    only: [m751]
    placement: true
    fields:
      position: {range: 0..540, bytes: 2}
    examples:
      - {set: {position: 540}, frame: 01 30 41 30 45 30 41 02 31 31 43 32 30 32 31 43 03 75 0D}

  frame-lock:
    doc: Whether the displays of a wall keep their frames in step.
    get: CA3400
    set: CA3401
    messages:
      get: 'A{code}'
      set: 'A{code}{values}'
      report: 'BCB340000{values}'
      ack: 'BCB340100{values}'
      refusal: ['BCB340101{*}', 'BCB340001{*}']
    only: [m751]
    fields:
      mode: {enum: {off: 0x00, on: 0x01, auto: 0x02}}
    examples:
      - {set: {mode: auto}, frame: 01 30 41 30 41 30 41 02 43 41 33 34 30 31 30 32 03 76 0D}
