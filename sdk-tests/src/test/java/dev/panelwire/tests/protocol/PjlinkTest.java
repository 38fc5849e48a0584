package dev.panelwire.tests.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.detect.Detector;
import dev.panelwire.dialect.pjlink.ExtendedSource;
import dev.panelwire.dialect.pjlink.InputSource;
import dev.panelwire.dialect.pjlink.Pjlink;
import dev.panelwire.dialect.pjlink.PowerState;
import dev.panelwire.error.RefusedException;
import dev.panelwire.login.Handshake;
import dev.panelwire.login.Login;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Scene;
import dev.panelwire.portable.SceneReport;
import dev.panelwire.portable.Watch;
import dev.panelwire.portable.WatchEvent;
import dev.panelwire.value.Credentials;
import java.io.IOException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** PJLink against a scripted projector. */
class PjlinkTest {
    private static final String PASSWORD = "JBMIAProjectorLink";

    private final Map<String, String> held = new ConcurrentHashMap<>(Map.of(
            "%1POWR",
            "1",
            "%1INPT",
            "31",
            "%1INST",
            "11 31 32",
            "%1AVMT",
            "30",
            "%1CLSS",
            "2",
            "%1INF1",
            "Acme",
            "%1INF2",
            "Beam 5",
            "%1ERST",
            "000000",
            "%1LAMP",
            "8262 1 13 0",
            "%2SNUM",
            "S 17"));
    private final Map<String, String> instead = new ConcurrentHashMap<>();
    private final ScriptedLines projector = new ScriptedLines("PJLINK 0\r", (count, line) -> answer(line));
    private final Link link = Link.open(projector.target());
    private final Pjlink pjlink = Pjlink.on(link).build();
    private final Display display = Display.of(pjlink);

    PjlinkTest() throws IOException {}

    @AfterEach
    void close() throws IOException {
        link.close();
        projector.close();
    }

    @Test
    void theWorkedMd5DigestFollowsARefusalOfSha256() throws IOException {
        String worked = "5d8409bc1c3fa39749434aa3a5c38682%1POWR 1";
        try (ScriptedLines older = new ScriptedLines(
                        "PJLINK 1 498e4a67\r", (count, line) -> line.equals(worked) ? "%1POWR=OK\r" : "PJLINK ERRA\r");
                Link secured = Link.open(
                        older.target(), LinkOptions.defaults().withCredentials(Credentials.ofPassword(PASSWORD)))) {
            Pjlink.on(secured).build().setPower(PowerState.ON);

            assertThat(older.heard).containsExactly("PJLINK 2", worked);
        }
    }

    @Test
    void theWorkedSha256DigestIsWritten() {
        String drawn = "c14b279e603d8a5f17e849ba360f2dc5";
        Handshake handshake =
                new Handshake(Login.of(pjlink.dialect()).orElseThrow().steps(), new Random() {
                    private static final long serialVersionUID = 1;

                    @Override
                    public void nextBytes(byte[] bytes) {
                        System.arraycopy(HexFormat.of().parseHex(drawn), 0, bytes, 0, drawn.length() / 2);
                    }
                });
        handshake.allowSecret("", PASSWORD);

        handshake.hear("PJLINK 1 498e4a67\r");
        assertThat(handshake.next().text()).isEqualTo("PJLINK 2\r");
        handshake.hear("PJLINK 2 3db25e10f69c47a85adb24cf361897e0\r");

        assertThat(handshake.next().text())
                .isEqualTo(drawn + "70ab129eac6924d4c129c9c4fcf45be42e1e776325a66db67e5b6eee50f2a692");
    }

    @Test
    void eachKindOfValueIsSentAndRead() {
        instead.put("%2INNM ?3A", "%2INNM=Bühne = 1\r");
        held.put("%1NAME", "");
        held.put("%2INPT", "31");

        assertThat(pjlink.getInputName(ExtendedSource.DIGITAL_A).text()).isEqualTo("Bühne = 1");
        assertThat(pjlink.getDeviceName().text()).isEmpty();
        assertThat(pjlink.getLamps().hours2()).hasValue(13);
        pjlink.setInput(InputSource.RGB_1);
        pjlink.setExtendedInput(ExtendedSource.INTERNAL_Z);

        assertThat(sets()).containsExactly("%1INPT 11", "%2INPT 6Z");
    }

    @Test
    void whatUsersSawOfRealDevicesIsRead() {
        instead.put("%1POWR ?", "\0%1po\0wr=0\r\0");
        assertThat(display.isOn()).isFalse();

        for (String spelling : List.of("Class 1", "Version1")) {
            held.put("%1CLSS", spelling);
            assertThat(pjlink.getPjlinkClass().number()).isEqualTo(1);
        }
    }

    @Test
    void aRefusalIsNotTakenForAText() {
        Map.of("ERR1", "unknown-command", "ERR2", "bad-value", "ERR3", "not-now", "ERR4", "fault")
                .forEach((reply, status) -> {
                    held.put("%1INF2", reply);
                    assertThatThrownBy(pjlink::getModelName)
                            .isInstanceOfSatisfying(
                                    RefusedException.class,
                                    refusal -> assertThat(refusal.status()).isEqualTo(status));
                });
    }

    @Test
    void thePortableFeaturesWork() {
        assertThat(display.getHealth()).isEmpty();
        held.put("%1ERST", "102000");

        display.setInput("digital-2");
        display.setMuted(true);
        display.setScreenOn(false);
        assertThat(display.isMuted()).isTrue();
        display.setMuted(false);

        assertThat(sets()).containsExactly("%1INPT 32", "%1AVMT 21", "%1AVMT 11", "%1AVMT 20");
        assertThat(List.of(display.isOn(), display.getInput(), display.isMuted(), display.getModel()))
                .isEqualTo(List.of(true, "digital-2", false, "Beam 5"));
        assertThat(display.getHealth()).containsExactlyInAnyOrder("fan", "too-hot", "picture-off");
        assertThat(display.supports(Feature.VOLUME)).isFalse();
    }

    @Test
    void aSceneSetsBothMutesThoughTheyShareACommand() {
        for (String wanted : List.of("on off 31", "off off 11", "on on 21", "off on 30", "on off 31", "off on 30")) {
            List<String> words = List.of(wanted.split(" "));

            SceneReport report =
                    display.apply(Scene.empty().with(Feature.MUTE, words.get(0)).with(Feature.SCREEN, words.get(1)));

            assertThat(held).as("%s: %s", wanted, report).containsEntry("%1AVMT", words.get(2));
            assertThat(report.isConfirmed()).as("%s: %s", wanted, report).isTrue();
        }
    }

    @Test
    void oneMuteIsConfirmedThoughTheReportTellsOfBoth() {
        held.put("%1AVMT", "31");

        assertThat(display.apply(Scene.empty().with("av-mute", Map.of("state", "unmute-sound")))
                        .isConfirmed())
                .isTrue();
        assertThat(display.apply(Scene.empty().with("av-mute", Map.of("state", "mute-both")))
                        .isConfirmed())
                .isTrue();

        assertThat(sets()).containsExactly("%1AVMT 20", "%1AVMT 31");
    }

    @Test
    void aSceneWaitsWhileItWarmsUp() {
        held.put("%1POWR", "0");

        SceneReport report =
                display.apply(Scene.empty().with(Feature.INPUT, "rgb-1").with(Feature.POWER, "on"));

        assertThat(report.isConfirmed()).as("%s", report).isTrue();
        assertThat(sets()).containsExactly("%1POWR 1", "%1INPT 11");
    }

    @Test
    void aSceneWaitsWhileItCoolsDown() {
        held.put("%1POWR", "2");

        SceneReport report = display.apply(Scene.empty().with(Feature.POWER, "on"));

        assertThat(report.isConfirmed()).as("%s", report).isTrue();
        assertThat(held).containsEntry("%1POWR", "1");
    }

    @Test
    void aWatchTellsOfAChange() throws InterruptedException {
        BlockingQueue<WatchEvent> events = new LinkedBlockingQueue<>();
        try (Watch watch = display.watch(List.of(Feature.INPUT), Duration.ofSeconds(1), events::add)) {
            assertThat(events.poll(20, TimeUnit.SECONDS))
                    .extracting(event -> event.value().orElse(""))
                    .isEqualTo("digital-1");

            held.put("%1INPT", "52");

            assertThat(events.poll(20, TimeUnit.SECONDS))
                    .extracting(event -> event.value().orElse(""))
                    .isEqualTo("network-2");
            assertThat(watch.isClosed()).isFalse();
        }
    }

    @Test
    void itIsDetectedInStandbyWithNoSet() {
        held.put("%1POWR", "0");

        assertThat(Detector.defaults().find(projector.target()).dialect()).contains(pjlink.dialect());
        assertThat(sets()).isEmpty();
    }

    private List<String> sets() {
        return projector.heard.stream()
                .filter(line -> line.matches("%\\w{5} [^?]+"))
                .toList();
    }

    private String answer(String line) {
        if (!line.matches("%\\w{5} .+")) {
            return "";
        }
        String code = line.substring(0, 6);
        return instead.getOrDefault(line, code + "=" + result(code, line.substring(7)) + "\r");
    }

    private String result(String code, String parameter) {
        String value = held.get(code);
        String power = held.getOrDefault("%1POWR", "");
        boolean isPower = code.equals("%1POWR");
        if (value == null) {
            return "ERR1";
        }
        if (parameter.equals("?")) {
            // Warming and cooling end once they have been reported.
            held.replace("%1POWR", isPower ? "3" : "", "1");
            held.replace("%1POWR", isPower ? "2" : "", "0");
            return isPower || power.equals("1") ? value : "ERR3";
        }
        if (!power.equals("1") && !(isPower && power.equals("0"))) {
            return "ERR3";
        }
        held.put(
                code,
                code.equals("%1AVMT") ? muted(value, parameter) : isPower && parameter.equals("1") ? "3" : parameter);
        return "OK";
    }

    /** The first digit is a mask, with 1 for the picture and 2 for the sound. */
    private static String muted(String before, String set) {
        int was = before.endsWith("1") ? before.charAt(0) - '0' : 0;
        int mask = set.charAt(0) - '0';
        int now = set.endsWith("1") ? was | mask : was & ~mask;
        return now == 0 ? "30" : now + "1";
    }
}
