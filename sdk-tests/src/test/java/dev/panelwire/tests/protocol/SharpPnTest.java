package dev.panelwire.tests.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Link;
import dev.panelwire.detect.Detector;
import dev.panelwire.dialect.sharppn.InputSource;
import dev.panelwire.dialect.sharppn.SharpPn;
import dev.panelwire.error.RefusedException;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Scene;
import dev.panelwire.portable.SceneReport;
import dev.panelwire.portable.Watch;
import dev.panelwire.portable.WatchEvent;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Sharp's S-Format against a scripted display, which has an id and no account. */
class SharpPnTest {
    private final Map<String, String> held = new ConcurrentHashMap<>(Map.of(
            "POWR", "1", "INPS", "9", "VOLM", "30", "MUTE", "0", "VLMP", "31", "INF1", "PN-R556", "ERRT", "41", "DSTA",
            "0", "AUTR", "-3"));
    private final Map<String, String> instead = new ConcurrentHashMap<>();
    private final ScriptedLines panel = new ScriptedLines(
            "\r\nLogin:", (count, line) -> count == 0 ? "\r\nPassword:" : count == 1 ? "OK\r\n" : answer(line));
    private final Link link = Link.open(panel.target());
    private final SharpPn sharp = SharpPn.on(link).build();
    private final Display display = Display.of(sharp);

    SharpPnTest() throws IOException {}

    @AfterEach
    void close() throws IOException {
        link.close();
        panel.close();
    }

    @Test
    void anEmptyLoginComesFirstAndTheIdIsNoPartOfAValue() {
        assertThat(sharp.getVolume().speaker()).isEqualTo(30);
        assertThat(sharp.getTreble().level()).isEqualTo(-3);
        assertThat(sharp.getModelName().text()).isEqualTo("PN-R556");
        sharp.setTreble(-5);

        assertThat(panel.heard).containsExactly("", "", "VOLM????", "AUTR????", "INF1????", "AUTR-005");
    }

    @Test
    void waitIsNoAnswer() {
        instead.put("INPS0014", "WAIT\r\nERR 001\r\n");
        instead.put("INF1????", "WAIT\r\nPN-E603\r\n");

        sharp.setInput(InputSource.DVI_D);

        assertThat(sharp.getModelName().text()).isEqualTo("PN-E603");
        assertThatThrownBy(() -> sharp.setInput(InputSource.DISPLAY_PORT_1)).isInstanceOf(RefusedException.class);
    }

    @Test
    void aRefusalIsNotTakenForAText() {
        Map.of("ERR", "error", "ERR 001", "error", "LOCKED", "locked", "UNSELECTED", "unselected")
                .forEach((reply, status) -> {
                    instead.put("INF1????", reply + "\r\n");
                    assertThatThrownBy(sharp::getModelName)
                            .isInstanceOfSatisfying(
                                    RefusedException.class,
                                    refusal -> assertThat(refusal.status()).isEqualTo(status));
                });
    }

    @Test
    void thePortableFeaturesWork() {
        assertThat(display.getInput()).isEqualTo("hdmi-1");
        assertThat(display.getHealth()).isEmpty();

        display.setInput("hdmi-2");
        display.setMuted(true);
        held.put("POWR", "2");
        held.put("DSTA", "3");

        assertThat(sets()).containsExactly("INPS0013", "MUTE0001");
        assertThat(display.isOn()).isTrue();
        assertThat(display.getHealth()).containsExactlyInAnyOrder("no-signal", "too-hot");
    }

    @Test
    void aSceneSwitchesOnFirstAndSendsOnlyWhatDiffers() {
        held.put("POWR", "0");
        Scene scene = Scene.empty()
                .with(Feature.VOLUME, "100%")
                .with(Feature.INPUT, "hdmi-1")
                .with(Feature.POWER, "on");

        assertThat(display.apply(scene).isConfirmed()).isTrue();
        assertThat(display.apply(scene).entries())
                .map(SceneReport.Entry::state)
                .containsOnly(SceneReport.State.ALREADY_SO);

        assertThat(sets()).containsExactly("POWR0001", "VOLM0031");
    }

    @Test
    void thePnMeCountsToAHundredThoughItTellsItsModelOnlyOnceItIsOn() {
        held.put("INF1", "PN-ME552");
        held.put("POWR", "0");

        assertThat(display.apply(Scene.empty().with(Feature.VOLUME, "50%").with(Feature.POWER, "on"))
                        .isConfirmed())
                .isTrue();

        assertThat(sets()).containsExactly("POWR0001", "VOLM0050");
    }

    @Test
    void aWatchTellsOfAChange() throws InterruptedException {
        BlockingQueue<WatchEvent> events = new LinkedBlockingQueue<>();
        try (Watch watch = display.watch(List.of(Feature.INPUT), Duration.ofSeconds(1), events::add)) {
            assertThat(events.poll(20, TimeUnit.SECONDS))
                    .extracting(event -> event.value().orElse(""))
                    .isEqualTo("hdmi-1");

            held.put("INPS", "27");

            assertThat(events.poll(20, TimeUnit.SECONDS))
                    .extracting(event -> event.value().orElse(""))
                    .isEqualTo("usb-c");
            assertThat(watch.isClosed()).isFalse();
        }
    }

    @Test
    void itIsDetectedByItsPrompt() {
        assertThat(Detector.defaults().find(panel.target()).dialect()).contains(sharp.dialect());
        assertThat(sets()).isEmpty();
    }

    private List<String> sets() {
        return panel.heard.stream()
                .filter(line -> line.matches("\\w{4}[-\\d]+"))
                .toList();
    }

    private String answer(String line) {
        String code = line.length() == 8 ? line.substring(0, 4) : "";
        String reply = "OK";
        if (!held.containsKey(code) || ("0".equals(held.get("POWR")) && !code.equals("POWR"))) {
            reply = "ERR";
        } else if (line.endsWith("????")) {
            reply = held.getOrDefault(code, "");
        } else {
            held.put(code, String.valueOf(Integer.parseInt(line.substring(4))));
        }
        return instead.getOrDefault(line, (line.matches("(POWR|INPS)\\d+") ? "WAIT\r\n" : "") + reply + " 001\r\n");
    }
}
