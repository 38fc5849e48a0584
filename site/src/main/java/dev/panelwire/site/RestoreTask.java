package dev.panelwire.site;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Field;
import dev.panelwire.detect.Detector;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.portable.Adjustment;
import dev.panelwire.portable.Backup;
import dev.panelwire.portable.Controls;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Reading;
import dev.panelwire.portable.RestoreReport;
import dev.panelwire.portable.RestoreReport.State;
import dev.panelwire.site.TaskOptions.Flag;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.command.Assignments;
import dev.panelwire.site.contact.Adjusting.Course;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.error.SiteException.Kind;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.value.Profile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Brings each display back to a backup. */
final class RestoreTask implements Adjuster<RestoreReport, RestoreReport> {
    private final TaskRunner runner;
    private final Map<Row, Backup> backups = new HashMap<>();
    private final List<String> leftOut;
    private final boolean dryRun;

    RestoreTask(TaskRunner runner, Function<Row, Backup> backupOf, List<String> leftOut) {
        this.runner = runner;
        this.leftOut = leftOut;
        dryRun = runner.options.has(Flag.DRY_RUN);
        runner.rows().forEach(row -> backups.put(row, backupOf.apply(row)));
    }

    List<Result<RestoreReport>> run() {
        new Preflight(runner, List::of)
                .check((row, client) -> backupOf(row).check(withProfileOf(backupOf(row), row.addressing(), client)));
        return runner.adjust(null, false, row -> this);
    }

    @Override
    public Course<RestoreReport> plan(Turn turn) {
        Client fitted = identified(turn, backupOf(turn.row()));
        Adjustment<RestoreReport> restore =
                Adjustment.of(backupOf(turn.row())).mode(dryRun ? Adjustment.Mode.COMPARE : Adjustment.Mode.APPLY);
        Optional.ofNullable(runner.options.waitUpTo()).ifPresent(restore::patience);
        return new Course<>(
                restore,
                reached -> Display.of(Client.on(reached.client().link(), fitted.dialect())
                        .sameAs(fitted)
                        .build()));
    }

    @Override
    public Result<RestoreReport> conclude(
            Turn turn, RestoreReport report, Function<RuntimeException, SiteException> explain) {
        for (RestoreReport.Entry entry : report.entries()) {
            if (!entry.note().isEmpty()) {
                runner.warn(turn.row(), entry.setting() + ": " + entry.note());
            }
            if (!dryRun && entry.state() == State.CHANGED) {
                turn.member()
                        .take(
                                turn.display().client(),
                                entry.setting().command(),
                                entry.setting().values());
            }
        }
        return turn.result(report, shortfall(report), () -> SiteJson.restore(report, dryRun, leftOut));
    }

    static List<String> names(RestoreReport report, State state) {
        return report.entries().stream()
                .filter(entry -> entry.state() == state)
                .map(entry -> entry.setting().toString())
                .toList();
    }

    private Backup backupOf(Row row) {
        return Objects.requireNonNull(backups.get(row));
    }

    private static @Nullable SiteException shortfall(RestoreReport report) {
        if (report.stoppedBy().isPresent()) {
            List<String> sent = new ArrayList<>(names(report, State.CHANGED));
            sent.addAll(names(report, State.UNCONFIRMED));
            return SiteErrors.of(
                    Kind.NO_REPLY,
                    List.of("The restore stopped part of the way, with "
                            + names(report, State.NOT_REACHED).size()
                            + " settings not reached. Sent so far: "
                            + (sent.isEmpty() ? "none" : String.join(", ", sent))
                            + ". Run it again. " + report.stoppedBy().get().getMessage()));
        }
        List<String> lines = new ArrayList<>(List.of("These settings are not restored:"));
        report.entries().stream()
                .filter(entry -> entry.state() == State.FAILED)
                .forEach(entry -> lines.add("  " + entry.setting() + ": " + entry.problem()));
        if (lines.size() == 1) {
            return null;
        }
        if (names(report, State.UNCHANGED).isEmpty()
                && names(report, State.CHANGED).isEmpty()) {
            lines.add("A display refuses everything while it boots, and much in standby.");
        }
        return SiteErrors.of(Kind.REFUSED, lines);
    }

    /** Returns the client for what the user says of a display, then what it says itself, and then what the file does. */
    private Client identified(Turn turn, Backup backup) {
        if (turn.display().wasDetected() || backup.profile().equals(Profile.ANY)) {
            return turn.display().certain();
        }
        Client told = Detector.identify(turn.display().client());
        Profile profile = told.profile();
        Client assumed = withProfileOf(backup, Addressing.of(told), told);
        if (assumed.profile().platforms().equals(profile.platforms())) {
            return assumed;
        }
        if (reportsOtherRanges(assumed)) {
            return told;
        }
        runner.warn(
                turn.row(),
                "The display does not name its platform, so the file's is taken. If it has another, name its platform.");
        return assumed;
    }

    /** Returns whether a display reports a number that the platform which it is taken for does not have. */
    private static boolean reportsOtherRanges(Client assumed) {
        Controls controls = Controls.of(assumed);
        for (Reading setting : controls.settings()) {
            List<Field> telling =
                    Assignments.setOf(assumed.dialect().command(setting.command())).layout().fields().stream()
                            .filter(field ->
                                    field.platformRanges().keySet().stream().anyMatch(assumed.profile()::isOn))
                            .toList();
            Map<String, Object> values;
            try {
                values = telling.isEmpty() ? Map.of() : controls.read(setting.command(), setting.arguments());
            } catch (RefusedException | MalformedFrameException notReported) {
                continue;
            }
            if (telling.stream()
                    .anyMatch(field -> values.get(field.name()) instanceof Integer number
                            && !field.range(assumed.profile()).contains(number))) {
                return true;
            }
        }
        return false;
    }

    private static Client withProfileOf(Backup backup, Addressing known, Client client) {
        if (!backup.dialect().equals(client.dialect())) {
            return client;
        }
        Addressing full = withProfile(known, backup.profile());
        Client.Builder builder =
                Client.on(client.link(), client.dialect()).sameAs(client).platforms(full.platforms());
        Optional.ofNullable(full.protocol()).ifPresent(builder::protocol);
        return builder.build();
    }

    private static Addressing withProfile(Addressing given, Profile otherwise) {
        return given.withProfile(
                given.platforms().isEmpty() ? otherwise.platforms() : given.platforms(),
                given.protocol() == null
                        ? otherwise.protocol().map(Object::toString).orElse(null)
                        : given.protocol());
    }
}
