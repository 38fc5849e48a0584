package dev.panelwire.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The fixtures are as they were written, and the backups, surveys and inventories among them do what they did. */
@Execution(ExecutionMode.CONCURRENT)
class StoredFilesTest {
    @TempDir
    Path folder;

    static List<Arguments> backups() throws IOException {
        return storedIn("backups");
    }

    static List<Arguments> surveys() throws IOException {
        return storedIn("surveys");
    }

    private static List<Arguments> storedIn(String subfolder) throws IOException {
        List<Arguments> stored = new ArrayList<>();
        for (Release release : Release.all()) {
            for (Path file : Release.filesIn(release.fixtures().resolve(subfolder))) {
                stored.add(Arguments.of(release, file.getFileName().toString()));
            }
        }
        return stored;
    }

    @ParameterizedTest
    @MethodSource("dev.panelwire.compatibility.Release#withFixtures")
    void noFixtureWasEdited(Release release) throws Exception {
        Path sums = release.fixtures().resolve("SHA256SUMS");
        List<String> actual = new ArrayList<>();
        for (Path file : Release.filesIn(release.fixtures())) {
            if (!file.equals(sums)) {
                byte[] sum = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
                actual.add(HexFormat.of().formatHex(sum) + "  ./"
                        + release.fixtures().relativize(file));
            }
        }

        assertThat(actual).containsExactlyInAnyOrderElementsOf(Files.readAllLines(sums));
    }

    /** The release plays the display and reads it back, so only the restoring is today's. */
    @ParameterizedTest
    @MethodSource("backups")
    void aBackupRestoresEverySetting(Release release, String name) throws Exception {
        Path backup = Files.copy(release.fixtures().resolve("backups").resolve(name), folder.resolve("stored.yaml"));
        String options = optionsOf(backup);
        try (CommandLine then = new CommandLine(release.build(), folder);
                CommandLine now = new CommandLine(Build.TODAY, folder)) {
            String display = then.simulate(options);

            now.succeed("restore " + display + " stored.yaml --timeout 20s --gap 0ms " + options);

            then.succeed("backup " + display + " read-back.yaml --timeout 20s --gap 0ms " + options);
        }
        assertThat(folder.resolve("read-back.yaml")).hasSameTextualContentAs(backup);
    }

    /** The release surveys the playback, so only the playing is today's. */
    @ParameterizedTest
    @MethodSource("surveys")
    void aSurveyPlaysEveryReply(Release release, String name) throws Exception {
        Path survey = Files.copy(release.fixtures().resolve("surveys").resolve(name), folder.resolve("stored.yaml"));
        try (CommandLine then = new CommandLine(release.build(), folder);
                CommandLine now = new CommandLine(Build.TODAY, folder)) {
            String display = now.simulate("--survey stored.yaml");

            then.succeed("survey " + display + " again.yaml --timeout 20s --gap 0ms " + optionsOf(survey));
        }
        assertThat(framesOf(folder.resolve("again.yaml"))).isNotEmpty().isEqualTo(framesOf(survey));
    }

    @ParameterizedTest
    @MethodSource("dev.panelwire.compatibility.Release#withFixtures")
    void anInventorysMacAddressIsWoken(Release release) throws Exception {
        Files.copy(release.fixtures().resolve("site.csv"), folder.resolve("site.csv"));
        DatagramPacket packet = new DatagramPacket(new byte[200], 200);
        try (DatagramSocket listener = new DatagramSocket(0, InetAddress.getByName("127.0.0.1"));
                CommandLine now = new CommandLine(Build.TODAY, folder)) {
            now.succeed("wake @site.csv --tag entrance --to 127.0.0.1:" + listener.getLocalPort());

            listener.setSoTimeout(20_000);
            listener.receive(packet);
        }
        assertThat(HexFormat.of().formatHex(packet.getData(), 0, packet.getLength()))
                .isEqualTo("ff".repeat(6) + "00005e005301".repeat(16));
    }

    private static List<String> framesOf(Path survey) throws IOException {
        return Files.readAllLines(survey).stream()
                .filter(line -> line.matches(" +(request|reply): .*"))
                .toList();
    }

    private static String optionsOf(Path stored) throws IOException {
        StringBuilder options = new StringBuilder();
        for (String line : Files.readAllLines(stored)) {
            if (line.matches("(dialect|platforms|protocol): .*")) {
                options.append(" --" + line.replaceAll("[\\[\\]\" ]", "").replaceAll("s?:", " "));
            }
        }
        return options.toString().strip();
    }
}
