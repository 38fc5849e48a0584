# yaml-language-server: $schema=../schema/dialect.schema.json#/definitions/framing
doc: Frames between STX and ETX, with a checksum in replies alone.
detect-order: 3
groups: address
request:
  STX: 0x02
  code: byte
  length: {length: group..data}
  group: byte
  id: byte
  mode: {get: 0x00, set: 0x02}
  data: {bytes: 0..252}
  ETX: 0x03
reply:
  STX: 0x02
  code: byte
  length: {length: group..data}
  group: byte
  id: byte
  mode: {get: 0x00, set: 0x02}
  data: {bytes: 0..252}
  checksum: {inverted-sum: STX..data}
  ETX: 0x03
variants:
  - {for: broadcast, request: {mode: removed}}
