format: 1
name: secured
login:
  optional: true
  steps:
    - expect: 'MDCSTART<<TLS>>'
    - start-tls
    - send: '{password}'
    - expect: {'MDCAUTH<<PASS>>': ready, 'MDCAUTH<<FAIL:0x01>>': wrong-password, 'MDCAUTH<<FAIL:0x02>>': blocked}
framing:
  text: true
  request: {start: {text: '%'}, data: {bytes: 0..255}, end: {line: '\r'}}
  reply: {start: {text: '%'}, data: {bytes: 0..255}, end: {line: '\r'}}
link: {port: 4352}
messages: {get: '{code} ?', set: '{code} {values}', report: '{code}={values}', ack: '{code}=OK', refusal: '{code}=ERR1'}
portable: {power: power.state}
detect: [{get: power}]
commands:
  power: {get: 1POWR, set: 1POWR, fields: {state: {enum: {on: 1, off: 0}}}}
