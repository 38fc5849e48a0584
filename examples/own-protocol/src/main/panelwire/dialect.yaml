# yaml-language-server: $schema=../../../target/panelwire/dialect.schema.json
format: 1
name: acme
title: Acme signage
doc: An invented protocol, which no real display speaks. It shows how to describe a binary one.
framing:
  ids: 1..254
  broadcast: 0xFF
  request:
    header: 0xF5
    id: byte
    kind: {get: 0x01, set: 0x02}
    code: byte
    length: {length: data}
    data: byte
    check: {crc: id..data, width: 16, poly: 0x1021, init: 0xFFFF}
  reply:
    header: 0xF5
    id: byte
    kind: {get: 0x81, set: 0x82}
    result: {answer: 0x00, refusal: 0xEE}
    code: byte
    length: {length: data}
    data: byte
    check: {crc: id..data, width: 16, poly: 0x1021, init: 0xFFFF}
link: {port: 5000, baud: [9600], timeout: 1s}
# A set is answered by its echo. A refusal has one of these as its data.
statuses:
  unknown-command: {code: 0x01, doc: The display has no such command.}
  bad-value: {code: 0x02, doc: The value is out of range.}
refusals: {unknown-command: unknown-command, bad-value: bad-value}
fences: [power, volume]
portable: {power: power.state, input: input.source, volume: volume.speaker, backlight: backlight.level}
commands:
  power:
    doc: Standby or on.
    get: 0x10
    set: 0x10
    transient: true
    fields:
      state: {enum: {off: 0x00, on: 0x01}, default: on}
    examples:
      - {get: {}, frame: F5 01 01 10 00 C6 37}
      - {report: {state: on}, frame: F5 01 81 00 10 01 01 A3 42}
      - {set: {state: on}, frame: F5 01 02 10 01 01 36 46}
  input:
    doc: The source on screen.
    get: 0x20
    set: 0x20
    fields:
      source: {enum: {hdmi-1: 0x01, hdmi-2: 0x02, display-port-1: 0x03}}
  volume:
    doc: The level of the speakers.
    get: 0x30
    set: 0x30
    fields:
      speaker: {range: 0..100}
    examples:
      - {echo: {speaker: 25}, frame: F5 01 82 00 30 01 19 58 6F}
      - {status: bad-value, frame: F5 01 82 EE 30 01 02 DD 85}
  backlight:
    doc: The level of the backlight, in two bytes.
    get: 0x31
    set: 0x31
    fields:
      level: {range: 0..1000, bytes: 2}
    examples:
      - {set: {level: 500}, frame: F5 01 02 31 02 01 F4 A7 A4}
