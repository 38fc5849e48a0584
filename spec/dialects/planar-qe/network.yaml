# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The network and the serial ports. All but baud-rate work in standby.
enums:
  serial-port: {rs232: DB9, usb: USB, ops: OPS}
commands:
  dhcp:
    doc: Whether the display gets its addresses from a DHCP server.
    get: NETWORK.DHCP
    set: NETWORK.DHCP
    disruptive: true
    fields:
      state: {enum: on-off}
    examples:
      - {set: {state: on}, frame: 'NETWORK.DHCP=ON\r'}
      - {report: {state: on}, frame: 'NETWORK.DHCP:ON\r'}

  ip-address:
    doc: The IP address in use.
    get: IPV4.ADDRESS
    fields:
      address: {address: ipv4, quoted: true, default: 192.0.2.10}
    examples:
      - {get: {}, frame: 'IPV4.ADDRESS?\r'}
      - {report: {address: 10.15.0.60}, frame: 'IPV4.ADDRESS:"10.15.0.60"\r'}
    errata:
      - The table's examples are those of the first DNS server, and its number is that of the subnet mask.

  static-ip-address:
    doc: The IP address for when DHCP is off.
    get: IPV4.ADDRESS(STATIC)
    set: IPV4.ADDRESS(STATIC)
    disruptive: true
    messages: {ack: ['{code}:{values}', '{code}={values}']}
    fields:
      address: {address: ipv4, quoted: true, default: 192.0.2.10}
    examples:
      - {set: {address: 10.15.0.220}, frame: 'IPV4.ADDRESS(STATIC)="10.15.0.220"\r'}
      - {echo: {address: 10.15.0.220}, frame: 'IPV4.ADDRESS(STATIC)="10.15.0.220"\r'}
    errata:
      - The manual's example has = in the answer to a set, so that is taken too.

  subnet-mask:
    doc: The subnet mask in use.
    get: IPV4.NETMASK
    fields:
      address: {address: ipv4, quoted: true, default: 255.255.255.0}
    examples:
      - {get: {}, frame: 'IPV4.NETMASK?\r'}
      - {report: {address: 255.255.254.0}, frame: 'IPV4.NETMASK:"255.255.254.0"\r'}

  static-subnet-mask:
    doc: The subnet mask for when DHCP is off.
    get: IPV4.NETMASK(STATIC)
    set: IPV4.NETMASK(STATIC)
    disruptive: true
    fields:
      address: {address: ipv4, quoted: true, default: 255.255.255.0}
    examples:
      - {set: {address: 255.255.255.0}, frame: 'IPV4.NETMASK(STATIC)="255.255.255.0"\r'}
      - {echo: {address: 255.255.255.0}, frame: 'IPV4.NETMASK(STATIC):"255.255.255.0"\r'}

  gateway:
    doc: The gateway in use.
    get: IPV4.GATEWAY
    fields:
      address: {address: ipv4, quoted: true, default: 192.0.2.1}
    examples:
      - {get: {}, frame: 'IPV4.GATEWAY?\r'}
      - {report: {address: 10.15.0.1}, frame: 'IPV4.GATEWAY:"10.15.0.1"\r'}
    errata:
      - The table's examples have IPV4.NETMASK in three places, which we take for a misprint.

  static-gateway:
    doc: The gateway for when DHCP is off.
    get: IPV4.GATEWAY(STATIC)
    set: IPV4.GATEWAY(STATIC)
    disruptive: true
    fields:
      address: {address: ipv4, quoted: true, default: 192.0.2.1}
    examples:
      - {set: {address: 192.168.12.1}, frame: 'IPV4.GATEWAY(STATIC)="192.168.12.1"\r'}
      - {echo: {address: 192.168.12.1}, frame: 'IPV4.GATEWAY(STATIC):"192.168.12.1"\r'}

  dns-1:
    doc: The first DNS server in use.
    get: NETWORK.DNS1
    fields:
      address: {address: ipv4, quoted: true, default: 192.0.2.53}
    examples:
      - {get: {}, frame: 'NETWORK.DNS1?\r'}
      - {report: {address: 172.16.0.140}, frame: 'NETWORK.DNS1:"172.16.0.140"\r'}

  static-dns-1:
    doc: The first DNS server for when DHCP is off.
    get: NETWORK.DNS1(STATIC)
    set: NETWORK.DNS1(STATIC)
    disruptive: true
    fields:
      address: {address: ipv4, quoted: true, default: 192.0.2.53}
    examples:
      - {set: {address: 8.8.8.8}, frame: 'NETWORK.DNS1(STATIC)="8.8.8.8"\r'}
      - {echo: {address: 8.8.8.8}, frame: 'NETWORK.DNS1(STATIC):"8.8.8.8"\r'}

  dns-2:
    doc: The second DNS server in use.
    get: NETWORK.DNS2
    fields:
      address: {address: ipv4, quoted: true, default: 192.0.2.54}
    examples:
      - {get: {}, frame: 'NETWORK.DNS2?\r'}
      - {report: {address: 172.16.0.191}, frame: 'NETWORK.DNS2:"172.16.0.191"\r'}

  static-dns-2:
    doc: The second DNS server for when DHCP is off.
    get: NETWORK.DNS2(STATIC)
    set: NETWORK.DNS2(STATIC)
    disruptive: true
    fields:
      address: {address: ipv4, quoted: true, default: 192.0.2.54}
    examples:
      - {set: {address: 8.8.4.4}, frame: 'NETWORK.DNS2(STATIC)="8.8.4.4"\r'}
      - {echo: {address: 8.8.4.4}, frame: 'NETWORK.DNS2(STATIC):"8.8.4.4"\r'}

  mac:
    doc: The MAC address.
    get: NETWORK.MAC
    fields:
      address: {address: mac, quoted: true, default: "00:00:5E:00:53:01"}
    examples:
      - {get: {}, frame: 'NETWORK.MAC?\r'}
      - {report: {address: "12:34:56:AB:CD:EF"}, frame: 'NETWORK.MAC="12:34:56:AB:CD:EF"\r'}

  host-name:
    doc: The display's name on the network, in letters and digits.
    get: HOSTNAME
    set: HOSTNAME
    disruptive: true
    fields:
      text: {text: 1..65, quoted: true, default: QE Series}
    examples:
      - {set: {text: MyDisplay}, frame: 'HOSTNAME="MyDisplay"\r'}
      - {report: {text: MyDisplay}, frame: 'HOSTNAME:"MyDisplay"\r'}
    errata:
      - The default, QE Series, has a space, which a set may not have.
      - The example answers a set of MyDisplay with My Display, which we take for a misprint.

  ping:
    doc: Has the display ping a host, and reports whether that answered.
    do: {code: NETWORK.PING, fields: {host: {text: 1..255, quoted: true}}}
    report: {fields: {result: {enum: {success: '"SUCCESS"', failed: '"FAILED"'}}}}
    examples:
      - {set: {host: example.com}, frame: 'NETWORK.PING="example.com"\r'}
      - {report: {result: success}, frame: 'NETWORK.PING:"SUCCESS"\r'}
    errata:
      - The manual does not say how long a failing ping takes. It may need a longer time-out.

  baud-rate:
    doc: The speed of a serial port.
    get: {code: 'SERIAL.DEVICE({port}[,] BAUD)', fields: {port: {enum: serial-port}}}
    set: 'SERIAL.DEVICE({port}[,] BAUD)'
    messages: {set: '{code}="{baud}"', report: '{code}:"{baud}"', ack: '{code}:"{baud}"'}
    disruptive: true
    fields:
      port: {enum: serial-port}
      baud: {range: 300..921600, default: 19200}
    examples:
      - {set: {port: rs232, baud: 19200}, frame: 'SERIAL.DEVICE(DB9 BAUD)="19200"\r'}
      - {report: {port: rs232, baud: 19200}, frame: 'SERIAL.DEVICE(DB9 BAUD):"19200"\r'}
    errata:
      - The manual lists no rates, so the limits are ours.
