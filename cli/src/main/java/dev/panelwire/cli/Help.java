package dev.panelwire.cli;

import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Describes a subcommand to picocli, which lays out its help and writes the completion script. */
final class Help {
    static final String SHORT_OPTION = "-h";

    private static final int WIDTH = 100;

    private Help() {}

    static String synopsis(String name, Syntax syntax) {
        return ("panelwire " + name + " " + syntax.operands()).strip() + " [OPTIONS]";
    }

    static List<String> of(Catalog entry) {
        Syntax syntax = entry.create().syntax();
        CommandSpec spec = specOf(entry);
        spec.usageMessage()
                .description(entry.summary(), "", syntax.details().replace("%", "%%"), "")
                .width(WIDTH)
                .longOptionsMaxWidth(24)
                .sortOptions(false)
                .customSynopsis(synopsis(entry.word(), syntax));
        List<String> lines = new ArrayList<>(new CommandLine(spec)
                .getUsageMessage(CommandLine.Help.Ansi.OFF)
                .lines()
                .map(String::stripTrailing)
                .toList());
        lines.add("");
        lines.add("Examples:");
        for (String example : syntax.examples()) {
            lines.add(("  panelwire " + entry.word() + " " + example).stripTrailing());
        }
        return lines;
    }

    static CommandSpec specOf(Catalog entry) {
        Syntax syntax = entry.create().syntax();
        CommandSpec spec = CommandSpec.create().name(entry.word());
        spec.addPositional(PositionalParamSpec.builder()
                .arity("0..*")
                .type(String[].class)
                .hidden(true)
                .build());
        for (Option option : Option.values()) {
            if (syntax.accepts(option)) {
                spec.addOption(describe(option, syntax));
            }
        }
        return spec;
    }

    private static OptionSpec describe(Option option, Syntax syntax) {
        OptionSpec.Builder builder = (option == Option.HELP
                        ? OptionSpec.builder(SHORT_OPTION, option.toString())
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
}
