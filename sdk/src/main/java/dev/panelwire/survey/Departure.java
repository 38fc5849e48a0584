package dev.panelwire.survey;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One way in which a display's report is not as its dialect describes it. It is immutable. */
public final class Departure {
    /** What is different. More kinds may be added. */
    public enum Kind {
        /** A code, or a flag's bit, for which the dialect has no name. */
        UNLISTED_VALUE,
        /** A value that the dialect has only for other platforms or versions. */
        UNEXPECTED_VALUE,
        /** A number outside its range. */
        OUT_OF_RANGE,
        /** More data than the dialect describes. */
        LONGER_REPORT,
        /** Less data than the dialect describes. */
        SHORTER_REPORT,
        /** Data that makes no sense in the dialect. */
        UNREADABLE
    }

    private final Kind kind;
    private final @Nullable String field;
    private final int number;
    private final String text;

    Departure(Kind kind, String get, @Nullable String field, int number, String problem) {
        this.kind = kind;
        this.field = field;
        this.number = number;
        text = get + ": " + problem;
    }

    static Departure unreadable(String get, String problem) {
        return new Departure(Kind.UNREADABLE, get, null, 0, problem);
    }

    /** Returns what is different. */
    public Kind kind() {
        return kind;
    }

    /** Returns the field that has the value or, in a shorter report, the first that is missing. */
    public Optional<String> field() {
        return Optional.ofNullable(field);
    }

    /** Returns the code, the bit or the number that was reported, or by how many bytes the length differs, or else 0. */
    public int number() {
        return number;
    }

    /** Returns the departure in the form {@code volume: speaker is 70, outside 0..60}. */
    @Override
    public String toString() {
        return text;
    }
}
