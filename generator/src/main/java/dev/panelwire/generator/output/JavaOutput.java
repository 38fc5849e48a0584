package dev.panelwire.generator.output;

import dev.panelwire.generator.java.BuiltInIndexEmitter;
import dev.panelwire.generator.java.JavaEmitter;
import dev.panelwire.generator.model.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Writes the Java of some dialects, and the entry by which {@code ServiceLoader} finds them. */
public final class JavaOutput {
    private static final String SERVICES = "META-INF/services/dev.panelwire.descriptor.Dialect";

    private JavaOutput() {}

    /**
     * Writes sources and resources for the dialects of the spec folder {@code source}.
     *
     * @return the source files that were written or deleted
     */
    public static List<String> write(
            List<Dialect> dialects, String basePackage, String source, Path sources, Path resources)
            throws IOException {
        Map<String, String> files = new HashMap<>(BuiltInIndexEmitter.emit(dialects, basePackage));
        dialects.forEach(dialect -> files.putAll(JavaEmitter.emit(dialect, basePackage)));
        OutputFolder folder = new OutputFolder(sources, source);
        List<String> changes = folder.write(files);

        // Another spec folder of the same project has its lines in this file too.
        Path services = resources.resolve(SERVICES);
        String comment = " # " + folder.mark();
        Set<String> lines = new TreeSet<>(Files.exists(services) ? Files.readAllLines(services) : List.of());
        lines.removeIf(line -> line.endsWith(comment));
        dialects.forEach(dialect -> lines.add(JavaEmitter.serviceClass(dialect, basePackage) + comment));
        OutputFolder.replace(services, String.join("\n", lines) + "\n");
        return changes;
    }

    /**
     * Deletes what was generated from spec folders other than these.
     *
     * @return the source files that were deleted
     */
    public static List<String> keepOnly(List<String> specs, Path sources, Path resources) throws IOException {
        List<String> marks = specs.stream()
                .map(spec -> new OutputFolder(sources, spec).mark())
                .toList();
        Path services = resources.resolve(SERVICES);
        if (Files.exists(services)) {
            Set<String> lines = new TreeSet<>(Files.readAllLines(services));
            lines.removeIf(line -> marks.stream().noneMatch(line::endsWith));
            OutputFolder.replace(services, String.join("\n", lines) + "\n");
        }
        YamlOutput.delete(resources, mark -> !marks.contains(mark), file -> true);
        return new OutputFolder(sources, "").deleteJavaExcept(marks);
    }
}
