# yaml-language-server: $schema=../../schema/dialect.schema.json
format: 1
name: sicp-2.10
extends: sicp-1.88
title: Philips SICP 2.10
doc: Philips professional displays from 2016 on, which report SICP 1.89 to 2.10 or later.
protocols: 1.89..2.10

statuses:
  ack: {code: 0x06, doc: Carried out.}
  nack: {code: 0x15, doc: "Not accepted: the frame's checksum or form is wrong, or an older display does not know the command."}
  nav: {code: 0x18, doc: "Not available: the display does not support the command or the value, or not now."}
refusals: {unknown-command: nav, unavailable: nav, bad-value: nav, bad-checksum: nack}
# The manual of 2.03 is the last that we have which says so.
standby-refuses-off: {before: 2.04}

platforms:
  zero-bezel:
    doc: Video wall models, which tile up to 15 columns by 10 rows in every version. Name it beside the model's own platform.
    models: [BDL4676XL, BDL4677XL, BDL4677XH, BDL4678XL, BDL4682XL, BDL4776XL, BDL4777XH, BDL4777XL, BDL4988XC, BDL4988XL, BDL5585XL,
             BDL5586XH, BDL5586XL, BDL5587XL, BDL5588XC, BDL5588XH, BDL5588XL, 55BDL1005X, 55BDL1007X, xxBDL2005X, xxBDL3005X, xxBDL310xX,
             xxBDL4005X, BDL4675XU, BDL4681XU]
  eagle:
    doc: The first Eagle models.
    models: [BDL4676XL, BDL4677XL, BDL4682XL, BDL5585XL, BDL5587XL, BDL6551V]
  eagle-1.2: {doc: Eagle 1.2., models: [BDL6520EL, BDL6524ET]}
  eagle-1.3:
    doc: Eagle 1.3.
    models: [BDL3250EL, BDL4250EL, BDL4252EL, BDL4254ET, BDL4256ET, BDL4271VL, BDL4650EL, BDL4652EL, BDL4671VL, BDL4677XH, BDL4678XL,
             BDL4776XL, BDL4777XH, BDL4777XL, BDL5551EL, BDL5554ET, BDL5556ET, BDL5571VL, BDL5586XH, BDL5586XL]
  himalaya-1.2: {doc: Himalaya 1.2., models: [75BDL3000U, 75BDL3003H, 75BDL3010T]}
  himalaya-2.0: {doc: Himalaya 2.0., models: [xxBDL4150D]}
  phoenix-1.0:
    doc: Phoenix 1.0.
    models: [55BDL1005X, 55BDL1007X, 65BDL3000Q, 65BDL3010T, BDL3260EL, BDL4260EL, BDL4280VL, BDL4660EL, BDL4680VL, BDL4765EL, BDL4780VH,
             BDL4988XC, BDL4988XL, BDL5560EL, BDL5580VL, BDL5588XC, BDL5588XH, BDL5588XL, BDL6520QL, BDL6526QT]
  phoenix-1.1: {doc: Phoenix 1.1., models: [xxBDL2005X, xxBDL3005*, xxBDL310x*, xxBDL4005X]}
  mtk5580: {doc: MTK5580., models: [BDL3220QL, BDL4220QL, BDL4235DL, BDL4620QL, BDL5520QL]}
  mtk5580p2:
    doc: MTK5580P2. These models are also Phoenix 2.0, so name both platforms to get its scales.
    models: [BDL3230QL, BDL4330QL, BDL4335QL, BDL4830QL, BDL4835QL, BDL5530QL, BDL5535QL]
  dragon-1.0:
    doc: Dragon 1.0.
    models: [32BDL4050D, 43BDL4050D, 49BDL4050D, 55BDL4050D, 65BDL4050D, 43BDL4051T, 55BDL4051T, 65BDL3051T]
  dragon-1a: {doc: Dragon 1a., models: [xxBDL4031D]}
  dragon-1.5: {doc: Dragon 1.5., models: [42BDL5055P, 42BDL5057P, 49BDL5055P, 49BDL5057P, 55BDL5055P, 55BDL5057P]}
  dragon-1.6: {doc: "Dragon 1.6, which was called Dragon 2.0 before SICP 2.01.", models: [xxBDL4051D]}
  dragon-2.0: {doc: Dragon 2., models: [24BDL4151T]}
  ql3: {doc: QL3., models: [xxBDL3050Q]}
  challenger-2.1: {doc: Challenger 2.1., models: [xxBDL3010Q, xxBDL3017P, xxBDL3510Q, xxBDL4510D]}
  discovery-1.1: {doc: "Discovery 1.1, a 10-inch touch display.", models: [10BDL4151T]}
  10bdl3051t: {doc: The 10-inch touch display of 2016. Off only darkens it and slows its processor., models: [10BDL3051T]}
  10bdl4551t: {doc: A 10-inch touch display., models: [10BDL4551T]}
  crd50: {doc: The CRD50 module., models: [CRD50]}
  bdl3452t: {doc: BDL3452T 3.0., models: [xxBDL3451T, xxBDL3452T]}
  bdl3550q: {doc: BDL3550Q., models: [xxBDL3550Q]}
  bdl3552t: {doc: BDL3552T 1.0., models: [xxBDL3552T]}
  bdl3651t: {doc: BDL3651T 3.0., models: [xxBDL3651T]}
  bdl4550d: {doc: BDL4550D 3.0., models: [xxBDL4550D]}
  bdl6051c: {doc: BDL6051C 1.0., models: [xxBDL6051C]}
  bdl8051c: {doc: BDL8051C 1.0., models: [xxBDL8051C]}

portable:
  inputs: available-inputs.sources
  mute: mute.state
  screen: backlight.state
  clock: clock.hour
  date: date.value
health:
  no-signal: {video-signal.state: [absent]}
  picture-off: {backlight.state: [off], av-mute.state: [on]}
detect:
  - {get: power}
  - {get: platform-info item=protocol-version, matches: '\D*(1\.(89|9\d*)|[2-9]\.\d+)(\D.*)?'}

examples:
  - {status: ack, frame: 06 01 01 00 06 00}
  - {status: nack, frame: 06 01 01 00 15 13}
  - {status: nav, frame: 06 01 01 00 18 1E}

errata:
  - The formula for the size leaves out the group byte. The size includes it, as the examples do.
  - A label of 36 characters makes a frame of 41 bytes, one more than the stated maximum. Such a frame is accepted.
  - The manual allows a retry after 500 ms. Other drivers report slower replies, so the default time-out is one second.
  - From 2.05 on the only baud rate is 9600. The others are listed for earlier versions.
  - The command summary leaves out the codes 86 to 89, 8C, 8D and AB, which have sections of their own.
  - >-
    The examples in the manual of 2.03 have NACK for an unknown code and NAV for a bad checksum, the reverse of 2.10. A status is reported
    as it was sent. The simulator follows 2.10.
  - No manual lists the zero-bezel models. We take those with an X after their number, as the three that SICP 1.6 tiles 15 wide have.
  - We have no manual after 2.10. Android 4K, the effect duration, screen share and the custom intent version rest on one driver.
  - Codes E1 to E3, for updates over the air, came in 2.08 and went in 2.10. The manual gives no data for them; they can only be sent raw.
  - The table of platforms puts BDLxx30QL and BDLxx35QL under MTK5580P2, and the commands' notes under Phoenix 2.0. They count as both.
  - The table of platforms gives BDL3452T the model xxBDL3451T, and the commands' notes have xxBDL3452T. Both are matched.
  - The notes on "Dragon 1.x" do not say whether Dragon 1a is meant. Nothing is ruled out for it.
