package dev.panelwire.site.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Converts between JSON and maps, lists and single values. */
public final class Json {
    private static final int DEEPEST = 8;
    private static final int DEEPEST_TYPED = 20;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private Json() {}

    /** Reads one object. Every single value becomes text, and a key whose value is null is left out. */
    public static Map<String, Object> readObject(String text) {
        return read(text, false, ". Give the JSON of a decoded frame on each line.", " on each line.");
    }

    /** Reads one object, and keeps its numbers and booleans what they are. It refuses a null. */
    public static Map<String, Object> parse(String text) {
        return read(text, true, ".", ".");
    }

    private static Map<String, Object> read(String text, boolean typed, String ifNoObject, String where) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw SiteErrors.badInput("This is not a JSON object" + ifNoObject);
            }
            Map<String, Object> object = readMembers(parser, typed, 1);
            if (parser.nextToken() != null) {
                throw SiteErrors.badInput("More follows the JSON object. Give one" + where);
            }
            return object;
        } catch (JsonProcessingException wrong) {
            String problem = wrong.getOriginalMessage().split(" \\(|: ", 2)[0];
            throw SiteErrors.badInput("This is not valid JSON: " + problem + ". Give one whole object" + where);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    public static String write(Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            write(value, json);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return text.toString();
    }

    private static void write(Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> members) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : members.entrySet()) {
                json.writeFieldName(member.getKey().toString());
                write(member.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(item, json);
            }
            json.writeEndArray();
        } else if (value instanceof Number || value instanceof Boolean) {
            json.writeObject(value);
        } else {
            json.writeString(value.toString());
        }
    }

    private static Map<String, Object> readMembers(JsonParser parser, boolean typed, int depth) throws IOException {
        Map<String, Object> members = new LinkedHashMap<>();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            if (parser.nextToken() != JsonToken.VALUE_NULL || typed) {
                members.put(key, readValue(parser, typed, depth + 1));
            }
        }
        return members;
    }

    private static Object typedValue(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NULL -> throw SiteErrors.badInput("The JSON has a null. Give a value, or leave it out.");
            default -> parser.getText();
        };
    }

    private static Object readValue(JsonParser parser, boolean typed, int depth) throws IOException {
        int deepest = typed ? DEEPEST_TYPED : DEEPEST;
        if (depth > deepest) {
            throw SiteErrors.badInput("The JSON is nested deeper than the limit of " + deepest + " levels.");
        }
        if (parser.isExpectedStartObjectToken()) {
            return readMembers(parser, typed, depth);
        }
        if (!parser.isExpectedStartArrayToken()) {
            return typed ? typedValue(parser) : parser.getText();
        }
        List<Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(readValue(parser, typed, depth + 1));
        }
        return items;
    }
}
