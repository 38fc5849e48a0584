package dev.panelwire.tests.portable;

import static dev.panelwire.portable.Feature.POWER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Link;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Fleet;
import dev.panelwire.portable.Member;
import dev.panelwire.portable.Outcome;
import dev.panelwire.simulator.Simulator;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ChangingMembersTest {
    private static final Duration OFTEN = Duration.ofMillis(20);

    private final Simulator wall = Simulator.builder("sicp-1.88").ids(1, 2).start();
    private final Simulator other = Simulator.start("sicp-1.88");
    private final Member left = Member.builder("left", wall.target()).build();
    private final Member right = known("right", wall).id(2).build();
    private final Member cafe = known("cafe", other).build();
    private final Fleet fleet = Fleet.builder().build();
    private final Events events = new Events();

    @AfterEach
    void closeAll() {
        fleet.close();
        wall.close();
        other.close();
    }

    @Test
    void aMemberThatStaysKeepsItsLinkAndItsDetectionAndAnUnusedLineIsClosed() {
        fleet.setMembers(List.of(left, cafe));
        List<Link> before = links();
        wall.clearReceived();

        fleet.setMembers(List.of(right, left));

        assertThat(fleet.members()).containsExactly(right, left);
        assertThat(links()).containsExactly(before.get(0), before.get(0));
        assertThat(wall.receivedFrames()).containsExactly("05 02 00 19 1E", "05 01 00 19 1D");
        assertThat(before).map(Link::isClosed).containsExactly(false, true);
    }

    @Test
    void aMemberWithNoPortJoinsAndLeavesTheLineOfItsHost() {
        fleet.setMembers(List.of(right));
        List<Link> before = links();

        fleet.setMembers(List.of(Member.builder("never asked", "127.0.0.1").build(), right));
        fleet.setMembers(List.of(right));

        assertThat(links()).isEqualTo(before);
    }

    @Test
    void aWatchTakesUpNewMembersAndDropsTheOthersWithNoWord() throws InterruptedException {
        fleet.setMembers(List.of(right, cafe));
        fleet.watch(List.of(POWER), OFTEN, events);
        assertThat(events.take(2)).containsExactlyInAnyOrder("right: POWER true", "cafe: POWER true");

        fleet.setMembers(List.of(right, known("new", wall).build()));

        events.expect("new: POWER true");
        Events.await(() -> other.connections() == 0);
        wall.display(2).preset("power", Map.of("state", "off"));
        events.expect("right: POWER true -> false");
    }

    @Test
    void aSelectionSendsNothingToAMemberThatHasLeft() {
        fleet.setMembers(List.of(right, cafe));
        Fleet selection = fleet.select(member -> true);

        fleet.setMembers(List.of(cafe));

        List<Outcome<Boolean>> outcomes = selection.ask(Display::isOn);
        assertThat(outcomes.get(0).failure()).containsInstanceOf(LinkLostException.class);
        assertThat(outcomes.get(1).get()).isTrue();
        assertThat(wall.receivedFrames()).isEmpty();
        assertThatThrownBy(() -> selection.setMembers(List.of())).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aMembersDisplayIsKeptBetweenTasksUntilItIsSilent() {
        fleet.setMembers(
                List.of(known("cafe", other).timeout(Duration.ofMillis(20)).build()));
        Display first = display();
        assertThat(display()).isSameAs(first);

        other.display().unplug();
        assertThat(fleet.ask(Display::isOn).get(0).failure()).containsInstanceOf(NoReplyException.class);

        assertThat(display()).isNotSameAs(first);
    }

    private Display display() {
        return fleet.ask(display -> display).get(0).get();
    }

    private List<Link> links() {
        return fleet
                .ask(display -> {
                    display.isOn();
                    return display.client().link();
                })
                .stream()
                .map(Outcome::get)
                .toList();
    }

    private static Member.Builder known(String name, Simulator simulator) {
        return Member.builder(name, simulator.target()).dialect(simulator.dialect());
    }
}
