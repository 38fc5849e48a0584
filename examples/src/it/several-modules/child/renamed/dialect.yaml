format: 1
name: renamed
framing: sicp
link: {port: 5000}
commands:
  beep: {do: 0x72}
