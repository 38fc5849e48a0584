package dev.panelwire.site;

import dev.panelwire.site.sheet.Listing;
import dev.panelwire.site.sheet.RowChoice;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Chooses rows of an inventory. A row must meet each kind of condition that is given, and of several names, several tags
 * or several values for one column it must have one. It is immutable.
 *
 * <p>Letter case does not matter. In a name or a value, {@code *} stands for any text and {@code ?} for one character.
 * A condition that no row meets is an error, since it is mostly a slip.
 */
public final class Selector {
    private static final Selector ALL = new Selector(RowChoice.ALL);

    private final RowChoice choice;

    private Selector(RowChoice choice) {
        this.choice = choice;
    }

    /** Returns the selector that takes every row. */
    public static Selector all() {
        return ALL;
    }

    /** Returns this with a name, such as {@code lobby-*}. */
    public Selector named(String name) {
        return new Selector(new RowChoice(plus(choice.names(), name), choice.tags(), choice.cells()));
    }

    /** Returns this with a tag. One of several words, such as {@code lobby wall}, asks for all of them. */
    public Selector tagged(String tag) {
        return new Selector(new RowChoice(choice.names(), plus(choice.tags(), tag), choice.cells()));
    }

    /** Returns this with a value in any column of the sheet. The empty text stands for an empty cell. */
    public Selector where(String column, String value) {
        return new Selector(
                new RowChoice(choice.names(), choice.tags(), plus(choice.cells(), Map.entry(column, value))));
    }

    @Override
    public String toString() {
        return this == ALL ? "all" : choice.toString();
    }

    List<Row> of(List<Row> rows, BiConsumer<Row, String> warnings) {
        if (this == ALL) {
            return rows;
        }
        IdentityHashMap<Listing, Row> byListing = new IdentityHashMap<>();
        rows.forEach(row -> byListing.put(row.listing, row));
        Function<Listing, Row> rowOf = listing -> Objects.requireNonNull(byListing.get(listing));
        return choice
                .of(
                        rows.stream().map(row -> row.listing).toList(),
                        (listing, text) -> warnings.accept(rowOf.apply(listing), text))
                .stream()
                .map(rowOf)
                .toList();
    }

    private static <T> List<T> plus(List<T> items, T item) {
        return Stream.concat(items.stream(), Stream.of(item)).toList();
    }
}
