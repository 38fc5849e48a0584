# yaml-language-server: $schema=../../schema/dialect.schema.json
format: 1
name: neovo-nsd
title: AG Neovo NSD
doc: >-
  AG Neovo's NSD-4301Q, NSD-5501Q, NSD-6501Q, NSD-7501Q and NSD-8601Q. They carry commands much like those of SICP 1.88 in A6 frames.
  By one driver, Planar's Simplicity 4K matches this dialect or iiyama-prolite.
framing: a6
link: {port: 5000, baud: [9600], timeout: 1s, cable: null-modem}

status-code: 0x00
statuses:
  ack: {code: 0x00, doc: Carried out.}
  over-limit: {code: 0x01, doc: A value was above its range.}
  under-limit: {code: 0x02, doc: A value was below its range.}
  nack: {code: 0x03, doc: "Canceled: a value is wrong, the request is not allowed now, or the frame was damaged."}
  nav: {code: 0x04, doc: "Not understood: the command is not supported, or the frame was malformed or damaged."}
refusals:
  unknown-command: nav
  unavailable: nav
  bad-value: nack
  over-range: over-limit
  under-range: under-limit
  bad-checksum: nav

fences: [power, input, volume]
portable:
  power: power.state
  input: input.source
  volume: volume.speaker
  brightness: video.brightness
  contrast: video.contrast
  model: model-info.text item=model
  firmware: model-info.text item=firmware
  protocol-version: platform-info.text item=protocol-version
  platform: platform-info.text item=platform
  operating-hours: operating-hours.hours
detect:
  - {get: power}
  # These shapes are also those of iiyama-prolite, and the weights tell the two apart.
  - {get: input, data: '(?!FD)..( ..)*', optional: true}
  - {get: volume, data: .. .., optional: true}
  - {get: video, data: '..( ..){5,}', optional: true}
  # The code by which philips-a6 gives its model. An answer there must not count for that dialect alone.
  - {get: platform-info item=platform, weight: 2}
  - {get: model-info item=model, matches: '(?i).*(NSD|neovo).*', weight: 8}
  - {get: input, data: .. .. 00 .., weight: 1}

enums:
  on-off: {off: 0x00, on: 0x01}

examples:
  - {status: ack, frame: 21 01 00 00 04 01 00 00 25}

errata:
  - >-
    Section 2.2 has NACK (03) for a damaged frame and NAV (04) for an unsupported command. The table in 2.4.1 has 03 for a wrong value
    and 04 for a bad format or checksum. A status is reported as it was sent. The simulator follows the table.
  - The manual allows a retry after 500 ms. Other drivers report slower replies, so the default time-out is one second.
