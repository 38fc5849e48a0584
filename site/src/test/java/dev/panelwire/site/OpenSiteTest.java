package dev.panelwire.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Client;
import dev.panelwire.ConnectionListener;
import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.SceneReport;
import dev.panelwire.portable.WatchEvent;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.site.DisplayState.Presence;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.error.SiteException.Kind;
import dev.panelwire.site.error.SiteException.Remedy;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A site that stays open, as in a service. */
@Timeout(120)
class OpenSiteTest {
    private final Simulator philips =
            Simulator.builder("sicp-1.88").platforms("phoenix-2.0").ids(1, 2).start();
    private final Simulator samsung = Simulator.start("samsung-mdc");
    private final BlockingQueue<WatchEvent> events = new LinkedBlockingQueue<>();

    @AfterEach
    void stop() {
        philips.close();
        samsung.close();
    }

    @Test
    void tasksFeedTheStateInPercentOfThePlatformsRange() {
        try (Site site = Site.open(inventory(row("left", philips), row("cafe", samsung)))) {
            assertThat(site.state("LEFT").presence()).isEqualTo(Presence.UNKNOWN);
            Instant before = Instant.now();

            site.all().set("volume", "30").forEach(Result::get);
            site.select(Selector.all().named("l*")).get("input").get(0).get();

            assertThat(site.state("left").values()).isEqualTo(Map.of(Feature.VOLUME, 50, Feature.INPUT, "hdmi-1"));
            assertThat(site.state("cafe").values()).isEqualTo(Map.of(Feature.VOLUME, 30));
            assertThat(site.state("cafe").readAt(Feature.VOLUME).orElseThrow()).isAfterOrEqualTo(before);

            site.all().withoutReadBack().set("volume", "9");
            samsung.close();
            site.all().get("power");

            assertThat(site.state("left").values()).doesNotContainKey(Feature.VOLUME);
            assertThat(site.states()).map(DisplayState::presence).containsExactly(Presence.ANSWERING, Presence.LOST);
        }
    }

    @Test
    void aPollThatFindsNoChangeStillRenewsTheState() throws InterruptedException {
        try (Site site = Site.open(inventory(row("cafe", samsung)))) {
            site.watch(List.of(Feature.VOLUME), Duration.ofMillis(20), events::add);
            Instant first = events.take().time();

            while (!site.state("cafe").readAt(Feature.VOLUME).orElseThrow().isAfter(first)) {
                Thread.sleep(10);
            }

            assertThat(events).isEmpty();
        }
    }

    @Test
    void anUpdateLeavesTheOtherRowsTheirConnectionsAndAWatchFollows() throws InterruptedException {
        List<String> connections = new CopyOnWriteArrayList<>();
        ConnectionListener counting = new ConnectionListener() {
            @Override
            public void connected(Link link) {
                connections.add(link.toString());
            }
        };
        try (Site site = Site.builder()
                .linkOptions(LinkOptions.defaults().withConnectionListener(counting))
                .open(inventory(row("left", philips), row("gone", philips).id(2)))) {
            Displays before = site.all();
            site.watch(List.of(Feature.POWER), Duration.ofMillis(20), events::add);
            before.get("volume").forEach(Result::get);

            site.update(inventory(row("cafe", samsung), row("left", philips).tags(List.of("moved"))));

            while (!events.take().member().name().equals("cafe")) {
                assertThat(site.states()).hasSize(2);
            }
            assertThat(site.state("left").values()).containsKey(Feature.VOLUME);
            assertThat(site.select(Selector.all().tagged("moved"))
                            .get("power")
                            .get(0)
                            .get()
                            .value())
                    .hasValue("on");
            assertThat(before.get("power")).map(Result::isDone).containsExactly(true, false);
            assertThat(connections).filteredOn(philips.target()::equals).hasSize(1);

            assertThatThrownBy(() -> site.update(inventory(row("left", philips).id(999))))
                    .isInstanceOf(SiteException.class);
            assertThat(site.states()).map(state -> state.row().name()).containsExactly("cafe", "left");
        }
    }

    @Test
    void aDeadlineEndsATaskAndItsPausesLeaveTheLineFree() throws Exception {
        try (Simulator chain = Simulator.builder("sicp-2.10")
                        .ids(1, 2)
                        .changeLag(Duration.ofHours(1))
                        .start();
                Site site = Site.open(
                        inventory(row("slow", chain), row("other", chain).id(2)))) {
            Displays slow = site.select(Selector.all().named("slow")).waitingUpTo(Duration.ofHours(1));
            CompletableFuture<Result<SceneReport>> pending =
                    CompletableFuture.supplyAsync(() -> slow.set("volume", "9").get(0));
            while (chain.receivedRequests().stream().noneMatch(request -> request.action() == Meaning.Action.SET)) {
                Thread.sleep(10);
            }

            assertThat(site.all().within(Duration.ofSeconds(3)).get("power"))
                    .map(Result::isDone)
                    .containsExactly(false, true);
            assertThat(site.select(Selector.all().named("other"))
                            .within(Duration.ofSeconds(2))
                            .set("volume", "9")
                            .get(0)
                            .failure())
                    .isPresent();

            site.update(inventory(row("other", chain).id(2)));
            assertThat(pending.get().isDone()).isFalse();
        }
    }

    @Test
    void whatIsDisruptiveNeedsConsentAndADryRunSendsNoSet() {
        try (Site site = Site.open(inventory(row("cafe", samsung)))) {
            assertThatThrownBy(() -> site.all().set("power", "restart"))
                    .isInstanceOfSatisfying(SiteException.class, failure -> {
                        assertThat(failure.kind()).isEqualTo(Kind.BAD_INPUT);
                        assertThat(failure.remedy()).hasValue(Remedy.ALLOW_DISRUPTIVE);
                        assertThat(failure).hasMessageNotContaining("--");
                    });
            assertThat(site.all()
                            .dryRun()
                            .set("volume", "9")
                            .get(0)
                            .get()
                            .entries()
                            .get(0)
                            .state())
                    .isEqualTo(SceneReport.State.DIFFERS);
            assertThat(samsung.receivedRequests()).noneMatch(request -> request.action() == Meaning.Action.SET);

            site.all().allowingDisruptive().set("power", "restart").get(0).get();

            assertThat(samsung.receivedFrames()).containsOnlyOnce("AA 11 01 01 02 15");
        }
    }

    @Test
    void aBugIsNoBadInput() {
        try (Site site = Site.open(inventory(row("cafe", samsung)))) {
            assertThatThrownBy(() -> site.all().restore(row -> {
                        throw new IllegalStateException("broken");
                    }))
                    .isInstanceOfSatisfying(
                            SiteException.class,
                            failure -> assertThat(failure.kind()).isEqualTo(Kind.INTERNAL));
        }
    }

    @Test
    void aDisplayInDoubtIsReadOnceForAllItsCandidates() {
        philips.display(1).preset("power", Map.of("state", "off"));
        AtomicInteger framesOfDetection = new AtomicInteger();
        SiteListener listener = new SiteListener() {
            @Override
            public void reached(Row row, Client client) {
                framesOfDetection.set(philips.receivedFrames().size());
            }
        };
        try (Site site = Site.builder().listener(listener).open(inventory(Row.builder("left", philips.target())))) {
            Result<Readout> result = site.all().get("power").get(0);

            assertThat(result.dialects()).hasSizeGreaterThan(1);
            assertThat(SiteJson.write(SiteJson.of(result))).contains("\"fields\":{\"state\":\"off\"}");
            assertThat(philips.receivedFrames().stream().skip(framesOfDetection.get()))
                    .containsOnlyOnce("05 01 00 19 1D");
        }
    }

    @Test
    void aWatchDetectsAmongTheSitesOwnDialects() throws InterruptedException {
        DialectSet onlySamsung = DialectSet.of(List.of(samsung.dialect()));
        try (Site site = Site.builder()
                .dialects(onlySamsung)
                .open(inventory(Row.builder("left", philips.target()), Row.builder("cafe", samsung.target())))) {
            site.watch(List.of(Feature.POWER), Duration.ofMillis(20), events::add);

            assertThat(List.of(events.take(), events.take()))
                    .map(event -> event.member().name() + " " + event.kind())
                    .containsExactlyInAnyOrder("left LOST", "cafe CHANGED");
        }
    }

    static Row.Builder row(String name, Simulator display) {
        return Row.builder(name, display.target()).dialect(display.dialect());
    }

    static Inventory inventory(Row.Builder... rows) {
        return Inventory.of(Stream.of(rows).map(Row.Builder::build).toList());
    }
}
