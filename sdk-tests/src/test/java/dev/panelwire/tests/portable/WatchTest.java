package dev.panelwire.tests.portable;

import static dev.panelwire.portable.Feature.MUTE;
import static dev.panelwire.portable.Feature.POWER;
import static dev.panelwire.portable.Feature.VOLUME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.Peer;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Fleet;
import dev.panelwire.portable.Member;
import dev.panelwire.portable.Watch;
import dev.panelwire.portable.WatchEvent;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.simulator.SimulatorBuilder;
import dev.panelwire.simulator.serve.TcpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(90)
class WatchTest {
    private static final Duration OFTEN = Duration.ofMillis(20);
    private static final Duration TIMEOUT = Duration.ofMillis(250);

    private final Events events = new Events();
    private final Deque<AutoCloseable> open = new ArrayDeque<>();

    @AfterEach
    void closeAll() throws Exception {
        for (AutoCloseable each : open) {
            each.close();
        }
    }

    @Test
    void tellsEachChangeOnceAndWhatChangedWhileLost() throws InterruptedException {
        Simulator lobby = start(Simulator.builder("sicp-1.88"));
        fleetOf(known("lobby", lobby)).watch(List.of(VOLUME, POWER), OFTEN, events);
        events.expect("lobby: POWER true", "lobby: VOLUME 30");

        setVolume(lobby, 1, 40);
        events.expect("lobby: VOLUME 30 -> 40");

        lobby.display().unplug();
        events.expect("lobby: LOST");
        setVolume(lobby, 1, 50);
        lobby.display().plugIn();
        events.expect("lobby: BACK", "lobby: VOLUME 40 -> 50");
    }

    @Test
    void everyFeatureOfEveryDialectIsToldAsItsGetterGivesIt() throws InterruptedException {
        for (Dialect dialect : Dialects.all()) {
            Display display = keep(Rig.of(Simulator.builder(dialect))).display();
            Map<Feature, WatchEvent> told = new ConcurrentHashMap<>();
            keep(display.watch(
                    List.of(Feature.values()),
                    Duration.ofHours(1),
                    event -> told.put(event.feature().orElseThrow(), event)));
            Events.await(() -> told.size() == Feature.values().length);

            assertThat(told.get(POWER).value()).contains(true);
            assertThat(told.get(Feature.INPUT).value()).contains(display.getInput());
            if (display.supports(Feature.BRIGHTNESS)) {
                assertThat(told.get(Feature.BRIGHTNESS).value()).contains(display.getBrightness());
            }
            told.forEach((feature, event) -> assertThat(event.kind() == WatchEvent.Kind.CHANGED)
                    .as("%s in %s", event, dialect)
                    .isIn(display.supports(feature), feature != Feature.TILING && display.supports(feature)));
        }
    }

    @Test
    void aRefusalIsNoLoss() throws InterruptedException {
        Simulator lobby = start(Simulator.builder("sicp-1.88"));
        fleetOf(known("lobby", lobby)).watch(List.of(VOLUME, MUTE), OFTEN, events);
        events.expect("lobby: VOLUME 30", "lobby: MUTE UNAVAILABLE");

        lobby.display().preset("power", Map.of("state", "off"));
        events.expect("lobby: VOLUME UNAVAILABLE");
        lobby.display().preset("power", Map.of("state", "on"));
        events.expect("lobby: VOLUME 30");
    }

    @Test
    void aGetThatIsIgnoredIsNoLoss() throws InterruptedException {
        Simulator simulator = keep(Simulator.builder("sicp-1.88").build());
        Link link = keep(Link.open(controller -> new DeafToVolume(simulator.connect(controller))));
        Client client =
                Client.on(link, simulator.dialect()).timeout(TIMEOUT).retries(1).build();

        Map<Feature, WatchEvent.Kind> told = new ConcurrentHashMap<>();
        keep(Display.of(client)
                .watch(
                        List.of(VOLUME, Feature.BRIGHTNESS),
                        OFTEN,
                        event -> told.put(event.feature().orElse(POWER), event.kind())));

        Events.await(() -> told.containsKey(Feature.BRIGHTNESS));
        assertThat(told)
                .isEqualTo(Map.of(VOLUME, WatchEvent.Kind.UNAVAILABLE, Feature.BRIGHTNESS, WatchEvent.Kind.CHANGED));
    }

    @Test
    void aDeadDisplayOnAChainHidesNoChangeOfItsNeighbour() throws InterruptedException {
        Simulator chain = start(Simulator.builder("sicp-1.88").ids(1, 2));
        chain.display(1).unplug();
        Fleet fleet = fleetOf(known("left", chain), known("right", chain).id(2));
        fleet.watch(List.of(VOLUME), OFTEN, events);
        assertThat(events.take(2)).containsExactlyInAnyOrder("left: LOST", "right: VOLUME 30");

        Fleet right = fleet.select(member -> member.id() == 2);
        assertThat(right.run(display -> display.setVolume(70)).get(0).failure()).isEmpty();
        events.expect("right: VOLUME 30 -> 70");
    }

    @Test
    void aMemberIsDetectedWhenItAppearsAndAgainWhenItIsReplaced() throws InterruptedException {
        Simulator gone = start(Simulator.builder("sicp-1.88"));
        gone.close();
        Fleet fleet = fleetOf(Member.builder("lobby", gone.target()).timeout(TIMEOUT));
        fleet.watch(List.of(MUTE), OFTEN, events);
        events.expect("lobby: LOST");

        Simulator older = start(Simulator.builder("sicp-1.88").port(gone.port()));
        events.expect("lobby: BACK", "lobby: MUTE UNAVAILABLE");
        older.close();
        events.expect("lobby: LOST");

        Simulator newer = start(Simulator.builder("sicp-2.10").port(gone.port()));
        events.expect("lobby: BACK", "lobby: MUTE false");
        newer.close();
        events.expect("lobby: LOST");

        start(Simulator.builder("philips-a6").port(gone.port()));
        events.expect("lobby: BACK", "lobby: MUTE UNAVAILABLE");
        assertThat(fleet.ask(display -> display.client().dialect().name())
                        .get(0)
                        .get())
                .isEqualTo("philips-a6");
    }

    @Test
    void aDisplayInDoubtShowsItsPowerAndTheRestOnceItIsOn() throws InterruptedException {
        Simulator lobby = start(Simulator.builder("sicp-1.88"));
        lobby.display().preset("power", Map.of("state", "off"));
        fleetOf(Member.builder("lobby", lobby.target())).watch(List.of(POWER, VOLUME), OFTEN, events);
        events.expect("lobby: POWER false", "lobby: VOLUME UNAVAILABLE");

        lobby.display().preset("power", Map.of("state", "on"));
        events.expect("lobby: POWER false -> true", "lobby: VOLUME 30");
    }

    @Test
    void aDoubtIsSettledThoughTheDisplaySaidThatItWasOn() throws Exception {
        Simulator lobby = keep(Simulator.builder("sicp-1.88").build());
        AtomicBoolean booting = new AtomicBoolean(true);
        Simulator evasive = keep(Simulator.builder("sicp-1.88")
                .refusing(lobby.dialect().commands().stream()
                        .map(Command::name)
                        .filter(name -> !name.equals("power"))
                        .toList())
                .build());
        TcpServer server = TcpServer.start(
                controller -> (booting.get() ? evasive : lobby).connect(controller),
                new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        open.push(server::close);
        setVolume(lobby, 1, 30);
        fleetOf(Member.builder("lobby", "127.0.0.1:" + server.address().getPort()))
                .watch(List.of(POWER, VOLUME), OFTEN, events);
        events.expect("lobby: POWER true", "lobby: VOLUME UNAVAILABLE");

        booting.set(false);
        events.expect("lobby: VOLUME 30");
    }

    @Test
    void aTaskDoesNotWaitForTheDetectionOfADeadNeighbour() throws InterruptedException {
        Simulator chain = start(Simulator.builder("sicp-1.88"));
        Fleet fleet = fleetOf(
                Member.builder("dead", chain.target()).id(2).timeout(Duration.ofHours(1)), known("alive", chain));
        fleet.select(member -> member.id() == 2).watch(List.of(POWER), OFTEN, events);
        Events.await(() -> !chain.receivedFrames().isEmpty());

        assertThat(fleet.select(member -> member.id() == 1)
                        .ask(Display::isOn)
                        .get(0)
                        .get())
                .isTrue();
        assertThat(events.phrases).isEmpty();
    }

    @Test
    void aListenerThatBlocksMissesNothingAndHoldsUpNoCommand() throws InterruptedException {
        Simulator lobby = start(Simulator.builder("sicp-1.88"));
        Fleet fleet = fleetOf(known("lobby", lobby));
        CompletableFuture<Boolean> release = new CompletableFuture<>();
        fleet.watch(List.of(VOLUME), OFTEN, events.andThen(event -> release.join()));
        events.expect("lobby: VOLUME 30");

        for (int level : List.of(31, 32)) {
            fleet.run(display -> display.setVolume(level)).get(0).get();
            lobby.clearReceived();
            Events.await(() -> lobby.receivedFrames().size() >= 2);
        }
        release.complete(true);
        events.expect("lobby: VOLUME 30 -> 31", "lobby: VOLUME 31 -> 32");
    }

    @Test
    void aListenerMayThrowSendCommandsAndCloseTheWatch() throws InterruptedException {
        Fleet fleet = fleetOf(known("lobby", start(Simulator.builder("sicp-1.88"))));
        CompletableFuture<Watch> watch = new CompletableFuture<>();
        AtomicInteger calls = new AtomicInteger();
        watch.complete(fleet.watch(List.of(VOLUME), OFTEN, events.andThen(event -> {
            fleet.run(display -> display.setVolume(calls.incrementAndGet()));
            if (calls.get() == 1) {
                Thread.currentThread().setUncaughtExceptionHandler((thread, thrown) -> events.phrases.add("reported"));
                throw new IllegalStateException();
            }
            watch.join().close();
        })));

        events.expect("lobby: VOLUME 30", "reported", "lobby: VOLUME 30 -> 1");
        Events.await(watch.join()::isClosed);
        assertThat(fleet.ask(Display::getVolume).get(0).get()).isEqualTo(2);
        assertThat(events.phrases).isEmpty();
    }

    @Test
    void closingTheFleetEndsItsWatchesWithNoLoss() throws InterruptedException {
        Fleet fleet = fleetOf(known("lobby", start(Simulator.builder("sicp-1.88"))));
        Watch watch = fleet.select(member -> true).watch(List.of(POWER), OFTEN, events);
        events.expect("lobby: POWER true");

        fleet.close();

        assertThat(watch.isClosed()).isTrue();
        assertThat(events.phrases).isEmpty();
        assertThatThrownBy(() -> fleet.watch(List.of(), OFTEN, events)).isInstanceOf(LinkLostException.class);
    }

    @Test
    void whatCannotBeWatchedIsRefused() {
        Rig rig = keep(Rig.of("sicp-1.88"));
        Display all = Display.of(
                Client.on(rig.link(), rig.client().dialect()).broadcast().build());

        assertThatThrownBy(() -> all.watch(List.of(POWER), OFTEN, events)).isInstanceOf(UnsupportedException.class);
        assertThatThrownBy(() -> rig.display().watch(List.of(POWER), Duration.ZERO, events))
                .isInstanceOf(InvalidValueException.class);
    }

    private static void setVolume(Simulator simulator, int id, int level) {
        simulator.display(id).preset("volume", Map.of("speaker", level));
    }

    private static Member.Builder known(String name, Simulator simulator) {
        return Member.builder(name, simulator.target())
                .dialect(simulator.dialect())
                .timeout(TIMEOUT);
    }

    private Fleet fleetOf(Member.Builder... members) {
        return keep(
                Fleet.of(List.of(members).stream().map(Member.Builder::build).toList()));
    }

    private Simulator start(SimulatorBuilder builder) {
        Simulator simulator = keep(builder.start());
        if (simulator.dialect().name().equals("sicp-1.88")) {
            simulator.displays().forEach(display -> setVolume(simulator, display.id(), 30));
        }
        return simulator;
    }

    private <T extends AutoCloseable> T keep(T resource) {
        open.push(resource);
        return resource;
    }

    private record DeafToVolume(Peer.Pipe display) implements Peer.Pipe {
        @Override
        public void write(byte[] bytes) {
            if (bytes[3] != 0x45) {
                display.write(bytes);
            }
        }

        @Override
        public void close() {
            display.close();
        }
    }
}
