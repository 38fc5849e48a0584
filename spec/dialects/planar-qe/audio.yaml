# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Sound.
enums:
  sound-zone:
    {zone-1: {code: ZONE.1, also: [0]}, zone-2: {code: ZONE.2, also: [1]}, zone-3: {code: ZONE.3, also: [2]},
     zone-4: {code: ZONE.4, also: [3]}}
commands:
  volume:
    doc: The volume.
    get: AUDIO.VOLUME
    set: AUDIO.VOLUME
    fields:
      speaker: {range: 0..100, default: 50, shows-in: [sound.volume]}
    examples:
      - {get: {}, frame: 'AUDIO.VOLUME?\r'}
      - {set: {speaker: 50}, frame: 'AUDIO.VOLUME=50\r'}
      - {report: {speaker: 50}, frame: 'AUDIO.VOLUME:50\r'}

  volume-step:
    doc: Moves the volume by one step, and reports the new level.
    do: {code: AUDIO.VOLUME, fields: {speaker: {enum: direction, steps: volume.speaker}}}
    messages: {set: '{code}{speaker}'}
    report: {fields: {level: {range: 0..100}}}
    examples:
      - {set: {speaker: up}, frame: 'AUDIO.VOLUME+\r'}
      - {set: {speaker: down}, frame: 'AUDIO.VOLUME-\r'}
      - {report: {level: 51}, frame: 'AUDIO.VOLUME:51\r'}

  mute:
    doc: Whether the sound is muted.
    get: AUDIO.MUTE
    set: AUDIO.MUTE
    fields:
      state: {enum: on-off, shows-in: [sound.mute]}
    examples:
      - {set: {state: on}, frame: 'AUDIO.MUTE=ON\r'}
      - {report: {state: on}, frame: 'AUDIO.MUTE:ON\r'}

  treble:
    doc: The treble.
    get: AUDIO.TREBLE
    set: AUDIO.TREBLE
    fields:
      level: {range: 0..100, default: 50, shows-in: [sound.treble]}
    examples:
      - {set: {level: 50}, frame: 'AUDIO.TREBLE=50\r'}
      - {report: {level: 50}, frame: 'AUDIO.TREBLE:50\r'}

  bass:
    doc: The bass.
    get: AUDIO.BASS
    set: AUDIO.BASS
    fields:
      level: {range: 0..100, default: 50, shows-in: [sound.bass]}
    examples:
      - {set: {level: 50}, frame: 'AUDIO.BASS=50\r'}
      - {report: {level: 50}, frame: 'AUDIO.BASS:50\r'}

  balance:
    doc: The balance between left and right.
    get: AUDIO.BALANCE
    set: AUDIO.BALANCE
    fields:
      level: {range: 0..100, default: 50, shows-in: [sound.balance]}
    examples:
      - {set: {level: 50}, frame: 'AUDIO.BALANCE=50\r'}
      - {report: {level: 50}, frame: 'AUDIO.BALANCE:50\r'}

  speakers:
    doc: Whether the built-in speakers play.
    get: AUDIO.SPEAKERS
    set: AUDIO.SPEAKERS
    fields:
      state: {enum: on-off, default: on, shows-in: [sound.speakers]}
    examples:
      - {set: {state: on}, frame: 'AUDIO.SPEAKERS=ON\r'}
      - {report: {state: on}, frame: 'AUDIO.SPEAKERS:ON\r'}

  audio-zone:
    doc: The zone whose sound plays.
    get: AUDIO.ZONE
    set: AUDIO.ZONE
    fields:
      zone: {enum: sound-zone, shows-in: [sound.zone]}
    examples:
      - {set: {zone: zone-1}, frame: 'AUDIO.ZONE=ZONE.1\r'}
      - {report: {zone: zone-1}, frame: 'AUDIO.ZONE:ZONE.1\r'}

  audio-source:
    doc: The source whose sound plays.
    get: AUDIO.INPUT
    fields:
      source: {enum: input-source, default: hdmi-1}
    examples:
      - {get: {}, frame: 'AUDIO.INPUT?\r'}
      - {report: {source: hdmi-1}, frame: 'AUDIO.INPUT:HDMI.1\r'}

  sound:
    doc: All sound settings at once. A backup has them one by one.
    get: AUDIO.SETTINGS
    set: AUDIO.SETTINGS
    transient: true
    fields:
      zone: {enum: sound-zone}
      volume: {range: 0..100, default: 50}
      treble: {range: 0..100, default: 50}
      bass: {range: 0..100, default: 50}
      balance: {range: 0..100, default: 50}
      mute: {enum: on-off-number}
      speakers: {enum: on-off-number, default: on}
    examples:
      - set: {zone: zone-3, volume: 51, treble: 52, bass: 53, balance: 54, mute: off, speakers: on}
        frame: 'AUDIO.SETTINGS=ZONE.3 51 52 53 54 0 1\r'
      - report: {zone: zone-3, volume: 51, treble: 52, bass: 53, balance: 54, mute: off, speakers: on}
        frame: 'AUDIO.SETTINGS:2 51 52 53 54 0 1\r'
    errata:
      - The table counts eight values, but its note and its example have seven.
      - The example gives the zone by its number. We send its name and read both.
