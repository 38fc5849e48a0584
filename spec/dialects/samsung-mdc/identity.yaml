# yaml-language-server: $schema=../../schema/topic.schema.json
doc: What the display is, and how it is addressed.
commands:
  model-name:
    doc: The model's name.
    get: 0x8A
    fields:
      text: {text: 1..64, default: QM55B}

  model-code:
    doc: The kind of panel and a number for the family of models. The manual's list of numbers ends in 2016, so prefer model-name.
    get: 0x10
    fields:
      panel: {enum: {pdp: 0x01, lcd: 0x02, dlp: 0x03, led: 0x04, crt: 0x05, oled: 0x06}, default: lcd}
      family: {range: 0..255, default: 0x5D}
      tuner: {enum: {present: 0x00, absent: 0x01}, default: absent}

  serial-number:
    doc: The serial number, of up to 15 characters.
    get: 0x0B
    fields:
      text: {text: 15, default: 0ABCH4ZM500042X}
      reserved: {reserved: 0x00, bytes: 3}
    examples:
      - {get: {}, frame: AA 0B 01 00 0C}
      - {status: nak, frame: AA FF 01 03 4E 0B 01 5D}

  firmware:
    doc: The firmware's project name and version.
    get: 0x0E
    fields:
      text: {text: 0..50, default: S-EXAMPLEWWC-1000.0}

  screen-size:
    doc: The screen's diagonal.
    get: 0x19
    fields:
      inches: {range: 0..255, default: 55}

  device-name:
    doc: The name that the display has on the network.
    get: 0x67
    set: 0x67
    placement: true
    fields:
      text: {text: 1..15, default: Signage}
    errata:
      - >-
        Our manual has only the get, and version 15.0 adds the set. One owner reports that the set works but that its answer has a wrong
        checksum. That ends as no reply, so read the name back.

  auto-id:
    doc: Starts or ends the automatic numbering of the displays in a chain.
    get: 0xB8
    set: 0xB8
    disruptive: true
    transient: true
    fields:
      state: {enum: {start: 0x00, end: 0x01}, default: end}

  show-monitor-id:
    doc: Shows or hides the monitor id on screen. It cannot be read back.
    set: 0xB9
    transient: true
    fields:
      state: {enum: on-off}

  chain-address:
    doc: >-
      The display's id, and whether it passes commands on along the serial chain. To number a chain, reset all ids and close all outputs,
      and then give each display in turn its id and open its output.
    get: 0xFD
    set: 0xFD
    disruptive: true
    transient: true
    placement: true
    report:
      fields:
        loop-out: {enum: chain-address-loop-out, bits: 0}
        id: {range: 0..255, changes: id}
    fields:
      reset-id: {enum: on-off, bits: 4, fallback: off, doc: "With on, the id becomes 0."}
      loop-out: {enum: {on: 0x00, off: 0x01}, bits: 0, same-byte: true}
      id: {range: 1..99, keep: 0x00, changes: id}
    examples:
      - {set: {reset-id: on, loop-out: on, id: keep}, frame: AA FD FE 02 10 00 0D, doc: The manual's example with its checksum added.}
      - {set: {reset-id: off, loop-out: off, id: keep}, frame: AA FD FE 02 01 00 FE, doc: The manual's example with its checksum added.}
      - {set: {reset-id: off, loop-out: off, id: 1}, frame: AA FD 00 02 01 01 01, doc: The manual's example with its checksum added.}
      - {set: {reset-id: off, loop-out: on, id: 1}, frame: AA FD 01 02 00 01 01, doc: The manual's example with its checksum added.}
    errata:
      - The manual does not say from which id a change of id is answered.
      - The simulator neither resets an id nor closes its output.
