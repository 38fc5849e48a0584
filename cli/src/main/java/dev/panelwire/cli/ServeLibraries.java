package dev.panelwire.cli;

import dev.panelwire.site.text.SiteErrors;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The libraries that only the server needs are jars in a folder beside the command's own. On the class path they would slow the start of
 * every command, so the two that may need them start again in a loader that has them.
 */
final class ServeLibraries {
    private static final String FOLDER = "serve";

    private ServeLibraries() {}

    /** Runs the whole command if it needs the libraries and they are not loaded yet, and returns whether it did. */
    static boolean runIfNeeded(String[] words) {
        boolean needed = words.length > 0 && (words[0].equals("serve") || words[0].equals("check"));
        if (!needed || ServeLibraries.class.getResource("/io/javalin/Javalin.class") != null) {
            return false;
        }
        try {
            URL own = ServeLibraries.class.getProtectionDomain().getCodeSource().getLocation();
            Path folder = Path.of(own.toURI()).resolveSibling(FOLDER);
            if (!Files.exists(folder) && words[0].equals("check")) {
                return false;
            }
            List<URL> jars = new ArrayList<>(List.of(own));
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.jar")) {
                for (Path jar : files) {
                    jars.add(jar.toUri().toURL());
                }
            }
            ClassLoader loader = new URLClassLoader(jars.toArray(new URL[0]), ClassLoader.getPlatformClassLoader());
            if (loader.getResource("io/javalin/Javalin.class") == null) {
                throw new NoSuchFileException(folder.toString());
            }
            Thread.currentThread().setContextClassLoader(loader);
            loader.loadClass(Main.class.getName())
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) words);
            return true;
        } catch (IOException | URISyntaxException | ReflectiveOperationException missing) {
            throw SiteErrors.badInput("The server's libraries cannot be loaded (" + missing + "). Keep the folder "
                    + FOLDER + " beside panelwire.jar, as the zip has it.");
        }
    }
}
