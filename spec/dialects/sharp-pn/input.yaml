# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The source on screen.
enums:
  input-source:
    unknown: {code: 0, in: report, doc: "No display is known to report it. As a set, this code is next-input."}
    dvi-d: 1
    vga: 2
    component: 3
    video: 4
    hdmi-1-av: 9
    hdmi-1: 10
    hdmi-2-av: 12
    hdmi-2: 13
    display-port-1: 14
    vga-2: 16
    hdmi-3-av: 17
    hdmi-3: 18
    option: {code: 21, doc: The board in the option slot.}
    home: {code: 24, doc: The application or the home screen.}
    usb-c: 27
    application-1: 51
    application-2: 52
    application-3: 53
    application-4: 54
    application-5: 55
    application-6: 56

commands:
  input:
    doc: The source on screen. A model has only some of them.
    get: INPS
    set: INPS
    fields:
      source: {enum: input-source, default: hdmi-1}
    examples:
      - {set: {source: dvi-d}, frame: 'INPS0001\r\n'}
      - {report: {source: hdmi-2}, frame: '13\r\n'}
    errata:
      - An older model has two codes for each HDMI input, and takes only the one that its menu has chosen, PC or AV. Newer ones have just the first.

  next-input:
    doc: Goes to the next source.
    do: INPS
    messages: {set: '{code}0000'}
    disturbs: [input]
    examples:
      - {set: {}, frame: 'INPS0000\r\n'}

  pc-resolution:
    doc: The resolution of the signal on a PC input.
    get: PXCK
    messages: {report: '{values}'}
    fields:
      text: {text: 1..32, default: 1920x1080}
    examples:
      - {report: {text: 1920x1080}, frame: '1920x1080\r\n'}
      - {report: {text: '1024, 768'}, frame: '1024, 768\r\n', doc: "An id would look the same, so it stays in the text."}

  av-resolution:
    doc: The resolution of the signal on an AV input.
    get: RESO
    messages: {report: '{values}'}
    fields:
      text: {text: 1..32, default: 1080p}
    examples:
      - {report: {text: 1080p}, frame: '1080p\r\n'}

  pip:
    doc: Whether a second source is shown, and how.
    get: MWIN
    set: MWIN
    fields:
      mode: {enum: {off: 0, pip: 1, side-by-side: 2, side-by-side-2: 3}}
    examples:
      - {set: {mode: pip}, frame: 'MWIN0001\r\n'}

  pip-source:
    doc: The second source.
    get: MWIP
    set: MWIP
    fields:
      source: {enum: input-source, default: hdmi-2}
    examples:
      - {set: {source: display-port-1}, frame: 'MWIP0014\r\n'}

  pip-position:
    doc: Where the inset is.
    set: MPOS
    messages: {set: '{code}{values:03}'}
    fields:
      horizontal: {range: 0..100}
      vertical: {range: 0..100}
    examples:
      - {set: {horizontal: 10, vertical: 97}, frame: 'MPOS010097\r\n', doc: From the manual of the PN-425.}
    errata:
      - We have only that example, so the ranges and the order are assumed.
