format: 1
name: digested
login:
  refusals: {'PJLINK ERRA\r': wrong-password}
  steps:
    - expect: {'PJLINK 0\r': ready, 'PJLINK 1 {nonce:8}\r': next}
    - send: 'PJLINK 2\r'
    - expect: 'PJLINK 2 {challenge:32}\r'
    - prefix: '{random:32}{sha256 challenge^random password}'
  otherwise:
    - expect: 'PJLINK 1 {nonce:8}\r'
    - prefix: '{md5 nonce password}'
framing:
  text: true
  request: {start: {text: '%'}, data: {bytes: 0..255}, end: {line: '\r'}}
  reply: {start: {text: '%'}, data: {bytes: 0..255}, end: {line: '\r'}}
link: {port: 4352, idle: 30s}
messages: {get: '{code} ?', set: '{code} {values}', report: '{code}={values}', ack: '{code}=OK', refusal: '{code}=ERR1'}
portable: {power: power.state}
detect: [{get: power}]
commands:
  power: {get: 1POWR, set: 1POWR, fields: {state: {enum: {on: 1, off: 0}}}}
