# yaml-language-server: $schema=../../schema/dialect.schema.json
format: 1
name: lg-signage
title: LG signage
doc: >-
  LG's commercial displays, such as the UH5F and SM5 series. We have no manual for them: the commands come from drivers,
  loose manual pages and what an owner read from a 75UH5F-HJ. Support varies by model. Frames are text and have no checksum,
  so a damaged digit reads as another value.
framing:
  text: true
  hex: lower
  ids: 1..1000
  broadcast: 0
  get-data: 0xFF
  request:
    code: {as: text, bytes: 2}
    space: {text: " "}
    id: {as: hex, digits: 1..4, pad: 2}
    data: {as: hex, digits: 1..2, before-each: " ", bytes: 1..32}
    end: 0x0D
  reply:
    code: {as: text, bytes: 1}
    space: {text: " "}
    id: {as: hex, digits: 1..4, pad: 2}
    separator: {text: " "}
    result: {answer: {text: OK}, refusal: {text: NG}}
    data: {as: hex, bytes: 0..64}
    end: {text: x}
  variants:
    # The hours may have an odd number of digits, which elsewhere is damage. Their length tells them from the OSD, also under l.
    - codes: [dl]
      reply: {result: {text: OK}, data: {as: hex, digits: 1..2, bytes: 2..3}}
    # A serial number is plain characters. Its length tells it from the sound mode, which is answered under y too.
    - codes: [fy]
      reply: {result: {text: OK}, data: {as: text, bytes: 5..32}}
    - for: refusal
      reply: {result: {text: NG}, data: {as: hex, bytes: 0..64}}
    # No capture shows that a refusal's data is always hex pairs.
    - for: refusal
      reply: {result: {text: NG}, data: {as: text, bytes: 0..32}}
link: {port: 9761, baud: [9600], timeout: 2s, gap: 100ms, cable: null-modem}
statuses:
  ng: {code: 0x00, doc: "Refused: the display lacks the command or the value, or cannot take it now."}
refusals: {unknown-command: ng, unavailable: ng, bad-value: ng}
enums:
  on-off: {off: 0x00, on: 0x01}
# Few commands share a reply's letter with these, and none with more than one.
fences: [power, input, volume]
portable:
  power: {field: power.state, values: {starting: restart}}
  input:
    field: input.source
    values:
      dvi-d: [dvi-d, dvi-d-pc]
      hdmi-1: [hdmi-1, hdmi-1-pc]
      hdmi-2: [hdmi-2, hdmi-2-pc]
      hdmi-3: [hdmi-3, hdmi-3-pc]
      ops-or-dvi-d: [ops-or-dvi-d, ops-or-dvi-d-pc]
      hdmi-3-or-dvi-d: [hdmi-3-or-dvi-d, hdmi-3-or-dvi-d-pc]
      hdmi-3-or-hdmi-2-or-dvi-d: [hdmi-3-or-hdmi-2-or-dvi-d, hdmi-3-or-hdmi-2-or-dvi-d-pc]
      card-ops: [card-ops, card-ops-pc]
      hdmi-2-or-ops: [hdmi-2-or-ops, hdmi-2-or-ops-pc]
      display-port-1: [display-port-1, display-port-1-pc]
      display-port-or-usb-c: [display-port-or-usb-c, display-port-or-usb-c-pc]
      hdmi-3-unshared: [hdmi-3-unshared, hdmi-3-unshared-pc]
      hdbaset: [hdbaset, hdbaset-pc]
  volume: volume.speaker
  mute: mute.state
  brightness: brightness.level
  backlight: backlight.level
  contrast: contrast.level
  screen: {field: screen-mute.state, values: {on: off, off: on}}
  clock: clock.hour
  date: date.value
  model: model-name.text
  serial-number: serial-number.text
  firmware: firmware.text
  temperature: temperature.sensor-1
  operating-hours: operating-hours.hours
  tile-enabled: tiling.enabled
  tile-columns: tiling.columns
  tile-rows: tiling.rows
  tile-position: tile-position.position
health:
  fan: {fan.state: [fault]}
  backlight: {lamp.state: [fault]}
  no-signal: {video-signal.state: [absent]}
  picture-off: {screen-mute.state: [on]}
detect:
  - {get: power}
errata:
  - >-
    A reply has only the second letter of its command, so kg, mg and fg are all answered under g. It can be read only beside its
    request.
  - >-
    The data of a refusal has no dependable meaning. Manuals of TVs give it codes that disagree, and the signage pages give none. It is
    passed on as it came.
  - Drivers send hex in either case, and ids with one to three digits. One expects a single digit in replies. All of these are read.
  - The id is hex on the wire and decimal in the menu. One driver sends it in decimal, which reaches the wrong display from 10 on.
  - The highest id is 99, 255 or 1000, by the model.
  - Newer manual pages say that nothing answers a broadcast, and older ones that every display does. No reply is waited for.
  - >-
    No page gives a pause between commands or a time limit. Drivers leave 100 to 400 ms, of which we take the least, and wait 2 s for a
    reply.
  - Some models meet a command that they lack with silence, and not with a refusal.
  - Some drivers send data without its leading zero, as in ka 1 0. That is read, but we always send two digits.
  - >-
    We have no layout for the timers (fd, fe, fu), the entries of the backlight's schedule (ss), the network (sn 82), local dimming
    (sn c1), or sn ab, c4 and c5. They are left out, and can be sent raw.
  - Consumer TVs have this framing on their serial port, but another protocol on TCP port 9761.
