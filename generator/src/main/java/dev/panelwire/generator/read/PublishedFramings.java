package dev.panelwire.generator.read;

import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.YamlReader;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads the built-in framings of the spec jar on the generator's class path. */
public final class PublishedFramings {
    private PublishedFramings() {}

    /** Returns each description by its name. */
    public static SortedMap<String, Node> read(Problems problems) {
        return PublishedDialects.inFolder(dialects -> {
            SortedMap<String, Node> framings = new TreeMap<>();
            for (Path file : DialectSource.list(dialects.resolveSibling("framings"))) {
                String name = file.getFileName().toString();
                framings.put(
                        name.replaceFirst("\\.yaml$", ""),
                        YamlReader.read(file, PublishedDialects.PREFIX + "framings/" + name, problems));
            }
            return framings;
        });
    }
}
