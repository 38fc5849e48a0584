format: 1
name: own-framing
framing: com.example.Stx
link: {port: 5000, baud: [9600], timeout: 1s, cable: straight}
fences: [power, level]
commands:
  power: {get: 0x19, set: 0x18, fields: {state: {enum: {off: 0x01, on: 0x02}}}}
  level: {get: 0x20, fields: {level: {range: 0..9}}}
