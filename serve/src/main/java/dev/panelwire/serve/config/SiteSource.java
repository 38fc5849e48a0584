package dev.panelwire.serve.config;

import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.sheet.SheetText;
import dev.panelwire.value.Credentials;
import dev.panelwire.yaml.InvalidFileException;
import dev.panelwire.yaml.Problems;
import dev.panelwire.yaml.YamlReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Where a site is described, and what the command line says beside that.
 *
 * @param file a site file, or an inventory alone
 * @param secrets the file of secrets, unless the site file names one
 * @param usual what a row logs in with that names no secret
 * @param every the interval of the polls, in place of the file's
 */
public record SiteSource(
        Path file,
        DialectSet dialects,
        @Nullable Path secrets,
        Credentials usual,
        @Nullable Duration every) {
    /** Returns a source with nothing said beside the file. */
    public static SiteSource of(Path file, DialectSet dialects) {
        return new SiteSource(file, dialects, null, Credentials.none(), null);
    }

    /**
     * Reads and checks every file.
     *
     * @param reading is told of each file before it is opened
     * @throws SiteException with a line for each problem
     */
    public SiteConfig read(Clock clock, Consumer<Path> reading) {
        return new SiteReader(this, clock, reading).read();
    }

    /** Returns whether a file is a site's, and not a dialect's. */
    public static boolean isSiteFile(Path file) {
        Problems ignored = new Problems();
        try {
            return Files.isRegularFile(file)
                    && SheetText.read(file, "", guessedEncoding -> {})
                            .lines()
                            .anyMatch(line -> line.matches("(?i)\\{? ?\"?(inventory|schedule|scenes)\"? ?:.*"))
                    && ignored.orElse(
                            () -> YamlReader.read(file, "", ignored)
                                    .get("commands")
                                    .isEmpty(),
                            true);
        } catch (SiteException | InvalidFileException unreadable) {
            return false;
        }
    }
}
