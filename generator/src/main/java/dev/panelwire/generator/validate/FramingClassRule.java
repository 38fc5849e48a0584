package dev.panelwire.generator.validate;

import dev.panelwire.generator.model.Dialect;
import dev.panelwire.yaml.Problem;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * The class that a dialect names as its framing exists and is public. What is found is a warning, since a build may get
 * the class from a later step or from another language.
 */
public final class FramingClassRule {
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/|//[^\n]*");

    private FramingClassRule() {}

    /** Looks for the class among Java sources, and then on a class path. The advice ends a message that it is missing. */
    public static Optional<Problem> check(
            Dialect dialect, List<Path> sourceRoots, Supplier<List<Path>> classPath, String advice) throws IOException {
        String name = dialect.framing();
        if (!name.contains(".")) {
            return Optional.empty();
        }
        String binaryName = name.replaceAll("(?<=\\.\\p{Lu}[^.]{0,200})\\.", "\\$");
        Optional<Boolean> isPublic = isPublicInSource(binaryName, sourceRoots);
        if (isPublic.isEmpty()) {
            isPublic = isPublicOnClassPath(binaryName, classPath.get());
        }
        if (isPublic.orElse(false)) {
            return Optional.empty();
        }
        String cause = isPublic.isEmpty() ? " is not found. " + advice : " is not public. Make it public.";
        return Optional.of(
                new Problem(dialect.at(), "The framing class " + name + cause, Problem.Severity.WARNING, null));
    }

    private static Optional<Boolean> isPublicInSource(String binaryName, List<Path> roots) throws IOException {
        String simpleName = Pattern.quote(binaryName.replaceAll(".*[.$]", ""));
        Pattern declaration = Pattern.compile("\\bpublic\\s[^;{}]*\\b(class|record)\\s+" + simpleName + "\\b");
        for (Path root : roots) {
            Path file = root.resolve(binaryName.replaceAll("\\$.*", "").replace('.', '/') + ".java");
            if (Files.isRegularFile(file)) {
                String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
                return Optional.of(declaration
                        .matcher(COMMENT.matcher(text).replaceAll(" "))
                        .find());
            }
        }
        return Optional.empty();
    }

    private static Optional<Boolean> isPublicOnClassPath(String binaryName, List<Path> classPath) throws IOException {
        List<URL> locations = new ArrayList<>();
        for (Path entry : classPath) {
            locations.add(entry.toUri().toURL());
        }
        try (URLClassLoader loader =
                new URLClassLoader(locations.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            return Optional.of(Modifier.isPublic(loader.loadClass(binaryName).getModifiers()));
        } catch (ClassNotFoundException missing) {
            return Optional.empty();
        } catch (LinkageError forANewerJava) {
            return Optional.of(true);
        }
    }
}
