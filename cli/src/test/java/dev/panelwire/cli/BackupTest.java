package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.descriptor.Choice;
import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Field;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.portable.Controls;
import dev.panelwire.portable.Reading;
import dev.panelwire.simulator.Fault;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.simulator.SimulatorBuilder;
import dev.panelwire.value.Profile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BackupTest {
    private static final String HEAD = "format: 1\ndialect: sicp-1.88\nsettings:\n  tone: {treble: 1, bass: 2}\n";

    private final Simulator display = Simulator.start("sicp-1.88");

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        display.close();
    }

    @ParameterizedTest
    @MethodSource("dev.panelwire.cli.Run#dialectNames")
    void aBackupRestoredOntoAFreshDisplayLeavesNoDifference(String dialect) {
        Path file = folder.resolve("saved.yaml");
        try (Simulator used = newest(dialect);
                Simulator fresh = newest(dialect)) {
            changeEverySetting(used);
            assertThat(fresh.display().snapshot()).isNotEqualTo(used.display().snapshot());
            Run.of("backup {} {} --dialect {} --gap 0ms", used.target(), file, dialect)
                    .succeeded();
            Run.of("restore {} {} --dialect {} --gap 0ms", fresh.target(), file, dialect)
                    .succeeded();
            assertThat(fresh.display().snapshot()).isEqualTo(used.display().snapshot());
        }
    }

    // A display is backed up as the version that it reports, and the additions after 2.10 are settings too.
    private static Simulator newest(String dialect) {
        SimulatorBuilder builder = Simulator.builder(dialect);
        return (dialect.equals("sicp-2.10") ? builder.protocol("2.13") : builder).start();
    }

    @Test
    void theFileIsReadableAndHoldsNoStateOrIdentity() throws IOException {
        Path file = folder.resolve("saved.yaml");
        Run.of("backup {} {}", display.target(), file).succeeded();
        assertThat(Files.readString(file))
                .contains(
                        "\nformat: 1\ndialect: sicp-1.88\n",
                        "\n  volume: {speaker: 20, audio-out: 20}\n",
                        "    - page: 7\n      enabled: off\n")
                .doesNotContain("\n  power:", "group-id");
        assertThat(folder.toFile().list()).containsExactly("saved.yaml");
    }

    @Test
    void aSettingThatTheDisplayCannotNameIsLeftOutAndNamed() {
        try (Simulator philips = Simulator.start("philips-a6")) {
            philips.display().preset("input", Map.of("source", "unknown"));
            Path file = folder.resolve("saved.yaml");
            assertThat(Run.of("backup {} {} --dialect philips-a6", philips.target(), file)
                            .succeeded())
                    .endsWith("skipped, as refused or not settable: input");
            assertThat(file).content().doesNotContain("input:");
        }
    }

    @Test
    void aBackupThatFailsLeavesTheOldFile() throws IOException {
        Path file = write("old");
        display.display().preset("power", Map.of("state", "off"));
        assertThat(Run.of("backup {} {} --yes --dialect sicp-1.88 --timeout 200ms", display.target(), file)
                        .failedWith(1))
                .contains("Switch it on");
        Run.of("backup {} {} --yes --dialect sicp-1.88 --id 9 --timeout 20ms", display.target(), file)
                .failedWith(3);
        assertThat(file).hasContent("old");
    }

    @Test
    void restoreSendsOnlyWhatDiffersAndADryRunNothing() throws IOException {
        Path file = write(HEAD + "  volume: {speaker: 20}\n");
        assertThat(Run.of("restore {} {} --dry-run", display.target(), file).succeeded())
                .containsExactly("tone: treble 50 -> 1, bass 50 -> 2", "would change 1 of 2 settings");
        assertThat(sets()).isEmpty();
        Run.of("restore {} {}", display.target(), file).succeeded();
        assertThat(sets()).containsExactly("set tone treble=1 bass=2");
    }

    @Test
    void aSettingThatDoesNotTakeIsNamed() throws IOException {
        display.playAtRate(Fault.REFUSAL, 1);
        Run run = Run.of("restore {} {} --dialect sicp-1.88", display.target(), write(HEAD));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("not restored", "tone: ", "nav");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            volume: {speaker: 101}       | 0..100
            volume: {speker: 1}          | Did you mean speaker?
            volum: {speaker: 1}          | Did you mean volume?
            volume: 20                   | Expected keys with values
            Tone: {bass: 3}              | given twice
            schedule: {enabled: on}      | page
            factory-reset: {}            | no setting that a restore sends
            group-id: {group: 2}         | no setting that a restore sends
            """)
    void aBadEntryIsPlacedBeforeAnythingIsSent(String entry, String cause) throws IOException {
        assertThat(Run.of("restore {} {}", display.target(), write(HEAD + "  " + entry))
                        .failedWith(2))
                .contains("saved.yaml:5:", cause);
        assertThat(display.receivedFrames()).isEmpty();
    }

    @Test
    void anotherFormatOrDialectIsRefused() throws IOException {
        assertThat(Run.of("restore {} {}", display.target(), write(HEAD.replace("format: 1", "format: 2")))
                        .failedWith(2))
                .contains("format 1");
        assertThat(Run.of("restore {} {}", display.target(), write(HEAD.replace("1.88", "2.10")))
                        .failedWith(2))
                .contains("speaks sicp-2.10, but this one speaks sicp-1.88");
        assertThat(sets()).isEmpty();
    }

    @Test
    void anInventoryIsSavedAsAFileForEachRow() throws IOException {
        Path site = Files.writeString(folder.resolve("site.csv"), "name,target\n../Hall 1," + display.target());
        Path backups = folder.resolve("backups");
        Run.of("backup @{} {}", site, backups).succeeded();
        assertThat(backups.toFile().list()).containsExactly("Hall-1.yaml");
        display.display().preset("volume", Map.of("speaker", 5));
        assertThat(Run.of("restore @{} {}", site, backups).out()).contains("changed 1 of");
        assertThat(display.display().get("volume")).containsEntry("speaker", 20);
        assertThat(Run.of("backup @{} {}", site, folder.resolve("all.yaml")).failedWith(2))
                .contains("give a folder");
    }

    private static void changeEverySetting(Simulator simulator) {
        try (Link link = Link.open(simulator, LinkOptions.defaults().withGap(Duration.ZERO))) {
            Controls controls = Controls.of(Client.on(link, simulator.dialect()).build());
            for (Reading setting : controls.settings()) {
                Map<String, Object> values = new HashMap<>(setting.arguments());
                Command command = simulator.dialect().command(setting.command());
                for (Field field : command.set().orElseThrow().layout().fields()) {
                    Field reported = command.get()
                            .flatMap(get -> get.report().orElseThrow().field(field.name()))
                            .orElse(field);
                    if (field.applies(Profile.ANY, values) && field.fallback().isEmpty()) {
                        highest(field, reported).ifPresent(value -> values.putIfAbsent(field.name(), value));
                    }
                }
                controls.write(setting.command(), values);
            }
        }
    }

    private static Optional<Object> highest(Field field, Field reported) {
        List<String> names = field.choices().stream()
                .filter(choice -> choice.canBeSent(Profile.ANY))
                .map(Choice::name)
                .filter(name -> reported.choice(name).isPresent())
                .toList();
        return switch (field.kind()) {
            case NUMBER -> Optional.of(field.range(Profile.ANY).max());
            case ENUM -> Optional.of(names.get(names.size() - 1));
            case FLAGS -> Optional.of(names);
            default -> Optional.empty();
        };
    }

    private List<String> sets() {
        return display.receivedRequests().stream()
                .filter(request -> request.action() == Meaning.Action.SET)
                .map(Meaning::toString)
                .toList();
    }

    private Path write(String yaml) throws IOException {
        return Files.writeString(folder.resolve("saved.yaml"), yaml);
    }
}
