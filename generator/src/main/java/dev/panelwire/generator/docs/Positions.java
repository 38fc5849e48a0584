package dev.panelwire.generator.docs;

import dev.panelwire.generator.model.Availability;
import dev.panelwire.generator.model.Condition;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Profile;
import dev.panelwire.generator.model.Storage;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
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
        if (kind.runsToEnd() || kind instanceof FieldKind.Listed) {
            return start + "…";
        }
        return kind.maxBytes() == 1 ? String.valueOf(start) : start + "–" + (start + kind.maxBytes() - 1);
    }

    private static Set<Integer> starts(List<Field> earlier, Field field, Profile profile) {
        Set<Integer> starts = Set.of(1);
        for (Field before : earlier) {
            if (before.sharing() == Storage.Sharing.NONE
                    && before.availability().includes(profile)) {
                List<Integer> widths = widths(before, field);
                starts = starts.stream()
                        .flatMap(start -> widths.stream().map(width -> start + width))
                        .distinct()
                        .limit(MOST_LISTED + 1)
                        .collect(Collectors.toSet());
            }
        }
        return starts;
    }

    /** Returns the widths that one field can have in a frame that holds a later one. */
    private static List<Integer> widths(Field before, Field later) {
        Condition its = before.when();
        Condition known = later.when();
        boolean related = its != null && known != null && its.field().equals(known.field());
        boolean certain = its == null || (its.values().isEmpty() && (related || later.optional()));
        if (its != null && known != null && related && !certain && !known.values().isEmpty()) {
            if (Collections.disjoint(its.values(), known.values())) {
                return List.of(0);
            }
            certain = its.values().containsAll(known.values());
        }
        int most = before.kind().maxBytes();
        int least = before.kind() instanceof FieldKind.Listed list ? list.fewest() + 1 : most;
        return IntStream.concat(certain ? IntStream.empty() : IntStream.of(0), IntStream.rangeClosed(least, most))
                .boxed()
                .toList();
    }

    /** Returns a display for each platform and each span of versions that the layout tells apart. */
    private static List<Profile> profiles(Layout layout) {
        Set<String> platforms = new TreeSet<>(Set.of(""));
        Set<BigDecimal> versions = new TreeSet<>(Set.of(BigDecimal.ZERO));
        for (Field field : layout.fields()) {
            Availability where = field.availability();
            platforms.addAll(where.only());
            platforms.addAll(where.except());
            Stream.of(where.since(), where.before()).filter(Objects::nonNull).forEach(versions::add);
        }
        return platforms.stream()
                .flatMap(platform -> versions.stream().map(version -> new Profile(List.of(platform), version)))
                .toList();
    }
}
