format: 1
dialect: iiyama-prolite
model: LH4366UHSB-B1AG
firmware: LU66M79-B11-19
source: Sol-IoTiv/symcon-iiyama-lan
notes:
  - The source gives the label as text. The frames around it are worked out from the frame format, and there are no times.
  - The display answers over the network only when its menu routes RS232 to LAN.
captures:
  - get: platform-info item=protocol-version
    request: A6 01 00 00 00 04 01 A2 00 00
    reply: 21 01 00 00 08 01 A2 76 33 2E 30 30 E0
    outcome: fits
    means: text=v3.00
