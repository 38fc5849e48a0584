package dev.panelwire.site.sheet;

import dev.panelwire.site.text.Parsing;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A row's tags. A space may part two tags, as in "lobby wall", or the words of one, as in "Floor 1". So they are kept as
 * phrases: the words between two commas, semicolons or line ends.
 */
public record Tags(List<List<String>> phrases) {
    public static final Tags NONE = new Tags(List.of());

    public static Tags parse(String cell) {
        return new Tags(Stream.of(cell.split("[,;\\r\\n]", -1))
                .map(Tags::wordsOf)
                .filter(words -> !words.isEmpty())
                .toList());
    }

    public static List<String> wordsOf(String text) {
        return Parsing.words(text.toLowerCase(Locale.ROOT));
    }

    /** Returns whether the words are all in one phrase, or are made of whole phrases. */
    public boolean has(List<String> words) {
        List<String> ofWholePhrases = phrases.stream()
                .filter(phrase -> Collections.indexOfSubList(words, phrase) >= 0)
                .flatMap(List::stream)
                .toList();
        return !words.isEmpty()
                && (ofWholePhrases.containsAll(words) || phrases.stream().anyMatch(phrase -> holds(phrase, words)));
    }

    public boolean hasEachOf(List<String> words) {
        return names().toList().containsAll(words);
    }

    // A number belongs to the word before it: "floor 2 room 1" is not on floor 1.
    private static boolean holds(List<String> phrase, List<String> words) {
        return phrase.containsAll(words)
                && IntStream.range(1, words.size())
                        .filter(at -> Character.isDigit(words.get(at).charAt(0)))
                        .allMatch(at -> Collections.indexOfSubList(phrase, words.subList(at - 1, at + 1)) >= 0);
    }

    /** Returns each phrase and each word, to suggest from. */
    public Stream<String> names() {
        return phrases.stream().flatMap(phrase -> Stream.concat(Stream.of(String.join(" ", phrase)), phrase.stream()));
    }
}
