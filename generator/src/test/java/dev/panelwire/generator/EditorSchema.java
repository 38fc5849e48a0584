package dev.panelwire.generator;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.List;
import java.util.Locale;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The JSON Schemas, applied as an editor applies them: to YAML 1.2, where 0x19 and 2.10 are numbers and on is text. */
enum EditorSchema {
    DIALECT,
    TOPIC;

    final String fileName = name().toLowerCase(Locale.ROOT) + ".schema.json";

    private final Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(SchemaLocation.of("classpath:META-INF/panelwire/schema/" + fileName));

    JsonNode json() {
        return schema.getSchemaNode();
    }

    List<String> errors(String yaml) {
        Object document =
                new Load(LoadSettings.builder().setSchema(new CoreSchema()).build()).loadFromString(yaml);
        JsonNode json = JsonMapper.shared().valueToTree(document);
        return schema.validate(json).stream().map(Object::toString).toList();
    }
}
