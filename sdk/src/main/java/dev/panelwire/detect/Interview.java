package dev.panelwire.detect;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.FieldPath;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.descriptor.Request;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.value.Hex;
import dev.panelwire.value.Profile;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Questions one address with the signs of the dialects that it may speak, and weighs the answers. */
final class Interview {
    static final String MODEL = "model";
    static final String PROTOCOL = "protocol-version";

    private enum Answer {
        REPORTED,
        REFUSED,
        NONE
    }

    /** A get, known by its bytes, since several dialects have it under names of their own. */
    private record Probe(Dialect dialect, Request<Map<String, Object>> request, String bytes) {}

    private final Address address;
    private final List<Dialect> candidates;
    private final ProbeGuard guard;
    private final Function<Dialect, Client.Builder> clients;
    private final Map<String, Answer> answers = new HashMap<>();
    private final Map<String, Frame> reports = new HashMap<>();
    private final Set<String> greetings = new HashSet<>();

    Interview(Address address, List<Dialect> candidates, ProbeGuard guard, Function<Dialect, Client.Builder> clients) {
        this.address = address;
        this.guard = guard;
        this.clients = clients;
        this.candidates = candidates.stream().filter(this::canBeAsked).toList();
    }

    /** Asks each candidate's first sign, and returns whether a display is there. */
    boolean greet(Duration timeout, int retries) {
        for (Dialect candidate : candidates) {
            Probe probe = probe(candidate, candidate.signs().get(0).path());
            greetings.add(probe.bytes());
            if (ask(probe, builder -> builder.timeout(timeout).retries(retries)) != Answer.NONE) {
                return true;
            }
        }
        return false;
    }

    /** Asks the other signs and the labels of a display that is there. */
    Detection conclude() {
        candidates.forEach(candidate ->
                candidate.signs().forEach(sign -> ask(probe(candidate, sign.path()), UnaryOperator.identity())));
        List<Dialect> possible =
                candidates.stream().filter(candidate -> !isRuledOut(candidate)).toList();
        List<Dialect> best = possible.stream()
                .filter(candidate -> possible.stream().noneMatch(other -> outdoes(other, candidate)))
                .toList();
        List<Dialect> named = best.isEmpty() ? candidates : best;
        Map<String, String> labels = new HashMap<>();
        for (String feature : List.of(MODEL, PROTOCOL)) {
            label(named, feature).ifPresent(text -> labels.put(feature, text));
        }
        return new Detection(address, named, best.size() == 1 && isConfirmed(best.get(0)), labels);
    }

    private boolean isConfirmed(Dialect candidate) {
        return candidate.signs().stream().allMatch(sign -> {
            Probe probe = probe(candidate, sign.path());
            // A display that refuses the greeting has still shown that it speaks the framing.
            return answers.get(probe.bytes()) == Answer.REFUSED
                    ? greetings.contains(probe.bytes())
                    : values(probe).filter(sign::fits).isPresent();
        });
    }

    private boolean isRuledOut(Dialect candidate) {
        return candidate.signs().stream().anyMatch(sign -> {
            Probe probe = probe(candidate, sign.path());
            Answer answer = answers.get(probe.bytes());
            if (answer == Answer.REFUSED) {
                return !greetings.contains(probe.bytes()) && isAwake();
            }
            return answer == Answer.REPORTED && values(probe).filter(sign::fits).isEmpty();
        });
    }

    // In standby a display may refuse all but the greeting, and then its refusals tell nothing.
    private boolean isAwake() {
        return reports.keySet().stream().anyMatch(bytes -> !greetings.contains(bytes));
    }

    /** Returns whether a dialect has shown all the signs of another and more, as one that adds commands does. */
    private boolean outdoes(Dialect one, Dialect other) {
        Set<String> own = probesOf(one);
        return isConfirmed(one) && own.size() > probesOf(other).size() && own.containsAll(probesOf(other));
    }

    private Set<String> probesOf(Dialect dialect) {
        return dialect.signs().stream()
                .map(sign -> probe(dialect, sign.path()).bytes())
                .collect(Collectors.toSet());
    }

    /** Returns a label that all the dialects that have it ask for in the same way. */
    private Optional<String> label(List<Dialect> dialects, String feature) {
        List<Dialect> having = dialects.stream()
                .filter(dialect -> dialect.portable(feature)
                        .filter(path -> canProbe(dialect, path))
                        .isPresent())
                .toList();
        List<Probe> probes = having.stream()
                .map(dialect -> probe(dialect, dialect.portable(feature).orElseThrow()))
                .toList();
        if (probes.stream().map(Probe::bytes).distinct().count() != 1) {
            return Optional.empty();
        }
        ask(probes.get(0), UnaryOperator.identity());
        String field = having.get(0).portable(feature).orElseThrow().field();
        return values(probes.get(0))
                .map(values -> values.get(field))
                .map(value -> value.toString().strip())
                .filter(text -> !text.isEmpty());
    }

    private Answer ask(Probe probe, UnaryOperator<Client.Builder> patience) {
        return answers.computeIfAbsent(probe.bytes(), bytes -> {
            if (!guard.isHarmless(Hex.parse(bytes))) {
                return Answer.NONE;
            }
            try {
                Map<String, Object> values =
                        patience.apply(clients.apply(probe.dialect())).build().send(probe.request());
                Meaning report = Meaning.of(
                        Meaning.Action.REPORT, probe.request().operation().command(), values);
                reports.put(
                        bytes,
                        Interpreter.of(probe.dialect(), Profile.ANY).encode(report, address.id(), address.group()));
                return Answer.REPORTED;
            } catch (RefusedException refusal) {
                // A reply in another framing can read as a status that the dialect does not have.
                boolean listed =
                        probe.dialect().statuses().stream().anyMatch(status -> status.code() == refusal.statusCode());
                return listed ? Answer.REFUSED : Answer.NONE;
            } catch (NoReplyException | MalformedFrameException noUsableReply) {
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
        return dialect.signs().stream().allMatch(sign -> canProbe(dialect, sign.path())) && hasHarmlessFences(dialect);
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
        Request<Map<String, Object>> request =
                dialect.command(path.command()).get().orElseThrow().requestOf(path.arguments());
        Frame frame = request.toFrame(Profile.ANY, address.id(), address.group());
        return new Probe(dialect, request, Hex.format(address.framing().encode(Direction.REQUEST, frame)));
    }
}
