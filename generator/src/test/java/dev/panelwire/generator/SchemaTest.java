package dev.panelwire.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.generator.resolve.Keys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class SchemaTest {
    @ParameterizedTest
    @EnumSource(Keys.class)
    void hasExactlyTheKeysThatTheReaderTakesEachWithADescription(Keys keys) {
        JsonNode definition = definition(keys);

        assertThat(definition.path("properties").propertyNames()).containsExactlyInAnyOrderElementsOf(keys.names());
        assertThat(definition.path("additionalProperties")).hasToString("false");
        assertThat(definition.path("properties").values())
                .allMatch(key -> key.path("description").isString());
    }

    private static JsonNode definition(Keys keys) {
        if (keys == Keys.DIALECT || keys == Keys.TOPIC) {
            return EditorSchema.valueOf(keys.name()).json();
        }
        String pointer = "/definitions/" + keys.name().toLowerCase(Locale.ROOT).replace('_', '-');
        JsonNode shared = EditorSchema.TOPIC.json().at(pointer);
        return shared.isMissingNode() ? EditorSchema.DIALECT.json().at(pointer) : shared;
    }

    @Test
    void everySpecFileNamesItsSchemaAndSatisfiesIt() throws IOException {
        List<Path> files = new ArrayList<>(Specs.files(Path.of("../spec/dialects")));
        files.addAll(Specs.files(Path.of("../examples/own-command/src/main/panelwire")));
        files.addAll(Specs.files(Path.of("../examples/own-protocol/src/main/panelwire")));
        for (Path file : files) {
            EditorSchema schema = file.endsWith("dialect.yaml") ? EditorSchema.DIALECT : EditorSchema.TOPIC;
            String yaml = Files.readString(file);

            assertThat(yaml.lines().findFirst().orElseThrow())
                    .as(file.toString())
                    .startsWith("# yaml-language-server: $schema=")
                    .endsWith("/" + schema.fileName);
            assertThat(schema.errors(yaml)).as(file.toString()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "commands: {a: removed, b: {set: removed, since: removed, examples: removed}}",
                "commands: {a: {set: 010, since: 2.10, disruptive: yes, fields: {f: {range: 5, default: 0x05}}}}",
                "enums: {e: {on: 0x01, 16:9: 2, 2.10: 3, 4: 4, true: 5, off: removed}}"
            })
    void acceptsYamlAsPeopleTypeIt(String yaml) {
        assertThat(EditorSchema.TOPIC.errors(yaml)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "comands: {}",
                "commands: {Power: {set: 1}}",
                "commands: {a: {set: 0x1G}}",
                "commands: {a: {set: 1, fields: {f: {range: 0-100}}}}",
                "commands: {a: {set: 1, fields: {f: {range: 0..1, order: middle}}}}",
                "commands: {a: {set: 1, examples: [{set: {}, frame: 06 1G}]}}",
                "enums: {e: {on: [1]}}"
            })
    void pointsOutSlipsInEitherKindOfFile(String yaml) {
        assertThat(EditorSchema.TOPIC.errors(yaml)).isNotEmpty();
        assertThat(EditorSchema.DIALECT.errors(Specs.HEADER + yaml)).isNotEmpty();
    }

    @Test
    void asksForAFramingUnlessThereIsAParent() {
        assertThat(EditorSchema.DIALECT.errors("{format: 1, name: a}")).anyMatch(error -> error.contains("framing"));
        assertThat(EditorSchema.DIALECT.errors("{format: 1, name: a, extends: b}"))
                .isEmpty();
    }
}
