package dev.panelwire.generator.validate;

import dev.panelwire.generator.model.Availability;
import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Problems;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;

/** Warns of a {@code since} or {@code before} that rules out every version of the dialect. */
public final class VersionRule {
    private VersionRule() {}

    /** Checks the commands, fields and values that are at places of the dialect's own. */
    public static void check(Dialect dialect, Predicate<Location> isOwn, Problems problems) {
        Dialect.Protocols protocols = dialect.protocols();
        if (protocols == null) {
            return;
        }
        Map<Location, Availability> limits = new LinkedHashMap<>();
        for (Command command : dialect.commands()) {
            limits.put(command.at(), command.availability());
            command.layouts()
                    .forEach(layout -> layout.fields().forEach(field -> limits.put(field.at(), field.availability())));
        }
        dialect.enums().forEach(type -> type.values().forEach(value -> limits.put(value.at(), value.availability())));
        boolean single = protocols.oldest().compareTo(protocols.newest()) == 0;
        limits.forEach((at, limit) -> {
            boolean tooLate = single && limit.since() != null && limit.since().compareTo(protocols.newest()) > 0;
            boolean tooEarly = limit.before() != null && limit.before().compareTo(protocols.oldest()) <= 0;
            if ((tooLate || tooEarly) && isOwn.test(at)) {
                problems.warn(
                        at,
                        "This exists " + (tooLate ? "since " + limit.since() : "before " + limit.before()) + ", but "
                                + dialect.name() + " is for protocol " + protocols.oldest()
                                + (single ? "" : " and later")
                                + ", so no display of a known version has it. Mend the version, or widen 'protocols'.");
            }
        });
    }
}
