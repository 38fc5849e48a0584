package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.Meaning;
import dev.panelwire.generator.SpecLoader;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.site.text.Json;
import dev.panelwire.survey.Survey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SurveyTest {
    @TempDir
    Path folder;

    @Test
    void savesTheRepliesAndSaysThatTheyFit() throws IOException {
        Path file = folder.resolve("lobby.yaml");
        try (Simulator display = Simulator.builder("sicp-1.88").ids(2).start()) {
            display.display().preset("serial-number", Map.of("text", "QZ7K3918274655"));

            Run run = Run.of("survey {} {} --id 2", display.target(), file);

            assertThat(run.succeeded()).contains("masked: serial-number", "Every report is as sicp-1.88 describes it.");
            assertThat(display.receivedRequests()).allMatch(request -> request.action() == Meaning.Action.GET);
            assertThat(Files.readString(file) + run.out())
                    .contains("format: 1\n", "request: 05 02 00 19 1E\n    reply: 06 02 01 19 02 1E\n    ms: ")
                    .doesNotContain("QZ7K", "51 5A 37 4B");
        }
    }

    @Test
    void printsTheDeparturesAndADialectThatDescribesThem() throws IOException {
        Survey odd = Survey.parse("""
                format: 1
                dialect: neovo-nsd
                model: "NSD-9\\e[2J\\n#: x"
                captures:
                - {request: A6 01 00 00 00 03 01 AD 08, reply: 21 01 00 00 07 01 AD 77 00 00 00 FC}
                - {request: A6 01 00 00 00 03 01 45 E0, reply: 21 01 00 00 04 01 45 96 F6}
                - {request: A6 01 00 00 00 03 01 19 BC, reply: 21 01 00 00 05 01 19 02 07 38}
                """);
        try (Simulator display = Simulator.builder(odd).start()) {
            Run run = Run.of("survey {} {} --dialect neovo-nsd", display.target(), folder.resolve("a.yaml"));

            assertThat(run.succeeded())
                    .contains(
                            "  input: source is 0x77, which is not listed",
                            "  volume: speaker is 150, outside 0..100",
                            "  volume: the report has 1 data byte, 1 fewer than expected, and ends before audio-out",
                            "  power: the report has 2 data bytes, 1 more than expected");
            assertThat(run.out()).doesNotContain("\u001B");
            Path spec = Files.createDirectory(folder.resolve("spec"));
            Files.writeString(
                    spec.resolve("dialect.yaml"), run.out().substring(run.out().indexOf("# A dialect")));
            var draft = SpecLoader.load(spec).get(0);
            var volume = draft.command("volume").orElseThrow().report().layout().fields();
            assertThat(draft.name()).isEqualTo("my-nsd92jx");
            assertThat(((FieldKind.Numeric) volume.get(0).kind()).base().max()).isEqualTo(150);
            assertThat(volume.get(1).optional()).isTrue();
            assertThat(draft.command("power").orElseThrow().report().layout().fields())
                    .hasSize(2);
            assertThat(draft.command("power").orElseThrow().set().layout().fields())
                    .hasSize(1);
            assertThat(draft.enums()).anyMatch(type -> type.value("code-77").isPresent());
        }
    }

    @Test
    void aRangeOfThePlatformIsWidenedWithItsEncoding() {
        try (Simulator display =
                Simulator.builder("sicp-1.88").platforms("phoenix-2.0").start()) {
            display.display().preset("volume", Map.of("speaker", 80));

            Map<String, Object> found =
                    Json.readObject(Run.of("survey {} {} --json", display.target(), folder.resolve("a.yaml"))
                            .succeeded()
                            .get(0));

            assertThat(found.get("departures").toString()).contains("out-of-range", "speaker is 80, outside 0..60");
            assertThat(found.get("draft").toString()).contains("speaker: {range: 0..80,", "platforms: removed}");
        }
    }

    @Test
    void anotherKindOfFileIsReplacedOnlyWithYes() throws IOException {
        Path file = Files.writeString(folder.resolve("site.csv"), "name,target\n");
        try (Simulator display = Simulator.start("philips-bdm")) {
            String line = "survey {} {} --dialect philips-bdm";
            assertThat(Run.of(line, display.target(), file).failedWith(2)).contains("not a survey", "--yes");
            assertThat(Run.of(line, display.target(), folder.resolve("no/a.yaml"))
                            .failedWith(2))
                    .contains("folder is missing");
            assertThat(display.receivedFrames()).isEmpty();

            Run.of(line + " --yes", display.target(), file).succeeded();
            Run.of(line, display.target(), file).succeeded();
        }
    }

    @Test
    void aSilentDisplayLeavesNoFile() {
        try (Simulator display = Simulator.builder("philips-bdm").ids(7).start()) {
            Run.of("survey {} {} --dialect philips-bdm --timeout 20ms", display.target(), folder.resolve("a.yaml"))
                    .failedWith(3);

            assertThat(folder).isEmptyDirectory();
        }
    }

    @Test
    void aDisplayInStandbyIsPointedOut() {
        try (Simulator display = Simulator.start("sicp-1.88")) {
            display.display().preset("power", Map.of("state", "off"));

            Run run = Run.of("survey {} {} --dialect sicp-1.88", display.target(), folder.resolve("a.yaml"));

            assertThat(run.out()).contains("refused: ");
            assertThat(run.err()).contains("in standby");
        }
    }
}
