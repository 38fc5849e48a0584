package dev.panelwire.generator.resolve;

import dev.panelwire.generator.read.DialectSource;
import dev.panelwire.generator.read.DialectSources;
import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Rejection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A dialect's ancestors and itself, numbered from the oldest. */
final class Lineage {
    private static final int FORMAT = 1;
    private static final int MAX_ANCESTORS = 16;

    private final List<DialectSource> generations = new ArrayList<>();
    private final Map<String, Integer> generationByFile = new HashMap<>();

    Lineage(DialectSource source, DialectSources sources) {
        List<String> names = new ArrayList<>();
        DialectSource next = source;
        while (true) {
            checkFormat(next.header());
            generations.add(0, next);
            names.add(next.name());
            Node parent = next.header().get("extends").orElse(null);
            if (parent == null) {
                break;
            }
            if (names.size() > MAX_ANCESTORS) {
                throw new Rejection(
                        parent.at(), source.name() + " has more than the limit of " + MAX_ANCESTORS + " ancestors.");
            }
            // A dialect that takes the name of a built-in one can extend that one.
            Optional<DialectSource> hidden =
                    names.contains(parent.text()) ? sources.builtIn(parent.text()) : Optional.empty();
            if (names.contains(parent.text())
                    && hidden.filter(found -> !has(found)).isEmpty()) {
                throw new Rejection(
                        parent.at(),
                        "'extends' forms a cycle: " + String.join(" -> ", names) + " -> " + parent.text()
                                + ". Extend another dialect, or give this one a name of its own.");
            }
            next = hidden.orElseGet(() -> sources.parent(parent));
        }
        for (int i = 0; i < generations.size(); i++) {
            for (Node file : generations.get(i).files()) {
                generationByFile.put(file.at().file(), i);
            }
        }
    }

    DialectSource get(int generation) {
        return generations.get(generation);
    }

    /** Returns the generation of the dialect itself, which is the number of its ancestors. */
    int own() {
        return generations.size() - 1;
    }

    /** Returns the generation that wrote what is at a place. */
    int of(Location at) {
        return generationByFile.getOrDefault(at.file(), own());
    }

    boolean isInherited(Location at) {
        return of(at) < own();
    }

    private boolean has(DialectSource source) {
        return generations.stream()
                .anyMatch(each -> each.header().at().equals(source.header().at()));
    }

    // Checked before anything else, since a newer format's keys would otherwise all be errors.
    private static void checkFormat(Node.Mapping header) {
        Node format = header.get("format")
                .orElseThrow(() ->
                        new Rejection(header.at(), "'format' is missing. Start the file with format: " + FORMAT + "."));
        if (Scalars.integer(format, 1, Scalars.LARGEST) > FORMAT) {
            throw new Rejection(
                    format.at(),
                    "Format " + format.text() + " is newer than this generator, which reads format " + FORMAT
                            + ". Upgrade Panelwire.");
        }
    }
}
