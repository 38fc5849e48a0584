# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Faults, resets and upkeep.
commands:
  error-log:
    doc: One entry of the list of faults, where 1 is the latest. Past the last entry the text is empty.
    get: {code: 'ERROR.LOG({entry})', fields: {entry: {range: 1..65535, fallback: 1}}}
    fields:
      entry: {range: 1..65535}
      text: {text: 0..255, quoted: true}
    examples:
      - {get: {entry: 1}, frame: 'ERROR.LOG(1)?\r'}
      - {report: {entry: 2, text: ""}, frame: 'ERROR.LOG(2):""\r'}

  restart:
    doc: Restarts the display.
    do: SYSTEM.REBOOT
    disruptive: true
    busy: 30s
    examples:
      - {set: {}, frame: 'SYSTEM.REBOOT\r'}
      - {status: ack, frame: 'SYSTEM.REBOOT@ACK\r'}
    errata:
      - No source says how long it takes. The 30 s are an estimate, from the times to stop and to start.

  factory-reset:
    doc: Puts the settings back to their defaults.
    do: 'RESET({target})'
    disruptive: true
    resets: all
    fields:
      target:
        enum:
          user: {code: USER, doc: As the menu does it.}
          everything: {code: FACTORY1, doc: "The EDIDs, the network settings and the presets too."}
        fallback: user
    examples:
      - {set: {target: user}, frame: 'RESET(USER)\r'}
      - {set: {target: user}, frame: 'reset(user)\r', decode-only: We send capitals.}
      - {echo: {target: user}, frame: 'RESET(USER)@ACK\r'}

  save-settings:
    doc: Saves all settings to a USB drive.
    do: 'CLONE.SETTINGS(COPY[,] USB)'
    examples:
      - {set: {}, frame: 'CLONE.SETTINGS(COPY USB)\r'}
      - {status: ack, frame: 'CLONE.SETTINGS(COPY, USB)@ACK\r'}

  load-settings:
    doc: Replaces all settings with those on a USB drive.
    do: 'CLONE.SETTINGS(PASTE[,] USB)'
    disruptive: true
    examples:
      - {set: {}, frame: 'CLONE.SETTINGS(PASTE USB)\r'}

  save-diagnostics:
    doc: Saves diagnostic data to a USB drive.
    do: SAVE.DIAGNOSTICS(USB)
    examples:
      - {set: {}, frame: 'SAVE.DIAGNOSTICS(USB)\r'}
      - {status: ack, frame: 'SAVE.DIAGNOSTICS(USB)@ACK\r'}

  firmware-upgrade:
    doc: Starts an update of the firmware. It works in standby.
    do: 'FIRMWARE.UPDATE({target}[,] START)'
    disruptive: true
    fields:
      target: {enum: {auto: AUTO, vp-ap: VP.AP, hdmi: HDMI}, fallback: auto}
    examples:
      - {set: {target: auto}, frame: 'FIRMWARE.UPDATE(AUTO START)\r'}
      - {echo: {target: auto}, frame: 'FIRMWARE.UPDATE(AUTO START)@ACK\r'}
    errata:
      - The table also lists PACKET, FINISH and URL, but not what they carry. They are left out, and can be sent raw.

  help:
    doc: The display's own description of a command, given by its name on the wire. It works in standby.
    do: {code: HELP, fields: {name: {text: 1..64, quoted: true}}}
    report: {fields: {text: {text: 0..255, quoted: true}}}
    examples:
      - {set: {name: OSD.STATUS}, frame: 'HELP="OSD.STATUS"\r'}
    errata:
      - The example has no quotes around the name, though the table calls it a string. We follow the rule for strings.
      - A description of more than 255 characters can only be read raw.

  help-list:
    doc: Walks through the display's list of its commands. Past the last one it refuses with not-now. It works in standby.
    do: {code: 'HELP({entry})', fields: {entry: {enum: {first: FIRST, next: NEXT}}}}
    messages: {set: '{code}?'}
    report: {fields: {entry: {enum: help-list-entry}, text: {text: 0..255, quoted: true}}}
    examples:
      - {set: {entry: first}, frame: 'HELP(FIRST)?\r'}
    errata:
      - It is written as a get, but moves on each time. So it is an action here, and is never repeated.
