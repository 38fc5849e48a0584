package dev.panelwire.cli;

import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.error.SiteException.Kind;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.yaml.Suggestions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sorts one subcommand's words into operands and options. Loading picocli for that would slow every command's start. */
final class Parser {
    private static final String END_OF_OPTIONS = "--";

    private final String name;
    private final Syntax syntax;
    private final Map<String, Option> accepted = new LinkedHashMap<>();

    Parser(String name, Syntax syntax) {
        this.name = name;
        this.syntax = syntax;
        for (Option option : Option.values()) {
            if (syntax.accepts(option)) {
                accepted.put(option.toString(), option);
            }
        }
    }

    CliArguments parse(List<String> words) {
        List<String> operands = new ArrayList<>();
        Map<Option, List<String>> options = new HashMap<>();
        Deque<String> rest = new ArrayDeque<>(words);
        while (!rest.isEmpty()) {
            String word = rest.pop();
            Option option = optionIn(word);
            if (word.equals(END_OF_OPTIONS)) {
                operands.addAll(rest);
                rest.clear();
            } else if (option != null) {
                add(option, valueOf(option, word, rest), options);
            } else if (looksLikeOption(word)) {
                // Without its value, which may be a password.
                throw misuse(Suggestions.unknown("option", word.split("=", 2)[0], accepted.keySet()));
            } else {
                operands.add(word);
            }
        }
        if (!options.containsKey(Option.HELP)) {
            checkCount(operands);
        }
        return new CliArguments(List.copyOf(operands), options);
    }

    List<Option> withoutEffect(CliArguments arguments) {
        List<Option> idle = new ArrayList<>();
        for (Option option : accepted.values()) {
            if (arguments.has(option) && !syntax.uses(option)) {
                idle.add(option);
            }
        }
        return idle;
    }

    /** Returns the option of a word such as {@code --id} or {@code --id=3}. */
    private @Nullable Option optionIn(String word) {
        String key = word.contains("=") ? word.substring(0, word.indexOf('=')) : word;
        return key.equals(Help.SHORT_OPTION) ? Option.HELP : accepted.get(key);
    }

    // A lone dash and a negative number are operands.
    private static boolean looksLikeOption(String word) {
        return word.length() > 1 && word.startsWith("-") && !Character.isDigit(word.charAt(1)) && word.charAt(1) != '.';
    }

    /** Returns what follows the equals sign, or else takes the next word. A flag's value is empty. */
    private String valueOf(Option option, String word, Deque<String> rest) {
        String attached = word.contains("=") ? word.substring(word.indexOf('=') + 1) : null;
        if (option.label().isEmpty()) {
            if (attached != null) {
                throw misuse("The option '" + option + "' takes no value.");
            }
            return "";
        }
        String value = attached == null ? rest.poll() : attached;
        if (value == null) {
            throw misuse("Missing required parameter for option '" + option + "' (" + option.label() + ").");
        }
        if (value.equals(END_OF_OPTIONS) || optionIn(value) != null) {
            throw misuse("Expected parameter for option '" + option + "' but found '" + value + "'.");
        }
        return value;
    }

    private void add(Option option, String value, Map<Option, List<String>> options) {
        List<String> values = options.getOrDefault(option, new ArrayList<>());
        if (!values.isEmpty() && !option.isRepeatable()) {
            throw misuse("The option '" + option + "' should be specified only once.");
        }
        values.add(value);
        options.put(option, values);
    }

    private void checkCount(List<String> operands) {
        if (operands.size() < syntax.leastOperands()) {
            throw misuse("An argument is missing.");
        }
        if (operands.size() > syntax.mostOperands()) {
            throw misuse("The argument '" + operands.get(syntax.mostOperands()) + "' is one too many.");
        }
    }

    private SiteException misuse(String problem) {
        return SiteErrors.of(
                Kind.BAD_INPUT,
                List.of(
                        problem,
                        "Usage: " + Help.synopsis(name, syntax),
                        "'panelwire " + name + " --help' says more."));
    }
}
