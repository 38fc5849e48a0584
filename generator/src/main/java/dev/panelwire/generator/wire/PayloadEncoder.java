package dev.panelwire.generator.wire;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Profile;
import dev.panelwire.generator.model.Rule;
import dev.panelwire.generator.model.Storage;
import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Rejection;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Encodes the values of one layout: strictly for a request, and as far as they fit for a report. */
public final class PayloadEncoder {
    private final Location at;
    private final Layout layout;
    private final Profile profile;
    private final Map<String, Object> values;
    private final List<Integer> data = new ArrayList<>();
    private int code;
    private boolean ended;

    private PayloadEncoder(Location at, int code, Layout layout, Map<String, Object> values, Profile profile) {
        this.at = at;
        this.code = code;
        this.layout = layout;
        this.values = new HashMap<>(values);
        this.profile = profile;
    }

    /**
     * Returns the code and the data for one of a command's layouts.
     *
     * @throws Rejection at {@code at}, if the values cannot be sent
     */
    public static Payload encode(
            Location at, Command command, Layout.Role role, Map<String, Object> values, Profile profile) {
        if (!command.availability().includes(profile)) {
            throw new Rejection(
                    at,
                    command.name() + " is not on this example's display (" + command.availability()
                            + "). Mend the example's 'platforms' or 'protocol'.");
        }
        int code = usualCode(command, role);
        PayloadEncoder encoder =
                new PayloadEncoder(at, code, command.layout(role).orElseThrow(), values, profile);
        encoder.layout.fields().forEach(encoder::put);
        encoder.layout.rules().forEach(encoder::check);
        return new Payload(encoder.code, List.copyOf(encoder.data));
    }

    /** Returns the code of one of a command's layouts, unless a field chooses another. */
    public static int usualCode(Command command, Layout.Role role) {
        return switch (role) {
            case GET -> Objects.requireNonNull(command.get()).codes().get(0).value();
            case SET -> Objects.requireNonNull(command.set()).codes().get(0).value();
            case REPORT -> Objects.requireNonNull(command.report()).code();
        };
    }

    private void put(Field field) {
        Object given = values.get(field.name());
        Object value = given == null && (layout.isRequest() || !field.mayBeAbsent()) ? field.fallback() : given;
        if (!field.availability().includes(profile)
                || (field.when() != null && !field.when().holds(values))) {
            if (given != null) {
                throw wrong(field, "is not in this frame");
            }
        } else if (ended) {
            if (given != null) {
                throw wrong(field, "comes after a field that is left out");
            }
        } else if (field.kind() instanceof FieldKind.Filler filler) {
            data.addAll(Collections.nCopies(filler.bytes(), filler.value()));
        } else if (value != null && !(field.keep() != null && value.equals(Field.KEEP))) {
            values.put(field.name(), value);
            append(field, field.kind().accept(new ValueEncoder(this, field, value)));
        } else if (field.keep() != null && field.keep().availability().includes(profile)) {
            values.remove(field.name());
            append(field, ValueEncoder.special(field, field.keep().code()));
        } else if (field.optional() || (!layout.isRequest() && field.mayBeAbsent())) {
            ended = true;
        } else {
            throw wrong(field, "needs a value");
        }
    }

    private void append(Field field, List<Integer> bytes) {
        if (field.sharing() == Storage.Sharing.NONE) {
            data.addAll(bytes);
            return;
        }
        if (field.sharing() == Storage.Sharing.PACKED && !canShareAByte(layout.before(field), field)) {
            throw wrong(field, "and the field before it must both be numbers, or be the same");
        }
        data.add(data.remove(data.size() - 1) + bytes.get(0));
    }

    private boolean canShareAByte(Field first, Field second) {
        Object one = values.get(first.name());
        Object other = values.get(second.name());
        return (one instanceof Integer && other instanceof Integer) || Objects.equals(one, other);
    }

    private void check(Rule rule) {
        List<Object> terms = rule.terms().stream()
                .<Object>map(
                        term -> Rule.isNumber(term) ? Integer.valueOf(term) : values.getOrDefault(term, Field.KEEP))
                .toList();
        if (terms.contains(Field.KEEP) || (rule.when() != null && !rule.when().holds(values))) {
            return;
        }
        boolean holds = switch (rule.kind()) {
            case ORDER ->
                IntStream.range(1, terms.size())
                        .allMatch(i -> terms.get(i - 1) instanceof Integer low
                                && terms.get(i) instanceof Integer high
                                && low <= high);
            case DATE ->
                !terms.stream().allMatch(Integer.class::isInstance)
                        || isDate(terms.stream().map(Integer.class::cast).toList());
            case NEVER -> !rule.values().contains(terms.get(0).toString());
            case ONLY_LAST -> {
                List<?> items = (List<?>) terms.get(0);
                yield Collections.disjoint(items.subList(0, Math.max(0, items.size() - 1)), rule.values());
            }
        };
        if (!holds) {
            throw new Rejection(at, "The example's values break the rule " + rule + ". Mend them.");
        }
    }

    private static boolean isDate(List<Integer> parts) {
        int month = parts.get(1);
        return month < 1
                || month > 12
                || parts.get(0)
                        <= YearMonth.of(parts.size() > 2 ? parts.get(2) % 400 : 0, month)
                                .lengthOfMonth();
    }

    Layout layout() {
        return layout;
    }

    Profile profile() {
        return profile;
    }

    void chooseCode(int chosen) {
        code = chosen;
    }

    Rejection wrong(Field field, String problem) {
        return new Rejection(
                at,
                "In this example, " + field.name() + " " + problem + ". Mend the values, or name the"
                        + " example's 'platforms' or 'protocol'.");
    }
}
