format: 1
name: worded
framing:
  text: true
  request: {data: {bytes: 0..200}, end: {line: '\r', quote: '"'}}
  reply: {data: {bytes: 0..200}, end: {line: '\r', quote: '"'}}
link: {port: 5000, timeout: 2s}
messages:
  get: '{code}?'
  set: ['{code}={values}', '{code}']
  report: '{code}:{values}'
  ack: ['{code}:{values}', '{code}@ACK']
  refusal: '{code}!ERR {*}'
  notice: '*{code} {values}'
  working: WAIT
  separator: [' ', ',']
  ignore-case: true
statuses:
  unknown: {reply: '{code}!ERR 3'}
  bad-value: {reply: '{code}!ERR 5'}
refusals: {unknown-command: unknown, bad-value: bad-value}
fences: [power, volume]
portable: {power: power.state, model: model.text, serial-number: serial.text}
commands:
  power: {get: POWER, set: POWER, notice: true, fields: {state: {enum: {on: {code: ON, also: ['1']}, off: OFF}}}}
  volume: {get: VOL, set: VOL, notice: true, fields: {level: {range: 0..100, default: 20}}}
  input: {get: SRC, set: SRC, fields: {source: {enum: {hdmi-1: HDMI.1, pipe: 'A|B`'}}}}
  gain:
    get: {code: 'GAIN({zone})', fields: {zone: {range: 1..2}}}
    set: 'GAIN({zone})'
    fields: {zone: {range: 1..2}, red: {range: -9..9, default: 0}, blue: {range: -90..90, decimals: 1, default: 0}}
  name: {get: NAME, set: NAME, fields: {text: {text: 0..16, quoted: true, encoding: utf-8}}}
  tag: {set: TAG, messages: {set: '{code}{text:#<6}', ack: '{code}@ACK'}, fields: {text: {text: 0..6}}}
  model: {get: MODEL, fields: {text: {text: 0..16, default: W-55}}}
  serial: {get: SERIAL, fields: {text: {text: 0..16, default: AB123456}}}
  address: {get: IP, fields: {address: {address: ipv4}}}
  beep: {do: {code: BEEP, answered: false}}
