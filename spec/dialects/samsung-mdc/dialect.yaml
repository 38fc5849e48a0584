# yaml-language-server: $schema=../../schema/dialect.schema.json
format: 1
name: samsung-mdc
title: Samsung MDC
doc: >-
  Samsung signage displays that speak Multiple Display Control, such as the QM55B-T, QB43C, DM55E and UD55A. The source is version 13.7c
  of Samsung's manual, and drivers where it is silent. Ids 0 and 255 are ordinary displays, and id 254 is every display.
  A display in the secured mode, such as the EM32DX, takes its PIN as the password.
framing:
  ids: 0..255
  broadcast: 0xFE
  get-data: none
  request:
    header: 0xAA
    code: byte
    id: byte
    length: {length: data}
    data: {bytes: 0..255}
    checksum: {sum: code..data}
  reply:
    header: 0xAA
    response: 0xFF
    id: byte
    length: {length: result..data}
    result: {answer: 0x41, refusal: 0x4E}
    code: byte
    data: {bytes: 0..253}
    checksum: {sum: response..data}
link: {port: 1515, baud: [9600], timeout: 2s}
login:
  optional: true
  steps:
    - expect: 'MDCSTART<<TLS>>'
    - start-tls
    - send: '{password}'
    - expect: {'MDCAUTH<<PASS>>': ready, 'MDCAUTH<<FAIL:0x01>>': wrong-password, 'MDCAUTH<<FAIL:0x02>>': blocked}
# For a line that has no login, such as a serial one.
greeting-errors:
  "MDCSTART<<TLS>>": >-
    The display is in Samsung's secured mode, which needs TLS and a PIN, and so works only over a direct TCP connection. Connect
    that way, or switch the mode off in the display's menu.

statuses:
  nak: {code: 0x01, doc: "Samsung does not publish its error codes. A display refuses what its model lacks, and much while it starts."}
refusals: {unknown-command: nak, unavailable: nak, bad-value: nak}

platforms:
  shared-timer-days:
    doc: Models whose timers have one set of days for switching on and off. The manual does not list them.

fences: [power, input, volume]
portable:
  power: {field: power.state, values: {starting: restart}}
  input: input.source
  volume: volume.speaker
  mute: mute.state
  brightness: brightness.level
  backlight: backlight.level
  contrast: contrast.level
  screen: panel.state
  clock: clock.minute
  model: model-name.text
  serial-number: serial-number.text
  firmware: firmware.text
  temperature: health.temperature
  operating-hours: operating-hours.minutes
  tile-enabled: tiling.enabled
  tile-position: tiling-layout.position
  tile-columns: tiling-layout.columns
  tile-rows: tiling-layout.rows
health:
  too-hot: {health.overheating: [fault]}
  fan: {health.fan: [fault]}
  backlight: {health.lamp: [fault]}
  no-signal: {health.signal: [absent]}
  picture-off: {panel.state: [off]}
  fault: {health.light-sensor: [fault]}
detect:
  - {get: power}

enums:
  on-off: {off: 0x00, on: 0x01}
  absent: {unavailable: {code: 0xFF, in: report, doc: The model does not have it.}}
  orientation:
    landscape: 0x00
    portrait: {code: 0x01, doc: Turned by 270 degrees.}
    landscape-180: 0x02
    portrait-90: 0x03

errata:
  - >-
    We have no manual after 13.7c. What is newer rests on drivers, chiefly vgavro/samsung-mdc, magik1969/samsung-mdc-protocol and
    meros-co/integrations, which restates version 15.0.
  - >-
    The user manuals of the UD55A and the QM43B-T say to send FF for id 0, and a QB75R answers as 255. Our manual has no such rule, and a
    DM55E answers as 0. Both ids can be used, so try 255 where 0 is silent.
  - The error codes of a refusal are not published. The only one that we have seen is 01, in a driver's test. Others are reported in hex.
  - A refusal does not repeat the sub-command, except in the manual's table for CA. Both forms are read.
  - The manual gives a time limit only for power, two seconds. It is used for every command.
  - The manual does not say whether the serial cable is straight or crossed. We assume crossed; if that is silent, try the other.
  - >-
    The manual says that nothing answers a broadcast on the serial line. Two drivers listen for an answer over TCP, but no capture
    shows one. None is waited for.
  - The example for TCP in section 1.2.2 is captioned id 0, but has FE.
  - The refusals printed under 0E and in annex A name another command, and a reply under 68 has its code in place of FF.
  - >-
    Three commands of annex A are left out, since the manual leaves their data open: C0 10 and C0 13, which reset the color space and the
    white balance, and C0 1F, the markers' color.
  - Drivers name 29, 2A, 2B, B2, 1B 81 and D0 84, but no source gives their layout, so they are left out.
  - >-
    The secured mode is in no manual. It rests on vgavro/samsung-mdc, WeeJeWel/node-samsung-mdc and one owner's notes on an EM32DX. The
    PIN has four digits on signage and six on the EM32DX. Too many wrong ones block the login; how many, and for how long, is not known.
  - The version of TLS is not recorded. Java refuses 1.0 and 1.1 unless told otherwise, which may matter for older signage.
  - >-
    The EM32DX, an e-paper display, has id 0. It refuses the gets of power, status, model-name, health, operating-hours and the timers,
    and answers those of serial-number, firmware, model-code and device-name. It may close the connection in place of acknowledging a
    power-off, and then only Wake-on-LAN wakes it. One source says that the length of its replies is at times off by one, which we do
    not read.
