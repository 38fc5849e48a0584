package dev.panelwire.cli.inventory;

import dev.panelwire.cli.syntax.Scalars;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A row's tags. A space may part two tags, as in "lobby wall", or the words of one, as in "Floor 1". So each word counts,
 * and so do words that stand together with no comma or semicolon between them.
 */
public record Tags(List<List<String>> phrases) {
    public static final Tags NONE = new Tags(List.of());

    static Tags parse(String cell) {
        return new Tags(Stream.of(cell.split("[,;]", -1))
                .map(Tags::wordsOf)
                .filter(words -> !words.isEmpty())
                .toList());
    }

    static List<String> wordsOf(String text) {
        return Scalars.words(text.toLowerCase(Locale.ROOT).replaceAll("\\s", " "));
    }

    boolean has(List<String> words) {
        return !words.isEmpty() && phrases.stream().anyMatch(phrase -> Collections.indexOfSubList(phrase, words) >= 0);
    }

    /** Returns each phrase and each word, to suggest from. */
    Stream<String> names() {
        return phrases.stream().flatMap(phrase -> Stream.concat(Stream.of(String.join(" ", phrase)), phrase.stream()));
    }

    /** Returns a cell that means the same. */
    @Override
    public String toString() {
        return phrases.stream().map(phrase -> String.join(" ", phrase)).collect(Collectors.joining("; "));
    }
}
