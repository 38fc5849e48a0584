# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The network and the serial port.
enums:
  ip-mode: {dhcp: 0x00, static: 0x01}
  ip-item: {ip-address: 0x01, subnet-mask: 0x02, gateway: 0x03, dns-1: 0x04, dns-2: 0x05, ethernet-mac: 0x06, wifi-mac: 0x07}
  ip-setting:
    none: {code: 0x00, doc: For switching to DHCP.}
    ip-address: 0x01
    subnet-mask: 0x02
    gateway: 0x03
    dns-1: 0x04
    dns-2: 0x05
  serial-route: {rs232: 0x00, lan-to-rs232: 0x01, card-ops-to-rs232: 0x02}

commands:
  ip-parameter:
    doc: One of the display's network addresses. To leave DHCP, queue all five addresses, both DNS servers included, and confirm the last.
    get: {code: 0x82, fields: {parameter: {enum: ip-item}}}
    set:
      code: 0x81
      fields:
        mode: {enum: ip-mode, keep: 0xFF}
        action:
          enum:
            queue: {code: 0x00, doc: Holds the change back.}
            confirm: {code: 0x01, doc: Applies this change and all that are queued.}
        parameter: {enum: ip-setting}
        address: {address: ipv4, encoding: ascii, when: {parameter: [ip-address, subnet-mask, gateway, dns-1, dns-2]}}
        no-address: {reserved: 0x00, bytes: 12, when: {parameter: [none]}}
    report:
      fields:
        mode: {enum: ip-mode}
        reserved: {reserved: 0x01}
        parameter: {enum: ip-item}
        address:
          address: ipv4
          encoding: ascii
          when: {parameter: [ip-address, subnet-mask, gateway, dns-1, dns-2]}
          default: {ip-address: 192.0.2.10, subnet-mask: 255.255.255.0, gateway: 192.0.2.1, dns-1: 192.0.2.53, dns-2: 198.51.100.53}
        mac:
          address: mac
          encoding: ascii
          when: {parameter: [ethernet-mac, wifi-mac]}
          default: {ethernet-mac: "00:00:5E:00:53:01", wifi-mac: "00:00:5E:00:53:02"}
    since: 2.10
    disruptive: true
    examples:
      - {get: {parameter: ip-address}, frame: 06 01 00 82 01 84}
      - report: {mode: static, parameter: ip-address, address: 192.168.1.10}
        frame: 14 01 01 82 01 01 01 31 39 32 31 36 38 30 30 31 30 31 30 92
      - report: {mode: static, parameter: ethernet-mac, mac: "08:5B:D6:08:61:B9"}
        frame: 14 01 01 82 01 01 06 30 38 35 42 44 36 30 38 36 31 42 39 E9
      - set: {mode: static, action: queue, parameter: gateway, address: 192.168.102.1}
        frame: 14 01 00 81 01 00 03 31 39 32 31 36 38 31 30 32 30 30 31 91
      - set: {mode: keep, action: confirm, parameter: ip-address, address: 192.168.102.235}
        frame: 14 01 00 81 FF 01 01 31 39 32 31 36 38 31 30 32 32 33 35 69
      - set: {mode: dhcp, action: confirm, parameter: none}
        frame: 14 01 00 81 00 01 00 00 00 00 00 00 00 00 00 00 00 00 00 95

  wake-on-lan:
    doc: Whether a Wake-on-LAN packet switches the display on.
    get: 0x9C
    set: 0x9D
    since: 2.07
    fields:
      state: {enum: on-off}
    examples:
      - {get: {}, frame: 05 01 00 9C 98}
      - {report: {state: on}, frame: 06 01 01 9C 01 9B}
      - {set: {state: off}, frame: 06 01 00 9D 00 9A}
      - {set: {state: on}, frame: 06 01 00 9D 01 9B}

  teamviewer:
    doc: Whether an Android model can be reached with TeamViewer.
    get: 0x93
    set: 0x94
    since: 2.07
    fields:
      state: {enum: on-off}
    examples:
      - {get: {}, frame: 05 01 00 93 97}
      - {report: {state: on}, frame: 06 01 01 93 01 94}
      - {set: {state: on}, frame: 06 01 00 94 01 92}

  serial-routing:
    doc: What feeds the RS-232 port.
    get: 0x9A
    set: 0x9B
    since: 2.07
    disruptive: true
    fields:
      route: {enum: serial-route}
    examples:
      - {get: {}, frame: 05 01 00 9A 9E}
      - {report: {route: lan-to-rs232}, frame: 06 01 01 9A 01 9D}
      - {set: {route: rs232}, frame: 06 01 00 9B 00 9C}
      - {set: {route: lan-to-rs232}, frame: 06 01 00 9B 01 9D}
      - {set: {route: card-ops-to-rs232}, frame: 06 01 00 9B 02 9E}

  serial-forwarding:
    doc: Whether SICP commands are passed on through the RS-232 port.
    get: 0xBE
    set: 0xBF
    since: 2.07
    only: [crd50]
    disruptive: true
    fields:
      state: {enum: on-off}
    examples:
      - {get: {}, frame: 05 01 00 BE BA}
      - {report: {state: off}, frame: 06 01 01 BE 00 B8}
      - {report: {state: on}, frame: 06 01 01 BE 01 B9}
      - {set: {state: off}, frame: 06 01 00 BF 00 B8}
      - {set: {state: on}, frame: 06 01 00 BF 01 B9}
    errata:
      - The command summary has BE as the set and BF as the get. The section, its examples and the history have the reverse.
