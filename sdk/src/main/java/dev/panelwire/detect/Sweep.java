package dev.panelwire.detect;

import dev.panelwire.Link;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.framing.Framing;
import dev.panelwire.framing.Framings;
import dev.panelwire.transport.Target;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of detection on one target: each port or baud rate in turn, and on it each framing and each id. */
final class Sweep {
    // Once one display has shown how fast the line is, an empty id need not cost a whole time-out.
    private static final Duration SHORTEST_WAIT = Duration.ofMillis(300);
    private static final int SLOWEST_NEIGHBOUR = 4;

    private final Detector settings;
    private final Target target;
    private final List<Dialect> dialects;
    private final ProbeGuard guard;
    private final SortedMap<Integer, Detection> found = new TreeMap<>();
    private Duration wait;
    private boolean connected;
    private boolean answeredInFraming;
    private @Nullable LinkLostException firstLoss;

    Sweep(Detector settings, Target target, List<Dialect> known) {
        this.settings = settings;
        this.target = target;
        dialects =
                known.stream().filter(dialect -> !dialect.signs().isEmpty()).collect(Collectors.toUnmodifiableList());
        guard = new ProbeGuard(known);
        wait = settings.timeout;
    }

    List<Detection> run() {
        for (int number : numbers()) {
            List<Dialect> offered = dialects.stream()
                    .filter(dialect ->
                            target.number() != 0 || numbersOf(dialect).contains(number))
                    .collect(Collectors.toUnmodifiableList());
            tryLine(target.withNumber(number).toString(), offered);
            if (!found.isEmpty()) {
                return List.copyOf(found.values());
            }
        }
        if (!connected && firstLoss != null) {
            throw firstLoss;
        }
        return List.of();
    }

    /** Returns the ports or baud rates to try: each dialect's usual one first, the commonest of them first. */
    private List<Integer> numbers() {
        if (target.number() != 0) {
            return List.of(target.number());
        }
        List<Integer> usual =
                dialects.stream().map(dialect -> numbersOf(dialect).get(0)).collect(Collectors.toUnmodifiableList());
        return Stream.concat(
                        usual.stream().sorted(Comparator.comparingInt(number -> -Collections.frequency(usual, number))),
                        dialects.stream()
                                .flatMap(dialect -> numbersOf(dialect).stream())
                                .sorted(Comparator.reverseOrder()))
                .distinct()
                .collect(Collectors.toUnmodifiableList());
    }

    private List<Integer> numbersOf(Dialect dialect) {
        return target.serial() ? dialect.baudRates() : List.of(dialect.port());
    }

    private void tryLine(String line, List<Dialect> offered) {
        int losses = 0;
        for (Framing framing : framings(offered)) {
            answeredInFraming = false;
            // A link of its own, so that no framing pays for the time-outs of the one before.
            try (Link link = Link.open(line, settings.options)) {
                tryFraming(
                        link,
                        line,
                        framing,
                        offered.stream()
                                .filter(dialect -> Address.speaks(dialect, framing))
                                .collect(Collectors.toUnmodifiableList()));
                losses = 0;
            } catch (LinkLostException loss) {
                if (answeredInFraming) {
                    // The ids that were not asked would pass for absent.
                    throw loss;
                }
                firstLoss = firstLoss == null ? loss : firstLoss;
                // One loss may be a display that hangs up on foreign frames. Two in a row are a dead line.
                if (++losses == 2 || isShut(loss)) {
                    return;
                }
            }
        }
    }

    private static boolean isShut(LinkLostException loss) {
        return loss.getCause() instanceof ConnectException || loss.getCause() instanceof UnknownHostException;
    }

    private static List<Framing> framings(List<Dialect> offered) {
        List<Framing> framings = new ArrayList<>();
        Stream.concat(
                        Stream.of(Framings.SICP, Framings.A6, Framings.PLANAR, Framings.SICP_NO_GROUP),
                        offered.stream().map(Dialect::framing))
                .filter(framing -> offered.stream().anyMatch(dialect -> Address.speaks(dialect, framing)))
                .forEach(framing -> {
                    if (framings.stream().noneMatch(earlier -> Address.isSame(earlier, framing))) {
                        framings.add(framing);
                    }
                });
        return framings;
    }

    private void tryFraming(Link link, String line, Framing framing, List<Dialect> candidates) {
        int group = framing.defaultGroup() == 0 || settings.group == 0 ? framing.defaultGroup() : settings.group;
        for (int id : settings.ids) {
            if (found.containsKey(id)) {
                continue;
            }
            Address address = new Address(line, framing, id, group);
            Interview interview = new Interview(
                    address,
                    candidates,
                    guard,
                    dialect -> address.on(link, dialect).timeout(settings.timeout));
            long start = System.nanoTime();
            boolean answered = interview.greet(wait, settings.retries);
            connected = true;
            if (answered) {
                answeredInFraming = true;
                Duration enough = Duration.ofNanos(SLOWEST_NEIGHBOUR * (System.nanoTime() - start));
                wait = Collections.min(List.of(settings.timeout, Collections.max(List.of(SHORTEST_WAIT, enough))));
                found.put(id, interview.conclude());
            }
        }
    }
}
