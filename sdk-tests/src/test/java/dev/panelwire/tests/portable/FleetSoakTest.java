package dev.panelwire.tests.portable;

import static dev.panelwire.portable.Feature.POWER;
import static dev.panelwire.portable.Feature.VOLUME;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.LinkOptions;
import dev.panelwire.detect.Detection;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Fleet;
import dev.panelwire.portable.Member;
import dev.panelwire.portable.Watch;
import dev.panelwire.simulator.Simulator;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Connecting and detecting are given an hour here, so only closing can end them. */
@Timeout(120)
@EnabledOnOs(OS.LINUX)
class FleetSoakTest {
    private static final Duration OFTEN = Duration.ofMillis(10);
    private static final Duration HOUR = Duration.ofHours(1);

    @Test
    void fleetsAndWatchesLeaveNoThreadOrDescriptorWheneverTheyAreClosed() throws Exception {
        try (Simulator known = Simulator.start("sicp-1.88");
                Simulator unknown = Simulator.start("sicp-2.10");
                Simulator silent = Simulator.builder("sicp-1.88").ids(99).start();
                FullPort off = new FullPort()) {
            List<Member> members = List.of(
                    Member.builder("known", known.target())
                            .dialect(known.dialect())
                            .build(),
                    Member.builder("detected", unknown.target()).build(),
                    Member.builder("in detection", silent.target())
                            .timeout(HOUR)
                            .build(),
                    Member.builder("in a port check", "127.0.0.1:" + off.port()).build());
            Set<String> before = resources();
            Random random = new Random(1);

            for (int round = 0; round < 40; round++) {
                try (Fleet fleet = patient(members)) {
                    Watch watch = fleet.watch(List.of(POWER, VOLUME), OFTEN, event -> {});
                    Thread.sleep(random.nextInt(40));
                    switch (round % 4) {
                        case 0 -> watch.close();
                        case 1 -> fleet.setMembers(members.subList(0, 2));
                        case 2 -> fleet.visit(OFTEN, visit -> visit.display().isOn(), outcome -> {});
                        default -> fleet.select(members.get(0)::equals).ask(Display::isOn);
                    }
                }
            }

            long giveUpAt = System.nanoTime() + Duration.ofSeconds(30).toNanos();
            while (!before.containsAll(resources()) && System.nanoTime() - giveUpAt < 0) {
                Thread.sleep(20);
            }
            assertThat(resources()).isSubsetOf(before);
        }
    }

    @Test
    void aMemberWhosePortCheckWasCutShortCanBeWatchedAgain() throws Exception {
        Events events = new Events();
        FullPort off = new FullPort();
        try (Fleet fleet = patient(
                List.of(Member.builder("lobby", "127.0.0.1:" + off.port()).build()))) {
            Set<String> before = resources();
            try (off;
                    Watch first = fleet.watch(List.of(POWER), OFTEN, events)) {
                Events.await(() ->
                        resources().stream().anyMatch(name -> name.startsWith("socket") && !before.contains(name)));
                assertThat(first.isClosed()).isFalse();
            }

            try (Simulator lobby =
                    Simulator.builder("sicp-1.88").port(off.port()).start()) {
                fleet.watch(List.of(POWER), OFTEN, events);

                events.expect("lobby: POWER true");
                assertThat(lobby.receivedFrames()).isNotEmpty();
            }
        }
    }

    private static Fleet patient(List<Member> members) {
        return Fleet.of(members, LinkOptions.defaults().withConnectTimeout(HOUR), Detection::requireDialect);
    }

    /** Returns the SDK's threads, and the sockets and selectors of this process. */
    private static Set<String> resources() {
        Set<String> names = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("panelwire-"))
                .map(thread -> thread.getName() + " " + thread.getId())
                .collect(Collectors.toCollection(HashSet::new));
        int selectors = 0;
        for (File descriptor : new File("/proc/self/fd").listFiles()) {
            try {
                String name = Files.readSymbolicLink(descriptor.toPath()).toString();
                if (name.startsWith("socket")) {
                    names.add(name);
                } else if (name.contains("eventpoll")) {
                    names.add("selector " + ++selectors);
                }
            } catch (IOException closedMeanwhile) {
                // It is not held, then.
            }
        }
        return names;
    }
}
