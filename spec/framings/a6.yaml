# yaml-language-server: $schema=../schema/dialect.schema.json#/definitions/framing
doc: Requests that start with A6 and replies that start with 21.
detect-order: 2
request:
  header: 0xA6
  id: byte
  category: 0x00
  page: 0x00
  function: 0x00
  length: {length: control..checksum}
  control: 0x01
  code: byte
  data: {bytes: 0..36}
  checksum: {xor: header..data}
reply:
  header: 0x21
  id: byte
  category: 0x00
  page: 0x00
  length: {length: control..checksum}
  control: 0x01
  code: byte
  data: {bytes: 0..36}
  checksum: {xor: header..data}
