package dev.panelwire.tests.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.Peer;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.detect.Detector;
import dev.panelwire.dialect.samsungmdc.PowerState;
import dev.panelwire.dialect.samsungmdc.SamsungMdc;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.WrongEchoException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.portable.Backup;
import dev.panelwire.portable.Controls;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Reading;
import dev.panelwire.portable.Tile;
import dev.panelwire.simulator.Fault;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.value.Hex;
import dev.panelwire.value.Profile;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Samsung's frames as others have published them, or as worked out by hand from the manual's tables. */
class SamsungTest {
    private static final Dialect SAMSUNG = Dialects.named("samsung-mdc");
    private static final Interpreter INTERPRETER = Interpreter.of(SAMSUNG, Profile.ANY);
    private static final String CODES_THAT_DRIVERS_LIST = """
            00 04 06 0B 0D 0E 10 11 12 13 14 15 17 18 19 1A.81 1B.82 1B.85 1B.8A 1B.A2 1C.81 1C.82 1C.83 1D 24
            25 26 27 28 31 32 33 34 36 37 38 3C 3D 3E 3F 44 4A 50.00 57 58 5A 5C 5D 5F 61 62 63 67 68 70 71 72
            77 83 84 85 89 8A 8F 92 9F A3 A4 A7 A8 A9 B0 B5 B6 B8 B9 C5 C6.81 C7.53 C7.81 C7.82 C8.81 C8.82
            C8.83 C8.84 C8.85 CA.81 CA.82 F9 FE.51
            """;

    @ParameterizedTest
    @CsvFileSource(resources = "/dev/panelwire/tests/samsung-frames.csv")
    void aPublishedFrameMeansWhatItsSourceSaysAndEncodesBack(Direction direction, String hex, int id, String words) {
        Frame frame = SAMSUNG.framing().decode(direction, Hex.parse(hex));
        Meaning meaning = INTERPRETER.decode(direction, frame);

        assertThat(frame.id()).isEqualTo(id);
        assertThat(meaning).hasToString(words);
        assertThat(Hex.format(SAMSUNG.framing().encode(direction, INTERPRETER.encode(meaning, id, 0))))
                .isEqualTo(hex);
    }

    @Test
    void everyCodeThatADriverListsHasACommand() {
        List<String> ours = SAMSUNG.commands().stream()
                .flatMap(command -> command.operations().stream())
                .flatMap(operation -> {
                    String code = "%02X".formatted(operation.codes().get(0));
                    int sub = operation.subCommand().orElse(0);
                    return List.of(code, operation.subCommand().isPresent() ? code + ".%02X".formatted(sub) : code)
                            .stream();
                })
                .toList();

        assertThat(CODES_THAT_DRIVERS_LIST.strip().split("\\s+")).hasSize(90).isSubsetOf(ours);
    }

    // The first report may be an answer to the broadcast, so the get goes twice.
    @Test
    void idZeroIsADisplayAndABroadcastGoesToFe() {
        TablePeer peer = new TablePeer(Map.of("AA 11 00 00 11", "AA FF 00 03 41 11 00 54"));
        try (Link link = Link.open(peer)) {
            SamsungMdc.on(link).broadcast().build().setPower(PowerState.ON);

            assertThat(SamsungMdc.on(link).id(0).build().getPower().state()).isEqualTo(PowerState.OFF);
            assertThat(peer.requests).containsExactly("AA 11 FE 01 01 11", "AA 11 00 00 11", "AA 11 00 00 11");
            assertThatThrownBy(() -> SamsungMdc.on(link).id(256)).isInstanceOf(InvalidValueException.class);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "AA FF 00 05 41 83 00 06 86 54, 278",
        "AA FF 00 04 41 83 06 86 53, 278",
        "AA FF 00 05 41 83 01 00 00 C9, 10922"
    })
    void theOperatingTimeIsInTenMinutesAndOfEitherWidth(String reply, int hours) {
        talk(
                Map.of("AA 83 00 00 83", reply),
                client -> assertThat(Display.of(client).getOperatingHours()).isEqualTo(hours));
    }

    @Test
    void anInputInPcModeIsTheInputThatWasSet() {
        talk(
                Map.of("AA 14 00 00 14", "AA FF 00 03 41 14 22 79"),
                client -> assertThat(Display.of(client).getInput()).isEqualTo("hdmi-1"));
    }

    @Test
    void aTileIsSwitchedOnBeforeItsLayoutIsSent() {
        Map<String, String> replies = Map.of(
                "AA 84 00 01 01 86", "AA FF 00 03 41 84 01 C8", "AA 89 00 02 32 04 C1", "AA FF 00 04 41 89 32 04 03");

        assertThat(talk(replies, client -> Display.of(client).setTile(Tile.of(3, 2, 4))))
                .containsExactly("AA 84 00 01 01 86", "AA 89 00 02 32 04 C1");
    }

    @Test
    void aLayoutWithNoSizeIsNoSetting() {
        talk(Map.of("AA 89 00 00 89", "AA FF 00 04 41 89 00 00 CD"), client -> {
            Controls controls = Controls.of(client);
            Reading layout = controls.settings().stream()
                    .filter(reading -> reading.command().equals("tiling-layout"))
                    .findFirst()
                    .orElseThrow();

            assertThat(controls.readSetting(layout)).isEmpty();
        });
    }

    @Test
    void id255IsADisplay() {
        TablePeer peer = new TablePeer(Map.of("AA 14 FF 01 21 35", "AA FF FF 03 41 14 21 77"));
        try (Link link = Link.open(peer)) {
            Display.of(Client.on(link, SAMSUNG).id(255).build()).setInput("hdmi-1");
        }

        assertThat(peer.requests).containsExactly("AA 14 FF 01 21 35");
    }

    @Test
    void aBackupLeavesOutTheWallOfAModelThatCannotTile() {
        Map<String, String> replies = Map.of(
                "AA 89 01 00 8A", "AA FF 01 04 41 89 FF FF CC",
                "AA 5C 01 00 5D", "AA FF 01 03 41 5C FF 9F",
                "AA 84 01 00 85", "AA FF 01 03 41 84 FF C7",
                "AA 12 01 00 13", "AA FF 01 03 41 12 18 6E");
        Peer refusingTheRest = controller -> new Peer.Pipe() {
            @Override
            public void write(byte[] bytes) {
                byte[] refusal = {(byte) 0xAA, (byte) 0xFF, 1, 3, 0x4E, bytes[1], 1, (byte) (0x52 + bytes[1])};
                controller.write(Hex.parse(replies.getOrDefault(Hex.format(bytes), Hex.format(refusal))));
            }

            @Override
            public void close() {}
        };
        try (Link link = Link.open(refusingTheRest)) {
            assertThat(Backup.read(Client.on(link, SAMSUNG).build()).settings())
                    .singleElement()
                    .satisfies(saved -> assertThat(saved.values()).isEqualTo(Map.of("speaker", 24)));
        }
    }

    @Test
    void theLargestWallIsStillRead() {
        talk(
                Map.of("AA 89 00 00 89", "AA FF 00 04 41 89 FF E1 AD"),
                client -> assertThat(Controls.of(client).read("tiling-layout", Map.of()))
                        .isEqualTo(Map.of("columns", 15, "rows", 15, "position", 225)));
    }

    @Test
    void aTimerOf13BytesIsReadAndChangedInThatForm() {
        String changed = "07 1E 01 01 0A 00 00 01 05 03 1E 21 01";
        Map<String, String> replies = Map.of(
                "AA A4 00 00 A4",
                "AA FF 00 0F 41 A4 07 1E 01 01 0A 00 00 01 05 03 14 21 01 63",
                "AA A4 00 0D " + changed + " 2B",
                "AA FF 00 0F 41 A4 " + changed + " 6D");

        assertThat(talk(replies, client -> {
                    assertThat(Controls.of(client).read("timer-1", Map.of()))
                            .containsEntry("volume", 20)
                            .containsEntry("source", "hdmi-1")
                            .doesNotContainKey("off-repeat");
                    Controls.of(client).write("timer-1", Map.of("volume", 30));
                }))
                .endsWith("AA A4 00 0D " + changed + " 2B");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tint                     | level=51
            color-temperature-kelvin | kelvin=6600
            color-temperature-kelvin | kelvin=2900
            holiday-edit             | action=add start-month=2 start-day=31 end-month=3 end-day=1
            holiday-edit             | action=delete start-month=4 start-day=1 end-month=4 end-day=31
            clock                    | day=29 month=2 year=2027 hour-12=1 minute=0 second=0 am-pm=am
            channel                  | country=1 signal=analog reception=air number=500 use-minor=off minor=0
            """)
    void whatTheManualForbidsIsNotSent(String command, String words) {
        Map<String, String> values = new HashMap<>();
        List.of(words.split(" ")).forEach(word -> values.put(word.replaceAll("=.*", ""), word.replaceAll(".*=", "")));

        assertThat(talk(
                        Map.of(),
                        client -> assertThatThrownBy(() -> Controls.of(client).write(command, values))
                                .isInstanceOf(InvalidValueException.class)))
                .isEmpty();
    }

    @Test
    void aPowerOf02IsARestart() {
        talk(
                Map.of("AA 11 00 00 11", "AA FF 00 03 41 11 02 56"),
                client ->
                        assertThat(Controls.of(client).read("power", Map.of())).containsEntry("state", "restart"));

        assertThat(SAMSUNG.portableWord("power", "restart")).isEqualTo("starting");
        assertThat(SAMSUNG.command("power").isDisruptive(Map.of("state", "0x02")))
                .isTrue();
        assertThat(SAMSUNG.command("power").isDisruptive(Map.of("state", "off")))
                .isFalse();
    }

    @Test
    void anAnswerWithAnotherValueIsNoSuccess() {
        talk(
                Map.of("AA 12 00 01 18 2B", "AA FF 00 03 41 12 06 5B"),
                client -> assertThatThrownBy(() -> Display.of(client).setVolume(24))
                        .isInstanceOf(WrongEchoException.class));
    }

    @Test
    void aSetMayBeAnsweredInTheLayoutOfItsReport() {
        String saving = "02 02 04 00 02 00 09 04 00 03 00 00";
        Map<String, String> replies = Map.of(
                "AA A3 00 02 02 00 A7",
                "AA FF 00 03 41 A3 0B F1",
                "AA B6 00 00 B6",
                "AA FF 00 0F 41 B6 00 02 04 00 02 00 09 04 00 03 00 00 01 1E",
                "AA B6 00 0C " + saving + " DC",
                "AA FF 00 0F 41 B6 " + saving + " 01 20");

        assertThat(talk(replies, client -> {
                    Controls.of(client).write("osd-message", Map.of("kind", "no-signal", "state", "off"));
                    Controls.of(client).write("daylight-saving", Map.of("mode", "on"));
                }))
                .hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"AA FF 00 03 4E CA 07 21", "AA FF 00 04 4E CA 81 07 A3"})
    void aRefusalGivesItsErrorWithOrWithoutTheSubCommand(String refusal) {
        talk(
                Map.of("AA CA 00 01 81 4C", refusal),
                client -> assertThatThrownBy(() -> Controls.of(client).read("auto-source-switch", Map.of()))
                        .isInstanceOfSatisfying(
                                RefusedException.class,
                                refused -> assertThat(refused.statusCode()).isEqualTo(7)));
    }

    @Test
    void aRestartIsNeverSentTwice() {
        List<String> sent = talk(Map.of(), client -> {
            SamsungMdc hasty = SamsungMdc.on(client.link())
                    .id(0)
                    .timeout(Duration.ofMillis(50))
                    .build();
            assertThatThrownBy(hasty::restart).isInstanceOf(NoReplyException.class);
        });

        assertThat(sent).containsOnlyOnce("AA 11 00 01 02 14");
    }

    @ParameterizedTest
    @CsvSource({"00:05, 12, am", "07:30, 7, am", "12:00, 12, pm", "23:59, 11, pm"})
    void aTimeOfDayIsSpreadOverTheTwelveHourClock(String time, int hour, String half) {
        talk(
                Map.of(),
                client -> assertThat(Controls.of(client).resolve("timer-1", Map.of("on", time)))
                        .containsEntry("on-hour-12", hour)
                        .containsEntry("on-am-pm", half));
    }

    @Test
    void theSecuredModeAsksCallsForAPinAndIsDetected() {
        try (Simulator secured = Simulator.builder(SAMSUNG).password("0042").start();
                Link link = Link.open(secured.target())) {
            Display display = Display.of(Client.on(link, SAMSUNG).build());
            List<Runnable> calls = List.of(display::isOn, display::powerOn);

            calls.forEach(call -> assertThatThrownBy(call::run)
                    .isInstanceOf(LinkLostException.class)
                    .hasMessageContaining("needs a password"));
            assertThat(Detector.defaults().find(secured.target()).dialect()).contains(SAMSUNG);
            assertThat(secured.loginAttempts()).isZero();
        }
    }

    @Test
    void theSecuredModeIsNamedOnALineThatHasNoLogin() {
        try (Simulator secured = Simulator.builder(SAMSUNG)
                        .fault(Fault.GREETING_ERROR, 1)
                        .start();
                Link link = Link.open(secured.target() + "?baud=9600")) {
            assertThatThrownBy(Display.of(Client.on(link, SAMSUNG).build())::isOn)
                    .isInstanceOf(LinkLostException.class)
                    .hasMessageContaining("secured mode");
        }
    }

    @Test
    void aGreetingInPiecesIsKnownAndTheNextCallConnectsAnew() {
        TablePeer ordinary = new TablePeer(Map.of("AA 11 00 00 11", "AA FF 00 03 41 11 00 54"));
        AtomicInteger connections = new AtomicInteger();
        Peer securedAtFirst = controller -> {
            if (connections.getAndIncrement() > 0) {
                return ordinary.connect(controller);
            }
            List.of("MDCST", "ART<<T", "LS>>")
                    .forEach(piece -> controller.write(piece.getBytes(StandardCharsets.US_ASCII)));
            return new TablePeer(Map.of()).connect(controller);
        };
        try (Link link = Link.open(securedAtFirst)) {
            Display display = Display.of(Client.on(link, SAMSUNG).id(0).build());

            assertThatThrownBy(display::isOn).hasMessageContaining("secured mode");
            assertThat(display.isOn()).isFalse();
        }
    }

    /** Runs calls on display 0 of a peer with some replies, and returns the requests. */
    private static List<String> talk(Map<String, String> replies, Consumer<Client> calls) {
        TablePeer peer = new TablePeer(replies);
        try (Link link = Link.open(peer)) {
            calls.accept(Client.on(link, SAMSUNG).id(0).build());
        }
        return peer.requests;
    }
}
