def (first, renamed, framed) = new File(basedir, 'build.log').text.split('Scanning for projects').tail()
def file = { new File(basedir, it) }

assert file('readme/target/classes/Signs.class').exists()
assert file('guide/target/classes/com/example/lobby/Lobby.class').exists()

// The aggregator and the module without a spec.
assert first.count('Skipped, as there is no src/main/panelwire.') == 2
// Its parent is in a dependency.
assert first.contains('foyer: ')

def generated = file('child/target/generated-sources/panelwire/org/acme')
assert generated.list().sort() == ['renamed', 'second']
assert !file('child/target/classes/META-INF/services/dev.panelwire.descriptor.Dialect').text.contains('Foyer')

assert file('child/target/panelwire-markdown/README.md').text.contains('(framed/README.md)')
assert file('child/target/panelwire-markdown/second-docs/README.md').text.contains('(second/README.md)')

assert framed.contains('warning: The framing class org.acme.Hidden is not public.')
return true
