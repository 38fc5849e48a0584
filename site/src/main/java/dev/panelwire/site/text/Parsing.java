package dev.panelwire.site.text;

import dev.panelwire.site.error.SiteException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers, times and lists as people and spreadsheets write them. Errors call the value by its name. */
public final class Parsing {
    private Parsing() {}

    /** Reads {@code 12}, {@code 0x0C} or a spreadsheet's {@code 12.0}. */
    public static int number(String name, String text, int least, int most) {
        String digits = text.strip();
        try {
            int number = digits.regionMatches(true, 0, "0x", 0, 2)
                    ? Integer.parseInt(digits.substring(2), 16)
                    : Integer.parseInt(digits.replaceFirst("[.,]0{1,2}$", ""));
            if (number >= least && number <= most) {
                return number;
            }
        } catch (NumberFormatException notANumber) {
            throw notIn(name, text, least, most);
        }
        throw notIn(name, text, least, most);
    }

    /** Splits a list at commas, semicolons and spaces. */
    public static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        for (String word : text.replace(';', ' ').replace(',', ' ').split(" ", -1)) {
            if (!word.isBlank()) {
                words.add(word.strip());
            }
        }
        return words;
    }

    /** Reads numbers and ranges, such as {@code 1-4,9} or {@code 4-1}, in the order given and each once. */
    public static List<Integer> numbers(String name, String text, int least, int most) {
        Set<Integer> numbers = new LinkedHashSet<>();
        for (String part : text.split(",", -1)) {
            String[] ends = part.split("-|\\.\\.", 2);
            int first = number(name, ends[0], least, most);
            int last = number(name, ends[ends.length - 1], least, most);
            for (int i = 0; i <= Math.abs(last - first); i++) {
                numbers.add(first < last ? first + i : first - i);
            }
        }
        return List.copyOf(numbers);
    }

    public static Duration duration(String name, String text) {
        Matcher time = Pattern.compile("(\\d{1,8}(?:\\.\\d{1,3})?) ?(ms|s|min|m|h)")
                .matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!time.matches()) {
            throw SiteErrors.badInput(name + " is '" + text + "', but takes a time with its unit, like 500ms or 2s.");
        }
        int unit = switch (time.group(2)) {
            case "ms" -> 1;
            case "s" -> 1000;
            case "h" -> 3_600_000;
            default -> 60_000;
        };
        double millis = Double.parseDouble(time.group(1)) * unit;
        return Duration.ofMillis(Math.round(millis));
    }

    private static SiteException notIn(String name, String text, int least, int most) {
        return SiteErrors.badInput(
                name + " is '" + text + "', but takes a whole number in " + least + ".." + most + ".");
    }
}
