# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The network and the serial port.
commands:
  control-port:
    doc: The port that takes commands. On some models, choosing the network turns the serial port off.
    get: 0x1D
    set: 0x1D
    disruptive: true
    fields:
      port: {enum: {rs232: 0x00, lan: 0x01}, default: lan}
    errata:
      - Our manual has only the get, and version 15.0 adds the set.

  dhcp:
    doc: Whether the display gets its addresses from a DHCP server. It is newer than our manual, and rests on drivers.
    get: 0x1B 0x85
    set: 0x1B 0x85
    disruptive: true
    fields:
      state: {enum: {off: 0x01, on: 0x00}}

  ip-configuration:
    doc: The display's addresses. It is newer than our manual, and rests on drivers.
    get: 0x1B 0x82
    set: {code: 0x1B 0x82, broadcast: false}
    disruptive: true
    fields:
      address: {address: ipv4, default: 192.0.2.10}
      subnet-mask: {address: ipv4, default: 255.255.255.0}
      gateway: {address: ipv4, default: 192.0.2.1}
      dns-1: {address: ipv4, default: 192.0.2.53}
    examples:
      - set: {address: 192.0.2.10, subnet-mask: 255.255.255.0, gateway: 192.0.2.1, dns-1: 192.0.2.53}
        frame: AA 1B 00 11 82 C0 00 02 0A FF FF FF 00 C0 00 02 01 C0 00 02 35 31
        doc: Worked out from the drivers' layout.

  wifi:
    doc: The Wi-Fi network that the display joins. It cannot be read back. It is newer than our manual, and rests on drivers.
    set: {code: 0x1B 0x8A, echo: false}
    disruptive: true
    fields:
      ssid-tag: {fixed: 0x00}
      ssid: {text: 1..32, counted: true}
      password-tag: {fixed: 0x01}
      password: {text: 0..64, counted: true}
    examples:
      - {set: {ssid: ab, password: xyz}, frame: AA 1B 00 0A 8A 00 02 61 62 01 03 78 79 7A E3, doc: Worked out from the drivers' layout.}
    errata:
      - No source gives the longest lengths or shows the answer. The limits are those of Wi-Fi, and any acknowledgement is taken.
