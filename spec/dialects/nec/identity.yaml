# yaml-language-server: $schema=../../schema/topic.schema.json
doc: What the display is, and its address.
commands:
  model-name:
    doc: The model.
    get: C217
    messages: {get: 'A{code}', report: 'BC317{values}', refusal: 'BBE'}
    fields:
      text: {text: 0..32, default: P403}
    examples:
      - {get: {}, frame: 01 30 41 30 41 30 36 02 43 32 31 37 03 70 0D}
      - {report: {text: P403}, frame: 01 30 30 41 42 30 45 02 43 33 31 37 35 30 33 34 33 30 33 33 03 00 0D}

  serial-number:
    doc: The serial number.
    get: C216
    messages: {get: 'A{code}', report: 'BC316{values}', refusal: 'BBE'}
    fields:
      text: {text: 0..32, default: 61000042NB}
    examples:
      - {get: {}, frame: 01 30 41 30 41 30 36 02 43 32 31 36 03 71 0D}
      - {report: {text: "1234"}, frame: 01 30 30 41 42 30 45 02 43 33 31 36 33 31 33 32 33 33 33 34 03 04 0D}

  firmware:
    doc: The version of the firmware. The older models have up to four parts.
    get: {code: CA02, fields: {part: {range: 0..3, fallback: 0}}}
    messages: {get: 'A{code}{part}', report: 'BCB0200{part}{text}', refusal: 'BCB0201{*}'}
    fields:
      part: {range: 0..3}
      text: {text: 0..32, as: text, default: R1.000AB}
    examples:
      - {get: {part: 0}, frame: 01 30 41 30 41 30 38 02 43 41 30 32 30 30 03 09 0D}
      - {report: {part: 0, text: R1.000AB}, frame: 01 30 30 41 42 31 32 02 43 42 30 32 30 30 30 30 52 31 2E 30 30 30 41 42 03 7C 0D}
    errata:
      - >-
        The E705 manual describes the version as hex pairs, in a length that cannot hold them. The M and ME manual and NEC's own Python
        SDK have plain characters.
      - The M and ME manual spells the reply's code as CB02, and in hex as CB01. We take the first.

  mac:
    doc: The address of the network interface.
    get: C22000
    messages: {get: 'A{code}', report: 'BC32000{values}', refusal: 'BBE'}
    only: [m-me, m751]
    fields:
      address: {address: mac}
    examples:
      - report: {address: "02:00:00:12:34:56"}
        frame: 01 30 30 41 42 31 34 02 43 33 32 30 30 30 30 32 30 30 30 30 31 32 33 34 35 36 03 70 0D
    errata:
      - The manuals' hex for the request contradicts their own characters, in the code and in the length. We take the characters.

  old-mac-address:
    doc: The same, on the older models.
    get: C22A02
    messages: {get: 'A{code}', report: 'BC32A0002{~04}{values}', refusal: 'BC32AFF{*}'}
    only: [e705, x-uhd]
    fields:
      address: {address: mac}
    examples:
      - {get: {}, frame: 01 30 41 30 41 30 38 02 43 32 32 41 30 32 03 09 0D}
    errata:
      - The manuals count five bytes under IPv4 and eight under IPv6. We read the six that such an address has.

  asset-tag:
    doc: A text of your own, such as an inventory number.
    get: C00B0020
    set: C00E00
    messages: {get: 'A{code}', set: 'A{code}{values}', report: 'BC10B{values}', ack: 'B00{code}{values}', refusal: 'B01C00E{*}'}
    only: [e705, x-uhd]
    placement: true
    fields:
      text: {text: 0..32}
    examples:
      - {get: {}, frame: 01 30 41 30 41 30 41 02 43 30 30 42 30 30 32 30 03 73 0D}
      - {set: {text: A7}, frame: 01 30 41 30 41 30 43 02 43 30 30 45 30 30 34 31 33 37 03 75 0D}
    errata:
      - The display keeps 64 bytes, of which a message holds 32. This is the first half.

  monitor-id:
    doc: The display's id.
    get: '023E'
    set: '023E'
    disruptive: true
    fields:
      id: {range: 1..100, changes: id, bytes: 2}
    examples:
      - {set: {id: 100}, frame: 01 30 41 30 45 30 41 02 30 32 33 45 30 30 36 34 03 02 0D}

  group-id:
    doc: "The groups that the display is in, as a sum: 1 for A, 2 for B, 4 for C, and so on to 512 for J."
    get: '107F'
    set: '107F'
    disruptive: true
    fields:
      groups: {range: 0..1023, bytes: 2}
    examples:
      - {set: {groups: 1023}, frame: 01 30 41 30 45 30 41 02 31 30 37 46 30 33 46 46 03 07 0D}

  auto-id-reset:
    doc: Resets the ids and addresses that a chain was given automatically.
    do: '10BD'
    messages: &execute {set: 'E{code}0001', ack: 'F00{code}{~01}{~0001}0001'}
    only: [m751]
    disruptive: true
    examples:
      - {set: {}, frame: 01 30 41 30 45 30 41 02 31 30 42 44 30 30 30 31 03 72 0D}
