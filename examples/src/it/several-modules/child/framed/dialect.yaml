format: 1
name: framed
framing: org.acme.Hidden
link: {port: 5000}
commands:
  beep: {do: 0x72}
