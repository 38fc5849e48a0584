package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.generator.SpecLoader;
import dev.panelwire.generator.java.JavaEmitter;
import dev.panelwire.generator.model.Dialect;
import java.io.IOException;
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
