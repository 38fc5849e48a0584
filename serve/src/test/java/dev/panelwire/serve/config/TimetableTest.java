package dev.panelwire.serve.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Amsterdam's clocks go from 2:00 to 3:00 on 28 March 2027, and from 3:00 to 2:00 on 31 October. */
class TimetableTest {
    private static final ZoneId AMSTERDAM = ZoneId.of("Europe/Amsterdam");

    @Test
    void anEntryKeepsItsLocalTimeAcrossSummerTime() {
        assertThat(between("2027-03-27T00:00:00Z", "2027-03-29T00:00:00Z", entry("09:30", "open", Map.of())))
                .containsExactly("2027-03-27T08:30:00Z open", "2027-03-28T07:30:00Z open");
    }

    @Test
    void aSkippedTimeComesAtTheJumpAndKeepsItsOrder() {
        assertThat(between(
                        "2027-03-28T00:00:00Z",
                        "2027-03-28T12:00:00Z",
                        entry("03:00", "off", Map.of()),
                        entry("02:30", "on", Map.of())))
                .containsExactly("2027-03-28T01:00:00Z on", "2027-03-28T01:00:00Z off");
    }

    @Test
    void aRepeatedTimeComesOnce() {
        assertThat(between("2027-10-30T12:00:00Z", "2027-10-31T12:00:00Z", entry("02:30", "on", Map.of())))
                .containsExactly("2027-10-31T00:30:00Z on");
    }

    @Test
    void whatShouldHoldStartsAtTheLastSceneWithAPower() {
        Timetable day = new Timetable(
                AMSTERDAM,
                List.of(
                        entry("09:00", "open", Map.of("power", "on", "volume", "30")),
                        entry("12:00", "lunch", Map.of("volume", "10", "mute", "on")),
                        entry("18:00", "closed", Map.of("power", "off")),
                        entry("20:00", "late", Map.of("volume", "5"))));
        Function<String, Map<String, Object>> at =
                time -> Timetable.wantedAfter(day.latest(Instant.parse("2027-01-05T" + time + ":00Z")))
                        .orElseThrow()
                        .settings()
                        .inForce()
                        .values();

        assertThat(at.apply("07:59")).isEqualTo(Map.of("power", "off"));
        assertThat(at.apply("08:00")).isEqualTo(Map.of("power", "on", "volume", "30"));
        assertThat(at.apply("13:00")).isEqualTo(Map.of("power", "on", "volume", "10", "mute", "on"));
    }

    private static Timetable.Entry entry(String time, String scene, Map<String, Object> settings) {
        return new Timetable.Entry(LocalTime.parse(time), day -> true, scene, new Settings(settings), false, null);
    }

    private static List<String> between(String from, String until, Timetable.Entry... entries) {
        return new Timetable(AMSTERDAM, List.of(entries))
                .between(Instant.parse(from), Instant.parse(until)).stream()
                        .map(one -> one.time() + " " + one.entry().scene())
                        .toList();
    }
}
