# yaml-language-server: $schema=../../schema/dialect.schema.json
format: 1
name: sicp-1.6
title: Philips SICP 1.6
doc: >-
  Philips displays of about 2011, whose frames have no group byte: BDL4230E, BDL4230ET, BDL4651VH, BDL4675XU, BDL4681XU, BDL4785SL,
  BDL5530EL, BDL5585XL, BDL6450AT, BDL6531E and BDL6551V. Versions 1.7 to 1.85 have the same frames, and more commands than are here.
framing: sicp-no-group
link: {port: 5000, baud: [9600, 1200, 2400, 4800, 19200, 38400, 57600], timeout: 1s, cable: null-modem}
protocols: 1.6

status-code: 0x00
statuses:
  ack: {code: 0x06, doc: Carried out.}
  nack: {code: 0x15, doc: "Not accepted: the display does not know the command, or the frame was damaged."}
  nav: {code: 0x18, doc: "Not available: the command or value is not supported or not possible now, or the frame was damaged."}
refusals: {unknown-command: nack, unavailable: nav, bad-value: nav, bad-checksum: nav, standby: nav}
standby-refuses-off: true

platforms:
  zero-bezel:
    doc: Video wall models, which tile up to 15 columns by 10 rows. The BDL5585XL needs with-tone as well.
    models: [BDL4675XU, BDL4681XU, BDL5585XL]
  tiling-base-5:
    doc: Any model that tiles up to 5 columns by 5 rows. Name it, beside the model's own platform, to choose that base.
    models: [BDL4230E, BDL4230ET, BDL4651VH, BDL4785SL, BDL5530EL, BDL6450AT, BDL6531E, BDL6551V]
  with-tone:
    doc: Models with treble and bass.
    models: [BDL4785SL, BDL5585XL, BDL6450AT]
  with-memc:
    doc: Models with motion smoothing.
    models: [BDL4785SL, BDL5530EL]
  with-touch:
    doc: Models with a touch screen.
    models: [BDL4230ET, BDL6450AT]

fences: [power, input, volume]
portable:
  power: power.state
  input: input.source
  volume: volume.speaker
  brightness: video.brightness
  contrast: video.contrast
  serial-number: serial-number.text
  firmware: platform-info.text item=platform
  protocol-version: platform-info.text item=protocol-version
  temperature: temperature.sensor-1
  operating-hours: operating-hours.hours
  tile-enabled: tiling.enabled
  tile-position: tiling.position
  tile-columns: tiling.columns
  tile-rows: tiling.rows
detect:
  - {get: power}
  # Later displays also answer without the group byte when their group is off. It came with 1.86.
  - {get: platform-info item=protocol-version, matches: '\D*1\.([0-7]\d*|8[0-5]?)(\D.*)?'}

enums:
  on-off: {off: 0x00, on: 0x01}

examples:
  - {status: ack, frame: 05 01 00 06 02}

errata:
  - The frames that section 3.1.1 shows as NACK and NAV replies are the requests that cause them. A refusal has the layout of the ACK.
  - >-
    Section 2.2 has NACK for a damaged frame and NAV for an unsupported command, and the examples in 3.1.1 have NAV for a bad checksum
    and NACK for an unknown code. A status is reported as it was sent. The simulator follows the examples.
  - The manual describes only RS-232. Port 5000 is that of later versions; give a serial server's own port in the target.
  - The manual allows a retry after 500 ms. Other drivers report slower replies, so the default time-out is one second.
  - One row of the frame's table lets the id run to 256. It is one byte, and 0 stands for all displays.
