package dev.panelwire.tests.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.detect.Detector;
import dev.panelwire.dialect.samsungmdc.SamsungMdc;
import dev.panelwire.error.RefusedException;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Scene;
import dev.panelwire.portable.SceneReport;
import dev.panelwire.portable.Watch;
import dev.panelwire.portable.WatchEvent;
import dev.panelwire.value.Credentials;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A scripted EM32DX: Samsung's secured mode at id 0, and no get of power or model. */
class SamsungEpaperTest {
    private static final String PIN = "004711";
    private static final Map<Integer, String> REPORTS = Map.of(0x0B, "0ABCH4ZM500042X\0\0\0", 0x0E, "S-RSEDWWC-1130.7");

    private static SSLContext tls;

    private final TalkingDisplay paper = new TalkingDisplay(SamsungEpaperTest::play);
    private final Link link =
            Link.open(paper.target(), LinkOptions.defaults().withCredentials(Credentials.ofPassword(PIN)));
    private final SamsungMdc samsung =
            SamsungMdc.on(link).id(0).timeout(Duration.ofSeconds(20)).build();
    private final Display display = Display.of(samsung);

    SamsungEpaperTest() throws IOException {}

    @BeforeAll
    static void makeCertificate(@TempDir Path folder) throws Exception {
        File store = folder.resolve("display.p12").toFile();
        List<String> keytool = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(), "-keystore", store.getPath()));
        keytool.addAll(
                List.of("-genkeypair -keyalg EC -alias display -dname CN=display -storepass for-tests".split(" ")));
        assertThat(new ProcessBuilder(keytool).start().waitFor()).isZero();
        KeyManagerFactory managers = KeyManagerFactory.getInstance("PKIX");
        managers.init(KeyStore.getInstance(store, "for-tests".toCharArray()), "for-tests".toCharArray());
        tls = SSLContext.getInstance("TLS");
        tls.init(managers.getKeyManagers(), null, null);
    }

    @AfterEach
    void close() throws IOException {
        link.close();
        paper.close();
    }

    @Test
    void itTellsItsSerialNumberThoughNotItsPowerOrModel() {
        assertThat(display.getSerialNumber()).isEqualTo("0ABCH4ZM500042X");
        assertThat(paper.heard.toString()).startsWith(PIN).endsWith("\u00AA\u000B\0\0\u000B");

        assertThatThrownBy(display::isOn).isInstanceOf(RefusedException.class);
        assertThatThrownBy(display::getModel).isInstanceOf(RefusedException.class);
        assertThat(display.getFirmware()).isEqualTo("S-RSEDWWC-1130.7");
    }

    @Test
    void aPowerOffIsSentAndNotCalledConfirmed() {
        SceneReport report = display.apply(Scene.empty().with(Feature.POWER, "off"));

        assertThat(paper.heard.toString()).contains("\u00AA\u0011\0\u0001\0\u0012");
        assertThat(report.entries()).map(SceneReport.Entry::state).containsExactly(SceneReport.State.UNCONFIRMED);
    }

    @Test
    void aWatchReadsWhatItTells() throws InterruptedException {
        BlockingQueue<WatchEvent> events = new LinkedBlockingQueue<>();
        try (Watch watch = display.watch(List.of(Feature.FIRMWARE), Duration.ofSeconds(1), events::add)) {
            assertThat(events.poll(20, TimeUnit.SECONDS))
                    .extracting(event -> event.value().orElse(""))
                    .isEqualTo("S-RSEDWWC-1130.7");
            assertThat(watch.isClosed()).isFalse();
        }
    }

    @Test
    void itIsDetectedWithNoPin() {
        assertThat(Detector.defaults().find(paper.target()).dialect()).contains(samsung.dialect());
        assertThat(paper.heard).isEmpty();
    }

    private static void play(TalkingDisplay.Talk talk) throws IOException {
        talk.say("MDCSTART<<TLS>>");
        talk.startTls(tls);
        if (!talk.read(PIN.length()).equals(PIN)) {
            talk.say("MDCAUTH<<FAIL:0x01>>");
            return;
        }
        talk.say("MDCAUTH<<PASS>>");
        while (true) {
            String head = talk.read(4);
            char code = head.charAt(1);
            String data = talk.read(head.charAt(3) + 1).substring(0, head.charAt(3));
            String answer = code == 0x11 && !data.isEmpty() ? data : REPORTS.get((int) code);
            String result = answer == null ? "N" + code + "\u0001" : "A" + code + answer;
            String body = "\u00FF\0" + (char) result.length() + result;
            if (head.charAt(2) == 0) {
                talk.say("\u00AA" + body + (char) (body.chars().sum() & 0xFF));
            }
        }
    }
}
