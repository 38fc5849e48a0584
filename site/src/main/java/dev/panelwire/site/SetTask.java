package dev.panelwire.site;

import dev.panelwire.Client;
import dev.panelwire.convert.CommandAccess;
import dev.panelwire.convert.Features;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Field;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.portable.Adjustment;
import dev.panelwire.portable.Controls;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Scene;
import dev.panelwire.portable.SceneReport;
import dev.panelwire.site.TaskOptions.Flag;
import dev.panelwire.site.command.Assignments;
import dev.panelwire.site.command.BroadcastKeepWarning;
import dev.panelwire.site.command.Invocation;
import dev.panelwire.site.contact.Adjusting.Course;
import dev.panelwire.site.contact.ConnectedDisplay;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.SiteErrors;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sends a command's set to each display, once all of them are known to take its values, and reads it back. */
final class SetTask {
    private final TaskRunner runner;
    private final Invocation invocation;
    private final @Nullable Duration wait;
    private boolean wakes;

    SetTask(TaskRunner runner, Invocation invocation) {
        this.runner = runner;
        this.invocation = invocation;
        wait = runner.options.waitUpTo();
    }

    List<Result<SceneReport>> run() {
        runner.mayLeaveRowsOut();
        Preflight preflight = new Preflight(runner, () -> invocation.knownTo(runner.site.dialects));
        Map<Row, String> warnings = new ConcurrentHashMap<>();
        preflight.check((row, client) -> {
            check(client);
            BroadcastKeepWarning.of(invocation, client).ifPresent(warning -> warnings.put(row, warning));
            if (wait != null && switchesOn(client)) {
                row.listing.cells().requireValidMac();
                wakes = !runner.options.has(Flag.DRY_RUN);
            }
        });
        runner.rows()
                .forEach(row -> Optional.ofNullable(warnings.get(row)).ifPresent(warning -> runner.warn(row, warning)));
        preflight.requireConsent(what(), this::disrupts);
        return runner.adjust(wait, wakes, row -> new OneSet());
    }

    private String what() {
        // Only some values of the power are. Those of another command may hold a password.
        return invocation.name()
                + (invocation.key().equals(Features.POWER) ? " " + String.join(" ", invocation.words()) : "");
    }

    private void check(Client client) {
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
        boolean answered = new CommandAccess(client).isAnswered();
        Assignments.requireAddressable(Assignments.setOf(command), answered);
        if (wait != null && !answered) {
            throw SiteErrors.badInput("No display answers a broadcast or a group, so there is nothing to wait for.");
        }
        Controls.of(client).check(command.name(), values);
    }

    private boolean disrupts(Client client) {
        try {
            return invocation.command(client.dialect()).isDisruptive(invocation.values(client));
        } catch (PanelwireException | SiteException cannotBeSent) {
            return false;
        }
    }

    private boolean switchesOn(Client client) {
        Dialect dialect = client.dialect();
        String command = invocation.command(dialect).name();
        Map<String, Object> typed = invocation.values(client);
        CommandAccess access = new CommandAccess(client);
        return dialect.portable(Features.POWER)
                .filter(power -> power.command().equals(command) && !access.isRelative(command, typed))
                .map(power -> access.outline(command, typed).get(power.field()))
                .filter(value ->
                        dialect.portableWord(Features.POWER, value.toString()).equals("on"))
                .isPresent();
    }

    private final class OneSet implements Adjuster<SceneReport, SceneReport> {
        private String command = "";
        private boolean relative;

        @Override
        public Course<SceneReport> plan(Turn turn) {
            ConnectedDisplay display = turn.display();
            Preflight.requireConsent(runner, turn, what(), SetTask.this::disrupts);
            command = display.agreed(
                    client -> invocation.command(client.dialect()).name());
            boolean isPower = display.client()
                    .dialect()
                    .portable(Features.POWER)
                    .filter(power -> power.command().equals(command))
                    .isPresent();
            // A display in standby tells little, and must not be kept from waking by that.
            Client client = isPower ? display.client() : display.identifiedFor(List.of(command));
            Map<String, Object> values = invocation.values(client);
            relative = Controls.of(client).isRelative(command, values);
            Adjustment.Mode mode = runner.options.mode(Adjustment.Mode.SEND);
            if (display.isInDoubt()) {
                values = agreedValues(display);
            }
            return new Course<>(
                    Adjustment.of(Scene.empty().with(command, values)).mode(mode),
                    reached -> isPower && !wakes ? Display.of(reached.client()) : reached);
        }

        /** Returns the plain values, if every candidate would send them and read them back by the same frames. */
        private Map<String, Object> agreedValues(ConnectedDisplay display) {
            boolean reads = relative || !runner.options.has(Flag.NO_READ_BACK);
            if (reads
                    && display.agreed(
                            client -> client.dialect().command(command).get().isPresent())) {
                display.requireOneFrame(client -> Assignments.getOf(
                                client.dialect().command(command))
                        .requestOf(new CommandAccess(client)
                                .reader(command)
                                .pageNamedIn(new CommandAccess(client).outline(command, invocation.values(client)))
                                .arguments()));
            }
            Map<String, Object> values = display.agreedReading(access -> {
                access.check(command, invocation.values(access.client()));
                return access.plain(command, invocation.values(access.client()));
            });
            display.requireOneFrame(client ->
                    Assignments.setOf(client.dialect().command(command)).requestOf(values));
            return values;
        }

        @Override
        public Result<SceneReport> conclude(
                Turn turn, SceneReport report, Function<RuntimeException, SiteException> explain) {
            SceneVerdict.note(runner, turn, report, note -> true);
            SiteException failure = SceneVerdict.firstFailure(report, explain);
            return turn.result(
                    report,
                    failure,
                    () -> failure != null
                            ? SiteJson.notKept(report)
                            : SiteJson.set(
                                    turn.addressing(), command, report.entries().get(0), relative, wakes));
        }
    }
}
