package dev.panelwire.cli.discovery;

import dev.panelwire.cli.fleet.Tracing;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.detect.Detection;
import dev.panelwire.detect.Detector;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.value.Profile;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Goes from the command line to a detector, and from what it finds to an inventory's terms. */
final class Detectors {
    private Detectors() {}

    /** Returns the detector that the options describe, but for its ids. */
    static Detector of(CliArguments arguments, Terminal terminal) {
        Detector detector = inGroupOf(
                        arguments.addressing(), Detector.defaults().withDialects(arguments.dialects()))
                .withRetries(arguments.number(Option.RETRIES, 0, 100, 0))
                .withLinkOptions(Tracing.linkOptions(arguments, terminal));
        return arguments.duration(Option.TIMEOUT).map(detector::withTimeout).orElse(detector);
    }

    static Detector inGroupOf(Addressing addressing, Detector detector) {
        return detector.withGroup(Math.max(0, Objects.requireNonNullElse(addressing.group(), 0)));
    }

    /** Returns how to address a display. Where its dialect is in doubt, that is by its id alone. */
    static Addressing addressingOf(Detection detection) {
        Dialect dialect = detection.dialect().orElse(null);
        if (dialect == null) {
            return new Addressing(null, List.of(), null, detection.id(), null);
        }
        Profile profile = detection.profile(dialect);
        return new Addressing(
                dialect,
                List.copyOf(profile.platforms()),
                profile.protocol().map(Object::toString).orElse(null),
                detection.id(),
                detection.isGroupOff(dialect) ? Addressing.GROUP_OFF : detection.group());
    }

    /** Says what a display may speak whose dialect is in doubt. */
    static String doubtOf(Detection detection) {
        return "It may speak "
                + detection.candidates().stream().map(Dialect::name).collect(Collectors.joining(" or "))
                + (detection.isKnownToBeOn() ? "." : ". If it is in standby, switch it on and try again.");
    }
}
