package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.convert.CommandAccess;
import dev.panelwire.convert.Features;
import dev.panelwire.convert.Page;
import dev.panelwire.convert.SetValues;
import dev.panelwire.convert.TileControl;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.reconcile.Goal;
import dev.panelwire.reconcile.LivePanel;
import dev.panelwire.reconcile.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A scene as the goals of one display. */
final class ScenePlan implements Plan<SceneReport> {
    /** A goal, or else the entry for what the display cannot take. */
    private record Item(@Nullable Goal goal, SceneReport.@Nullable Entry lack) {}

    private final Client client;
    private final List<Item> items = new ArrayList<>();

    ScenePlan(Scene scene, Client client) {
        this.client = client;
        scene.features().forEach((feature, value) -> {
            String name = feature == Feature.TILING ? "tiling" : feature.key;
            add(
                    name,
                    Map.of(name, value),
                    () -> feature == Feature.TILING
                            ? tiling(value)
                            : List.of(Goal.ofFeature(client, feature.key, value)));
        });
        for (Scene.CommandValues given : scene.commands) {
            Dialect dialect = given.dialect();
            if (dialect == null
                    || dialect.equals(client.dialect())
                    || client.dialect().descendsFrom(dialect)) {
                add(given.command(), given.values(), () -> Goal.ofCommand(client, given.command(), given.values()));
            }
        }
    }

    @Override
    public List<Goal> goals() {
        return items.stream().map(Item::goal).filter(Objects::nonNull).collect(Collectors.toList());
    }

    @Override
    public SceneReport report(Map<Goal, Step> steps, LivePanel panel, @Nullable PanelwireException stop) {
        List<SceneReport.Entry> entries = new ArrayList<>();
        for (Item item : items) {
            Step step = steps.get(item.goal());
            entries.add(step == null ? Objects.requireNonNull(item.lack()) : entryOf(step, panel));
        }
        return new SceneReport(entries, stop);
    }

    private List<Goal> tiling(Object value) {
        TileControl control = new TileControl(new CommandAccess(client));
        Map<Page, Map<String, Object>> sets =
                value instanceof Tile tile ? control.sets(tile.place()) : control.setsToDisable();
        return sets.entrySet().stream()
                .flatMap(set -> Goal.ofCommand(client, set.getKey().command(), set.getValue()).stream())
                .collect(Collectors.toList());
    }

    private void add(String name, Map<String, Object> wanted, Supplier<List<Goal>> goals) {
        try {
            for (Goal goal : goals.get()) {
                // What a scene says for one dialect replaces what it says for all.
                items.removeIf(earlier -> earlier.goal() != null && goal.replaces(earlier.goal()));
                items.add(new Item(goal, null));
            }
        } catch (UnsupportedException | InvalidValueException lack) {
            SceneReport.Entry.Values values = new SceneReport.Entry.Values(wanted, Map.of(), Map.of(), Map.of());
            items.add(new Item(
                    null,
                    new SceneReport.Entry(
                            name, SceneReport.State.FAILED, values, String.valueOf(lack.getMessage()), "", lack)));
        }
    }

    private static SceneReport.Entry entryOf(Step step, LivePanel panel) {
        Goal goal = step.goal();
        UnaryOperator<Map<String, Object>> shown = values -> goal.source() == Goal.Source.FEATURE
                ? asFeature(goal.name(), values, step.held(), panel.clientOf(goal))
                : Collections.unmodifiableMap(values);
        PanelwireException failure =
                step.failure().map(cause -> explained(cause, goal, panel)).orElse(null);
        return new SceneReport.Entry(
                goal.name(),
                SceneReport.State.valueOf(step.end().name()),
                new SceneReport.Entry.Values(
                        shown.apply(panel.valuesOf(goal)),
                        shown.apply(step.before()),
                        shown.apply(step.held()),
                        step.answer()),
                failure == null ? step.reason() : String.valueOf(failure.getMessage()),
                step.wasTaken() ? panel.noteOn(goal) : "",
                failure);
    }

    private static PanelwireException explained(PanelwireException cause, Goal goal, LivePanel panel) {
        // A source that this make does not have is no fault of the scene.
        if (cause instanceof InvalidValueException && goal.source() == Goal.Source.FEATURE) {
            return new UnsupportedException(String.valueOf(cause.getMessage()));
        }
        return cause instanceof NoReplyException silence && !panel.wakeProblem().isEmpty()
                ? new NoReplyException(
                        silence.getMessage() + " " + panel.wakeProblem(), silence.mayHaveBeenCarriedOut())
                : cause;
    }

    private static Map<String, Object> asFeature(
            String key, Map<String, Object> values, Map<String, Object> held, Client fitted) {
        CommandAccess access = new CommandAccess(fitted);
        return fitted.dialect()
                .portable(key)
                .map(path -> values.get(path.field()))
                .map(value -> Map.of(key, new Features(access).portable(key, SetValues.unmarked(value), held)))
                .orElse(Map.of());
    }
}
