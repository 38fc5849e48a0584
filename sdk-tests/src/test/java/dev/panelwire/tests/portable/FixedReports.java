package dev.panelwire.tests.portable;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.Peer;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.portable.Controls;
import dev.panelwire.value.Hex;
import dev.panelwire.value.Profile;
import java.nio.channels.Pipe;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** A display in memory that answers each get with the bytes that it was given, and accepts every set unchecked. */
final class FixedReports implements Peer, AutoCloseable {
    private static final int NO_SUB_COMMAND = -1;

    private final Dialect dialect;
    private final Interpreter interpreter;
    private final Map<List<Integer>, byte[]> reports = new ConcurrentHashMap<>();
    private final Map<String, Frame> messages = new ConcurrentHashMap<>();
    private final List<byte[]> sets = new CopyOnWriteArrayList<>();
    private final Link link;

    FixedReports(Dialect dialect) {
        this.dialect = dialect;
        interpreter = Interpreter.of(dialect, Profile.ANY);
        link = Link.open(this, LinkOptions.defaults().withGap(Duration.ZERO));
    }

    /** Answers the get of a frame's code with that frame's data. */
    FixedReports reporting(String frame) {
        return reporting(dialect.framing().decode(Direction.REPLY, Hex.parse(frame)));
    }

    FixedReports reporting(Frame frame) {
        reports.put(List.of(frame.code(), NO_SUB_COMMAND), frame.data());
        return this;
    }

    void reporting(Operation<?, ?> get, Frame frame) {
        reports.put(keyOf(get), frame.data());
        messages.put(get.command(), frame);
    }

    private static List<Integer> keyOf(Operation<?, ?> get) {
        return List.of(get.codes().get(0), get.subCommand().orElse(NO_SUB_COMMAND));
    }

    Controls controls(Profile profile) {
        Client.Builder client = Client.on(link, dialect)
                .platforms(profile.platforms())
                .timeout(Duration.ofSeconds(10))
                .retries(0);
        profile.protocol().ifPresent(version -> client.protocol(version.toString()));
        return Controls.of(client.build());
    }

    /** Returns the sets that came since the last call. */
    List<String> takeSets() {
        List<String> taken = sets.stream().map(Hex::format).toList();
        sets.clear();
        return taken;
    }

    @Override
    public Pipe connect(Pipe controller) {
        return new Pipe() {
            @Override
            public void write(byte[] bytes) {
                controller.write(dialect.framing().encode(Direction.REPLY, answer(bytes)));
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public void close() {
        link.close();
    }

    /** Returns what a fresh display reports, or nothing for a set that has no report. */
    static Map<String, Object> initialReport(Operation<?, ?> operation) {
        Map<String, Object> values = new LinkedHashMap<>();
        operation.report().stream()
                .flatMap(report -> report.fields().stream())
                .filter(field -> field.applies(Profile.ANY, values))
                .forEach(field -> values.put(field.name(), field.initialValue(null)));
        return values;
    }

    private Frame answer(byte[] bytes) {
        Frame request = dialect.framing().decode(Direction.REQUEST, bytes);
        Operation<?, ?> operation = interpreter.operationOf(request).orElseThrow();
        if (operation.kind() == Operation.Kind.GET && dialect.hasMessages()) {
            Frame report = messages.get(operation.command());
            return report == null ? interpreter.answer(request, initialReport(operation)) : report;
        }
        if (operation.kind() == Operation.Kind.GET) {
            byte[] data = reports.getOrDefault(keyOf(operation), new byte[32]);
            return Frame.of(request.id(), request.group(), request.mode(), request.code(), data);
        }
        sets.add(bytes);
        if (dialect.hasMessages()) {
            return interpreter.answer(request, initialReport(operation));
        }
        return dialect.echoesSets()
                ? request
                : interpreter.encode(Meaning.ofStatus("ack", operation.command()), request.id(), request.group());
    }
}
