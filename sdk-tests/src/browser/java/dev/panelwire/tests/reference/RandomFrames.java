package dev.panelwire.tests.reference;

import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.generator.model.Profile;
import dev.panelwire.value.Hex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;

/** Random requests of a dialect with their answers and refusals, and the same with other data or with damage. */
final class RandomFrames {
    private static final String LIKELY_TEXT = "0123456789AF -.,\"";

    private final Dialect spec;
    private final dev.panelwire.descriptor.Dialect dialect;
    private final Random random;
    private final RandomAttempts attempts;

    RandomFrames(Dialect spec, dev.panelwire.descriptor.Dialect dialect, long seed) {
        this.spec = spec;
        this.dialect = dialect;
        random = new Random(seed);
        attempts = new RandomAttempts(seed);
    }

    /** Returns the frames around one random request, or none if its values cannot be sent. */
    List<SampleFrame> next(Command command, Operation operation) {
        Attempt attempt = attempts.next(spec, operation);
        Profile profile = attempt.profile();
        Interpreter interpreter = SampleFrame.interpreter(dialect, profile);
        Meaning meaning =
                Meaning.of(attempt.get() ? Meaning.Action.GET : Meaning.Action.SET, command.name(), attempt.values());
        List<SampleFrame> samples = new ArrayList<>();
        ifPossible(() -> interpreter.encode(
                        meaning, attempt.address().id(), attempt.address().group()))
                .ifPresent(request -> {
                    add(samples, Direction.REQUEST, request, "", profile);
                    String asked = samples.isEmpty() ? "" : samples.get(0).frame();
                    List<Supplier<Frame>> replies = List.of(
                            () -> interpreter.answer(request, report(command)),
                            () -> interpreter.refusal(status(), request));
                    for (Supplier<Frame> reply : replies) {
                        ifPossible(reply)
                                .ifPresent(frame -> add(
                                        samples, Direction.REPLY, frame, random.nextBoolean() ? asked : "", profile));
                    }
                    if (attempt.get()) {
                        Meaning told = Meaning.of(Meaning.Action.REPORT, command.name(), report(command));
                        ifPossible(() -> interpreter.encodeNotice(told, request.id(), request.group()))
                                .flatMap(notice -> notice)
                                .ifPresent(notice -> add(samples, Direction.REPLY, notice, asked, profile));
                    }
                });
        return samples;
    }

    private void add(List<SampleFrame> samples, Direction direction, Frame frame, String request, Profile profile) {
        List<Supplier<byte[]>> variants = List.of(
                () -> dialect.framing().encode(direction, frame),
                () -> dialect.framing().encode(direction, frame.withData(changed(frame.data()))),
                () -> changed(dialect.framing().encode(direction, frame)));
        variants.forEach(variant -> ifPossible(variant)
                .ifPresent(bytes -> samples.add(new SampleFrame(Hex.format(bytes), direction, request, profile))));
    }

    /** Returns some bytes with one more, one fewer, or one other. */
    private byte[] changed(byte[] bytes) {
        int length = Math.max(1, bytes.length + List.of(-1, 0, 0, 0, 1).get(random.nextInt(5)));
        byte[] other = Arrays.copyOf(bytes, length);
        if (length >= bytes.length) {
            other[length > bytes.length ? length - 1 : random.nextInt(length)] = (byte)
                    switch (random.nextInt(3)) {
                        case 0 -> random.nextInt(256);
                        case 1 -> random.nextInt(4) - 1;
                        default -> LIKELY_TEXT.charAt(random.nextInt(LIKELY_TEXT.length()));
                    };
        }
        return other;
    }

    // What a fresh display holds can always be written, which random values of every field seldom can.
    private Map<String, Object> report(Command command) {
        Map<String, Object> values = new HashMap<>();
        if (command.report() != null) {
            command.report().layout().values().forEach(field -> {
                boolean varies = random.nextBoolean()
                        && !field.kind().choices().stream()
                                .flatMap(type -> type.values().stream())
                                .allMatch(EnumType.Value::reportOnly);
                boolean isPlain = field.kind().choices().isEmpty() && random.nextBoolean();
                values.put(
                        field.name(),
                        varies || isPlain
                                ? field.kind().accept(attempts)
                                : field.behaviour().initial());
            });
        }
        return values;
    }

    private String status() {
        return spec.statuses().isEmpty() || random.nextInt(8) == 0
                ? "refused"
                : spec.statuses().get(random.nextInt(spec.statuses().size())).name();
    }

    private static <T> Optional<T> ifPossible(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (PanelwireException impossible) {
            return Optional.empty();
        }
    }
}
