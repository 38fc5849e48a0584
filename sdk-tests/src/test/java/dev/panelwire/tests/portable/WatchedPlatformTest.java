package dev.panelwire.tests.portable;

import static dev.panelwire.portable.Feature.POWER;
import static dev.panelwire.portable.Feature.VOLUME;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.Peer;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Fleet;
import dev.panelwire.portable.Member;
import dev.panelwire.portable.Watch;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.value.Hex;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Phoenix 2.0 has a volume of 0..60, so its 30 is 50%. On other platforms it is 30%. */
@Timeout(90)
class WatchedPlatformTest {
    private static final Duration OFTEN = Duration.ofMillis(20);
    private static final String POWER_GET = "05 01 00 19 1D";
    private static final String VOLUME_GET = "05 01 00 45 41";

    private final Events events = new Events();
    private final Simulator simulator =
            Simulator.builder("sicp-1.88").platforms("phoenix-2.0").start();
    private final ScriptedDisplay scripted = new ScriptedDisplay();
    private final Link link = Link.open(scripted);

    @AfterEach
    void closeAll() {
        link.close();
        simulator.close();
    }

    @Test
    void aDisplayThatIsDarkAtFirstIsAskedWhenItAnswers() throws InterruptedException {
        simulator.display().preset("volume", Map.of("speaker", 30)).unplug();
        try (Fleet fleet = Fleet.of(List.of(member().build()))) {
            fleet.watch(List.of(VOLUME), OFTEN, events);
            events.expect("hall: LOST");

            simulator.display().plugIn();
            events.expect("hall: BACK", "hall: VOLUME 50");

            fleet.run(display -> display.setVolume(80));
            events.expect("hall: VOLUME 50 -> 80");
            assertThat(simulator.display().get("volume")).containsEntry("speaker", 48);
        }
    }

    @Test
    void aDisplayInStandbyIsAskedOnceItIsOn() throws InterruptedException {
        simulator.display().preset("volume", Map.of("speaker", 30)).preset("power", Map.of("state", "off"));
        try (Fleet fleet = Fleet.of(List.of(member().build()))) {
            fleet.watch(List.of(VOLUME), OFTEN, events);
            events.expect("hall: VOLUME UNAVAILABLE");

            simulator.display().preset("power", Map.of("state", "on"));
            events.expect("hall: VOLUME 50");
        }
    }

    @Test
    void nothingIsAskedThatWasGivenOrThatNoWatchedFeatureNeeds() throws InterruptedException {
        Member given = member().platforms(List.of("phoenix-2.0")).build();
        try (Fleet fleet = Fleet.of(List.of(given, member().build()))) {
            fleet.select(given::equals).watch(List.of(VOLUME), OFTEN, events);
            fleet.select(member -> !member.equals(given)).watch(List.of(POWER), OFTEN, events);
            events.take(2);
        }

        assertThat(simulator.receivedFrames()).isSubsetOf(POWER_GET, VOLUME_GET);
    }

    @Test
    void aVolumeWhoseScaleStandbyHidesIsNotGuessed() throws InterruptedException {
        scripted.on = false;
        try (Watch watch = watchScripted(VOLUME)) {
            assertThat(events.take(1).get(0)).endsWith("VOLUME UNAVAILABLE");

            scripted.model = "BDL5570EL";
            scripted.on = true;
            assertThat(events.take(1).get(0)).endsWith("VOLUME 50");
            assertThat(watch.isClosed()).isFalse();
        }
    }

    @Test
    void aModelThatIsWithheldIsAskedForEverMoreRarely() throws InterruptedException {
        try (Watch watch = watchScripted(VOLUME)) {
            assertThat(events.take(1).get(0)).endsWith("VOLUME 30");
            Events.await(() -> scripted.volumeGets.get() >= 20);
            int modelGets = scripted.modelGets.get();
            int doublings = Integer.SIZE - Integer.numberOfLeadingZeros(scripted.volumeGets.get());
            assertThat(modelGets).isBetween(2, 1 + doublings);

            scripted.model = "BDL5570EL";
            assertThat(events.take(1).get(0)).endsWith("VOLUME 30 -> 50");
            assertThat(watch.isClosed()).isFalse();
        }
    }

    @Test
    void aDisplayThatIsBackMayBeOfAnotherPlatform() throws InterruptedException {
        scripted.model = "BDL5570EL";
        try (Watch watch = watchScripted(VOLUME)) {
            assertThat(events.take(1).get(0)).endsWith("VOLUME 50");

            scripted.silent = true;
            assertThat(events.take(1).get(0)).endsWith("LOST");
            scripted.model = "BDL5570EU";
            scripted.silent = false;
            assertThat(events.take(2).get(1)).endsWith("VOLUME 50 -> 30");
            assertThat(watch.isClosed()).isFalse();
        }
    }

    @Test
    void aDisplayThatIsBackButStillBootingIsNotReadInAnotherScale() throws InterruptedException {
        scripted.model = "BDL5570EL";
        try (Watch watch = watchScripted(VOLUME)) {
            assertThat(events.take(1).get(0)).endsWith("VOLUME 50");

            scripted.silent = true;
            assertThat(events.take(1).get(0)).endsWith("LOST");
            scripted.model = " ";
            scripted.silent = false;
            assertThat(events.take(2).get(1)).endsWith("VOLUME UNAVAILABLE");
            scripted.model = "BDL5570EL";
            assertThat(events.take(1).get(0)).endsWith("VOLUME 50");
            assertThat(watch.isClosed()).isFalse();
        }
    }

    @Test
    void anotherModelBringsItsOwnScaleEvenWithNoLoss() throws InterruptedException {
        scripted.model = "BDL5570EL";
        try (Watch watch = watchScripted(VOLUME, Feature.MODEL)) {
            assertThat(events.take(2).get(0)).endsWith("VOLUME 50");

            scripted.model = "BDL5570EU";
            assertThat(events.take(2).get(1)).endsWith("VOLUME 50 -> 30");
            assertThat(watch.isClosed()).isFalse();
        }
    }

    private Member.Builder member() {
        return Member.builder("hall", simulator.target())
                .dialect(simulator.dialect())
                .timeout(Duration.ofMillis(250));
    }

    private Watch watchScripted(Feature... features) {
        Client client = Client.on(link, Dialects.named("sicp-1.88"))
                .timeout(Duration.ofMillis(250))
                .build();
        return Display.of(client).watch(List.of(features), OFTEN, events);
    }

    /** Reports a volume of 30 even in standby, and refuses to tell its model while it has none. */
    private static final class ScriptedDisplay implements Peer {
        final AtomicInteger volumeGets = new AtomicInteger();
        final AtomicInteger modelGets = new AtomicInteger();
        volatile boolean on = true;
        volatile boolean silent;
        volatile String model = "";

        @Override
        public Pipe connect(Pipe controller) {
            return new Pipe() {
                @Override
                public void write(byte[] request) {
                    if (!silent) {
                        controller.write(frame(answer(request[3] & 0xFF)));
                    }
                }

                @Override
                public void close() {}
            };
        }

        private String answer(int code) {
            volumeGets.addAndGet(code == 0x45 ? 1 : 0);
            modelGets.addAndGet(code == 0xA1 ? 1 : 0);
            if (code == 0xA1 && !model.isEmpty()) {
                return "A1 " + Hex.format(model.getBytes(StandardCharsets.US_ASCII));
            }
            return switch (code) {
                case 0x19 -> on ? "19 02" : "19 01";
                case 0x45 -> "45 1E 1E";
                default -> "00 18";
            };
        }

        private static byte[] frame(String data) {
            byte[] bytes = Hex.parse("00 01 00 " + data + " 00");
            bytes[0] = (byte) bytes.length;
            for (int i = 0; i < bytes.length - 1; i++) {
                bytes[bytes.length - 1] ^= bytes[i];
            }
            return bytes;
        }
    }
}
