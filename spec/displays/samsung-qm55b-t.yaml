format: 1
dialect: samsung-mdc
model: QM55B-T
source: vgavro/samsung-mdc
notes:
  - The count has three bytes, where the manual has two. An owner published both frames in that project's tracker, with no time.
captures:
  - get: operating-hours
    request: AA 83 00 00 83
    reply: AA FF 00 05 41 83 00 06 86 54
    outcome: fits
    means: minutes=16700
