package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.generator.SpecLoader;
import dev.panelwire.generator.java.JavaEmitter;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.simulator.Simulator;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnDialectTest {
    @Test
    void aUsersDialectIsKnownOnceItsJarIsNamed(@TempDir Path folder) throws IOException {
        Path classes = build(folder, """
                format: 1
                name: acme
                title: "Acme \\e[2J"
                framing: sicp
                link: {port: 5000, baud: [9600]}
                fences: [power, fog]
                commands:
                  power: {get: 0x19, set: 0x18, fields: {state: {enum: {off: 1, on: 2}}}}
                  fog: {get: 0x70, set: 0x71, fields: {level: {range: 0..9}}}
                """);
        String encode = "encode set fog 3 --dialect acme";

        assertThat(Run.of(encode + " --jar {}", classes).succeeded()).containsExactly("06 01 00 71 03 75");
        assertThat(Run.run(new byte[0], false, Map.of("PANELWIRE_JARS", classes.toString()), "commands")
                        .out())
                .contains("Acme", "sicp-1.88")
                .doesNotContain("\u001B");
        assertThat(Run.of(encode).failedWith(2)).contains("There is no dialect 'acme'");
    }

    @Test
    void aTextProtocolIsDecodedAndSentAsItsManualWritesIt(@TempDir Path folder) throws IOException {
        Path classes = build(folder, """
                format: 1
                name: acme
                framing:
                  text: true
                  request: &line {data: {bytes: 0..99}, end: {line: '\\r'}}
                  reply: *line
                link: {port: 5000}
                messages: {get: '{code}?', set: '{code}={values}', report: '{code}:{values}', ack: OK, refusal: 'ERR'}
                fences: [fog, name]
                commands:
                  fog: {get: FOG, set: FOG, fields: {level: {range: 0..9}}}
                  name: {get: NAME, set: NAME, fields: {text: {text: 0..20}}}
                  beep: {do: {code: BEEP, answered: false}, messages: {set: '{code}'}}
                """);
        String own = " --dialect acme --jar {}";

        assertThat(Run.of("decode NAME=a FOG=3" + own, classes).succeeded())
                .containsExactly("id 1, group 0: set name text=a", "id 1, group 0: set fog level=3");
        assertThat(Run.of("decode NAME=a b" + own, classes).succeeded())
                .containsExactly("id 1, group 0: set name text=a b");
        assertThat(Run.of("decode --reply FOG:3\\r\\n\\r\\nOK" + own, classes).succeeded())
                .containsExactly("id 1, group 0: report fog level=3", "id 1, group 0: ack");
        assertThat(Run.of("decode --reply FOG:x" + own, classes).failedWith(2)).contains("fog: level is 'x'");
        assertThat(Run.of("decode hello --jar {}", classes).failedWith(2)).doesNotContain("acme");
        assertThat(Run.of("commands fog" + own, classes).out()).contains("get fog (FOG)");
        try (URLClassLoader loader =
                        new URLClassLoader(new URL[] {classes.toUri().toURL()});
                Simulator simulator =
                        Simulator.builder(DialectSet.load(loader).named("acme")).start()) {
            String raw = "raw " + simulator.target();

            assertThat(Run.of(raw + " FOG=4" + own, classes).succeeded()).containsExactly("OK\\r", "ack fog");
            assertThat(Run.of(raw + " FOG?" + own, classes).succeeded())
                    .containsExactly("FOG:4\\r", "report fog level=4");
            assertThat(Run.of(raw + " BEEP" + own, classes).out()).contains("sent");
            assertThat(Run.of(raw + " RAIN?" + own, classes).err()).contains("refused");
        }
    }

    private static Path build(Path folder, String yaml) throws IOException {
        Dialect dialect = SpecLoader.load(Files.writeString(folder.resolve("dialect.yaml"), yaml))
                .get(0);
        Path classes = folder.resolve("classes");
        List<String> javac = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
        for (Map.Entry<String, String> source :
                JavaEmitter.emit(dialect, "example").entrySet()) {
            javac.add(write(folder.resolve(source.getKey()), source.getValue()).toString());
        }
        write(
                classes.resolve("META-INF/services/dev.panelwire.descriptor.Dialect"),
                JavaEmitter.serviceClass(dialect, "example"));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac.toArray(String[]::new)))
                .isZero();
        return classes;
    }

    private static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
