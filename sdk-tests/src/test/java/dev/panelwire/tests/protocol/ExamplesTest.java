package dev.panelwire.tests.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.generator.model.Example;
import dev.panelwire.value.Hex;
import dev.panelwire.value.Profile;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ExamplesTest {
    @TestFactory
    Stream<DynamicTest> everyExampleHoldsInBothDirections() {
        List<DynamicTest> tests = new ArrayList<>();
        for (var model : Spec.DIALECTS) {
            Dialect dialect = Dialects.named(model.name());
            model.examples().forEach(example -> tests.addAll(testsOf(dialect, null, example)));
            model.commands()
                    .forEach(command -> command.examples()
                            .forEach(example -> tests.addAll(testsOf(dialect, command.name(), example))));
        }
        return tests.stream();
    }

    @Test
    void everyDialectOfTheSpecIsGenerated() {
        assertThat(Dialects.all())
                .map(Dialect::name)
                .hasSizeGreaterThanOrEqualTo(8)
                .isEqualTo(Spec.DIALECTS.stream().map(model -> model.name()).toList());
    }

    private static List<DynamicTest> testsOf(Dialect dialect, @Nullable String command, Example example) {
        BigDecimal protocol = example.profile().protocol();
        Profile profile =
                dialect.profile(example.profile().platforms(), protocol == null ? null : protocol.toPlainString());
        Interpreter interpreter = Interpreter.of(dialect, profile);
        Meaning meaning = meaningOf(command, example);
        Direction direction = meaning.action().direction();
        byte[] bytes = new byte[example.frame().size()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = example.frame().get(i).byteValue();
        }
        String name = dialect + ": " + meaning + " (" + Hex.format(bytes) + ")";
        DynamicTest decodes = dynamicTest(name + " decodes", () -> {
            assertThat(dialect.framing().measure(direction, bytes, 0, bytes.length))
                    .isEqualTo(bytes.length);
            Meaning decoded =
                    Spec.decode(interpreter, dialect, profile, dialect.framing().decode(direction, bytes), meaning);
            assertThat(decoded).as(name).isEqualTo(withLeftOutFields(meaning, dialect, profile, decoded));
        });
        DynamicTest encodes = dynamicTest(name + " encodes", () -> {
            Frame address = dialect.framing().decode(direction, bytes);
            Meaning decoded = Spec.decode(interpreter, dialect, profile, address, meaning);
            // Text is free in the case of its hex and the width of its id.
            byte[] expected = dialect.framing().isText() ? dialect.framing().encode(direction, address) : bytes;
            for (Meaning source : List.of(meaning, decoded)) {
                Frame frame = interpreter.encode(source, address.id(), address.group());
                assertThat(Hex.format(dialect.framing().encode(direction, frame)))
                        .as("%s: %s", dialect, source)
                        .isEqualTo(Hex.format(expected));
            }
        });
        // A reply may fit any of its templates, a notice's too, and only the first is written.
        boolean isFreelySpelled = dialect.hasMessages() && direction == Direction.REPLY;
        return example.decodeOnly().isEmpty() && !isFreelySpelled ? List.of(decodes, encodes) : List.of(decodes);
    }

    private static Meaning meaningOf(@Nullable String command, Example example) {
        String status = String.valueOf(example.values().get("status"));
        return example.action() == Example.Action.STATUS
                ? Meaning.ofStatus(status, status.equals("working") ? null : command)
                : Meaning.of(
                        Meaning.Action.valueOf(example.action().name()),
                        Objects.requireNonNull(command),
                        example.values());
    }

    // A request's example may leave out a field that is then sent as its fallback or as keep.
    private static Meaning withLeftOutFields(Meaning meaning, Dialect dialect, Profile profile, Meaning decoded) {
        if (meaning.action() == Meaning.Action.STATUS || meaning.action() == Meaning.Action.REPORT) {
            return meaning;
        }
        Command command = dialect.command(meaning.command().orElseThrow());
        Map<String, Object> values = new HashMap<>(meaning.values());
        Operation<?, ?> operation =
                (meaning.action() == Meaning.Action.GET ? command.get() : command.set()).orElseThrow();
        for (Field field : operation.layout().fields()) {
            if (field.applies(profile, values)
                    && (!field.isOptional() || decoded.values().containsKey(field.name()))) {
                field.fallback()
                        .or(() -> field.canKeep(profile) ? Optional.of(Field.KEEP) : Optional.empty())
                        .ifPresent(value -> values.putIfAbsent(field.name(), value));
            }
        }
        return Meaning.of(meaning.action(), command.name(), values);
    }
}
