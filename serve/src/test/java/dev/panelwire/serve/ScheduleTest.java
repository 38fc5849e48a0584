package dev.panelwire.serve;

import static dev.panelwire.serve.TestSite.eventually;
import static dev.panelwire.serve.TestSite.setsOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.simulator.Fault;
import dev.panelwire.simulator.Simulator;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The clock starts on Monday 1 March 2027 at 13:00 in Amsterdam, when the site is open. */
class ScheduleTest {
    private static final String HOURS = """
            zone: Europe/Amsterdam
            scenes:
              open: {power: on, input: hdmi-2, volume: 33%, backlight: 80%}
              closed: {power: off}
            schedule:
              - {at: "9:30", days: mon-fri, scene: open, except: holidays, keep: true}
              - {at: "18:00", scene: closed}
            holidays: [2027-03-02]
            alerts: {grace: 0s}
            """;

    private TestSite site;

    @BeforeEach
    void makeSite(@TempDir Path folder) {
        site = new TestSite(folder);
    }

    @AfterEach
    void stop() {
        site.close();
    }

    @Test
    void itOpensAtTheStartClosesOnTimeAndStaysClosedOnAHoliday() {
        Simulator philips = open("sicp-2.10", HOURS);
        assertThat(site.history("action"))
                .singleElement()
                .asString()
                .contains("by=schedule", "apply open", "Skipped backlight");

        at("2027-03-01T17:59:59+01:00");
        assertThat(setsOf(philips)).noneMatch(set -> set.contains("power"));
        at("2027-03-01T18:00+01:00");
        site.await("a", "power", "off");
        philips.clearReceived();
        at("2027-03-02T12:00+01:00");
        assertThat(setsOf(philips)).isEmpty();

        at("2027-03-29T07:29Z");
        assertThat(setsOf(philips)).isEmpty();
        at("2027-03-29T07:30Z");
        site.await("a", "power", "on");
        assertThat(site.history("alert")).isEmpty();
    }

    @Test
    void aRestartRepeatsNothing() {
        Simulator lg = open("lg-signage", HOURS);
        int changes = eventuallyStoredChanges();
        lg.clearReceived();

        site.restart().await("a", "volume", 33);
        site.settle();

        assertThat(setsOf(lg)).isEmpty();
        assertThat(site.history("action")).hasSize(1);
        assertThat(site.history("changed"))
                .filteredOn(event -> event.get("feature").equals("volume"))
                .hasSize(changes);
    }

    @Test
    void keepPutsDriftRightAndThenBacksOff() {
        Simulator samsung = open("samsung-mdc", HOURS);

        for (int pause : List.of(0, 10, 20, 40)) {
            samsung.display().preset("volume", Map.of("speaker", 90));
            if (pause > 0) {
                site.await("a", "volume", 90);
                site.clock.advance(Duration.ofSeconds(pause - 1));
                site.settle();
                assertThat(samsung.display().get("volume")).containsEntry("speaker", 90);
                site.clock.advance(Duration.ofSeconds(1));
            }
            eventually(() -> assertThat(samsung.display().get("volume")).containsEntry("speaker", 33));
            site.settle();
        }
    }

    @Test
    void aPercentageThatTheRangeRoundsIsNoDrift() {
        Simulator coarse = site.add(
                "a", Simulator.builder("sicp-1.88").platforms("phoenix-2.0").start(), "sicp-1.88", "");
        site.start(HOURS.replace("33%", "34%")).await("a", "input", "hdmi-2");
        site.settle();
        coarse.clearReceived();

        at("2027-03-01T15:00+01:00");

        assertThat(site.get("/api/displays/a").json()).containsEntry("volume", 33);
        assertThat(setsOf(coarse)).isEmpty();
    }

    @Test
    void withoutKeepDriftStaysUntilTheDisplayHasBeenLost() {
        Simulator samsung = open("samsung-mdc", HOURS.replace(", keep: true", ""));
        samsung.display().preset("volume", Map.of("speaker", 90));
        site.await("a", "volume", 90);
        at("2027-03-01T15:00+01:00");
        assertThat(samsung.display().get("volume")).containsEntry("speaker", 90);

        samsung.display().unplug();
        eventually(() -> assertThat(site.history("lost")).hasSize(1));
        samsung.display().plugIn();

        site.await("a", "volume", 33);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            PATCH | /api/displays/a                      | {'volume': 50}
            POST  | /api/displays/a/commands/volume      | {'speaker': 50}
            PATCH | /api/displays/a                      | {'sicp-2.10': {'volume': {'speaker': 50}}}
            """)
    void aChangeThroughTheServerHoldsUntilTheNextEntryAlsoAcrossARestart(String method, String path, String body) {
        Simulator philips = open("sicp-2.10", HOURS);
        assertThat(site.send(method, path, body).status()).isEqualTo(200);

        philips.display().preset("input", Map.of("source", "vga"));
        eventually(() -> assertThat(philips.display().get("input")).containsEntry("source", "hdmi-2"));
        site.restart().await("a", "volume", 50);
        at("2027-03-01T17:00+01:00");
        assertThat(philips.display().get("volume")).containsEntry("speaker", 50);

        at("2027-03-03T09:30+01:00");
        site.await("a", "volume", 33);
    }

    @Test
    void aDisplayThatWasSwitchedOffThroughTheServerStaysOff() {
        Simulator samsung = open("samsung-mdc", HOURS);
        assertThat(site.send("PATCH", "/api/displays/a", "{'power': 'off'}").status())
                .isEqualTo(200);
        samsung.clearReceived();

        at("2027-03-01T15:00+01:00");
        site.restart().await("a", "power", "off");
        site.settle();

        assertThat(setsOf(samsung)).isEmpty();
        assertThat(site.history("alert")).isEmpty();
    }

    @Test
    void aCallerOvertakesTheScheduleWhileItWaitsForADisplay() {
        Simulator slow = site.add(
                "a",
                Simulator.builder("sicp-2.10").changeLag(Duration.ofSeconds(2)).start(),
                "sicp-2.10",
                "");
        site.start("scenes: {s: {volume: 70}}\nschedule: [{at: '9:00', scene: s, keep: true}]\nalerts: {grace: 0s}");
        eventually(() -> assertThat(setsOf(slow)).isNotEmpty());

        assertThat(site.send("PATCH", "/api/displays/a", "{'volume': 10}").status())
                .isEqualTo(200);
        site.settle();

        assertThat(slow.display().get("volume")).containsEntry("speaker", 10);
        assertThat(setsOf(slow)).last().asString().contains("speaker=10");
        assertThat(site.history("alert")).isEmpty();
    }

    @Test
    void aSceneThatFailsIsAnAlertAndIsTriedAgain() {
        Simulator busy = site.add("a", "sicp-2.10", "");
        busy.playAtRate(Fault.REFUSAL, 1);
        site.start(HOURS.replace("power: on, ", "").replace("scene: closed", "scene: open"));

        site.await("a", "alerts", List.of("schedule-failed"));
        busy.playAtRate(Fault.REFUSAL, 0);
        site.clock.advance(Duration.ofSeconds(10));

        site.await("a", "alerts", List.of());
        assertThat(busy.display().get("input")).containsEntry("source", "hdmi-2");
        assertThat(site.history("action")).extracting("outcome").containsExactly("failed", "done");
    }

    @Test
    void aDisplayThatIsSilentInStandbyIsAsleepAndIsWokenInTheMorning() {
        site.add("a", Simulator.builder("sicp-2.10").silentStandby().start(), "sicp-2.10", "");
        site.start(HOURS).await("a", "volume", 33);

        at("2027-03-01T18:00+01:00");
        site.await("a", "presence", "asleep");
        site.restart().await("a", "presence", "asleep");
        assertThat(site.send("PATCH", "/api/displays/a", "{'power': 'off'}").json())
                .containsEntry("done", false)
                .containsEntry("presence", "asleep")
                .doesNotContainKey("failed");
        at("2027-03-03T09:30+01:00");

        site.await("a", "power", "on");
        assertThat(site.history("alert")).isEmpty();
        assertThat(site.get("/api/reports/2027-03").list().get(0)).containsEntry("outages", 0);
    }

    @Test
    void aPowerOffThatNobodyAnsweredIsNoSleep() {
        Simulator dead = open("sicp-2.10", HOURS);
        dead.display().unplug();

        at("2027-03-01T18:00+01:00");

        site.await("a", "alerts", List.of("lost", "schedule-failed"));
        assertThat(site.get("/api/displays/a").json()).containsEntry("presence", "lost");
        eventually(
                () -> assertThat(site.get("/api/reports/2027-03").list().get(0)).containsEntry("outages", 1));
    }

    @Test
    void aSleeperIsKeptOffAndIsAnOutageIfItDoesNotWake() {
        Simulator sleeper =
                site.add("a", Simulator.builder("sicp-2.10").silentStandby().start(), "sicp-2.10", "");
        site.start(HOURS.replace("scene: closed", "scene: closed, keep: true"));
        site.await("a", "volume", 33);
        at("2027-03-01T18:00+01:00");

        sleeper.display().preset("power", Map.of("state", "on"));
        eventually(() -> assertThat(sleeper.display().get("power")).containsEntry("state", "off"));
        site.settle();
        site.await("a", "presence", "asleep");
        eventually(
                () -> assertThat(site.get("/api/history?limit=1").list().get(0)).containsEntry("event", "lost"));

        sleeper.display().unplug();
        at("2027-03-03T09:30+01:00");
        site.await("a", "alerts", List.of("lost", "schedule-failed"));
        assertThat(site.get("/api/reports/2027-03").list().get(0)).containsEntry("outages", 1);
    }

    @Test
    void aDisplayThatIsWokenHasTheTimeToStart() throws IOException {
        Simulator sleeper = site.add("a", "lg-signage", "");
        sleeper.playAtRate(Fault.LOST_REQUEST, 1);
        try (DatagramSocket network = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            site.wakeAt = (InetSocketAddress) network.getLocalSocketAddress();
            site.edit(HOURS);
            site.write("site.csv", "name,target,dialect,mac\na," + sleeper.target() + ",lg-signage,00:00:5E:00:53:01");
            site.restart();
            network.setSoTimeout(40_000);
            network.receive(new DatagramPacket(new byte[200], 200));
            eventually(() -> assertThat(sleeper.receivedFrames()).hasSizeGreaterThan(15));

            sleeper.playAtRate(Fault.LOST_REQUEST, 0);

            eventually(() ->
                    assertThat(site.history("action")).extracting("outcome").containsExactly("done"));
        }
    }

    @Test
    void aSceneWithoutPowerSwitchesNothingAndWaitsUntilTheDisplayIsOn() {
        Simulator samsung = open(
                "samsung-mdc",
                HOURS.replace("scenes:", "scenes:\n  quiet: {volume: 10%}")
                        .replace(
                                "schedule:",
                                "schedule:\n  - {at: '14:00', scene: quiet}\n  - {at: '20:00', scene: quiet}"));
        site.send("PATCH", "/api/displays/a", "{'power': 'off'}");
        samsung.clearReceived();

        at("2027-03-01T14:00+01:00");
        site.restart().await("a", "power", "off");
        site.settle();
        assertThat(setsOf(samsung)).isEmpty();
        site.send("PATCH", "/api/displays/a", "{'power': 'on'}");
        site.await("a", "volume", 10);

        at("2027-03-01T18:00+01:00");
        samsung.display().preset("power", Map.of("state", "on")).preset("volume", Map.of("speaker", 80));
        site.await("a", "volume", 80);
        at("2027-03-01T20:00+01:00");
        site.await("a", "volume", 10);
        assertThat(samsung.display().get("power")).containsEntry("state", "on");
    }

    @Test
    void aSettingThatAlwaysFailsDoesNotStopTheOthersFromBeingKept() {
        Simulator samsung = site.add("a", "samsung-mdc", "");
        site.start(HOURS.replace("hdmi-2", "usb-c-2")).await("a", "alerts", List.of("schedule-failed"));

        samsung.display().preset("volume", Map.of("speaker", 90));

        eventually(() -> assertThat(samsung.display().get("volume")).containsEntry("speaker", 33));
        site.settle();
        assertThat(site.history("alert-ended")).isEmpty();
    }

    private Simulator open(String dialect, String hours) {
        Simulator display = site.add("a", dialect, "");
        site.start(hours).await("a", "volume", 33);
        site.settle();
        eventually(() -> assertThat(site.history("action")).isNotEmpty());
        return display;
    }

    private void at(String time) {
        site.clock.set(time);
        site.settle();
    }

    private int eventuallyStoredChanges() {
        eventually(() -> assertThat(site.history("changed"))
                .anyMatch(event -> event.get("value").equals(33)));
        return (int) site.history("changed").stream()
                .filter(event -> event.get("feature").equals("volume"))
                .count();
    }
}
