package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the script in a small checkout, with stand-ins for Maven and Java that say how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path folder;

    private final Map<String, String> locales = new HashMap<>(Map.of("LANG", "C.UTF-8"));
    private Path checkout;

    @BeforeEach
    void createCheckout() throws IOException {
        checkout = Files.createDirectories(folder.resolve("a checkout"));
        Files.copy(Path.of("../panelwire"), checkout.resolve("panelwire"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createSymbolicLink(folder.resolve("link"), Path.of("a checkout/panelwire"));
        tool("mvn", "echo \"mvn $*\"; : >cli/target/panelwire.jar");
        tool("java", "for word; do echo \"$word\"; done; exit 3");
    }

    @Test
    void itBuildsOnceOnStderrAndPassesArgumentsAndStatusThrough() throws Exception {
        Run first = launch();
        assertThat(first.err()).contains("mvn -B -q -DskipTests package -pl cli -am");
        assertThat(first.status()).isEqualTo(3);
        assertThat(first.lines())
                .doesNotContain("mvn")
                .endsWith("-jar", checkout.toRealPath() + "/cli/target/panelwire.jar", "get", "two words");
        assertThat(launch()).isEqualTo(new Run(3, first.out(), ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"spec/dialects", "spec/framings", "spec/schema", "yaml/src/main", "sdk/src/main", "site/src/main"
            })
    void itBuildsAgainWhenASourceIsNewer(String sources) throws Exception {
        Path source = Files.createFile(
                Files.createDirectories(checkout.resolve(sources)).resolve("file"));
        launch();
        assertThat(launch().err()).isEmpty();
        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(60)));
        assertThat(launch().err()).contains("mvn -B -q");
    }

    @Test
    void theBuildPrintsNoColourCodesAndKeepsTheUsersOptions() throws Exception {
        // As Maven 3.8 does, whatever its flags.
        tool("mvn", """
                echo "$MAVEN_OPTS"; : >cli/target/panelwire.jar
                case $MAVEN_OPTS in *-Djansi.noreset=true*) ;; *) printf '\\033[0m' ;; esac""");

        assertThat(launch().err()).contains("-Xmx1g").doesNotContain("\u001B");
    }

    @Test
    void javaGetsATempFolderThatOnlyTheUserCanEnter() throws Exception {
        Path temp = Files.createDirectories(folder.resolve("cache/panelwire/tmp"));
        Files.setPosixFilePermissions(temp, PosixFilePermissions.fromString("rwxrwxrwx"));

        assertThat(launch().lines()).contains("-Djava.io.tmpdir=" + temp);
        assertThat(Files.getPosixFilePermissions(temp)).isEqualTo(PosixFilePermissions.fromString("rwx------"));
    }

    @ParameterizedTest
    @CsvSource({"LANG, C", "LANG, xx_XX.UTF-8", "LC_ALL, xx_XX.UTF-8", "LC_CTYPE, UTF-8", "LC_TIME, xx_XX.UTF-8"})
    @EnabledOnOs(OS.LINUX)
    void aLocaleThatIsAsciiOrNotInstalledGivesWayForMavenAndJava(String variable, String locale) throws Exception {
        tool("mvn", "echo \"mvn in $LC_ALL\"; : >cli/target/panelwire.jar");
        tool("java", "echo \"java in $LC_ALL\"");
        locales.put(variable, locale);

        Run run = launch();

        assertThat(run.err()).contains("mvn in C.UTF-8");
        assertThat(run.lines()).containsExactly("java in C.UTF-8");
    }

    @Test
    void aLocaleThatWorksIsKept() throws Exception {
        tool("locale", "echo ISO-8859-1");
        tool("java", "echo \"$LANG,$LC_ALL\"");
        locales.put("LANG", "de_DE");

        assertThat(launch().lines()).containsExactly("de_DE,");
    }

    @Test
    void aFailedBuildRunsNothing() throws Exception {
        tool("mvn", ": >cli/target/panelwire.jar; exit 1");
        assertThat(launch().failedWith(2)).contains("The build failed");
        assertThat(checkout.resolve("cli/target")).isEmptyDirectory();
    }

    private void tool(String name, String script) throws IOException {
        Path file = Files.createDirectories(folder.resolve("bin")).resolve(name);
        assertThat(Files.writeString(file, "#!/bin/sh\n" + script + "\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    private Run launch() throws Exception {
        ProcessBuilder builder = new ProcessBuilder("./link", "get", "two words").directory(folder.toFile());
        builder.environment().put("JAVA_HOME", folder.toString());
        builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        builder.environment().put("MAVEN_OPTS", "-Xmx1g");
        builder.environment().keySet().removeIf(name -> name.startsWith("LC_"));
        builder.environment().putAll(locales);
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), out, err);
    }
}
