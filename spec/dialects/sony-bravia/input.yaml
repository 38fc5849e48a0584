# yaml-language-server: $schema=../../schema/topic.schema.json
doc: The source on screen, and the built-in tuner.
enums:
  # Eight digits for the kind of input, and eight for its number.
  input-source:
    tv: {code: '0000000000000000', doc: The tuner. Later models without one report this for no input.}
    hdmi-1: '0000000100000001'
    hdmi-2: '0000000100000002'
    hdmi-3: '0000000100000003'
    hdmi-4: '0000000100000004'
    scart: '0000000200000001'
    scart-2: '0000000200000002'
    video: {code: '0000000300000001', doc: Composite video.}
    video-2: '0000000300000002'
    video-3: '0000000300000003'
    component: '0000000400000001'
    component-2: '0000000400000002'
    screen-share: {code: '0000000500000001', doc: Screen mirroring.}
    vga: {code: '0000000600000001', doc: The RGB input for a computer.}

commands:
  input:
    doc: The source on screen. A model has only some of them.
    get: INPT
    set: INPT
    notice: true
    fields:
      source: {enum: input-source, default: hdmi-1}
    examples:
      - {get: {}, frame: '*SEINPT################\n'}
      - {report: {source: hdmi-1}, frame: '*SAINPT0000000100000001\n'}
      - {set: {source: hdmi-1}, frame: '*SCINPT0000000100000001\n'}
      - {set: {source: tv}, frame: '*SCINPT0000000000000000\n'}
      - {status: not-found, frame: '*SAINPTNNNNNNNNNNNNNNNN\n'}
      - {report: {source: component-2}, frame: '*SNINPT0000000400000002\n', doc: "A notice, worked out by hand."}
    errata:
      - >-
        The manual numbers each kind of input from 1 to 9999, and does not say how many a model has. We name the first few. Any other
        can be sent raw, and a report of it is an error that shows its digits.
      - The later list has neither SCART nor the RGB input.

  channel:
    doc: The channel of the tuner, by its preset number, such as 6 or 50.1.
    get: CHNN
    set: CHNN
    transient: true
    messages:
      set: 'C{code}{number:08}.{minor:0<7}'
      report: 'A{code}{number:08}.{minor:0<7}'
      notice: 'N{code}{number:08}.{minor:0<7}'
    fields:
      number: {range: 0..99999, default: 1}
      minor: {range: 0..999, fallback: 0, doc: "The digits after the full stop, or 0 for none."}
    examples:
      - {get: {}, frame: '*SECHNN################\n'}
      - {set: {number: 50, minor: 1}, frame: '*SCCHNN00000050.1000000\n'}
      - {set: {number: 6}, frame: '*SCCHNN00000006.0000000\n'}
      - {report: {number: 6, minor: 0}, frame: '*SACHNN00000006.0000000\n', doc: Worked out by hand.}
      - {report: {number: 7, minor: 12}, frame: '*SNCHNN00000007.1200000\n', doc: "A notice, worked out by hand."}
      - {status: not-found, frame: '*SACHNNNNNNNNNNNNNNNNNN\n'}
    errata:
      - The manual gives no ranges, so these are ours.
      - >-
        Zeros fill the minor number on its right, so 50.10 would be the same frame as 50.1. A minor number that ends in a zero is
        therefore not sent. Use channel-triplet for such a channel.

  channel-triplet:
    doc: The channel of the tuner, by the three numbers that name it in a digital broadcast.
    get: TCHN
    set: TCHN
    transient: true
    messages: {set: 'C{code}{values}####', report: 'A{code}{values}####'}
    fields:
      network: {range: 0..65535, bytes: 2, as: hex}
      stream: {range: 0..65535, bytes: 2, as: hex}
      service: {range: 0..65535, bytes: 2, as: hex}
    examples:
      - {get: {}, frame: '*SETCHN################\n'}
      - {set: {network: 32736, stream: 32736, service: 1024}, frame: '*SCTCHN7FE07FE00400####\n'}
      - {report: {network: 1, stream: 1019, service: 10301}, frame: '*SATCHN000103FB283D####\n', doc: Worked out by hand.}
    errata:
      - The manual does not name the three numbers. We take them in the order that is usual in DVB and ISDB.

  tuner:
    doc: The kind of broadcast that the tuner receives.
    get: ISRC
    set: ISRC
    transient: true
    messages: {set: 'C{code}{values:#<16}', report: 'A{code}{values:#<16}'}
    fields:
      source:
        enum: {dvb-t: dvbt, dvb-c: dvbc, dvb-s: dvbs, isdb-t: isdbt, isdb-bs: isdbbs, isdb-cs: isdbcs, antenna: antenna, cable: cable,
               isdb-gt: isdbgt}
    examples:
      - {get: {}, frame: '*SEISRC################\n'}
      - {set: {source: dvb-t}, frame: '*SCISRCdvbt############\n'}
      - {report: {source: isdb-bs}, frame: '*SAISRCisdbbs##########\n', doc: Worked out by hand.}
      - {status: not-found, frame: '*SAISRCNNNNNNNNNNNNNNNN\n', doc: "Not tuned, or no signal."}
