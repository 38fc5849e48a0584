# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The on-screen menu and messages.
enums:
  language-name: {english: 0x00}
  osd-rotation-state: {off: 0x00, mirror-horizontal: 0x01, mirror-vertical: 0x02}
  info-osd-duration: {off: 0x00}
commands:
  osd:
    doc: The settings of the on-screen menu.
    get: 0x98
    fields:
      language: {enum: language-name}
      timeout: {range: 5..120, unit: s, default: 10}
      horizontal-position: {range: 0..100, default: 50}
      vertical-position: {range: 0..100, default: 50}
      rotation: {enum: osd-rotation-state}
      info-duration: {range: 3..10, unit: s, named: info-osd-duration, default: 10}
      transparency: {range: 0..15}
    examples:
      - {get: {}, frame: 02 98 03 01 04 00 03}
      - report: {
          language: english, timeout: 10, horizontal-position: 50, vertical-position: 50, rotation: off, info-duration: 10, transparency: 0}
        frame: 02 98 0A 01 04 00 00 0A 32 32 00 0A 00 DE 03

  osd-timeout:
    doc: How long the menu stays on the screen.
    set: 0x7D
    fields:
      duration: {range: 5..120, unit: s, shows-in: [osd.timeout]}
    examples:
      - {set: {duration: 10}, frame: 02 7D 04 01 04 02 0A 03}
      - {echo: {duration: 10}, frame: 02 7D 04 01 04 02 0A 6B 03}
      - {set: {duration: 10}, frame: 02 7D 03 00 00 0A 03, doc: Broadcast.}

  osd-horizontal-position:
    doc: Moves the menu sideways.
    set: 0x7E
    fields:
      position: {range: 0..100, shows-in: [osd.horizontal-position]}
    examples:
      - {set: {position: 50}, frame: 02 7E 04 01 04 02 32 03}
      - {echo: {position: 50}, frame: 02 7E 04 01 04 02 32 42 03}
      - {set: {position: 50}, frame: 02 7E 03 00 00 32 03, doc: Broadcast.}

  osd-vertical-position:
    doc: Moves the menu up or down.
    set: 0x7F
    fields:
      position: {range: 0..100, shows-in: [osd.vertical-position]}
    examples:
      - {set: {position: 50}, frame: 02 7F 04 01 04 02 32 03}
      - {echo: {position: 50}, frame: 02 7F 04 01 04 02 32 41 03}
      - {set: {position: 50}, frame: 02 7F 03 00 00 32 03, doc: Broadcast.}

  osd-rotation:
    doc: Whether the menu is mirrored.
    set: 0x80
    placement: true
    fields:
      state: {enum: osd-rotation-state, shows-in: [osd.rotation]}
    examples:
      - {set: {state: off}, frame: 02 80 04 01 04 02 00 03}
      - {echo: {state: off}, frame: 02 80 04 01 04 02 00 72 03}
      - {set: {state: off}, frame: 02 80 03 00 00 00 03, doc: Broadcast.}

  info-osd:
    doc: How long the information banner stays on the screen.
    set: 0x81
    fields:
      duration: {range: 3..10, unit: s, named: info-osd-duration, shows-in: [osd.info-duration]}
    examples:
      - {set: {duration: 10}, frame: 02 81 04 01 04 02 0A 03}
      - {echo: {duration: 10}, frame: 02 81 04 01 04 02 0A 67 03}
      - {set: {duration: 10}, frame: 02 81 03 00 00 0A 03, doc: Broadcast.}

  osd-transparency:
    doc: How much of the picture shows through the menu.
    set: 0x82
    fields:
      level: {range: 0..15, shows-in: [osd.transparency]}
    examples:
      - {set: {level: 0}, frame: 02 82 04 01 04 02 00 03}
      - {echo: {level: 0}, frame: 02 82 04 01 04 02 00 70 03}
      - {set: {level: 0}, frame: 02 82 03 00 00 00 03, doc: Broadcast.}
