# yaml-language-server: $schema=../../schema/dialect.schema.json
format: 1
name: philips-bdm
title: Philips BDM4065UC
doc: >-
  The Philips BDM4065UC monitor, on RS-232 through a 2.5 mm jack. It has the frames of philips-a6, but other inputs and ranges. We have
  no command list from Philips: this dialect rests on its owners' captures and drivers, and each example says which.
framing: a6
link: {port: 5000, baud: [9600], timeout: 1s, cable: null-modem}

status-code: 0x00
statuses:
  ack: {code: 0x00, doc: Carried out.}
  too-long: {code: 0x01, doc: The request was too long. One driver lists it.}
  too-short: {code: 0x02, doc: The request was too short. One driver lists it.}
  nack: {code: 0x03, doc: "Not accepted: the display does not support the command, or the frame was damaged."}
refusals: {unknown-command: nack, unavailable: nack, bad-value: nack, bad-checksum: nack}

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
  # These shapes are also those of philips-a6, and the weights tell the two apart.
  - {get: input, data: FD .., optional: true}
  - {get: volume, data: .., optional: true}
  - {get: video, data: '..( ..){4}', optional: true}
  - {get: model-info item=model, matches: '.*BDM.*', weight: 8}
  # Both dialects have FD 01 and FD 02.
  - {get: input, data: 'FD 0[0345]', weight: 4}
  # A volume over 60 and a sharpness over 20, which philips-a6 cannot have.
  - {get: volume, matches: '6[1-9]|[7-9]\d|100', weight: 1}
  - {get: video, data: '(.. ){3}(1[5-9A-F]|[2-6].) ..', weight: 1}

enums:
  on-off: {off: 0x00, on: 0x01}

examples:
  - {status: ack, frame: 21 01 00 00 04 01 00 00 25, doc: Seen on hardware by gl0wa.}
  - {status: nack, frame: 21 01 00 00 04 01 00 03 26, doc: Seen on hardware by gl0wa.}

errata:
  - >-
    The captures are from gl0wa/philips-sicp-esphome-component, which does not name its display but has this model's inputs, and from an
    owners' thread on kfpanda.club. The other drivers are pocke/BDM4065UC11, robertswiecki/philrs232, andy-w/BDM4065ControlApp,
    hecey/NODEMCU_ALEXA_TV-BDM4065UC_LG-AC and a gist by daanzu.
  - No other model is known to share this protocol. One driver speaks ordinary SICP to the later 439P1.
  - The monitor has no network port, and its cable's wiring is not published. The TCP port and the cable are those of philips-a6.
  - >-
    Commands that no source has seen working are left out: the locks, cold start, tone, volume limits, smart power, auto adjust, tiling and
    signal detection. So are the temperature, which the monitor refuses, and the color temperature, which a driver dropped as not working.
