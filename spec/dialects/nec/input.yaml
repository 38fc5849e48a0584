# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The source on the screen, and how each connector takes its signal.
enums:
  input-source:
    hdmi-1: 0x11
    hdmi-2: 0x12
    hdmi-3: {code: 0x82, only: [x-uhd]}
    hdmi-4: {code: 0x83, only: [x-uhd]}
    display-port-1: 0x0F
    display-port-2: {code: 0x10, only: [x-uhd, m751]}
    display-port-3: {code: 0x80, except: [e705, x-uhd, m-me, m751]}
    dvi-d: {code: 0x03, only: [e705, x-uhd]}
    dvi-d-2: {code: 0x04, only: [x-uhd]}
    vga: {code: 0x01, only: [e705]}
    bnc: {code: 0x02, except: [e705, x-uhd, m-me, m751]}
    video: {code: 0x05, except: [e705, x-uhd, m-me, m751]}
    video-2: {code: 0x06, except: [e705, x-uhd, m-me, m751]}
    s-video: {code: 0x07, except: [e705, x-uhd, m-me, m751]}
    component: {code: 0x0C, only: [e705]}
    component-2: {code: 0x0E, except: [e705, x-uhd, m-me, m751]}
    tuner: {code: 0x0A, except: [e705, x-uhd, m-me, m751]}
    card-ops: 0x0D
    usb-1: {code: 0x14, except: [e705, x-uhd, m-me, m751]}
    media-player: {code: 0x87, only: [m-me]}
    compute-module: {code: 0x88, only: [m-me, m751]}
    preset-1: {code: 0x84, only: [x-uhd]}
    preset-2: {code: 0x85, only: [x-uhd]}
    preset-3: {code: 0x86, only: [x-uhd]}
  failover-source:
    none: 0x00
    hdmi-1: 0x11
    hdmi-2: 0x12
    hdmi-3: {code: 0x82, only: [x-uhd]}
    hdmi-4: {code: 0x83, only: [x-uhd]}
    display-port-1: 0x0F
    display-port-2: {code: 0x10, only: [x-uhd, m751]}
    dvi-d: {code: 0x03, only: [e705, x-uhd]}
    dvi-d-2: {code: 0x04, only: [x-uhd]}
    vga: {code: 0x01, only: [e705]}
    component: {code: 0x0C, only: [e705]}
    card-ops: 0x0D
    media-player: {code: 0x87, only: [m-me]}
    compute-module: {code: 0x88, only: [m-me, m751]}
    preset-1: {code: 0x84, only: [x-uhd]}
    preset-2: {code: 0x85, only: [x-uhd]}
    preset-3: {code: 0x86, only: [x-uhd]}
  window-source:
    hdmi-1: 0x11
    hdmi-2: 0x12
    hdmi-3: {code: 0x82, only: [x-uhd]}
    hdmi-4: {code: 0x83, only: [x-uhd]}
    display-port-1: 0x0F
    display-port-2: {code: 0x10, only: [x-uhd, m751]}
    dvi-d: {code: 0x03, only: [e705, x-uhd]}
    dvi-d-2: {code: 0x04, only: [x-uhd]}
    vga: {code: 0x01, only: [e705]}
    component: {code: 0x0C, only: [e705]}
    card-ops: 0x0D
    compute-module: {code: 0x88, only: [m-me, m751]}
  cable-compensation: {mode-0: 0x01, mode-1: 0x02, mode-2: 0x03, mode-3: 0x04}
  analog-signal: {rgb: 0x01, component: 0x02}
  preset-split: {off: 0x01, left-right: 0x02, top-bottom: 0x03}

commands:
  input:
    doc: The source on the screen.
    get: '0060'
    set: '0060'
    busy: 10s
    fields:
      source: {enum: input-source, bytes: 2}
    examples:
      - {get: {}, frame: 01 30 41 30 43 30 36 02 30 30 36 30 03 03 0D}
      - {report: {source: dvi-d}, frame: 01 30 30 41 44 31 32 02 30 30 30 30 36 30 30 30 30 30 31 31 30 30 30 33 03 02 0D}
      - {set: {source: hdmi-1}, frame: 01 30 41 30 45 30 41 02 30 30 36 30 30 30 31 31 03 72 0D}
    errata:
      - >-
        The values that no platform has come from NEC's own Python SDK, for other models. It also has 13 for HDMI 3 on some of the E
        series, which is left out.
      - On an E705, 04 is a second code for setting HDMI 1. Elsewhere it is the second DVI input, so we send 11.
      - The UHD manual lists HDMI 3, HDMI 4 and the presets only under uhd-input. The SDK has them here too.

  uhd-input:
    doc: The source on the screen, under the code that the UHD manual prefers.
    get: '1106'
    set: '1106'
    only: [x-uhd]
    transient: true
    busy: 10s
    fields:
      source: {enum: input-source, bytes: 2}
    examples:
      - {set: {source: card-ops}, frame: 01 30 41 30 45 30 41 02 31 31 30 36 30 30 30 44 03 06 0D}

  available-inputs:
    doc: The sources that this display has.
    get: CA0F00
    messages: {get: 'A{code}', report: 'BCB0F0000{values}', refusal: 'BCB0F0001{*}'}
    only: [m751]
    fields:
      sources: {list: 1..29, enum: input-source, counted: true, default: [hdmi-1, hdmi-2, display-port-1, vga]}
    examples:
      - {report: {sources: [display-port-1, hdmi-1]}, frame: 01 30 30 41 42 31 30 02 43 42 30 46 30 30 30 30 30 32 30 46 31 31 03 00 0D}

  input-timing:
    doc: The frequencies of the signal.
    get: '07'
    messages: {get: 'A{code}', report: 'B4E{values}', refusal: 'BBE'}
    fields:
      sync: {flags: {vertical-positive: 0, horizontal-positive: 1, unstable: 6, out-of-range: 7}}
      horizontal: {range: 0..655350, scale: 10, bytes: 2, unit: Hz, default: 67500}
      vertical: {range: 0..655350, scale: 10, bytes: 2, unit: mHz, default: 60000}
    examples:
      - {get: {}, frame: 01 30 41 30 41 30 34 02 30 37 03 02 0D}
      - report: {sync: [vertical-positive], horizontal: 47770, vertical: 60000}
        frame: 01 30 30 41 42 30 45 02 34 45 30 31 31 32 41 39 31 37 37 30 03 7D 0D

  input-name:
    doc: The name of the input that is on the screen. A backup leaves it out, as another input may be showing when it is restored.
    get: CA0400
    set: CA0401
    messages:
      get: 'A{code}'
      set: 'A{code}{values}'
      report: 'BCB0400{values}'
      ack: ['BCB040100', 'BCB000100']
      refusal: ['BCB040101', 'BCB000101']
    transient: true
    fields:
      text: {text: 0..14, default: HDMI1}
    examples:
      - {set: {text: VGA}, frame: 01 30 41 30 41 30 45 02 43 41 30 34 30 31 35 36 34 37 34 31 03 76 0D}
      - {report: {text: VGA}, frame: 01 30 30 41 42 30 45 02 43 42 30 34 30 30 35 36 34 37 34 31 03 77 0D}
    errata:
      - The E705 and UHD manuals draw the answer to a write or a reset with CB00, and explain it with CB04. Both are read.

  input-name-reset:
    doc: Gives the input that is on the screen its usual name.
    do: CA0402
    messages: {set: 'A{code}', ack: ['BCB040200', 'BCB000200'], refusal: ['BCB040201', 'BCB000201']}
    examples:
      - {set: {}, frame: 01 30 41 30 41 30 38 02 43 41 30 34 30 32 03 0D 0D}

  auto-signal-detection:
    doc: How the display looks for an input with a signal. With failover it follows the three priorities.
    get: '0240'
    set: '0240'
    fields:
      mode: {enum: {off: 0x02, first: 0x00, last: 0x01, video: {code: 0x03, only: [e705, x-uhd]}, failover: 0x04}, bytes: 2}
    examples:
      - {set: {mode: failover}, frame: 01 30 41 30 45 30 41 02 30 32 34 30 30 30 30 34 03 76 0D}

  failover-1:
    doc: The input that is tried first.
    get: '102E'
    set: '102E'
    fields:
      source: {enum: failover-source, bytes: 2, default: hdmi-1}
    examples:
      - {set: {source: card-ops}, frame: 01 30 41 30 45 30 41 02 31 30 32 45 30 30 30 44 03 76 0D}
    errata:
      - Only the newer two manuals let it be none.

  failover-2:
    doc: The input that is tried second.
    get: '102F'
    set: '102F'
    fields:
      source: {enum: failover-source, bytes: 2, default: hdmi-1}
    examples:
      - {set: {source: card-ops}, frame: 01 30 41 30 45 30 41 02 31 30 32 46 30 30 30 44 03 75 0D}

  failover-3:
    doc: The input that is tried third.
    get: '1030'
    set: '1030'
    fields:
      source: {enum: failover-source, bytes: 2, default: hdmi-1}
    examples:
      - {set: {source: card-ops}, frame: 01 30 41 30 45 30 41 02 31 30 33 30 30 30 30 44 03 02 0D}

  quick-input-1:
    doc: One of the two inputs between which the display changes fastest.
    get: '10CE'
    set: '10CE'
    only: [e705, x-uhd, m751]
    fields:
      source: {enum: input-source, bytes: 2}
    examples:
      - {set: {source: card-ops}, frame: 01 30 41 30 45 30 41 02 31 30 43 45 30 30 30 44 03 07 0D}

  quick-input-2:
    doc: The other of those two inputs.
    get: '10CF'
    set: '10CF'
    only: [e705, x-uhd, m751]
    fields:
      source: {enum: input-source, bytes: 2}
    examples:
      - {set: {source: card-ops}, frame: 01 30 41 30 45 30 41 02 31 30 43 46 30 30 30 44 03 04 0D}

  input-change:
    doc: How fast the display changes its input. Set the two quick inputs before choosing super.
    get: '1086'
    set: '1086'
    only: [e705, x-uhd, m751]
    fields:
      mode: {enum: {normal: 0x01, quick: 0x02, super: {code: 0x03, only: [e705, x-uhd]}}, bytes: 2}
    examples:
      - {set: {mode: quick}, frame: 01 30 41 30 45 30 41 02 31 30 38 36 30 30 30 32 03 79 0D}
    errata:
      - The M751 manual calls the first two off and on.

  hdmi-range:
    doc: The range of levels that an HDMI signal is taken to have.
    get: '1040'
    set: '1040'
    fields:
      mode: {enum: {limited: 0x01, full: 0x02, auto: {code: 0x03, only: [m-me, m751]}, custom: {code: 0x04, only: [m-me]}}, bytes: 2}
    examples:
      - {set: {mode: full}, frame: 01 30 41 30 45 30 41 02 31 30 34 30 30 30 30 32 03 73 0D}
    errata:
      - All but the M751 manual call the first two expand and raw.

  hdmi-version:
    doc: The version that the HDMI input offers.
    get: '1168'
    set: '1168'
    only: [m-me, m751]
    fields:
      version: {enum: {1.4: 0x01, 2.0: 0x02}, bytes: 2}
    examples:
      - {set: {version: 2.0}, frame: 01 30 41 30 45 30 41 02 31 31 36 38 30 30 30 32 03 78 0D}

  hdcp-version:
    doc: The copy protection that the input offers.
    get: '11D2'
    set: '11D2'
    only: [m751]
    fields:
      version: {enum: {1.4: 0x01, 2.2: 0x02}, bytes: 2}
    examples:
      - {set: {version: 2.2}, frame: 01 30 41 30 45 30 41 02 31 31 44 32 30 30 30 32 03 00 0D}

  hdr-input:
    doc: Whether the input accepts HDR.
    get: '11FD'
    set: '11FD'
    only: [m751]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 31 46 44 30 30 30 32 03 74 0D}

  display-port-select:
    doc: Chooses the connector that display-port-version is about.
    get: '10F1'
    set: '10F1'
    only: [x-uhd]
    transient: true
    fields:
      source: {enum: {display-port-1: 0x01, display-port-2: 0x02}, bytes: 2}
    examples:
      - {set: {source: display-port-2}, frame: 01 30 41 30 45 30 41 02 31 30 46 31 30 30 30 32 03 00 0D}

  display-port-version:
    doc: The version that a DisplayPort input offers. A backup leaves it out, as it is about whichever connector is chosen.
    get: '10F2'
    set: '10F2'
    only: [x-uhd, m751]
    transient: true
    fields:
      version: {enum: {1.1a: 0x01, 1.2: 0x02, 1.4: {code: 0x03, only: [m751]}}, bytes: 2}
    examples:
      - {set: {version: 1.2}, frame: 01 30 41 30 45 30 41 02 31 30 46 32 30 30 30 32 03 03 0D}

  display-port-rate:
    doc: The highest bit rate of DisplayPort.
    get: '1119'
    set: '1119'
    only: [x-uhd, m-me]
    fields:
      rate: {enum: {rbr: 0x01, hbr: 0x02, hbr2: 0x03, hbr3: {code: 0x04, only: [m-me]}}, bytes: 2}
    examples:
      - {set: {rate: hbr2}, frame: 01 30 41 30 45 30 41 02 31 31 31 39 30 30 30 33 03 7F 0D}

  display-port-chain:
    doc: Whether DisplayPort carries one stream or several.
    get: '1167'
    set: '1167'
    only: [m751]
    fields:
      mode: {enum: {sst: 0x01, mst: 0x02}, bytes: 2}
    examples:
      - {set: {mode: mst}, frame: 01 30 41 30 45 30 41 02 31 31 36 37 30 30 30 32 03 77 0D}

  signal-equalizer:
    doc: How the input makes up for its cable.
    get: '11D6'
    set: '11D6'
    only: [m751]
    fields:
      mode: {enum: {auto: 0x01, manual: 0x02}, bytes: 2}
    examples:
      - {set: {mode: manual}, frame: 01 30 41 30 45 30 41 02 31 31 44 36 30 30 30 32 03 04 0D}

  signal-equalizer-level:
    doc: The strength of that, when it is manual.
    get: '1191'
    set: '1191'
    only: [m751]
    fields:
      level: {range: 0..7, bytes: 2}
    examples:
      - {set: {level: 7}, frame: 01 30 41 30 45 30 41 02 31 31 39 31 30 30 30 37 03 7B 0D}

  color-format:
    doc: How the colors of the signal are taken to be coded.
    get: '11A3'
    set: '11A3'
    only: [m-me, m751]
    fields:
      format: {enum: {auto: 0x01, rgb: 0x02, bt-601: 0x03, bt-709: 0x04, bt-2020: 0x05}, bytes: 2}
    examples:
      - {set: {format: bt-2020}, frame: 01 30 41 30 45 30 41 02 31 31 41 33 30 30 30 35 03 03 0D}

  color-system:
    doc: The standard of an analog video signal.
    get: '0221'
    set: '0221'
    only: [e705]
    fields:
      system: {enum: {auto: 0x04, ntsc: 0x01, pal: 0x02, secam: 0x03, ntsc-4.43: 0x05, pal-60: 0x06}, bytes: 2}
    examples:
      - {set: {system: pal-60}, frame: 01 30 41 30 45 30 41 02 30 32 32 31 30 30 30 36 03 73 0D}

  dvi-mode:
    doc: What is connected to DVI.
    get: '02CF'
    set: '02CF'
    only: [e705, x-uhd]
    fields:
      mode: {enum: {pc: 0x01, hd: 0x02}, bytes: 2}
    examples:
      - {set: {mode: hd}, frame: 01 30 41 30 45 30 41 02 30 32 43 46 30 30 30 32 03 71 0D}

  bnc-mode:
    doc: The signal on the BNC connectors.
    get: '107E'
    set: '107E'
    only: [e705]
    fields:
      signal: {enum: analog-signal, bytes: 2}
    examples:
      - {set: {signal: component}, frame: 01 30 41 30 45 30 41 02 31 30 37 45 30 30 30 32 03 05 0D}

  vga-mode:
    doc: The signal on the VGA connector.
    get: '108E'
    set: '108E'
    only: [e705]
    fields:
      signal: {enum: analog-signal, bytes: 2}
    examples:
      - {set: {signal: component}, frame: 01 30 41 30 45 30 41 02 31 30 38 45 30 30 30 32 03 0A 0D}

  hdmi-dvi-select:
    doc: Which of the HDMI and DVI connectors are in use.
    get: '1118'
    set: '1118'
    only: [x-uhd]
    fields:
      mode: {enum: {hdmi: 0x01, dvi: 0x02, both: 0x03}, bytes: 2}
    examples:
      - {set: {mode: both}, frame: 01 30 41 30 45 30 41 02 31 31 31 38 30 30 30 33 03 7E 0D}

  long-cable:
    doc: Whether the display makes up for a long analog cable.
    get: '103D'
    set: '103D'
    only: [e705]
    fields:
      state: {enum: on-off, bytes: 2}
    examples:
      - {set: {state: on}, frame: 01 30 41 30 45 30 41 02 31 30 33 44 30 30 30 32 03 00 0D}

  long-cable-peak:
    doc: The peak of sync on green, for a long cable.
    get: '1037'
    set: '1037'
    only: [e705]
    fields:
      level: {range: 0..32, bytes: 2}
    examples:
      - {set: {level: 32}, frame: 01 30 41 30 45 30 41 02 31 30 33 37 30 30 32 30 03 73 0D}

  long-cable-gain:
    doc: The gain for a long cable.
    get: '1038'
    set: '1038'
    only: [e705]
    fields:
      level: {range: 0..32, bytes: 2}
    examples:
      - {set: {level: 32}, frame: 01 30 41 30 45 30 41 02 31 30 33 38 30 30 32 30 03 7C 0D}

  long-cable-red:
    doc: Moves red sideways, for a long cable.
    get: '0258'
    set: '0258'
    only: [e705]
    fields:
      position: {range: 0..7, bytes: 2}
    examples:
      - {set: {position: 7}, frame: 01 30 41 30 45 30 41 02 30 32 35 38 30 30 30 37 03 7C 0D}

  long-cable-green:
    doc: Moves green sideways, for a long cable.
    get: '0259'
    set: '0259'
    only: [e705]
    fields:
      position: {range: 0..7, bytes: 2}
    examples:
      - {set: {position: 7}, frame: 01 30 41 30 45 30 41 02 30 32 35 39 30 30 30 37 03 7D 0D}

  long-cable-blue:
    doc: Moves blue sideways, for a long cable.
    get: '025A'
    set: '025A'
    only: [e705]
    fields:
      position: {range: 0..7, bytes: 2}
    examples:
      - {set: {position: 7}, frame: 01 30 41 30 45 30 41 02 30 32 35 41 30 30 30 37 03 05 0D}

  sync-termination:
    doc: The resistance that ends the sync lines.
    get: '02E1'
    set: '02E1'
    only: [e705]
    fields:
      mode: {enum: {high: 0x01, low: 0x02}, bytes: 2}
    examples:
      - {set: {mode: low}, frame: 01 30 41 30 45 30 41 02 30 32 45 31 30 30 30 32 03 00 0D}

  long-cable-dvi-1:
    doc: Makes up for a long cable on DVI 1.
    get: '02F0'
    set: '02F0'
    only: [x-uhd]
    fields:
      mode: {enum: cable-compensation, bytes: 2}
    examples:
      - {set: {mode: mode-3}, frame: 01 30 41 30 45 30 41 02 30 32 46 30 30 30 30 34 03 04 0D}

  long-cable-dvi-2:
    doc: Makes up for a long cable on DVI 2.
    get: '111A'
    set: '111A'
    only: [x-uhd]
    fields:
      mode: {enum: cable-compensation, bytes: 2}
    examples:
      - {set: {mode: mode-3}, frame: 01 30 41 30 45 30 41 02 31 31 31 41 30 30 30 34 03 00 0D}

  long-cable-hdmi-1:
    doc: Makes up for a long cable on HDMI 1.
    get: '111B'
    set: '111B'
    only: [x-uhd]
    fields:
      mode: {enum: cable-compensation, bytes: 2}
    examples:
      - {set: {mode: mode-3}, frame: 01 30 41 30 45 30 41 02 31 31 31 42 30 30 30 34 03 03 0D}

  long-cable-hdmi-2:
    doc: Makes up for a long cable on HDMI 2.
    get: '111C'
    set: '111C'
    only: [x-uhd]
    fields:
      mode: {enum: cable-compensation, bytes: 2}
    examples:
      - {set: {mode: mode-3}, frame: 01 30 41 30 45 30 41 02 31 31 31 43 30 30 30 34 03 02 0D}

  long-cable-hdmi-3:
    doc: Makes up for a long cable on HDMI 3.
    get: '111D'
    set: '111D'
    only: [x-uhd]
    fields:
      mode: {enum: cable-compensation, bytes: 2}
    examples:
      - {set: {mode: mode-3}, frame: 01 30 41 30 45 30 41 02 31 31 31 44 30 30 30 34 03 05 0D}

  long-cable-hdmi-4:
    doc: Makes up for a long cable on HDMI 4.
    get: '111E'
    set: '111E'
    only: [x-uhd]
    fields:
      mode: {enum: cable-compensation, bytes: 2}
    examples:
      - {set: {mode: mode-3}, frame: 01 30 41 30 45 30 41 02 31 31 31 45 30 30 30 34 03 04 0D}

  preset-1-split:
    doc: How the input preset-1 joins several connectors into one picture.
    get: '111F'
    set: '111F'
    only: [x-uhd]
    fields:
      mode: {enum: {off: 0x01, left-right: 0x02, top-bottom: 0x03, quarters: 0x04}, bytes: 2}
    examples:
      - {set: {mode: quarters}, frame: 01 30 41 30 45 30 41 02 31 31 31 46 30 30 30 34 03 07 0D}

  preset-2-split:
    doc: How preset-2 joins two HDMI or DVI connectors.
    get: '1120'
    set: '1120'
    only: [x-uhd]
    fields:
      mode: {enum: preset-split, bytes: 2}
    examples:
      - {set: {mode: top-bottom}, frame: 01 30 41 30 45 30 41 02 31 31 32 30 30 30 30 33 03 75 0D}

  preset-3-split:
    doc: How preset-3 joins the two DisplayPort connectors.
    get: '1121'
    set: '1121'
    only: [x-uhd]
    fields:
      mode: {enum: preset-split, bytes: 2}
    examples:
      - {set: {mode: top-bottom}, frame: 01 30 41 30 45 30 41 02 31 31 32 31 30 30 30 33 03 74 0D}

  preset-top-left:
    doc: The connector for the top left quarter of a preset.
    get: '1122'
    set: '1122'
    only: [x-uhd]
    fields:
      source: {enum: window-source, bytes: 2}
    examples:
      - {set: {source: card-ops}, frame: 01 30 41 30 45 30 41 02 31 31 32 32 30 30 30 44 03 00 0D}

  preset-top-right:
    doc: The connector for the top right quarter of a preset.
    get: '1123'
    set: '1123'
    only: [x-uhd]
    fields:
      source: {enum: window-source, bytes: 2}
    examples:
      - {set: {source: card-ops}, frame: 01 30 41 30 45 30 41 02 31 31 32 33 30 30 30 44 03 01 0D}

  preset-bottom-left:
    doc: The connector for the bottom left quarter of a preset.
    get: '1124'
    set: '1124'
    only: [x-uhd]
    fields:
      source: {enum: window-source, bytes: 2}
    examples:
      - {set: {source: card-ops}, frame: 01 30 41 30 45 30 41 02 31 31 32 34 30 30 30 44 03 06 0D}

  preset-bottom-right:
    doc: The connector for the bottom right quarter of a preset.
    get: '1125'
    set: '1125'
    only: [x-uhd]
    fields:
      source: {enum: window-source, bytes: 2}
    examples:
      - {set: {source: card-ops}, frame: 01 30 41 30 45 30 41 02 31 31 32 35 30 30 30 44 03 07 0D}

  preset-left:
    doc: The connector for the left half of a preset.
    get: '1126'
    set: '1126'
    only: [x-uhd]
    fields:
      source: {enum: window-source, bytes: 2}
    examples:
      - {set: {source: card-ops}, frame: 01 30 41 30 45 30 41 02 31 31 32 36 30 30 30 44 03 04 0D}

  preset-right:
    doc: The connector for the right half of a preset.
    get: '1127'
    set: '1127'
    only: [x-uhd]
    fields:
      source: {enum: window-source, bytes: 2}
    examples:
      - {set: {source: card-ops}, frame: 01 30 41 30 45 30 41 02 31 31 32 37 30 30 30 44 03 05 0D}

  preset-top:
    doc: The connector for the top half of a preset.
    get: '1128'
    set: '1128'
    only: [x-uhd]
    fields:
      source: {enum: window-source, bytes: 2}
    examples:
      - {set: {source: card-ops}, frame: 01 30 41 30 45 30 41 02 31 31 32 38 30 30 30 44 03 0A 0D}

  preset-bottom:
    doc: The connector for the bottom half of a preset.
    get: '1129'
    set: '1129'
    only: [x-uhd]
    fields:
      source: {enum: window-source, bytes: 2}
    examples:
      - {set: {source: card-ops}, frame: 01 30 41 30 45 30 41 02 31 31 32 39 30 30 30 44 03 0B 0D}

  channel-step:
    doc: Goes to the next or the previous channel of a tuner.
    do: '008B'
    only: [e705, x-uhd, m-me]
    fields:
      direction: {enum: {up: 0x01, down: 0x02}, bytes: 2}
    examples:
      - {set: {direction: down}, frame: 01 30 41 30 45 30 41 02 30 30 38 42 30 30 30 32 03 0C 0D}
