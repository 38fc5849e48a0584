package dev.panelwire.descriptor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the choices that a person means by a word which is not exactly a name. A word with two meanings has none. */
final class ChoiceMatcher {
    // No digits: 1 is the code of off in some commands, and of on in others.
    private static final Map<String, List<String>> SYNONYMS = Map.of(
            "on", List.of("true", "yes", "enable", "enabled"),
            "off", List.of("false", "no", "disable", "disabled"),
            "locked", List.of("lock"),
            "unlocked", List.of("unlock"),
            // A socket that is labelled without a number is the first.
            "display-port-1", List.of("dp", "displayport"),
            "dvi-d", List.of("dvi"),
            "card-ops", List.of("ops"));
    private static final List<String> DAYS =
            List.of("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday");
    private static final Map<String, String> DAY_SETS = Map.of(
            "weekdays",
            "mon-fri",
            "weekend",
            "sat-sun",
            "weekends",
            "sat-sun",
            "daily",
            "mon-sun",
            "every-day",
            "mon-sun");

    private ChoiceMatcher() {}

    static Optional<Choice> choice(Field field, String word) {
        String name = Names.normalize(word);
        Optional<Choice> exact = field.choice(name);
        if (exact.isPresent() || field.choices().isEmpty()) {
            return exact;
        }
        String typed = compact(name);
        List<Choice> meant = new ArrayList<>();
        for (Choice choice : field.choices()) {
            if (spells(typed, choice.name(), field)) {
                meant.add(choice);
            }
        }
        if (meant.isEmpty()) {
            return withoutNumber(typed, field);
        }
        return meant.size() == 1 ? Optional.of(meant.get(0)) : Optional.empty();
    }

    /** Returns the flags that some words stand for, where one word may be several: {@code mon-fri}, or {@code all}. */
    static List<String> flags(Field field, List<?> words) {
        List<String> flags = new ArrayList<>();
        for (Object item : words) {
            String word = Names.normalize(item.toString());
            if (choice(field, word).isPresent()) {
                flags.add(word);
            } else if (word.equals("all")) {
                field.choices().forEach(choice -> flags.add(choice.name()));
            } else if (!word.equals("none") || words.size() > 1) {
                flags.addAll(days(DAY_SETS.getOrDefault(word, word)).orElse(List.of(item.toString())));
            }
        }
        return flags;
    }

    private static boolean spells(String typed, String name, Field field) {
        String own = compact(name);
        return typed.equals(own)
                || typed.equals(own.replace("displayport", "dp"))
                || typed.replace('x', ':').replace('/', ':').equals(own)
                || (typed.equals(own + "1") && field.choice(name + "-2").isPresent())
                || day(typed).filter(name::equals).isPresent()
                || SYNONYMS.getOrDefault(name, List.of()).contains(typed);
    }

    /** Takes {@code hdmi} for {@code hdmi-1} where there is no other. */
    private static Optional<Choice> withoutNumber(String typed, Field field) {
        List<Choice> ofItsKind = field.choices().stream()
                .filter(choice ->
                        compact(choice.name().replaceFirst("-\\d+$", "")).equals(typed))
                .collect(Collectors.toList());
        return ofItsKind.size() == 1 && ofItsKind.get(0).name().endsWith("-1")
                ? Optional.of(ofItsKind.get(0))
                : Optional.empty();
    }

    /** Drops the hyphens between words. One before or between digits stays, so that -2 is not 2, nor 1-0 ten. */
    private static String compact(String name) {
        return name.replaceAll("(?<=[a-z])-+(?=[a-z0-9])|(?<=[0-9])-+(?=[a-z])", "");
    }

    private static Optional<String> day(String word) {
        return DAYS.stream()
                .filter(day -> word.length() >= 2 && day.startsWith(word))
                .findFirst();
    }

    private static Optional<List<String>> days(String span) {
        String[] ends = span.split("-+(to-+)?|\\.\\.|-?\u2013-?", -1);
        if (ends.length != 2 || day(ends[0]).isEmpty() || day(ends[1]).isEmpty()) {
            return Optional.empty();
        }
        int first = DAYS.indexOf(day(ends[0]).get());
        int count = Math.floorMod(DAYS.indexOf(day(ends[1]).get()) - first, DAYS.size()) + 1;
        List<String> days = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            days.add(DAYS.get((first + i) % DAYS.size()));
        }
        return Optional.of(days);
    }
}
