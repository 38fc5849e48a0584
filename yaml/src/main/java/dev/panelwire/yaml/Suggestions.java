package dev.panelwire.yaml;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Words the help for a name that is not known. */
public final class Suggestions {
    private static final int MOST_TO_LIST = 30;
    private static final int MOST_TO_QUOTE = 6;
    private static final int MOST_TO_COMPARE = 2000;

    private Suggestions() {}

    /** Returns a message that names the unknown thing, and the nearest known name or else all of them. */
    public static String unknown(String what, String name, Collection<String> known) {
        String heading = "Unknown " + what + " '" + name + "'.";
        Optional<String> nearest = nearest(name, known);
        if (nearest.isPresent()) {
            return heading + " Did you mean '" + nearest.get() + "'?";
        }
        if (known.isEmpty()) {
            return heading + " None is declared here.";
        }
        return heading + " Use one of: " + known.stream().limit(MOST_TO_LIST).collect(Collectors.joining(", "))
                + (known.size() > MOST_TO_LIST ? " and others." : ".");
    }

    /** Returns the known name that a slip or two would turn into this one. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String typed = name.toLowerCase(Locale.ROOT).replace('_', '-');
        int allowed = Math.min(3, Math.max(1, (typed.length() + 1) / 3));
        return known.stream()
                .limit(MOST_TO_COMPARE)
                .filter(candidate -> typed.length() < 100 && Math.abs(candidate.length() - typed.length()) <= allowed)
                .filter(candidate -> distance(typed, candidate) <= allowed)
                .min(Comparator.<String>comparingInt(candidate -> distance(typed, candidate))
                        .thenComparing(Comparator.naturalOrder()));
    }

    /** Returns names as {@code 'a', 'b' and 'c'}, shortened if there are many. */
    public static String listed(Collection<String> names) {
        List<String> quoted = names.stream()
                .limit(MOST_TO_QUOTE)
                .map(name -> "'" + name + "'")
                .toList();
        if (names.size() > quoted.size()) {
            return String.join(", ", quoted) + " and " + (names.size() - quoted.size()) + " more";
        }
        int last = quoted.size() - 1;
        return last < 1
                ? String.join("", quoted)
                : String.join(", ", quoted.subList(0, last)) + " and " + quoted.get(last);
    }

    // Two letters swapped count as one slip.
    private static int distance(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replaced = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replaced, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
