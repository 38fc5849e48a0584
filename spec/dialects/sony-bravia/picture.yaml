# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The preset of the picture, and picture in picture.
enums:
  picture-preset: {auto: auto, auto-24p-sync: auto24pSync, general: general}

commands:
  picture-style:
    doc: The preset of the picture. Sony calls it the scene setting.
    get: SCEN
    set: SCEN
    messages: {set: 'C{code}{values:#<16}', report: 'A{code}{values:#<16}'}
    fields:
      style: {enum: picture-preset}
    examples:
      - {get: {}, frame: '*SESCEN################\n', doc: Worked out by hand.}
      - {set: {style: auto-24p-sync}, frame: '*SCSCENauto24pSync#####\n', doc: Worked out by hand.}
      - {report: {style: general}, frame: '*SASCENgeneral#########\n', doc: Worked out by hand.}
    errata:
      - Version 0.6 of the manual lacks it. It rests on the later list and one driver.

  pip:
    doc: Picture in picture.
    get: PIPI
    set: PIPI
    notice: true
    fields:
      state: {enum: on-off}
    examples:
      - {get: {}, frame: '*SEPIPI################\n'}
      - {report: {state: on}, frame: '*SAPIPI0000000000000001\n'}
      - {set: {state: on}, frame: '*SCPIPI0000000000000001\n'}
      - {report: {state: off}, frame: '*SNPIPI0000000000000000\n', doc: A notice.}

  pip-toggle:
    doc: Shows the inset picture, or hides it.
    do: TPIP
    disturbs: [pip]
    examples:
      - {set: {}, frame: '*SCTPIP################\n'}

  pip-position-step:
    doc: Moves the inset picture to its next place.
    do: TPPP
    examples:
      - {set: {}, frame: '*SCTPPP################\n'}
