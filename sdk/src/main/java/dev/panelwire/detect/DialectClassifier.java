package dev.panelwire.detect;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.descriptor.Sign;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Frame;
import dev.panelwire.identify.Labels;
import dev.panelwire.value.Hex;
import dev.panelwire.value.Profile;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells which dialect one address speaks, by asking for the signs of each candidate and weighing the answers. */
final class DialectClassifier {
    private enum Answer {
        REPORTED,
        REFUSED,
        NONE
    }

    private final Route route;
    private final List<Dialect> candidates;
    private final ProbeGuard guard;
    private final Map<String, Answer> answers = new HashMap<>();
    private final Map<String, Frame> reports = new HashMap<>();
    private final Set<String> pings = new HashSet<>();

    DialectClassifier(Route route, List<Dialect> candidates, ProbeGuard guard) {
        this.route = route;
        this.guard = guard;
        this.candidates = candidates.stream().filter(this::canBeAsked).collect(Collectors.toList());
    }

    /** Returns each candidate's first required sign, by which a display shows that it is there. */
    List<Probe> pings() {
        Map<String, Probe> distinct = new LinkedHashMap<>();
        for (Dialect candidate : candidates) {
            Sign first =
                    required(candidate).findFirst().orElse(candidate.signs().get(0));
            Probe probe = probe(candidate, first.path());
            distinct.putIfAbsent(probe.bytes(), probe);
        }
        return List.copyOf(distinct.values());
    }

    /** Takes the report, if any, that a probe has already brought, so that it is not sent again. */
    void addReport(Probe probe, @Nullable Frame report) {
        if (report != null) {
            answers.put(probe.bytes(), Answer.REPORTED);
            reports.put(probe.bytes(), report);
        }
    }

    /** Sends the pings, and returns whether a display is there. */
    boolean ping(Link link, Duration timeout, int retries) {
        for (Probe probe : pings()) {
            pings.add(probe.bytes());
            if (ask(probe, dialect -> route.on(link, dialect).timeout(timeout).retries(retries)) != Answer.NONE) {
                return true;
            }
        }
        return false;
    }

    /** Asks the other signs and the labels of a display that is there. */
    Detection classify(Link link, Duration timeout) {
        Function<Dialect, Client.Builder> clients =
                dialect -> route.on(link, dialect).timeout(timeout);
        askSigns(candidates, sign -> sign.weight() == 0, clients);
        List<Dialect> possible =
                candidates.stream().filter(candidate -> !isRuledOut(candidate)).collect(Collectors.toList());
        if (possible.size() > 1) {
            askSigns(possible, sign -> sign.weight() > 0, clients);
        }
        List<Dialect> best = possible.stream()
                .filter(candidate -> possible.stream().noneMatch(other -> outdoes(other, candidate)))
                .collect(Collectors.toList());
        List<Dialect> named = best.isEmpty() ? candidates : best;
        Labels labels = Labels.ask(named, feature -> label(named, feature, clients));
        return new Detection(route, named, best.size() == 1 && isConfirmed(best.get(0)), labels, isKnownToBeOn());
    }

    private void askSigns(List<Dialect> dialects, Predicate<Sign> wanted, Function<Dialect, Client.Builder> clients) {
        for (Dialect dialect : dialects) {
            dialect.signs().stream()
                    .filter(sign -> wanted.test(sign) && canProbe(dialect, sign.path()))
                    .forEach(sign -> ask(probe(dialect, sign.path()), clients));
        }
    }

    private boolean isConfirmed(Dialect candidate) {
        return required(candidate).allMatch(sign -> {
            String bytes = probe(candidate, sign.path()).bytes();
            // A display that refuses the ping has still shown that it speaks the framing.
            return answers.get(bytes) == Answer.REFUSED ? pings.contains(bytes) : isShown(candidate, sign);
        });
    }

    private boolean isRuledOut(Dialect candidate) {
        return candidate.signs().stream()
                .filter(sign -> sign.weight() == 0 && canProbe(candidate, sign.path()))
                .anyMatch(sign -> {
                    String bytes = probe(candidate, sign.path()).bytes();
                    Answer answer = answers.get(bytes);
                    if (answer == Answer.REFUSED) {
                        return sign.isRequired() && !pings.contains(bytes) && isAwake();
                    }
                    return answer == Answer.REPORTED && !isShown(candidate, sign);
                });
    }

    private boolean isShown(Dialect dialect, Sign sign) {
        if (!canProbe(dialect, sign.path())) {
            return false;
        }
        Probe probe = probe(dialect, sign.path());
        Frame report = reports.get(probe.bytes());
        return report != null
                && sign.fitsData(report.data())
                && values(probe).filter(sign::fits).isPresent();
    }

    // In standby a display may refuse all but the ping, and then its refusals tell nothing.
    private boolean isAwake() {
        return isKnownToBeOn() || reports.keySet().stream().anyMatch(bytes -> !pings.contains(bytes));
    }

    private boolean isKnownToBeOn() {
        return candidates.stream()
                .anyMatch(dialect -> dialect.portable("power")
                        .filter(path -> canProbe(dialect, path))
                        .flatMap(path -> values(probe(dialect, path)).map(values -> values.get(path.field())))
                        .filter("on"::equals)
                        .isPresent());
    }

    /**
     * Returns whether a dialect has shown all that another requires, and either more, as one that adds commands does,
     * or signs of greater weight.
     */
    private boolean outdoes(Dialect one, Dialect other) {
        Set<String> own = requiredProbes(one);
        Set<String> others = requiredProbes(other);
        // A child has its parent's signs, so one of its own is more, be it only a narrower pattern.
        if (one.descendsFrom(other)
                && (!others.containsAll(own) || one.signs().stream().allMatch(Sign::isRequired))) {
            return isConfirmed(one);
        }
        return isConfirmed(one)
                && own.containsAll(others)
                && (own.size() > others.size() || weightOf(one) > weightOf(other));
    }

    private int weightOf(Dialect dialect) {
        return dialect.signs().stream()
                .filter(sign -> isShown(dialect, sign))
                .mapToInt(Sign::weight)
                .sum();
    }

    private Set<String> requiredProbes(Dialect dialect) {
        return required(dialect)
                .map(sign -> probe(dialect, sign.path()).bytes())
                .collect(Collectors.toSet());
    }

    private static Stream<Sign> required(Dialect dialect) {
        return dialect.signs().stream().filter(Sign::isRequired);
    }

    /** Returns a label that all the dialects that have it ask for in the same way. */
    private Optional<String> label(List<Dialect> dialects, String feature, Function<Dialect, Client.Builder> clients) {
        List<Dialect> having = dialects.stream()
                .filter(dialect -> Labels.pathOf(dialect, feature)
                        .filter(path -> canProbe(dialect, path))
                        .isPresent())
                .collect(Collectors.toUnmodifiableList());
        List<Probe> probes = having.stream()
                .map(dialect -> probe(dialect, Labels.pathOf(dialect, feature).orElseThrow()))
                .collect(Collectors.toUnmodifiableList());
        if (probes.stream().map(Probe::bytes).distinct().count() != 1) {
            return Optional.empty();
        }
        ask(probes.get(0), clients);
        String field = Labels.pathOf(having.get(0), feature).orElseThrow().field();
        return values(probes.get(0))
                .map(values -> values.get(field))
                .map(value -> value.toString().strip())
                .filter(text -> !text.isEmpty());
    }

    private Answer ask(Probe probe, Function<Dialect, Client.Builder> clients) {
        return answers.computeIfAbsent(probe.bytes(), bytes -> {
            if (!guard.isHarmless(Hex.parse(bytes))) {
                return Answer.NONE;
            }
            try {
                Client client = clients.apply(probe.dialect()).build();
                reports.put(bytes, client.send(probe.request().undecoded()));
                return Answer.REPORTED;
            } catch (RefusedException refusal) {
                return probe.isRefusal(refusal.statusCode()) ? Answer.REFUSED : Answer.NONE;
            } catch (NoReplyException silence) {
                return Answer.NONE;
            }
        });
    }

    /** Returns what the report to a probe says in the probe's own dialect. */
    private Optional<Map<String, Object>> values(Probe probe) {
        try {
            return Optional.ofNullable(reports.get(probe.bytes()))
                    .map(report -> probe.request().read(report, Profile.ANY));
        } catch (MalformedFrameException laidOutOtherwise) {
            return Optional.empty();
        }
    }

    // One dialect that has no such address, or no such get in its newest version, must not end the search for others.
    private boolean canBeAsked(Dialect dialect) {
        return route.framing().isAnswered(route.id(), route.group())
                && canProbe(dialect, dialect.signs().get(0).path())
                && required(dialect).allMatch(sign -> canProbe(dialect, sign.path()))
                && hasHarmlessFences(dialect);
    }

    private boolean canProbe(Dialect dialect, FieldPath path) {
        try {
            return dialect.command(path.command()).get().isPresent()
                    && !probe(dialect, path).bytes().isEmpty();
        } catch (InvalidValueException | UnsupportedException cannotBeSent) {
            return false;
        }
    }

    // After a time-out the link sends these by itself.
    private boolean hasHarmlessFences(Dialect dialect) {
        return dialect.fences().stream()
                .allMatch(fence -> guard.isHarmless(
                        Hex.parse(probe(dialect, FieldPath.of(fence, "")).bytes())));
    }

    private Probe probe(Dialect dialect, FieldPath path) {
        return Probe.of(route, dialect, path);
    }
}
