format: 1
name: acme
framing: sicp
link: {port: 5000}
commands:
  beep: {do: 0x73, examples: [{set: {}, frame: 05 01 00 72 76}]}
