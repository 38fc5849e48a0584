# yaml-language-server: $schema=../../schema/dialect.schema.json
format: 1
name: sharp-pn
title: Sharp PN
doc: >-
  Sharp's PN displays that speak the S-Format, such as the PN-R, PN-E and PN-ME series. Our sources are thin: loose manual pages for
  the framing, and drivers and second-hand digests of manuals for most commands. Values and ranges differ by model. Over TCP the
  display always asks for a user and a password, which are empty unless an account is set.
framing:
  text: true
  request: {data: {bytes: 0..64}, end: {line: '\r\n'}}
  reply: {data: {bytes: 0..64}, end: {line: '\r\n'}}
link: {port: 10008, baud: [9600, 38400, 19200], cable: straight, timeout: 10s, gap: 100ms, working: 70s}
login:
  takes-empty: true
  steps:
    - expect: '{*}Login:'
    - send: '{user}\r'
    - expect: '{*}Password:'
    - send: '{password}\r'
    - expect:
        '{*}OK\r\n': ready
        '{*}OK {id:3}\r\n': ready
        '{*}Login incorrect': wrong-password
        '{*}User Name or Password mismatch': wrong-password
# A display that has an id puts it after each reply but WAIT.
messages:
  get: ['{code}????', '{code}   ?']
  set: '{code}{values:04}'
  report: '{values}[ {~001}]'
  ack: 'OK[ {~001}]'
  working: WAIT
statuses:
  error: {reply: 'ERR[ {~001}]', doc: "The display lacks the command or the value, cannot take it now, or got a garbled line."}
  locked: {reply: 'LOCKED[ {~001}]', doc: Control by RS-232 is locked in the display's menu.}
  unselected: {reply: 'UNSELECTED[ {~001}]', doc: "The display's menu has the other port, RS-232 or LAN, chosen for control."}
refusals: {unknown-command: error, unavailable: error, bad-value: error, standby: error}
platforms:
  pn-me: {doc: The PN-ME series., models: [PN-ME*]}
  pn-r: {doc: The PN-R426 to PN-R706., models: [PN-Rxx6]}
enums:
  on-off: {off: 0, on: 1}
fences: [power, model-name]
portable:
  power: {field: power.state, values: {on: [on, waiting]}}
  input:
    field: input.source
    values:
      hdmi-1: [hdmi-1, hdmi-1-av]
      hdmi-2: [hdmi-2, hdmi-2-av]
      hdmi-3: [hdmi-3, hdmi-3-av]
  volume: volume.speaker
  mute: mute.state
  brightness: brightness.level
  backlight: backlight.level
  contrast: contrast.level
  clock: clock.minute
  model: model-name.text
  serial-number: serial-number.text
  temperature: temperature.sensor-1
health:
  too-hot: {heat.state: [too-hot-standby, too-hot, dimmed]}
  no-signal: {power.state: [waiting]}
  fault: {heat.state: [sensor-fault]}
detect:
  - {get: power}
  - {get: model-name, matches: PN-.*, optional: true}
examples:
  - {status: ack, frame: 'OK\r\n'}
  - {status: ack, frame: 'OK 001\r\n'}
  - {status: ack, frame: 'OK 002\r\n'}
  - {status: working, frame: 'WAIT\r\n'}
  - {status: error, frame: 'ERR\r\n'}
  - {status: error, frame: 'ERR 001\r\n'}
  - {status: locked, frame: 'LOCKED\r\n'}
  - {status: unselected, frame: 'UNSELECTED\r\n'}
errata:
  - >-
    We have no whole manual. Pages of ten manuals agree on the framing, the refusals and the times. A command's page says so where it
    rests on digests alone, and its examples are worked out by hand unless they name a source.
  - >-
    Not every PN speaks this. The PN-M and PN-P models since the merger with NEC speak NEC's protocol, and the PN-ME has both. The PN-LE
    and PN-UH follow Sharp's televisions, which we lack.
  - >-
    We have no capture of the login. The line ends around its prompts are inferred from manuals and drivers, and its refusal is from
    one driver. We also read the refusal of Sharp's televisions. We close the connection without sending BYE.
  - A number may be padded with spaces, and a request may end in CR alone. We send zeros, and CR LF.
  - >-
    A reply does not name its command, and no reply tells a range. The id after a reply is read and ignored, so a text that ends in a
    space and three characters loses them, unless it is a resolution.
  - Serial chains are left out, and with them IDSL, IDLK, IDCK and the + that reaches every display. So are the schedules, SC01 to SC08.
  - The PN-ME needs a crossed serial cable.
  - No source has a command for the firmware's version or the operating hours.
