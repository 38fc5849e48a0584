package dev.panelwire.simulator.display;

import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.survey.Capture;
import dev.panelwire.survey.Survey;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes one display answer as a surveyed one did. A report is the recorded one until a set changes it, and then only
 * the bytes that changed differ, so its length and its reserved bytes stay the real display's.
 */
final class Playback {
    /**
     * A capture, ready to be played.
     *
     * @param atStart the report that the dialect makes of the recorded values, if it can
     */
    private record Entry(
            Capture capture,
            Frame request,
            @Nullable Frame reply,
            @Nullable Frame atStart) {}

    private final DisplayConfig config;
    private final Memory memory;
    private final Power power;
    private final DeviceAddress firstAddress;
    private final Map<Frame, Entry> entries = new HashMap<>();
    private final boolean takenInStandby;

    /** Presets the display to the recorded values. */
    Playback(Survey survey, DisplayConfig config, Memory memory, Power power, ValueAccessor accessor) {
        this.config = config;
        this.memory = memory;
        this.power = power;
        firstAddress = memory.address();
        survey.captures()
                .forEach(capture -> capture.meaning().ifPresent(get -> preset(get, capture.values(), accessor)));
        takenInStandby = power.isInStandby();
        for (Capture capture : survey.captures()) {
            Frame request = survey.framing().decode(Direction.REQUEST, capture.request());
            Frame reply = capture.reply()
                    .map(bytes -> survey.framing().decode(Direction.REPLY, bytes))
                    .orElse(null);
            boolean isGet = config.interpreter()
                    .operationOf(request)
                    .map(operation -> operation.kind() == Operation.Kind.GET)
                    .orElse(true);
            if (isGet) {
                entries.put(keyOf(request), new Entry(capture, request, reply, reportNow(capture)));
            }
        }
    }

    /** Returns the replies to a request, or nothing if the survey does not say. */
    Optional<List<Frame>> answer(Frame request) {
        Entry entry = entries.get(keyOf(request));
        if (entry == null) {
            entry = refusalOfSet(request);
        }
        // In standby a display may refuse what it otherwise reports.
        if (entry == null || (takenInStandby && !power.isInStandby() && !isReported(entry))) {
            return Optional.empty();
        }
        Frame reply = entry.reply();
        if (reply == null) {
            return Optional.of(List.of());
        }
        DeviceAddress from = memory.address();
        boolean sameGroup = from.group() == firstAddress.group()
                && from.framing().equals(firstAddress.framing())
                && request.group() == entry.request().group();
        if (config.dialect().hasMessages()) {
            return Optional.of(List.of(message(entry, request, reply).withAddress(from.id(), from.group())));
        }
        // A marked refusal names what it refuses, which may be the set of the get that was recorded.
        Frame played =
                reply.isRefusal() ? request.withData(reply.data()).asRefusal() : reply.withData(data(entry, reply));
        return Optional.of(List.of(played.withAddress(from.id(), sameGroup ? reply.group() : from.group())));
    }

    boolean isTakenInStandby() {
        return takenInStandby;
    }

    boolean hasReported(String command, String field, Object value) {
        return entriesOf(command)
                .anyMatch(entry -> value.equals(entry.capture().values().get(field)));
    }

    // A survey has no sets. A display that reports nothing of a command is taken to lack all of it.
    private @Nullable Entry refusalOfSet(Frame request) {
        List<Entry> gets = config.interpreter().operationOf(request).stream()
                .filter(operation -> operation.kind() != Operation.Kind.GET && !power.isSubjectOf(operation.command()))
                .flatMap(set -> entriesOf(set.command()))
                .toList();
        return gets.isEmpty() || gets.stream().anyMatch(Playback::isReported) ? null : gets.get(0);
    }

    private Stream<Entry> entriesOf(String command) {
        return entries.values().stream()
                .filter(entry ->
                        entry.capture().meaning().flatMap(Meaning::command).equals(Optional.of(command)));
    }

    // A changed value is written anew, since its text may stand anywhere in the message.
    private Frame message(Entry entry, Frame request, Frame reply) {
        if (entry.capture().outcome() == Capture.Outcome.REFUSED
                && !keyOf(request).equals(keyOf(entry.request()))) {
            try {
                String status = config.interpreter()
                        .decodeReply(entry.request(), reply)
                        .status()
                        .orElseThrow();
                return config.interpreter().refusal(status, request);
            } catch (InvalidValueException onlyForGets) {
                return reply;
            }
        }
        Frame now = reportNow(entry.capture());
        return now == null || now.equals(entry.atStart()) ? reply : now;
    }

    private byte[] data(Entry entry, Frame reply) {
        byte[] data = reply.data();
        Frame atStart = entry.atStart();
        Frame now = atStart == null ? null : reportNow(entry.capture());
        if (atStart == null || now == null) {
            return data;
        }
        if (now.dataLength() != atStart.dataLength()) {
            return now.data();
        }
        // The recorded address is not the simulated one, if that was given another id or group.
        boolean showsAddress = fieldsOf(entry.capture()).anyMatch(field -> field.changesId() || field.changesGroup());
        for (int i = 0; i < Math.min(data.length, now.dataLength()); i++) {
            if (showsAddress || now.dataAt(i) != atStart.dataAt(i)) {
                data[i] = (byte) now.dataAt(i);
            }
        }
        return data;
    }

    private Stream<Field> fieldsOf(Capture capture) {
        return capture.meaning().flatMap(Meaning::command).stream()
                .flatMap(command -> Memory.fieldsOf(config.dialect().command(command)).stream());
    }

    private @Nullable Frame reportNow(Capture capture) {
        Meaning get = capture.meaning().orElse(null);
        if (get == null || capture.values().isEmpty()) {
            return null;
        }
        Command command = config.dialect().command(get.command().orElseThrow());
        try {
            Meaning report = Meaning.of(Meaning.Action.REPORT, command.name(), memory.read(command, get.values()));
            return config.interpreter().encode(report, 1, 0);
        } catch (InvalidValueException | UnsupportedException cannotBeSaid) {
            return null;
        }
    }

    private void preset(Meaning get, Map<String, Object> values, ValueAccessor accessor) {
        Command command = config.dialect().command(get.command().orElseThrow());
        Map<String, Object> message = new HashMap<>(values);
        Memory.fieldsOf(command).stream()
                .filter(field -> field.changesId() || field.changesGroup())
                .forEach(field -> message.remove(field.name()));
        message.putAll(get.values());
        try {
            accessor.preset(command.name(), message);
        } catch (InvalidValueException | UnsupportedException cannotBeHeld) {
            // The recorded bytes are played all the same.
        }
    }

    private static boolean isReported(Entry entry) {
        Capture.Outcome outcome = entry.capture().outcome();
        return outcome == Capture.Outcome.FITS || outcome == Capture.Outcome.DEPARTS;
    }

    private static Frame keyOf(Frame request) {
        return Frame.of(0, 0, request.mode(), request.code(), request.data());
    }
}
