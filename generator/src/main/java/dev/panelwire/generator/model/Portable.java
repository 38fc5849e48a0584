package dev.panelwire.generator.model;

import dev.panelwire.yaml.Location;
import java.util.List;

/** What serves one feature of the portable API: its fields, and the words for which the dialect has other names. */
public record Portable(List<Reference> fields, List<Word> words) {
    /** A portable word, and the values that are read as it. The first is sent. */
    public record Word(Location at, String name, List<String> values) {}

    /** Returns the value that is sent for a word. */
    public String sentFor(String word) {
        return words.stream()
                .filter(each -> each.name().equals(word))
                .map(each -> each.values().get(0))
                .findFirst()
                .orElse(word);
    }
}
