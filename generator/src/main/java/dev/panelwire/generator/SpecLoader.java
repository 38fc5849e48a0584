package dev.panelwire.generator;

import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.problem.Problems;
import dev.panelwire.generator.problem.SpecException;
import dev.panelwire.generator.read.DialectSource;
import dev.panelwire.generator.read.DialectSources;
import dev.panelwire.generator.resolve.DialectResolver;
import dev.panelwire.generator.resolve.Resolution;
import dev.panelwire.generator.validate.JavaNameRule;
import dev.panelwire.generator.validate.Validator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Turns folders of YAML into resolved, valid dialects. */
public final class SpecLoader {
    private SpecLoader() {}

    /**
     * Loads the dialect in a folder, or those in its subfolders, sorted by name. A path to a YAML file stands for its
     * folder. A parent is looked for among them, then in a neighbouring folder of its name, then in the spec jar.
     *
     * @throws SpecException with every problem found
     */
    public static List<Dialect> load(Path path) {
        return loadWithWarnings(path).dialects();
    }

    /** Like {@link #load}, for a caller that shows the warnings. */
    public static LoadedSpec loadWithWarnings(Path path) {
        Problems problems = new Problems();
        DialectSources sources = DialectSources.in(path, problems);
        return load(sources, sources.own(), problems);
    }

    /** Loads every dialect of the spec jar, sorted by name. */
    public static List<Dialect> loadPublished() {
        Problems problems = new Problems();
        DialectSources sources = DialectSources.published(problems);
        return load(sources, sources.own(), problems).dialects();
    }

    private static LoadedSpec load(DialectSources sources, List<DialectSource> wanted, Problems problems) {
        List<Dialect> dialects = new ArrayList<>();
        for (DialectSource source : wanted) {
            problems.attempt(() -> {
                Resolution resolution = DialectResolver.resolve(source, sources, problems);
                dialects.add(Validator.validate(resolution.dialect(), resolution.incomplete(), problems));
            });
        }
        JavaNameRule.checkDialects(dialects, problems);
        problems.throwIfAny();
        return new LoadedSpec(List.copyOf(dialects), problems.warnings());
    }
}
