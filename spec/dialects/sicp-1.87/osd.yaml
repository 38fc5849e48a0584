# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The on-screen display.
enums:
  power-on-logo-mode: {user: removed}

commands:
  power-on-logo: {since: 1.87}

  info-osd:
    errata:
      - The manual gives the duration no unit. It is taken to be seconds.
      - The example of the get has the size 06 for 05, and a checksum to match.
