package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.convert.CommandAccess;
import dev.panelwire.convert.CommandReader;
import dev.panelwire.convert.Page;
import dev.panelwire.convert.Settings;
import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.error.WrongEchoException;
import dev.panelwire.portable.RestoreReport.Entry;
import dev.panelwire.portable.RestoreReport.State;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Sends one display the settings that differ, and reads them back. */
final class Restoration {
    // One setting can change or bar another, as a picture mode does the brightness, so a second pass mends that.
    private static final int SENDING_PASSES = 2;
    private static final int POLL_MILLIS = 200;

    private final Controls controls;
    private final List<Entry> entries;
    private final Duration patience;
    private final Set<Entry> awaited = new HashSet<>();

    Restoration(Client client, List<Entry> entries, Duration patience) {
        controls = Controls.of(client);
        this.entries = entries;
        this.patience = patience;
    }

    static Map<String, Object> current(Controls controls, Page page) {
        return new CommandAccess(controls.client())
                .reader(page.command())
                .readIfTold(page.arguments())
                .flatMap(report -> new Settings(controls.client()).asSet(page, report))
                .orElse(Map.of());
    }

    RestoreReport run(boolean sending) {
        try {
            int passesLeft = sending ? SENDING_PASSES : 0;
            while (pass(passesLeft > 0)) {
                passesLeft--;
                awaitChanges(entries);
            }
        } catch (NoReplyException | LinkLostException | CallInterruptedException stop) {
            if (!sending || entries.stream().allMatch(entry -> entry.lacking || isUntouched(entry))) {
                throw stop;
            }
            return new RestoreReport(entries, stop);
        }
        return new RestoreReport(entries, null);
    }

    /** Compares every setting, and returns whether any was sent. */
    private boolean pass(boolean sending) {
        boolean sent = false;
        for (Entry entry : entries) {
            if (entry.lacking) {
                continue;
            }
            Map<String, Object> current = current(controlsFor(entry), entry.setting.saved.page());
            boolean untouched = isUntouched(entry);
            if (isMet(entry, current)) {
                entry.state = untouched ? State.UNCHANGED : State.CHANGED;
                continue;
            }
            // Such a value is known only by its echo, which the send has checked.
            if (current.isEmpty()
                    && (entry.state == State.UNCONFIRMED || entry.state == State.CHANGED)
                    && isOffScreen(entry)) {
                entry.state = State.CHANGED;
                continue;
            }
            if (untouched) {
                entry.before = current;
            }
            if (sending) {
                sent = true;
                send(entry);
            } else if (entry.state == State.NOT_REACHED) {
                entry.state = State.CHANGED;
            } else if (entry.state != State.FAILED) {
                entry.state = State.FAILED;
                entry.problem = current.isEmpty() ? "it cannot be read back" : "it reads back as " + text(current);
            }
        }
        return sent;
    }

    private void send(Entry entry) {
        entry.state = State.UNCONFIRMED;
        try {
            controlsFor(entry).write(entry.setting.command(), entry.setting.values());
        } catch (RefusedException
                | WrongEchoException
                | InvalidValueException
                | UnsupportedException
                | MalformedFrameException refusal) {
            entry.state = State.FAILED;
            entry.problem = String.valueOf(refusal.getMessage());
        }
        // Picture settings belong to the input on the screen, so they wait for it.
        if (controls.client()
                .dialect()
                .portable(Feature.INPUT.key)
                .filter(input -> input.command().equals(entry.setting.command()))
                .isPresent()) {
            awaitChanges(List.of(entry));
        }
    }

    /** Polls what was sent until the display shows it. Each setting is waited for only once. */
    private void awaitChanges(List<Entry> candidates) {
        List<Entry> pending = candidates.stream()
                .filter(entry -> entry.state == State.UNCONFIRMED && !entry.before.isEmpty() && awaited.add(entry))
                .collect(Collectors.toCollection(ArrayList::new));
        long start = System.nanoTime();
        pending.removeIf(this::isShown);
        while (!pending.isEmpty() && Duration.ofNanos(System.nanoTime() - start).compareTo(patience) < 0) {
            try {
                Thread.sleep(POLL_MILLIS);
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new CallInterruptedException("Interrupted while waiting for the display to show a change.", true);
            }
            pending.removeIf(this::isShown);
        }
    }

    private boolean isShown(Entry entry) {
        try {
            if (isMet(entry, current(controlsFor(entry), entry.setting.saved.page()))) {
                entry.state = State.CHANGED;
            }
            return entry.state == State.CHANGED;
        } catch (NoReplyException busyWithTheChange) {
            return false;
        }
    }

    // A later firmware may take a field that it no longer reports.
    private boolean isMet(Entry entry, Map<String, Object> current) {
        CommandReader reader = new CommandAccess(controls.client()).reader(entry.setting.command());
        Map<String, Object> known = new HashMap<>(current);
        if (!current.isEmpty()) {
            entry.setting.values().forEach((field, value) -> {
                if (reader.source(field).isEmpty()) {
                    known.putIfAbsent(field, value);
                }
            });
        }
        return known.entrySet().containsAll(entry.setting.values().entrySet());
    }

    private boolean isOffScreen(Entry entry) {
        try {
            CommandReader reader = new CommandAccess(controls.client()).reader(entry.setting.command());
            return reader.isOffScreen(reader.read(entry.setting.saved.page().arguments()));
        } catch (RefusedException | MalformedFrameException notReported) {
            return false;
        }
    }

    private static boolean isUntouched(Entry entry) {
        return entry.state == State.NOT_REACHED || entry.state == State.UNCHANGED;
    }

    private static String text(Map<String, Object> values) {
        return values.entrySet().stream().map(Object::toString).collect(Collectors.joining(" "));
    }

    private Controls controlsFor(Entry entry) {
        return entry.client == null ? controls : Controls.of(entry.client);
    }
}
