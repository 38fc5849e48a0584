# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The inset picture, which the command pip switches on.
enums:
  inset-size:
    off: 0x00
    double-window: 0x04
    double-wide: 0x05
    medium: 0x06
    large: 0x07
    small: 0x08
    pop: 0x09
    custom: {code: 0x10, doc: That of pip-window.}
  sound-window: {main: 0x01, inset: 0x00}

commands:
  pip-status:
    doc: The size and the source of the inset picture, in one report.
    get: 0x07
    fields:
      size: {enum: inset-size, shows-in: [pip-size.size]}
      source: {enum: input-source, default: hdmi-2, shows-in: [pip-source.source]}
      reserved: {reserved: 0x00, bytes: 2}
    examples:
      - {report: {size: small, source: hdmi-2}, frame: AA FF 00 06 41 07 08 23 00 00 78, doc: Worked out from the table.}

  pip-source:
    doc: The source of the inset picture. Which ones can be chosen depends on the main source.
    get: 0x40
    set: 0x40
    needs: {pip.state: [on]}
    fields:
      source: {enum: input-source, default: hdmi-2}
    examples:
      - {set: {source: hdmi-2}, frame: AA 40 00 01 23 64, doc: Worked out from the table.}

  pip-size:
    doc: The size of the inset picture, or how the two pictures share the screen.
    get: 0x42
    set: 0x42
    fields:
      size: {enum: inset-size}
    examples:
      - {set: {size: large}, frame: AA 42 00 01 07 4A, doc: Worked out from the table.}

  pip-position:
    doc: The corner of the inset picture.
    get: 0x43
    set: 0x43
    needs: {pip.state: [on]}
    fields:
      corner:
        enum: {top-left: 0x01, top-right: 0x02, bottom-right: 0x03, bottom-left: 0x04, off: {code: 0x00, in: report}}
    examples:
      - {set: {corner: bottom-left}, frame: AA 43 00 01 04 48, doc: Worked out from the table.}

  pip-window:
    doc: The place and the size of the inset picture, in pixels. It must lie within the screen.
    get: 0xB7
    set: 0xB7
    needs: {pip-size.size: [custom]}
    fields:
      left: {range: 0..65530, step: 10, bytes: 2}
      top: {range: 0..65530, step: 10, bytes: 2}
      width: {range: 512..1632, bytes: 2, doc: "From 512 in steps of 160."}
      height: {range: 288..918, bytes: 2, doc: "Nine sixteenths of the width."}
    examples:
      - set: {left: 100, top: 300, width: 672, height: 378}
        frame: AA B7 00 08 00 64 01 2C 02 A0 01 7A 6D
        doc: Worked out from the table.
    errata:
      - The manual lists eight sizes, from 512 by 288 to 1632 by 918. Only those bounds are checked before sending.

  pip-sound:
    doc: Which of the two pictures is heard.
    get: 0x47
    set: 0x47
    fields:
      window: {enum: sound-window}
    examples:
      - {set: {window: inset}, frame: AA 47 00 01 00 48, doc: Worked out from the table.}

  pip-sound-alias:
    doc: The same setting as pip-sound, under a second code. A backup holds only that one.
    get: 0x65
    set: 0x65
    transient: true
    fields:
      window: {enum: sound-window, shows-in: [pip-sound.window]}
    examples:
      - {set: {window: main}, frame: AA 65 00 01 01 67, doc: Worked out from the table.}
    errata:
      - The manual does not say which models have which code.

  magicinfo-pip:
    doc: Opens an inset picture over MagicInfo's content. It must lie within the screen, and cannot be read back.
    do: {code: 0xE0 0x01, echo: false}
    fields:
      left: {range: 0..65535, bytes: 2}
      top: {range: 0..65535, bytes: 2}
      width: {range: 0..65535, bytes: 2}
      height: {range: 0..65535, bytes: 2}
      source: {enum: input-source}
      old-channel: {range: 0..99, fallback: 0, doc: Only the 460TXn uses it.}
      sound: {enum: {magicinfo: 0x00, inset: 0x01}, fallback: magicinfo}
      country: {range: 0..255, fallback: 0, doc: "This and the rest are for the tuner, as in channel."}
      signal: {enum: {analog: 0x00, digital: 0x01}, fallback: digital}
      reception: {enum: {air: 0x00, cable: 0x01}, fallback: air}
      number: {range: 0..999, bytes: 2, named: {last: 0xFFFF}, fallback: last}
      use-minor: {enum: {off: 0x01, on: 0x00}, fallback: off}
      minor: {range: 0..999, bytes: 2, named: {last: 0xFFFF}, fallback: last}
    examples:
      - set: {left: 100, top: 300, width: 640, height: 360, source: hdmi-1, old-channel: 0, sound: inset, country: 1, signal: digital,
              reception: air, number: last, use-minor: off, minor: last}
        frame: AA E0 00 14 01 00 64 01 2C 02 80 01 68 21 00 01 01 01 00 FF FF 01 FF FF 92
        doc: Worked out from the table.
    errata:
      - The manual's answer has the low byte of each position and size first, and its request the high byte. Any acknowledgement is taken.
      - The codes of use-minor are the reverse of those in channel, as the manual prints them.

  magicinfo-pip-close:
    doc: Closes the inset picture of magicinfo-pip.
    do: {code: 0xE0 0x00, echo: false}
    examples:
      - {set: {}, frame: AA E0 00 01 00 E1, doc: Worked out from the table.}
    errata:
      - The manual shows no answer to it, so any acknowledgement is taken.
