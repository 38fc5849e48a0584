package dev.panelwire.serve.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.portable.Feature;
import dev.panelwire.serve.TestClock;
import dev.panelwire.value.Credentials;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteFileTest {
    private static final String START = "format: 1\ninventory: site.csv\nscenes: {open: {power: on}}\n";
    private static final String WHOLE = """
            format: 1
            inventory: site.csv
            secrets: secrets.txt
            zone: Europe/Amsterdam
            every: 2s
            features: [input]
            area: Gallery
            scenes:
              open: {power: on, input: hdmi-1, backlight: 80%}
              closed: {power: off}
              warm: {sicp-1.88: {tone: {bass: 40}}}
            schedule:
              - {at: "9:30", days: mon-fri, scene: open, except: holidays, keep: true}
              - {at: 6pm, scene: closed, where: {gallery: Egypt}}
            holidays: [2027-01-01, 2027-12-24..2027-12-26]
            alerts: {webhook: "http://127.0.0.1/hook", temperature: 60, grace: 30s}
            keep-days: 90
            tokens:
              desk: {role: operate, tag: lobby}
            url: https://av.example.org/displays
            mqtt: {url: "ssl://127.0.0.1", prefix: museum/east, discovery: off}
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(
                folder.resolve("site.csv"),
                "name,target,tags,Gallery\nleft,127.0.0.1:1,lobby,\nright,127.0.0.1:2,,Egypt\n");
        Files.writeString(folder.resolve("secrets.txt"), "desk = 0123456789abcdef\nshort = hunter2\n");
    }

    @Test
    void everyKeyIsRead() throws IOException {
        SiteConfig site = read(WHOLE);

        assertThat(site.zone()).hasToString("Europe/Amsterdam");
        assertThat(site.features())
                .containsExactly(Feature.POWER, Feature.INPUT, Feature.TEMPERATURE, Feature.BACKLIGHT);
        assertThat(site.inventory().rows()).map(site::areaOf).containsExactly("", "Egypt");
        assertThat(site.scenes().get("warm").values()).containsOnlyKeys("sicp-1.88/tone");
        Timetable.Entry opening = site.timetable().entries().get(0);
        assertThat(LocalDate.parse("2027-12-22")
                        .datesUntil(LocalDate.parse("2027-12-28"))
                        .filter(opening.days()))
                .map(LocalDate::getDayOfMonth)
                .containsExactly(22, 23, 27);
        assertThat(site.timetable().entries().get(1).at()).isEqualTo(LocalTime.of(18, 0));
        assertThat(site.timetable().entries().get(1).displays()).containsExactly("right");
        assertThat(site.access().callerWith("0123456789abcdef"))
                .contains(new Caller("desk", Caller.Role.OPERATE, Set.of("left")));
        assertThat(site.access().callerWith("0123456789abcde")).isEmpty();
        assertThat(site.broker())
                .isEqualTo(new SiteConfig.Broker(
                        "127.0.0.1", 8883, true, Credentials.none(), "museum/east", null, Caller.Role.OPERATE));
        assertThat(site.toString()).doesNotContain("0123456789abcdef");
    }

    @Test
    void theSchemaHasTheReadersKeys() throws IOException {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(Files.readString(Path.of("../spec/schema/site.schema.json")));

        assertThat(schema.getSchemaNode().get("properties").propertyNames())
                .containsExactlyInAnyOrderElementsOf(SiteReader.KEYS);
        assertThat(schema.validate(WHOLE, InputFormat.YAML)).isEmpty();
        assertThat(schema.validate(WHOLE.replace("keep: true", "kep: true").replace("80%", "180%"), InputFormat.YAML))
                .hasSize(2);
    }

    @Test
    void aFileAsNotepadSavesItMeansTheSame() throws IOException {
        Files.writeString(
                folder.resolve("site.yaml"),
                "\uFEFF"
                        + WHOLE.replace("\n", "\r\n")
                                .replace("mon-fri", "Monday \u2013 Friday")
                                .replace("zone: Europe/A", "Zone: europe/a"),
                StandardCharsets.UTF_16LE);
        Instant start = Instant.parse("2027-03-01T00:00:00Z");
        Function<SiteConfig, List<Instant>> week =
                site -> site.timetable().between(start, start.plus(Duration.ofDays(7))).stream()
                        .map(Timetable.Occurrence::time)
                        .toList();

        assertThat(week.apply(read())).hasSize(12).isEqualTo(week.apply(read(WHOLE)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            shedule: []                                           | Did you mean 'schedule'?
            zone: Amsterdam                                       | such as Europe/Amsterdam
            schedule: [{at: '24:00', scene: open}]                | is no time of day
            schedule: [{at: 9, scene: open}]                      | is no time of day
            schedule: [{at: '9:30', scene: opne}]                 | Did you mean 'open'?
            schedule: [{scene: open}]                             | 'at' is missing
            schedule: [{at: '9:30', scene: open, days: mo-fr}]    | Unknown day 'fr'
            schedule: [{at: '9:30', scene: open, days: []}]       | No day is named
            schedule: [{at: '9:30', scene: open, except: holidays}] | The file has no holidays
            schedule: [{at: '9:30', scene: open, tag: loby}]      | Did you mean 'lobby'?
            schedule: [{at: '9:30', scene: open, tag: []}]        | tag is empty
            schedule: [{at: '9:30', scene: open, where: {}}]      | where is empty
            holidays: [2027-02-30]                                | The calendar has no 2027-02-30
            holidays: [01-02-2027]                                | Write the year first
            holidays: missing.ics                                 | there is no such file
            holidays: https://example.org/days.ics                | is not fetched
            alerts: {webhook: 'ftp://host/hunter2'}               | no address of the kind http or https
            mqtt: {url: 'tcp://user:hunter2@host'}                | Leave the user and the password out
            mqtt: {url: 'tcp://host', prefix: 'a/#'}              | A prefix has letters
            mqtt: {url: 'tcp://host', prefix: a/b/set}            | what is under /set
            mqtt: {url: 'tcp://host', role: administer}           | Unknown role
            mqtt: {url: 'tcp://host', secret: hunter2}            | No secret has this name
            url: https://av.example.org                           | it needs tokens
            https: {certificate: site.csv}                        | has no BEGIN CERTIFICATE
            """)
    void aMistakeIsNamedWithItsLineAndNoSecret(String line, String message) {
        assertThatThrownBy(() -> read(START + line))
                .hasMessageContaining("site.yaml:4:")
                .hasMessageContaining(message)
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void aWeakTokenAndADisruptiveScheduleAreRefused() {
        assertThatThrownBy(() -> read(START + "secrets: secrets.txt\ntokens: {short: {role: look}}"))
                .hasMessageContaining("at least 16")
                .hasMessageNotContaining("hunter2");
        assertThatThrownBy(
                        () -> read(
                                "format: 1\ninventory: site.csv\nscenes: {move: {sicp-1.88: {group-id: 3}}}\nschedule: [{at: '9:00', scene: move}]"))
                .hasMessageContaining("no schedule may apply it");
        assertThatThrownBy(() -> read("format: 2\ninventory: site.csv")).hasMessageContaining("newer Panelwire");
    }

    @Test
    void aCalendarGivesItsWholeDays() throws IOException {
        Files.writeString(
                folder.resolve("days.ics"),
                "BEGIN:VCALENDAR\nVERSION:2.0\n"
                        + Stream.of(
                                        "UID:a\nDTSTART;VALUE=DATE:20200101\nRRULE:FREQ=YEARLY;UNTIL=20280101T000000Z",
                                        "UID:b\nDTSTART;VALUE=DATE:20270426\nDTEND;VALUE=DATE:20270428",
                                        "UID:c\nDTSTART;VALUE=DATE:20270607\nRRULE:FREQ=WEEKLY;COUNT=3\nEXDATE;VALUE=DATE:20270614",
                                        "UID:c\nRECURRENCE-ID;VALUE=DATE:20270621\nDTSTART;VALUE=DATE:20270622",
                                        "UID:d\nDTSTART:20270731T220000Z\nDTEND:20270801T220000Z",
                                        "UID:g\nDTSTART:20270815T000000Z\nDTEND:20270816T000000Z",
                                        "UID:e\nDTSTART;VALUE=DATE:20270901\nSTATUS:CANCELLED",
                                        "UID:f\nDTSTART;TZID=Europe/Amsterdam:20271001T100000\nDURATION:PT1H")
                                .map(event -> "BEGIN:VEVENT\n" + event + "\nEND:VEVENT\n")
                                .collect(Collectors.joining())
                        + "END:VCALENDAR\n");

        SiteConfig site = read(START
                + "zone: Europe/Amsterdam\nholidays: days.ics\nschedule: [{at: '9:00', scene: open, days: holidays}]");

        assertThat(LocalDate.parse("2027-01-01")
                        .datesUntil(LocalDate.parse("2029-06-01"))
                        .filter(site.timetable().entries().get(0).days()))
                .map(Object::toString)
                .containsExactly(
                        "2027-01-01",
                        "2027-04-26",
                        "2027-04-27",
                        "2027-06-07",
                        "2027-06-22",
                        "2027-08-01",
                        "2027-08-15",
                        "2028-01-01");
        assertThat(site.warnings()).singleElement().asString().contains("1 of the events", "less than a day");
    }

    private SiteConfig read(String yaml) throws IOException {
        Files.writeString(folder.resolve("site.yaml"), yaml);
        return read();
    }

    private SiteConfig read() {
        return SiteSource.of(folder.resolve("site.yaml"), DialectSet.load())
                .read(new TestClock("2027-01-01T00:00Z"), file -> {});
    }
}
