package dev.panelwire.cli.control;

import dev.panelwire.Client;
import dev.panelwire.cli.fleet.ConnectedDisplay;
import dev.panelwire.cli.fleet.FleetRunner;
import dev.panelwire.cli.fleet.Preflight;
import dev.panelwire.cli.fleet.Result;
import dev.panelwire.cli.frames.FrameJson;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.portable.Controls;
import dev.panelwire.portable.Display;
import dev.panelwire.site.command.Assignments;
import dev.panelwire.site.command.BroadcastKeepWarning;
import dev.panelwire.site.command.Invocation;
import dev.panelwire.site.sheet.Listing;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.site.text.ValueText;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Sends a command's set to each display, once all of them are known to take its values. */
public final class SetCommand implements Subcommand {
    @Override
    public Syntax syntax() {
        return new Syntax("TARGET COMMAND [value | field=value...]", 2, Syntax.ANY)
                .withDetails(
                        Selection.TARGET_HELP + " With no --dialect, it is detected. A bare value goes to the first"
                                + " field. Fields left out keep what the display has, where it can be read. 70% is a share of the"
                                + " display's range, +5 and -5 are steps, and toggle turns a switch over. A portable feature, such as"
                                + " brightness, serves as a command too.")
                .withLink()
                .withOptions(Option.WAIT, Option.MAC, Option.TO, Option.IDS, Option.TAG, Option.YES, Option.JSON)
                .withExamples(
                        "192.0.2.10 power on",
                        "COM3 video brightness=70 tint=-10 --dialect sicp-1.88 --platform phoenix-2.0",
                        "@site.csv brightness 70%",
                        "@site.csv power on --tag lobby --wait 60s");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        Selection selection = arguments.has(Option.WAIT)
                ? Selection.toWake(arguments, terminal)
                : Selection.withIds(arguments, terminal);
        Invocation invocation = new Invocation(arguments.operand(1), arguments.operandsFrom(2));
        Optional<Duration> wait = arguments.duration(Option.WAIT);
        if (wait.isEmpty() && (arguments.has(Option.TO) || arguments.has(Option.MAC))) {
            throw SiteErrors.badInput(
                    "--to and --mac are for the Wake-on-LAN that --wait sends. Add --wait, or use 'panelwire wake'.");
        }
        try (FleetRunner runner = new FleetRunner(selection, arguments, terminal)) {
            Preflight.check(runner, () -> Preflight.dialectsWith(invocation, arguments.dialects()), (row, client) -> {
                check(invocation, client);
                BroadcastKeepWarning.of(invocation, client).ifPresent(warning -> terminal.warn(row.place(), warning));
                if (wait.isPresent()) {
                    requirePowerOn(invocation, client);
                }
            });
            if (mayDisrupt(invocation, selection, arguments)) {
                Confirmation.require(invocation.name(), selection, arguments, terminal);
            }
            return wait.isEmpty()
                    ? runner.show(display -> write(display, invocation, terminal))
                    : runner.wakeAndShow(wait.get(), (display, left) -> powerOn(display, invocation, left));
        }
    }

    private static boolean mayDisrupt(Invocation invocation, Selection selection, CliArguments arguments) {
        Set<Dialect> dialects = new HashSet<>(
                selection.hasAllDialects() ? List.of() : Preflight.dialectsWith(invocation, arguments.dialects()));
        for (Listing row : selection.rows()) {
            Optional.ofNullable(row.addressing().dialect()).ifPresent(dialects::add);
        }
        return dialects.stream().anyMatch(dialect -> invocation.command(dialect).isDisruptive());
    }

    private static void check(Invocation invocation, Client client) {
        Command command = invocation.command(client.dialect());
        Map<String, Object> values = invocation.values(client);
        List<Field> fields = Assignments.setOf(command).layout().fields();
        boolean needsValue = fields.stream()
                .anyMatch(field -> !field.isOptional()
                        && field.fallback().isEmpty()
                        && field.availability().isAlways());
        if (values.isEmpty() && needsValue) {
            throw SiteErrors.badInput(command + " needs a value. Its fields are " + Assignments.names(fields) + ".");
        }
        Assignments.requireAddressable(Assignments.setOf(command), isAnswered(client));
        Controls.of(client).check(command.name(), values);
    }

    private static void requirePowerOn(Invocation invocation, Client client) {
        Command command = invocation.command(client.dialect());
        Map<String, Object> typed = invocation.values(client);
        boolean switchesOn = client.dialect()
                .portable("power")
                .filter(power -> command.name().equals(power.command()))
                .filter(power -> !Controls.of(client).isRelative(command.name(), typed))
                .filter(power -> "on".equals(plainValues(invocation, client).get(power.field())))
                .isPresent();
        if (!switchesOn) {
            throw SiteErrors.badInput("--wait goes only with 'power on'.");
        }
    }

    private static Result powerOn(ConnectedDisplay connected, Invocation invocation, Duration limit) {
        Client client = connected.client();
        Map<String, Object> values = plainValues(invocation, client);
        Display display = connected.agreeingOn(dialect -> {
            Command power = invocation.command(dialect);
            return List.of(
                    Assignments.setOf(power).requestOf(values),
                    Assignments.getOf(power).requestOf(Map.of()));
        });
        display.powerOnAndWait(limit);
        return GetCommand.report(client, invocation.command(client.dialect()), values);
    }

    private static Result write(ConnectedDisplay display, Invocation invocation, Terminal terminal) {
        String name =
                display.agreed(client -> invocation.command(client.dialect()).name());
        Client client = display.identifyFor(name).client();
        Map<String, Object> typed = invocation.values(client);
        boolean relative = Controls.of(client).isRelative(name, typed);
        if (relative && display.isInDoubt()) {
            // The read that a step takes must be a read in every candidate.
            display.agreeingOn(
                    dialect -> List.of(Assignments.getOf(dialect.command(name)).requestOf(Map.of())));
        }
        Map<String, Object> values = display.agreed(candidate -> plainValues(invocation, candidate));
        Optional<String> assumption =
                display.isInDoubt() ? Optional.empty() : Controls.of(client).assumptionFor(name, values);
        Map<String, Object> report = display.write(name, candidate -> values);
        assumption.ifPresent(text -> terminal.warn(display.row().place(), text));
        if (!report.isEmpty()) {
            return GetCommand.report(client, client.dialect().command(name), report);
        }
        Meaning last;
        if (!isAnswered(client)) {
            last = Meaning.of(Meaning.Action.SET, name, values);
        } else if (client.dialect().echoesSets()) {
            last = Meaning.of(Meaning.Action.ECHO, name, values);
        } else {
            last = Meaning.ofStatus("ack", name);
        }
        Map<String, Object> json = FrameJson.of(client.id(), client.group(), last);
        String text = isAnswered(client) ? "done" : "sent";
        if (relative) {
            json.put("sent", values);
            text += ": " + ValueText.assignments(values);
        }
        return Result.of(json, text);
    }

    /** Returns the values under their fields' own names. It reads the display for a step or a toggle. */
    private static Map<String, Object> plainValues(Invocation invocation, Client client) {
        Command command = invocation.command(client.dialect());
        Map<String, Object> typed = invocation.values(client);
        Controls controls = Controls.of(client);
        controls.check(command.name(), typed);
        return Assignments.normalized(Assignments.setOf(command).layout(), controls.resolve(command.name(), typed));
    }

    private static boolean isAnswered(Client client) {
        return client.framing().isAnswered(client.id(), client.group());
    }
}
