package dev.panelwire.site;

import dev.panelwire.portable.SceneReport;
import dev.panelwire.portable.SceneReport.State;
import dev.panelwire.site.TaskOptions.Flag;
import dev.panelwire.site.command.FeatureText;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.error.SiteException.Kind;
import dev.panelwire.site.text.SiteErrors;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the report of a scene means to the caller: what is learnt, what needs a warning, and what has failed. */
final class SceneVerdict {
    private SceneVerdict() {}

    /** Takes what the display holds into its state, and warns of what was assumed or could not be read. */
    static void note(TaskRunner runner, Turn turn, SceneReport report, Predicate<String> isNew) {
        boolean dryRun = runner.options.has(Flag.DRY_RUN);
        turn.member().take(turn.display().client(), report, !dryRun);
        boolean meantToRead = turn.addressing().isAnswered() && !runner.options.has(Flag.NO_READ_BACK);
        for (SceneReport.Entry entry : report.entries()) {
            if (!entry.note().isEmpty() && isNew.test(entry.note())) {
                runner.warn(turn.row(), entry.note());
            }
            if (entry.state() == State.UNCONFIRMED && meantToRead) {
                runner.warn(
                        turn.row(),
                        entry.name() + (dryRun ? " was not compared: " : " was not read back: ") + entry.reason()
                                + ".");
            }
        }
    }

    /** Returns the failure of the first setting that has failed, for a task that is about one. */
    static @Nullable SiteException firstFailure(SceneReport report, Function<RuntimeException, SiteException> explain) {
        return report.entries().stream()
                .filter(entry -> entry.state() == State.FAILED)
                .findFirst()
                .map(entry -> entry.failure()
                        .map(explain)
                        .orElseGet(() -> SiteErrors.of(Kind.REFUSED, List.of(describe(entry)))))
                .orElse(null);
    }

    /** Says why a setting has failed, with both values where the display kept another. */
    static String describe(SceneReport.Entry entry) {
        if (entry.failure().isPresent()) {
            return entry.name() + ": " + entry.reason();
        }
        return entry.name() + ": " + entry.reason() + "."
                + (entry.held().isEmpty()
                        ? ""
                        : " It has " + FeatureText.text(entry, entry.held()) + " in place of "
                                + FeatureText.text(entry, entry.wanted()) + ".");
    }
}
