# yaml-language-server: $schema=../../schema/dialect.schema.json
format: 1
name: philips-a6
title: Philips A6
doc: >-
  Philips displays whose requests start with the byte A6, except the BDM4065UC, which has philips-bdm. Many codes are those of SICP 1.6,
  but the frames and some scales are not. By one driver, Planar's older Simplicity matches it too; the Simplicity M speaks no dialect of ours.
framing: a6
link: {port: 5000, baud: [9600], timeout: 1s, cable: null-modem}

status-code: 0x00
statuses:
  ack: {code: 0x00, doc: Carried out.}
  nack: {code: 0x03, doc: "Not accepted: the display does not know the command, or the frame was damaged."}
  nav: {code: 0x04, doc: "Not available: the command or value is not supported, or the frame was damaged."}
refusals: {unknown-command: nack, unavailable: nav, bad-value: nav, bad-checksum: nav}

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
  operating-hours: operating-hours.hours
detect:
  - {get: power}
  # These shapes are also those of philips-bdm, and the weights tell the two apart.
  - {get: input, data: FD .., optional: true}
  - {get: volume, data: .., optional: true}
  - {get: video, data: '..( ..){4}', optional: true}
  - {get: input, data: 'FD (0[68ABDEF]|FF)', weight: 4}
  - {get: model-info item=model, matches: '(?!.*BDM).+', weight: 2}

enums:
  on-off: {off: 0x00, on: 0x01}

examples:
  - {status: ack, frame: 21 01 00 00 04 01 00 00 25}
  - {status: nack, frame: 21 01 00 00 04 01 00 03 26}
  - {status: nav, frame: 21 01 00 00 04 01 00 04 21}

errata:
  - >-
    Section 2.2 has NACK for a damaged frame and NAV for an unsupported command, and the examples in 2.4.1 have NAV for a bad checksum
    and NACK for an unknown code. A status is reported as it was sent. The simulator follows the examples.
  - The table of a reply has it repeat the request's code. Only a report does; in the examples a status comes under 00.
  - The manual's ids start at 1, and it describes no broadcast. Id 0 is sent as one, as on AG Neovo's displays with the same frames.
  - The manual allows a retry after 500 ms. Other drivers report slower replies, so the default time-out is one second.
