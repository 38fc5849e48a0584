# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The sound.
commands:
  volume:
    doc: The level of the speakers.
    get: VOLU
    set: VOLU
    notice: true
    fields:
      speaker: {range: 0..100, default: 20}
    examples:
      - {get: {}, frame: '*SEVOLU################\n'}
      - {report: {speaker: 99}, frame: '*SAVOLU0000000000000099\n'}
      - {set: {speaker: 29}, frame: '*SCVOLU0000000000000029\n'}
      - {report: {speaker: 29}, frame: '*SNVOLU0000000000000029\n', doc: "A notice, worked out by hand."}
    errata:
      - The manual gives no range. Ours is that of a driver.

  mute:
    doc: Whether the sound is off.
    get: AMUT
    set: AMUT
    notice: true
    fields:
      state: {enum: on-off}
    examples:
      - {get: {}, frame: '*SEAMUT################\n'}
      - {report: {state: off}, frame: '*SAAMUT0000000000000000\n'}
      - {set: {state: on}, frame: '*SCAMUT0000000000000001\n'}
      - {report: {state: on}, frame: '*SNAMUT0000000000000001\n', doc: A notice.}
