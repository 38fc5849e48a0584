# yaml-language-server: $schema=../../schema/topic.schema.json
doc: What the display is.
enums:
  firmware-item:
    {version: PKG.VERSION, date: PKG.DATE, scp-version: VERSION.SCP, scp-date: DATE.SCP, vp-version: VERSION.VP, vp-date: DATE.VP,
     vp-source: SRC.INFO.VP, hdmi-version: VERSION.HDMI, frc-version: VERSION.FRC}
commands:
  model-name:
    doc: The model.
    get: MODEL.ID
    fields:
      text: {text: 0..255, quoted: true, default: QE4050}
    examples:
      - {get: {}, frame: 'MODEL.ID?\r'}
      - {report: {text: QE4050}, frame: 'MODEL.ID="QE4050"\r'}

  model-series:
    doc: The family of models.
    get: MODEL.SERIES
    fields:
      text: {text: 0..255, quoted: true, default: QE Series}
    examples:
      - {get: {}, frame: 'MODEL.SERIES?\r'}
      - {report: {text: QE Series}, frame: 'MODEL.SERIES:"QE Series"\r'}

  serial-number:
    doc: The serial number.
    get: SERIAL.NUMBER
    fields:
      text: {text: 0..255, quoted: true, default: ABCD1234}
    examples:
      - {get: {}, frame: 'SERIAL.NUMBER?\r'}
      - {report: {text: ABCD1234}, frame: 'SERIAL.NUMBER="ABCD1234"\r'}

  firmware:
    doc: The version or date of the firmware package, or of one of its parts. It works in standby.
    get: {code: 'BUILD.INFO({item})', fields: {item: {enum: firmware-item, fallback: version}}}
    fields:
      item: {enum: firmware-item}
      text: {text: 0..255, quoted: true, default: 1.0.600}
    examples:
      - {get: {item: version}, frame: 'BUILD.INFO(PKG.VERSION)?\r'}
      - {report: {item: version, text: 1.0.600}, frame: 'BUILD.INFO(PKG.VERSION):"1.0.600"\r'}

  device-name:
    doc: The title of the display's web pages. It works in standby.
    get: DISPLAY.NAME
    set: DISPLAY.NAME
    placement: true
    fields:
      text: {text: 0..255, quoted: true}
    examples:
      - {set: {text: Conference Room 1}, frame: 'DISPLAY.NAME="Conference Room 1"\r'}
      - {report: {text: Conference Room 1}, frame: 'DISPLAY.NAME:"Conference Room 1"\r'}
      - {set: {text: 'Name containing " and \'}, frame: 'DISPLAY.NAME="Name containing \\" and \\\\"\r'}
