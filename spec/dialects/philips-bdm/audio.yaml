# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Volume.
commands:
  volume:
    doc: The level of the speakers.
    get: 0x45
    set: 0x44
    fields:
      speaker: {range: 0..100, unit: "%", default: 20}
    examples:
      - {report: {speaker: 50}, frame: 21 01 00 00 04 01 45 32 52, doc: Seen on hardware by gl0wa.}
      - {set: {speaker: 50}, frame: A6 01 00 00 00 04 01 44 32 D4, doc: Seen on hardware by gl0wa.}
    errata:
      - The top of 100 is from three drivers. No capture shows more than 50.
