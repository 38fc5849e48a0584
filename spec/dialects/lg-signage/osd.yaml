# yaml-language-server: $schema=../../schema/topic.schema.json
doc: What the display draws by itself.
enums:
  language-name:
    {czech: 0x00, danish: 0x01, german: 0x02, english: 0x03, spanish: 0x04, greek: 0x05, french: 0x06, italian: 0x07, dutch: 0x08,
     norwegian: 0x09, portuguese: 0x0A, brazilian-portuguese: 0x0B, russian: 0x0C, finnish: 0x0D, swedish: 0x0E, korean: 0x0F,
     simplified-chinese: 0x10, japanese: 0x11, traditional-chinese: 0x12, arabic: 0x13, turkish: 0x14, polish: 0x15}

commands:
  osd:
    doc: Whether menus and messages are shown.
    get: kl
    set: kl
    fields:
      state: {enum: on-off, default: on}
    examples:
      - {set: {state: off}, frame: 'kl 01 00\r'}
      - {report: {state: on}, frame: l 01 OK01x}
    errata:
      - A 75UH5F-HJ refuses on while its own player runs.

  language:
    doc: The language of the menus.
    get: fi
    set: fi
    fields:
      name: {enum: language-name, default: english}
    examples:
      - {get: {}, frame: 'fi 01 ff\r'}
      - {report: {name: german}, frame: i 01 OK02x}
    errata:
      - The sources call the two kinds of Chinese Mandarin and Cantonese. They have the names of the other dialects here.
      - Turkish and Polish rest on one driver. A desktop monitor numbers its languages otherwise.

  power-on-logo:
    doc: Whether LG's logo is shown while the display starts.
    get: sn 0xA3
    set: sn 0xA3
    fields:
      mode: {enum: {off: 0x00, on: 0x01}, default: on}
    examples:
      - {get: {}, frame: 'sn 01 a3 ff\r'}
      - {report: {mode: on}, frame: n 01 OKa301x}
      - {set: {mode: off}, frame: 'sn 01 a3 00\r'}
      - {set: {mode: on}, frame: 'sn 01 a3 01\r'}

  no-signal-image:
    doc: Whether a picture is shown while the source has no signal.
    get: sn 0xA9
    set: sn 0xA9
    fields:
      state: {enum: on-off}
    examples:
      - {get: {}, frame: 'sn 01 a9 ff\r'}
      - {report: {state: off}, frame: n 01 OKa900x}
    errata:
      - Only off was read from a display. That on is 01 is inferred.
