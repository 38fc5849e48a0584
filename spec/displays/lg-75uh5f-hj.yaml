format: 1
dialect: lg-signage
model: 75UH5F-HJ
firmware: 04.13.50
source: mvs90/lg_rs232_ip
notes:
  - The reply to power-on-logo was captured whole. Of the others the source gives the data, and the frames around it are worked out.
  - The display runs webOS 4.0. There are no times. It also refused balance, in a frame that was not published.
captures:
  - get: power
    request: {text: "ka 01 ff\r"}
    reply: {text: "a 01 OK01x"}
    outcome: fits
    means: state=on
  - get: model-name
    request: {text: "fv 01 ff\r"}
    reply: {text: "v 01 OK3735554835462d484ax"}
    outcome: fits
    means: text=75UH5F-HJ
  - get: firmware
    request: {text: "fz 01 ff\r"}
    reply: {text: "z 01 OK041350x"}
    outcome: fits
    means: text=04.13.50
  - get: input
    request: {text: "xb 01 ff\r"}
    reply: {text: "b 01 OK90x"}
    outcome: fits
    means: source=hdmi-1
  - get: temperature
    request: {text: "dn 01 ff\r"}
    reply: {text: "n 01 OK20x"}
    outcome: fits
    means: sensor-1=32
  - get: operating-hours
    request: {text: "dl 01 ff\r"}
    reply: {text: "l 01 OK1c2ax"}
    outcome: fits
    means: hours=7210
  - get: no-signal-power-off
    request: {text: "fg 01 ff\r"}
    reply: {text: "g 01 OK01x"}
    outcome: fits
    means: state=on
  - get: power-save-delay
    request: {text: "fj 01 ff\r"}
    reply: {text: "j 01 OK00x"}
    outcome: fits
    means: after=off
  - get: wake-on-lan
    request: {text: "fw 01 ff\r"}
    reply: {text: "w 01 OK01x"}
    outcome: fits
    means: state=on
  - get: cold-start
    request: {text: "tr 01 ff\r"}
    reply: {text: "r 01 OK02x"}
    outcome: fits
    means: state=on
  - get: picture-style
    request: {text: "dx 01 ff\r"}
    reply: {text: "x 01 OK01x"}
    outcome: fits
    means: style=general
  - get: sound-mode
    request: {text: "dy 01 ff\r"}
    reply: {text: "y 01 OK01x"}
    outcome: fits
    means: mode=standard
  - get: smart-power
    request: {text: "jq 01 ff\r"}
    reply: {text: "q 01 OK01x"}
    outcome: fits
    means: level=low
  - get: backlight
    request: {text: "mg 01 ff\r"}
    reply: {text: "g 01 OK4bx"}
    outcome: fits
    means: level=75
  - get: brightness
    request: {text: "kh 01 ff\r"}
    reply: {text: "h 01 OK32x"}
    outcome: fits
    means: level=50
  - get: language
    request: {text: "fi 01 ff\r"}
    reply: {text: "i 01 OK02x"}
    outcome: fits
    means: name=german
  - get: screen-mute
    request: {text: "kd 01 ff\r"}
    reply: {text: "d 01 OK00x"}
    outcome: fits
    means: state=off
  - get: auto-signal-detection
    request: {text: "mi 01 ff\r"}
    reply: {text: "i 01 OK00x"}
    outcome: fits
    means: mode=off
  - get: video-signal
    request: {text: "sv 01 02 ff\r"}
    reply: {text: "v 01 OK0201x"}
    outcome: fits
    means: state=present
  - get: panel-state
    request: {text: "sv 01 03 ff\r"}
    reply: {text: "v 01 OK0300x"}
    outcome: fits
    means: state=on
  - get: standby-mode
    request: {text: "sn 01 0c ff\r"}
    reply: {text: "n 01 OK0c05x"}
    outcome: fits
    means: mode=network-ready
  - get: power-save-wake
    request: {text: "sn 01 0b ff\r"}
    reply: {text: "n 01 OK0b00x"}
    outcome: fits
    means: signal=clock
  - get: no-signal-image
    request: {text: "sn 01 a9 ff\r"}
    reply: {text: "n 01 OKa900x"}
    outcome: fits
    means: state=off
  - get: power-on-logo
    request: {text: "sn 01 a3 ff\r"}
    reply: {text: "n 01 OKa301x"}
    outcome: fits
    means: mode=on
