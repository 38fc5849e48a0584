package dev.panelwire.benchmark;

import dev.panelwire.descriptor.Dialects;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Fleet;
import dev.panelwire.portable.Member;
import dev.panelwire.value.Credentials;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The threads of a watch whose displays have a login, against those of one whose displays have none. */
final class LoginThreads {
    static final int DISPLAYS = 1000;

    private static final String PIN = "004711";

    private LoginThreads() {}

    static void run() throws Exception {
        for (String dialect : List.of("samsung-mdc", "pjlink")) {
            long without = mostThreads(dialect, false);
            long with = mostThreads(dialect, true);
            Figures.atMost(
                    "with a login / without, " + dialect,
                    (double) with / without,
                    1,
                    Figures.against(with, without, "threads"));
        }
    }

    /** Returns the most that were seen from the start until every display has told its power. */
    private static long mostThreads(String dialect, boolean login) throws Exception {
        try (Jvm displays =
                login ? new Jvm(Simulators.class, "many", dialect, PIN) : new Jvm(Simulators.class, "many", dialect)) {
            List<Member> members = Stream.of(displays.target().split(" "))
                    .map(target -> Member.builder(target, target)
                            .dialect(Dialects.named(dialect))
                            .credentials(Credentials.ofPassword(login ? PIN : ""))
                            .build())
                    .toList();
            Set<Member> heard = ConcurrentHashMap.newKeySet();
            long most = 0;
            try (Fleet fleet = Fleet.of(members)) {
                fleet.watch(
                        List.of(Feature.POWER),
                        Duration.ofSeconds(5),
                        event -> event.value().ifPresent(on -> heard.add(event.member())));
                for (int samples = 0; heard.size() < DISPLAYS; samples++) {
                    if (samples == 6000) {
                        throw new IllegalStateException("Only " + heard.size() + " displays have answered.");
                    }
                    most = Math.max(most, Figures.sdkThreads());
                    Thread.sleep(20);
                }
            }
            // The next count must not have the threads that are still ending.
            Thread.sleep(1000);
            return most;
        }
    }
}
