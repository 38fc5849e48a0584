package dev.panelwire.simulator;

import static dev.panelwire.simulator.Sicp.ACK;
import static dev.panelwire.simulator.Sicp.GET_POWER;
import static dev.panelwire.simulator.Sicp.GET_VOLUME;
import static dev.panelwire.simulator.Sicp.IS_OFF;
import static dev.panelwire.simulator.Sicp.IS_ON;
import static dev.panelwire.simulator.Sicp.NAV;
import static dev.panelwire.simulator.Sicp.POWER_OFF;
import static dev.panelwire.simulator.Sicp.POWER_ON;
import static dev.panelwire.simulator.Sicp.VOLUME_IS_20;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.Choice;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.value.Hex;
import dev.panelwire.value.Profile;
import java.time.Duration;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnswersTest {
    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            sicp-1.88     | a get                      | 05 01 00 19 1D                | 06 01 01 19 02 1D
            sicp-1.88     | an unknown code            | 06 01 00 17 01 11             | 06 01 01 00 15 13
            sicp-1.88     | an unlisted value          | 06 01 00 18 04 1B             | 06 01 01 00 18 1E
            sicp-1.88     | a wrong checksum           | 06 01 00 18 01 00             | 06 01 01 00 18 1E
            sicp-1.88     | too much data              | 07 01 00 18 01 01 1E          | 06 01 01 00 18 1E
            sicp-1.88     | a broken rule              | 08 01 00 B8 32 0A 14 9D       | 06 01 01 00 18 1E
            sicp-1.88     | another id                 | 05 02 00 19 1E                | ''
            sicp-1.88     | another id, wrong checksum | 05 02 00 19 00                | ''
            sicp-1.88     | a broadcast get            | 05 00 00 19 1C                | ''
            sicp-1.88     | no group byte              | 04 01 19 1C                   | ''
            sicp-2.10     | a wrong checksum           | 06 01 00 18 01 00             | 06 01 01 00 15 13
            sicp-2.10     | a firmware upgrade         | 06 01 00 20 00 27             | 06 01 01 20 06 20
            sicp-1.6      | a get                      | 04 01 19 1C                   | 05 01 19 02 1F
            sicp-1.6      | a group byte               | 05 01 00 19 1D                | ''
            neovo-nsd     | a get                      | A6 01 00 00 00 03 01 19 BC    | 21 01 00 00 04 01 19 02 3E
            neovo-nsd     | a volume above the range   | A6 01 00 00 00 05 01 44 65 14 96 | 21 01 00 00 04 01 00 01 24
            philips-a6    | a wrong checksum           | A6 01 00 00 00 03 01 19 00    | 21 01 00 00 04 01 00 04 21
            planar-ps5580 | a set                      | 02 BC 05 01 01 02 05 32 03    | 02 BC 05 01 01 02 05 32 01 03
            planar-ps5580 | a level above the range    | 02 BC 05 01 01 02 05 65 03    | ''
            planar-ps5580 | another group              | 02 BC 05 02 01 02 05 32 03    | ''
            """)
    void answersAsTheDialectSays(String dialect, String what, String request, String reply) {
        try (Simulator simulator = Simulator.builder(dialect).build()) {
            assertThat(new Probe(simulator).send(request)).as(what).isEqualTo(reply);
        }
    }

    @Test
    void refusesWhatThePlatformOrVersionLacks() {
        try (Simulator phoenix = Sicp.display().platforms("phoenix-2.0").build();
                Simulator old = Simulator.builder("sicp-2.10").protocol("1.99").build()) {
            assertThat(new Probe(phoenix).send("07 01 00 44 3C 3C 42")).isEqualTo(ACK);
            assertThat(new Probe(phoenix).send("07 01 00 44 3D 3C 43")).isEqualTo(NAV);
            assertThat(new Probe(phoenix).send("06 01 00 FD 00 FA")).isEqualTo(NAV);
            assertThat(new Probe(old).send("05 01 00 46 42")).isEqualTo(NAV);
        }
    }

    @Test
    void broadcastsAndGroupsAreCarriedOutInSilence() {
        try (Simulator simulator = Sicp.display().ids(1, 2).build()) {
            Probe probe = new Probe(simulator);
            simulator.display(2).preset("group-id", Map.of("group", 7));

            assertThat(probe.send("06 00 07 18 01 18")).isEmpty();
            assertThat(probe.send(GET_POWER)).isEqualTo(IS_ON);
            assertThat(probe.send("05 02 00 19 1E")).isEqualTo("06 02 07 19 01 1B");
            assertThat(probe.send("06 00 00 18 01 1F")).isEmpty();
            assertThat(probe.send(GET_POWER)).isEqualTo(IS_OFF);
        }
    }

    @Test
    void aBroadcastOfWhatCannotBeBroadcastIsIgnored() {
        try (Simulator simulator = Simulator.builder("planar-ps5580").build()) {
            Map<String, Map<String, Object>> fresh = simulator.display().snapshot();
            Probe probe = new Probe(simulator);

            assertThat(probe.send("02 D5 02 00 00 03")).isEmpty();
            assertThat(simulator.display().snapshot()).isEqualTo(fresh);
            assertThat(probe.send("02 11 02 00 00 03")).isEmpty();
            assertThat(simulator.display().get("lcd-status")).containsEntry("power", "off");
        }
    }

    @Test
    void aDisplayWhoseGroupIsSwitchedOffDropsTheGroupByte() {
        try (Simulator simulator = Sicp.display().build()) {
            Probe probe = new Probe(simulator);

            assertThat(probe.send("06 01 00 5C FF A4")).isEqualTo(ACK);
            assertThat(probe.send(GET_POWER)).isEmpty();
            assertThat(probe.send("04 01 5D 58")).isEqualTo("05 01 5D FF A6");
            assertThat(probe.send("05 01 5C 01 59")).isEqualTo("05 01 00 06 02");
            assertThat(probe.send(GET_POWER)).isEqualTo(IS_ON);
        }
    }

    @Test
    void aNewIdIsConfirmedFromTheOldOne() {
        try (Simulator simulator = Simulator.builder("planar-ps5580").ids(4).build()) {
            assertThat(new Probe(simulator).send("02 FF 05 01 04 02 02 09 03"))
                    .isEqualTo("02 FF 05 01 04 02 02 09 E7 03");
            assertThat(simulator.display(9).group()).isEqualTo(2);
        }
    }

    @Test
    void standbyRefusesAllButPowerWhereTheDialectSaysSo() {
        try (Simulator refusing = Sicp.display().build();
                Simulator answering = Simulator.builder("sicp-2.10").build()) {
            assertThat(new Probe(refusing).send(POWER_OFF + GET_VOLUME + GET_POWER))
                    .isEqualTo(String.join(" ", ACK, NAV, IS_OFF));
            assertThat(new Probe(answering).send(POWER_OFF + GET_VOLUME)).isEqualTo(ACK + " " + VOLUME_IS_20);
        }
    }

    @Test
    void silentStandbyHearsOnlyAPowerOn() {
        try (Simulator simulator = Sicp.display().silentStandby().build()) {
            Probe probe = new Probe(simulator);

            assertThat(probe.send(POWER_OFF)).isEqualTo(ACK);
            assertThat(probe.send(GET_POWER + GET_VOLUME + POWER_OFF + "06 01 00 17 01 11"))
                    .isEmpty();
            assertThat(probe.send(POWER_ON + GET_POWER)).isEqualTo(ACK + " " + IS_ON);
        }
    }

    @Test
    void aBootingDisplayRefusesUntilItsPowerIsPreset() {
        try (Simulator simulator = Sicp.display().bootTime(Duration.ofHours(1)).build()) {
            Probe probe = new Probe(simulator);

            assertThat(probe.send(POWER_ON + GET_POWER)).isEqualTo(ACK + " " + IS_ON);
            assertThat(probe.send(POWER_OFF + POWER_ON + GET_POWER)).isEqualTo(String.join(" ", ACK, ACK, NAV));
            simulator.display().preset("power", Map.of("state", "on"));
            assertThat(probe.send(GET_POWER)).isEqualTo(IS_ON);
        }
    }

    @Test
    @Timeout(20)
    void aBootEndsByItself() {
        try (Simulator simulator = Sicp.display().bootTime(Duration.ofMillis(5)).build()) {
            Probe probe = new Probe(simulator);
            probe.send(POWER_OFF + POWER_ON);
            String reply = NAV;
            while (reply.equals(NAV) && !Thread.currentThread().isInterrupted()) {
                reply = probe.send(GET_POWER);
            }
            assertThat(reply).isEqualTo(IS_ON);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"28", "06 01 00 18", "04 01 19 1C", "A6 01 00 00 00 03 01 19 BC", "02 10 03 01 01 00 03"})
    void aRequestIsFoundBehindOtherBytes(String other) {
        try (Simulator simulator = Sicp.display().build()) {
            Probe probe = new Probe(simulator);

            assertThat(probe.send(other)).isEmpty();
            assertThat(probe.send(GET_POWER)).isEqualTo(IS_ON);
        }
    }

    @Test
    void noDialectIsWedgedByRandomBytes() {
        Random random = new Random(7);
        for (Dialect dialect : Dialects.all()) {
            try (Simulator simulator = Simulator.builder(dialect).build()) {
                Frame get = Interpreter.of(dialect, Profile.ANY)
                        .encode(
                                Meaning.of(Meaning.Action.GET, "power", Map.of()),
                                1,
                                dialect.framing().defaultGroup());
                String request = Hex.format(dialect.framing().encode(Direction.REQUEST, get));
                Probe probe = new Probe(simulator);
                String reply = probe.send(request);
                for (int round = 0; round < 200; round++) {
                    byte[] noise = new byte[1 + random.nextInt(40)];
                    random.nextBytes(noise);
                    probe.send(Hex.format(noise));
                    // Noise and the start of a request can make a frame by chance, which costs that one request.
                    assertThat(probe.send(request) + probe.send(request))
                            .as("%s after %s", dialect, Hex.format(noise))
                            .endsWith(reply);
                }
            }
        }
    }

    @Test
    void anyDataUnderAnyFaultsLeavesADisplayThatCanReportEverything() {
        Random random = new Random(11);
        for (Dialect dialect : Dialects.all()) {
            SimulatorBuilder builder = Simulator.builder(dialect).lateness(Duration.ZERO);
            EnumSet.range(Fault.LOST_REQUEST, Fault.OTHER_GROUP).forEach(fault -> builder.fault(fault, 0.1));
            Set<Meaning> checked = new HashSet<>();
            for (Command command : dialect.commands()) {
                try (Simulator simulator = builder.seed(random.nextLong()).build()) {
                    Probe probe = new Probe(simulator);
                    for (int round = 0; round < 60; round++) {
                        probe.post(randomRequest(command, dialect.framing(), random));
                    }
                    SimulatedDisplay display = simulator.display();
                    Interpreter interpreter = Interpreter.of(dialect, Profile.ANY);
                    display.snapshot().forEach((name, values) -> {
                        Meaning report = Meaning.of(Meaning.Action.REPORT, name.split(" ")[0], values);
                        if (!checked.add(report)) {
                            return;
                        }
                        Frame frame = interpreter.encode(report, 1, 0);
                        // A message may also be an ack.
                        assertThat(
                                        dialect.hasMessages()
                                                ? interpreter.meanings(Direction.REPLY, frame)
                                                : List.of(interpreter.decode(Direction.REPLY, frame)))
                                .contains(report);
                    });
                }
            }
        }
    }

    private static String randomRequest(Command command, Framing framing, Random random) {
        Operation<?, ?> operation =
                command.operations().get(random.nextInt(command.operations().size()));
        if (operation.dialect().hasMessages()) {
            return Hex.format(framing.encode(Direction.REQUEST, damagedMessage(operation, random)));
        }
        byte[] data = new byte
                [(framing.isText() ? 1 : 0)
                        + random.nextInt(3 + operation.layout().fields().size())];
        for (int i = 0; i < data.length; i++) {
            data[i] = (byte) (random.nextInt(4) == 0 ? random.nextInt(256) : random.nextInt(3));
        }
        if (data.length > 0) {
            operation.subCommand().ifPresent(first -> data[0] = (byte) first);
        }
        Frame.Mode mode = operation.kind() == Operation.Kind.GET ? Frame.Mode.READ : Frame.Mode.WRITE;
        int code = operation.codes().get(random.nextInt(operation.codes().size()));
        return Hex.format(framing.encode(Direction.REQUEST, Frame.of(1, framing.defaultGroup(), mode, code, data)));
    }

    // Random bytes would never fit a template, so this is a true request with some letters and digits changed.
    private static Frame damagedMessage(Operation<?, ?> operation, Random random) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Field field : operation.layout().fields()) {
            List<Choice> choices = field.choices().stream()
                    .filter(choice -> field.kind() == Field.Kind.ENUM && choice.canBeSent(Profile.ANY))
                    .toList();
            if (field.applies(Profile.ANY, values)) {
                values.put(
                        field.name(),
                        choices.isEmpty()
                                ? field.initialValue(null)
                                : choices.get(random.nextInt(choices.size())).name());
            }
        }
        Frame request = operation.requestOf(values).toFrame(Profile.ANY, 1, 0);
        byte[] data = request.data();
        for (int changes = random.nextInt(3); changes > 0; changes--) {
            int at = data.length - 1 - random.nextInt(Math.min(data.length, random.nextBoolean() ? 4 : data.length));
            data[at] = Character.isLetterOrDigit(data[at]) ? (byte) "0129F-".charAt(random.nextInt(6)) : data[at];
        }
        return request.withData(data);
    }

    @Test
    void remembersWhatArrived() {
        try (Simulator simulator = Sicp.display().build()) {
            new Probe(simulator).send("FF" + POWER_ON + "05 02 00 19 1E");

            assertThat(simulator.receivedFrames()).containsExactly(POWER_ON, "05 02 00 19 1E");
            assertThat(simulator.receivedRequests()).map(Meaning::toString).containsExactly("set power state=on");
            simulator.clearReceived();
            assertThat(simulator.receivedFrames()).isEmpty();
        }
    }
}
