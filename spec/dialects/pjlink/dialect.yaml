# yaml-language-server: $schema=../../schema/dialect.schema.json
format: 1
name: pjlink
title: PJLink
doc: >-
  Projectors and displays of many makers that speak JBMIA's PJLink over TCP, with or without a password. The protocol's version is
  the device's class, 1 or 2. It has no brightness, no volume level and no temperature.
framing:
  text: true
  request: {start: {text: '%'}, data: {bytes: 0..255}, end: {line: '\r'}}
  reply: {start: {text: '%'}, data: {bytes: 0..255}, end: {line: '\r', ignore: '\x00'}}
link: {port: 4352, timeout: 5s, idle: 30s}
login:
  refusals: {'PJLINK ERRA\r': wrong-password}
  steps:
    - expect: {'PJLINK 0\r': ready, 'PJLINK 1 {nonce:8}\r': next}
    - send: 'PJLINK 2\r'
    - expect: 'PJLINK 2 {challenge:32}\r'
    - prefix: '{random:32}{sha256 challenge^random password}'
  otherwise:
    - expect: {'PJLINK 0\r': ready, 'PJLINK 1 {nonce:8}\r': next}
    - prefix: '{md5 nonce password}'
messages:
  get: '{code} ?{values}'
  set: '{code} {values}'
  report: '{code}={values}'
  ack: '{code}=OK'
  separator: ' '
  ignore-case: true
statuses:
  unknown-command: {reply: '{code}=ERR1', doc: "The device lacks the command, or the lamp, filter, speaker or microphone that it is about."}
  bad-value: {reply: '{code}=ERR2', doc: "The device lacks the value, such as that input."}
  not-now: {reply: '{code}=ERR3', doc: "The device is in standby, or is warming up, cooling down or switching."}
  fault: {reply: '{code}=ERR4', doc: The device has failed.}
refusals: {unknown-command: unknown-command, unavailable: unknown-command, bad-value: bad-value, standby: not-now}
protocols: 1..2
enums:
  on-off: {off: 0, on: 1}
fences: [power, pjlink-class, maker]
portable:
  power: {field: power.state, values: {off: [off, cooling], starting: warming}}
  input: input.source
  inputs: inputs.sources
  mute: {field: av-mute.state, values: {on: [mute-sound, mute-both], off: [unmute-sound, unmute-both, mute-picture, unmute-picture]}}
  screen: {field: av-mute.state, values: {off: [mute-picture, mute-both], on: [unmute-picture, unmute-both, mute-sound, unmute-sound]}}
  model: model-name.text
  serial-number: serial-number.text
  firmware: firmware.text
  protocol-version: pjlink-class.number
  operating-hours: lamps.hours-1
health:
  too-hot: {health.temperature: [warning, fault]}
  fan: {health.fan: [warning, fault]}
  backlight: {health.lamp: [warning, fault]}
  picture-off: {av-mute.state: [mute-picture, mute-both]}
  fault: {health.cover: [warning, fault], health.filter: [warning, fault], health.other: [warning, fault]}
detect:
  - {get: power}
errata:
  - >-
    We follow version 2.00 of the specification. The login with SHA-256 is from version 2.10, which we know only through three
    clients that agree, and the worked example that one of them quotes.
  - >-
    The greeting does not show whether a device has SHA-256. We ask, and if it has not, connect again and use MD5. Whether an older
    device counts that question as a failed login is not known.
  - The specification prints a space between the random number and the password. Its own digest has none.
  - Figure 2 of the specification shows a reply with spaces in place of the equals sign. We follow its section 4.
  - The specification allows 2 s for a reply. We wait 5 s, since a wrong digest is refused only after 2 s.
  - Some devices reply in lower case, or send NUL bytes. Both are read.
  - In standby, some older devices refuse every get but that of power.
  - A text that reads ERR1 to ERR4 cannot be told from a refusal.
  - The search and the notices of class 2 use UDP, and are left out.
