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
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the script in a small checkout, with stand-ins for Maven and Java that say how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path folder;

    private Path checkout;
    private Path source;

    @BeforeEach
    void createCheckout() throws IOException {
        checkout = Files.createDirectories(folder.resolve("a checkout"));
        source = Files.createDirectories(checkout.resolve("spec/dialects")).resolve("dialect.yaml");
        Files.writeString(source, "");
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

    @Test
    void itBuildsAgainWhenASourceIsNewer() throws Exception {
        launch();
        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(60)));
        assertThat(launch().err()).contains("mvn -B -q");
    }

    @Test
    void javaGetsATempFolderThatOnlyTheUserCanEnter() throws Exception {
        Path temp = Files.createDirectories(folder.resolve("cache/panelwire/tmp"));
        Files.setPosixFilePermissions(temp, PosixFilePermissions.fromString("rwxrwxrwx"));

        assertThat(launch().lines()).contains("-Djava.io.tmpdir=" + temp);
        assertThat(Files.getPosixFilePermissions(temp)).isEqualTo(PosixFilePermissions.fromString("rwx------"));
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
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), out, err);
    }
}
