format: 1
name: hexed
framing:
  escape: {0x02: 0x1B 0x82, 0x03: 0x1B 0x83, 0x1B: 0x1B 0x9B}
  request: &frame {STX: 0x02, id: byte, code: {as: text, bytes: 1}, data: {bytes: 0..32}, check: {xor: id..data}, ETX: 0x03}
  reply: *frame
link: {port: 5000, timeout: 2s}
messages:
  as: hex
  get: 'C{code}'
  set: 'E{code}{values}'
  report: ['D{code}{maximum}{values}', 'D{code}{~FF}{values}']
  ack: 'F{code}{values}'
statuses:
  unsupported: {reply: {get: 'X{code}', set: 'Y{code}'}}
refusals: {unknown-command: unsupported, bad-value: unsupported, unavailable: unsupported}
fences: [backlight, mute]
commands:
  backlight:
    get: '10'
    set: '10'
    fields:
      level: {range: 0..100, up-to: maximum}
      maximum: {range: 0..255, in: report, default: 80}
  mute: {get: '8D', set: '8D', fields: {state: {enum: {off: 0x00, on: 0x01}}}}
  sensor: {set: '78', transient: true, fields: {sensor: {range: 1..3}}}
  temperature:
    get: {code: '79', after: sensor, fields: {sensor: {range: 1..3, fallback: 1}}}
    fields: {degrees: {range: -50..100}}
