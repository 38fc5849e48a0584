# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The remote control and the keys. All of these work in standby.
enums:
  lock-mode: {unlocked: DISABLE, locked: ENABLE}
  remote-button:
    {up: UP, down: DOWN, left: LEFT, right: RIGHT, ok: ENTER, menu: MENU, back: PREV, menu-back: MENU.PREV, exit: EXIT, top: TOP,
     info: MISC, sources: SOURCE, volume-up: VOLUME.PLUS, volume-down: VOLUME.MINUS, mute: MUTE, digit-0: KEY.0, digit-1: KEY.1,
     digit-2: KEY.2, digit-3: KEY.3, digit-4: KEY.4, digit-5: KEY.5, digit-6: KEY.6, digit-7: KEY.7, digit-8: KEY.8, digit-9: KEY.9,
     power: STDBY.TOGGLE, power-off: STDBY.ENTER, power-on: STDBY.EXIT, zone-1: ZONE1, zone-2: ZONE2, zone-3: ZONE3, zone-4: ZONE4,
     hdmi-1: HDMI1, hdmi-2: HDMI2, hdmi-3: HDMI3, hdmi-4: HDMI4, display-port-1: DISPLAY.PORT, presets: PRESETS, preset-1: PRESET1,
     preset-2: PRESET2, preset-3: PRESET3, preset-4: PRESET4, pip-mode: PIP.MODE, pip-swap: PIP.SWAP, dvi: DVI, vga: VGA, ops: OPS,
     wall: WALL, color: COLOR, arrow-left: ARROW.LEFT, arrow-right: ARROW.RIGHT, star-star: STAR.STAR}
commands:
  remote-key:
    doc: Presses a key of the remote control. The QE series makes no use of those from presets on.
    do: KEY
    fields:
      key: {enum: remote-button}
    examples:
      - {set: {key: menu}, frame: 'KEY=MENU\r'}
      - {echo: {key: menu}, frame: 'KEY:MENU\r'}

  remote-lock:
    doc: Whether the remote control is ignored.
    get: IR.LOCK
    set: IR.LOCK
    fields:
      mode: {enum: lock-mode}
    examples:
      - {set: {mode: locked}, frame: 'IR.LOCK=ENABLE\r'}
      - {report: {mode: locked}, frame: 'IR.LOCK:ENABLE\r'}

  keypad-lock:
    doc: Whether the display's own keys are ignored.
    get: KEY.LOCK
    set: KEY.LOCK
    fields:
      mode: {enum: lock-mode}
    examples:
      - {set: {mode: locked}, frame: 'KEY.LOCK=ENABLE\r'}
      - {report: {mode: locked}, frame: 'KEY.LOCK:ENABLE\r'}

  remote-id:
    doc: The code of the remote control that the display obeys.
    get: IR.CODE
    set: IR.CODE
    placement: true
    fields:
      number: {range: 0..65535}
    examples:
      - {set: {number: 12345}, frame: 'IR.CODE=12345\r'}
      - {report: {number: 12345}, frame: 'IR.CODE:12345\r'}
