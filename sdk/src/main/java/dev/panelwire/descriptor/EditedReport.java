package dev.panelwire.descriptor;

import dev.panelwire.codec.Origin;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Frame;
import dev.panelwire.value.Profile;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A typed report that goes back as a set to the display that it came from. The display's own values are sent even where
 * the spec would refuse them, while those that were changed are checked.
 */
final class EditedReport {
    private final Operation<?, ?> set;
    private final Layout<?> layout;
    private final Map<String, Object> reported;
    private final Profile profile;

    EditedReport(Operation<?, ?> set, Origin origin, Profile profile) {
        this.set = set;
        this.profile = profile;
        layout = set.dialect()
                .command(set.command())
                .reporting()
                .orElseThrow()
                .report()
                .orElseThrow();
        reported = layout.readValues(origin.reader(set.command()), profile);
    }

    /** Returns the frame that sets the report's values as they now are. */
    Frame toFrame(Map<String, Object> changed, int id, int group) {
        Map<String, Object> sent = new LinkedHashMap<>(changed);
        Set<String> absent = new HashSet<>();
        for (Field field : set.layout().fields()) {
            if (showsLack(field) && isLeftOut(field, changed.get(field.name()))) {
                absent.add(field.name());
                sent.remove(field.name());
            }
        }
        try {
            return set.requestOf(sent, Set.of(), absent).toFrame(profile, id, group);
        } catch (InvalidValueException | UnsupportedException beyondTheSpec) {
            Set<String> unchecked = unchanged(sent);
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

    private Set<String> unchanged(Map<String, Object> sent) {
        Set<String> names = new HashSet<>(sent.keySet());
        names.removeIf(name -> !Objects.equals(sent.get(name), reported.get(name)));
        // A pair out of range was unpacked in the wrong base, so one half of it means nothing without the other.
        for (PackedPair pair : set.dialect().command(set.command()).packedPairs()) {
            Set<String> halves = Set.of(pair.low().name(), pair.high().name());
            if (!names.containsAll(halves)) {
                names.removeAll(halves);
            }
        }
        return names;
    }

    /** Returns whether the report ends before a field that some platforms lack, which shows this to be one of them. */
    private boolean showsLack(Field field) {
        return !reported.containsKey(field.name())
                && layout.field(field.name())
                        .filter(source -> source.applies(profile, reported))
                        .isPresent()
                && set.dialect().hasPlatformWithout(field, profile);
    }

    private static boolean isLeftOut(Field field, @Nullable Object value) {
        return value == null || (field.kind() != Field.Kind.TEXT && value.equals(Field.KEEP));
    }
}
