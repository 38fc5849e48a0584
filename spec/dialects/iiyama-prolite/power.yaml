# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Switching on and off.
commands:
  power:
    doc: >-
      Standby or on. To be switched on over the network, an LHxx42 or LHxx52 needs power save mode 3 or 4 in its menu, and an LHxx54
      mode 2.
