package dev.panelwire.tests.reference;

import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Field;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.FramePart;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.generator.model.Profile;
import dev.panelwire.generator.model.Scale;
import dev.panelwire.generator.wire.WireFrame;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Requests for any display, of everything that a builder's controls let a reader enter. Some cannot be sent. */
final class RandomAttempts implements FieldKind.Visitor<Object> {
    private final Random random;

    RandomAttempts(long seed) {
        random = new Random(seed);
    }

    Attempt next(Dialect dialect, Operation operation) {
        Profile profile = profile(dialect, operation);
        Map<String, Object> given = new HashMap<>();
        Map<String, Object> sent = new HashMap<>();
        for (Field field : operation.layout().values()) {
            if (!field.availability().includes(profile)
                    || (field.when() != null && !field.when().holds(sent))) {
                continue;
            }
            boolean kept = field.keep() != null && field.keep().availability().includes(profile);
            if (random.nextInt(5) > 0 || (field.keep() == null && field.fallback() == null && !field.optional())) {
                given.put(field.name(), field.kind().accept(this));
                sent.put(field.name(), given.get(field.name()));
            } else if (field.fallback() != null) {
                sent.put(field.name(), field.fallback());
            } else if (field.optional() && !kept) {
                break;
            } else {
                given.put(field.name(), Field.KEEP);
            }
        }
        boolean grouped = dialect.format().request().part(FramePart.Role.GROUP).isPresent();
        var ids = dialect.format().addresses();
        int id = random.nextInt(ids.minId(), ids.maxId() + 1);
        return new Attempt(
                operation.kind() == Operation.Kind.GET,
                given,
                profile,
                new WireFrame.Address(id == ids.broadcast() ? ids.maxId() : id, grouped ? random.nextInt(256) : 0));
    }

    @Override
    public Object numeric(FieldKind.Numeric kind) {
        if (kind.named() != null && !sendable(kind.named()).isEmpty() && random.nextInt(4) == 0) {
            return pick(sendable(kind.named()));
        }
        Scale scale = pick(kind.scales());
        return switch (random.nextInt(24)) {
            case 0 -> scale.min() - scale.step();
            case 1 -> scale.max() + 1;
            case 2, 3, 4 -> scale.min();
            case 5, 6, 7 -> scale.max();
            default -> scale.min() + random.nextInt(scale.size()) * scale.step();
        };
    }

    @Override
    public Object enumerated(FieldKind.Enumerated kind) {
        return random.nextInt(20) == 0 ? "0xEE" : pick(sendable(kind.type()));
    }

    @Override
    public Object inCode(FieldKind.InCode kind) {
        return pick(List.copyOf(kind.codes().keySet()));
    }

    @Override
    public Object listed(FieldKind.Listed kind) {
        return Stream.generate(() -> pick(sendable(kind.type())))
                .limit(random.nextInt(kind.most() + 2))
                .toList();
    }

    @Override
    public Object flags(FieldKind.Flags kind) {
        return sendable(kind.type()).stream()
                .filter(flag -> random.nextBoolean())
                .toList();
    }

    @Override
    public Object text(FieldKind.Text kind) {
        return pick(List.of("a", "Z", "é", "€")).repeat(random.nextInt(kind.longest() + 2));
    }

    @Override
    public Object address(FieldKind.Address kind) {
        return (kind.mac() ? "00:00:5E:00:53:%02X" : "192.0.2.%d").formatted(random.nextInt(270));
    }

    @Override
    public Object date(FieldKind.Date kind) {
        return LocalDate.of(1990, 1, 1).plusDays(random.nextInt(45_000)).toString();
    }

    @Override
    public Object filler(FieldKind.Filler kind) {
        throw new IllegalArgumentException("Fixed and reserved bytes have no value.");
    }

    // Platforms that change a range are few among many, so they are favoured.
    private Profile profile(Dialect dialect, Operation operation) {
        List<String> all =
                dialect.platforms().stream().map(Dialect.Platform::name).toList();
        List<String> platforms = new ArrayList<>();
        if (!all.isEmpty() && random.nextBoolean()) {
            platforms.add(pick(all));
        }
        for (Field field : operation.layout().fields()) {
            if (field.kind() instanceof FieldKind.Numeric number
                    && !number.platforms().isEmpty()
                    && random.nextInt(4) == 0) {
                platforms.add(pick(List.copyOf(number.platforms().keySet())));
            }
        }
        Dialect.Protocols protocols = dialect.protocols();
        if (protocols == null || random.nextBoolean()) {
            return new Profile(platforms, null);
        }
        int hundredths = protocols
                .newest()
                .subtract(protocols.oldest())
                .movePointRight(2)
                .intValue();
        return new Profile(platforms, protocols.oldest().add(BigDecimal.valueOf(random.nextInt(hundredths + 1), 2)));
    }

    private static List<String> sendable(EnumType type) {
        return type.values().stream()
                .filter(value -> !value.reportOnly())
                .map(EnumType.Value::name)
                .toList();
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
