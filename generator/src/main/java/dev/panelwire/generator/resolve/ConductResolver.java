package dev.panelwire.generator.resolve;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Conduct;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldState;
import dev.panelwire.generator.model.Reference;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.Rejection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Resolves the keys of a command that say how a display behaves. Validation checks what they point at. */
record ConductResolver(CheckedMapping keys, Problems problems) {
    /** Takes the command's report, if it has one that could be resolved. */
    Conduct resolve(Command.@Nullable Report report) {
        for (String key : List.of("busy", "needs", "disturbs")) {
            if (keys.has(key) && !keys.has("set") && !keys.has("do")) {
                problems.add(keys.keyAt(key), "'" + key + "' is about a set, and this command has none. Remove it.");
            }
        }
        List<Reference> disturbs = new ArrayList<>();
        List<FieldState> leaves = new ArrayList<>();
        for (Node item : keys.list("disturbs")) {
            if (item instanceof Node.Mapping) {
                leaves.addAll(problems.each(References.states(item, problems), ConductResolver::oneValue));
            } else {
                problems.attempt(() -> disturbs.add(command(item)));
            }
        }
        return new Conduct(
                problems.each(keys.list("busy"), this::busy),
                problems.orElse(
                        () -> keys.get("needs")
                                .map(node -> References.states(node, problems))
                                .orElse(List.of()),
                        List.of()),
                List.copyOf(disturbs),
                List.copyOf(leaves),
                keys.get("in-standby")
                        .map(node -> problems.orElse(() -> inStandby(node, report), Map.<String, Object>of()))
                        .orElse(null));
    }

    private Conduct.Busy busy(Node node) {
        if (node instanceof Node.Scalar) {
            return new Conduct.Busy(Scalars.millis(node, 1, "a time"), null, List.of());
        }
        CheckedMapping busy = CheckedMapping.of(node, Keys.BUSY, problems);
        if (busy.has("blocks") && busy.list("blocks").isEmpty()) {
            throw new Rejection(
                    busy.keyAt("blocks"), "Name the commands that it blocks, or leave 'blocks' out for all.");
        }
        return new Conduct.Busy(
                Scalars.millis(busy.required("for", "2s"), 1, "a time"),
                busy.get("when")
                        .map(when -> References.condition(when.mapping()))
                        .orElse(null),
                busy.list("blocks").stream().map(ConductResolver::command).toList());
    }

    private Map<String, Object> inStandby(Node node, Command.@Nullable Report report) {
        if (!keys.has("get")) {
            throw new Rejection(
                    keys.keyAt("in-standby"), "'in-standby' is about a get, and this command has none. Remove it.");
        }
        if (report == null || node.is("meaningless")) {
            return Map.of();
        }
        if (!(node instanceof Node.Mapping)) {
            throw new Rejection(node.at(), "Write 'meaningless', or the values that are reported, like {state: on}.");
        }
        List<String> names = report.layout().values().stream().map(Field::name).toList();
        Map<String, Object> values = new LinkedHashMap<>();
        for (Node.Entry entry : node.entries()) {
            Field field = report.layout()
                    .field(Scalars.oneOf(entry.key(), "field", names))
                    .orElseThrow();
            values.put(field.name(), ValueReader.ofField(field.kind(), entry.value()));
        }
        return Collections.unmodifiableMap(values);
    }

    private static FieldState oneValue(FieldState state) {
        if (state.values().size() > 1 || state.values().get(0).contains("..")) {
            throw new Rejection(
                    state.path().at(), "Give the one value that it is left with, or else only the command's name.");
        }
        return state;
    }

    private static Reference command(Node name) {
        return Reference.to(name.at(), name.text());
    }
}
