package dev.panelwire.cli.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A hand-written page, by its path from the root of the repository. */
record Page(String name, List<Block> blocks) {
    private static final Pattern FENCE = Pattern.compile("(?ms)^( *)```(\\w*)[^\\n]*\\n(.*?)^ *```");

    /** Reads the README and every page under docs, but for the generated ones. */
    static List<Page> all(Path root) throws IOException {
        List<Page> pages = new ArrayList<>(List.of(read(root, root.resolve("README.md"))));
        try (Stream<Path> files = Files.walk(root.resolve("docs"))) {
            for (Path file : files.sorted().toList()) {
                if (file.toString().endsWith(".md") && !file.startsWith(root.resolve("docs/protocol"))) {
                    pages.add(read(root, file));
                }
            }
        }
        return pages;
    }

    static Page parse(String name, String markdown) {
        List<Block> blocks = new ArrayList<>();
        int from = 0;
        for (Matcher fence = FENCE.matcher(markdown); fence.find(); from = fence.end()) {
            String[] paragraphs =
                    markdown.substring(from, fence.start()).strip().split("\n\n");
            long line = markdown.substring(0, fence.start()).lines().count() + 1;
            String text = fence.group(3).replaceAll("(?m)^" + fence.group(1), "");
            blocks.add(new Block(name + ":" + line, paragraphs[paragraphs.length - 1], fence.group(2), text));
        }
        return new Page(name, blocks);
    }

    /** Returns the blocks that are run. */
    List<Block> steps() {
        return blocks.stream()
                .filter(block -> block.needsRunning() && !block.isExcused())
                .toList();
    }

    private static Page read(Path root, Path file) throws IOException {
        return parse(
                root.relativize(file).toString().replace('\\', '/'),
                Files.readString(file).replace("\r\n", "\n"));
    }
}
