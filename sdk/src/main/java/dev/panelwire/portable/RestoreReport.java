package dev.panelwire.portable;

import dev.panelwire.convert.BackupConversion;
import dev.panelwire.error.PanelwireException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a restore did or would do, setting by setting. It does not change once it is returned. */
public final class RestoreReport {
    /** What became of a setting. More may be added. */
    public enum State {
        /** The display had it already. */
        UNCHANGED,
        /** It differed. Unless this is only a comparison, it was sent and read back. */
        CHANGED,
        /** It was sent, but cannot be read back, or the restore stopped before it was. */
        UNCONFIRMED,
        /** The restore stopped before it came to this one. */
        NOT_REACHED,
        /** The display lacks it, refused it or did not keep it. */
        FAILED
    }

    private final List<Entry> entries;
    private final @Nullable PanelwireException stop;

    RestoreReport(List<Entry> entries, @Nullable PanelwireException stop) {
        this.entries = List.copyOf(entries);
        this.stop = stop;
    }

    /** Returns an entry for each setting, in the backup's order. */
    public List<Entry> entries() {
        return entries;
    }

    /** Returns what stopped the restore part of the way, if something did. */
    public Optional<PanelwireException> stoppedBy() {
        return Optional.ofNullable(stop);
    }

    @Override
    public String toString() {
        return entries + (stop == null ? "" : ", stopped by: " + stop.getMessage());
    }

    /** One setting. */
    public static final class Entry {
        private final Setting setting;
        private final Map<String, Object> converted;
        private final State state;
        private final Map<String, Object> before;
        private final String problem;
        private final String note;

        Entry(BackupConversion.Fitted fitted, State state, Map<String, Object> before, String problem) {
            setting = new Setting(fitted.setting());
            converted = Collections.unmodifiableMap(fitted.converted());
            note = fitted.note();
            this.state = state;
            this.before = before;
            this.problem = problem;
        }

        /** Returns the setting, with the values for this display. */
        public Setting setting() {
            return setting;
        }

        /** Returns the backup's own values of the fields that were converted for this display. */
        public Map<String, Object> convertedFrom() {
            return converted;
        }

        /** Returns what the display had, if that differed and could be read. */
        public Map<String, Object> before() {
            return before;
        }

        /** Returns what became of it. */
        public State state() {
            return state;
        }

        /** Returns what sending it assumes or does besides, or an empty text. */
        public String note() {
            return state == State.CHANGED || state == State.UNCONFIRMED ? note : "";
        }

        /** Returns why it failed, or an empty text. */
        public String problem() {
            return state == State.FAILED ? problem : "";
        }

        @Override
        public String toString() {
            return setting + ": " + state + (problem().isEmpty() ? "" : " (" + problem() + ")");
        }
    }
}
