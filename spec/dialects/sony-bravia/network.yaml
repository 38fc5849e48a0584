# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The addresses of the LAN port.
commands:
  mac:
    doc: The hardware address of the LAN port.
    get: MADR
    messages: {get: 'E{code}eth0############', report: 'A{code}{values}####'}
    fields:
      address: {address: mac, as: hex, default: "00:00:5E:00:53:01"}
    examples:
      - {get: {}, frame: '*SEMADReth0############\n'}
      - {report: {address: "00:00:5E:00:53:2A"}, frame: '*SAMADR00005E00532A####\n', doc: Worked out by hand.}
    errata:
      - The get names an interface. The manual shows only eth0, so we always send that.

  broadcast-address:
    doc: The IPv4 broadcast address of the LAN port's network, to which Wake-on-LAN can be sent.
    get: BADR
    messages: {get: 'E{code}eth0############', report: 'A{code}{values:#<16}'}
    fields:
      address: {address: ipv4, default: 192.0.2.255}
    examples:
      - {get: {}, frame: '*SEBADReth0############\n'}
      - {report: {address: 192.168.0.14}, frame: '*SABADR192.168.0.14####\n'}
    errata:
      - The get names an interface. The manual shows only eth0, so we always send that.
      - The manual's example is the address of a host, and no broadcast address.
