package dev.panelwire.tests.portable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Client;
import dev.panelwire.FrameListener;
import dev.panelwire.Link;
import dev.panelwire.Peer;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.descriptor.Request;
import dev.panelwire.descriptor.Sign;
import dev.panelwire.detect.Detection;
import dev.panelwire.detect.Detector;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.portable.Display;
import dev.panelwire.simulator.Fault;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.tests.pty.PseudoTerminal;
import dev.panelwire.value.Hex;
import dev.panelwire.value.Profile;
import dev.panelwire.value.ProtocolVersion;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DetectionTest {
    private static final Detector QUICK = Detector.defaults().withTimeout(Duration.ofMillis(300));

    static List<Dialect> dialects() {
        return Dialects.all();
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void namesTheSimulatorOfEachDialectAndChangesNothing(Dialect dialect) {
        try (Simulator simulator = Simulator.builder(dialect).start()) {
            Map<String, Map<String, Object>> before = simulator.display().snapshot();

            Detection found = QUICK.find(simulator.target());

            assertThat(found.dialect()).contains(dialect);
            assertThat(found.id()).isEqualTo(1);
            assertThat(simulator.display().snapshot()).isEqualTo(before);
            if (found.needsLogin()) {
                assertThat(simulator.receivedRequests()).isEmpty();
            } else {
                assertThat(simulator.receivedRequests())
                        .extracting(Meaning::action)
                        .containsOnly(Meaning.Action.GET);
            }
        }
    }

    @Test
    void noProbeToAnyIdIsASetInAnyDialect() {
        Set<String> probes = new TreeSet<>();
        for (Dialect dialect : dialects()) {
            Stream.concat(
                            Stream.concat(
                                    dialect.signs().stream().map(Sign::path),
                                    dialect.fences().stream().map(get -> FieldPath.of(get, ""))),
                            Stream.of("model", "protocol-version")
                                    .flatMap(feature -> dialect.portable(feature).stream()))
                    .forEach(path -> probes.addAll(framesFor(dialect, path)));
        }
        assertThat(probes)
                .contains("05 01 00 19 1D", "04 01 19 1C", "A6 01 00 00 00 03 01 19 BC", "02 10 03 01 04 00 03")
                .contains("6B 61 20 33 65 38 20 66 66 0D");
        for (Dialect dialect : dialects()) {
            if (dialect.name().equals("sharp-pn")) {
                // Other gets hold its POWR, but a set needs a number after the code.
                assertThat(probes)
                        .map(probe -> new String(Hex.parse(probe), StandardCharsets.ISO_8859_1))
                        .noneMatch(probe -> probe.matches("(?s).*[A-Z][A-Z0-9]{3}[-+ ]*\\d[-+ \\d]*[\r\n].*"));
                continue;
            }
            Interpreter interpreter = Interpreter.of(dialect, Profile.ANY);
            for (Framing framing : framingsOf(dialect)) {
                assertThat(probes)
                        .as("read as %s", dialect)
                        .noneMatch(probe -> windows(framing, Hex.parse(probe))
                                .flatMap(frame -> interpreter.operationOf(frame).stream())
                                .anyMatch(operation -> operation.kind() != Operation.Kind.GET));
            }
        }
    }

    @Test
    void reportsVersionModelAndPlatformsAndBuildsAClientWithThem() {
        try (Simulator simulator = Simulator.builder("sicp-2.10")
                .protocol("2.03")
                .model("BDL4270EL/00")
                .ids(3)
                .start()) {
            Detection found = QUICK.withIds(List.of(3)).find(simulator.target());

            assertThat(found.model()).contains("BDL4270EL/00");
            assertThat(found.protocol()).contains(ProtocolVersion.parse("2.03"));
            try (Link link = Link.open(found.target())) {
                Client client = found.on(link).build();
                assertThat(client.profile()).hasToString("phoenix-2.0, protocol 2.03");
                assertThat(Display.of(client).isOn()).isTrue();
            }
        }
    }

    @Test
    void findsEachDisplayOfAChain() {
        try (Simulator simulator = Simulator.builder("sicp-1.88").ids(1, 3).start()) {
            assertThat(QUICK.withIds(List.of(1, 2, 3)).findAll(simulator.target()))
                    .extracting(Detection::id)
                    .containsExactly(1, 3);
        }
    }

    @Test
    void aLineLostHalfwayIsAnErrorAndNotAShorterList() {
        List<Simulator> started = new CopyOnWriteArrayList<>();
        FrameListener breakAtSecondDisplay = new FrameListener() {
            @Override
            public void received(byte[] request) {
                if (request[1] == 2) {
                    started.get(0).playAtRate(Fault.DROPPED_CONNECTION, 1);
                }
            }
        };
        try (Simulator simulator = Simulator.builder("sicp-1.88")
                .ids(1, 2)
                .listener(breakAtSecondDisplay)
                .start()) {
            started.add(simulator);

            assertThatThrownBy(() -> QUICK.withIds(List.of(1, 2)).findAll(simulator.target()))
                    .isInstanceOf(LinkLostException.class);
        }
    }

    @Test
    void findsADisplayWhoseGroupIsOff() {
        try (Simulator simulator = Simulator.builder("sicp-1.88").groupOff().start()) {
            Detection found = QUICK.find(simulator.target());

            assertThat(found.requireDialect().name()).isEqualTo("sicp-1.88");
            assertThat(found.isGroupOff(found.requireDialect())).isTrue();
        }
    }

    @Test
    void saysSoWhereADisplayInStandbyHidesItsVersion() {
        try (Simulator simulator = Simulator.start("sicp-1.88")) {
            simulator.display().preset("power", Map.of("state", "off"));

            Detection found = QUICK.find(simulator.target());

            assertThat(found.dialect()).isEmpty();
            assertThat(found.candidates())
                    .extracting(Dialect::name)
                    .containsExactly("sicp-1.87", "sicp-1.88", "sicp-2.10");
            assertThatThrownBy(found::requireDialect).hasMessageContaining("sicp-1.87 or sicp-1.88 or sicp-2.10");
        }
    }

    @Test
    void namesNoDialectForAVersionThatNoneHas() {
        try (Simulator simulator = Simulator.start("sicp-1.88")) {
            simulator.display().preset("platform-info", Map.of("item", "protocol-version", "text", "unknown"));

            assertThat(QUICK.find(simulator.target()).dialect()).isEmpty();
        }
    }

    @Test
    void triesTheBaudRatesOfASerialPort() {
        try (Simulator simulator = Simulator.builder("philips-a6").build();
                PseudoTerminal terminal = PseudoTerminal.open()) {
            terminal.serve(simulator);

            Detection found = QUICK.find(terminal.path());

            assertThat(found.requireDialect().name()).isEqualTo("philips-a6");
            assertThat(found.target()).endsWith("?baud=9600");
        }
    }

    @Test
    void reachesPlanarOnASerialPortOnlyAtItsOwnRate() {
        try (Simulator simulator = Simulator.builder("planar-ps5580").build();
                PseudoTerminal terminal = PseudoTerminal.open()) {
            terminal.serve(simulator);

            assertThat(QUICK.find(terminal.path()).target()).endsWith("?baud=115200");
        }
    }

    @Test
    void tellsASilentLineFromADeadOne() {
        String target;
        try (Simulator simulator = Simulator.builder("sicp-1.88").ids(9).start()) {
            target = simulator.target();
            assertThatThrownBy(() -> QUICK.withTimeout(Duration.ofMillis(50)).find(simulator.target()))
                    .isInstanceOf(NoReplyException.class)
                    .hasMessageContaining("id 1");
        }
        assertThatThrownBy(() -> QUICK.find(target)).isInstanceOf(LinkLostException.class);
    }

    @Test
    void anEmptyModelDoesNotEndTheSearch() {
        try (Simulator simulator = Simulator.builder("sicp-1.88").build();
                PseudoTerminal terminal = PseudoTerminal.open()) {
            terminal.serve(controller -> simulator.connect(new Peer.Pipe() {
                @Override
                public void write(byte[] reply) {
                    controller.write(reply[3] == (byte) 0xA1 ? Hex.parse("05 01 00 A1 A5") : reply);
                }

                @Override
                public void close() {}
            }));

            Detection found = QUICK.find(terminal.path());

            assertThat(found.requireDialect().name()).isEqualTo("sicp-1.88");
            assertThat(found.model()).isEmpty();
        }
    }

    @Test
    void aGroupThatNoFramingHasIsRefused() {
        assertThatThrownBy(() -> QUICK.withGroup(256)).hasMessageContaining("0..255");
    }

    private static List<Framing> framingsOf(Dialect dialect) {
        return Stream.concat(Stream.of(dialect.framing()), dialect.framing().withoutGroup().stream())
                .toList();
    }

    private static List<String> framesFor(Dialect dialect, FieldPath path) {
        Request<?> get = dialect.command(path.command()).get().orElseThrow().requestOf(path.arguments());
        return framingsOf(dialect).stream()
                .flatMap(framing -> IntStream.rangeClosed(framing.minId(), framing.maxId())
                        .mapToObj(id -> framing.encode(
                                Direction.REQUEST, get.toFrame(Profile.ANY, id, framing.defaultGroup()))))
                .map(Hex::format)
                .toList();
    }

    private static Stream<Frame> windows(Framing framing, byte[] bytes) {
        List<Frame> frames = new ArrayList<>();
        for (int from = 0; from < bytes.length; from++) {
            int to = from + framing.measure(Direction.REQUEST, bytes, from, bytes.length);
            if (to > from && to <= bytes.length) {
                decode(framing, Arrays.copyOfRange(bytes, from, to)).ifPresent(frames::add);
            }
        }
        return frames.stream();
    }

    private static Optional<Frame> decode(Framing framing, byte[] window) {
        try {
            return Optional.of(framing.decode(Direction.REQUEST, window));
        } catch (MalformedFrameException meaningless) {
            return Optional.empty();
        }
    }
}
