package dev.panelwire.tests.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.Peer.Pipe;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Request;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.generator.SpecLoader;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Scene;
import dev.panelwire.portable.SceneReport;
import dev.panelwire.value.Hex;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Protocols in YAML alone, against displays that answer from a script. The bytes are worked out by hand. */
class OutsideProtocolsTest {
    private static URLClassLoader loader;

    private final List<String> sent = new CopyOnWriteArrayList<>();

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        loader = new UserBuild(folder)
                .generate(SpecLoader.load(Path.of("src/test/fixtures/protocols")))
                .compile()
                .loader();
    }

    @AfterAll
    static void close() throws IOException {
        loader.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            iiyama-te    | power       |                | AA BB CC 01 02 00 03 DD EE FF | AA BB CC 80 01 00 81 DD EE FF | {state=off}
            iiyama-te    | mute        |                | AA BB CC 03 03 00 06 DD EE FF | AA BB CC 82 01 01 84 DD EE FF | {state=off}
            iiyama-te    | volume      |                | AA BB CC 03 02 00 05 DD EE FF | AA BB CC 82 01 01 84 DD EE FF | NoReplyException
            iiyama-te    | input       | source=hdmi-1  | AA BB CC 02 06 00 08 DD EE FF | ''                            | {}
            constant-ack | power       | state=on       | %1POWR 1<                     | %1powr=ok<                    | {}
            constant-ack | power       | state=on       | %1POWR 1<                     | %1POWR=ERR3<                  | RefusedException
            constant-ack | inputs      |                | %1INST ?<                     | %1INST=11 3A<                 | {sources=[rgb-1, digital-10]}
            constant-ack | inputs      |                | %1INST ?<                     | %1INST=11 99<                 | MalformedFrameException
            constant-ack | label       |                | %1NAME ?<                     | %1NAME=<                      | {text=}
            constant-ack | label       |                | %1NAME ?<                     | %1NAME=CafÃ©<                 | {text=Café}
            constant-ack | label       | text=Café      | %1NAME CafÃ©<                 | %1NAME=OK<                    | {}
            constant-ack | label       | text=ééééé     | ''                            | ''                            | InvalidValueException
            constant-ack | label       |                | %1NAME ?<                     | %1NAME=a\2b<                   | MalformedFrameException
            constant-ack | tag         | text=a,b n=3   | ''                            | ''                            | InvalidValueException
            constant-ack | lamps       |                | %1LAMP ?<                     | %1LAMP=12345<                 | {hours-1=12345}
            constant-ack | lamps       |                | %1LAMP ?<                     | %1LAMP=7 8<                   | {hours-1=7, hours-2=8}
            nameless     | treble      | level=-9       | AUTR-009<>                    | WAIT<>OK 001<>                | {}
            nameless     | treble      |                | AUTR????<>                    | <>-9>                         | {level=-9}
            nameless     | treble      |                | AUTR????<>                    | ERR<>                         | RefusedException
            nameless     | position    | x=10 y=97      | MPOS010097<>                  | OK<>                          | {}
            prompted     | power       |                | PWR?<                         | PWR=01<:                      | {status=on}
            prompted     | power       | state=on       | PWR ON<                       | :                             | {}
            prompted     | power       | state=on       | PWR ON<                       | ERR<:                         | RefusedException
            idless       | power       |                | ~01124 1<                     | INFO0<Ok1<                    | {state=on}
            idless       | power       | state=off      | ~0100 0<                      | INFO0<F<                      | RefusedException
            counted      | volume      | level=7        | 801s5007<                     | 401+<                         | {}
            counted      | volume      |                | 801gf000<                     | 801rf100<                     | {level=100}
            digits       | temperature |                | TEMP:<                        | TEMP:35<                      | {degrees=35}
            digits       | temperature |                | TEMP:<                        | TEMP:105<                     | MalformedFrameException
            """)
    void aCallSendsTheManualsLineAndReadsItsReply(
            String name, String command, String values, String request, String reply, String result) {
        Dialect dialect = UserBuild.descriptor(loader, name);
        Request<Map<String, Object>> call = values == null
                ? dialect.command(command).get().orElseThrow().requestOf(Map.of())
                : dialect.command(command)
                        .set()
                        .orElseThrow()
                        .requestOf(Stream.of(values.split(" "))
                                .map(pair -> pair.split("="))
                                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
        String outcome;
        try (Link link = linkTo(dialect, unused -> reply)) {
            outcome = clientOn(link, dialect, result.startsWith("NoReply") ? 100 : 3000)
                    .send(call)
                    .toString();
        } catch (PanelwireException failure) {
            outcome = failure.getClass().getSimpleName();
        }

        assertThat(outcome).isEqualTo(result);
        assertThat(String.join("", sent)).isEqualTo(request);
    }

    @Test
    void aSetWithoutAnAnswerIsConfirmedOnlyByReadingItBack() {
        Dialect dialect = UserBuild.descriptor(loader, "iiyama-te");
        String unmute = "AA BB CC 03 01 01 05 DD EE FF";
        UnaryOperator<String> display = request -> request.equals(unmute)
                ? ""
                : sent.contains(unmute) ? "AA BB CC 82 01 01 84 DD EE FF" : "AA BB CC 82 01 00 83 DD EE FF";
        try (Link link = linkTo(dialect, display)) {
            SceneReport report = Display.of(clientOn(link, dialect, 3000))
                    .apply(Scene.empty().with(Feature.MUTE, false));

            assertThat(report.entries())
                    .extracting(SceneReport.Entry::state)
                    .containsExactly(SceneReport.State.CHANGED);
            assertThat(sent).containsOnlyOnce(unmute).last().isEqualTo("AA BB CC 03 03 00 06 DD EE FF");
        }
    }

    @Test
    void aPercentageIsOfTheReportedMaximumAndTenthsOfADegreeAreRounded() {
        Dialect dialect = UserBuild.descriptor(loader, "constant-ack");
        UnaryOperator<String> script = request -> switch (request) {
            case "%1LEVL ?<" -> sent.contains("%1LEVL 30<") ? "%1LEVL=30 40<" : "%1LEVL=29 40<";
            case "%1TEMP ?<" -> "%1TEMP=36.5<";
            default -> "%1LEVL=OK<";
        };
        try (Link link = linkTo(dialect, script)) {
            Display display = Display.of(clientOn(link, dialect, 3000));

            assertThat(display.getBacklight()).isEqualTo(73);
            SceneReport.Entry entry = display.apply(Scene.empty().with(Feature.BACKLIGHT, 75))
                    .entries()
                    .get(0);
            assertThat(entry.state()).isEqualTo(SceneReport.State.CHANGED);
            assertThat(entry.held()).containsEntry("backlight", 75);
            assertThat(display.getTemperature()).isEqualTo(37);
        }
    }

    private static Client clientOn(Link link, Dialect dialect, int timeoutMillis) {
        return Client.on(link, dialect)
                .timeout(Duration.ofMillis(timeoutMillis))
                .retries(0)
                .build();
    }

    /** In a script's text, {@code <} is a carriage return and {@code >} a line feed. */
    private Link linkTo(Dialect dialect, UnaryOperator<String> script) {
        boolean text = dialect.framing().isText();
        return Link.open(controller -> new Pipe() {
            @Override
            public void write(byte[] bytes) {
                String request = text
                        ? new String(bytes, StandardCharsets.ISO_8859_1)
                                .replace('\r', '<')
                                .replace('\n', '>')
                        : Hex.format(bytes);
                sent.add(request);
                String reply = script.apply(request);
                controller.write(
                        text
                                ? reply.replace('<', '\r').replace('>', '\n').getBytes(StandardCharsets.ISO_8859_1)
                                : Hex.parse(reply));
            }

            @Override
            public void close() {}
        });
    }
}
