package dev.panelwire.cli.control;

import dev.panelwire.Client;
import dev.panelwire.cli.fleet.ConnectedDisplay;
import dev.panelwire.cli.fleet.FleetRunner;
import dev.panelwire.cli.fleet.Preflight;
import dev.panelwire.cli.fleet.Result;
import dev.panelwire.cli.frames.Assignments;
import dev.panelwire.cli.frames.FrameJson;
import dev.panelwire.cli.inventory.Row;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.Arguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Failure;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.cli.wake.WakeCommand;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Layout;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.portable.Controls;
import dev.panelwire.portable.Display;
import dev.panelwire.value.MacAddress;
import java.net.InetSocketAddress;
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
                                + " field. Fields left out keep what the display has, where it can be read.")
                .withLink()
                .withOptions(Option.WAIT, Option.TO, Option.TAG, Option.YES, Option.JSON)
                .withExamples(
                        "192.0.2.10 power on",
                        "COM3 video brightness=70 tint=-10 --dialect sicp-1.88 --platform phoenix-2.0",
                        "@site.csv power on --tag lobby --wait 60s");
    }

    @Override
    public ExitStatus run(Arguments arguments, Terminal terminal) {
        Selection selection = Selection.of(arguments, terminal);
        Setting setting = new Setting(arguments.operand(1), arguments.operandsFrom(2));
        Optional<Duration> wait = arguments.duration(Option.WAIT);
        if (wait.isEmpty() && arguments.has(Option.TO)) {
            throw Failure.badInput("--to says where --wait sends Wake-on-LAN. Add --wait, or use 'panelwire wake'.");
        }
        InetSocketAddress wakeAt = wait.isPresent() ? WakeCommand.destination(arguments) : null;
        try (FleetRunner runner = new FleetRunner(selection, arguments, terminal)) {
            Preflight.check(selection, () -> Preflight.dialectsWith(setting.name), (row, client) -> {
                setting.check(client);
                if (wait.isPresent()) {
                    setting.requirePowerOn(client);
                }
            });
            if (mayDisrupt(setting.name, selection)) {
                Confirmation.require(setting.name, selection, arguments, terminal);
            }
            return runner.show(display -> wakeAt == null
                    ? setting.resultOf(display, display.write(setting.name, setting::values))
                    : powerOn(display, setting, wait.orElseThrow(), wakeAt));
        }
    }

    private static boolean mayDisrupt(String command, Selection selection) {
        Set<Dialect> dialects = new HashSet<>(selection.hasAllDialects() ? List.of() : Preflight.dialectsWith(command));
        for (Row row : selection.rows()) {
            Optional.ofNullable(row.addressing().dialect()).ifPresent(dialects::add);
        }
        return dialects.stream().anyMatch(dialect -> dialect.command(command).isDisruptive());
    }

    private static Result powerOn(
            ConnectedDisplay connected, Setting setting, Duration limit, InetSocketAddress wakeAt) {
        Display display = connected.agreeingOn(dialect -> {
            Command power = dialect.command(setting.name);
            return List.of(
                    Assignments.setOf(power).requestOf(setting.values(connected.client())),
                    Assignments.getOf(power).requestOf(Map.of()));
        });
        MacAddress mac = connected.row().mac();
        (mac == null ? display : display.withWakeOnLan(mac, wakeAt)).powerOnAndWait(limit);
        Client client = connected.client();
        return GetCommand.report(client, client.dialect().command(setting.name), setting.parsed(client));
    }

    /** What the user asked to set, in words that each dialect reads for itself. */
    private record Setting(String name, List<String> words) {
        Map<String, Object> values(Client client) {
            return Assignments.parse(name, layout(client).fields(), words);
        }

        Map<String, Object> parsed(Client client) {
            return Assignments.normalized(layout(client), values(client));
        }

        void check(Client client) {
            Command command = client.dialect().command(name);
            if (words.isEmpty() && needsValue(command)) {
                throw Failure.badInput(command + " needs a value. Its fields are "
                        + Assignments.names(layout(client).fields()) + ".");
            }
            Assignments.requireAddressable(Assignments.setOf(command), isAnswered(client));
            Controls.of(client).check(name, values(client));
        }

        void requirePowerOn(Client client) {
            boolean switchesOn = client.dialect()
                    .portable("power")
                    .filter(power -> client.dialect().command(name).name().equals(power.command()))
                    .filter(power -> "on".equals(parsed(client).get(power.field())))
                    .isPresent();
            if (!switchesOn) {
                throw Failure.badInput("--wait goes only with 'power on'.");
            }
        }

        Result resultOf(ConnectedDisplay display, Map<String, Object> report) {
            Client client = display.client();
            Command command = client.dialect().command(name);
            if (!report.isEmpty()) {
                return GetCommand.report(client, command, report);
            }
            Meaning last;
            if (!isAnswered(client)) {
                last = Meaning.of(Meaning.Action.SET, command.name(), parsed(client));
            } else if (client.dialect().statuses().isEmpty()) {
                last = Meaning.of(Meaning.Action.ECHO, command.name(), parsed(client));
            } else {
                last = Meaning.ofStatus("ack", command.name());
            }
            return Result.of(FrameJson.of(client.id(), client.group(), last), isAnswered(client) ? "done" : "sent");
        }

        private Layout<?> layout(Client client) {
            return Assignments.setOf(client.dialect().command(name)).layout();
        }

        private static boolean needsValue(Command command) {
            return Assignments.setOf(command).layout().fields().stream()
                    .anyMatch(field -> !field.isOptional()
                            && field.fallback().isEmpty()
                            && field.availability().isAlways());
        }

        private static boolean isAnswered(Client client) {
            return client.framing().isAnswered(client.id(), client.group());
        }
    }
}
