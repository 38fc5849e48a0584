def (first, unchanged, skipped, wrongExample) = new File(basedir, 'build.log').text.split('Scanning for projects').tail()
def exists = { new File(basedir, "target/$it").exists() }

assert exists('classes/org/acme/signs/acme/Acme.class')
assert exists('classes/org/acme/signs/acme/Mine.class')
assert !exists('generated-sources/panelwire/org/acme/signs/acme/Stale.java')
assert exists('panelwire/dialect.schema.json') && exists('panelwire/topic.schema.json')

def jars = first.find(/search path for class files: .*/).findAll(/([\w-]+)-[\d.]+\.jar/) { all, name -> name }
assert jars.sort() == ['jSerialComm', 'jspecify', 'panelwire-sdk', 'panelwire-simulator']

assert unchanged.contains('acme: up to date')
assert unchanged.contains('Nothing to compile')
assert unchanged.contains('acme: 1 command, no errors')
assert unchanged.contains('panelwire:generate') && unchanged.contains('Validates the dialects')

// Without the source root, the compiler would find no sources at all.
assert skipped.contains('Skipped.')
assert skipped.contains('Nothing to compile')

assert wrongExample.contains("dialect.yaml:6:48: error: The example's frame is 05 01 00 72 76, but its values {} give 05 01 00 73 77.")
assert new File(basedir, 'target/generated-sources/panelwire/org/acme/signs/acme/BeepCodec.java').text.contains('0x72')
return true
