# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The picture and the sound.
enums:
  direction: {down: 0, up: 1}

commands:
  av-mute:
    doc: >-
      Blanks the picture, silences the sound, or both. A set for one leaves the other as it is, and a report tells all that is muted.
      A device without separate mutes takes only mute-both and unmute-both.
    get: 1AVMT
    set: 1AVMT
    transient: true
    fields:
      state:
        enum: {unmute-picture: 10, mute-picture: 11, unmute-sound: 20, mute-sound: 21, unmute-both: 30, mute-both: 31}
        default: unmute-both
    examples:
      - {set: {state: mute-both}, frame: '%1AVMT 31\r'}
      - {report: {state: unmute-both}, frame: '%1AVMT=30\r'}
    errata:
      - The specification has no report of 10 or 20. One client reads them, and we take them to mean that nothing is muted.
      - The simulator reports the last set, and does not add one mute to the other.

  freeze:
    doc: Whether the picture stands still.
    get: 2FREZ
    set: 2FREZ
    since: 2
    transient: true
    fields:
      state: {enum: on-off}
    examples:
      - {set: {state: on}, frame: '%2FREZ 1\r'}
      - {report: {state: off}, frame: '%2FREZ=0\r'}

  volume-step:
    doc: Makes the speakers one step louder or quieter. The level can be neither read nor set.
    do: 2SVOL
    since: 2
    fields:
      direction: {enum: direction}
    examples:
      - {set: {direction: up}, frame: '%2SVOL 1\r'}

  microphone-step:
    doc: Makes the microphone one step louder or quieter.
    do: 2MVOL
    since: 2
    fields:
      direction: {enum: direction}
    examples:
      - {set: {direction: down}, frame: '%2MVOL 0\r'}
