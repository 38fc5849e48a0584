# yaml-language-server: $schema=../../schema/dialect.schema.json
format: 1
name: planar-ps5580
title: Planar PS5580
doc: >-
  The Planar PS5580 video-wall display. Settings are written one at a time and read in blocks, and a write is answered by its echo.
  The display's menu shows groups as letters, where A is 1, B is 2 and so on.
framing: planar
link: {port: 9761, baud: [115200], timeout: 1s, cable: straight}
enums:
  on-off: {off: 0x00, on: 0x01}
fences: [power, lcd-status, mac]
portable:
  power: power.state
  input: input.source
  brightness: brightness.level
  backlight: backlight.level
  contrast: contrast.level
  model: model-info.model
  serial-number: model-info.serial-number
  firmware: firmware.scaler-date
  tile-columns: input.columns
  tile-rows: input.rows
health:
  no-signal: {lcd-status.resolution: [no-signal]}
detect:
  - {get: power}
errata:
  - The manual defines no refusal, so a request that the display rejects looks like one that never arrived.
  - The manual gives no time limit for a reply. One second is our choice.
  - The bytes 02 and 03 that open and close a frame also occur unescaped inside it. Only the length byte tells where a frame ends.
