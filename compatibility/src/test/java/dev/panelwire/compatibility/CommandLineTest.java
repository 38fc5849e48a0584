package dev.panelwire.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The command line keeps its subcommands, flags, exit statuses and JSON, and reads stored files as it did. */
@Execution(ExecutionMode.CONCURRENT)
class CommandLineTest {
    private static final Pattern SUBCOMMAND = Pattern.compile("(?m)^  ([a-z-]+)  ");
    private static final Pattern FLAG = Pattern.compile("(?m)^(?:      |  -\\w, )(--[a-z-]+=?)");

    @TempDir
    Path folder;

    static List<Arguments> transcripts() throws IOException {
        List<Arguments> transcripts = new ArrayList<>();
        for (Release release : Release.all()) {
            for (Path file : Release.filesIn(Path.of("transcripts", release.version()))) {
                // The release plays it too, so a transcript cannot be bent to fit a change.
                transcripts.add(Arguments.of(file, release.build(), release, release.original("fixtures")));
                transcripts.add(Arguments.of(file, Build.TODAY, release, release.original("fixtures")));
                if (Files.readString(file).contains("--jar classes")) {
                    transcripts.add(Arguments.of(file, Build.TODAY, release, release.upgraded("fixtures")));
                }
            }
        }
        return transcripts;
    }

    @ParameterizedTest(name = "{0} in {1}")
    @MethodSource("transcripts")
    void aTranscriptHolds(Path file, Build build, Release release, Path project) throws Exception {
        copy(release.fixtures(), folder);
        copy(project.resolve("target/classes"), folder.resolve("classes"));

        List<String> problems = Transcript.play(file, build, release, folder);

        assertThat(problems)
                .withFailMessage("%s departs from %s:%n%s", build, file, String.join("\n", problems))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("dev.panelwire.compatibility.Release#all")
    void everySubcommandAndFlagIsKept(Release release) throws Exception {
        try (CommandLine then = new CommandLine(release.build(), folder);
                CommandLine now = new CommandLine(Build.TODAY, folder)) {
            List<String> subcommands = SUBCOMMAND
                    .matcher(String.join("\n", then.succeed("--help")))
                    .results()
                    .map(match -> match.group(1))
                    .toList();
            assertThat(subcommands).contains("get");
            for (String subcommand : subcommands) {
                assertThat(flags(now, subcommand)).as(subcommand).containsAll(flags(then, subcommand));
            }
        }
    }

    private static Set<String> flags(CommandLine commandLine, String subcommand) throws Exception {
        Set<String> flags = new TreeSet<>();
        FLAG.matcher(String.join("\n", commandLine.succeed(subcommand + " -h")))
                .results()
                .forEach(match -> flags.add(match.group(1)));
        assertThat(flags).contains("--help");
        return flags;
    }

    private static void copy(Path from, Path to) throws IOException {
        for (Path file : Release.filesIn(from)) {
            Path copy = to.resolve(from.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
    }
}
