package dev.panelwire.tests.portable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Fleet;
import dev.panelwire.portable.Member;
import dev.panelwire.portable.Outcome;
import dev.panelwire.simulator.Fault;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.simulator.SimulatorBuilder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class FleetTest {
    private final List<Simulator> simulators = new ArrayList<>();

    @AfterEach
    void closeSimulators() {
        simulators.forEach(Simulator::close);
    }

    @Test
    void switchesOnEveryDialectAndNamesTheDeadOne() {
        List<Member> members = new ArrayList<>();
        for (Dialect dialect : Dialects.all()) {
            Simulator simulator = start(Simulator.builder(dialect));
            simulator.display().preset("power", Map.of("state", "off"));
            members.add(Member.builder(dialect.name(), simulator.target())
                    .dialect(dialect)
                    .build());
        }
        members.add(3, silent("dead", Duration.ofMillis(50)));

        try (Fleet fleet = Fleet.of(members)) {
            assertThat(fleet.run(Display::powerOn))
                    .filteredOn(outcome -> outcome.failure().isPresent())
                    .singleElement()
                    .satisfies(outcome -> {
                        assertThat(outcome.member().name()).isEqualTo("dead");
                        assertThatThrownBy(outcome::get).isInstanceOf(NoReplyException.class);
                    });
        }
        assertThat(simulators.subList(0, 8))
                .allMatch(simulator -> simulator.display().get("power").containsValue("on"));
    }

    @Test
    void aDeadLinkDelaysNoOtherAndClosingEndsItsCall() {
        Member alive = Member.builder(
                        "alive", start(Simulator.builder("sicp-1.88")).target())
                .dialect(Dialects.named("sicp-1.88"))
                .build();
        Fleet fleet = Fleet.of(List.of(silent("dead", Duration.ofHours(1)), alive));

        List<Outcome<Boolean>> outcomes = fleet.ask((member, display) -> display.isOn(), first -> fleet.close());

        assertThat(outcomes.get(0).failure()).containsInstanceOf(LinkLostException.class);
        assertThat(outcomes.get(1).get()).isTrue();
    }

    @Test
    void displaysOnOneCableShareALinkAndAreDetectedOnce() {
        Simulator chain = start(Simulator.builder("sicp-2.10").ids(1, 2, 3));
        List<Member> members = IntStream.rangeClosed(1, 3)
                .mapToObj(id -> Member.builder(
                                "wall " + id, id == 2 ? chain.target().replace("tcp://", "") : chain.target())
                        .id(id)
                        .build())
                .toList();

        try (Fleet fleet = Fleet.of(members)) {
            assertThat(fleet.ask(display -> display.client().dialect().name()))
                    .extracting(Outcome::get)
                    .containsOnly("sicp-2.10");
            chain.clearReceived();

            List<Outcome<Link>> links = fleet.ask(display -> {
                display.powerOn();
                return display.client().link();
            });

            assertThat(links.stream().map(Outcome::get).distinct()).hasSize(1);
            assertThat(chain.receivedFrames())
                    .containsExactly("06 01 00 18 02 1D", "06 02 00 18 02 1E", "06 03 00 18 02 1F");
        }
    }

    @Test
    void aDialectInDoubtFailsThatMemberUnlessTheCallerChooses() {
        Simulator standby = start(Simulator.builder("sicp-1.88"));
        standby.display().preset("power", Map.of("state", "off"));
        List<Member> members = List.of(Member.builder("lobby", standby.target()).build());

        try (Fleet careful = Fleet.of(members)) {
            assertThat(careful.run(Display::powerOn).get(0).failure()).containsInstanceOf(UnsupportedException.class);
        }
        try (Fleet bold = Fleet.of(
                members, LinkOptions.defaults(), found -> found.candidates().get(0))) {
            assertThat(bold.run(Display::powerOn).get(0).failure()).isEmpty();
        }
        assertThat(standby.display().get("power")).containsEntry("state", "on");
    }

    @Test
    void anInterruptEndsEveryMember() {
        try (Fleet fleet = Fleet.of(List.of(silent("one", Duration.ofHours(1)), silent("two", Duration.ofHours(1))))) {
            Thread caller = Thread.currentThread();

            List<Outcome<Boolean>> outcomes = fleet.ask(display -> {
                caller.interrupt();
                return display.isOn();
            });

            assertThat(Thread.interrupted()).isTrue();
            assertThat(outcomes)
                    .allSatisfy(outcome ->
                            assertThat(outcome.failure()).containsInstanceOf(CallInterruptedException.class));
        }
    }

    @Test
    void aWrongMemberFailsWhenItIsBuilt() {
        assertThatThrownBy(() -> Member.builder("a", "http://127.0.0.1").build())
                .isInstanceOf(InvalidValueException.class);
        assertThatThrownBy(() -> Member.builder("a", "127.0.0.1").id(1001).build())
                .hasMessageContaining("0..1000");
        assertThatThrownBy(() -> Member.builder("a", "127.0.0.1")
                        .dialect(Dialects.named("sicp-1.88"))
                        .platforms(List.of("phoenix"))
                        .build())
                .hasMessageContaining("phoenix-2.0");
    }

    @Test
    void anInterruptBeforeTheStartSendsNothing() {
        Simulator simulator = start(Simulator.builder("sicp-1.88"));
        try (Fleet fleet = Fleet.of(List.of(known("lobby", simulator).build()))) {
            Thread.currentThread().interrupt();

            List<Outcome<Boolean>> outcomes = fleet.ask(Display::isOn);

            assertThat(Thread.interrupted()).isTrue();
            assertThat(outcomes.get(0).failure().orElseThrow()).hasMessageContaining("before anything was sent");
        }
    }

    @Test
    void closingDuringDetectionKeepsTheTaskFromRunning() {
        Simulator standby = start(Simulator.builder("sicp-1.88"));
        standby.display().preset("power", Map.of("state", "off"));
        List<Fleet> fleets = new ArrayList<>();
        fleets.add(
                Fleet.of(List.of(Member.builder("lobby", standby.target()).build()), LinkOptions.defaults(), found -> {
                    fleets.get(0).close();
                    return found.candidates().get(0);
                }));

        assertThat(fleets.get(0).run(Display::powerOn).get(0).failure()).containsInstanceOf(LinkLostException.class);
        assertThat(standby.display().get("power")).containsEntry("state", "off");
    }

    @Test
    void aTaskThatClosesItsLinkDoesNotFailTheNextMember() {
        Simulator chain = start(Simulator.builder("sicp-1.88").ids(1, 2));
        try (Fleet fleet = Fleet.of(List.of(
                known("left", chain).build(), known("right", chain).id(2).build()))) {
            assertThat(fleet.ask(display -> {
                        boolean on = display.isOn();
                        display.client().link().close();
                        return on;
                    }))
                    .extracting(Outcome::get)
                    .containsExactly(true, true);
        }
    }

    @Test
    void aMembersRetriesCoverItsDetection() {
        Simulator lossy = start(Simulator.builder("sicp-1.88"));
        lossy.playOnce(Fault.LOST_REQUEST);
        Member member = Member.builder("lobby", lossy.target())
                .timeout(Duration.ofMillis(300))
                .retries(1)
                .build();
        try (Fleet fleet = Fleet.of(List.of(member))) {
            assertThat(fleet.ask(Display::isOn).get(0).get()).isTrue();
        }
    }

    private static Member.Builder known(String name, Simulator simulator) {
        return Member.builder(name, simulator.target()).dialect(simulator.dialect());
    }

    private Member silent(String name, Duration timeout) {
        return Member.builder(
                        name, start(Simulator.builder("sicp-1.88").ids(99)).target())
                .dialect(Dialects.named("sicp-1.88"))
                .timeout(timeout)
                .build();
    }

    private Simulator start(SimulatorBuilder builder) {
        Simulator simulator = builder.start();
        simulators.add(simulator);
        return simulator;
    }
}
