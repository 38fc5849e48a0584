package dev.panelwire.serve.history;

import static dev.panelwire.serve.TestSite.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.site.text.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatabaseTest {
    private static final Instant NOON = Instant.parse("2027-03-01T12:00:00Z");

    @TempDir
    Path folder;

    @Test
    void theFileOfVersionOneOpensWholeAlsoAfterALaterStep() throws Exception {
        restoreVersionOne();
        List<String> later = Stream.concat(
                        Database.MIGRATIONS.stream(), Stream.of("ALTER TABLE event ADD COLUMN more TEXT;"))
                .toList();

        for (List<String> steps : List.of(Database.MIGRATIONS, later, later)) {
            try (Database database = new Database(folder, steps);
                    Journal journal = new Journal(database, event -> {}, problem -> {})) {
                History history = new History(database);
                assertThat(database.query("PRAGMA user_version", row -> row.getInt(1)))
                        .containsExactly(steps.size());
                assertThat(history.events("lobby", "", 100, 100))
                        .extracting("event")
                        .containsExactly("alert", "lost", "action", "changed");
                assertThat(Json.write(history.report(YearMonth.of(2027, 3), ZoneOffset.UTC, List.of())))
                        .isEqualTo("""
                        [{"name":"lobby","on-hours":0.75,"watched-hours":1.0,"outages":1,"outage-hours":0.25,"faults":1,"alerts":1,"hottest":41}]""");
                assertThat(journal.recall("held", "lobby")).contains(Map.of("volume", List.of(1803902460000L, 30)));
            }
        }
        assertThatThrownBy(() -> new Database(folder))
                .hasMessageContaining("has version 2")
                .hasMessageContaining("newer");
    }

    @Test
    void aStepThatFailsLeavesTheFileAsItWas() throws Exception {
        restoreVersionOne();

        assertThatThrownBy(() -> new Database(
                        folder, List.of(Database.MIGRATIONS.get(0), "DELETE FROM event; DROP TABLE missing;")))
                .hasMessageContaining("no such table");

        try (Database database = new Database(folder)) {
            assertThat(new History(database).events("", "", 100, 100)).hasSize(4);
        }
    }

    @Test
    void aSecondServerAndAFileThatIsNoDatabaseAreRefused() throws IOException {
        Path odd = folder.resolve("what? 100% #1");
        try (Database first = new Database(odd)) {
            assertThatThrownBy(() -> new Database(odd)).hasMessageContaining("Another server keeps its data in");
            assertThat(new History(first).events("", "", 1, 1)).isEmpty();
        }
        assertThat(odd.resolve(Database.FILE)).isNotEmptyFile();
        Files.writeString(odd.resolve(Database.FILE), "Somebody's notes. ".repeat(100));

        assertThatThrownBy(() -> new Database(odd)).hasMessageContaining("not a database");
        assertThat(odd.resolve(Database.FILE)).content().startsWith("Somebody's notes.");
    }

    @Test
    void onAFullDiskEventsArePassedOnAndStoredOnceThereIsRoom() throws SQLException {
        List<Event> heard = new CopyOnWriteArrayList<>();
        AtomicReference<String> problem = new AtomicReference<>("");
        try (Database database = new Database(folder);
                Journal journal = new Journal(database, heard::add, problem::set)) {
            database.write(connection -> connection.createStatement().execute("PRAGMA max_page_count = 1"));
            IntStream.range(0, 500)
                    .forEach(n -> journal.record(
                            new Event(NOON, "changed", "it's; --", Map.of("value", "x".repeat(100) + n))));
            journal.remember("held", "lobby", Map.of("volume", 1));

            eventually(() -> assertThat(heard).hasSize(500));
            assertThat(problem.get()).contains("disk is full");

            database.write(connection -> connection.createStatement().execute("PRAGMA max_page_count = 100000"));
            eventually(() -> assertThat(problem.get()).isEmpty());
            assertThat(new History(database).events("it's; --", "", 1000, 1000))
                    .hasSize(500)
                    .extracting("value")
                    .doesNotHaveDuplicates();
            assertThat(database.query("SELECT value FROM memory", row -> row.getString(1)))
                    .containsExactly("{\"volume\":1}");
        }
    }

    @Test
    void whatIsOlderThanTheTimeKeptGoes() {
        try (Database database = new Database(folder);
                Journal journal = new Journal(database, event -> {}, problem -> {})) {
            IntStream.rangeClosed(0, 12_000)
                    .forEach(age -> journal.record(new Event(NOON.minusSeconds(age), "lost", "lobby", Map.of())));
            journal.add(List.of(
                    new Usage("lobby", NOON.minusSeconds(3600), 1, 1, 0, null),
                    new Usage("lobby", NOON, 1, 1, 0, null)));
            eventually(() -> assertThat(database.query("SELECT count(*) FROM usage", row -> row.getInt(1)))
                    .containsExactly(2));

            journal.pruneBefore(NOON);

            eventually(() ->
                    assertThat(new History(database).events("", "", 20_000, 10)).hasSize(1));
            assertThat(new History(database).usage("lobby", Instant.EPOCH)).hasSize(1);
        }
    }

    private void restoreVersionOne() throws IOException, SQLException {
        try (InputStream dump = DatabaseTest.class.getResourceAsStream("version-1.sql");
                Connection connection = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve(Database.FILE))) {
            Database.execute(connection, new String(dump.readAllBytes(), StandardCharsets.UTF_8));
        }
    }
}
