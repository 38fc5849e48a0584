package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.simulator.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which displays of an inventory a command reaches. */
class ChoosingRowsTest {
    private static final String TAGGED = """
            name,target,dialect,id,tags
            a,TARGET,samsung-mdc,1,"Floor 1, Room 2, North Lobby"
            b,TARGET,samsung-mdc,2,"Floor 2, Room 1, North Wing; South Lobby"
            c,TARGET,samsung-mdc,3,floor  12 room 1
            """;

    private static final String MUSEUM = """
            Display Name,IP Address,Monitor ID,Gallery
            lobby-1,TARGET,1,Egypt
            spare,,,Egypt
            Lobby-2,TARGET,2,Rome
            cafe,TARGET,3,Egypt
            """;

    private final Simulator chain =
            Simulator.builder("samsung-mdc").ids(1, 2, 3).start();

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        chain.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Floor 1         | a
            ROOM 1          | b c
            North Lobby     | a
            lobby           | a b
            floor 12        | c
            floor 1,floor 2 | a b
            """)
    void theWordsOfATagMustStandTogether(String tag, String names) throws IOException {
        assertThat(reachedBy(tag, write(TAGGED))).containsExactly(names.split(" "));
    }

    @Test
    void aRowWithTheWordsInOtherTagsIsNamed() throws IOException {
        assertThat(Run.of("get @{} power --tag {}", write(TAGGED), "floor 1").err())
                .contains("b is left out", "c is left out");
    }

    @ParameterizedTest
    @ValueSource(strings = {"wall lobby", "lobby wall", "wall;lobby"})
    void severalTagsAreFoundInAnyPlace(String tags) throws IOException {
        Path file = write("""
                name,target,dialect,id,tags
                a,TARGET,samsung-mdc,1,wall entrance lobby
                b,TARGET,samsung-mdc,2,lobby;ground;wall
                c,TARGET,samsung-mdc,3,wall cafe
                """);

        assertThat(reachedBy(tags, file)).containsExactly("a", "b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Set No", "Set", "Adresse", "TV", "Panel", "Node"})
    void aColumnThatMayHoldTheIdIsNeverPassedOverInSilence(String title) throws IOException {
        Path file = write("Name,IP," + title + "\nb,TARGET,3\n");

        assertThat(Run.of("get @{} power --dialect samsung-mdc", file).err()).contains("call the column id");
    }

    @Test
    void wordsFromSeveralTagsAreNoTag() throws IOException {
        assertThat(Run.of("set @{} volume 5 --tag {}", write(TAGGED), "South Wing")
                        .failedWith(2))
                .contains("South Wing");
        assertThat(chain.receivedFrames()).isEmpty();
    }

    @Test
    void anAssetListKeepsTheTagsApart() throws IOException {
        Path list = write(
                String.join("\n", Run.of("status @{} --csv", write(TAGGED)).succeeded()));

        assertThat(reachedBy("floor 1", list)).containsExactly("a");
        assertThat(reachedBy("room 1", list)).containsExactly("b", "c");
    }

    @Test
    void samsungsNameForTheIdIsUnderstood() throws IOException {
        Run.of("set @{} volume 66 --dialect samsung-mdc", write("Name,IP,MDC ID\nb,TARGET,3\n"))
                .succeeded();

        assertThat(chain.receivedFrames()).contains("AA 12 03 01 42 58").doesNotContain("AA 12 01 01 42 56");
    }

    @Test
    void anOptionThatEveryRowOverrulesIsPointedOut() throws IOException {
        assertThat(Run.of("get @{} power --id 2", write(TAGGED)).err()).contains("--id has no effect");
        assertThat(Run.of("get @{} power --id 2", write(TAGGED.replace("mdc,2", "mdc,")))
                        .err())
                .isEmpty();
    }

    @Test
    void aPlatformColumnAboutSomethingElseIsExplained() throws IOException {
        Path file = write("name,target,dialect,Platform\na,TARGET,samsung-mdc,Tizen\n");

        assertThat(Run.of("get @{} power", file).failedWith(2)).contains("no platform 'Tizen'", "rename it");
    }

    private static List<String> reachedBy(String tag, Path file) {
        return Run.of("get @{} power --tag {}", file, tag).succeeded().stream()
                .skip(1)
                .map(line -> line.substring(0, line.indexOf(' ')))
                .toList();
    }

    private Path write(String csv) throws IOException {
        return Files.writeString(folder.resolve("site.csv"), csv.replace("TARGET", chain.target()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --name lobby-*                                 | lobby-1 Lobby-2
        --name cafe --name LOBBY-?                     | lobby-1 Lobby-2 cafe
        --where Gallery=egypt                          | lobby-1 cafe
        --where gallery=Egypt --name lobby-*           | lobby-1
        --where Gallery=Rome --where Gallery=E*        | lobby-1 Lobby-2 cafe
        --where Gallery=Egypt --where monitor_id=3     | cafe
        --where id=2                                   | Lobby-2
        """)
    void rowsAreChosenByNameOrByAnyColumn(String choice, String names) throws IOException {
        Run run = Run.of("get @{} power --dialect samsung-mdc " + choice, write(MUSEUM));

        assertThat(run.succeeded().stream().skip(1).map(line -> line.split(" ", 2)[0]))
                .containsExactly(names.split(" "));
        assertThat(run.err()).contains("site.csv:3: warning: spare has no address");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --name caffe                     | Did you mean 'cafe'?
        --name cafe --name bar-*         | Unknown name 'bar-*'
        --where Galery=Egypt             | Did you mean 'gallery'?
        --where Gallery=Greece           | Egypt, Rome
        --where Gallery                  | like Gallery=Egypt
        --where Gallery=Rome --name cafe | No row has all of these
        """)
    void aChoiceThatMatchesNothingIsAnError(String choice, String cause) throws IOException {
        assertThat(Run.of("set @{} power off " + choice, write(MUSEUM)).failedWith(2))
                .contains(cause);
        assertThat(chain.receivedFrames()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sicp-1.88", ""})
    void aRowThatLacksASettingIsSkippedOnlyWhenAsked(String dialect) throws IOException {
        try (Simulator old = Simulator.start("sicp-1.88")) {
            Path file = write("name,target,dialect\nnew,TARGET,samsung-mdc\nold," + old.target() + "," + dialect);
            if (!dialect.isEmpty()) {
                assertThat(Run.of("set @{} mute on", file).failedWith(2))
                        .contains("site.csv:3: error", "--skip-unsupported");
                assertThat(chain.receivedFrames()).isEmpty();
                Run.of("set @{} mute maybe --skip-unsupported", file).failedWith(2);
            }

            Run run = Run.of("set @{} mute on --skip-unsupported", file);

            assertThat(run.succeeded()).containsExactly("NAME  RESULT", "new   done", "old   skipped");
            assertThat(run.err()).contains("old is skipped", "mute");
            assertThat(chain.display(1).get("mute")).containsEntry("state", "on");
        }
    }
}
