package dev.panelwire.simulator.display;

import dev.panelwire.descriptor.Choice;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.descriptor.Range;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.value.Profile;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Why a display refuses a request. The dialect says which status each reason gets. */
public enum RefusalReason {
    UNKNOWN_COMMAND,
    UNAVAILABLE,
    BAD_VALUE,
    OVER_RANGE,
    UNDER_RANGE,
    BAD_CHECKSUM,
    STANDBY;

    /** Returns the name of the status, or nothing where the dialect has none for this. */
    public Optional<String> statusIn(Dialect dialect) {
        Optional<String> status =
                dialect.refusal(name().toLowerCase(Locale.ROOT).replace('_', '-'));
        return this == OVER_RANGE || this == UNDER_RANGE ? status.or(() -> BAD_VALUE.statusIn(dialect)) : status;
    }

    /** Returns why a display would not take a request's values, if it would not. It always takes back what it holds. */
    static Optional<RefusalReason> against(
            Operation<?, ?> operation, Map<String, Object> values, Map<String, Object> held, Profile profile) {
        if (operation.layout().fields().isEmpty()) {
            return Optional.empty();
        }
        Set<String> unchanged = new HashSet<>();
        for (Field field : operation.layout().fields()) {
            Object value = values.get(field.name());
            if (value != null && value.equals(held.get(field.name()))) {
                unchanged.add(field.name());
                continue;
            }
            Optional<RefusalReason> reason = value == null ? Optional.empty() : against(field, value, profile);
            if (reason.isPresent()) {
                return reason;
            }
        }
        // The rules across fields, and the lengths of lists and texts, are known only to the codec.
        try {
            operation.requestOf(values, unchanged, Set.of()).toFrame(profile, 0, 0);
            return Optional.empty();
        } catch (InvalidValueException invalid) {
            return Optional.of(BAD_VALUE);
        } catch (UnsupportedException unsupported) {
            return Optional.of(UNAVAILABLE);
        }
    }

    static Optional<RefusalReason> against(Field field, Object value, Profile profile) {
        if (value instanceof List<?> items) {
            return items.stream()
                    .flatMap(item -> against(field, item, profile).stream())
                    .findFirst();
        }
        if (value instanceof Integer number) {
            if (field.takesNumber(number, profile)) {
                return Optional.empty();
            }
            Range range = field.range(profile);
            return number > range.max()
                    ? Optional.of(OVER_RANGE)
                    : number < range.min() ? Optional.of(UNDER_RANGE) : Optional.empty();
        }
        if (field.choices().isEmpty() || (value.equals(Field.KEEP) && field.canKeep(profile))) {
            return Optional.empty();
        }
        Optional<Choice> choice = field.choice(value.toString());
        if (choice.isEmpty() || choice.get().isReportOnly()) {
            return Optional.of(BAD_VALUE);
        }
        return choice.get().canBeSent(profile) ? Optional.empty() : Optional.of(UNAVAILABLE);
    }
}
