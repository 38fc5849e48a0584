# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The remote control, the keys and their locks.
enums:
  remote-button:
    {power: 0x08, power-on: 0xC4, power-off: 0xC5, sources: 0x0B, digit-0: 0x10, digit-1: 0x11, digit-2: 0x12, digit-3: 0x13, digit-4: 0x14,
     digit-5: 0x15, digit-6: 0x16, digit-7: 0x17, digit-8: 0x18, digit-9: 0x19, volume-up: 0x02, volume-down: 0x03, mute: 0x09, home: 0x43,
     up: 0x40, down: 0x41, left: 0x07, right: 0x06, ok: 0x44, back: 0x28, exit: 0x5B, info: 0xAA, format: 0x79, energy-saving: 0x95,
     auto-adjust: 0x99, play: 0xB0, stop: 0xB1, pause: 0xBA, rewind: 0x8F, forward: 0x8E, red: 0x72, green: 0x71, yellow: 0x63, blue: 0x61,
     clear: 0x2F, picture-style: 0x4D, white-balance: 0x5F, tile: 0x7B, brightness-up: 0xE0, brightness-down: 0xE1}

commands:
  remote-key:
    doc: Presses a key of the remote control.
    do: mc
    fields:
      key: {enum: remote-button}
    examples:
      - {set: {key: ok}, frame: 'mc 01 44\r'}
      - {echo: {key: ok}, frame: c 01 OK44x}
    errata:
      - FF is no get here. The manual of a TV has it as a key of the service menu.
      - The keys from clear on rest on one driver.

  remote-lock:
    doc: Whether the remote control is ignored. It locks the display's own keys too.
    get: km
    set: km
    fields:
      mode: {enum: {unlocked: 0x00, locked: 0x01}}
    examples:
      - {set: {mode: locked}, frame: 'km 01 01\r'}
      - {report: {mode: unlocked}, frame: m 01 OK00x}

  keypad-lock:
    doc: Which of the display's own keys are ignored.
    get: to
    set: to
    fields:
      mode: {enum: {unlocked: 0x00, locked-except-power: 0x01, locked: 0x02}}
    examples:
      - {set: {mode: locked}, frame: 'to 01 02\r'}
      - {echo: {mode: locked}, frame: o 01 OK02x}

  ir-lock:
    doc: Which keys of the remote control are ignored. It rests on loose manual pages.
    get: tp
    set: tp
    fields:
      mode: {enum: {unlocked: 0x00, locked-except-power: 0x01, locked: 0x02}}
    examples:
      - {set: {mode: locked-except-power}, frame: 'tp 01 01\r', doc: Worked out by hand.}
    errata:
      - The 55EF5C's manual has the reply under x. We take that for a misprint of p.
