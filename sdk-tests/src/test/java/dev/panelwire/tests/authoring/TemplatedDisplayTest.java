package dev.panelwire.tests.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.Peer;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.descriptor.Request;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.generator.SpecLoader;
import dev.panelwire.generator.docs.DocsEmitter;
import dev.panelwire.simulator.Fault;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.survey.Capture;
import dev.panelwire.survey.Survey;
import dev.panelwire.survey.Surveyor;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The simulator, clients, surveys and the reference with dialects that have message templates. */
class TemplatedDisplayTest {
    private static final Path SPECS = Path.of("src/test/resources/templated");

    private static URLClassLoader loader;
    private static Dialect worded;
    private static Dialect hexed;

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        loader =
                new UserBuild(folder).generate(SpecLoader.load(SPECS)).compile().loader();
        worded = UserBuild.descriptor(loader, "worded");
        hexed = UserBuild.descriptor(loader, "hexed");
    }

    @AfterAll
    static void unload() throws IOException {
        loader.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        vol?                      | VOL:20;
        VOL=031;VOL?              | VOL:31;*VOL 31;VOL:31;
        VOL=20                    | VOL:20;
        POWER=off;POWER=1         | POWER:OFF;*POWER OFF;POWER:ON;*POWER ON;
        GAIN(2)=-3,.5;GAIN(2)?    | GAIN(2):-3 0.5;GAIN(2):-3 0.5;
        GAIN(2)=-3 1;GAIN(1)?     | GAIN(2):-3 1.0;GAIN(1):0 0.0;
        TAGab####                 | TAG@ACK;
        VOL=101                   | VOL!ERR 5;
        VOL=loud                  | VOL!ERR 5;
        GAIN(7)?                  | GAIN(7)!ERR 5;
        FOG=1;FOG?                | FOG!ERR 3;FOG!ERR 3;
        BEEP;MODEL?               | MODEL:W-55;
        """)
    void theSimulatorAnswersByTheTemplates(String requests, String replies) {
        try (Simulator simulator = Simulator.builder(worded).build()) {
            Terminal terminal = new Terminal();
            simulator.connect(terminal).write(latin1(requests.replace(';', '\r') + "\r"));

            assertThat(terminal.text()).isEqualTo(replies);
        }
    }

    @Test
    void everyConnectionIsToldOfAChange() {
        try (Simulator simulator = Simulator.builder(worded).build()) {
            Terminal watcher = new Terminal();
            simulator.connect(watcher);
            simulator.connect(new Terminal()).write(latin1("VOL=5\rSRC=HDMI.1\r"));
            simulator.display().preset("power", Map.of("state", "off"));

            assertThat(watcher.text()).isEqualTo("*VOL 5;*POWER OFF;");
        }
    }

    @Test
    void aDisplayThatIsStillWorkingSaysSoAtOnce() {
        try (Simulator simulator =
                Simulator.builder(worded).lateness(Duration.ofHours(1)).build()) {
            Terminal terminal = new Terminal();
            simulator.playOnce(Fault.STILL_WORKING);
            simulator.connect(terminal).write(latin1("VOL?\r"));

            assertThat(terminal.text()).isEqualTo("WAIT;");
        }
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"DROPPED_CONNECTION", "REFUSED_CONNECTION"})
    void noFaultEndsTheConnectionByAccident(Fault fault) {
        try (Simulator simulator = Simulator.builder(worded).fault(fault, 1).build()) {
            simulator.connect(new Terminal()).write(latin1("VOL?\rVOL=3\rFOG?\rBEEP\rNAME?\r"));

            assertThat(simulator.connections()).isEqualTo(1);
        }
    }

    @Test
    void textIsQuotedAndUtf8AndStaysOneMessage() {
        try (Simulator simulator = Simulator.builder(worded).build();
                Link link = Link.open(simulator)) {
            Client client = Client.on(link, worded).build();
            client.send(set(worded, "name", Map.of("text", "é \"x\"")));

            assertThat(simulator.receivedFrames()).contains("4E 41 4D 45 3D 22 C3 A9 20 5C 22 78 5C 22 22 0D");
            assertThat(client.send(get(worded, "name", Map.of()))).containsEntry("text", "é \"x\"");
            assertThatThrownBy(() -> client.send(set(worded, "tag", Map.of("text", "a\rBEEP"))))
                    .isInstanceOf(InvalidValueException.class);
        }
    }

    @Test
    void eachGetFollowsItsOwnSelector() {
        try (Simulator simulator = Simulator.builder(hexed)
                        .replyDelay(Duration.ofMillis(1))
                        .build();
                Link link = Link.open(simulator)) {
            Client client = Client.on(link, hexed).build();
            IntStream.rangeClosed(1, 3)
                    .forEach(sensor ->
                            simulator.display().preset("temperature", Map.of("sensor", sensor, "degrees", -sensor)));
            List<CompletableFuture<Map<String, Object>>> reports = IntStream.range(0, 9)
                    .mapToObj(i -> client.sendAsync(get(hexed, "temperature", Map.of("sensor", 3 - i % 3))))
                    .toList();

            assertThat(client.send(get(hexed, "temperature", Map.of()))).containsEntry("degrees", -1);
            assertThat(reports.stream().map(report -> report.join().get("degrees")))
                    .containsExactly(-3, -2, -1, -3, -2, -1, -3, -2, -1);
            // E7803 and C79.
            assertThat(simulator.receivedFrames()).startsWith("02 01 45 37 38 30 33 48 03", "02 01 43 37 39 4C 03");
        }
    }

    @Test
    void aRefusedSelectorFailsItsGetAndHoldsUpNoOther() {
        try (Simulator simulator = Simulator.builder(hexed).build();
                Link link = Link.open(simulator)) {
            Client client = Client.on(link, hexed).build();
            Request<Map<String, Object>> get = get(hexed, "temperature", Map.of());
            simulator.playOnce(Fault.REFUSAL);

            assertThatThrownBy(() -> client.send(get))
                    .isInstanceOf(RefusedException.class)
                    .hasMessageContaining("set sensor");
            assertThat(simulator.receivedRequests()).map(Meaning::toString).doesNotContain("get temperature");
            client.sendAsync(get).cancel(false);
            assertThat(client.send(get)).containsKey("degrees");
        }
    }

    @Test
    void aDisplayRefusesMoreThanItsOwnMaximum() {
        try (Simulator simulator = Simulator.builder(hexed).build();
                Link link = Link.open(simulator)) {
            Client client = Client.on(link, hexed).build();
            client.send(set(hexed, "backlight", Map.of("level", 80)));

            assertThatThrownBy(() -> client.send(set(hexed, "backlight", Map.of("level", 81))))
                    .isInstanceOf(RefusedException.class)
                    .hasMessageContaining("unsupported");
        }
    }

    @Test
    void aSurveyIsMaskedByValueAndPlaysBack() {
        Survey survey;
        try (Simulator simulator =
                Simulator.builder(worded).refusing(List.of("input")).start()) {
            simulator.display().preset("address", Map.of("address", "192.0.2.77"));
            survey = Surveyor.defaults()
                    .survey(simulator.target(), link -> Client.on(link, worded).build());
        }

        assertThat(survey.departures()).isEmpty();
        assertThat(survey.captures())
                .map(Capture::toString)
                .contains("serial: text=XX000000", "model: text=W-55", "volume: level=20", "input: refused");
        assertThat(survey.toYaml()).doesNotContain("192.0.2.77", "123456");
        try (Simulator played =
                Simulator.builder(survey).replyDelay(Duration.ZERO).build()) {
            Terminal terminal = new Terminal();
            played.connect(terminal).write(latin1("SERIAL?\rVOL=7\rVOL?\rSRC=HDMI.1\r"));

            assertThat(terminal.text()).isEqualTo("SERIAL:XX000000;VOL:7;*VOL 7;VOL:7;SRC!ERR ;");
        }
    }

    @Test
    void aSurveySendsNoSelector() {
        try (Simulator simulator = Simulator.builder(hexed).start()) {
            Surveyor.defaults()
                    .survey(simulator.target(), link -> Client.on(link, hexed).build());

            assertThat(simulator.receivedRequests()).map(Meaning::toString).containsOnly("get backlight", "get mute");
        }
    }

    @Test
    void theReferenceShowsTemplatesAndInventsNoSerialPort() {
        Map<String, String> pages = DocsEmitter.markdown(SpecLoader.load(SPECS), "user");

        assertThat(pages.get("worded/README.md"))
                .contains("| Get | `{code}?` |", "| `{code}!ERR␣3` | unknown |")
                .doesNotContain("baud", "Serial cable");
        assertThat(pages.get("worded/commands/input.md"))
                .contains("The message is `SRC={source}`", "`HDMI.1` hdmi-1", "`A\\x7CB\\x60` pipe");
        assertThat(pages.get("hexed/README.md")).contains("`0x02` is sent as `0x1B` `0x82`");
    }

    @Test
    void aSetWhoseReplyCannotBeItsEchoIsAnsweredAllTheSame(@TempDir Path folder) throws IOException {
        UserBuild build = new UserBuild(folder);
        build.write("spec/dialect.yaml", """
                format: 1
                name: terse
                framing:
                  request: {start: 0xAA, code: byte, data: {bytes: 2}, end: 0x0D}
                  reply: {start: 0xAB, code: byte, data: {bytes: 1}, end: 0x0D}
                link: {port: 5000}
                commands:
                  size: {set: {code: 0x10, echo: false}, fields: {x: {range: 0..9}, y: {range: 0..9}}}
                """);
        try (URLClassLoader own = build.generate().compile().loader();
                Simulator simulator =
                        Simulator.builder(UserBuild.descriptor(own, "terse")).build()) {
            Terminal terminal = new Terminal();
            simulator.connect(terminal).write(latin1("\u00AA\u0010\1\2\r"));

            assertThat(terminal.text()).isEqualTo("\u00AB\u0010\1;");
        }
    }

    private static Request<Map<String, Object>> get(Dialect dialect, String command, Map<String, ?> arguments) {
        return dialect.command(command).get().orElseThrow().requestOf(arguments);
    }

    private static Request<Map<String, Object>> set(Dialect dialect, String command, Map<String, ?> values) {
        return dialect.command(command).set().orElseThrow().requestOf(values);
    }

    private static byte[] latin1(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Keeps what a display says, with a semicolon for each line's end. */
    private static final class Terminal implements Peer.Pipe {
        private final StringBuffer heard = new StringBuffer();

        @Override
        public void write(byte[] bytes) {
            heard.append(new String(bytes, StandardCharsets.ISO_8859_1));
        }

        @Override
        public void close() {}

        String text() {
            return heard.toString().replace('\r', ';');
        }
    }
}
