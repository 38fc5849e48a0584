package dev.panelwire.cli.manual;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;

/**
 * Follows pages from top to bottom. It is a process of its own, because the pages name files in the current folder,
 * which a JVM cannot change.
 */
final class ManualRun {
    static final String RESULTS = "results.properties";
    static final String READERS_FOLDER = "reader";
    static final String PASSED = "passed";

    private final Properties results = new Properties();
    private final Path folder;
    private final String network;
    private final Snippets snippets;
    private final Block inventory;

    private ManualRun(Path folder, String network, Snippets snippets, Block inventory) {
        this.folder = folder;
        this.network = network;
        this.snippets = snippets;
        this.inventory = inventory;
    }

    /**
     * Takes the root of the repository, a scratch folder, a network on loopback, and the names of the pages. It must
     * start in the reader's folder, which is in the scratch folder.
     */
    public static void main(String[] arguments) throws Exception {
        List<Page> manual = Page.all(Path.of(arguments[0]));
        Path folder = Path.of(arguments[1]);
        String network = arguments[2];
        List<Page> pages = manual.stream()
                .filter(page -> List.of(arguments).contains(page.name()))
                .toList();
        Snippets snippets = Snippets.compile(pages, new Addresses(network), folder.resolve("java"));
        ManualRun run = new ManualRun(folder, network, snippets, inventoryOf(manual));
        for (Page page : pages) {
            run.follow(page);
        }
        try (Writer file = Files.newBufferedWriter(folder.resolve(RESULTS))) {
            run.results.store(file, null);
        }
        // A page may leave a link or a server open, as its reader would.
        System.exit(0);
    }

    @SuppressWarnings("try") // The displays are reached over the network.
    private void follow(Page page) throws IOException, InterruptedException {
        emptyTheReadersFolder();
        Addresses addresses = new Addresses(network);
        Path cache = Files.createTempDirectory(folder, "cache");
        Shell shell = new Shell(addresses, Map.of("XDG_CACHE_HOME", cache.toString()), System.out::print);
        save(inventory, addresses);
        try (ExampleDisplays displays = new ExampleDisplays(network)) {
            List<Block> blocks = page.blocks();
            for (int i = 0; i < blocks.size(); i++) {
                Block block = blocks.get(i);
                boolean outputFollows =
                        i + 1 < blocks.size() && blocks.get(i + 1).isOutput();
                String shown = outputFollows ? blocks.get(i + 1).text() : "…";
                if (block.fileName().isPresent()) {
                    record(block, () -> save(block, addresses));
                } else if (page.steps().contains(block)) {
                    record(block, block.isJava() ? () -> runJava(block, shown, addresses) : () -> shell.run(block));
                }
            }
            shell.stopJobs();
        }
    }

    private void runJava(Block block, String shown, Addresses addresses)
            throws IOException, ReflectiveOperationException {
        String printed = addresses.shown(snippets.run(block));
        System.out.print(printed);
        new ShownOutput(shown).check(printed);
    }

    private void record(Block block, Step step) {
        System.out.println("== " + block.place());
        try {
            step.run();
            results.put(block.place(), PASSED);
        } catch (AssertionError wrong) {
            results.put(block.place(), wrong.getMessage());
        } catch (Exception thrown) {
            StringWriter trace = new StringWriter();
            thrown.printStackTrace(new PrintWriter(trace));
            results.put(block.place(), trace.toString());
        }
    }

    private static Block inventoryOf(List<Page> manual) {
        return manual.stream()
                .filter(page -> page.name().equals("docs/many-displays.md"))
                .flatMap(page -> page.blocks().stream())
                .filter(block -> block.fileName().orElse("").equals("site.csv"))
                .findFirst()
                .orElseThrow();
    }

    private void save(Block block, Addresses addresses) throws IOException {
        Path file = folder.resolve(READERS_FOLDER + "/" + block.fileName().orElseThrow());
        Files.createDirectories(file.getParent());
        Files.writeString(file, addresses.realFile(block.text()));
    }

    private void emptyTheReadersFolder() throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve(READERS_FOLDER))) {
            for (Path file : files.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private interface Step {
        void run() throws Exception;
    }
}
