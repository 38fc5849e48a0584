package dev.panelwire.cli.manual;

import dev.panelwire.generator.SpecLoader;
import dev.panelwire.generator.output.JavaOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** The manual's Java. Each block is its imports and the body of a method, and is given nothing else. */
final class Snippets {
    private static final String PROJECT_SPEC = "src/main/panelwire/dialect.yaml";

    private final Path classes;

    private Snippets(Path classes) {
        this.classes = classes;
    }

    /** Compiles all of it in one go, with what the Maven plugin would generate from a page's project. */
    static Snippets compile(List<Page> pages, Addresses addresses, Path folder) throws IOException {
        Path sources = Files.createDirectories(folder.resolve("sources"));
        Path classes = Files.createDirectories(folder.resolve("classes"));
        for (Page page : pages) {
            for (Block block : page.blocks()) {
                if (block.fileName().orElse("").equals(PROJECT_SPEC)) {
                    Path spec = Files.writeString(folder.resolve("dialect.yaml"), block.text());
                    JavaOutput.write(SpecLoader.load(spec), "com.example", page.name(), sources, classes);
                } else if (block.isJava() && !block.isExcused()) {
                    Files.writeString(sources.resolve(className(block) + ".java"), source(block, addresses));
                }
            }
        }
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", classes.toString()));
        try (Stream<Path> files = Files.walk(sources)) {
            files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(arguments::add);
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        if (ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new)) != 0) {
            throw new AssertionError("The manual's Java does not compile:\n" + messages);
        }
        return new Snippets(classes);
    }

    /** Runs a block, and returns what it printed. */
    String run(Block block) throws IOException, ReflectiveOperationException {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream out = System.out;
        PrintStream err = System.err;
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, before)) {
            Thread.currentThread().setContextClassLoader(loader);
            System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
            System.setErr(System.out);
            loader.loadClass(className(block)).getMethod("run").invoke(null);
        } finally {
            System.setOut(out);
            System.setErr(err);
            Thread.currentThread().setContextClassLoader(before);
        }
        return printed.toString(StandardCharsets.UTF_8);
    }

    private static String source(Block block, Addresses addresses) {
        var isImport = addresses
                .real(block.text())
                .lines()
                .collect(Collectors.partitioningBy(line -> line.startsWith("import "), Collectors.joining("\n")));
        return "%s\npublic class %s { public static void run() throws Exception {\n%s\n} }"
                .formatted(isImport.get(true), className(block), isImport.get(false));
    }

    private static String className(Block block) {
        return block.place().replaceAll("\\W", "_");
    }
}
