package dev.panelwire.cli;

import dev.panelwire.cli.syntax.Arguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Failure;
import dev.panelwire.generator.problem.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Parses one subcommand's words. It uses picocli's model directly, since reading annotations is slow to start. */
final class Parser {
    private static final int HELP_WIDTH = 100;

    private final String name;
    private final Syntax syntax;
    private final CommandSpec spec = CommandSpec.create();

    Parser(String name, String summary, Syntax syntax) {
        this.name = name;
        this.syntax = syntax;
        // Every value is read as text, so these converters would be loaded for nothing.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*,java.nio.file.Path");
        System.setProperty("picocli.disable.closures", "true");
        spec.name(name).parser().expandAtFiles(false).posixClusteredShortOptionsAllowed(false);
        spec.addPositional(PositionalParamSpec.builder()
                .arity("0..*")
                .type(String[].class)
                .hidden(true)
                .build());
        for (Option option : Option.values()) {
            if (syntax.uses(option) || option.isAcceptedEverywhere()) {
                spec.addOption(describe(option));
            }
        }
        spec.usageMessage().description(summary, "", syntax.details().replace("%", "%%"), "");
    }

    CommandSpec spec() {
        return spec;
    }

    Arguments parse(List<String> words) {
        CommandLine.ParseResult parsed;
        try {
            parsed = new CommandLine(spec).parseArgs(words.toArray(new String[0]));
        } catch (CommandLine.UnmatchedArgumentException unknown) {
            List<String> known =
                    spec.options().stream().map(OptionSpec::longestName).toList();
            throw misuse(Suggestions.unknown("option", unknown.getUnmatched().get(0), known));
        } catch (CommandLine.ParameterException wrong) {
            throw misuse(wrong.getMessage() + ".");
        }
        Map<Option, List<String>> options = new HashMap<>();
        for (Option option : Option.values()) {
            if (parsed.hasMatchedOption(option.toString())) {
                options.put(option, parsed.matchedOption(option.toString()).originalStringValues());
            }
        }
        List<String> operands = List.of(parsed.matchedPositionalValue(0, new String[0]));
        if (!options.containsKey(Option.HELP)) {
            if (operands.size() < syntax.leastOperands()) {
                throw misuse("An argument is missing.");
            }
            if (operands.size() > syntax.mostOperands()) {
                throw misuse("The argument '" + operands.get(syntax.mostOperands()) + "' is one too many.");
            }
        }
        return new Arguments(operands, options);
    }

    List<Option> withoutEffect(Arguments arguments) {
        List<Option> idle = new ArrayList<>();
        for (Option option : Option.values()) {
            if (arguments.has(option) && !syntax.uses(option)) {
                idle.add(option);
            }
        }
        return idle;
    }

    List<String> help() {
        spec.usageMessage()
                .width(HELP_WIDTH)
                .longOptionsMaxWidth(24)
                .sortOptions(false)
                .customSynopsis(synopsis());
        List<String> lines = new ArrayList<>(new CommandLine(spec)
                .getUsageMessage(CommandLine.Help.Ansi.OFF)
                .lines()
                .map(String::stripTrailing)
                .toList());
        lines.add("");
        lines.add("Examples:");
        syntax.examples().forEach(example -> lines.add(("  panelwire " + name + " " + example).stripTrailing()));
        return lines;
    }

    private OptionSpec describe(Option option) {
        OptionSpec.Builder builder = (option == Option.HELP
                        ? OptionSpec.builder("-h", option.toString())
                        : OptionSpec.builder(option.toString()))
                .description(option.description())
                .hidden(!syntax.uses(option));
        if (option.label().isEmpty()) {
            return builder.arity("0").type(boolean.class).build();
        }
        return builder.arity("1")
                .paramLabel(option.label())
                .type(option.isRepeatable() ? String[].class : String.class)
                .build();
    }

    private String synopsis() {
        return ("panelwire " + name + " " + syntax.operands()).strip() + " [OPTIONS]";
    }

    private Failure misuse(String problem) {
        return new Failure(
                ExitStatus.BAD_INPUT,
                List.of(problem, "Usage: " + synopsis(), "'panelwire " + name + " --help' says more."));
    }
}
