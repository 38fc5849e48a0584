# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The on-screen menu and messages.
enums:
  menu-position: {center: CENTER, top-left: UPPER.LEFT, top-right: UPPER.RIGHT, bottom-left: LOWER.LEFT, bottom-right: LOWER.RIGHT}
  screen-color: {red: RED, green: GREEN, blue: BLUE, cyan: CYAN, magenta: MAGENTA, yellow: YELLOW, white: WHITE, black: BLACK}
  orientation: {landscape: LANDSCAPE, portrait: PORTRAIT}
commands:
  osd-status:
    doc: Whether a menu or a message is on screen.
    get: OSD.STATUS
    fields:
      state: {enum: enabled}
    examples:
      - {get: {}, frame: 'OSD.STATUS?\r'}
      - {report: {state: on}, frame: 'OSD.STATUS=ENABLE\r'}

  close-menu:
    doc: Closes any menu or message.
    do: OSD.CLOSE
    examples:
      - {set: {}, frame: 'OSD.CLOSE\r'}
      - {status: ack, frame: 'OSD.CLOSE@ACK\r'}

  osd-popups:
    doc: Whether messages may pop up.
    get: OSD.ALLOW.POPUP
    set: OSD.ALLOW.POPUP
    fields:
      state: {enum: {off: NO, on: YES}, default: on}
    examples:
      - {set: {state: on}, frame: 'OSD.ALLOW.POPUP=YES\r'}
      - {report: {state: on}, frame: 'OSD.ALLOW.POPUP:YES\r'}

  osd-position:
    doc: Where the menu appears.
    get: OSD.POSITION
    set: OSD.POSITION
    fields:
      position: {enum: menu-position}
    examples:
      - {set: {position: center}, frame: 'OSD.POSITION=CENTER\r'}
      - {report: {position: bottom-left}, frame: 'OSD.POSITION:LOWER.LEFT\r'}

  osd-rotation:
    doc: Which way up the menu is.
    get: ORIENTATION
    set: ORIENTATION
    placement: true
    fields:
      orientation: {enum: orientation}
    examples:
      - {set: {orientation: landscape}, frame: 'ORIENTATION=LANDSCAPE\r'}
      - {report: {orientation: landscape}, frame: 'ORIENTATION:LANDSCAPE\r'}

  osd-timeout:
    doc: How long the menu stays open. The menu itself offers 10, 30, 60, 120 and 240 s.
    get: OSD.TIMEOUT
    set: OSD.TIMEOUT
    messages: {get: '{code}#'}
    fields:
      duration: {range: 1..65535, unit: s, named: {off: 0}, default: 60}
    examples:
      - {get: {}, frame: 'OSD.TIMEOUT#\r'}
      - {set: {duration: 60}, frame: 'OSD.TIMEOUT=60\r'}
      - {report: {duration: off}, frame: 'OSD.TIMEOUT:0\r'}
    errata:
      - >-
        Any number of seconds is allowed, so it is read and set as a number and not by names such as 60.SECONDS. The upper limit is
        ours.

  osd-transparency:
    doc: How much of the picture shows through the menu.
    get: OSD.TRANSPARENCY
    set: OSD.TRANSPARENCY
    fields:
      level: {range: 0..5}
    examples:
      - {set: {level: 3}, frame: 'OSD.TRANSPARENCY=3\r'}
      - {report: {level: 3}, frame: 'OSD.TRANSPARENCY:3\r'}

  power-on-logo:
    doc: Whether the logo is shown as the display starts.
    get: SPLASH.SCREEN
    set: SPLASH.SCREEN
    fields:
      mode: {enum: enabled, default: on}
    examples:
      - {set: {mode: on}, frame: 'SPLASH.SCREEN=ENABLE\r'}
      - {report: {mode: on}, frame: 'SPLASH.SCREEN:ENABLE\r'}

  blank-color:
    doc: The color of a blank screen.
    get: BLANK.COLOR
    set: BLANK.COLOR
    fields:
      color: {enum: screen-color, default: black}
    examples:
      - {set: {color: blue}, frame: 'BLANK.COLOR=BLUE\r'}
      - {report: {color: blue}, frame: 'BLANK.COLOR:BLUE\r'}
