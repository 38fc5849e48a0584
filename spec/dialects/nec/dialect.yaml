# yaml-language-server: $schema=../../schema/dialect.schema.json
format: 1
name: nec
title: NEC external control
doc: >-
  NEC and Sharp-NEC MultiSync displays, from four manuals, each of which is a platform. Other models, such as the P, V and UN series,
  speak the same protocol. They may be sent every command, and refuse what they lack. NEC's projectors have another protocol.
framing:
  ids: 1..100
  id-offset: 0x40
  broadcast-as: 0x2A
  broadcast-answered: true
  request:
    SOH: 0x01
    reserved: 0x30
    id: byte
    source: 0x30
    code: {as: text, bytes: 1}
    length: {length: STX..ETX, as: hex}
    STX: 0x02
    data: byte
    ETX: 0x03
    check: {xor: reserved..ETX}
    CR: 0x0D
  reply:
    SOH: 0x01
    reserved: 0x30
    destination: 0x30
    id: byte
    code: {as: text, bytes: 1}
    length: {length: STX..ETX, as: hex}
    STX: 0x02
    data: byte
    ETX: 0x03
    check: {xor: reserved..ETX}
    CR: 0x0D
link: {port: 7142, baud: [9600], cable: null-modem, timeout: 2s, gap: 600ms, idle: 900s}
# These are the messages of a parameter, whose code is its page and its number. A reply has the result, the code, the kind of
# parameter, its maximum and its value. The commands of type A each have messages of their own.
messages:
  as: hex
  get: 'C{code}'
  set: 'E{code}{values}'
  report: ['D00{code}{~00}{maximum}{values}', 'D00{code}{~00}{~FFFF}{values}']
  ack: 'F00{code}{~00}{~0064}{values}'
statuses:
  unsupported:
    doc: The display lacks the parameter, or cannot take it in its present state.
    reply: {get: 'D01{code}{~0000000000}', set: 'F01{code}{~0000000000}'}
  not-ready:
    doc: The null message. The display is busy, got a damaged frame, or does not know the command.
    reply: BBE
refusals: {unknown-command: unsupported, unavailable: unsupported, bad-value: unsupported, bad-checksum: not-ready}
platforms:
  e705: {doc: "The E705, E805 and E905.", models: [E705, E805, E905]}
  x-uhd: {doc: "The X651UHD, X841UHD and X981UHD.", models: [X651UHD*, X841UHD*, X981UHD*]}
  m-me: {doc: The M series up to 65 inches and the ME series., models: [M4x1, M5x1, M6x1, MExx1]}
  m751: {doc: "The M751, M861 and M981.", models: [M751, M861, M981]}
enums:
  on-off: {off: 0x01, on: 0x02}
fences: [power, backlight, contrast]
portable:
  power: {field: power.state, values: {off: [off, standby, suspend]}}
  input: input.source
  inputs: available-inputs.sources
  volume: volume.speaker
  mute: mute.state
  brightness: brightness.level
  backlight: backlight.level
  contrast: contrast.level
  screen: {field: screen-mute.state, values: {on: off, off: on}}
  clock: clock.hour
  model: model-name.text
  serial-number: serial-number.text
  firmware: firmware.text
  temperature: [temperature.tenths sensor=1, temperature.tenths sensor=2, temperature.tenths sensor=3]
  operating-hours: operating-hours.minutes
  tile-enabled: tiling.enabled
  tile-columns: tile-columns.columns
  tile-rows: tile-rows.rows
  tile-position: tile-position.position
health:
  too-hot: {faults.faults: [heat-shutdown, heat-dimmed, heat-limit]}
  fan: {faults.faults: [fan-1, fan-2, fan-3]}
  backlight: {faults.faults: [backlight, backlight-2]}
  no-signal: {faults.faults: [no-signal]}
  picture-off: {screen-mute.state: [on]}
  fault: {faults.faults: [supply-3.3v, supply-5v, supply-12v, supply-24v, system, hdmi-switch, display-port]}
detect:
  - {get: power}
examples:
  - {status: not-ready, frame: 01 30 30 41 42 30 34 02 42 45 03 01 0D}
errata:
  - >-
    The manuals print few whole frames. Most examples here are computed from their tables, and some come from drivers and their
    tests.
  - >-
    Only the M and ME manual asks for 600 ms between commands. We leave it for every model. The other three need only the reply awaited,
    so a shorter gap may be set for them.
  - No manual gives a time limit for a reply. Ours of 2 s is an estimate.
  - The check byte can equal CR, SOH or ETX, so a frame ends where its length says.
  - The answer to a set repeats the value that was asked for. It does not show that the display holds it.
  - The maximum in the report of a choice is no count of its values, and is ignored. So is what follows the code in a refusal.
  - >-
    One driver reads from the address for all displays, as in 01 30 2A 30 41 30 36 02 30 31 44 36 03 1F 0D. We never send a get there,
    as no manual says what a chain answers. Nor do we send to the groups A to J.
  - >-
    Some settings have a second code, which we never send: 000B and 000C for the color temperature, 0087 for sharpness, 008A for color,
    0220 for noise reduction, 023F for the remote lock, 026C, 026D and 026F for zoom, 0271 for the size of the second picture, and C213
    to C215 for the old schedule.
  - >-
    The dates of summer time (CA01 00 and 01) are left out. The manuals write their months and hours as decimal digits, unlike every
    other number, and a wrong reading would go unnoticed.
  - The commands that carry the password (C21D, CA0C 01) are left out, so that it shows in no trace.
  - >-
    These are left out too, and can be sent raw: the network's settings and time server (C21A, C21B, most of C22A, C22B, and the
    unnamed 11F0 to 11F4), a tuner's channel (C22C, C22D), gamma tables (C205, C208, C209), automatic ids and tiling (CA03, CA0A), the
    names of other inputs (CA04 03 to 05), copying settings (CA09), proof of play (CA15), daisy chains (CA35 to CA39), and C03F, CA0D
    and CA0E.
