# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Switching on and off, and saving energy.
commands:
  power-save: {since: 1.87}
  apm: {since: 1.87}
