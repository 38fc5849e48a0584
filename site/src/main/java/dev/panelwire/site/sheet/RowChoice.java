package dev.panelwire.site.sheet;

import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.yaml.Suggestions;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which rows are wanted. A row must have one of the names, one of the tags, and for each column one of the values. */
public record RowChoice(List<String> names, List<String> tags, List<Map.Entry<String, String>> cells) {
    public static final RowChoice ALL = new RowChoice(List.of(), List.of(), List.of());

    /** Returns the rows that are wanted, in their order. Each name, tag and value must match some row. */
    public List<Listing> of(List<Listing> rows, BiConsumer<Listing, String> warnings) {
        List<Predicate<Listing>> conditions = new ArrayList<>();
        conditions.add(anyOf(names, name -> named(name, rows)));
        Map<String, List<String>> byColumn = new LinkedHashMap<>();
        cells.forEach(cell -> byColumn.computeIfAbsent(Column.plain(cell.getKey()), title -> new ArrayList<>())
                .add(cell.getValue()));
        byColumn.forEach((title, values) -> conditions.add(anyOf(values, value -> where(title, value, rows))));
        Predicate<Listing> tagged = anyOf(tags, tag -> tagged(tag, rows));
        List<Listing> taken = new ArrayList<>();
        for (Listing row : rows) {
            if (!conditions.stream().allMatch(condition -> condition.test(row))) {
                warnOfNearMiss(row, warnings);
                continue;
            }
            if (tagged.test(row)) {
                taken.add(row);
            } else if (tags.stream().map(Tags::wordsOf).anyMatch(row.tags()::hasEachOf)) {
                warnings.accept(row, row.name() + " is left out: it has the words of the tag, but in other tags.");
            }
        }
        if (taken.isEmpty() && !rows.isEmpty()) {
            throw SiteErrors.badInput("No row has all of these: " + this + ".");
        }
        return taken;
    }

    @Override
    public String toString() {
        return Stream.of(
                        names.stream().map(name -> "name " + name),
                        tags.stream().map(tag -> "tag " + tag),
                        cells.stream().map(Object::toString))
                .flatMap(parts -> parts)
                .collect(Collectors.joining(", "));
    }

    private void warnOfNearMiss(Listing row, BiConsumer<Listing, String> warnings) {
        for (Map.Entry<String, String> wanted : cells) {
            String cell = row.cells().get(wanted.getKey()).orElse("");
            if (!lettersOf(cell).isEmpty()
                    && lettersOf(cell).equals(lettersOf(wanted.getValue()))
                    && !fits(folded(cell), folded(wanted.getValue()))) {
                warnings.accept(
                        row,
                        row.name() + " is left out: its " + wanted.getKey() + " is '" + cell + "', not '"
                                + wanted.getValue() + "'.");
            }
        }
    }

    private static String lettersOf(String text) {
        return Column.plain(Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", ""));
    }

    private static Predicate<Listing> anyOf(List<String> wanted, Function<String, Predicate<Listing>> test) {
        List<Predicate<Listing>> tests = wanted.stream().map(test).toList();
        return row -> tests.isEmpty() || tests.stream().anyMatch(one -> one.test(row));
    }

    private static Predicate<Listing> named(String name, List<Listing> rows) {
        return matching("name", name, row -> row.name(), rows);
    }

    private static Predicate<Listing> where(String title, String value, List<Listing> rows) {
        List<String> titles = rows.isEmpty() ? List.of() : rows.get(0).cells().titles();
        if (titles.stream().map(Column::plain).noneMatch(title::equals)) {
            throw SiteErrors.badInput(Suggestions.unknown("column", title, titles));
        }
        return matching(title, value, row -> row.cells().get(title).orElse(""), rows);
    }

    private static Predicate<Listing> matching(
            String what, String wanted, Function<Listing, String> text, List<Listing> rows) {
        String pattern = folded(wanted);
        // A name such as "Who?" stands for itself where a row has it.
        boolean literal = rows.stream().map(text).map(RowChoice::folded).anyMatch(pattern::equals);
        Predicate<Listing> test =
                row -> literal ? pattern.equals(folded(text.apply(row))) : fits(folded(text.apply(row)), pattern);
        if (rows.stream().noneMatch(test)) {
            List<String> known = rows.stream()
                    .map(text)
                    .filter(one -> !one.isEmpty())
                    .distinct()
                    .toList();
            throw SiteErrors.badInput(
                    known.isEmpty() ? "No row has a " + what + "." : Suggestions.unknown(what, wanted, known));
        }
        return test;
    }

    private static Predicate<Listing> tagged(String tag, List<Listing> rows) {
        List<String> words = Tags.wordsOf(tag);
        if (rows.stream().noneMatch(row -> row.tags().has(words))) {
            Set<String> known = new TreeSet<>();
            rows.forEach(row -> row.tags().names().forEach(known::add));
            throw SiteErrors.badInput(
                    known.isEmpty() ? "No row of the inventory has tags." : Suggestions.unknown("tag", tag, known));
        }
        return row -> row.tags().has(words);
    }

    private static String folded(String text) {
        return Normalizer.normalize(Sheet.clean(text), Normalizer.Form.NFKC)
                .replaceAll("\\s+", " ")
                .toLowerCase(Locale.ROOT);
    }

    // A regular expression could take for ever on a pattern of many stars.
    private static boolean fits(String text, String pattern) {
        int at = 0;
        int next = 0;
        int star = -1;
        int starAt = 0;
        while (at < text.length()) {
            if (next < pattern.length() && pattern.charAt(next) == '*') {
                star = next++;
                starAt = at;
            } else if (next < pattern.length()
                    && (pattern.charAt(next) == '?' || pattern.charAt(next) == text.charAt(at))) {
                next++;
                at++;
            } else if (star >= 0) {
                next = star + 1;
                at = ++starAt;
            } else {
                return false;
            }
        }
        return pattern.substring(next).chars().allMatch(rest -> rest == '*');
    }
}
