# yaml-language-server: $schema=../../schema/dialect.schema.json
format: 1
name: sony-bravia
title: Sony BRAVIA
doc: >-
  Sony's BRAVIA displays and TVs, such as the FW-BZ series, by Simple IP Control. It is off in a new display: switch on
  Control remotely and Simple IP control in the network settings. The display tells of changes by itself.
framing:
  text: true
  request: {start: {text: '*S'}, data: {bytes: 21}, end: {line: '\n'}}
  reply: {start: {text: '*S'}, data: {bytes: 21}, end: {line: '\n'}}
link: {port: 20060, timeout: 2s, idle: 30s}
messages:
  get: 'E{code}{values:#<16}'
  set: ['C{code}{values:016}', 'C{code}################']
  report: 'A{code}{values:016}'
  ack: 'A{code}0000000000000000'
  notice: 'N{code}{values:016}'
statuses:
  error: {reply: 'A{code}FFFFFFFFFFFFFFFF', doc: "Refused with no reason: the command or the value is wrong, or cannot be taken now."}
  not-found: {reply: 'A{code}NNNNNNNNNNNNNNNN', doc: "The display has no such input, channel or tuner."}
refusals: {unknown-command: error, bad-value: error, standby: error}
enums:
  on-off: {off: 0, on: 1}
fences: [power, volume, mute]
portable:
  power: power.state
  input: input.source
  volume: volume.speaker
  mute: mute.state
  screen: {field: screen-mute.state, values: {on: off, off: on}}
health:
  picture-off: {screen-mute.state: [on]}
detect:
  - {get: power}
errata:
  - >-
    We follow version 0.6 of the manual, which is for the models of 2014. Sony's later list of commands is known to us only at second
    hand. It lacks the tuner and picture in picture, and says that some models for the EU differ, but not how.
  - >-
    A set is acknowledged with 16 zeros, which after a get are a value, such as off. So such a reply can be read only beside its
    request.
  - A display also tells of a change that we made ourselves, after the acknowledgement.
  - The manual gives no time limit and no pause between commands. The time-out of 2 s is our estimate.
  - >-
    The manual does not say whether the port stays open in standby. One driver, tried on the BZ40H and BZ40J, is prepared for errors
    from the gets of power, input, volume and mute.
  - >-
    The protocol has no model name, serial number, firmware, brightness or temperature. Those need Sony's HTTP interface, and the
    serial port speaks a third protocol. Panelwire has neither.
