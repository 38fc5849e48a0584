package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.convert.BackupConversion;
import dev.panelwire.descriptor.Layout;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.reconcile.Goal;
import dev.panelwire.reconcile.LivePanel;
import dev.panelwire.reconcile.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A backup as the goals of one display. */
final class RestorePlan implements Plan<RestoreReport> {
    private final List<BackupConversion.Fitted> settings;
    private final Map<BackupConversion.Fitted, Goal> goals = new LinkedHashMap<>();
    private final boolean compares;

    RestorePlan(Backup backup, Client client, boolean compares) {
        this.compares = compares;
        settings = backup.conversionFor(client).fittedAsRead();
        settings.stream()
                .filter(one -> one.lack().isEmpty())
                .forEach(one -> goals.put(one, Goal.ofStored(one.client(), one.setting())));
    }

    @Override
    public List<Goal> goals() {
        return List.copyOf(goals.values());
    }

    /** Throws what stopped the restore, if it has changed nothing. */
    @Override
    public RestoreReport report(Map<Goal, Step> steps, LivePanel panel, @Nullable PanelwireException stop) {
        if (stop != null && steps.values().stream().noneMatch(step -> step.wasSent() || step.wasTaken())) {
            throw stop;
        }
        List<RestoreReport.Entry> entries = new ArrayList<>();
        for (BackupConversion.Fitted fitted : settings) {
            Step step = steps.get(goals.get(fitted));
            entries.add(
                    step == null
                            ? new RestoreReport.Entry(fitted, RestoreReport.State.FAILED, Map.of(), fitted.lack())
                            : new RestoreReport.Entry(
                                    fitted,
                                    stateOf(step, stop),
                                    asSetting(step.before(), fitted),
                                    problemOf(step, fitted)));
        }
        return new RestoreReport(entries, stop);
    }

    private RestoreReport.State stateOf(Step step, @Nullable PanelwireException stop) {
        if (stop != null && step.failure().filter(stop::equals).isPresent()) {
            return step.wasTaken() ? RestoreReport.State.UNCONFIRMED : RestoreReport.State.NOT_REACHED;
        }
        return switch (step.end()) {
            case ALREADY_SO -> RestoreReport.State.UNCHANGED;
            case CHANGED, DIFFERS -> RestoreReport.State.CHANGED;
            case UNCONFIRMED ->
                compares
                        ? RestoreReport.State.CHANGED
                        : step.wasTaken() ? RestoreReport.State.UNCONFIRMED : RestoreReport.State.UNCHANGED;
            case FAILED -> RestoreReport.State.FAILED;
        };
    }

    private static String problemOf(Step step, BackupConversion.Fitted fitted) {
        String held = asSetting(step.held(), fitted).entrySet().stream()
                .map(Object::toString)
                .collect(Collectors.joining(" "));
        return step.reason() + (step.failure().isEmpty() && !held.isEmpty() ? ": it reads back as " + held : "");
    }

    private static Map<String, Object> asSetting(Map<String, Object> held, BackupConversion.Fitted fitted) {
        Layout<?> set = fitted.client()
                .dialect()
                .command(fitted.setting().command())
                .set()
                .orElseThrow()
                .layout();
        Map<String, Object> values = new LinkedHashMap<>(held);
        values.keySet().removeIf(name -> set.field(name).isEmpty());
        return Collections.unmodifiableMap(values);
    }
}
