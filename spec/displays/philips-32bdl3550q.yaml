format: 1
dialect: sicp-2.10
model: 32BDL3550Q
platforms: [bdl3550q]
protocol: "2.07"
source: ivnfer/ficontrol
notes:
  - The source gives the three labels as text. The frames around them are worked out from the frame format, and there are no times.
captures:
  - get: platform-info item=protocol-version
    request: 06 01 00 A2 00 A5
    reply: 0A 01 01 A2 76 32 2E 30 37 C5
    outcome: fits
    means: text=v2.07
  - get: platform-info item=platform
    request: 06 01 00 A2 01 A4
    reply: 0D 01 01 A2 42 44 4C 33 35 35 30 51 B7
    outcome: fits
    means: text=BDL3550Q
  - get: platform-info item=platform-version
    request: 06 01 00 A2 02 A7
    reply: 08 01 01 A2 33 2E 30 87
    outcome: fits
    means: text=3.0
