package dev.panelwire.cli.spec;

import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.generator.LoadedSpec;
import dev.panelwire.generator.SpecLoader;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.site.text.FileNames;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.yaml.InvalidFileException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;

/**
 * What {@code generate} and {@code docs} are given.
 *
 * @param source the spec as the generated files name it, which is the same from any working folder
 */
record OutputArguments(List<Dialect> dialects, String source, Path out, String basePackage) {
    static OutputArguments read(CliArguments arguments, String basePackage, Terminal terminal) {
        Path out = FileNames.path(arguments
                .text(Option.OUT)
                .orElseThrow(() -> SiteErrors.badInput("Give the folder to write to, as in --out generated.")));
        if (Files.exists(out) && !Files.isDirectory(out)) {
            throw SiteErrors.badInput(out + " is a file. Give --out a folder.");
        }
        if (!SourceVersion.isName(basePackage)) {
            throw SiteErrors.badInput(
                    "'" + basePackage + "' is not a Java package. Give one like com.example.displays.");
        }
        Path path = FileNames.path(arguments.operand(0));
        try {
            LoadedSpec spec = SpecLoader.loadWithWarnings(List.of(path), arguments.specs(), arguments::jars);
            if (arguments.has(Option.STRICT)) {
                spec.requireNoWarnings();
            }
            spec.renderWarnings().lines().forEach(terminal::note);
            Path from = out.toAbsolutePath().normalize();
            Path to = path.toAbsolutePath().normalize();
            Path source = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
            return new OutputArguments(spec.dialects(), source.toString(), out, basePackage);
        } catch (InvalidFileException problems) {
            throw SiteErrors.badFile(problems);
        }
    }

    String summary(List<String> changes) {
        return dialects.stream().map(Dialect::name).collect(Collectors.joining(", ")) + " in " + out + ": "
                + (changes.isEmpty() ? "up to date" : changes.size() + " files changed");
    }
}
