package dev.panelwire.generator.resolve;

import dev.panelwire.generator.model.FrameFormat;
import dev.panelwire.generator.read.PublishedFramings;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The framings that a dialect can name. They are read once. */
final class BuiltInFramings {
    private static @Nullable Map<String, FrameFormat> formats;

    private BuiltInFramings() {}

    static synchronized FrameFormat named(Node name) {
        if (formats == null) {
            Problems problems = new Problems();
            Map<String, Node> sources = PublishedFramings.read(problems);
            Map<String, FrameFormat> resolved = new HashMap<>();
            sources.keySet()
                    .forEach(each -> problems.attempt(() -> resolved.put(each, resolve(each, sources, problems))));
            problems.throwIfAny();
            formats = resolved;
        }
        return Objects.requireNonNull(formats.get(Scalars.oneOf(
                name, "framing", formats.keySet().stream().sorted().toList())));
    }

    private static FrameFormat resolve(String name, Map<String, Node> sources, Problems problems) {
        return new FramingResolver(Objects.requireNonNull(sources.get(name)), problems)
                .resolve(name, other -> resolve(Scalars.oneOf(other, "framing", sources.keySet()), sources, problems));
    }
}
