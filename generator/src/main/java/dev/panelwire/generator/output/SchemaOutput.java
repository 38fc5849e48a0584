package dev.panelwire.generator.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Copies the JSON Schemas out of the spec jar, where an editor cannot reach them. */
public final class SchemaOutput {
    private SchemaOutput() {}

    /** Writes both schemas into a folder, unless it has them already. */
    public static void write(Path folder) throws IOException {
        for (String name : List.of("dialect.schema.json", "topic.schema.json")) {
            try (InputStream in = SchemaOutput.class.getResourceAsStream("/META-INF/panelwire/schema/" + name)) {
                byte[] schema = Objects.requireNonNull(in, "panelwire-spec is not on the class path")
                        .readAllBytes();
                OutputFolder.replace(folder.resolve(name), new String(schema, StandardCharsets.UTF_8));
            }
        }
    }
}
