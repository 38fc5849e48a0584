package dev.panelwire.generator.docs;

import dev.panelwire.generator.SpecLoader;
import dev.panelwire.generator.model.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Small dialects, written for one test. */
final class Specs {
    static final String HEADER = """
            format: 1
            name: acme
            framing: sicp
            link: {port: 5000, baud: [9600], timeout: 1s, cable: straight}
            status-code: 0x00
            statuses: {ack: {code: 0x06}}
            protocols: 1.00..2.00
            platforms: {small: {models: [S1]}, large: {models: [L1]}}
            fences: [power, model]
            commands:
              power: {get: 0x19, set: 0x18, fields: {state: {enum: {off: 0x01, on: 0x02}}}}
              model: {get: 0xA1, fields: {text: {text: 1..8}}}
            """;

    private Specs() {}

    static List<Dialect> load(Path folder, Map<String, String> files) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        return SpecLoader.load(folder);
    }

    /** Returns the Markdown page of the command {@code it}. */
    static String page(Path folder, String command) throws IOException {
        List<Dialect> dialects = load(folder, Map.of("dialect.yaml", HEADER + "  it:\n" + command.indent(4)));
        return DocsEmitter.markdown(dialects, "com.example").get("acme/commands/it.md");
    }
}
