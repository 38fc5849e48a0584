package dev.panelwire.tests.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.descriptor.Range;
import dev.panelwire.descriptor.Request;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.value.Hex;
import dev.panelwire.value.Profile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

/** Properties of every command, on every platform and in every version. */
class RoundTripTest {
    private static final int DRAWS_A_COMMAND = 200;

    private static final Map<Dialect, Map<Profile, Interpreter>> INTERPRETERS = new HashMap<>();

    private static Map<Profile, Interpreter> interpretersOf(Dialect dialect) {
        return INTERPRETERS.computeIfAbsent(dialect, absent -> {
            Map<Profile, Interpreter> interpreters = new LinkedHashMap<>();
            Spec.everyProfile(dialect).forEach(profile -> interpreters.put(profile, Interpreter.of(dialect, profile)));
            return interpreters;
        });
    }

    @TestFactory
    Stream<DynamicNode> whatIsEncodedIsDecoded() {
        return Spec.forEveryCommand((dialect, command) -> {
            Random random = new Random(command.name().hashCode());
            List<Profile> profiles = interpretersOf(dialect).keySet().stream()
                    .filter(command.availability()::includes)
                    .toList();
            assertThat(profiles).isNotEmpty();
            for (int draw = 0; draw < Math.max(DRAWS_A_COMMAND, profiles.size()); draw++) {
                Profile profile = profiles.get(draw % profiles.size());
                for (Meaning meaning : draw(command, new RandomValues(random, profile).within(dialect.framing()))) {
                    assertRoundTrip(
                            dialect,
                            profile,
                            meaning,
                            1 + random.nextInt(dialect.framing().maxId()));
                }
            }
        });
    }

    @TestFactory
    Stream<DynamicNode> whatADisplayCannotTakeIsRefusedBeforeEncoding() {
        return Spec.forEveryCommand((dialect, command) -> {
            Random random = new Random(command.name().hashCode());
            Profile having = interpretersOf(dialect).keySet().stream()
                    .filter(command.availability()::includes)
                    .findFirst()
                    .orElseThrow();
            for (Profile profile : Spec.eachPlatformAndVersion(dialect)) {
                for (Operation<?, ?> operation : command.operations()) {
                    if (command.availability().includes(profile)) {
                        assertRangesHold(operation, profile, new RandomValues(random, profile).request(operation));
                    } else {
                        Request<?> request = operation.requestOf(new RandomValues(random, having).request(operation));
                        assertThatThrownBy(() -> request.toFrame(profile, 1, 0))
                                .isInstanceOf(UnsupportedException.class)
                                .hasMessageContaining(command.name());
                    }
                }
            }
        });
    }

    private static List<Meaning> draw(Command command, RandomValues values) {
        List<Meaning> meanings = new ArrayList<>();
        for (Operation<?, ?> operation : command.operations()) {
            boolean get = operation.kind() == Operation.Kind.GET;
            // The arguments of a get that has a selector travel in that set, which has its own turn here.
            Map<String, Object> request = operation.after().isPresent() ? Map.of() : values.request(operation);
            meanings.add(Meaning.of(get ? Meaning.Action.GET : Meaning.Action.SET, command.name(), request));
            if (operation.report().isPresent()) {
                meanings.add(Meaning.of(Meaning.Action.REPORT, command.name(), values.report(operation)));
            } else if (operation.dialect().echoesSets() && operation.isAnswered()) {
                meanings.add(Meaning.of(Meaning.Action.ECHO, command.name(), request));
            }
        }
        return meanings;
    }

    private static void assertRoundTrip(Dialect dialect, Profile profile, Meaning meaning, int id) {
        Interpreter interpreter = interpretersOf(dialect).get(profile);
        Framing framing = dialect.framing();
        Direction direction = meaning.action().direction();
        byte[] bytes = framing.encode(direction, interpreter.encode(meaning, id, framing.defaultGroup()));
        Frame frame = framing.decode(direction, bytes);

        Supplier<String> where = () -> dialect + " on " + profile + ": " + Hex.format(bytes);
        assertEquals(id, frame.id(), where);
        Meaning decoded = Spec.decode(interpreter, dialect, profile, frame, meaning);
        // A template of an ack need not repeat the values.
        boolean isBareAck = dialect.hasMessages()
                && meaning.action() == Meaning.Action.ECHO
                && decoded.status().isPresent();
        assertEquals(isBareAck ? Meaning.ofStatus("ack", meaning.command().orElseThrow()) : meaning, decoded, where);
    }

    private static void assertRangesHold(Operation<?, ?> operation, Profile profile, Map<String, Object> valid) {
        for (Field field : operation.layout().fields()) {
            if (valid.get(field.name()) instanceof Integer) {
                Range range = field.range(profile);
                for (int outside : new int[] {range.min() - range.step(), range.max() + range.step()}) {
                    if (field.takesNumber(outside, profile)) {
                        continue;
                    }
                    Map<String, Object> values = new HashMap<>(valid);
                    values.put(field.name(), outside);
                    assertThatThrownBy(() -> operation.requestOf(values).toFrame(profile, 1, 0))
                            .as("%s %s on %s", operation, values, profile)
                            .isInstanceOf(InvalidValueException.class)
                            .hasMessageContaining(field.name() + " is " + outside)
                            .hasMessageContaining(range.toString());
                }
            }
        }
    }
}
