format: 1
dialect: philips-bdm
model: BDM4065UC
source: gl0wa/philips-sicp-esphome-component
notes:
  - Put together from the replies that the source published, so it has no times. The requests are worked out from the frame format.
  - The source does not name its display. Its inputs are those of the BDM4065UC.
captures:
  - get: power
    request: A6 01 00 00 00 03 01 19 BC
    reply: 21 01 00 00 04 01 19 02 3E
    outcome: fits
    means: state=on
  - get: volume
    request: A6 01 00 00 00 03 01 45 E0
    reply: 21 01 00 00 04 01 45 32 52
    outcome: fits
    means: speaker=50
  - get: video
    request: A6 01 00 00 00 03 01 33 96
    reply: 21 01 00 00 08 01 33 64 00 32 32 00 7E
    outcome: fits
    means: brightness=100 color=0 contrast=50 sharpness=50 tint=0
  - get: picture-format
    request: A6 01 00 00 00 03 01 3B 9E
    reply: 21 01 00 00 04 01 3B 00 1E
    outcome: fits
    means: format=normal
  - get: operating-hours
    request: A6 01 00 00 00 04 01 0F 02 AF
    reply: 21 01 00 00 05 01 0F 64 7B 34
    outcome: fits
    means: hours=25723
  - request: A6 01 00 00 00 03 01 2F 8A
    reply: 21 01 00 00 04 01 00 03 26
    outcome: refused
    means: nack
    note: The get of the temperature in other dialects.
