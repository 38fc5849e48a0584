# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The emails that the display sends when something happens. All of these work in standby.
enums:
  email-event:
    {power-changed: POWER.STATE.CHANGED, error: ERROR.OCCURRED, source-detected: SOURCE.DETECTED, source-lost: SOURCE.LOST,
     source-selected: SOURCE.SELECTED}
commands:
  email-notification:
    doc: Whether an event sends an email, to whom, and with what text.
    get: {code: 'NOTIFICATION.EMAIL({event})', fields: {event: {enum: email-event}}}
    set: 'NOTIFICATION.EMAIL({event})'
    fields:
      event: {enum: email-event}
      state: {enum: enabled}
      recipients: {text: 0..255, quoted: true}
      message: {text: 0..255, quoted: true}
    examples:
      - set: {event: source-detected, state: on, recipients: av@example.com, message: Back again}
        frame: 'NOTIFICATION.EMAIL(SOURCE.DETECTED)=ENABLE "av@example.com" "Back again"\r'
      - {report: {event: source-lost, state: off, recipients: "", message: ""}, frame: 'NOTIFICATION.EMAIL(SOURCE.LOST):DISABLE "" ""\r'}

  email-test:
    doc: Sends an event's email now.
    do: 'NETWORK.SMTP.TEST({event})'
    fields:
      event: {enum: email-event}
    examples:
      - {set: {event: source-lost}, frame: 'NETWORK.SMTP.TEST(SOURCE.LOST)\r'}
      - {echo: {event: source-lost}, frame: 'NETWORK.SMTP.TEST(SOURCE.LOST)@ACK\r'}

  smtp-server:
    doc: The mail server.
    get: NETWORK.SMTP.SERVER
    set: NETWORK.SMTP.SERVER
    fields:
      host: {text: 0..255, quoted: true}
    examples:
      - {set: {host: smtp.example.com}, frame: 'NETWORK.SMTP.SERVER="smtp.example.com"\r'}
      - {report: {host: smtp.example.com}, frame: 'NETWORK.SMTP.SERVER:"smtp.example.com"\r'}

  smtp-port:
    doc: The mail server's port.
    get: NETWORK.SMTP.PORT
    set: NETWORK.SMTP.PORT
    fields:
      port: {range: 0..65535, default: 25}
    examples:
      - {set: {port: 465}, frame: 'NETWORK.SMTP.PORT=465\r'}
      - {report: {port: 465}, frame: 'NETWORK.SMTP.PORT:465\r'}

  smtp-encryption:
    doc: How the connection to the mail server is encrypted.
    get: NETWORK.SMTP.ENCRYPTION
    set: NETWORK.SMTP.ENCRYPTION
    fields:
      mode: {enum: {none: NONE, tls: TLS, start-tls: START.TLS}}
    examples:
      - {set: {mode: tls}, frame: 'NETWORK.SMTP.ENCRYPTION=TLS\r'}
      - {report: {mode: tls}, frame: 'NETWORK.SMTP.ENCRYPTION:TLS\r'}

  smtp-authentication:
    doc: How the display logs in to the mail server.
    get: NETWORK.SMTP.AUTHENTICATION
    set: NETWORK.SMTP.AUTHENTICATION
    fields:
      mode:
        enum:
          {none: NONE, auto: AUTO, plain: PLAIN, scram-sha1: SCRAM_SHA1, cram-md5: CRAM_MD5, digest-md5: DIGEST_MD5, login: LOGIN,
           ntlm: NTLM}
    examples:
      - {set: {mode: auto}, frame: 'NETWORK.SMTP.AUTHENTICATION=AUTO\r'}
      - {report: {mode: cram-md5}, frame: 'NETWORK.SMTP.AUTHENTICATION:CRAM_MD5\r'}

  smtp-sender:
    doc: The address that the emails come from.
    get: NETWORK.SMTP.FROM
    set: NETWORK.SMTP.FROM
    fields:
      address: {text: 0..255, quoted: true}
    examples:
      - {set: {address: lobby@example.com}, frame: 'NETWORK.SMTP.FROM="lobby@example.com"\r'}
      - {report: {address: lobby@example.com}, frame: 'NETWORK.SMTP.FROM:"lobby@example.com"\r'}

  smtp-user:
    doc: The user name for the mail server.
    get: NETWORK.SMTP.USERNAME
    set: NETWORK.SMTP.USERNAME
    fields:
      name: {text: 0..255, quoted: true}
    examples:
      - {set: {name: lobby}, frame: 'NETWORK.SMTP.USERNAME="lobby"\r'}
      - {report: {name: lobby}, frame: 'NETWORK.SMTP.USERNAME:"lobby"\r'}

  smtp-password:
    doc: The password for the mail server. It is never read back.
    set: {code: NETWORK.SMTP.PASSWORD, echo: false}
    fields:
      password: {text: 0..255, quoted: true}
    examples:
      - {set: {password: xyz}, frame: 'NETWORK.SMTP.PASSWORD="xyz"\r'}
    errata:
      - The display also has a get, which gives the password in clear. It is left out, so that no backup, survey or status can hold it.
