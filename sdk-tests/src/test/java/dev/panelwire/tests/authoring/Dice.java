package dev.panelwire.tests.authoring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Seeded choices, and the awkward words from which random specs are made. */
final class Dice {
    private static final List<String> NAMES = List.of(("list set get field command link layout optional message in out"
                    + " wire code text other that parts a x-1 a-b ab builder client request operation choice hex codes"
                    + " objects arrays kind nothing platform dialect facts each value values name record var yield"
                    + " sealed enum string integer math local-date availability condition field-path data-reader"
                    + " data-writer number-or-code nullable null-marked optional-int string-joiner mac-address framings"
                    + " inet4-address fixed-layout client-builder dialect-builder invalid-value-exception send id of"
                    + " java user dev with-a a-code a-name a-query a-update a-codec set-a get-a set-layout instance"
                    + " g-e-t system error exception comparable deprecated unsafe platforms all level mode")
            .split(" "));
    private static final List<String> VALUE_NAMES = List.of(
            "on off no true default 16:9 2.10 010 4k a x-1 hex code list choice all up down null 1e3".split(" "));
    private static final List<String> TEXTS = List.of(
            "$",
            "$L",
            "$1T",
            "$[",
            "*/",
            "/*",
            "/",
            "<",
            "<p>",
            "</b>",
            "&",
            "&amp;",
            "@deprecated",
            "{@code",
            "{@link",
            "}",
            "{",
            "\\\\u000a",
            "\\\\u",
            "\\\\",
            "\\\"",
            "'",
            "%s",
            "\\n",
            "\\t",
            "\\0",
            "\\e",
            "\u00E9",
            "\\\\\u00E9",
            "\\u2028",
            "\\u0085",
            "\\u00A0",
            "\\uD800",
            "\\uFFFF",
            "\uD83D\uDE00",
            "-->",
            ".",
            "word",
            "x".repeat(130));

    private final Random random;

    Dice(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    int between(int low, int high) {
        return low + random.nextInt(high - low + 1);
    }

    <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    String pick(String... items) {
        return pick(List.of(items));
    }

    /** Returns some of the items, each at most once, in any order. */
    <T> List<T> some(List<T> items, int fewest, int most) {
        List<T> shuffled = new ArrayList<>(items);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, Math.min(items.size(), between(fewest, most)));
    }

    List<String> names(int fewest, int most) {
        return some(NAMES, fewest, most);
    }

    List<String> valueNames(int fewest, int most) {
        return some(VALUE_NAMES, fewest, most);
    }

    /** Returns hostile text as a YAML scalar. */
    String text() {
        return '"' + String.join(pick("", " "), some(TEXTS, 0, 6)) + '"';
    }

    /** Returns an entry of a YAML map with its comma, once in some times. */
    String sometimes(int times, String key, Object value) {
        return oneIn(times) ? key + ": " + value + ", " : "";
    }
}
