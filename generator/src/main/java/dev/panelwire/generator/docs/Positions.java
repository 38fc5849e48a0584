package dev.panelwire.generator.docs;

import dev.panelwire.generator.model.Availability;
import dev.panelwire.generator.model.Condition;
import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Profile;
import dev.panelwire.generator.model.Storage;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which data bytes a field takes. Fields before it that only some frames have can give it several places. */
final class Positions {
    private static final int MOST_LISTED = 3;

    private Positions() {}

    /** Returns the bytes, counted from 1 after the code, as {@code 2}, {@code 3–6}, {@code 2 or 3} or {@code 4…}. */
    static String bytes(Layout layout, Field field) {
        if (field.kind() instanceof FieldKind.InCode) {
            return "code";
        }
        if (field.sharing() != Storage.Sharing.NONE) {
            return bytes(layout, layout.before(field));
        }
        List<Field> earlier = layout.fields().subList(0, layout.fields().indexOf(field));
        Set<Integer> starts = new TreeSet<>();
        for (Profile profile : profiles(layout)) {
            if (field.availability().includes(profile)) {
                starts.addAll(starts(earlier, field, profile));
            }
        }
        if (starts.isEmpty() || starts.size() > MOST_LISTED) {
            return "next";
        }
        return starts.stream().map(start -> span(start, field.kind())).collect(Collectors.joining(" or "));
    }

    /** Returns the bits of a field that takes part of a byte, or nothing. */
    static String bits(Field field) {
        if (field.kind() instanceof FieldKind.Flags flags) {
            return bits(Integer.numberOfTrailingZeros(flags.mask()), 31 - Integer.numberOfLeadingZeros(flags.mask()));
        }
        return field.kind()
                .storage()
                .filter(Storage::isBitField)
                .map(stored -> bits(stored.lowBit(), stored.lowBit() + stored.bits() - 1))
                .orElse("");
    }

    private static String bits(int low, int high) {
        return low == high ? "bit " + low : "bits " + high + "–" + low;
    }

    private static String span(int start, FieldKind kind) {
        if (kind.runsToEnd() || kind.counted()) {
            return start + "…";
        }
        return kind.maxBytes() == 1 ? String.valueOf(start) : start + "–" + (start + kind.maxBytes() - 1);
    }

    /** Returns where a field can start after these, as far as that can be listed. */
    private static Set<Integer> starts(List<Field> earlier, Field field, Profile profile) {
        List<Field> present = earlier.stream()
                .filter(before -> before.sharing() == Storage.Sharing.NONE
                        && before.availability().includes(profile))
                .toList();
        // Fields that depend on one field come and go together, so each such group adds its widths once.
        Map<String, List<Field>> groups = present.stream()
                .collect(Collectors.groupingBy(
                        before -> before.when() == null ? "" : before.when().field()));
        Set<Integer> starts = Set.of(1);
        for (Map.Entry<String, List<Field>> group : groups.entrySet()) {
            Set<Integer> widths = new TreeSet<>();
            for (String value : decidingValues(group.getKey(), earlier, field)) {
                widths.addAll(widths(group.getValue(), Map.of(group.getKey(), value)));
            }
            starts = sums(starts, widths);
        }
        return starts;
    }

    /** Returns the values that the field of a name can have in a frame that holds a later field. */
    private static List<String> decidingValues(String name, List<Field> earlier, Field later) {
        Condition known = later.when();
        if (known != null && known.field().equals(name) && !known.values().isEmpty()) {
            return known.values();
        }
        return earlier.stream()
                .filter(field -> field.name().equals(name))
                .flatMap(field -> field.kind().choices().stream())
                .map(EnumType::names)
                .findFirst()
                .orElse(List.of("given"));
    }

    private static Set<Integer> widths(List<Field> group, Map<String, Object> decided) {
        Set<Integer> widths = Set.of(0);
        for (Field field : group) {
            if (field.when() == null || field.when().holds(decided)) {
                int most = field.kind().maxBytes();
                int least = field.kind() instanceof FieldKind.Listed list ? list.fewest() + 1 : most;
                if (field.kind() instanceof FieldKind.Text text && text.counted()) {
                    least = text.shortest() + 1;
                }
                widths = sums(widths, IntStream.rangeClosed(least, most).boxed().toList());
            }
        }
        return widths;
    }

    private static Set<Integer> sums(Set<Integer> some, Collection<Integer> others) {
        return some.stream()
                .flatMap(one -> others.stream().map(other -> one + other))
                .distinct()
                .limit(MOST_LISTED + 1)
                .collect(Collectors.toSet());
    }

    /** Returns a display for each platform and each span of versions that the layout tells apart. */
    private static List<Profile> profiles(Layout layout) {
        Set<String> platforms = new TreeSet<>(Set.of(""));
        Set<BigDecimal> versions = new TreeSet<>(Set.of(BigDecimal.ZERO));
        for (Availability where : layout.fields().stream()
                .flatMap(field -> field.availability().alternatives())
                .toList()) {
            platforms.addAll(where.only());
            platforms.addAll(where.except());
            Stream.of(where.since(), where.before()).filter(Objects::nonNull).forEach(versions::add);
        }
        return platforms.stream()
                .flatMap(platform -> versions.stream().map(version -> new Profile(List.of(platform), version)))
                .toList();
    }
}
