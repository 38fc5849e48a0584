# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The remote control.
enums:
  remote-button:
    {power-off: 0, sources: 1, g-guide: 2, guide: 3, favorites: 4, info: 5, home: 6, options: 7, back: 8, up: 9, down: 10, right: 11,
     left: 12, ok: 13, red: 14, green: 15, yellow: 16, blue: 17, digit-1: 18, digit-2: 19, digit-3: 20, digit-4: 21, digit-5: 22,
     digit-6: 23, digit-7: 24, digit-8: 25, digit-9: 26, digit-0: 27, digit-11: 28, digit-12: 29, volume-up: 30, volume-down: 31,
     mute: 32, channel-up: 33, channel-down: 34, subtitle: 35, closed-caption: 36, enter: 37, dot: 38, analog: 39, teletext: 40,
     exit: 41, analog-2: 42, audio-description: 43, digital: 44, analog-3: 45, bs: 46, cs: 47, bs-cs: 48, data: 49, picture-off: 50,
     tv-radio: 51, theater: 52, sen: 53, internet-widgets: 54, internet-video: 55, netflix: 56, scene-select: 57, 3d: 58, manual: 59,
     audio: 60, format: 61, jump: 62, picture-and-picture: 63, my-guide: 64, program-description: 65, write-chapter: 66, track-id: 67,
     ten-key: 68, applicast: 69, actvila: 70, delete-video: 71, photo-frame: 72, tv-pause: 73, keypad: 74, media: 75, sync-menu: 76,
     forward: 77, play: 78, rewind: 79, previous: 80, stop: 81, next: 82, record: 83, pause: 84, eject: 85, flash-plus: 86,
     flash-minus: 87, top-menu: 88, popup-menu: 89, rakuraku-start: 90, one-touch-timer-record: 91, one-touch-view: 92,
     one-touch-record: 93, one-touch-stop: 94, dux: 95, football-mode: 96, social: 97}

commands:
  remote-key:
    doc: Presses a key of the remote control.
    do: IRCC
    fields:
      key: {enum: remote-button}
    examples:
      - {set: {key: volume-up}, frame: '*SCIRCC0000000000000030\n'}
      - {set: {key: social}, frame: '*SCIRCC0000000000000097\n'}
    errata:
      - >-
        Keys have the names that they have in other dialects. The manual has Input for sources, EPG for guide, Display for info, Return
        for back, Confirm for ok, and Wide for format.
      - The manual marks key 45 as Analog with a question mark. We call it analog-3, and take *AD for audio description.
