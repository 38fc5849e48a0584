package dev.panelwire.survey;

import dev.panelwire.descriptor.Meaning;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.value.Hex;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One get of a survey, with the display's reply. It is immutable. */
public final class Capture {
    /** How the display answered. */
    public enum Outcome {
        /** With a report as the dialect describes it. */
        FITS,
        /** With something else; see {@link Capture#departures}. */
        DEPARTS,
        /** With a refusal. */
        REFUSED,
        /** Not at all. */
        SILENT
    }

    /** What the file holds of a capture, apart from what follows from the dialect. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and its arrays are handed out only as copies.
    record Stored(
            byte[] request,
            byte @Nullable [] reply,
            @Nullable Duration time,
            boolean masked,
            String note) {}

    private final Stored stored;
    private final @Nullable Meaning get;
    private final Outcome outcome;
    private final Map<String, Object> values;
    private final List<Departure> departures;
    private final @Nullable String status;

    /** Reads the frames, which must be well-formed. */
    Capture(DisplayType type, Stored stored) {
        this.stored = stored;
        Frame request = type.framing().decode(Direction.REQUEST, stored.request());
        Frame reply = stored.reply() == null ? null : type.framing().decode(Direction.REPLY, stored.reply());
        get = type.getOf(request).orElse(null);
        status = reply == null
                ? null
                : type.statusOf(request, reply)
                        .filter(name -> !name.equals("ack"))
                        .orElse(null);
        if (reply == null || status != null) {
            values = Map.of();
            departures = List.of();
            outcome = reply == null ? Outcome.SILENT : Outcome.REFUSED;
            return;
        }
        Report report = get == null ? null : new Report(type, get, reply);
        if (report == null || !report.answers(request)) {
            values = Map.of();
            departures = List.of(Departure.unreadable(name(), "the dialect has no such report"));
        } else {
            boolean blanked = stored.masked() && Masking.isBlank(reply);
            values = blanked ? Map.of() : report.values();
            departures = List.copyOf(new ReportCheck(report, name()).departures(!blanked));
        }
        outcome = departures.isEmpty() ? Outcome.FITS : Outcome.DEPARTS;
    }

    /** Returns the bytes that were sent. */
    public byte[] request() {
        return stored.request().clone();
    }

    /** Returns the bytes that came back, with stand-ins for what is masked. */
    public Optional<byte[]> reply() {
        return Optional.ofNullable(stored.reply()).map(byte[]::clone);
    }

    /** Returns how long after the request the reply had arrived, if that was measured. */
    public Optional<Duration> time() {
        return Optional.ofNullable(stored.time());
    }

    /** Returns whether the reply has stand-ins for something private. */
    public boolean isMasked() {
        return stored.masked();
    }

    /** Returns the command and the arguments, unless the dialect has no such get. */
    public Optional<Meaning> meaning() {
        return Optional.ofNullable(get);
    }

    /** Returns how the display answered. */
    public Outcome outcome() {
        return outcome;
    }

    /** Returns the named values of the report, as far as it has them. */
    public Map<String, Object> values() {
        return values;
    }

    /** Returns where the report departs from the dialect. */
    public List<Departure> departures() {
        return departures;
    }

    /** Returns the get in the form {@code schedule page=1}, or its bytes if the dialect lacks it. */
    public String name() {
        if (get == null) {
            return Hex.format(stored.request());
        }
        return (get.command().orElseThrow() + " " + format(get.values())).strip();
    }

    Stored stored() {
        return stored;
    }

    /** Returns the reply in words: a status, or values in the form {@code state=on}. */
    String means() {
        return status != null ? status : format(values);
    }

    private static String format(Map<String, Object> values) {
        StringJoiner text = new StringJoiner(" ");
        values.forEach((field, value) -> text.add(field + "="
                + (value instanceof List<?> items
                        ? items.stream().map(Object::toString).collect(Collectors.joining(","))
                        : value)));
        return text.toString();
    }

    /** Returns the capture in the form {@code power: state=on}. */
    @Override
    public String toString() {
        return name() + ": " + (outcome == Outcome.SILENT ? "no reply" : means());
    }
}
