# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Sources, and the four zones that can show them side by side.
enums:
  input-zone: {zone-1: ZONE.1, zone-2: ZONE.2, zone-3: ZONE.3, zone-4: ZONE.4, all: ALL}
  edid-source: {ops: OPS, hdmi-1: HDMI.1, hdmi-2: HDMI.2, hdmi-3: HDMI.3, hdmi-4: HDMI.4, display-port-1: DP, all: ALL}
  edid-parameter:
    {horizontal-active: HACTIVE, vertical-active: VACTIVE, vertical-refresh: VREFRESH, full-spec: FULL.SPEC, pixel-clock: PCLK,
     horizontal-blanking: HBLANK, horizontal-front-porch: HFP, horizontal-sync: HSYNC, vertical-blanking: VBLANK,
     vertical-front-porch: VFP, vertical-sync: VSYNC}
  edid-standard: {4k60: 4K60, 4k30: 4K30, 1080p: 1080P}
  edid-item: {type: TYPE, factory: FACTORY}
  signal-parameter:
    {horizontal-active: HACTIVE, vertical-active: VACTIVE, pixel-clock: PCLK, horizontal-total: HTOTAL, vertical-total: VTOTAL,
     vertical-refresh: VREFRESH, horizontal-refresh: HREFRESH, interlace: INTERLACE, field-rate: VFIELDRATE,
     vertical-refresh-times-100: VREFRESH.X.100, color-depth: COLORDEPTH, tmds: TMDS}
  view: {single: SINGLE, quad: QUAD}
  zone-layout: {single: S.1, quad-1: Q.1, quad-2: Q.2, quad-3: Q.3, quad-4: Q.4}
  display-port-standard: {1.1: 1.1, 1.2: 1.2}
commands:
  input:
    doc: The source on screen, in the current zone.
    get: SOURCE.SELECT
    set: SOURCE.SELECT
    fields:
      source: {enum: input-source, default: hdmi-1}
    examples:
      - {set: {source: hdmi-2}, frame: 'SOURCE.SELECT=HDMI.2\r'}
      - {report: {source: hdmi-2}, frame: 'SOURCE.SELECT:HDMI.2\r'}
      - {get: {}, frame: 'SOURCE.SELECT?\r'}
      - {set: {source: display-port-1}, frame: 'SOURCE.SELECT=DP\r'}

  zone-input:
    doc: The source on screen, in a given zone.
    get: {code: 'SOURCE.SELECT({zone})', fields: {zone: {enum: zone}}}
    set: 'SOURCE.SELECT({zone})'
    disturbs: [input]
    fields:
      zone: {enum: input-zone}
      source: {enum: input-source, default: hdmi-1}
    report: {fields: {zone: {enum: zone}, source: {enum: input-source, default: hdmi-1}}}
    examples:
      - {set: {zone: zone-1, source: hdmi-2}, frame: 'SOURCE.SELECT(ZONE.1)=HDMI.2\r'}
      - {report: {zone: zone-1, source: hdmi-2}, frame: 'SOURCE.SELECT(ZONE.1):HDMI.2\r'}

  next-input:
    doc: Moves a zone on to its next source.
    do: 'SOURCE.NEXT({zone})'
    fields:
      zone: {enum: {zone-1: ZONE.1, zone-2: ZONE.2, zone-3: ZONE.3, zone-4: ZONE.4, current: CURRENT, all: ALL}, fallback: current}
    examples:
      - {set: {zone: zone-1}, frame: 'SOURCE.NEXT(ZONE.1)\r'}
      - {echo: {zone: zone-1}, frame: 'SOURCE.NEXT(ZONE.1)@ACK\r'}

  auto-signal-detection:
    doc: Whether the display looks for a source that has a signal.
    get: SOURCE.SCAN
    set: SOURCE.SCAN
    fields:
      mode: {enum: on-off}
    examples:
      - {set: {mode: on}, frame: 'SOURCE.SCAN=ON\r'}
      - {report: {mode: on}, frame: 'SOURCE.SCAN:ON\r'}

  multi-window:
    doc: Whether the screen shows one zone or four.
    get: MULTI.VIEW
    set: MULTI.VIEW
    fields:
      mode: {enum: view}
    examples:
      - {set: {mode: quad}, frame: 'MULTI.VIEW=QUAD\r'}
      - {report: {mode: quad}, frame: 'MULTI.VIEW:QUAD\r'}

  multi-window-layout:
    doc: How the zones are arranged.
    get: LAYOUT
    set: LAYOUT
    fields:
      layout: {enum: view}
    examples:
      - {set: {layout: quad}, frame: 'LAYOUT=QUAD\r'}
      - {report: {layout: quad}, frame: 'LAYOUT:QUAD\r'}
    errata:
      - The example has a modifier, DUAL, that the table does not list. We send none.

  current-zone:
    doc: >-
      The zone that a command means when it names none. A backup has that zone's settings twice, as under brightness and
      zone-brightness, so edit both or delete one.
    get: CURRENT.ZONE
    set: CURRENT.ZONE
    disturbs:
      [input, brightness, contrast, color, tint, sharpness, noise-reduction, picture-format, overscan, image-rotation,
       picture-position, color-temperature, gain, offset, gamma, color-space, color-gamut, diagnostic-color]
    fields:
      zone: {enum: zone}
    examples:
      - {set: {zone: zone-1}, frame: 'CURRENT.ZONE=ZONE.1\r'}
      - {report: {zone: zone-1}, frame: 'CURRENT.ZONE:ZONE.1\r'}

  current-zone-layout:
    doc: The view, and the current zone in it.
    get: CURRENT.ZONE.LAYOUT
    fields:
      layout: {enum: zone-layout}
    examples:
      - {get: {}, frame: 'CURRENT.ZONE.LAYOUT?\r'}
      - {report: {layout: quad-1}, frame: 'CURRENT.ZONE.LAYOUT:Q.1\r'}

  source-message:
    doc: The resolution and rate of a zone's signal. Without one it is Searching or No Signal.
    get: {code: 'SOURCE.MESSAGE({zone})', fields: {zone: {enum: zone-or-current, fallback: current}}}
    fields:
      zone: {enum: zone-or-current}
      text: {text: 0..255, quoted: true, default: 3840x2160 60Hz}
    examples:
      - {get: {zone: zone-1}, frame: 'SOURCE.MESSAGE(ZONE.1)?\r'}
      - {report: {zone: zone-1, text: 1920x1080i 60Hz}, frame: 'SOURCE.MESSAGE(ZONE.1):"1920x1080i 60Hz"\r'}

  signal-info:
    doc: One measure of a zone's signal.
    get:
      code: 'SIGNAL.INFO({zone}[,] {parameter})'
      fields: {zone: {enum: zone-or-current, fallback: current}, parameter: {enum: signal-parameter}}
    fields:
      zone: {enum: zone-or-current}
      parameter: {enum: signal-parameter}
      value: {range: 0..16777215}
    examples:
      - {get: {zone: current, parameter: horizontal-active}, frame: 'SIGNAL.INFO(CURRENT HACTIVE)?\r'}
      - {report: {zone: current, parameter: horizontal-active, value: 1920}, frame: 'SIGNAL.INFO(CURRENT, HACTIVE):1920\r'}
    errata:
      - The manual gives no units. A value above 16,777,215, as a pixel clock in Hz would be, cannot be read.
      - A get that names no measure gives them all, in a layout that the manual does not show. We ask for one at a time.

  color-subsampling:
    doc: The chroma subsampling of a zone's signal.
    get: {code: 'COLOR.SUBSAMPLING({zone})', fields: {zone: {enum: zone-or-current, fallback: current}}}
    fields:
      zone: {enum: zone-or-current}
      text: {text: 0..255, quoted: true, default: "4:4:4"}
    examples:
      - {get: {zone: zone-1}, frame: 'COLOR.SUBSAMPLING(ZONE.1)?\r'}
      - {report: {zone: zone-1, text: "4:4:4"}, frame: 'COLOR.SUBSAMPLING(ZONE.1):"4:4:4"\r'}

  display-port-version:
    doc: The version of DisplayPort that the input speaks.
    get: DP.TYPE
    set: DP.TYPE
    fields:
      version: {enum: display-port-standard, default: 1.2}
    examples:
      - {set: {version: 1.2}, frame: 'DP.TYPE=1.2\r'}
      - {report: {version: 1.2}, frame: 'DP.TYPE:1.2\r'}

  edid-connector:
    doc: The input that the EDID menu shows.
    get: EDID.SELECTEDCONNECTOR
    set: EDID.SELECTEDCONNECTOR
    fields:
      source: {enum: edid-source}
    examples:
      - {set: {source: hdmi-1}, frame: 'EDID.SELECTEDCONNECTOR=HDMI.1\r'}
      - {report: {source: hdmi-1}, frame: 'EDID.SELECTEDCONNECTOR:HDMI.1\r'}

  edid-timing:
    doc: One figure of the timing in an input's EDID. Follow a change with edid-update. A wrong figure can cost the picture.
    get:
      code: 'EDID.TIMING({source}[,] {parameter})'
      fields: {source: {enum: input-source}, parameter: {enum: edid-parameter}}
    set: 'EDID.TIMING({source}[,] {parameter})'
    disruptive: true
    fields:
      source: {enum: edid-source}
      parameter: {enum: edid-parameter}
      value: {range: 0..8388607}
    report: {fields: {source: {enum: input-source}, parameter: {enum: edid-parameter}, value: {range: 0..8388607}}}
    examples:
      - {set: {source: hdmi-2, parameter: horizontal-active, value: 3840}, frame: 'EDID.TIMING(HDMI.2 HACTIVE)=3840\r'}
      - {report: {source: hdmi-2, parameter: horizontal-active, value: 3840}, frame: 'EDID.TIMING(HDMI.2 HACTIVE):3840\r'}
    errata:
      - The manual gives no units or limits.

  edid-type:
    doc: The standard timing that an input's EDID is based on.
    get:
      code: 'EDID.TIMING({source}[,] {item})'
      fields: {source: {enum: input-source}, item: {enum: edid-item, fallback: type}}
    set: 'EDID.TIMING({source}[,] {item})'
    disruptive: true
    fields:
      source: {enum: edid-source}
      item: {enum: edid-item, fallback: type}
      timing: {enum: edid-standard}
    report: {fields: {source: {enum: input-source}, item: {enum: edid-item, fallback: type}, timing: {enum: edid-standard}}}
    examples:
      - {get: {source: hdmi-1, item: type}, frame: 'EDID.TIMING(HDMI.1 TYPE)?\r'}
      - {report: {source: hdmi-1, item: type, timing: 4k60}, frame: 'EDID.TIMING(HDMI.1 TYPE):4K60\r'}
    errata:
      - The manual lists FACTORY without a word on it. We assume that it takes the values of TYPE.

  edid-update:
    doc: Updates an input's EDID with the figures that were set.
    do: 'EDID.TIMING({source}[,] UPDATE)'
    fields:
      source: {enum: edid-source}
    examples:
      - {set: {source: hdmi-2}, frame: 'EDID.TIMING(HDMI.2 UPDATE)\r'}
      - {echo: {source: hdmi-2}, frame: 'EDID.TIMING(HDMI.2 UPDATE)@ACK\r'}
