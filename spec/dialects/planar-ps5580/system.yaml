# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The display's overall state, its ids and the factory reset.
enums:
  resolution:
    640x480-60hz: 0x00
    640x480-85hz: 0x01
    800x600-56hz: 0x02
    800x600-60hz: 0x03
    800x600-75hz: 0x04
    800x600-85hz: 0x05
    853x480-60hz: 0x06
    1024x768-60hz: 0x07
    1024x768-70hz: 0x08
    1024x768-75hz: 0x09
    1024x768-85hz: 0x0A
    1280x768-60hz: 0x0B
    1280x960-60hz: 0x0C
    1280x1024-60hz: 0x0D
    1366x768-60hz: 0x0E
    1600x1200-60hz: 0x0F
    1400x1050-60hz: 0x10
    1706x960-60hz: 0x11
    853x480-50hz: 0x12
    1280x1024-50hz: 0x13
    1360x768-50hz: 0x14
    1600x900-50hz: 0x15
    1600x900-60hz: 0x16
    1600x1200-50hz: 0x17
    800x600-50hz: 0x18
    1360x768-60hz: 0x19
    1080i-60hz: 0x1A
    1080i-50hz: 0x1B
    720p-60hz: 0x1C
    720p-50hz: 0x1D
    576p-50hz: 0x1E
    480p-60hz: 0x1F
    1920x1080i-60hz: 0x20
    1920x1080i-50hz: 0x21
    1280x720p-60hz: 0x22
    1280x720p-50hz: 0x23
    pal: 0x24
    secam: 0x25
    palp: 0x26
    ntsc: 0x27
    ntscp: 0x28
    unknown: 0x2A
    no-signal: 0x2B
    640x350-85hz: 0x2E
    640x480-75hz: 0x2F
    640x480-72hz: 0x30
    1152x864-75hz: 0x31
    1280x720-60hz: 0x32
    1280x768-75hz: 0x33
    1280x1024-75hz: 0x34
    1366x768-50hz: 0x35
    1400x1050-50hz: 0x36
    1440x900-60hz: 0x37
    576i-50hz: 0x38
    480i-60hz: 0x39
    1080p-60hz: 0x3A
    1080p-50hz: 0x3B
    1920x1080p-60hz: 0x3C
    1920x1080p-50hz: 0x3D
    1024x576-50hz: 0x3E
    1024x576-60hz: 0x3F
    640x400-85hz: 0x47
    800x600-72hz: 0x48
    1152x864-60hz: 0x49
    1152x864-70hz: 0x4A
    720x400-85hz: 0x4B
commands:
  lcd-status:
    doc: Power, the source and its resolution, and the main switches.
    get: 0x87
    fields:
      power: {enum: power-state, default: on}
      source: {enum: input-source, default: hdmi-1}
      resolution: {enum: resolution, default: 1080p-60hz}
      color-temperature: {enum: color-temperature-preset, default: 6500k}
      power-save: {enum: power-save-mode}
      auto-power: {enum: on-off}
      frame-compensation: {enum: on-off}
      scan-mode: {enum: scan-type}
      loop-source: {enum: loop-source}
    examples:
      - {get: {}, frame: 02 87 03 01 04 00 03}
      - report: {
          power: on, source: dvi-d, resolution: 1080p-60hz, color-temperature: user-1, power-save: on, auto-power: on,
          frame-compensation: on, scan-mode: off, loop-source: hdmi-1}
        frame: 02 87 0C 01 04 00 01 04 3A 04 01 01 01 00 D2 4D 03
    errata:
      - Some resolutions have more than one code, such as 1080p-60hz and 1920x1080p-60hz. The manual does not say when each is used.

  ids:
    doc: The group and the id that the display answers to.
    set: {code: 0xFF, broadcast: false}
    disruptive: true
    fields:
      group: {range: 1..255, letters: true, changes: group, doc: "The menu's A is 1, B is 2 and so on."}
      id: {range: 1..255, changes: id, doc: The monitor id in the tiling menu.}
    examples:
      - {set: {group: 1, id: 4}, frame: 02 FF 05 01 04 02 01 04 03}
      - {echo: {group: 1, id: 4}, frame: 02 FF 05 01 04 02 01 04 ED 03}
    errata:
      - The manual's example leaves the ids as they were, so it does not show whether the echo comes from the old ids or the new.

  factory-reset:
    doc: Puts the settings back to the factory's.
    do: 0xBB
    disruptive: true
    resets: all
    examples:
      - {set: {}, frame: 02 BB 03 01 04 02 03}
      - {echo: {}, frame: 02 BB 03 01 04 02 38 03}
      - {set: {}, frame: 02 BB 02 00 00 03, doc: Broadcast.}
