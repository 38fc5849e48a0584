package dev.panelwire.generator.docs;

import com.google.gson.ExclusionStrategy;
import com.google.gson.FieldAttributes;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonSerializationContext;
import com.google.gson.JsonSerializer;
import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.FrameForm;
import dev.panelwire.generator.model.FrameFormat;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.generator.model.Reference;
import dev.panelwire.generator.model.Slot;
import dev.panelwire.generator.model.Spelling;
import dev.panelwire.generator.model.Template;
import dev.panelwire.yaml.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The model as JSON for the scripts of the reference. Gson escapes angle brackets, so it is safe inside a script element. */
final class ScriptData {
    static final Gson GSON = new GsonBuilder()
            .setExclusionStrategies(new NotOnTheWire())
            .registerTypeAdapter(FieldKind.class, (JsonSerializer<FieldKind>) (kind, type, json) -> tagged(kind, json))
            .create();

    // A word of a dialect's description that has capitals and digits, such as NSD-5501Q or LHxx42, and is no port.
    private static final Pattern MODEL_NAME =
            Pattern.compile("\\b(?!RS-?\\d)(?=[\\w-]{0,40}[A-Z]{2})(?=[\\w-]{0,40}\\d{2})[\\w-]{5,40}");
    // One of the names in "the P, V and UN series".
    private static final Pattern SERIES_NAME =
            Pattern.compile("(?<= )[A-Z][A-Z\\d-]{0,20}(?=(?:(?:,| and| or) [A-Z][A-Z\\d-]{0,20}){0,20} series\\b)");

    private ScriptData() {}

    static String json(Object value) {
        return GSON.toJson(value);
    }

    static boolean hasVersions(Dialect dialect) {
        Dialect.Protocols protocols = dialect.protocols();
        return protocols != null && protocols.oldest().compareTo(protocols.newest()) < 0;
    }

    /** Returns what the scripts need to know of one page. */
    static String of(Page page) {
        Map<String, @Nullable Object> data = new TreeMap<>();
        data.put("root", page.root());
        Dialect dialect = page.dialect();
        Command command = page.command();
        if (dialect != null) {
            data.put("dialect", dialect.name());
            data.put("protocols", dialect.protocols());
        }
        if (dialect != null && command != null) {
            data.put("command", command.name());
            data.put("availability", command.availability());
            data.put("format", requests(dialect.format()));
            data.put("formatWithoutGroup", requests(FrameView.withoutGroup(dialect)));
            data.put("groupOff", dialect.groupOff());
            data.put(
                    "requests",
                    Stream.of(command.set(), command.get())
                            .filter(Objects::nonNull)
                            .map(operation -> request(dialect, command, operation))
                            .toList());
        }
        return json(data);
    }

    /** Returns every command with the words and the codes that find it. */
    static String searchIndex(List<Dialect> dialects) {
        return json(dialects.stream()
                .flatMap(dialect -> dialect.commands().stream().map(command -> searchEntry(dialect, command)))
                .toList());
    }

    /** Returns every dialect with the models that find it: its platforms', its surveys', and the models and series that its doc names. */
    static String modelIndex(List<Dialect> dialects) {
        return json(
                dialects.stream().map(dialect -> modelEntry(dialect, dialects)).toList());
    }

    /** Returns what the frame builder needs of a framing. */
    private static @Nullable Map<String, Object> requests(@Nullable FrameFormat format) {
        if (format == null) {
            return null;
        }
        return new TreeMap<>(Map.of(
                "forms",
                format.forms().stream().filter(FrameForm::isRequest).toList(),
                "addresses",
                format.addresses(),
                "isText",
                format.isText(),
                "escapes",
                format.escapes(),
                "getData",
                Objects.requireNonNullElse(format.getData(), List.of())));
    }

    private static Map<String, Object> modelEntry(Dialect dialect, List<Dialect> all) {
        List<List<String>> models = new ArrayList<>();
        dialect.platforms()
                .forEach(platform ->
                        platform.models().forEach(model -> models.add(List.of(model, "platform " + platform.name()))));
        dialect.surveys().stream()
                .filter(survey -> !survey.model().isEmpty())
                .forEach(survey -> models.add(List.of(survey.model(), "seen on hardware")));
        // A description names a model that has a dialect of its own only to send its owner there.
        MODEL_NAME
                .matcher(dialect.doc())
                .results()
                .map(MatchResult::group)
                .filter(word -> dialect.title().contains(word)
                        || all.stream().noneMatch(other -> other.title().contains(word)))
                .forEach(word -> models.add(List.of(word, "")));
        SERIES_NAME
                .matcher(dialect.title() + ". " + dialect.doc())
                .results()
                .forEach(series -> models.add(List.of(series.group(), "series")));
        return new TreeMap<>(Map.of(
                "name", dialect.name(),
                "title", dialect.title(),
                "doc", dialect.doc(),
                "models", models.stream().distinct().toList(),
                "href", Page.asHtml(Page.of(dialect, Page.INDEX))));
    }

    private static Map<String, Object> request(Dialect dialect, Command command, Operation operation) {
        Map<String, Object> start = new TreeMap<>();
        Optional<Sample> sample = Sample.of(dialect, command, operation.layout());
        for (Field field : operation.layout().values()) {
            if (sample.isEmpty()
                    || !Sample.has(field, sample.get().values(), sample.get().profile())) {
                start.put(
                        field.name(),
                        Objects.requireNonNullElse(
                                field.fallback(), field.behaviour().initial()));
            }
        }
        sample.ifPresent(found -> start.putAll(found.values()));
        Map<String, Object> request = new TreeMap<>(Map.of("operation", operation, "start", start));
        request.put("wall", WallFields.of(dialect, command, operation));
        if (dialect.messages() != null && operation.spelling() != null) {
            request.put(
                    "message", message(operation.spelling(), dialect.messages().codeBytes()));
        }
        return request;
    }

    /** Returns the template in which a request is sent, with only the pieces that are written. */
    private static Map<String, Object> message(Spelling spelling, int codeBytes) {
        List<Object> pieces = new ArrayList<>();
        for (Template.Piece piece :
                spelling.templates(Spelling.Role.REQUEST).get(0).pieces()) {
            if (piece instanceof Template.Slots || piece instanceof Template.Literal) {
                pieces.add(piece);
            } else if (piece instanceof Template.Any any) {
                pieces.add(new Template.Literal(any.sample()));
            }
        }
        Map<String, Object> slots = new TreeMap<>();
        for (Slot slot : spelling.request()) {
            slots.put(
                    slot.name(),
                    new TreeMap<>(Map.of(
                            "kind",
                            slot.kind(),
                            "isList",
                            slot.isList(),
                            "isSigned",
                            slot.isSigned(),
                            "words",
                            slot.words())));
        }
        return new TreeMap<>(Map.of(
                "pieces", pieces,
                "slots", slots,
                "separator", spelling.separators().stream().findFirst().orElse(""),
                "codeBytes", codeBytes));
    }

    private static Map<String, Object> searchEntry(Dialect dialect, Command command) {
        Set<DialectView.Code> codes = DialectView.uses(dialect, command).keySet();
        String words = command.layouts().stream()
                .flatMap(layout -> layout.values().stream())
                .flatMap(field -> Stream.concat(
                        Stream.of(field.name()),
                        field.kind().choices().stream().flatMap(type -> type.names().stream())))
                .distinct()
                .collect(Collectors.joining(" "));
        return new TreeMap<>(Map.of(
                "dialect", dialect.name(),
                "name", command.name(),
                "doc", command.doc(),
                "codes", codes.stream().map(DialectView.Code::text).distinct().toList(),
                "words", words,
                "href", Page.asHtml(Page.of(dialect, Page.of(command.name())))));
    }

    private static JsonElement tagged(FieldKind kind, JsonSerializationContext json) {
        JsonObject object = json.serialize(kind, kind.getClass()).getAsJsonObject();
        object.addProperty("is", kind.getClass().getSimpleName());
        if (kind instanceof FieldKind.Numeric number) {
            // The first platform wins, and JavaScript reorders the keys of an object when they look like numbers.
            object.add(
                    "precedence", json.serialize(List.copyOf(number.platforms().keySet())));
        }
        return object;
    }

    private static final class NotOnTheWire implements ExclusionStrategy {
        @Override
        public boolean shouldSkipField(FieldAttributes field) {
            return false;
        }

        @Override
        public boolean shouldSkipClass(Class<?> type) {
            return type == Location.class
                    || type == Field.Behaviour.class
                    || type == Reference.class
                    || type == Spelling.class;
        }
    }
}
