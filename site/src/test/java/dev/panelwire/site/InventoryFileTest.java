package dev.panelwire.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.site.error.SiteException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InventoryFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Set ID         | '03         | 3
            Set ID         | "=""02\""\"    | 2
            Set ID         | =4          | 4
            Set ID         | 0Ah         | 10
            Set ID (hex)   | 10          | 16
            Set ID (hex)   | 0A          | 10
            Set ID [Hex]   | '1f         | 31
            Hex Monitor ID | 0x10        | 16
            id             | n/a         | 1
            """)
    void aCellThatIsAnIdIsUsed(String title, String cell, int id) throws IOException {
        Inventory inventory = read("Name,IP," + title + "\na,192.0.2.1," + cell);

        assertThat(inventory.rows().get(0).id()).isEqualTo(id);
        assertThat(inventory.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Set ID", "id", "Unit ID", "Screen No", "Node", "Adresse", "Unit ID (hex)"})
    void aCellThatMayBeAnIdIsNeverDropped(String title) throws IOException {
        for (String cell : List.of(
                "#N/A",
                "#REF!",
                "#NV",
                "Err:502",
                "0A",
                "'03",
                "\"=\"\"02\"\"\"",
                "2 (left)",
                "2?",
                "ID: 2",
                "\uFF12")) {
            for (String other : List.of("", "\nb,192.0.2.2,5")) {
                try {
                    Inventory inventory = read("Name,IP," + title + "\na,192.0.2.1," + cell + other);

                    assertThat(inventory.rows().get(0).id() != 1
                                    || inventory.warnings().stream().anyMatch(line -> line.contains("site.csv:2")))
                            .as(cell)
                            .isTrue();
                } catch (SiteException refused) {
                    assertThat(refused).hasMessageContaining("site.csv:2: error");
                }
            }
        }
    }

    @Test
    void anIdThatAFormulaHasLostIsRefusedAndALostPortIsWarnedOf() throws IOException {
        assertThatThrownBy(() -> read("Name,IP,Set ID\na,192.0.2.1,#N/A")).hasMessageContaining("a formula's error");
        assertThat(read("Name,IP,Port\na,192.0.2.1,#N/A").warnings())
                .singleElement()
                .asString()
                .contains("formula's error");
    }

    @ParameterizedTest
    @CsvSource({
        "host, host:4001",
        "tcp://host/, tcp://host:4001",
        "host:4001, host:4001",
        "2001:db8::1, [2001:db8::1]:4001",
        "[::1], [::1]:4001",
        "host?baud=9600, host:4001?baud=9600"
    })
    void aPortColumnCompletesTheTarget(String cell, String target) throws IOException {
        assertThat(read("name,target,port\na," + cell + ",4001").rows().get(0).target())
                .isEqualTo(target);
    }

    @Test
    @Timeout(60)
    void aHugeCellIsRefused() {
        assertThatThrownBy(() -> read("name,target,port\na," + ":".repeat(20_000) + "/x,5000"))
                .hasMessageContaining("limit of 1000 characters");
        assertThatThrownBy(() -> read("name,target,port\na," + ":".repeat(990) + "/x,5000"))
                .isInstanceOf(SiteException.class);
    }

    @Test
    void millionsOfRemarksOrCellsFitASmallHeap() throws Exception {
        String wide = IntStream.range(0, 9_000)
                .mapToObj(row -> "d" + row + ",192.0.2.1:" + (row + 1) + ",x".repeat(400))
                .collect(Collectors.joining("\n"));
        for (String csv : List.of(
                "name,target\na,192.0.2.1\n" + "#\n".repeat(4_000_000),
                "name,target" + ",c".repeat(400) + "\n" + wide)) {
            Path file = Files.writeString(folder.resolve("site.csv"), csv);
            Process process = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx128m",
                            "-cp",
                            System.getProperty("java.class.path"),
                            Reader.class.getName(),
                            file.toString())
                    .redirectErrorStream(true)
                    .start();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

            assertThat(process.waitFor()).as(out).isZero();
        }
    }

    @Test
    void aRowHasTheCellsOfEveryColumn() throws IOException {
        Inventory inventory =
                read("Display Name;IP Address;Gallery;Tags\nleft;192.0.2.1;Egypt;\"Floor 1, wall\"\nspare;TBD;Rome;");

        assertThat(inventory.rows()).singleElement().satisfies(row -> {
            assertThat(row.cell("gallery")).hasValue("Egypt");
            assertThat(row.tags()).containsExactly("floor 1", "wall");
            assertThat(row.place()).endsWith("site.csv:2");
        });
        assertThat(inventory.warnings()).singleElement().asString().contains("spare has no address");
    }

    @Test
    void aRowWhoseCellNearlyMatchesIsNotLeftOutInSilence() throws IOException {
        Inventory chosen =
                read("name,target,Gallery\na,192.0.2.1,\uFF25gypt\nb,192.0.2.2,Egypt.\nc,192.0.2.3,\u00C9gypt\nd,192.0.2.4,Rome")
                        .select(Selector.all().where("Gallery", "Egypt"));

        assertThat(chosen.rows()).map(Row::name).containsExactly("a");
        assertThat(chosen.warnings()).hasSize(2).first().asString().contains("b is left out: its Gallery is 'Egypt.'");
    }

    private Inventory read(String csv) throws IOException {
        return Inventory.read(Files.writeString(folder.resolve("site.csv"), csv));
    }

    /** Reads an inventory in a process of its own. */
    static final class Reader {
        private Reader() {}

        public static void main(String[] file) {
            Inventory.read(Path.of(file[0]));
        }
    }
}
