package dev.panelwire.tests.protocol;

import dev.panelwire.descriptor.Choice;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Layout;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.descriptor.Range;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.value.Profile;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws messages that the descriptor says are valid for one display. */
final class RandomValues {
    // Fields that share a byte must all be numbers, all be named or all be kept, so a message has one style.
    private enum Style {
        PLAIN,
        ENDS,
        NAMED,
        KEPT
    }

    private static final int MOST_DRAWS = 10_000;

    private final Random random;
    private final Profile profile;
    private boolean visibleOnly;

    RandomValues(Random random, Profile profile) {
        this.random = random;
        this.profile = profile;
    }

    Map<String, Object> request(Operation<?, ?> operation) {
        for (int draw = 1; ; draw++) {
            Map<String, Object> values = message(operation.layout(), operation);
            try {
                if (!isAnotherCommand(operation, operation.requestOf(values).toFrame(profile, 1, 0))) {
                    return values;
                }
            } catch (InvalidValueException refused) {
                // Only a rule across fields, or a template, may refuse values that each field allows.
                if (!(Spec.hasRules(operation) || isUnspellable(refused)) || draw == MOST_DRAWS) {
                    throw new AssertionError(operation + " " + values + " on " + profile, refused);
                }
            }
        }
    }

    // A value may also be the sub-command of a command of its own, as a restart is, and is then decoded as that.
    private static boolean isAnotherCommand(Operation<?, ?> operation, Frame frame) {
        return operation.subCommand().isEmpty()
                && frame.dataLength() == 1
                && operation.dialect().commands().stream()
                        .flatMap(command -> command.set().stream())
                        .anyMatch(set -> set.codes().contains(frame.code())
                                && set.subCommand().orElse(-1) == frame.dataAt(0));
    }

    Map<String, Object> report(Operation<?, ?> operation) {
        for (int draw = 1; ; draw++) {
            Map<String, Object> values = message(operation.report().orElseThrow(), null);
            try {
                if (operation.dialect().hasMessages()) {
                    Interpreter.of(operation.dialect(), profile)
                            .encode(Meaning.of(Meaning.Action.REPORT, operation.command(), values), 1, 0);
                }
                return values;
            } catch (InvalidValueException refused) {
                if (!isUnspellable(refused) || draw == MOST_DRAWS) {
                    throw new AssertionError(operation + " reporting " + values + " on " + profile, refused);
                }
            }
        }
    }

    // Such as 10 where zeros fill a number on its right.
    private static boolean isUnspellable(InvalidValueException refused) {
        return String.valueOf(refused.getMessage()).contains("it would be read as another value");
    }

    private Map<String, Object> message(Layout<?> layout, @Nullable Operation<?, ?> request) {
        Style style = pick(List.of(Style.values()));
        Map<String, Object> values = new LinkedHashMap<>();
        for (Field field : layout.fields()) {
            boolean keepable = request != null && field.canKeep(profile);
            if (!field.applies(profile, values)) {
                continue;
            }
            if (field.isOptional() && !keepable && field.fallback().isEmpty() && random.nextInt(4) == 0) {
                break;
            }
            values.put(field.name(), keepable && style == Style.KEPT ? Field.KEEP : value(field, style, request));
        }
        return values;
    }

    private Object value(Field field, Style style, @Nullable Operation<?, ?> request) {
        List<String> names = field.choices().stream()
                .filter(choice -> request == null
                        ? choice.availability().includes(profile)
                        : choice.canBeSent(profile)
                                && !(field.canKeep(profile) && Spec.isSentAsKeep(request, field, choice)))
                .map(Choice::name)
                .toList();
        return switch (field.kind()) {
            case NUMBER -> style == Style.NAMED && !names.isEmpty() ? pick(names) : (Object) within(field, style);
            case ENUM -> pick(names);
            case LIST ->
                Stream.generate(() -> pick(names)).limit(within(field, style)).toList();
            case FLAGS -> names.stream().filter(name -> random.nextBoolean()).toList();
            case TEXT -> text(field, style);
            case IPV4 -> random.ints(4, 0, 256).mapToObj(Integer::toString).collect(Collectors.joining("."));
            case MAC -> random.ints(6, 0, 256).mapToObj("%02X"::formatted).collect(Collectors.joining(":"));
            case DATE ->
                LocalDate.of(Math.max(2000, field.range(profile).min()), 1, 1)
                        .plusDays(random.nextInt(36_500))
                        .toString();
        };
    }

    /** Keeps texts to the characters that a text protocol can carry before its terminator. */
    RandomValues within(Framing framing) {
        visibleOnly = framing.isText();
        return this;
    }

    /** Does so only where the dialect has message templates. */
    RandomValues within(Dialect dialect) {
        return dialect.hasMessages() ? within(dialect.framing()) : this;
    }

    private String text(Field field, Style style) {
        int length = within(field, style);
        boolean dottedHex = String.valueOf(field.initialValue(null)).matches("\\p{XDigit}{2}(\\.\\p{XDigit}{2})+")
                && field.range(profile).min() == field.range(profile).max();
        return dottedHex
                ? random.ints((length + 1) / 3, 0, 256)
                        .mapToObj("%02X"::formatted)
                        .collect(Collectors.joining("."))
                : random.ints(length, '!', visibleOnly ? 'x' : 0x100)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining());
    }

    private int within(Field field, Style style) {
        Range range = field.range(profile);
        int steps = (range.max() - range.min()) / range.step();
        return range.min()
                + range.step() * (style == Style.ENDS ? steps * random.nextInt(2) : random.nextInt(steps + 1));
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
