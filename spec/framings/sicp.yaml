# yaml-language-server: $schema=../schema/dialect.schema.json#/definitions/framing
doc: Size, id, group, code, data and an XOR checksum.
detect-order: 1
without-group: sicp-no-group
request: &frame
  size: {length: size..checksum}
  id: byte
  group: byte
  code: byte
  # A label of 36 characters makes a frame one byte longer than the manuals' stated maximum.
  data: {bytes: 0..36}
  checksum: {xor: size..data}
reply: *frame
