package dev.panelwire.cli;

import dev.panelwire.cli.control.ApplyCommand;
import dev.panelwire.cli.control.GetCommand;
import dev.panelwire.cli.control.SetCommand;
import dev.panelwire.cli.fleet.Results;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.remote.RemoteCommand;
import dev.panelwire.cli.status.StatusCommand;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.serve.config.Caller;
import dev.panelwire.serve.config.Settings;
import dev.panelwire.serve.control.Controller;
import dev.panelwire.serve.control.Job;
import dev.panelwire.serve.control.Order;
import dev.panelwire.serve.control.RowQuery;
import dev.panelwire.serve.http.CommandLine;
import dev.panelwire.serve.state.ServedSite;
import dev.panelwire.site.Result;
import dev.panelwire.site.Row;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.SiteErrors;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The server's half of a command that was given its URL. It has the server's controller do the task, and prints as the command does. */
final class ServedCommandLine implements CommandLine {
    @Override
    public Printed run(
            List<String> words, Map<String, Object> scene, Caller caller, ServedSite site, Controller controller) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), out, err, () -> false);
        ExitStatus status;
        boolean needsConsent = false;
        try {
            status = new Run(words.get(0), parse(words), terminal, site).on(controller, caller, scene);
        } catch (SiteException failure) {
            terminal.complain(failure);
            status = ExitStatus.of(failure);
            needsConsent = failure.remedy().equals(Optional.of(SiteException.Remedy.ALLOW_DISRUPTIVE));
        }
        return new Printed(
                out.toString(StandardCharsets.UTF_8),
                err.toString(StandardCharsets.UTF_8),
                status.code(),
                needsConsent);
    }

    /** No word may name a file or an address, so the target is the server's own and only some options pass. */
    private static CliArguments parse(List<String> words) {
        String name = words.get(0);
        if (!RemoteCommand.NAMES.contains(name)) {
            throw SiteErrors.badInput("A server runs only " + String.join(", ", RemoteCommand.NAMES) + ".");
        }
        List<String> rest =
                Stream.concat(Stream.of("URL"), words.stream().skip(1)).toList();
        CliArguments arguments = new Parser(name, Catalog.named(name).create().syntax()).parse(rest);
        for (Option option : Option.values()) {
            if (arguments.has(option) && !RemoteCommand.SENT.contains(option)) {
                throw SiteErrors.badInput("A server does not take " + option + ".");
            }
        }
        arguments.refuseTogether(Option.CSV, Option.JSON);
        arguments.refuseTogether(Option.WAIT, Option.NO_VERIFY);
        return arguments;
    }

    private record Run(String name, CliArguments arguments, Terminal terminal, ServedSite site) {
        ExitStatus on(Controller controller, Caller caller, Map<String, Object> scene) {
            Order order = orderOf(caller);
            Results results = Results.served(arguments.has(Option.JSON), terminal);
            return switch (name) {
                case "get" ->
                    GetCommand.print(
                            await(controller.get(order, arguments.operand(1), arguments.operandsFrom(2))),
                            results,
                            arguments.withDialects(site.dialects()));
                case "set" ->
                    SetCommand.print(
                            await(controller.set(order, arguments.operand(1), arguments.operandsFrom(2))), results);
                case "status" -> StatusCommand.printSummary(await(controller.status(order)), results, arguments);
                default ->
                    ApplyCommand.print(
                            await(
                                    scene.isEmpty()
                                            ? controller.applyScene(order, arguments.operand(1))
                                            : controller.applyScene(
                                                    order, arguments.operand(1), Settings.of(scene, site.dialects()))),
                            results,
                            arguments);
            };
        }

        private Order orderOf(Caller caller) {
            List<Row> rows = new RowQuery(Selection.choiceOf(arguments), List.of())
                    .rows(site.config(), caller, name.matches("set|apply"), terminal::note);
            Set<Order.Flag> flags = EnumSet.allOf(Order.Flag.class);
            flags.removeIf(flag -> !arguments.has(
                    switch (flag) {
                        case CONFIRM -> Option.YES;
                        case SKIP_UNSUPPORTED -> Option.SKIP_UNSUPPORTED;
                        case CHECK -> Option.CHECK;
                        case NO_VERIFY -> Option.NO_VERIFY;
                    }));
            return new Order(
                    caller, rows, flags, arguments.duration(Option.WAIT).orElse(null));
        }

        private <T> List<Result<T>> await(Job<T> job) {
            List<Result<T>> results = job.await();
            job.warnings().forEach(warning -> terminal.warn(warning.row().place(), warning.text()));
            return results;
        }
    }
}
