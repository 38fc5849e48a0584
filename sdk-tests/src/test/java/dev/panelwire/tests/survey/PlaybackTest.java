package dev.panelwire.tests.survey;

import static dev.panelwire.tests.survey.Surveys.sicp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.error.RefusedException;
import dev.panelwire.framing.Frame;
import dev.panelwire.portable.Controls;
import dev.panelwire.portable.Display;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.survey.Survey;
import dev.panelwire.value.Hex;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaybackTest {
    private static final Survey ODD = Surveys.with(
            "sicp-1.88",
            sicp(0, "45"),
            sicp(1, "45 96 14 7F"),
            sicp(0, "AD"),
            sicp(1, "AD 77 00 05 06"),
            sicp(0, "33"),
            sicp(1, "00 15"),
            sicp(0, "EE"),
            sicp(1, "EE 01 02"));

    private final Simulator simulator = Simulator.builder(ODD).build();
    private final Link link = Link.open(simulator);
    private final Client client = Client.on(link, ODD.dialect()).build();
    private final Controls controls = Controls.of(client);

    @AfterEach
    void close() {
        link.close();
        simulator.close();
    }

    @Test
    void givesTheRecordedBytesEvenForAGetThatTheDialectLacks() {
        assertThat(data(client, 0x45)).isEqualTo("96 14 7F");
        assertThat(data(client, 0xEE)).isEqualTo("01 02");
        assertThat(simulator.display().get("input")).containsEntry("source", "0x77");
    }

    @Test
    void aSetChangesItsOwnBytesAndTheOddOnesStay() {
        controls.write("volume", Map.of("audio-out", 9));
        controls.write("input", Map.of("source", "vga"));

        assertThat(data(client, 0x45)).isEqualTo("96 09 7F");
        assertThat(data(client, 0xAD)).startsWith("05 ").endsWith(" 06");
    }

    @Test
    void takesBackAValueThatItOnceReported() {
        controls.write("input", Map.of("source", "vga"));
        controls.write("input", Map.of("source", "0x77"));

        assertThat(data(client, 0xAD)).startsWith("77 ");
        assertThatThrownBy(() -> controls.write("input", Map.of("source", "0x78")))
                .isInstanceOf(RefusedException.class);
    }

    @Test
    void refusesTheGetAndTheSetOfWhatTheDisplayRefused() {
        assertThatThrownBy(() -> controls.read("video", Map.of())).hasMessageContaining("nack");
        assertThat(client.sendRaw(Frame.Mode.WRITE, 0x32, Hex.parse("01 01 01 01 01 01 01"))
                        .map(reply -> Hex.format(reply.data())))
                .contains("15");
    }

    @Test
    void whatTheSurveyLacksAndStandbyAreAsTheDialectHasThem() {
        Display.of(client).powerOff();

        assertThat(data(client, 0x19)).isEqualTo("01");
        assertThatThrownBy(() -> controls.read("volume", Map.of())).hasMessageContaining("nav");
    }

    @Test
    void aSurveyTakenInStandbyStopsRefusingOnceItIsSwitchedOn() {
        Survey asleep = Surveys.with("sicp-1.88", sicp(0, "19"), sicp(1, "19 01"), sicp(0, "45"), sicp(1, "00 18"));
        try (Simulator played = Simulator.builder(asleep).build();
                Link own = Link.open(played)) {
            Display display = Display.of(Client.on(own, asleep.dialect()).build());
            assertThatThrownBy(display::getVolume).isInstanceOf(RefusedException.class);

            display.powerOn();

            assertThat(display.getVolume()).isEqualTo(20);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            samsung-mdc | contrast | AA 24 01 00 25             | AA FF 01 03 4E 24 01 76
            lg-signage  | balance  | 6B 74 20 30 31 20 66 66 0D | 74 20 30 31 20 4E 47 66 66 78
            lg-signage  | balance  | 6B 74 20 30 31 20 66 66 0D | 74 20 30 31 20 4E 47 30 30 78
            """)
    void aRefusalThatTheFramingMarksStaysOne(String dialect, String command, String request, String reply) {
        Survey refusing = Surveys.with(dialect, request, reply);
        try (Simulator played = Simulator.builder(refusing).start();
                Link own = Link.open(played.target())) {
            Controls display = Controls.of(Client.on(own, refusing.dialect()).build());

            assertThatThrownBy(() -> display.read(command, Map.of())).isInstanceOf(RefusedException.class);
            assertThatThrownBy(() -> display.write(command, Map.of("level", 50)))
                    .isInstanceOf(RefusedException.class);
            assertThat(Surveys.reply(Surveys.capture(Surveys.of(played), command)))
                    .isEqualTo(reply);
        }
    }

    @Test
    void eachDisplayOfAChainPlaysItUnderItsOwnId() {
        try (Simulator chain = Simulator.builder(ODD).ids(4, 5).build();
                Link own = Link.open(chain)) {
            Client.Builder builder = Client.on(own, ODD.dialect());
            Controls.of(builder.id(4).build()).write("volume", Map.of("speaker", 1));

            assertThat(data(builder.id(4).build(), 0x45)).isEqualTo("01 14 7F");
            assertThat(data(builder.id(5).build(), 0x45)).isEqualTo("96 14 7F");
        }
    }

    private static String data(Client client, int code) {
        return Hex.format(
                client.sendRaw(Frame.Mode.READ, code, new byte[0]).orElseThrow().data());
    }
}
