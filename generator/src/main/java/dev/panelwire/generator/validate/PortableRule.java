package dev.panelwire.generator.validate;

import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Portable;
import dev.panelwire.generator.model.Reference;
import dev.panelwire.yaml.Rejection;
import dev.panelwire.yaml.Suggestions;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The field of a portable feature is of the kind that the feature needs, and has the values that its words stand for. */
final class PortableRule {
    private static final List<String> SWITCHES = List.of("power", "mute", "screen", "tile-enabled");
    private static final List<String> TEXTS =
            List.of("model", "serial-number", "firmware", "protocol-version", "platform");

    private PortableRule() {}

    static void check(String feature, Portable portable, Reference path, FieldKind kind, boolean hasSet) {
        if (portable.fields().indexOf(path) > 0 && !feature.equals("temperature")) {
            throw new Rejection(path.at(), "Only 'temperature' has several fields. Give one.");
        }
        boolean isEnum = kind instanceof FieldKind.Enumerated || kind instanceof FieldKind.InCode;
        List<String> names = isEnum ? kind.choices().orElseThrow().names() : List.of();
        if (!portable.words().isEmpty()) {
            if (!SWITCHES.contains(feature) && !feature.equals("input")) {
                throw new Rejection(
                        portable.words().get(0).at(),
                        "Only the input and what is on or off have 'values'. Remove them.");
            }
            ReferenceRule.require(isEnum, path, "an enum");
            checkWords(portable, names);
        }
        if (SWITCHES.contains(feature)) {
            String on = portable.sentFor("on");
            String off = portable.sentFor("off");
            ReferenceRule.require(
                    !on.equals(off) && names.contains(on) && names.contains(off), path, "an enum with on and off");
        } else if (feature.equals("input")) {
            ReferenceRule.require(isEnum, path, "an enum");
        } else if (feature.equals("inputs")) {
            ReferenceRule.require(kind instanceof FieldKind.Listed, path, "a list");
        } else if (feature.equals("clock") || feature.equals("date")) {
            ReferenceRule.require(hasSet, path, "in a command that has a set");
        } else if (!TEXTS.contains(feature)) {
            ReferenceRule.require(kind instanceof FieldKind.Numeric, path, "a number");
        }
    }

    private static void checkWords(Portable portable, List<String> names) {
        Set<String> taken = new HashSet<>();
        for (Portable.Word word : portable.words()) {
            for (String value : word.values()) {
                if (!names.contains(value)) {
                    throw new Rejection(word.at(), Suggestions.unknown("value", value, names));
                }
                if (!taken.add(value)) {
                    throw new Rejection(word.at(), "'" + value + "' is read as another word already. Give it to one.");
                }
            }
        }
    }
}
