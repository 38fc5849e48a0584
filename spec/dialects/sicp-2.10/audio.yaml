# yaml-language-server: $schema=../../schema/topic.schema.json
doc: Volume, mute and tone.
commands:
  volume:
    replace: true
    doc: The level of the speakers and of the audio output. Before 2.09 a set needs both, on a platform that has both.
    fields:
      speaker: {range: 0..100, platforms: {phoenix-2.0: {range: 0..60}}, keep: {code: 0xFF, since: 2.09}, default: 20}
      audio-out:
        range: 0..100
        platforms: {phoenix-2.0: {range: 0..60}}
        keep: {code: 0xFF, since: 2.09}
        except: &fixed-audio-out [himalaya-1.0, himalaya-1.2, eagle, eagle-1.2, eagle-1.3]
        default: 20
    report:
      fields:
        speaker: {range: 0..100, platforms: {phoenix-2.0: {range: 0..60}}, default: 20}
        audio-out: {range: 0..100, platforms: {phoenix-2.0: {range: 0..60}}, optional: true, except: *fixed-audio-out, default: 20}
    examples:
      - {get: {}, frame: 05 01 00 45 41}
      - {report: {speaker: 22, audio-out: 10}, frame: 07 01 01 45 16 0A 5E}
      - {report: {speaker: 100}, platforms: [himalaya-1.0], frame: 06 01 01 45 64 27}
      - {set: {speaker: 22, audio-out: 50}, frame: 07 01 00 44 16 32 66}
      - {set: {speaker: 22}, platforms: [himalaya-1.0], frame: 06 01 00 44 16 55}
      - {set: {speaker: 22, audio-out: keep}, protocol: 2.09, frame: 07 01 00 44 16 FF AB, doc: Worked out from the table.}
    errata:
      - The manual of 1.88 lets FF keep an output's level, but this one dates that to 2.09. FF is not sent to earlier versions.

  volume-step:
    doc: Moves the volume one step up or down. Where an output cannot be left alone, both need a direction.
    fields:
      speaker:
        enum: volume-direction
        steps: volume.speaker
        keep: &no-step
          code: 0x02
          since: 1.99
          except: [eagle, eagle-1.2, eagle-1.3, himalaya-1.0, himalaya-1.2, phoenix-1.0, phoenix-2.0, mtk5580, mtk5580p2, ql3, 10bdl3051t,
                   crd50]
      audio-out:
        enum: volume-direction
        steps: volume.audio-out
        keep: *no-step
        except: *fixed-audio-out
    examples:
      - {set: {speaker: up, audio-out: keep}, frame: 07 01 00 41 01 02 44}
      - {set: {speaker: down}, platforms: [himalaya-1.0], frame: 06 01 00 41 00 46}
      - {set: {speaker: up}, platforms: [himalaya-1.0], frame: 06 01 00 41 01 47}
    errata:
      - >-
        Leaving an output alone (02) is promised for Dragon 1.0 after firmware 1.3xx, Dragon 1.5 after 1.2xx, Dragon 1.6, Himalaya 2.0 and
        models from 2020 on. It is withheld from the other platforms that the manual or its history shows to be older.

  mute:
    doc: Silences the speakers and the audio output together.
    get: 0x46
    set: 0x47
    since: 2.00
    fields:
      state: {enum: on-off}
    examples:
      - {get: {}, frame: 05 01 00 46 42}
      - {report: {state: on}, frame: 06 01 01 46 01 41}
      - {set: {state: off}, frame: 06 01 00 47 00 40}

  speaker-limits:
    examples:
      - {get: {}, frame: 05 01 00 B6 B2}
      - {report: {minimum: 10, maximum: 77, switch-on: 50}, frame: 08 01 01 B6 0A 4D 32 CB}
      - {set: {minimum: 10, maximum: 77, switch-on: 50}, frame: 08 01 00 B8 0A 4D 32 C4}

  audio-out-limits:
    examples:
      - {get: {}, frame: 05 01 00 B7 B3}
      - {report: {minimum: 10, maximum: 77, switch-on: 50}, frame: 08 01 01 B7 0A 4D 32 CA}
      - {set: {minimum: 10, maximum: 77, switch-on: 50}, frame: 08 01 00 B9 0A 4D 32 C5}

  speakers:
    doc: Whether the built-in speakers are used.
    get: 0x8F
    set: 0x8E
    since: 2.07
    fields:
      state: {enum: on-off, default: on}
    examples:
      - {get: {}, frame: 05 01 00 8F 8B}
      - {report: {state: on}, frame: 06 01 01 8F 01 88}
      - {set: {state: off}, frame: 06 01 00 8E 00 89}

  audio-sync:
    doc: The audio sync switch of the display's sound menu.
    get: 0x8D
    set: 0x8C
    since: 2.07
    fields:
      state: {enum: on-off}
    examples:
      - {get: {}, frame: 05 01 00 8D 89}
      - {report: {state: on}, frame: 06 01 01 8D 01 8A}
      - {set: {state: on}, frame: 06 01 00 8C 01 8A}

  tone:
    examples:
      - {get: {}, frame: 05 01 00 43 47}
      - {report: {treble: 80, bass: 93}, frame: 07 01 01 43 50 5D 49}
      - {set: {treble: 77, bass: 77}, frame: 07 01 00 42 4D 4D 44}
