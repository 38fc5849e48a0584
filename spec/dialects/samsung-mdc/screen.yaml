# yaml-language-server: $schema=../../schema/topic.schema.json
doc: How the picture is placed on the screen, and what is shown in its stead.
enums:
  screen-format:
    auto-wide: {code: 0x00, doc: Only with a European tuner.}
    16:9: 0x01
    zoom: 0x04
    zoom-1: 0x05
    zoom-2: 0x06
    screen-fit: 0x09
    4:3: 0x0B
    wide-fit: 0x0C
    custom: 0x0D
    smart-view-1: 0x0E
    smart-view-2: 0x0F
    wide-zoom: 0x31
    21:9: 0x32
    pc-16:9: 0x10
    pc-4:3: 0x18
    pc-original: 0x20
    pc-21:9: 0x21
    pc-custom: {code: 0x22, doc: It rests on one driver.}

commands:
  picture-format:
    doc: How the picture is fitted to the screen. Those named pc are for a computer's signal. It cannot be changed while tiling is on.
    get: 0x15
    set: 0x15
    needs: {tiling.enabled: [off, unavailable]}
    fields:
      format: {enum: screen-format, default: 16:9, shows-in: [status.format]}

  screen-mode:
    doc: The format that auto-wide chooses.
    get: 0x18
    set: 0x18
    fields:
      mode: {enum: {16:9: 0x01, zoom: 0x04, 4:3: 0x0B, wide-zoom: 0x31}}

  image-rotation:
    doc: How the source's picture is turned.
    get: 0xC8 0x82
    set: 0xC8 0x82
    placement: true
    fields:
      orientation: {enum: orientation}

  rotated-format:
    doc: How a turned picture is fitted to the screen.
    get: 0xC8 0x83
    set: 0xC8 0x83
    fields:
      format: {enum: {full: 0x00, original: 0x01}}

  pip-rotation:
    doc: How the inset picture is turned. Switch pip off before changing it.
    get: 0xC8 0x84
    set: 0xC8 0x84
    needs: {pip.state: [off]}
    placement: true
    fields:
      orientation: {enum: orientation}

  magicinfo-rotation:
    doc: How MagicInfo's content is turned. It is newer than our manual, and rests on drivers.
    get: 0x1C 0x83
    set: 0x1C 0x83
    placement: true
    fields:
      orientation: {enum: orientation}

  auto-adjust:
    doc: Lets the display align the picture from the PC or BNC input.
    do: 0x3D
    fields:
      item: {fixed: 0x00}

  horizontal-position-step:
    doc: Moves the picture from the PC or BNC input one step sideways.
    do: 0x31
    fields:
      direction: {enum: {left: 0x00, right: 0x01}}

  vertical-position-step:
    doc: Moves the picture from the PC or BNC input one step up or down.
    do: 0x32
    fields:
      direction: {enum: {up: 0x00, down: 0x01}}

  screen-mute:
    doc: Blanks the picture. It is in no manual, and rests on one driver.
    get: 0xFE 0x51
    set: 0xFE 0x51
    transient: true
    fields:
      state: {enum: {off: 0xFF, on: 0x00}}
