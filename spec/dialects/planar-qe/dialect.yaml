# yaml-language-server: $schema=../../schema/dialect.schema.json
format: 1
name: planar-qe
title: Planar QE series
doc: >-
  Planar's QE displays, such as the QE4050 and QE9850, from manual 020-1321-01A. Messages are lines of text with no address and no
  checksum. The screen shows one zone or four. A command such as brightness means the current zone, and zone-brightness names one.
framing:
  text: true
  request: {data: {bytes: 0..1000}, end: {line: '\r', also: ';', quote: '"'}}
  reply: {data: {bytes: 0..1000}, end: {line: '\r', also: ';', quote: '"'}}
link: {port: 57, baud: [19200], timeout: 2s, cable: straight}
messages:
  get: '{code}?'
  set: ['{code}[ ]=[ ]{values}', '{code}']
  report: ['{code}:{values}', '{code}={values}']
  ack: ['{code}:{values}', '{code}@ACK']
  refusal: ['{code}!ERR {*}', '{code}:ERR {*}']
  separator: [' ', ', ', ',']
  ignore-case: true
statuses:
  not-now: {reply: '{code}^NAK', doc: The display cannot do it at present.}
  bad-syntax: {reply: '{code}!ERR 1', doc: The request is malformed.}
  unknown-command: {reply: ['{code}!ERR 3', '{code}:ERR 3'], doc: The display has no such command.}
  bad-modifier: {reply: '{code}!ERR 4', doc: "The display has no such zone, page or part."}
  bad-value: {reply: '{code}!ERR 5', doc: The display does not take the value.}
  bad-operator: {reply: '{code}!ERR 6', doc: "The command cannot be used in this way, as in a set of what can only be read."}
refusals: {unknown-command: unknown-command, bad-value: bad-value, unavailable: not-now, standby: not-now}
enums:
  on-off: {off: {code: OFF, also: [0]}, on: {code: ON, also: [1]}}
  # Where the table asks for an integer, we send one. A name is still read.
  on-off-number: {off: {code: 0, also: [OFF]}, on: {code: 1, also: [ON]}}
  enabled: {off: DISABLE, on: ENABLE}
  direction: {up: '+', down: '-'}
  input-source: {ops: OPS, hdmi-1: HDMI.1, hdmi-2: HDMI.2, hdmi-3: HDMI.3, hdmi-4: HDMI.4, display-port-1: DP}
  zone: {zone-1: ZONE.1, zone-2: ZONE.2, zone-3: ZONE.3, zone-4: ZONE.4}
  zone-or-current: {zone-1: ZONE.1, zone-2: ZONE.2, zone-3: ZONE.3, zone-4: ZONE.4, current: CURRENT}
  zone-target: {zone-1: ZONE.1, zone-2: ZONE.2, zone-3: ZONE.3, zone-4: ZONE.4, all: {code: ALL, also: [ALL.ZONE]}, all-inputs: ALL.INPUT}
# Both are answered in standby.
fences: [power, switch-on-delay]
portable:
  power: power.state
  input: input.source
  volume: volume.speaker
  mute: mute.state
  brightness: brightness.level
  backlight: backlight.level
  contrast: contrast.level
  clock: clock.hour
  model: model-name.text
  serial-number: serial-number.text
  firmware: firmware.text item=version
health:
  picture-off: {system-state.state: [backlight-off]}
  fault: {system-state.state: [fault]}
detect:
  - {get: power}
examples:
  - {status: not-now, frame: 'RESET(USER)^NAK\r'}
  - {status: bad-syntax, frame: 'BRIGHTNESS!ERR 1\r'}
  - {status: unknown-command, frame: 'FAKE.COMMAND:ERR 3\r'}
  - {status: bad-modifier, frame: 'BRIGHTNESS(ZONE.999)!ERR 4\r'}
  - {status: bad-value, frame: 'BRIGHTNESS!ERR 5\r'}
  - {status: bad-operator, frame: 'MODEL.ID!ERR 6\r'}
errata:
  - >-
    Every command has a number too, as in 200=100 and its answer 200:100. We never send those, nor a get by number such as aspect#
    with its answer ASPECT:0, except for the two delays that take any number of seconds.
  - >-
    Most settings can be stepped with + and -. That is described for the volume, the backlight and the brightness, and can be sent raw
    for the rest. The gain, the offset and the picture's position are set whole, not one color or direction at a time.
  - A request may also end in LF or a semicolon, as brightness = 100; does. All three ends are read, and we send CR.
  - The example of an unknown command has :ERR 3, where the rule has !ERR 3. Both are read.
  - >-
    Several examples have = in the answer, where the rule has a colon. Both are read in a report. After a set, = is taken only for the
    four commands whose examples have it, since a line that echoes gives the same bytes.
  - Some examples keep the comma between modifiers in the answer, where the rule has a space. Both are read.
  - >-
    The manual says which commands work in standby, but not how the others fail. We assume NAK. The simulator refuses more of them than
    the manual does.
  - The manual gives no time limit and no pause between commands. The time-out of 2 s is an estimate.
  - The manual limits no text but the host name. We read and send up to 255 characters.
  - The display takes the same messages over UDP, which we do not use.
  - >-
    UltraRes displays from the UR8451 on share this grammar, and are detected as this dialect. We have not compared their commands. The
    UR8450, UR9850 and PS5580 speak other protocols.
