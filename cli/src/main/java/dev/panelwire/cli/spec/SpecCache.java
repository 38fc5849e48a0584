package dev.panelwire.cli.spec;

import dev.panelwire.Client;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.generator.SpecLoader;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.SiteErrors;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.NullMarked;

/**
 * Gives the jar of a spec, and compiles it only if its content is new. A jar appears under its name in one step, so runs
 * need no lock, and one that is interrupted leaves nothing that another would load.
 */
public final class SpecCache {
    private final Path folder;
    private final List<Path> libraries;
    private final List<Path> classPath = new ArrayList<>();
    private final Terminal terminal;
    private final Map<String, Path> specsByDialect = new HashMap<>();

    /** Opens the user's cache. The libraries are the user's jars, which may hold parents and framings. */
    public SpecCache(Map<String, String> environment, List<Path> libraries, Terminal terminal) {
        this.libraries = libraries;
        this.terminal = terminal;
        folder = open(environment, terminal);
        for (Class<?> part : List.of(Client.class, NullMarked.class, SpecLoader.class, SpecCache.class)) {
            if (!classPath.contains(homeOf(part))) {
                classPath.add(homeOf(part));
            }
        }
        classPath.addAll(libraries);
    }

    /** Returns the jars of some specs, and shows their warnings. They are compiled as one, so that each can extend another. */
    public List<Path> jarsOf(List<Path> specs) {
        try {
            return List.of(jarOf(specs));
        } catch (SiteException together) {
            if (specs.size() == 1) {
                throw together;
            }
            // Two may have a dialect of one name, of which the first is used.
            try {
                return specs.stream().map(spec -> jarOf(List.of(spec))).toList();
            } catch (SiteException alone) {
                throw together;
            }
        }
    }

    private Path jarOf(List<Path> specs) {
        try {
            while (true) {
                String key = SpecDigest.of(specs, classPath);
                Path jar = folder.resolve(key + ".jar");
                Optional<String> dialects = read(jar, SpecCompiler.DIALECTS);
                if (dialects.isEmpty() && compile(specs, key, jar)) {
                    dialects = Optional.of(read(jar, SpecCompiler.DIALECTS).orElseThrow());
                }
                if (dialects.isPresent()) {
                    read(jar, SpecCompiler.WARNINGS).orElse("").lines().forEach(terminal::note);
                    dialects.get().lines().forEach(dialect -> noteIfHidden(dialect, specs.get(0)));
                    return jar;
                }
            }
        } catch (IOException failure) {
            throw SiteErrors.ofFile("compile " + SpecCompiler.namesOf(specs) + " into", folder, failure);
        }
    }

    /** Returns false if the spec was saved meanwhile, so that the key may not be that of what was compiled. */
    private boolean compile(List<Path> specs, String key, Path jar) throws IOException {
        CacheFolder.prune(folder);
        Path work = Files.createTempDirectory(folder, "compiling");
        try {
            Path compiled = new SpecCompiler(work, classPath, libraries, terminal).compile(specs);
            if (!SpecDigest.of(specs, classPath).equals(key)) {
                return false;
            }
            // Windows cannot replace a jar that another run has finished and opened.
            if (read(jar, SpecCompiler.DIALECTS).isEmpty()) {
                Files.move(compiled, jar, StandardCopyOption.ATOMIC_MOVE);
            }
            return true;
        } finally {
            CacheFolder.deleteQuietly(work);
        }
    }

    private void noteIfHidden(String dialect, Path spec) {
        Path first = specsByDialect.putIfAbsent(dialect, spec);
        if (first != null
                && !first.toAbsolutePath()
                        .normalize()
                        .equals(spec.toAbsolutePath().normalize())) {
            terminal.note("panelwire: " + first + " and " + spec + " both have " + dialect + ". The first is used.");
        }
    }

    private static Optional<String> read(Path jar, String name) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            ZipEntry entry = zip.getEntry(name);
            if (entry == null) {
                return Optional.empty();
            }
            try (InputStream in = zip.getInputStream(entry)) {
                return Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
            }
        } catch (IOException missingOrDamaged) {
            return Optional.empty();
        }
    }

    private static Path open(Map<String, String> environment, Terminal terminal) {
        try {
            return CacheFolder.open(environment);
        } catch (IOException unusable) {
            terminal.note("panelwire: The cache cannot be used (" + unusable.getMessage()
                    + "), so every run compiles. Set XDG_CACHE_HOME to a folder of your own.");
        }
        try {
            Path temporary = Files.createTempDirectory("panelwire");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> CacheFolder.deleteQuietly(temporary)));
            return temporary;
        } catch (IOException failure) {
            throw SiteErrors.ofFile("write to", System.getProperty("java.io.tmpdir"), failure);
        }
    }

    private static Path homeOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
