# yaml-language-server: $schema=../schema/dialect.schema.json#/definitions/framing
doc: SICP as it was before the group byte.
detect-order: 4
request: &frame
  size: {length: size..checksum}
  id: byte
  code: byte
  data: {bytes: 0..36}
  checksum: {xor: size..data}
reply: *frame
