package dev.panelwire.cli.reference;

import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Table;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.descriptor.PlatformDescriptor;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.value.Profile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lists the dialects or one dialect's commands, or explains one command. */
public final class CommandsCommand implements Subcommand {
    @Override
    public Syntax syntax() {
        return new Syntax("[COMMAND]", 0, 1)
                .withDetails("With no --dialect it lists the dialects. With --platform or --protocol it shows only what"
                        + " such a display has.")
                .withDialect()
                .withOptions(Option.JSON)
                .withExamples("", "--dialect sicp-2.10 --protocol 2.03", "volume --dialect sicp-1.88");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {

        List<String> named = arguments.operandsFrom(0);
        boolean json = arguments.has(Option.JSON);
        if (named.isEmpty() && !arguments.has(Option.DIALECT)) {
            listDialects(arguments.dialects(), json, terminal);
            return ExitStatus.DONE;
        }
        Addressing addressing = arguments.addressingWithDialect();
        Dialect dialect = addressing.requireDialect();
        Profile profile = addressing.profile();
        ProfileFilter filter = new ProfileFilter(profile);
        List<Command> commands = named.isEmpty()
                ? dialect.commands().stream()
                        .filter(command -> filter.includes(command.availability()))
                        .toList()
                : List.of(dialect.command(named.get(0)));
        if (json) {
            terminal.printJson(
                    commands.stream().map(new CommandJson(filter)::of).toList());
        } else if (named.isEmpty()) {
            terminal.print(CommandText.overview(commands));
        } else {
            terminal.print(new CommandText(filter).explain(commands.get(0)));
        }
        return ExitStatus.DONE;
    }

    private static void listDialects(DialectSet dialects, boolean json, Terminal terminal) {
        List<Map<String, Object>> entries = new ArrayList<>();
        Table table = new Table();
        table.add("DIALECT", "TITLE", "PLATFORMS");
        for (Dialect dialect : dialects.all()) {
            List<String> platforms =
                    dialect.platforms().stream().map(PlatformDescriptor::name).toList();
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("name", dialect.name());
            entry.put("title", dialect.title());
            entry.put("platforms", platforms);
            entries.add(entry);
            table.add(dialect.name(), dialect.title(), String.join(", ", platforms));
        }
        if (json) {
            terminal.printJson(entries);
        } else {
            terminal.print(table.lines());
            terminal.note("Add --dialect NAME to list its commands.");
        }
    }
}
