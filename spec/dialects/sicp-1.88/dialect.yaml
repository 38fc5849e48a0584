# yaml-language-server: $schema=../../schema/dialect.schema.json
format: 1
name: sicp-1.88
title: Philips SICP 1.88
doc: Philips professional displays that report SICP 1.88, the version of 2015.
framing: sicp
link: {port: 5000, baud: [9600, 1200, 2400, 4800, 19200, 38400, 57600], timeout: 1s, cable: null-modem}
protocols: 1.88
group-off: {except: [himalaya-1.0]}

status-code: 0x00
statuses:
  ack: {code: 0x06, doc: Carried out.}
  nack: {code: 0x15, doc: "Not accepted: the display does not know the command, or the frame was damaged."}
  nav: {code: 0x18, doc: "Not available: the command or value is not supported or not possible now, or the frame was damaged."}
refusals: {unknown-command: nack, unavailable: nav, bad-value: nav, bad-checksum: nav, standby: nav}
standby-refuses-off: true

platforms:
  phoenix-2.0:
    doc: Models of 2015 with their own scales for volume, tone, sharpness and tint.
    models: [BDLxx70EL, BDLxx90VL, BDLxx30QL, BDLxx35QL]
  himalaya-1.0:
    doc: The 4K models of 2015.
    models: [BDLxx70EU, BDLxx70QU, BDLxx70QT]
  zero-bezel:
    doc: Video wall models, which tile up to 15 columns by 10 rows.
    models: [BDL4675XU, BDL4681XU, BDL5585XL]
  tiling-base-5:
    doc: Any model that tiles up to 5 columns by 5 rows. Name it, beside the model's own platform, to choose that base.
    models: [BDL4230E]

fences: [power, input, volume]
portable:
  power: power.state
  input: input.source
  volume: volume.speaker
  brightness: video.brightness
  contrast: video.contrast
  model: model-info.text item=model
  serial-number: serial-number.text
  firmware: model-info.text item=firmware
  protocol-version: platform-info.text item=protocol-version
  platform: platform-info.text item=platform
  temperature: [temperature.sensor-1, temperature.sensor-2]
  operating-hours: operating-hours.hours
  tile-enabled: tiling.enabled
  tile-position: tiling.position
  tile-columns: tiling.columns
  tile-rows: tiling.rows
detect:
  - {get: power}
  - {get: platform-info item=protocol-version, matches: '\D*1\.88(\D.*)?'}

enums:
  on-off: {off: 0x00, on: 0x01}

examples:
  - {status: ack, frame: 06 01 00 00 06 01}
  - {status: nack, frame: 06 01 00 00 15 12}
  - {status: nav, frame: 06 01 00 00 18 1F}

errata:
  - The formulas for the size and the checksum leave out the group byte. Both include it, as the examples do.
  - A label of 36 characters makes a frame of 41 bytes, one more than the stated maximum. Such a frame is accepted.
  - >-
    Section 2.2 has NACK for a damaged frame and NAV for an unsupported command, and the examples in 3.1 have NAV for a bad checksum
    and NACK for an unknown code. A status is reported as it was sent. The simulator follows the examples.
  - The manual names no TCP port. Displays listen on 5000.
  - The manual allows a retry after 500 ms. Other drivers report slower replies, so the default time-out is one second.
  - The manual does not list the zero-bezel models. Those given here are the ones that SICP 1.6 tiles 15 wide.
  - Code FE is set aside for color calibration and has no documented data. It can only be sent raw.
