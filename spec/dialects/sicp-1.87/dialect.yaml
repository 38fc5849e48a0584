# yaml-language-server: $schema=../../schema/dialect.schema.json
format: 1
name: sicp-1.87
title: Philips SICP 1.87
doc: >-
  Philips professional displays that report SICP 1.86 or 1.87. The frames are those of 1.88, but the sources, the locks and the volume
  are laid out otherwise, so a display may acknowledge a request of 1.88 and do something else.
extends: sicp-1.88
protocols: 1.86..1.87
group-off: true

platforms:
  phoenix-2.0: removed
  himalaya-1.0: removed

portable:
  model: removed
  platform: removed
  firmware: platform-info.text item=platform
  temperature: temperature.sensor-1
detect:
  - {get: power}
  - {get: platform-info item=protocol-version, matches: '\D*1\.8[67](\D.*)?'}

errata:
  - The formulas for the size and the checksum leave out the group byte. Both include it, as the examples do.
  - A label of 36 characters makes a frame of 41 bytes, one more than the stated maximum. Such a frame is accepted.
  - >-
    Section 2.2 has NACK for a damaged frame and NAV for an unsupported command, and the examples in 3.1 have NAV for a bad checksum
    and NACK for an unknown code. A status is reported as it was sent. The simulator follows the examples.
  - The manual describes only RS-232. Port 5000 is that of later versions.
  - The manual allows a retry after 500 ms. Other drivers report slower replies, so the default time-out is one second.
  - The manual does not list the zero-bezel models. Those given here are the ones that SICP 1.6 tiles 15 wide.
  - What 1.86 lacks is taken from the revision history. Those of later manuals add failover and the volume step to its list.
