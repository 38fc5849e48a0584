package dev.panelwire.generator.docs;

import com.google.gson.ExclusionStrategy;
import com.google.gson.FieldAttributes;
import com.google.gson.Gson;
import com.google.gson.JsonNull;
import com.google.gson.JsonSerializer;
import dev.panelwire.generator.model.Availability;
import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.FrameFormat;
import dev.panelwire.generator.model.FramePart;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.generator.model.Slot;
import dev.panelwire.generator.model.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the frame reader needs of every dialect, as JSON. It is large, so a page loads it only when there is text to read. */
final class ReaderData {
    private static final Gson GSON = ScriptData.GSON
            .newBuilder()
            .setExclusionStrategies(new NotRead())
            .registerTypeAdapter(Availability.class, (JsonSerializer<Availability>)
                    (where, type, json) -> where.isAlways() ? JsonNull.INSTANCE : ScriptData.GSON.toJsonTree(where))
            .create();

    private ReaderData() {}

    static String of(List<Dialect> dialects) {
        return GSON.toJson(dialects.stream().map(ReaderData::dialect).toList());
    }

    private static Map<String, @Nullable Object> dialect(Dialect dialect) {
        Map<String, @Nullable Object> data = new TreeMap<>();
        FrameFormat format = dialect.format();
        data.put("name", dialect.name());
        data.put("title", dialect.title());
        data.put("href", Page.asHtml(Page.of(dialect, Page.INDEX)));
        data.put("format", format);
        data.put("formatWithoutGroup", FrameView.withoutGroup(dialect));
        data.put("hasLetterCodes", format != null && format.hasLetterCodes());
        data.put("markers", markers(format));
        data.put("messages", dialect.messages());
        data.put("echoesSets", dialect.echoesSets());
        data.put("statusCode", dialect.statusCode());
        data.put("statuses", ScriptData.GSON.toJsonTree(dialect.statuses()));
        data.put("protocols", dialect.protocols());
        data.put("platforms", dialect.platforms());
        data.put("tellsPlatform", dialect.portable().containsKey("platform"));
        data.put(
                "operations",
                dialect.commands().stream()
                        .flatMap(
                                command -> command.operations().stream().map(each -> operation(dialect, command, each)))
                        .toList());
        return data;
    }

    /** Returns the roles of the parts that tell a get from a set, or an answer from a refusal, by their names. */
    private static Map<String, FramePart.Role> markers(@Nullable FrameFormat format) {
        Map<String, FramePart.Role> markers = new TreeMap<>();
        Stream.ofNullable(format)
                .flatMap(described -> described.tables().stream())
                .flatMap(form -> form.parts().stream())
                .filter(part -> part.role() == FramePart.Role.MODE || part.role() == FramePart.Role.RESULT)
                .forEach(part -> markers.put(part.name(), part.role()));
        return markers;
    }

    private static Map<String, @Nullable Object> operation(Dialect dialect, Command command, Operation operation) {
        Map<String, @Nullable Object> data = new TreeMap<>();
        data.put("command", command.name());
        data.put("href", Page.asHtml(Page.of(dialect, Page.of(command.name()))));
        data.put("availability", command.availability());
        data.put("isGet", operation.kind() == Operation.Kind.GET);
        data.put("codes", operation.codes().stream().map(Operation.Code::value).toList());
        data.put("subCommand", operation.subCommand());
        data.put("layout", operation.layout());
        data.put("report", command.isReported(operation) ? command.report() : null);
        data.put("exactEcho", operation.exactEcho());
        data.put("statusCode", Objects.requireNonNullElse(operation.statusUnder(), dialect.statusCode()));
        Spelling spelling = operation.spelling();
        if (spelling != null) {
            data.put("code", spelling.code());
            data.put("separators", spelling.separators());
            data.put("templates", new TreeMap<>(spelling.templates()));
            data.put("requestSlots", slots(spelling.request()));
            data.put("reportSlots", slots(spelling.report()));
        }
        return data;
    }

    private static List<Map<String, Object>> slots(List<Slot> slots) {
        return slots.stream()
                .<Map<String, Object>>map(slot -> new TreeMap<>(Map.of(
                        "name", slot.name(),
                        "kind", slot.kind(),
                        "size", slot.size(),
                        "optional", slot.optional(),
                        "isList", slot.isList(),
                        "isSigned", slot.isSigned(),
                        "words", slot.kind() == Slot.Kind.WORDS ? slot.words() : List.of(),
                        "written", slot.field().written())))
                .toList();
    }

    /** Leaves out prose, and what only checks or writes a request. */
    private static final class NotRead implements ExclusionStrategy {
        private static final Set<String> NAMES =
                Set.of("doc", "rules", "fallback", "dontCare", "disruptive", "words", "upTo", "tables", "withoutGroup");

        @Override
        public boolean shouldSkipField(FieldAttributes field) {
            return NAMES.contains(field.getName());
        }

        @Override
        public boolean shouldSkipClass(Class<?> type) {
            return false;
        }
    }
}
