// Two projects that have nothing but what the manual shows.
def root = new File(basedir, '../../../../../..').canonicalFile
def block = { page, language, start = '' ->
    (new File(root, page).getText('UTF-8') =~ /(?s)```$language\n(.*?)```/)*.getAt(1).find { it.startsWith(start) }
}
def write = { path, text ->
    new File(basedir, path).with { parentFile.mkdirs(); write(text, 'UTF-8') }
}
[readme: 'README.md', guide: 'docs/adding-a-command.md'].each { name, page ->
    write("$name/pom.xml", """<project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>com.example</groupId><artifactId>$name</artifactId><version>1</version>
        ${block(page, 'xml')}
        </project>""")
}
write('readme/src/main/java/Signs.java', 'record Signs(dev.panelwire.Link link) {}')
write('guide/src/main/panelwire/dialect.yaml', block('docs/adding-a-command.md', 'yaml'))
return true
