# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The LAN port.
commands:
  network:
    doc: The LAN and DHCP switches, the addresses in use and the control port.
    get: 0x7A
    fields:
      lan: {enum: on-off, default: on}
      dhcp: {enum: on-off, default: off}
      address: {address: ipv4, default: 192.0.2.10}
      subnet-mask: {address: ipv4, default: 255.255.255.0}
      gateway: {address: ipv4, default: 192.0.2.1}
      dns-1: {address: ipv4, default: 192.0.2.53}
      dns-2: {address: ipv4, default: 192.0.2.54}
      port: {range: 0..65535, bytes: 5, encoding: digits, default: 9761}
    examples:
      - {get: {}, frame: 02 7A 03 01 04 00 03}
      - report: {
          lan: on, dhcp: on, address: 192.168.12.2, subnet-mask: 255.255.255.0, gateway: 192.168.12.1,
          dns-1: 192.168.12.100, dns-2: 192.168.12.101, port: 9761}
        frame: 02 7A 1E 01 04 00 01 01 C0 A8 0C 02 FF FF FF 00 C0 A8 0C 01 C0 A8 0C 64 C0 A8 0C 65 00 09 07 06 01 AE 03
    errata:
      - The manual does not say how the port's five bytes are written. In its example each is one decimal digit.

  mac:
    doc: The hardware address of the LAN port.
    get: 0xD0
    fields:
      address: {address: mac, default: "00:00:5E:00:53:01"}
    examples:
      - {get: {}, frame: 02 D0 03 01 04 00 03}
      - {report: {address: "00:0A:36:E0:00:01"}, frame: 02 D0 09 01 04 00 00 0A 36 E0 00 01 FE 03}

  lan:
    doc: Whether the display takes commands over the LAN. The manual lists it under serial control.
    set: {codes: {off: 0x71, on: 0x70}}
    disruptive: true
    fields:
      state: {enum: on-off, shows-in: [network.lan]}
    examples:
      - {set: {state: off}, frame: 02 71 03 01 04 02 03}
      - {echo: {state: off}, frame: 02 71 03 01 04 02 82 03}
      - {set: {state: off}, frame: 02 71 02 00 00 03, doc: Broadcast.}
      - {set: {state: on}, frame: 02 70 03 01 04 02 03}
      - {echo: {state: on}, frame: 02 70 03 01 04 02 83 03}
      - {set: {state: on}, frame: 02 70 02 00 00 03, doc: Broadcast.}

  dhcp:
    doc: Whether the display gets its addresses from a DHCP server. After the echo of off, it sends its addresses unasked.
    set:
      codes: {off: 0x74, on: 0x73}
      followed-by: {command: ip-reset, when: {state: [off]}}
    disruptive: true
    fields:
      state: {enum: on-off, shows-in: [network.dhcp]}
    examples:
      - {set: {state: off}, frame: 02 74 03 01 04 02 03}
      - {echo: {state: off}, frame: 02 74 03 01 04 02 7F 03}
      - {set: {state: off}, frame: 02 74 02 00 00 03, doc: Broadcast.}
      - {set: {state: on}, frame: 02 73 03 01 04 02 03}
      - {echo: {state: on}, frame: 02 73 03 01 04 02 80 03}
      - {set: {state: on}, frame: 02 73 02 00 00 03, doc: Broadcast.}
    errata:
      - Only a footnote mentions the second frame, and there is no example of it. We take it for the frame that answers ip-reset, under 75.

  ip-configuration:
    doc: The display's fixed addresses.
    set: {code: 0x75, broadcast: false}
    disruptive: true
    fields:
      address: {address: ipv4, shows-in: [network.address]}
      subnet-mask: {address: ipv4, shows-in: [network.subnet-mask]}
      gateway: {address: ipv4, shows-in: [network.gateway]}
      dns-1: {address: ipv4, shows-in: [network.dns-1]}
      dns-2: {address: ipv4, shows-in: [network.dns-2]}
    examples:
      - set: {address: 192.168.12.2, subnet-mask: 255.255.255.0, gateway: 192.168.12.1, dns-1: 192.168.12.100, dns-2: 192.168.12.101}
        frame: 02 75 17 01 04 02 C0 A8 0C 02 FF FF FF 00 C0 A8 0C 01 C0 A8 0C 64 C0 A8 0C 65 03
      - echo: {address: 192.168.12.2, subnet-mask: 255.255.255.0, gateway: 192.168.12.1, dns-1: 192.168.12.100, dns-2: 192.168.12.101}
        frame: 02 75 17 01 04 02 C0 A8 0C 02 FF FF FF 00 C0 A8 0C 01 C0 A8 0C 64 C0 A8 0C 65 D1 03

  ip-reset:
    doc: Resets the display's addresses, and answers with the new ones.
    do: 0x7B
    disruptive: true
    resets: [ip-configuration]
    report:
      code: 0x75
      fields:
        address: {address: ipv4, shows-in: [network.address]}
        subnet-mask: {address: ipv4, shows-in: [network.subnet-mask]}
        gateway: {address: ipv4, shows-in: [network.gateway]}
        dns-1: {address: ipv4, shows-in: [network.dns-1]}
        dns-2: {address: ipv4, shows-in: [network.dns-2]}
    examples:
      - {set: {}, frame: 02 7B 03 01 04 02 03}
      - report: {address: 192.168.12.2, subnet-mask: 255.255.255.0, gateway: 192.168.12.1, dns-1: 192.168.12.100, dns-2: 192.168.12.101}
        frame: 02 75 17 01 04 02 C0 A8 0C 02 FF FF FF 00 C0 A8 0C 01 C0 A8 0C 64 C0 A8 0C 65 D1 03
      - {set: {}, frame: 02 7B 02 00 00 03, doc: Broadcast.}
    errata:
      - The answer comes under code 75, not 7B, and cannot be told from the echo of ip-configuration.
