package dev.panelwire.site;

import dev.panelwire.Client;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.identify.LifeSign;
import dev.panelwire.portable.Controls;
import dev.panelwire.portable.Reading;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.error.SiteException.Kind;
import dev.panelwire.site.text.SiteErrors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads everything that one display will report. */
final class ReadAllTask {
    private final TaskRunner runner;
    private final Turn turn;
    private final List<Readout> readouts = new ArrayList<>();
    private @Nullable SiteException problem;

    private ReadAllTask(TaskRunner runner, Turn turn) {
        this.runner = runner;
        this.turn = turn;
    }

    static List<Result<List<Readout>>> run(TaskRunner runner) {
        return runner.ask(turn -> new ReadAllTask(runner, turn).readAll());
    }

    private Result<List<Readout>> readAll() {
        Client client = turn.display().identified();
        List<Reading> readings = new ArrayList<>(Controls.of(client).readings());
        // The life sign goes first, so that silence at the start means that nobody is there.
        String first = LifeSign.of(client.dialect()).map(FieldPath::command).orElse("");
        readings.sort(Comparator.comparing(reading -> !reading.command().equals(first)));
        for (int i = 0; i < readings.size() && (problem == null || problem.kind() != Kind.NO_REPLY); i++) {
            runner.listener.reading(turn.row(), i, readings.size());
            read(readings.get(i));
        }
        if (!readouts.isEmpty()
                && readouts.stream()
                        .allMatch(readout ->
                                readout.failure().map(Throwable::getCause).orElse(null) instanceof RefusedException)) {
            runner.warn(
                    turn.row(),
                    "The display refuses even the power, as one does while it boots. Try again in a minute.");
        }
        List<Readout> all = List.copyOf(readouts);
        return turn.result(all, problem, () -> SiteJson.readAll(turn, all));
    }

    private void read(Reading reading) {
        Map<String, Object> fields = Map.of();
        SiteException failure = null;
        try {
            fields = turn.display().read(reading.command(), client -> reading.arguments());
        } catch (RefusedException | SiteException refusedOrInDoubt) {
            failure = SiteErrors.of(refusedOrInDoubt);
        } catch (NoReplyException | LinkLostException | MalformedFrameException unread) {
            boolean silent = !(unread instanceof MalformedFrameException);
            if (silent && readouts.isEmpty()) {
                throw unread;
            }
            failure = SiteErrors.of(unread);
            problem = silent && isGone()
                    ? new SiteException(
                            Kind.NO_REPLY,
                            List.of("The display stopped answering. " + unread.getMessage()),
                            null,
                            unread)
                    : SiteErrors.of(Kind.REFUSED, List.of("Not everything could be read. " + unread.getMessage()));
        }
        readouts.add(new Readout(reading.command(), reading.arguments(), fields, null, failure));
    }

    private boolean isGone() {
        try {
            return !LifeSign.isShownBy(turn.display().client());
        } catch (LinkLostException lost) {
            return true;
        }
    }
}
