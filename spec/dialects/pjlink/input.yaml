# yaml-language-server: $schema=../../schema/topic.schema.json
doc: >-
  The source on screen. PJLink numbers the inputs of each kind and says nothing of connectors, so which digital input is HDMI 1 is up
  to the maker. A class 2 device tells through input-name.
enums:
  input-source: {
    rgb-1: 11, rgb-2: 12, rgb-3: 13, rgb-4: 14, rgb-5: 15, rgb-6: 16, rgb-7: 17, rgb-8: 18, rgb-9: 19,
    video-1: 21, video-2: 22, video-3: 23, video-4: 24, video-5: 25, video-6: 26, video-7: 27, video-8: 28, video-9: 29,
    digital-1: 31, digital-2: 32, digital-3: 33, digital-4: 34, digital-5: 35, digital-6: 36, digital-7: 37, digital-8: 38, digital-9: 39,
    storage-1: 41, storage-2: 42, storage-3: 43, storage-4: 44, storage-5: 45, storage-6: 46, storage-7: 47, storage-8: 48, storage-9: 49,
    network-1: 51, network-2: 52, network-3: 53, network-4: 54, network-5: 55, network-6: 56, network-7: 57, network-8: 58, network-9: 59}
  extended-source: {
    rgb-1: 11, rgb-2: 12, rgb-3: 13, rgb-4: 14, rgb-5: 15, rgb-6: 16, rgb-7: 17,
    rgb-8: 18, rgb-9: 19, rgb-a: 1A, rgb-b: 1B, rgb-c: 1C, rgb-d: 1D, rgb-e: 1E,
    rgb-f: 1F, rgb-g: 1G, rgb-h: 1H, rgb-i: 1I, rgb-j: 1J, rgb-k: 1K, rgb-l: 1L,
    rgb-m: 1M, rgb-n: 1N, rgb-o: 1O, rgb-p: 1P, rgb-q: 1Q, rgb-r: 1R, rgb-s: 1S,
    rgb-t: 1T, rgb-u: 1U, rgb-v: 1V, rgb-w: 1W, rgb-x: 1X, rgb-y: 1Y, rgb-z: 1Z,
    video-1: 21, video-2: 22, video-3: 23, video-4: 24, video-5: 25, video-6: 26, video-7: 27,
    video-8: 28, video-9: 29, video-a: 2A, video-b: 2B, video-c: 2C, video-d: 2D, video-e: 2E,
    video-f: 2F, video-g: 2G, video-h: 2H, video-i: 2I, video-j: 2J, video-k: 2K, video-l: 2L,
    video-m: 2M, video-n: 2N, video-o: 2O, video-p: 2P, video-q: 2Q, video-r: 2R, video-s: 2S,
    video-t: 2T, video-u: 2U, video-v: 2V, video-w: 2W, video-x: 2X, video-y: 2Y, video-z: 2Z,
    digital-1: 31, digital-2: 32, digital-3: 33, digital-4: 34, digital-5: 35, digital-6: 36, digital-7: 37,
    digital-8: 38, digital-9: 39, digital-a: 3A, digital-b: 3B, digital-c: 3C, digital-d: 3D, digital-e: 3E,
    digital-f: 3F, digital-g: 3G, digital-h: 3H, digital-i: 3I, digital-j: 3J, digital-k: 3K, digital-l: 3L,
    digital-m: 3M, digital-n: 3N, digital-o: 3O, digital-p: 3P, digital-q: 3Q, digital-r: 3R, digital-s: 3S,
    digital-t: 3T, digital-u: 3U, digital-v: 3V, digital-w: 3W, digital-x: 3X, digital-y: 3Y, digital-z: 3Z,
    storage-1: 41, storage-2: 42, storage-3: 43, storage-4: 44, storage-5: 45, storage-6: 46, storage-7: 47,
    storage-8: 48, storage-9: 49, storage-a: 4A, storage-b: 4B, storage-c: 4C, storage-d: 4D, storage-e: 4E,
    storage-f: 4F, storage-g: 4G, storage-h: 4H, storage-i: 4I, storage-j: 4J, storage-k: 4K, storage-l: 4L,
    storage-m: 4M, storage-n: 4N, storage-o: 4O, storage-p: 4P, storage-q: 4Q, storage-r: 4R, storage-s: 4S,
    storage-t: 4T, storage-u: 4U, storage-v: 4V, storage-w: 4W, storage-x: 4X, storage-y: 4Y, storage-z: 4Z,
    network-1: 51, network-2: 52, network-3: 53, network-4: 54, network-5: 55, network-6: 56, network-7: 57,
    network-8: 58, network-9: 59, network-a: 5A, network-b: 5B, network-c: 5C, network-d: 5D, network-e: 5E,
    network-f: 5F, network-g: 5G, network-h: 5H, network-i: 5I, network-j: 5J, network-k: 5K, network-l: 5L,
    network-m: 5M, network-n: 5N, network-o: 5O, network-p: 5P, network-q: 5Q, network-r: 5R, network-s: 5S,
    network-t: 5T, network-u: 5U, network-v: 5V, network-w: 5W, network-x: 5X, network-y: 5Y, network-z: 5Z,
    internal-1: 61, internal-2: 62, internal-3: 63, internal-4: 64, internal-5: 65, internal-6: 66, internal-7: 67,
    internal-8: 68, internal-9: 69, internal-a: 6A, internal-b: 6B, internal-c: 6C, internal-d: 6D, internal-e: 6E,
    internal-f: 6F, internal-g: 6G, internal-h: 6H, internal-i: 6I, internal-j: 6J, internal-k: 6K, internal-l: 6L,
    internal-m: 6M, internal-n: 6N, internal-o: 6O, internal-p: 6P, internal-q: 6Q, internal-r: 6R, internal-s: 6S,
    internal-t: 6T, internal-u: 6U, internal-v: 6V, internal-w: 6W, internal-x: 6X, internal-y: 6Y, internal-z: 6Z}

commands:
  input:
    doc: The source on screen, among those of class 1.
    get: 1INPT
    set: 1INPT
    fields:
      source: {enum: input-source, default: digital-1}
    examples:
      - {set: {source: digital-1}, frame: '%1INPT 31\r'}
      - {report: {source: network-9}, frame: '%1INPT=59\r', doc: Worked out by hand.}

  inputs:
    doc: The sources of class 1 that the device has.
    get: 1INST
    fields:
      sources: {list: 0..50, enum: input-source, default: [rgb-1, video-1, digital-1, digital-2]}
    examples:
      - {report: {sources: [rgb-1, digital-1, digital-2]}, frame: '%1INST=11 31 32\r', doc: Worked out by hand.}
    errata:
      - The specification allows 50 sources, but only 95 bytes. We read all 50.

  extended-input:
    doc: The source on screen, among those of class 2, which adds internal sources and the letters A to Z after the number 9.
    get: 2INPT
    set: 2INPT
    since: 2
    transient: true
    disturbs: [input]
    fields:
      source: {enum: extended-source, default: digital-1}
    examples:
      - {get: {}, frame: '%2INPT ?\r'}
      - {set: {source: internal-z}, frame: '%2INPT 6Z\r', doc: Worked out by hand.}

  extended-inputs:
    doc: The sources of class 2 that the device has.
    get: 2INST
    since: 2
    fields:
      sources: {list: 0..50, enum: extended-source, default: [rgb-1, video-1, digital-1, digital-2]}
    examples:
      - {report: {sources: [digital-a, internal-1]}, frame: '%2INST=3A 61\r', doc: Worked out by hand.}

  input-name:
    doc: The maker's name for a source. Some devices of class 2 refuse it. A status or a survey does not go through the sources.
    get: {code: 2INNM, fields: {source: {enum: extended-source}}}
    since: 2
    fields:
      text: {text: 0..128, encoding: utf-8, default: HDMI1}
    examples:
      - {get: {source: digital-1}, frame: '%2INNM ?31\r'}
      - {report: {text: PC}, frame: '%2INNM=PC\r'}
    errata:
      - The specification's example calls 31 an RGB input and 51 a digital one, against its own table. We follow the table.

  input-resolution:
    doc: The resolution of the signal, such as 1920x1080. It is - with no signal, and * for one that the device does not know.
    get: 2IRES
    since: 2
    fields:
      text: {text: 1..128, default: 1920x1080}
    examples:
      - {report: {text: '-'}, frame: '%2IRES=-\r'}

  recommended-resolution:
    doc: The resolution that suits the device best.
    get: 2RRES
    since: 2
    messages: {report: '{code}={width}x{height}'}
    fields:
      width: {range: 0..99999, default: 1920}
      height: {range: 0..99999, default: 1080}
    examples:
      - {report: {width: 1920, height: 1200}, frame: '%2RRES=1920x1200\r', doc: Worked out by hand.}
