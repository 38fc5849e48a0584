package dev.panelwire.survey;

import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.descriptor.Request;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Frame;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The reply to a get, read as far as its data goes. */
final class Report {
    private static final int MOST_MISSING_BYTES = 64;

    final DisplayType type;
    final Meaning get;
    final Frame frame;
    private final Operation<?, ?> operation;
    private final Request<Map<String, Object>> request;
    private final Map<String, Object> values = new LinkedHashMap<>();
    private @Nullable Map<String, Object> completed;
    private String problem = "";

    Report(DisplayType type, Meaning get, Frame frame) {
        this.type = type;
        this.get = get;
        this.frame = frame;
        operation = type.dialect().command(command()).get().orElseThrow();
        request = operation.requestOf(get.values());
        try {
            completed = request.read(frame, type.profile());
            values.putAll(completed);
        } catch (MalformedFrameException unreadable) {
            problem = String.valueOf(unreadable.getMessage()).replace(command() + ": ", "");
            if (!type.dialect().hasMessages()) {
                readAsShort();
            }
        }
    }

    String command() {
        return get.command().orElseThrow();
    }

    List<Field> fields() {
        return operation.report().orElseThrow().fields();
    }

    boolean answers(Frame sent) {
        return request.match(sent, frame, type.profile()) == Request.Match.ANSWER;
    }

    /** Returns the values of the fields that are there in full. */
    Map<String, Object> values() {
        return Collections.unmodifiableMap(values);
    }

    /** Returns the values with made-up ones for missing fields, unless more is wrong than the length. */
    Optional<Map<String, Object>> completed() {
        return Optional.ofNullable(completed);
    }

    /** Returns why the codec cannot read it, or an empty text. */
    String problem() {
        return problem;
    }

    /** Returns by how many bytes the data is longer than the dialect has it for these values, or shorter if negative. */
    int surplus() {
        // A message fits its template whole, in whatever spelling, or not at all.
        if (type.dialect().hasMessages()) {
            return 0;
        }
        int surplus = completed()
                .flatMap(this::encode)
                .map(expected -> frame.dataLength() - expected.length)
                .orElse(0);
        return surplus < 0 && endsInNumberOfAnyWidth() ? 0 : surplus;
    }

    // Such a number is encoded at its widest, and alone takes in a further byte.
    private boolean endsInNumberOfAnyWidth() {
        return problem.isEmpty()
                && fields().stream()
                        .reduce((earlier, later) -> later)
                        .filter(last -> last.kind() == Field.Kind.NUMBER)
                        .isPresent()
                && readPadded(1, 1)
                        .filter(longer -> longer.keySet().equals(values.keySet()) && !longer.equals(values))
                        .isPresent();
    }

    /** Returns the data of a report with some values, if it can hold them. */
    Optional<byte[]> encode(Map<String, Object> others) {
        try {
            Meaning report = Meaning.of(Meaning.Action.REPORT, command(), others);
            return Optional.of(
                    type.interpreter().encode(report, frame.id(), frame.group()).data());
        } catch (InvalidValueException | UnsupportedException doesNotFit) {
            return Optional.empty();
        }
    }

    // A field is there in full if it reads the same whatever follows the data.
    private void readAsShort() {
        for (int missing = 1; missing <= MOST_MISSING_BYTES && completed == null; missing++) {
            completed = readPadded(missing, 0).orElse(null);
            if (completed != null) {
                values.putAll(completed);
                for (int filler : new int[] {1, 0xFF}) {
                    readPadded(missing, filler)
                            .ifPresent(other -> values.entrySet().retainAll(other.entrySet()));
                }
            }
        }
    }

    private Optional<Map<String, Object>> readPadded(int missing, int filler) {
        byte[] data = Arrays.copyOf(frame.data(), frame.dataLength() + missing);
        Arrays.fill(data, frame.dataLength(), data.length, (byte) filler);
        try {
            return Optional.of(request.read(DisplayType.withData(frame, data), type.profile()));
        } catch (MalformedFrameException stillWrong) {
            return Optional.empty();
        }
    }
}
