package dev.panelwire.cli.backup;

import dev.panelwire.cli.fleet.Result;
import dev.panelwire.cli.frames.ValueText;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Failure;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.WrongEchoException;
import dev.panelwire.portable.Controls;
import dev.panelwire.portable.Reading;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sends one display the settings that differ, and reads them back. */
final class Restoration {
    // One setting can change or bar another, as a picture mode does the brightness, so a second pass mends what is
    // left.
    private static final int SENDING_PASSES = 2;

    private final Controls controls;
    private final List<DesiredSetting> desired;
    private final Map<DesiredSetting, Map<String, Object>> before = new LinkedHashMap<>();
    private final Map<DesiredSetting, String> problems = new LinkedHashMap<>();

    Restoration(Controls controls, List<DesiredSetting> desired) {
        this.controls = controls;
        this.desired = desired;
    }

    /** Returns a setting's values, unless the display refuses it or reports what cannot be set. */
    static Optional<Map<String, Object>> current(Controls controls, Reading setting) {
        try {
            return controls.readSetting(setting);
        } catch (RefusedException | MalformedFrameException notReported) {
            return Optional.empty();
        }
    }

    Result run(boolean dryRun) {
        Failure interruption = null;
        try {
            int passesLeft = dryRun ? 0 : SENDING_PASSES;
            while (pass(passesLeft > 0)) {
                passesLeft--;
            }
        } catch (NoReplyException | LinkLostException lost) {
            if (before.isEmpty()) {
                throw lost;
            }
            interruption = new Failure(
                    ExitStatus.NO_REPLY,
                    List.of("The restore stopped part of the way. Run it again. " + lost.getMessage()));
        }
        if (dryRun) {
            problems.keySet().removeAll(before.keySet());
        }
        return result(dryRun, interruption);
    }

    /** Compares every setting, and returns whether any was sent. */
    private boolean pass(boolean sending) {
        boolean sent = false;
        for (DesiredSetting one : desired) {
            Reading setting = one.setting();
            if (setting == null) {
                problems.put(one, "this display lacks it");
                continue;
            }
            Map<String, Object> current = current(controls, setting).orElse(Map.of());
            if (one.isMetBy(current)) {
                problems.remove(one);
                continue;
            }
            before.putIfAbsent(one, current);
            if (sending) {
                sent = true;
                send(one, setting);
            } else {
                problems.putIfAbsent(
                        one,
                        current.isEmpty()
                                ? "it cannot be read back"
                                : "it reads back as " + ValueText.assignments(current));
            }
        }
        return sent;
    }

    private void send(DesiredSetting one, Reading setting) {
        try {
            controls.write(setting.command(), one.values());
            problems.remove(one);
        } catch (RefusedException | WrongEchoException | InvalidValueException | MalformedFrameException refusal) {
            problems.put(one, String.valueOf(refusal.getMessage()));
        }
    }

    private Result result(boolean dryRun, @Nullable Failure interruption) {
        List<Map<String, Object>> changes = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        before.forEach((one, was) -> {
            if (!problems.containsKey(one)) {
                changes.add(new TreeMap<>(
                        Map.of("command", one.name().split(" ", 2)[0], "fields", one.values(), "was", was)));
                lines.add(one.name() + ": " + describe(one, was));
            }
        });
        String summary =
                (dryRun ? "would change " : "changed ") + changes.size() + " of " + desired.size() + " settings";
        lines.add(summary);
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("dry-run", dryRun);
        json.put("changed", changes);
        json.put("failed", problems.keySet().stream().map(DesiredSetting::name).toList());
        return new Result(json, lines, Map.of("result", summary), interruption == null ? shortfall() : interruption);
    }

    private @Nullable Failure shortfall() {
        List<String> lines = new ArrayList<>(List.of("These settings are not restored:"));
        problems.forEach((one, problem) -> lines.add("  " + one.name() + ": " + problem));
        return problems.isEmpty() ? null : new Failure(ExitStatus.REFUSED, lines);
    }

    private static String describe(DesiredSetting one, Map<String, Object> was) {
        return one.values().entrySet().stream()
                .filter(field -> !field.getValue().equals(was.get(field.getKey())))
                .map(field -> field.getKey() + " " + ValueText.of(was.getOrDefault(field.getKey(), "?")) + " -> "
                        + ValueText.of(field.getValue()))
                .collect(Collectors.joining(", "));
    }
}
