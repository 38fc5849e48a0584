package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.detect.Detection;
import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.transport.Target;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reaches the members on one line: it detects and wakes them, and remembers what it has learnt of each. */
final class MemberFinder {
    private static final int WAKE_PAUSE_MILLIS = 250;
    // A dead display may have been replaced by one of another framing.
    private static final long SEEK_AGAIN_NANOS = 600_000_000_000L;

    private record Platforms(Dialect dialect, List<String> names) {}

    private final SharedLine line;
    private final Map<Member, Detection> certain = new ConcurrentHashMap<>();
    private final Map<Member, Platforms> learnt = new ConcurrentHashMap<>();
    private final Map<Member, String> wakeFailures = new ConcurrentHashMap<>();
    private final Map<Member, Long> soughtInVain = new ConcurrentHashMap<>();
    private @Nullable LineSettings settings;

    MemberFinder(SharedLine line) {
        this.line = line;
    }

    /** Returns what was last detected beyond doubt. */
    @Nullable
    Detection detectionOf(Member member) {
        return certain.get(member);
    }

    boolean wasSoughtInVain(Member member) {
        return soughtInVain.containsKey(member);
    }

    /** Detects a member that may have been replaced. What was known of it stands while the new answers allow it. */
    Detection detectAgain(Member member) {
        line.turnTo(member);
        Detection found = detect(member);
        Detection before = certain.get(member);
        if (found.dialect().isPresent()) {
            certain.put(member, found);
        } else if (before != null
                && !(found.candidates().contains(before.requireDialect())
                        && found.target().equals(before.target()))) {
            certain.remove(member);
        }
        return found;
    }

    Display reach(Member member, Function<Detection, Dialect> choice) {
        line.turnTo(member);
        Dialect given = member.dialect().orElse(null);
        if (given != null) {
            Target target = SharedLine.targetOf(member);
            settings = settings == null ? new LineSettings(target, given, false, false) : settings;
            return displayOf(member, Client.on(line.link(member, target), given));
        }
        Detection detection = certain.get(member);
        if (detection == null) {
            detection = detect(member);
            if (detection.dialect().isPresent()) {
                certain.put(member, detection);
            }
        }
        Dialect dialect = detection.dialect().isPresent() ? detection.requireDialect() : choice.apply(detection);
        return displayOf(member, detection.on(line.link(member, Target.parse(detection.target())), dialect));
    }

    /** Keeps the platforms that a watch has learnt, so that a task's percentages agree with its events. */
    void learnt(Member member, Dialect dialect, List<String> platforms) {
        learnt.put(member, new Platforms(dialect, platforms));
    }

    private Display displayOf(Member member, Client.Builder builder) {
        Display display = member.display(builder);
        Platforms platforms = learnt.get(member);
        return platforms != null
                        && platforms.dialect().equals(display.client().dialect())
                        && display.client().profile().platforms().isEmpty()
                ? member.display(builder.platforms(platforms.names()))
                : display;
    }

    /** Seeks a member. One that was sought in vain is then asked only as its neighbours are, until it answers. */
    private Detection detect(Member member) {
        LineSettings known = settings;
        Long soughtAt = soughtInVain.get(member);
        if (known != null
                && soughtAt != null
                && known.mayServe(member)
                && System.nanoTime() - soughtAt < SEEK_AGAIN_NANOS) {
            known.requireAnswer(member, line.link(member, known.target()));
        }
        try {
            Detection found = line.seek(member, known == null ? member.target() : known.targetFor(member));
            settings = LineSettings.of(found);
            soughtInVain.remove(member);
            return found;
        } catch (NoReplyException silent) {
            soughtInVain.put(member, System.nanoTime());
            throw silent;
        }
    }

    /** Reaches a member that may be asleep or booting: it is woken and sought again until it answers. */
    Display reachWithin(Duration limit, Member member, Function<Detection, Dialect> choice) {
        long start = System.nanoTime();
        while (true) {
            try {
                soughtInVain.remove(member);
                return reach(member, choice);
            } catch (NoReplyException | LinkLostException | UnsupportedException notYet) {
                line.requireOpen(member);
                if (member.dialect().isPresent()
                        || Duration.ofNanos(System.nanoTime() - start).compareTo(limit) >= 0) {
                    String unsent = wakeFailures.get(member);
                    throw unsent == null ? notYet : new NoReplyException(notYet.getMessage() + " " + unsent, false);
                }
            }
            wake(member);
            try {
                Thread.sleep(WAKE_PAUSE_MILLIS);
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new CallInterruptedException("Interrupted while waiting for " + member + " to wake.", false);
            }
        }
    }

    /** Sends Wake-on-LAN. Its failure is kept for the error, since the display may be reachable without it. */
    void wake(Member member) {
        try {
            member.wake();
        } catch (LinkLostException failure) {
            wakeFailures.put(member, String.valueOf(failure.getMessage()));
        }
    }
}
