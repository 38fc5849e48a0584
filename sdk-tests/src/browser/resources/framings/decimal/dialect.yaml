# A text framing with a checksum, and numbers of any width.
format: 1
name: decimal
framing:
  text: true
  ids: 1..999
  get-data: none
  request: &frame
    start: {text: ":"}
    id: decimal
    code: {as: text, bytes: 3}
    data: {as: decimal, before-each: ","}
    check: {negated-sum: id..data, as: hex}
    end: {text: '\r\n'}
  reply: *frame
link: {port: 5000}
commands:
  volume: {get: VOL, set: VOL, fields: {level: {range: 0..100}}}
  balance: {get: BAL, set: BAL, fields: {front: {range: -9..9}, rear: {range: 0..200}}}
