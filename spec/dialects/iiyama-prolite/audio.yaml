# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Volume and tone.
commands:
  volume:
    examples:
      - {get: {}, frame: A6 01 00 00 00 03 01 45 E0}
      - {report: {speaker: 77, audio-out: 77}, frame: 21 01 00 00 05 01 45 4D 4D 61}
      - {set: {speaker: 78, audio-out: 78}, frame: A6 01 00 00 00 05 01 44 4E 4E E7}
      - {set: {speaker: 50, audio-out: 0}, frame: A6 01 00 00 00 05 01 44 32 00 D5}
      - {set: {speaker: 0, audio-out: 60}, frame: A6 01 00 00 00 05 01 44 00 3C DB}

  tone:
    doc: Treble and bass. Some models take only 0..10.
    examples:
      - {get: {}, frame: A6 01 00 00 00 03 01 43 E6}
      - {report: {treble: 5, bass: 16}, frame: 21 01 00 00 05 01 43 05 10 72}
      - {set: {treble: 5, bass: 16}, frame: A6 01 00 00 00 05 01 42 05 10 F4}
    errata:
      - The tables end at 10, but the revision history limits that to the DSxx9ABF and DSxx9QBK, and one driver uses 100. We allow 100.
      - The examples write a bass of 10 as the byte 10, which is 16.
