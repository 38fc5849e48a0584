package dev.panelwire.tests.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.panelwire.descriptor.Choice;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.descriptor.Request;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.generator.SpecLoader;
import dev.panelwire.value.Profile;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;

/** The published spec, as the generator reads it, beside the descriptors that were generated from it. */
final class Spec {
    static final List<dev.panelwire.generator.model.Dialect> DIALECTS = SpecLoader.loadPublished();

    private static final BigDecimal VERSION_STEP = new BigDecimal("0.01");
    private static final Map<Dialect, List<Profile>> PROFILES = new ConcurrentHashMap<>();

    private Spec() {}

    static boolean hasRules(Operation<?, ?> operation) {
        var set = modelOf(operation.dialect())
                .command(operation.command())
                .orElseThrow()
                .set();
        return operation.kind() != Operation.Kind.GET
                && set != null
                && !set.layout().rules().isEmpty();
    }

    /** Returns whether a named value of a set is sent as the code for keep, and so is read as that. */
    static boolean isSentAsKeep(Operation<?, ?> operation, Field field, Choice choice) {
        var set = modelOf(operation.dialect())
                .command(operation.command())
                .orElseThrow()
                .set();
        return set != null
                && set.layout().fields().stream()
                        .filter(model -> model.name().equals(field.name()))
                        .anyMatch(model -> model.keep() != null && model.keep().code() == choice.code());
    }

    /**
     * Returns what a frame says. A report that has the code of another command's echo cannot be told from that echo,
     * so it is read as the answer to its own request. So is an echo that looks like a report. Of the commands that share a
     * reply's part of the code, the expected one is taken.
     */
    static Meaning decode(Interpreter interpreter, Dialect dialect, Profile profile, Frame frame, Meaning expected) {
        if (dialect.hasMessages()) {
            return decodeMessage(interpreter, dialect, profile, frame, expected);
        }
        List<Meaning> readings = interpreter.meanings(expected.action().direction(), frame);
        Meaning decoded = readings.stream()
                .filter(reading -> reading.command().equals(expected.command()))
                .findFirst()
                .orElse(readings.get(0));
        if (expected.action() == Meaning.Action.ECHO && decoded.action() == Meaning.Action.REPORT) {
            Meaning set = Meaning.of(Meaning.Action.SET, expected.command().orElseThrow(), expected.values());
            return interpreter.decodeReply(interpreter.encode(set, frame.id(), frame.group()), frame);
        }
        if (expected.action() != Meaning.Action.REPORT || decoded.action() != Meaning.Action.ECHO) {
            return decoded;
        }
        String command = expected.command().orElseThrow();
        if (dialect.command(command).get().isPresent()) {
            Meaning get = Meaning.of(Meaning.Action.GET, command, Map.of());
            return interpreter.decodeReply(interpreter.encode(get, frame.id(), frame.group()), frame);
        }
        var request = dialect.command(command).set().orElseThrow().requestOf(Map.of());
        assertThat(request.match(request.toFrame(profile, frame.id(), frame.group()), frame, profile))
                .isEqualTo(Request.Match.ANSWER);
        return Meaning.of(Meaning.Action.REPORT, command, request.read(frame, profile));
    }

    // What a reply means may depend on the request that waits, so it is read beside each that it could answer.
    private static Meaning decodeMessage(
            Interpreter interpreter, Dialect dialect, Profile profile, Frame frame, Meaning expected) {
        Direction direction = expected.action().direction();
        if (direction == Direction.REQUEST || dialect.isNotice(frame) || dialect.isWorking(frame)) {
            return interpreter.decode(direction, frame);
        }
        List<Meaning> readings = new ArrayList<>();
        if (expected.command().isEmpty()) {
            interpreter.meanings(direction, frame).stream()
                    .map(reading -> reading.status()
                            .map(status -> Meaning.ofStatus(status, null))
                            .orElse(reading))
                    .forEach(readings::add);
        } else {
            for (Operation<?, ?> operation :
                    answeredBy(expected, dialect.command(expected.command().get()))) {
                Map<String, Object> values = new HashMap<>(new RandomValues(new Random(0), profile)
                        .within(dialect.framing())
                        .request(operation));
                values.replaceAll(expected.values()::getOrDefault);
                Frame request = operation.requestOf(values).toFrame(profile, Math.max(1, frame.id()), frame.group());
                if (operation.requestOf(values).match(request, frame, profile) != Request.Match.OTHER) {
                    readings.add(interpreter.decodeReply(request, frame));
                }
            }
        }
        assertThat(readings).as("readings of %s as %s", frame, expected).isNotEmpty();
        return readings.contains(expected) ? expected : readings.get(0);
    }

    private static List<? extends Operation<?, ?>> answeredBy(Meaning reply, Command command) {
        return command.operations().stream()
                .filter(operation -> reply.status().isPresent()
                        ? !reply.status().get().equals("ack")
                                || operation.report().isEmpty()
                        : operation.report().isPresent() == (reply.action() == Meaning.Action.REPORT))
                .toList();
    }

    /** Returns no platform and each one, with no version and each one. */
    static List<Profile> everyProfile(Dialect dialect) {
        return PROFILES.computeIfAbsent(dialect, Spec::profilesOf);
    }

    private static List<Profile> profilesOf(Dialect dialect) {
        List<List<String>> platforms = new ArrayList<>(List.of(List.of()));
        dialect.platforms().forEach(platform -> platforms.add(List.of(platform.name())));
        List<Profile> profiles = new ArrayList<>();
        var protocols = modelOf(dialect).protocols();
        for (List<String> platform : platforms) {
            profiles.add(dialect.profile(platform, null));
            if (protocols != null) {
                Stream.iterate(protocols.oldest(), next -> next.compareTo(protocols.newest()) <= 0, VERSION_STEP::add)
                        .forEach(version -> profiles.add(dialect.profile(platform, version.toPlainString())));
            }
        }
        return profiles;
    }

    /** Returns each platform in the newest version, and each version on no platform. */
    static List<Profile> eachPlatformAndVersion(Dialect dialect) {
        return everyProfile(dialect).stream()
                .filter(profile ->
                        profile.platforms().isEmpty() || profile.protocol().isEmpty())
                .toList();
    }

    /** Returns a test for each command of each dialect. */
    static Stream<DynamicNode> forEveryCommand(BiConsumer<Dialect, Command> test) {
        return Dialects.all().stream()
                .flatMap(dialect -> dialect.commands().stream()
                        .map(command -> dynamicTest(dialect + " " + command, () -> test.accept(dialect, command))));
    }

    private static dev.panelwire.generator.model.Dialect modelOf(Dialect dialect) {
        return DIALECTS.stream()
                .filter(model -> model.name().equals(dialect.name()))
                .findFirst()
                .orElseThrow();
    }
}
