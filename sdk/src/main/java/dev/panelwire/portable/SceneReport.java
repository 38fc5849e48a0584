package dev.panelwire.portable;

import dev.panelwire.error.PanelwireException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What became of each setting of a {@link Scene} on one display. It is immutable. */
public final class SceneReport {
    /** What became of a setting. More may be added. */
    public enum State {
        /** It was sent, and the display was then seen to have it. */
        CHANGED,
        /** The display had it already. */
        ALREADY_SO,
        /** It cannot be read, or not any more. If it was sent, the display did not refuse it. */
        UNCONFIRMED,
        /** The display lacks it, refused it, did not keep it or did not answer. */
        FAILED,
        /** The display has another value. Only a comparison ends so. */
        DIFFERS
    }

    private final List<Entry> entries;
    private final @Nullable PanelwireException stop;

    SceneReport(List<Entry> entries, @Nullable PanelwireException stop) {
        this.entries = List.copyOf(entries);
        this.stop = stop;
    }

    /** Returns an entry for each feature, and then for each command. A tile or a clock may take two or three. */
    public List<Entry> entries() {
        return entries;
    }

    /** Returns what ended the work part of the way: silence, a lost link, the time limit or an interrupt. */
    public Optional<PanelwireException> stoppedBy() {
        return Optional.ofNullable(stop);
    }

    /** Returns whether the display was seen to have every setting. */
    public boolean isConfirmed() {
        return stop == null
                && entries.stream().allMatch(entry -> entry.state == State.CHANGED || entry.state == State.ALREADY_SO);
    }

    /** Returns this report as the sequel of another: what that one changed does not count as already so. */
    public SceneReport after(SceneReport earlier) {
        return new SceneReport(
                entries.stream()
                        .map(entry -> earlier.entries.stream()
                                .filter(was -> was.name.equals(entry.name)
                                        && was.state == State.CHANGED
                                        && entry.state == State.ALREADY_SO)
                                .findFirst()
                                .orElse(entry))
                        .collect(Collectors.toList()),
                stop);
    }

    @Override
    public String toString() {
        return entries.toString();
    }

    /**
     * One setting. Its values are by field, as {@link Controls} has them. Those of a feature are one value under the
     * feature's name, as its getter in {@link Display} returns it.
     */
    public static final class Entry {
        /** The wanted values, those that the display had and has, and the report that answered the set. */
        record Values(
                Map<String, Object> wanted,
                Map<String, Object> before,
                Map<String, Object> held,
                Map<String, Object> answer) {}

        private final String name;
        private final State state;
        private final Values values;
        private final String reason;
        private final String note;
        private final @Nullable PanelwireException failure;

        Entry(
                String name,
                State state,
                Values values,
                String reason,
                String note,
                @Nullable PanelwireException failure) {
            this.name = name;
            this.state = state;
            this.values = values;
            this.reason = reason;
            this.note = note;
            this.failure = failure;
        }

        /** Returns the feature's name, or the command's with its page, as in {@code schedule page=1}. */
        public String name() {
            return name;
        }

        /** Returns what became of it. */
        public State state() {
            return state;
        }

        /** Returns what was wanted, with shares, steps and toggles worked out for this display. */
        public Map<String, Object> wanted() {
            return values.wanted();
        }

        /** Returns what the display had at first, if that was read and differed. */
        public Map<String, Object> before() {
            return values.before();
        }

        /** Returns what the display was last seen to have, or nothing if it never said. */
        public Map<String, Object> held() {
            return values.held();
        }

        /** Returns the report with which the display answered the set, where a command has one. */
        public Map<String, Object> answer() {
            return values.answer();
        }

        /** Returns why it failed or is unconfirmed, or an empty text. */
        public String reason() {
            return reason;
        }

        /** Returns what sending it assumed, or an empty text. */
        public String note() {
            return note;
        }

        /**
         * Returns the error behind a failure. It is an {@code UnsupportedException} where the display lacks the setting,
         * and there is none where the display acknowledged it and kept another value.
         */
        public Optional<PanelwireException> failure() {
            return Optional.ofNullable(failure);
        }

        @Override
        public String toString() {
            return name + ": " + state + (reason.isEmpty() ? "" : " (" + reason + ")");
        }
    }
}
