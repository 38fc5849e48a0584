package dev.panelwire.generator;

import dev.panelwire.generator.read.DialectSource;
import dev.panelwire.generator.resolve.Omission;
import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Problem;
import dev.panelwire.yaml.Problems;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells a child's author what it goes without, why, and how to say that this is meant. */
final class OmissionWarnings {
    private final DialectLoader.Loaded child;
    private final Location extendsAt;
    private final Problems problems;

    OmissionWarnings(DialectSource source, DialectLoader.Loaded child, Problems problems) {
        this.child = child;
        this.problems = problems;
        extendsAt = source.header().get("extends").orElse(source.header()).at();
    }

    void warn(List<Omission> omissions) {
        Set<String> goneAndTold = new HashSet<>();
        for (Omission omission : omissions) {
            boolean gone = child.dialect().command(omission.owner()).isEmpty();
            switch (omission.kind()) {
                case COMMAND -> {
                    if (!gone || goneAndTold.add(omission.owner())) {
                        ofCommand(omission, gone);
                    }
                }
                case DETAIL -> {
                    if (!gone) {
                        warn(omission, "'" + path(omission) + "' of the inherited " + omission.owner(), "");
                    }
                }
                case ENUM -> ofEnum(omission);
                case HEADER -> ofHeader(omission);
                case EXAMPLE ->
                    problems.warn(omission.at(), omission.cause().message() + " Until then it is left out.");
                case BEHAVIOUR -> {
                    // No frame changes, so there is nothing to decide.
                }
            }
        }
    }

    private void ofCommand(Omission omission, boolean gone) {
        String name = omission.owner();
        String what = (gone ? "" : "the " + path(omission) + " of ") + "the inherited command " + name;
        String removal = ifMeant(name + ": " + (gone ? "removed" : "{" + path(omission) + ": removed}"), "commands");
        Location code = ownWinner(omission).filter(this::isCode).orElse(null);
        if (code == null) {
            warn(omission, what, removal);
        } else if (!child.resolver().replacesByCode(code)) {
            problems.warn(
                    code,
                    "This replaces " + what + ", which has the same code at " + omission.at()
                            + ". If that is a slip, use another code." + removal);
        }
    }

    private void ofEnum(Omission omission) {
        String name = omission.owner();
        if (omission.part().isEmpty()) {
            warn(omission, "the inherited enum " + name, "");
            return;
        }
        String value = path(omission);
        warn(
                omission,
                "the inherited value '" + value + "' of " + name,
                ifMeant(name + ": {" + value + ": removed}", "enums"));
    }

    private void ofHeader(Omission omission) {
        String entry = path(omission);
        String key = omission.owner();
        String advice = switch (key) {
            case "portable", "platforms" -> ifMeant(entry + ": removed", key);
            case "detect" -> ifMeant("{get: " + entry + ", removed: true}", key);
            default -> " Give this dialect its own '" + key + "'.";
        };
        warn(omission, (entry.isEmpty() ? "" : "'" + entry + "' of ") + "the inherited '" + key + "'", advice);
    }

    private void warn(Omission omission, String what, String advice) {
        Problem cause = omission.cause();
        // The rest of the error is advice to whoever wrote the parent.
        String reason = cause.message().split("(?<=\\.) (?=[A-Z])", 2)[0];
        problems.warn(
                ownWinner(omission).orElse(extendsAt),
                child.dialect().name() + " goes without " + what + " (" + omission.at()
                        + "), which does not hold here: " + reason + advice);
    }

    private Optional<Location> ownWinner(Omission omission) {
        return Optional.ofNullable(omission.winner())
                .filter(at -> !child.resolver().isInherited(at));
    }

    private boolean isCode(Location at) {
        return child.dialect().commands().stream()
                .flatMap(command -> command.operations().stream())
                .flatMap(operation -> operation.codes().stream())
                .anyMatch(code -> code.at().equals(at));
    }

    private static String ifMeant(String yaml, String key) {
        return " If it is meant, write " + yaml + " under '" + key + "'.";
    }

    private static String path(Omission omission) {
        return omission.part().stream().filter(key -> !key.equals("#")).collect(Collectors.joining("."));
    }
}
