package dev.panelwire.cli.syntax;

import dev.panelwire.cli.terminal.Failure;
import dev.panelwire.descriptor.Dialect;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The operands and options that a subcommand was given. */
public final class Arguments {
    private final List<String> operands;
    private final Map<Option, List<String>> options;

    public Arguments(List<String> operands, Map<Option, List<String>> options) {
        this.operands = operands;
        this.options = options;
    }

    public static Path path(String name) {
        try {
            if (name.isEmpty()) {
                throw Failure.badInput("The file name is empty.");
            }
            return Path.of(name);
        } catch (InvalidPathException wrong) {
            throw Failure.badInput("'" + name + "' is not a file name: " + wrong.getReason() + ".");
        }
    }

    public String operand(int index) {
        return operands.get(index);
    }

    public List<String> operandsFrom(int index) {
        return operands.subList(index, operands.size());
    }

    public boolean has(Option option) {
        return options.containsKey(option);
    }

    /** Returns the value of each time that an option was given. */
    public List<String> all(Option option) {
        return options.getOrDefault(option, List.of());
    }

    /** Returns these arguments, with the items of a variable such as {@code PANELWIRE_JARS} after an option's values. */
    public Arguments withPathList(Option option, String list) {
        List<String> values = new ArrayList<>(all(option));
        for (String item : list.split(File.pathSeparator, -1)) {
            if (!item.isBlank()) {
                values.add(item);
            }
        }
        Map<Option, List<String>> more = new HashMap<>(options);
        if (!values.isEmpty()) {
            more.put(option, values);
        }
        return new Arguments(operands, more);
    }

    /** Returns the user's jars and class folders. */
    public List<Path> jars() {
        return all(Option.JAR).stream().map(Arguments::path).toList();
    }

    public Optional<String> text(Option option) {
        return has(option) ? Optional.of(all(option).get(0)) : Optional.empty();
    }

    public int number(Option option, int least, int most, int otherwise) {
        return has(option) ? Scalars.number(option.toString(), all(option).get(0), least, most) : otherwise;
    }

    public Optional<Duration> duration(Option option) {
        return has(option)
                ? Optional.of(Scalars.duration(option.toString(), all(option).get(0)))
                : Optional.empty();
    }

    /** Returns the {@link #ids(Dialect) ids} of displays whose dialect is to be detected. */
    public List<Integer> ids() {
        return ids(null);
    }

    /** Returns the monitor ids of {@code --ids}, else that of {@code --id}, else 1. None is a broadcast. */
    public List<Integer> ids(@Nullable Dialect dialect) {
        refuseTogether(Option.ID, Option.IDS);
        if (!has(Option.ID) && !has(Option.IDS)) {
            return List.of(1);
        }
        Ids ids = Ids.of(dialect);
        return has(Option.IDS)
                ? Scalars.numbers(Option.IDS.toString(), all(Option.IDS).get(0), ids.least(), ids.most())
                : List.of(number(Option.ID, ids.least(), ids.most(), 1));
    }

    public void refuseTogether(Option one, Option other) {
        if (has(one) && has(other)) {
            throw Failure.badInput("Give " + one + " or " + other + ", not both.");
        }
    }
}
