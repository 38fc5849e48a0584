# yaml-language-server: $schema=../../../target/panelwire/dialect.schema.json
format: 1
name: nec
title: NEC external control
doc: Power, input, volume and backlight of NEC displays such as the E705.
framing:
  ids: 1..100
  id-offset: 0x40
  broadcast-as: 0x2A
  request:
    SOH: 0x01
    reserved: 0x30
    id: byte
    source: 0x30
    type: {get: {text: C}, set: {text: E}}
    length: {length: STX..ETX, as: hex}
    STX: 0x02
    code: {as: hex, digits: 4}
    data: hex
    ETX: 0x03
    check: {xor: reserved..ETX}
    CR: 0x0D
  reply:
    SOH: 0x01
    reserved: 0x30
    destination: 0x30
    id: byte
    type: {get: {text: D}, set: {text: F}}
    length: {length: STX..ETX, as: hex}
    STX: 0x02
    result: {answer: {text: "00"}, refusal: {text: "01"}}
    code: {as: hex, digits: 4}
    kind: {reserved: {text: "00"}}
    maximum: {reserved: {text: "0064"}}
    data: hex
    ETX: 0x03
    check: {xor: reserved..ETX}
    CR: 0x0D
  variants:
    # Power has message types of its own.
    - for: get
      codes: [0x01D6]
      request: {type: {text: A}}
      reply: {type: {text: B}, result: {answer: {text: "0200"}, refusal: {text: "0201"}}, code: hex}
    - for: set
      codes: [0xC203D6]
      request: {type: {text: A}, code: {as: hex, digits: 6}}
      reply: {type: {text: B}, code: {as: hex, digits: 6}, kind: removed, maximum: removed}
    # The null message names no command.
    - for: refusal
      reply: {type: {text: B}, result: removed, code: removed, kind: removed, maximum: removed, data: {as: hex, bytes: 1}}
link: {port: 7142, baud: [9600], timeout: 2s}
statuses:
  unsupported: {code: 0x00, doc: The display does not have this setting.}
  not-ready: {code: 0xBE, doc: "The display is busy, or did not expect the request."}
refusals: {unknown-command: unsupported, bad-value: unsupported}
fences: [power, volume]
portable: {power: power.state, input: input.source, volume: volume.level, brightness: backlight.level}
errata:
  - A display needs 15 seconds after a change of power and 10 after a change of input. Leave it that time yourself.
  - The two replies among the examples are from a mock display, which gives 2A where a real one gives its own address.
  - The codes of the inputs vary by model, and were not checked against a manual.
commands:
  power:
    get: 0x01D6
    set: 0xC203D6
    transient: true
    fields:
      state:
        enum: {on: 0x01, standby: {code: 0x02, in: report}, suspend: {code: 0x03, in: report}, off: 0x04}
        bytes: 2
    examples:
      - {set: {state: on}, frame: 01 30 41 30 41 30 43 02 43 32 30 33 44 36 30 30 30 31 03 73 0D}
      - {set: {state: off}, frame: 01 30 41 30 41 30 43 02 43 32 30 33 44 36 30 30 30 34 03 76 0D}
      - {get: {}, frame: 01 30 2A 30 41 30 36 02 30 31 44 36 03 1F 0D}
      - {report: {state: on}, frame: 01 30 30 2A 42 31 32 02 30 32 30 30 44 36 30 30 30 30 30 34 30 30 30 31 03 1F 0D}
  input:
    get: 0x0060
    set: 0x0060
    fields:
      source: {enum: {vga: 0x01, dvi: 0x03, displayport: 0x0F, hdmi-1: 0x11, hdmi-2: 0x12}, bytes: 2}
  volume:
    get: 0x0062
    set: 0x0062
    fields:
      level: {range: 0..100, bytes: 2}
    examples:
      - {echo: {level: 25}, frame: 01 30 30 2A 46 31 32 02 30 30 30 30 36 32 30 30 30 30 36 34 30 30 31 39 03 60 0D}
  backlight:
    get: 0x0010
    set: 0x0010
    fields:
      level: {range: 0..100, bytes: 2}
    examples:
      - {set: {level: 100}, frame: 01 30 41 30 45 30 41 02 30 30 31 30 30 30 36 34 03 77 0D}
