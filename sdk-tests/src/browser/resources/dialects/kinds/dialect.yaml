# What the published dialects never send, and names and text that could upset a script.
format: 1
name: kinds
framing: sicp-no-group
link: {port: 5000, baud: [9600], timeout: 1s, cable: straight}
platforms: {"9": {models: [A]}, "2": {models: [B]}}
fences: [power, constructor]
commands:
  power: {get: 0x19, fields: {state: {enum: {off: 0x01, on: 0x02}}}}
  constructor:
    doc: </script><img src=x onerror=console.error(1)>
    get: 0x01
    set: 0x02
    fields:
      constructor: {range: -300..300, bytes: 2, order: little, unit: <b>}
      sum: {range: 0..999, bytes: 3, encoding: digits}
      level: {range: 0..9, platforms: {"9": {range: 0..9, offset: 16}, "2": {range: 0..9, offset: 32}}}
    examples:
      - {set: {constructor: -2, sum: 7, level: 1}, frame: 0A 01 02 FE FF 00 00 07 01 0E}
      - {set: {constructor: 258, sum: 120, level: 1}, platforms: ["2", "9"], frame: 0A 01 02 02 01 01 02 00 11 18}
  label:
    set: 0x03
    fields:
      items: {list: 0..3, enum: {a: 0x0A, b: 0x0B}, counted: true}
      padded: {text: 3}
      free: {text: 1..4}
    examples:
      - {set: {items: [b, a], padded: é, free: "<a"}, frame: 0C 01 03 02 0B 0A E9 00 00 3C 61 B9}
      - {set: {items: [], padded: abc, free: d}, frame: 09 01 03 00 61 62 63 64 0F}
  stamp:
    set: 0x04
    fields:
      day: {date: [year, month, day], encoding: digits}
      mac: {address: mac}
      written: {address: mac, encoding: ascii, optional: true}
    examples:
      - {set: {day: 2024-02-29, mac: "00:00:5E:00:53:01"}, frame: 10 01 04 02 04 00 02 02 09 00 00 5E 00 53 01 16}
      - set: {day: 2024-02-29, mac: "00:00:5E:00:53:01", written: "00:00:5E:00:53:01"}
        frame: 1C 01 04 02 04 00 02 02 09 00 00 5E 00 53 01 30 30 30 30 35 45 30 30 35 33 30 31 6D
  ruled:
    set: 0x05
    fields:
      day: {range: 1..31}
      month: {range: 1..12}
      year: {range: 2000..2200, offset: -2000}
      kelvin: {range: 3000..9000, scale: 100, step: 500, also: [2800]}
      source: {enum: {a: 0x0A, b: 0x0B}}
      order: {list: 1..3, enum: ruled-source}
    rules: [{date: [day, month, year]}, {never: {source: [b]}}, {only-last: {order: [b]}}]
