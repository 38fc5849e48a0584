package dev.panelwire.site;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.portable.Adjustment;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Scene;
import dev.panelwire.portable.SceneReport;
import dev.panelwire.portable.SceneReport.State;
import dev.panelwire.site.TaskOptions.Flag;
import dev.panelwire.site.contact.Adjusting.Course;
import dev.panelwire.site.contact.ConnectedDisplay;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.error.SiteException.Kind;
import dev.panelwire.site.error.SiteException.Remedy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Brings each display to a scene. */
final class ApplyTask {
    private static final String WHAT = "A setting of the scene";

    private final TaskRunner runner;
    private final Scene scene;
    private final boolean dryRun;
    private final boolean switchesOn;
    private final Map<Dialect, Boolean> disruptive = new ConcurrentHashMap<>();

    ApplyTask(TaskRunner runner, Scene scene) {
        this.runner = runner;
        this.scene = scene;
        dryRun = runner.options.has(Flag.DRY_RUN);
        switchesOn = !dryRun && Objects.equals(scene.features().get(Feature.POWER), true);
    }

    List<Result<SceneReport>> run() {
        if (switchesOn) {
            RowChecks.each(runner.rows(), row -> row.listing.cells().requireValidMac());
        }
        new Preflight(runner, runner.site.dialects::all).requireConsent(WHAT, this::disrupts);
        return runner.adjust(runner.options.waitUpTo(), switchesOn, row -> new OneScene());
    }

    private boolean disrupts(Client client) {
        return disruptive.computeIfAbsent(client.dialect(), scene::isDisruptive);
    }

    private final class OneScene implements Adjuster<SceneReport, SceneReport> {
        private @Nullable SceneReport switchedOn;

        @Override
        public Course<SceneReport> plan(Turn turn) {
            ConnectedDisplay display = turn.display();
            Preflight.requireConsent(runner, turn, WHAT, ApplyTask.this::disrupts);
            Adjustment.Mode mode = runner.options.mode(Adjustment.Mode.APPLY);
            if (display.isInDoubt() && scene.features().get(Feature.POWER) instanceof Boolean on) {
                Scene power = Scene.empty().with(Feature.POWER, on);
                if (scene.equals(power)) {
                    display.requireOneSwitch(on);
                    return new Course<>(Adjustment.of(scene).mode(mode), UnaryOperator.identity());
                }
                if (switchesOn && switchedOn == null && !display.saysOn()) {
                    display.requireOneSwitch(true);
                    return new Course<>(Adjustment.of(power), UnaryOperator.identity(), report -> {
                        switchedOn = report.isConfirmed() ? report : null;
                        return report.isConfirmed();
                    });
                }
            }
            display.requireCertain();
            return new Course<>(Adjustment.of(scene).mode(mode), UnaryOperator.identity());
        }

        @Override
        public Result<SceneReport> conclude(
                Turn turn, SceneReport last, Function<RuntimeException, SiteException> explain) {
            SceneReport report = switchedOn == null ? last : last.after(switchedOn);
            SceneVerdict.note(runner, turn, report, note -> true);
            List<SceneReport.Entry> failed = new ArrayList<>(report.entries());
            failed.removeIf(entry -> entry.state() != State.FAILED);
            List<SceneReport.Entry> lacking = failed.stream()
                    .filter(entry -> entry.failure().orElse(null) instanceof UnsupportedException)
                    .toList();
            if (runner.options.has(Flag.SKIP_UNSUPPORTED)) {
                lacking.forEach(entry -> runner.warn(turn.row(), "Skipped " + SceneVerdict.describe(entry)));
                failed.removeAll(lacking);
            }
            return turn.result(
                    report,
                    failureOf(report, failed, lacking.containsAll(failed)),
                    () -> SiteJson.apply(report, dryRun));
        }

        private @Nullable SiteException failureOf(
                SceneReport report, List<SceneReport.Entry> failed, boolean onlyLacks) {
            if (failed.isEmpty() && (report.stoppedBy().isEmpty() || !dryRun)) {
                return null;
            }
            PanelwireException stop = report.stoppedBy().orElse(null);
            if (stop != null) {
                String missing = failed.stream().map(SceneReport.Entry::name).collect(Collectors.joining(", "));
                return new SiteException(
                        Kind.NO_REPLY,
                        List.of(stop.getMessage() + (missing.isEmpty() ? "" : " Not done: " + missing + ".")),
                        null,
                        stop);
            }
            List<String> lines = new ArrayList<>(List.of("These settings are not as the scene has them:"));
            failed.forEach(entry -> lines.add("  " + SceneVerdict.describe(entry)));
            return new SiteException(Kind.REFUSED, lines, onlyLacks ? Remedy.SKIP_UNSUPPORTED : null, null);
        }
    }
}
