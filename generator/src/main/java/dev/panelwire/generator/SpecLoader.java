package dev.panelwire.generator;

import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.EnumType;
import dev.panelwire.generator.model.Survey;
import dev.panelwire.generator.read.DialectSource;
import dev.panelwire.generator.read.DialectSources;
import dev.panelwire.generator.read.SurveyFolder;
import dev.panelwire.generator.validate.DataByteRule;
import dev.panelwire.generator.validate.JavaNameRule;
import dev.panelwire.generator.validate.ProbeRule;
import dev.panelwire.generator.validate.VersionRule;
import dev.panelwire.yaml.InvalidFileException;
import dev.panelwire.yaml.Problems;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns folders of YAML into resolved, valid dialects. */
public final class SpecLoader {
    private static List<Dialect> builtIn = List.of();

    private SpecLoader() {}

    /**
     * Loads the dialect in a folder, or those in its subfolders, sorted by name. A path to a YAML file stands for its
     * folder, or is a whole dialect if that has no dialect.yaml. A parent is looked for among them, then in a neighbouring folder of its name, then in the spec jar.
     *
     * @throws InvalidFileException with every problem found
     */
    public static List<Dialect> load(Path path) {
        return loadWithWarnings(path).dialects();
    }

    /** Like {@link #load}, for a caller that shows the warnings. */
    public static LoadedSpec loadWithWarnings(Path path) {
        return loadWithWarnings(path, List::of);
    }

    /** Looks for a parent in a project's jars and class folders too, before the spec jar. They are asked for only then. */
    public static LoadedSpec loadWithWarnings(Path path, Supplier<List<Path>> libraries) {
        return loadWithWarnings(List.of(path), libraries);
    }

    /** Loads the dialects of several paths together, so that each can extend any other. No two may have the same name. */
    public static LoadedSpec loadWithWarnings(List<Path> paths, Supplier<List<Path>> libraries) {
        return loadWithWarnings(paths, List.of(), libraries);
    }

    /** Looks for a parent in some further paths too, before any neighbouring folder. Their dialects are not returned. */
    public static LoadedSpec loadWithWarnings(List<Path> paths, List<Path> parents, Supplier<List<Path>> libraries) {
        Problems problems = new Problems();
        DialectSources sources = DialectSources.in(paths, libraries, problems);
        sources.addParents(parents);
        LoadedSpec spec = load(sources, own -> withBuiltIn(own, sources), problems);
        List<Survey> surveys = paths.stream()
                .flatMap(path -> SurveyFolder.beside(path).stream())
                .distinct()
                .toList();
        return new LoadedSpec(
                spec.dialects().stream()
                        .map(dialect -> dialect.withSurveys(surveys))
                        .toList(),
                spec.warnings());
    }

    /** Loads every dialect of the spec jar, sorted by name. */
    public static List<Dialect> loadPublished() {
        Problems problems = new Problems();
        DialectSources sources = DialectSources.published(problems);
        return load(sources, UnaryOperator.identity(), problems).dialects();
    }

    /** The probes of the dialects are checked against all those that {@code withOthers} gives for them. */
    private static LoadedSpec load(DialectSources sources, UnaryOperator<List<Dialect>> withOthers, Problems problems) {
        List<DialectSource> wanted = sources.own();
        DialectLoader loader = new DialectLoader(sources);
        List<DialectLoader.Loaded> loaded = problems.each(wanted, source -> loader.load(source, problems));
        List<Dialect> dialects =
                loaded.stream().map(DialectLoader.Loaded::dialect).toList();
        JavaNameRule.checkDialects(dialects, problems);
        problems.throwIfAny();
        wanted.forEach(source -> warnIfHiding(source, sources, problems));
        for (DialectLoader.Loaded each : loaded) {
            each.resolver().warnOfSlips(each.dialect(), enumsInUse(each.dialect(), dialects), problems);
            DataByteRule.warn(each.dialect(), each.resolver()::lacksEncoding, problems);
            each.dialect().signs().stream()
                    .filter(sign -> !each.resolver().isInherited(sign.get().at()))
                    .forEach(sign -> ProbeRule.check(each.dialect(), sign, withOthers.apply(dialects), problems));
            VersionRule.check(each.dialect(), at -> !each.resolver().isInherited(at), problems);
        }
        return new LoadedSpec(dialects, problems.warnings());
    }

    /** Returns some dialects, and the built-in ones that they do not hide. */
    private static List<Dialect> withBuiltIn(List<Dialect> own, DialectSources sources) {
        Set<String> names = own.stream().map(Dialect::name).collect(Collectors.toSet());
        if (names.containsAll(sources.builtInNames())) {
            return own;
        }
        return Stream.concat(own.stream(), builtIn().stream().filter(dialect -> !names.contains(dialect.name())))
                .toList();
    }

    // The spec jar never changes, and reading it takes far longer than reading a user's dialect.
    private static synchronized List<Dialect> builtIn() {
        if (builtIn.isEmpty()) {
            builtIn = loadPublished();
        }
        return builtIn;
    }

    // A parent may declare an enum for its children alone.
    private static Set<String> enumsInUse(Dialect dialect, List<Dialect> all) {
        return Stream.concat(
                        dialect.enums().stream().map(EnumType::name),
                        all.stream()
                                .filter(child -> dialect.name().equals(child.parent())
                                        && !child.name().equals(dialect.name()))
                                .flatMap(child -> enumsInUse(child, all).stream()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    // An exact copy, such as the folder from which the spec jar was built, hides nothing.
    private static void warnIfHiding(DialectSource source, DialectSources sources, Problems problems) {
        if (sources.builtIn(source.name())
                .filter(other -> !other.saysTheSameAs(source))
                .isPresent()) {
            problems.warn(
                    source.header().get("name").orElseThrow().at(),
                    "This hides the built-in dialect " + source.name() + ": wherever both are loaded, yours is used."
                            + " To have both, give yours a name of its own.");
        }
    }
}
