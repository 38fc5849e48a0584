package dev.panelwire.descriptor;

import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Frame;
import dev.panelwire.value.Profile;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The report from which a typed message was copied, for generated code. It lets the display's own values go back to
 * it even where the spec would refuse them, while those that were changed are checked.
 */
public final class Origin {
    private final Layout<?> layout;
    private final Supplier<Map<String, Object>> values;
    private final Profile profile;
    private final int id;

    <M> Origin(Layout<M> layout, M report, Profile profile, int id) {
        this.layout = layout;
        values = () -> layout.toValues(report, profile);
        this.profile = profile;
        this.id = id;
    }

    /** Returns whether a display could be the one that reported. Any other gets nothing unchecked. */
    boolean isFrom(Profile other, int otherId) {
        return id == otherId && profile.equals(other);
    }

    /** Returns the frame that sets a changed copy of the report. */
    Frame frameFor(Operation<?, ?> set, Map<String, Object> changed, int group) {
        Map<String, Object> reported = values.get();
        Map<String, Object> sent = new LinkedHashMap<>(changed);
        Set<String> absent = new HashSet<>();
        for (Field field : set.layout().fields()) {
            if (showsLack(set.dialect(), field, reported) && isLeftOut(field, changed.get(field.name()))) {
                absent.add(field.name());
                sent.remove(field.name());
            }
        }
        try {
            return set.requestOf(sent, Set.of(), absent).toFrame(profile, id, group);
        } catch (InvalidValueException | UnsupportedException beyondTheSpec) {
            Set<String> unchecked = unchanged(set, sent, reported);
            for (Field field : set.layout().fields()) {
                boolean reportOnly = field.choice(String.valueOf(sent.get(field.name())))
                        .filter(Choice::isReportOnly)
                        .isPresent();
                if (reportOnly && unchecked.remove(field.name())) {
                    standInFor(field, sent).ifPresent(value -> sent.put(field.name(), value));
                }
            }
            return set.requestOf(sent, unchecked, absent).toFrame(profile, id, group);
        }
    }

    private Optional<Object> standInFor(Field field, Map<String, Object> sent) {
        if (field.canKeep(profile)) {
            return Optional.of(Field.KEEP);
        }
        return field.isDontCare(sent) ? Optional.of(field.initialValue(null)) : Optional.empty();
    }

    private static Set<String> unchanged(Operation<?, ?> set, Map<String, Object> sent, Map<String, Object> reported) {
        Set<String> names = new HashSet<>(sent.keySet());
        names.removeIf(name -> !Objects.equals(sent.get(name), reported.get(name)));
        // A wall's size out of range was unpacked in the wrong base, so one half of it means nothing without the other.
        List<String> size = Stream.of("tile-columns", "tile-rows")
                .flatMap(feature -> set.dialect().portable(feature).stream())
                .filter(path -> path.command().equals(set.command()))
                .map(FieldPath::field)
                .collect(Collectors.toList());
        if (!names.containsAll(size)) {
            size.forEach(names::remove);
        }
        return names;
    }

    /** Returns whether the report ends before a field that some platforms lack, which shows this to be one of them. */
    private boolean showsLack(Dialect dialect, Field field, Map<String, Object> reported) {
        return !reported.containsKey(field.name())
                && layout.field(field.name())
                        .filter(source -> source.applies(profile, reported))
                        .isPresent()
                && dialect.platforms().stream()
                        .anyMatch(platform ->
                                !field.availability().includes(profile.withPlatforms(List.of(platform.name()))));
    }

    private static boolean isLeftOut(Field field, @Nullable Object value) {
        return value == null || (field.kind() != Field.Kind.TEXT && value.equals(Field.KEEP));
    }
}
