format: 1
name: prompted
login:
  takes-empty: true
  steps:
    - expect: '{*}Login:'
    - send: '{user}\r'
    - expect: '{*}Password:'
    - send: '{password}\r'
    - expect: {'OK\r\n': ready, '{*}Login incorrect': wrong-password}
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
