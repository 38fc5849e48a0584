package dev.panelwire.generator;

import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.read.DialectSource;
import dev.panelwire.generator.read.DialectSources;
import dev.panelwire.generator.resolve.DialectResolver;
import dev.panelwire.generator.resolve.Omission;
import dev.panelwire.generator.resolve.Resolution;
import dev.panelwire.generator.validate.Validator;
import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Problem;
import dev.panelwire.yaml.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Resolves and validates the dialects of one run. Where a child and what it inherits do not go together, the inherited
 * part is left out and the child is tried again, so that a parent can grow without breaking it.
 */
final class DialectLoader {
    // Leaving one part out can show the next, but a chain this long is a slip.
    private static final int MAX_ROUNDS = 64;

    /** A dialect with its errors, and with what it goes without. */
    record Loaded(DialectResolver resolver, Dialect dialect, List<Problem> errors, List<Omission> omissions) {}

    private final DialectSources sources;
    private final Map<Location, Optional<Loaded>> others = new HashMap<>();

    DialectLoader(DialectSources sources) {
        this.sources = sources;
    }

    /** Loads a dialect, and reports its errors and what it leaves out. */
    Loaded load(DialectSource source, Problems problems) {
        Loaded loaded = settle(new DialectResolver(source, sources, problems));
        loaded.errors().forEach(problems::add);
        if (!loaded.omissions().isEmpty()) {
            Set<Location> byParent = parentOf(loaded.resolver()).stream()
                    .flatMap(parent -> parent.omissions().stream())
                    .map(Omission::at)
                    .collect(Collectors.toSet());
            new OmissionWarnings(source, loaded, problems)
                    .warn(loaded.omissions().stream()
                            .filter(omission -> !byParent.contains(omission.at()))
                            .toList());
        }
        return loaded;
    }

    /** Loads a dialect that was not asked for, and so reports nothing. */
    Optional<Loaded> loadQuietly(DialectSource source) {
        Optional<Loaded> known = others.get(source.header().at());
        if (known == null) {
            known = new Problems()
                    .orElse(
                            () -> Optional.of(settle(new DialectResolver(source, sources, new Problems()))),
                            Optional.empty());
            others.put(source.header().at(), known);
        }
        return known;
    }

    Optional<Loaded> parentOf(DialectResolver child) {
        return child.parent().flatMap(this::loadQuietly);
    }

    private Loaded settle(DialectResolver resolver) {
        Loaded first = attempt(resolver, List.of());
        if (first.errors().isEmpty() || resolver.parent().isEmpty()) {
            return first;
        }
        // What is wrong in the parent alone is no conflict, and stays an error.
        Set<Problem> ofParent =
                Set.copyOf(parentOf(resolver).map(Loaded::errors).orElse(List.of()));
        Loaded last = first;
        for (int round = 0; round < MAX_ROUNDS && !last.errors().isEmpty(); round++) {
            List<Omission> omissions = new ArrayList<>(last.omissions());
            last.errors().stream()
                    .filter(error -> !ofParent.contains(error))
                    .forEach(error -> resolver.leaveOut(error).ifPresent(omissions::add));
            if (omissions.size() == last.omissions().size()) {
                break;
            }
            last = attempt(resolver, omissions);
        }
        if (last.errors().isEmpty()) {
            List<Problem> inVain = last.omissions().stream()
                    .filter(orphansItsWinner(last))
                    .map(Omission::cause)
                    .toList();
            return inVain.isEmpty() ? last : new Loaded(resolver, first.dialect(), inVain, List.of());
        }
        // An error that leaving something out has caused would only mislead.
        List<Problem> lasting = last.errors().stream()
                .filter(Set.copyOf(first.errors())::contains)
                .toList();
        List<Problem> causes = Stream.concat(first.errors().stream(), last.errors().stream())
                .distinct()
                .toList();
        return new Loaded(resolver, first.dialect(), lasting.isEmpty() ? causes : lasting, List.of());
    }

    // A value that fits none of the fields that have its enum was not written before those fields were.
    private static Predicate<Omission> orphansItsWinner(Loaded loaded) {
        Set<String> used = loaded.dialect().enums().stream().map(EnumType::name).collect(Collectors.toSet());
        return omission -> omission.kind() != Omission.Kind.ENUM
                && Optional.ofNullable(omission.winner())
                        .flatMap(loaded.resolver()::enumWithValueAt)
                        .filter(name -> !used.contains(name))
                        .isPresent();
    }

    private static Loaded attempt(DialectResolver resolver, List<Omission> omissions) {
        Problems problems = new Problems();
        Resolution resolution = resolver.resolve(problems);
        Dialect dialect = Validator.validate(resolution.dialect(), resolution.incomplete(), problems);
        return new Loaded(resolver, dialect, problems.errors(), omissions);
    }
}
