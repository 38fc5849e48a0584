package dev.panelwire.tests.protocol;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Link;
import dev.panelwire.detect.Detector;
import dev.panelwire.dialect.planarqe.Direction;
import dev.panelwire.dialect.planarqe.InputSource;
import dev.panelwire.dialect.planarqe.PlanarQe;
import dev.panelwire.dialect.planarqe.Zone;
import dev.panelwire.dialect.planarqe.ZoneTarget;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.portable.Controls;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Reading;
import dev.panelwire.portable.Scene;
import dev.panelwire.portable.SceneReport;
import dev.panelwire.portable.Watch;
import dev.panelwire.portable.WatchEvent;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Planar's QE series against a scripted display. */
class PlanarQeTest {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final ScriptedQe qe = new ScriptedQe();
    private final Link link = Link.open(qe.target());
    private final PlanarQe planar = PlanarQe.on(link).timeout(PATIENCE).build();
    private final Display display = Display.of(planar);

    PlanarQeTest() throws IOException {}

    @AfterEach
    void close() throws IOException {
        link.close();
        qe.close();
    }

    @Test
    void itHasAsManyCodesAsTheManualsTable() {
        assertThat(planar.dialect().commands().stream()
                        .flatMap(command -> command.operations().stream())
                        .map(operation -> operation.codeText().split("\\(", 2)[0])
                        .distinct())
                .hasSize(110);
    }

    @Test
    void eachKindOfValueIsSent() {
        qe.instead.put("AUDIO.VOLUME+", "AUDIO.VOLUME:21\r");
        qe.instead.put("RESET(USER)", "RESET(USER)@ACK\r");

        planar.setInput(InputSource.DISPLAY_PORT_1);
        planar.setZoneGain(ZoneTarget.ALL, 104, 105, 106);
        planar.setPicturePosition(-10, 20);
        planar.setSwitchOnDelay(1400);
        planar.setDeviceName("A \"B\"; \\");
        assertThat(planar.volumeStep(Direction.UP).level()).isEqualTo(21);
        planar.factoryReset();

        assertThat(qe.requests)
                .containsExactly(
                        "SOURCE.SELECT=DP",
                        "GAIN(ALL ALL)=104 105 106",
                        "PAN(CURRENT)=-10 20",
                        "POWER.ON.DELAY=1.4",
                        "DISPLAY.NAME=\"A \\\"B\\\"; \\\\\"",
                        "AUDIO.VOLUME+",
                        "RESET(USER)");
    }

    @Test
    void eachKindOfValueIsRead() {
        qe.held.put("GAIN(ZONE.2 ALL)", "7 105 200");
        qe.held.put("DISPLAY.NAME", "\"A \\\"B\\\"; \\\\\"");
        qe.instead.put("NETWORK.MAC?", "NETWORK.MAC=\"12:34:56:AB:CD:EF\"\r");
        qe.instead.put("HELP=\"OSD.STATUS\"", "HELP:\"OSD.STATUS\\\rOperators: ?\\\r\"\r");

        assertThat(planar.getZoneGain(Zone.ZONE_2).green()).isEqualTo(105);
        assertThat(planar.getSwitchOnDelay().delay()).isEqualTo(100);
        assertThat(planar.getDeviceName().text()).isEqualTo("A \"B\"; \\");
        assertThat(planar.getMac().address()).hasToString("12:34:56:AB:CD:EF");
        assertThat(planar.help("OSD.STATUS").text()).isEqualTo("OSD.STATUS\rOperators: ?\r");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"BRIGHTNESS:100;", "BRIGHTNESS:100\n", "\r\nbrightness:100\r\n", "BRIGHTNESS?\rBRIGHTNESS:100\r"
            })
    void aReplyIsReadHoweverItsLineEnds(String reply) {
        qe.instead.put("BRIGHTNESS?", reply);

        assertThat(planar.getBrightness().level()).isEqualTo(100);
    }

    @Test
    void theReportOfAnotherZoneOrOfALongerNameIsNoAnswer() {
        qe.instead.put("COLOR(ZONE.2)?", "COLOR(ZONE.1):1\rCOLOR:2\rCOLOR(ZONE.2):3\r");
        qe.instead.put("COLOR?", "COLOR(ZONE.1):1\rCOLOR.TEMPERATURE:NATIVE\rCOLOR:2\r");

        assertThat(planar.getZoneColor(Zone.ZONE_2).level()).isEqualTo(3);
        assertThat(planar.getColor().level()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({
        "^NAK, not-now",
        "!ERR 1, bad-syntax",
        "!ERR 2, refused",
        "!ERR 3, unknown-command",
        ":ERR 3, unknown-command",
        "!ERR 4, bad-modifier",
        "!ERR 5, bad-value",
        "!ERR 6, bad-operator"
    })
    void aRefusalIsNamedEvenBehindTheLinesEcho(String ending, String status) {
        qe.instead.put("AUDIO.VOLUME=30", "AUDIO.VOLUME=30\rAUDIO.VOLUME" + ending + "\r");

        assertThatThrownBy(() -> planar.setVolume(30))
                .isInstanceOfSatisfying(
                        RefusedException.class,
                        refusal -> assertThat(refusal.status()).isEqualTo(status));
    }

    @Test
    void anAnswerWithAnotherValueIsNoSuccess() {
        qe.instead.put("AUDIO.VOLUME=30", "AUDIO.VOLUME:20\r");

        assertThatThrownBy(() -> planar.setVolume(30))
                .isInstanceOf(PanelwireException.class)
                .hasMessageContaining("20");
    }

    @Test
    void anInputThatHasNoNameIsShown() {
        qe.held.put("SOURCE.SELECT", "HDMI.12");

        assertThatThrownBy(planar::getInput)
                .isInstanceOf(MalformedFrameException.class)
                .hasMessageContaining("HDMI.12");
    }

    @Test
    void thePortableFeaturesWork() {
        assertThat(display.getHealth()).isEmpty();
        qe.held.put("SYSTEM.STATE", "FAULT");

        display.setInput("hdmi-2");
        display.setVolume(35);
        display.setMuted(true);
        display.setBacklight(0);

        assertThat(qe.sets())
                .containsExactly("SOURCE.SELECT=HDMI.2", "AUDIO.VOLUME=35", "AUDIO.MUTE=ON", "BACKLIGHT.INTENSITY=1");
        assertThat(List.of(display.isOn(), display.getInput(), display.getVolume(), display.isMuted()))
                .isEqualTo(List.of(true, "hdmi-2", 35, true));
        assertThat(List.of(display.getModel(), display.getSerialNumber(), display.getFirmware()))
                .containsExactly("QE4050", "ABCD1234", "1.0.600");
        assertThat(display.getHealth()).containsExactly("fault");
    }

    @Test
    void aSceneSwitchesOnFirstAndSendsOnlyWhatDiffers() {
        qe.held.put("DISPLAY.POWER", "OFF");
        Scene scene = Scene.empty()
                .with(Feature.VOLUME, "40%")
                .with(Feature.INPUT, "hdmi-1")
                .with(Feature.POWER, "on");

        assertThat(display.apply(scene).isConfirmed()).isTrue();
        assertThat(display.apply(scene).entries())
                .map(SceneReport.Entry::state)
                .containsOnly(SceneReport.State.ALREADY_SO);

        assertThat(qe.sets()).containsExactly("DISPLAY.POWER=ON", "AUDIO.VOLUME=40");
    }

    @Test
    void aWatchTellsOfAChange() throws InterruptedException {
        BlockingQueue<WatchEvent> events = new LinkedBlockingQueue<>();
        try (Watch watch = display.watch(List.of(Feature.INPUT), Duration.ofMillis(100), events::add)) {
            assertThat(next(events).value()).contains("hdmi-1");

            qe.held.put("SOURCE.SELECT", "OPS");

            assertThat(next(events).value()).contains("ops");
            assertThat(watch.isClosed()).isFalse();
        }
    }

    @Test
    void itIsDetectedInStandbyWithNoSet() {
        qe.held.put("DISPLAY.POWER", "OFF");

        assertThat(Detector.defaults()
                        .withTimeout(Duration.ofMillis(300))
                        .find(qe.target())
                        .dialect())
                .contains(planar.dialect());
        assertThat(qe.sets()).isEmpty();
    }

    @Test
    void neitherABackupNorASurveyAsksForThePassword() {
        Controls controls = Controls.of(planar);

        assertThat(controls.readings())
                .map(Reading::command)
                .contains("smtp-user")
                .doesNotContain("smtp-password");
        assertThat(controls.settings())
                .map(Reading::command)
                .contains("smtp-user")
                .doesNotContain("smtp-password");
    }

    private static <T> T next(BlockingQueue<T> queue) throws InterruptedException {
        T next = queue.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        assertThat(next).isNotNull();
        return next;
    }

    /** A QE display on loopback that is written from the manual, with none of our codecs. */
    private static final class ScriptedQe implements AutoCloseable {
        private static final List<String> IN_STANDBY = List.of("DISPLAY.POWER", "POWER.ON.DELAY");

        final List<String> requests = new CopyOnWriteArrayList<>();

        /** What it reports for each name with its modifiers. */
        final Map<String, String> held = new ConcurrentHashMap<>(Map.of(
                "DISPLAY.POWER", "ON",
                "POWER.ON.DELAY", "0.1",
                "SYSTEM.STATE", "ON",
                "SOURCE.SELECT", "HDMI.1",
                "AUDIO.VOLUME", "20",
                "AUDIO.MUTE", "OFF",
                "MODEL.ID", "\"QE4050\"",
                "SERIAL.NUMBER", "\"ABCD1234\"",
                "BUILD.INFO(PKG.VERSION)", "\"1.0.600\""));

        /** Requests that it meets with just these bytes, and does not carry out. */
        final Map<String, String> instead = new ConcurrentHashMap<>();

        private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getByName("127.0.0.1"));

        ScriptedQe() throws IOException {
            inBackground(this::accept);
        }

        String target() {
            return "tcp://127.0.0.1:" + server.getLocalPort();
        }

        List<String> sets() {
            return requests.stream().filter(request -> request.contains("=")).toList();
        }

        @Override
        public void close() throws IOException {
            server.close();
        }

        private void accept() {
            try (Socket socket = server.accept()) {
                inBackground(this::accept);
                StringBuilder line = new StringBuilder();
                for (int next; (next = socket.getInputStream().read()) >= 0; ) {
                    if (next == '\r') {
                        socket.getOutputStream().write(answer(line.toString()).getBytes(ISO_8859_1));
                        line.setLength(0);
                    } else {
                        line.append((char) next);
                    }
                }
            } catch (IOException closed) {
                // The test or the controller is done with it.
            }
        }

        private String answer(String request) {
            requests.add(request);
            String[] parts = request.split("[=?]", 2);
            String name = parts[0];
            if (instead.containsKey(request)) {
                return instead.get(request);
            }
            if (parts.length == 1) {
                return name + "!ERR 1\r";
            }
            if ("OFF".equals(held.get("DISPLAY.POWER")) && !IN_STANDBY.contains(name)) {
                return name + "^NAK\r";
            }
            if (!parts[1].isEmpty()) {
                held.put(name, parts[1]);
            }
            return name + (held.containsKey(name) ? ":" + held.get(name) : "!ERR 3") + "\r";
        }

        private static void inBackground(Runnable job) {
            Thread thread = new Thread(job);
            thread.setDaemon(true);
            thread.start();
        }
    }
}
