package dev.panelwire.serve.describe;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.value.Profile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;

/** The OpenAPI document: the fixed routes from a resource, and a route for each command of some dialects. */
public final class OpenApi {
    private static final String COMMAND_PATH = "/api/displays/{name}/commands/";
    private static final String SCHEMAS = "#/components/schemas/";

    private OpenApi() {}

    public static Map<String, Object> of(List<Dialect> dialects, String version) {
        Map<String, Object> document = fixedPart();
        member(document, "info").put("version", version);
        Map<String, Object> paths = member(document, "paths");
        Map<String, Object> schemas = member(member(document, "components"), "schemas");
        Map<String, Map<String, Map<String, Object>>> byCommand = new TreeMap<>();
        for (Dialect dialect : dialects) {
            for (Map<String, Object> command : new CommandSchemas(Profile.ANY).commandsOf(dialect)) {
                byCommand
                        .computeIfAbsent(String.valueOf(command.get("name")), unused -> new LinkedHashMap<>())
                        .put(dialect.name(), command);
            }
        }
        Map<String, Object> general = member(paths, COMMAND_PATH + "{command}");
        byCommand.forEach(
                (name, byDialect) -> paths.put(COMMAND_PATH + name, pathOf(name, byDialect, general, schemas)));
        return document;
    }

    private static Map<String, Object> pathOf(
            String name,
            Map<String, Map<String, Object>> byDialect,
            Map<String, Object> general,
            Map<String, Object> schemas) {
        Map<String, Object> path =
                new LinkedHashMap<>(Map.of("parameters", List.of(Map.of("$ref", "#/components/parameters/display"))));
        List<Object> reports = register(name, "report", byDialect, schemas);
        if (!reports.isEmpty()) {
            Map<String, List<Object>> arguments = new LinkedHashMap<>();
            byDialect.values().stream()
                    .filter(command -> command.containsKey("get"))
                    .forEach(command -> member(member(command, "get"), "properties")
                            .forEach((field, schema) -> arguments
                                    .computeIfAbsent(field, unused -> new ArrayList<>())
                                    .add(schema)));
            Map<String, Object> get = operation(member(general, "get"), "get-" + name, byDialect, "report");
            get.put(
                    "parameters",
                    arguments.entrySet().stream()
                            .map(argument -> Map.of(
                                    "name",
                                    argument.getKey(),
                                    "in",
                                    "query",
                                    "schema",
                                    Map.of("anyOf", argument.getValue())))
                            .toList());
            Map<String, Object> responses = new LinkedHashMap<>(member(get, "responses"));
            responses.put(
                    "200",
                    Map.of(
                            "description",
                            "What the display reports.",
                            "content",
                            content(Map.of(
                                    "allOf",
                                    List.of(
                                            Map.of("$ref", SCHEMAS + "Result"),
                                            Map.of("properties", Map.of("fields", Map.of("anyOf", reports))))))));
            get.put("responses", responses);
            path.put("get", get);
        }
        List<Object> sets = register(name, "set", byDialect, schemas);
        if (!sets.isEmpty()) {
            Map<String, Object> post = operation(member(general, "post"), "set-" + name, byDialect, "set");
            post.put("requestBody", Map.of("content", content(Map.of("anyOf", sets))));
            path.put("post", post);
        }
        return path;
    }

    /** Adds each dialect's schema of one part of a command, under a name such as {@code sicp-2.10.volume.set}. */
    private static List<Object> register(
            String name, String part, Map<String, Map<String, Object>> byDialect, Map<String, Object> schemas) {
        List<Object> references = new ArrayList<>();
        byDialect.forEach((dialect, command) -> Optional.ofNullable(command.get(part))
                .ifPresent(schema -> {
                    String key = dialect + "." + name + "." + part;
                    schemas.put(key, schema);
                    references.add(Map.of("$ref", SCHEMAS + key));
                }));
        return references;
    }

    private static Map<String, Object> operation(
            Map<String, Object> general, String id, Map<String, Map<String, Object>> byDialect, String part) {
        List<String> having = byDialect.keySet().stream()
                .filter(dialect ->
                        Objects.requireNonNull(byDialect.get(dialect)).containsKey(part))
                .toList();
        Map<String, Object> operation = new LinkedHashMap<>(general);
        operation.put("operationId", id);
        operation.put(
                "summary",
                String.valueOf(
                        Objects.requireNonNull(byDialect.get(having.get(0))).get("doc")));
        operation.put("tags", having);
        operation.remove("description");
        return operation;
    }

    private static Map<String, Object> content(Map<String, Object> schema) {
        return Map.of("application/json", Map.of("schema", schema));
    }

    @SuppressWarnings("unchecked") // The maps are this class's own.
    private static Map<String, Object> member(Map<String, Object> of, String key) {
        return (Map<String, Object>) Objects.requireNonNull(of.get(key), key);
    }

    private static Map<String, Object> fixedPart() {
        try (InputStream in = Objects.requireNonNull(OpenApi.class.getResourceAsStream("openapi.yaml"))) {
            return new Yaml(new SafeConstructor(new LoaderOptions())).load(in);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
