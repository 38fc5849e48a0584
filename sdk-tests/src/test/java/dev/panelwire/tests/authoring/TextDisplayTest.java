package dev.panelwire.tests.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Client;
import dev.panelwire.FrameListener;
import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.detect.Detector;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Watch;
import dev.panelwire.portable.WatchEvent;
import dev.panelwire.simulator.Simulator;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Notices and detection over real connections, in text dialects that are only YAML. */
class TextDisplayTest {
    private static final String NAMED = """
            format: 1
            name: named
            framing:
              text: true
              request: &frame {data: {bytes: 0..64}, end: {line: '\\r'}}
              reply: *frame
            link: {port: 5000}
            messages:
              get: '{code}?'
              set: '{code}={values}'
              report: '{code}:{values}'
              ack: '{code}:OK'
              refusal: '{code}:ERR'
              notice: '!{code}:{values}'
            fences: [power, volume]
            detect: [{get: power}]
            portable: {power: power.state, volume: volume.level}
            commands:
              power: {get: PWR, set: PWR, fields: {state: {enum: {off: OFF, on: ON}}}}
              volume: {get: VOL, set: VOL, notice: true, fields: {level: {range: 0..100}}}
            """;
    private static final String BARE = """
            format: 1
            name: bare
            framing:
              text: true
              request: &frame {data: {bytes: 0..64}, end: {line: '\\r\\n'}}
              reply: *frame
            link: {port: 5001}
            messages: {get: '{code}?', set: '{code}{values:03}', report: '{values}', ack: OK, refusal: ERR}
            detect: [{get: level}]
            commands:
              level: {get: LV, set: LV, fields: {level: {range: 0..100}}}
            """;
    // The end of the other dialect's probe is one of its commands.
    private static final String TOUCHY = """
            format: 1
            name: touchy
            framing:
              text: true
              request: &frame {data: {bytes: 0..64}, end: {line: '\\r'}}
              reply: *frame
            link: {port: 5002}
            messages: {ack: OK, refusal: ERR}
            commands:
              wipe: {do: 'WR?'}
            """;
    private static final Detector QUICK = Detector.defaults().withTimeout(Duration.ofMillis(300));

    private static URLClassLoader loader;
    private static Dialect named;

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        UserBuild build = new UserBuild(folder);
        build.write("spec/named/dialect.yaml", NAMED);
        build.write("spec/bare/dialect.yaml", BARE);
        build.write("spec/touchy/dialect.yaml", TOUCHY);
        loader = build.generate().compile().loader();
        named = UserBuild.descriptor(loader, "named");
    }

    @AfterAll
    static void close() throws IOException {
        loader.close();
    }

    @Test
    void aListenerHearsNoticesDespiteTheIdleTimeOutAndAfterALoss() throws InterruptedException {
        BlockingQueue<Object> heard = new LinkedBlockingQueue<>();
        BlockingQueue<byte[]> fenceReports = new LinkedBlockingQueue<>();
        LinkOptions options = LinkOptions.defaults()
                .withIdleTimeout(Duration.ZERO)
                .withListener(new FrameListener() {
                    @Override
                    public void received(byte[] frame) {
                        if (frame[0] == 'P') {
                            fenceReports.add(frame);
                        }
                    }
                });
        try (Simulator simulator = Simulator.builder(named).start();
                Link link = Link.open(simulator.target(), options)) {
            link.addNoticeListener(
                    (from, id, report) -> heard.add(List.of(report.command().orElseThrow(), report.values())));
            Client.on(link, named)
                    .build()
                    .send(named.command("volume").get().orElseThrow().requestOf(Map.of()));

            simulator.display().preset("volume", Map.of("level", 41));
            assertThat(next(heard)).isEqualTo(List.of("volume", Map.of("level", 41)));

            simulator.disconnect();
            assertThat(next(fenceReports)).asString(StandardCharsets.US_ASCII).startsWith("PWR:");
            simulator.display().preset("volume", Map.of("level", 42));
            assertThat(next(heard)).isEqualTo(List.of("volume", Map.of("level", 42)));
        }
    }

    @Test
    void aWatchTellsANoticedChangeLongBeforeItsNextPoll() throws InterruptedException {
        BlockingQueue<WatchEvent> events = new LinkedBlockingQueue<>();
        try (Simulator simulator = Simulator.builder(named).start();
                Link link = Link.open(simulator.target())) {
            simulator.display().preset("power", Map.of("state", "on")).preset("volume", Map.of("level", 0));
            try (Watch watch = Display.of(Client.on(link, named).build())
                    .watch(List.of(Feature.VOLUME), Duration.ofHours(1), events::add)) {
                for (int level = 0; level < 4; level++) {
                    assertThat(next(events).value()).contains(level);
                    simulator.display().preset("volume", Map.of("level", level + 1));
                }
                assertThat(watch.isClosed()).isFalse();
            }
        }
    }

    @Test
    void aTextDisplayIsFoundAfterTheOtherDialectsProbes() {
        try (Simulator simulator = Simulator.builder(named).start()) {
            Detector detector = QUICK.withDialects(
                    DialectSet.of(List.of(Dialects.named("sicp-1.88"), Dialects.named("lg-signage"), named)));

            assertThat(detector.find(simulator.target()).dialect()).contains(named);
            assertThat(simulator.receivedRequests()).extracting(Meaning::action).containsOnly(Meaning.Action.GET);
        }
    }

    @Test
    void aProbeThatEndsInAnotherDialectsCommandIsNotSent() {
        try (Simulator simulator = Simulator.builder(named).start()) {
            Detector detector =
                    QUICK.withDialects(DialectSet.of(List.of(named, UserBuild.descriptor(loader, "touchy"))));

            assertThat(detector.findAll(simulator.target())).isEmpty();
            assertThat(simulator.receivedRequests()).isEmpty();
        }
    }

    @Test
    void repliesThatNameNothingProveNothingOnAStrangePort() {
        Dialect bare = UserBuild.descriptor(loader, "bare");
        try (Simulator simulator = Simulator.builder(bare).start()) {
            assertThat(QUICK.withDialects(DialectSet.of(List.of(bare, named))).findAll(simulator.target()))
                    .isEmpty();
        }
    }

    private static <T> T next(BlockingQueue<T> queue) throws InterruptedException {
        return Objects.requireNonNull(queue.poll(30, TimeUnit.SECONDS), "Nothing came.");
    }
}
