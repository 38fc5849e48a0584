# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Video walls.
enums:
  wall-size: {unset: {code: 0x00, in: report}}

commands:
  tiling:
    doc: Whether the display shows its part of a video wall.
    get: 0x84
    set: 0x84
    placement: true
    fields:
      enabled: {enum: {off: 0x00, on: 0x01, unavailable: {code: 0xFF, in: report, doc: The model cannot tile.}}}

  tiling-layout:
    doc: The size of the video wall and this display's place in it. A model tiles up to 5, 10 or 15 displays each way.
    get: 0x89
    set: 0x89
    placement: true
    read-as: {FF FF: 00 FF}
    fields:
      columns: {range: 1..15, bits: 7..4, named: wall-size, default: 1}
      rows: {range: 1..15, bits: 3..0, same-byte: true, named: wall-size, default: 1}
      position: {range: 1..225, named: absent, doc: "Counted from the top left, row by row."}
    examples:
      - {set: {columns: 3, rows: 2, position: 4}, frame: AA 89 00 02 32 04 C1, doc: Worked out from the table.}
      - report: {columns: unset, rows: unset, position: unavailable}
        frame: AA FF 01 04 41 89 FF FF CC
        decode-only: A model that cannot tile has FF in both bytes. With a position, FF is 15 by 15.
    errata:
      - >-
        The manual's grid has the horizontal count in the high four bits, and vgavro/samsung-mdc has the vertical one there. No capture
        settles it, so the manual is followed, unverified. If a wall that is not square comes out wrong, swap columns and rows.
      - The manual does not say how positions are counted. The order is from magik1969/samsung-mdc-protocol.

  frame-compensation:
    doc: Whether the parts of a wall's picture that fall behind the bezels are left out. Samsung calls on Natural, and off Full.
    get: 0x5C
    set: 0x5C
    fields:
      state: {enum: {off: 0x01, on: 0x00, unavailable: {code: 0xFF, in: report, doc: The model cannot tile.}}}
    errata:
      - >-
        The manual's section has 00 for full and 01 for natural. Its section on 8B, the UD55A's user manual and three drivers have the
        reverse, which is followed.

  tiling-source:
    doc: What the wall shows. Samsung calls it Apply To.
    get: 0xE4
    set: 0xE4
    placement: true
    fields:
      source: {enum: {current: 0x00, magicinfo-s: 0x01}}
    examples:
      - {set: {source: magicinfo-s}, frame: AA E4 00 01 01 E6, doc: Worked out from the table.}

  tiling-all:
    doc: The settings of a wall and its source, in one frame. A backup holds them under their own commands.
    get: 0x8B
    set: 0x8B
    transient: true
    placement: true
    needs: {pip.state: [off]}
    fields:
      enabled: {enum: tiling-enabled, shows-in: [tiling.enabled]}
      frame-compensation: {enum: frame-compensation-state, shows-in: [frame-compensation.state]}
      columns: {range: 1..15, bits: 7..4, named: wall-size, default: 1, shows-in: [tiling-layout.columns]}
      rows: {range: 1..15, bits: 3..0, same-byte: true, named: wall-size, default: 1, shows-in: [tiling-layout.rows]}
      position: {range: 1..225, named: absent, shows-in: [tiling-layout.position]}
      source: {enum: input-source, default: hdmi-1, shows-in: [input.source, status.source]}
    examples:
      - set: {enabled: on, frame-compensation: on, columns: 3, rows: 2, position: 4, source: hdmi-1}
        frame: AA 8B 00 05 01 00 32 04 21 E8
        doc: Worked out from the table.
    errata:
      - The order of columns and rows is as unsure as in tiling-layout.
      - Where the position is unavailable, the model cannot tile, and a size of 15 by 15 means nothing.
