# No address, one size, and replies under a code of their own.
format: 1
name: fixed
framing:
  get-data: 0x00
  request: &frame
    header: 0xAA 0xBB 0xCC
    code: {bytes: 2}
    data: {bytes: 1}
    sum: {sum: code..data}
    end: 0xDD 0xEE 0xFF
  reply: *frame
  variants:
    - {codes: [0x0303], reply: {code: 0x82 0x01}}
link: {port: 5000}
commands:
  mute: {get: 0x0303, set: 0x0301, fields: {state: {enum: {on: 0x00, off: 0x01}}}}
