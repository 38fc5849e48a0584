# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The gain and offset of each color. The picture block reads those of VGA, and those of the digital input on screen.
commands:
  red-gain:
    doc: The white balance's red gain for one input. That of a digital input has no level to read unless it is on screen.
    set: {code: 0xBC, broadcast: false}
    fields:
      source: {enum: input-source}
      level:
        range: 0..100
        shows-in:
          picture.digital-red-gain: {source: [display-port-1, hdmi-1, hdmi-2, dvi-d], matching: source}
          picture.analog-red-gain: {source: [vga]}
    examples:
      - {set: {source: vga, level: 50}, frame: 02 BC 05 01 04 02 05 32 03}
      - {echo: {source: vga, level: 50}, frame: 02 BC 05 01 04 02 05 32 FE 03}

  green-gain:
    doc: The white balance's green gain for one input. That of a digital input has no level to read unless it is on screen.
    set: {code: 0xBD, broadcast: false}
    fields:
      source: {enum: input-source}
      level:
        range: 0..100
        shows-in:
          picture.digital-green-gain: {source: [display-port-1, hdmi-1, hdmi-2, dvi-d], matching: source}
          picture.analog-green-gain: {source: [vga]}
    examples:
      - {set: {source: vga, level: 50}, frame: 02 BD 05 01 04 02 05 32 03}
      - {echo: {source: vga, level: 50}, frame: 02 BD 05 01 04 02 05 32 FD 03}

  blue-gain:
    doc: The white balance's blue gain for one input. That of a digital input has no level to read unless it is on screen.
    set: {code: 0xBE, broadcast: false}
    fields:
      source: {enum: input-source}
      level:
        range: 0..100
        shows-in:
          picture.digital-blue-gain: {source: [display-port-1, hdmi-1, hdmi-2, dvi-d], matching: source}
          picture.analog-blue-gain: {source: [vga]}
    examples:
      - {set: {source: vga, level: 50}, frame: 02 BE 05 01 04 02 05 32 03}
      - {echo: {source: vga, level: 50}, frame: 02 BE 05 01 04 02 05 32 FC 03}

  red-offset:
    doc: The white balance's red offset for one input. That of a digital input has no level to read unless it is on screen.
    set: {code: 0xBF, broadcast: false}
    fields:
      source: {enum: input-source}
      level:
        range: 0..100
        shows-in:
          picture.digital-red-offset: {source: [display-port-1, hdmi-1, hdmi-2, dvi-d], matching: source}
          picture.analog-red-offset: {source: [vga]}
    examples:
      - {set: {source: vga, level: 50}, frame: 02 BF 05 01 04 02 05 32 03}
      - {echo: {source: vga, level: 50}, frame: 02 BF 05 01 04 02 05 32 FB 03}

  green-offset:
    doc: The white balance's green offset for one input. That of a digital input has no level to read unless it is on screen.
    set: {code: 0xC1, broadcast: false}
    fields:
      source: {enum: input-source}
      level:
        range: 0..100
        shows-in:
          picture.digital-green-offset: {source: [display-port-1, hdmi-1, hdmi-2, dvi-d], matching: source}
          picture.analog-green-offset: {source: [vga]}
    examples:
      - {set: {source: vga, level: 50}, frame: 02 C1 05 01 04 02 05 32 03}
      - {echo: {source: vga, level: 50}, frame: 02 C1 05 01 04 02 05 32 F9 03}

  blue-offset:
    doc: The white balance's blue offset for one input. That of a digital input has no level to read unless it is on screen.
    set: {code: 0xC2, broadcast: false}
    fields:
      source: {enum: input-source}
      level:
        range: 0..100
        shows-in:
          picture.digital-blue-offset: {source: [display-port-1, hdmi-1, hdmi-2, dvi-d], matching: source}
          picture.analog-blue-offset: {source: [vga]}
    examples:
      - {set: {source: vga, level: 50}, frame: 02 C2 05 01 04 02 05 32 03}
      - {echo: {source: vga, level: 50}, frame: 02 C2 05 01 04 02 05 32 F8 03}
