package dev.panelwire.descriptor;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;

/** Matches names as people type them, and words the error when none matches. */
final class Names {
    private static final int MOST_TO_LIST = 40;

    private Names() {}

    static String normalize(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    }

    /** Returns a sentence that suggests the nearest name, or lists them all. */
    static String advice(String wrong, Collection<String> names) {
        String typed = normalize(wrong);
        String nearest = null;
        int least = Math.max(2, typed.length() / 3) + 1;
        for (String name : new TreeSet<>(names)) {
            int distance = Math.abs(name.length() - typed.length()) < least ? distance(typed, name) : least;
            if (distance < least && distance < name.length()) {
                least = distance;
                nearest = name;
            }
        }
        String guess = nearest == null ? "" : " Did you mean " + nearest + "?";
        if (names.isEmpty()) {
            return " There are none.";
        }
        return names.size() > MOST_TO_LIST ? guess : guess + " Choose from " + String.join(", ", names) + ".";
    }

    private static int distance(String from, String to) {
        int[] row = new int[to.length() + 1];
        Arrays.setAll(row, column -> column);
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
