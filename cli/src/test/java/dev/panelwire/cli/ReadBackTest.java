package dev.panelwire.cli;

import static dev.panelwire.cli.ScriptedDisplay.IDLE_ACK;
import static dev.panelwire.cli.ScriptedDisplay.REFUSAL;
import static dev.panelwire.cli.ScriptedDisplay.SILENCE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.cli.ScriptedDisplay.Make;
import dev.panelwire.simulator.Simulator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** "Done" means that the display is so. The displays are scripted, and their bytes come from the manuals. */
class ReadBackTest {
    @TempDir
    Path folder;

    @Test
    void aValueThatIsAcknowledgedAndNotKeptFailsWithBothValues() throws IOException {
        try (var display =
                new ScriptedDisplay(Make.SAMSUNG, "11=01", "12=14").script(asked -> asked.isSet() ? IDLE_ACK : null)) {
            assertThat(display.run("set {} volume 30").failedWith(1)).contains("speaker=20 in place of speaker=30");
            assertThat(display.run("set {} volume 30 --ids 1 --wait 300ms --json")
                            .out())
                    .contains("\"wanted\":{\"speaker\":30},\"held\":{\"speaker\":20}");

            display.requests.clear();
            Run trusting = display.run("set {} volume 30 --no-verify");

            assertThat(trusting).isEqualTo(new Run(0, "done\n", ""));
            assertThat(display.requests).hasSize(1);
        }
    }

    @Test
    void aWallThatIsNotKeptFails() throws IOException {
        try (var chain = new ScriptedDisplay(Make.PHILIPS, "19=02", "23=00 00 01 01")
                .script(asked -> asked.isSet() && asked.id() == 2 ? IDLE_ACK : null)) {
            Run run = chain.run("wall {} --columns 2 --rows 1 --wait 1s");

            assertThat(run.status()).isEqualTo(1);
            assertThat(run.out()).containsPattern("id 1 +tile 1").containsPattern("id 2 +failed");
            assertThat(run.err()).contains("id 2: tiling", "did not take it");
        }
    }

    @Test
    void aHealthyDisplayCostsOneGetAndASlowOneDoesNotFail() throws IOException {
        try (var display = new ScriptedDisplay(Make.SAMSUNG, "11=01", "12=14")) {
            assertThat(display.run("set {} volume 30 --json").out())
                    .contains("\"action\":\"echo\"", "\"outcome\":\"changed\"");
            assertThat(display.requests).hasSize(2);

            AtomicInteger gets = new AtomicInteger();
            display.script(asked -> asked.gets("12") && gets.incrementAndGet() < 4 ? "1E" : null);

            assertThat(display.run("set {} volume 40").succeeded()).containsExactly("done");
            assertThat(display.sets()).containsExactly("12=1E", "12=28");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "LG, ka=01, on, refusal",
        "SAMSUNG, 11=00, off, refusal",
        "PHILIPS, 19=01, off, refusal",
        "SAMSUNG, 11=00, off, silence"
    })
    void aRefusalOrALostAnswerIsDoneWhereThePowerIsAsWanted(Make make, String power, String wanted, String answer)
            throws IOException {
        try (var display = new ScriptedDisplay(make, power).script(asked -> asked.isSet() ? answer : null)) {
            assertThat(display.run("set {} power {} --timeout 700ms --retries 0", wanted)
                            .succeeded())
                    .containsExactly("done");
        }
    }

    @Test
    void aRefusalIsRepeatedWhileTheDisplayMayBeBusy() throws IOException {
        AtomicInteger sets = new AtomicInteger();
        try (var display = new ScriptedDisplay(Make.SAMSUNG, "11=01")
                .script(asked -> asked.isSet() && sets.incrementAndGet() % 3 != 0 ? REFUSAL : null)) {
            for (String options : List.of("", "--wait 20s")) {
                display.put(1, "11", "01");

                assertThat(display.run("set {} power off " + options).succeeded())
                        .containsExactly("done");
                assertThat(display.value(1, "11")).isEqualTo("00");
            }
        }
    }

    @Test
    void aChainBootsTogetherThoughItsFirstTileIsUnplugged() throws IOException {
        try (var chain = new ScriptedDisplay(Make.SAMSUNG, "11=00")) {
            // None ends its boot before all eight have begun, so one after another could never succeed.
            chain.script(asked -> asked.id() == 1
                    ? SILENCE
                    : asked.gets("11")
                                    && IntStream.rangeClosed(2, 9)
                                            .anyMatch(
                                                    id -> chain.value(id, "11").equals("00"))
                            ? "00"
                            : null);

            Run run = chain.run("set {} power on --ids 1-9 --wait 6s --timeout 400ms");

            assertThat(run.lines()).filteredOn(line -> line.endsWith(" on")).hasSize(8);
            assertThat(run.err()).contains("1 of 9 displays failed", "id 1: ");
        }
    }

    @Test
    void aVolumeThatClearsAndBlocksTheMuteDoesNotLeaveItUnmuted() throws IOException {
        AtomicInteger blocked = new AtomicInteger();
        try (var display = new ScriptedDisplay(Make.SAMSUNG, "11=01", "12=14", "13=01")) {
            display.script(asked -> {
                if (asked.sets("12")) {
                    display.put(1, "13", "00");
                    blocked.set(1);
                }
                return asked.sets("13") && blocked.getAndDecrement() > 0 ? REFUSAL : null;
            });

            display.run("restore {} {}", backup("samsung-mdc", "mute: {state: on}", "volume: {speaker: 30}"))
                    .succeeded();

            assertThat(List.of(display.value(1, "12"), display.value(1, "13"))).containsExactly("1E", "01");
        }
    }

    @Test
    void energySavingDoesNotLockTheBacklightOut() throws IOException {
        try (var display = new ScriptedDisplay(Make.LG, "ka=01", "jq=00", "mg=4B")) {
            display.script(asked -> asked.sets("mg") && display.value(1, "jq").equals("03") ? REFUSAL : null);

            display.run("restore {} {}", backup("lg-signage", "smart-power: {level: high}", "backlight: {level: 40}"))
                    .succeeded();

            assertThat(display.sets()).containsExactly("mg=28", "jq=03");
        }
    }

    @Test
    void daysMakeAScheduleRepeat() throws IOException {
        try (var philips = new ScriptedDisplay(Make.PHILIPS, "19=02", "5B=00 08 00 11 00 0D 00 00");
                var samsung =
                        new ScriptedDisplay(Make.SAMSUNG, "11=01", "A4=08 00 01 01 06 00 00 00 00 00 00 00 14 21 00")) {
            philips.script(asked -> asked.gets("5B") && !philips.sets().isEmpty() ? "01 09 1E 12 00 0D 3F 00" : null);

            philips.run("set {} schedule page=1 enabled=on start=9:30 end=18:00 days=mon-fri")
                    .succeeded();
            samsung.run("set {} timer-1 on-days=mon-fri").succeeded();

            // Bit 0 of the days is every week. Samsung's repeat 05 is the chosen days.
            assertThat(philips.sets()).containsExactly("5B=11 09 1E 12 00 0D 3F 00");
            assertThat(samsung.sets()).containsExactly("A4=08 00 01 01 06 00 00 00 05 3E 00 00 14 21 00");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "PHILIPS, 87=01 02, 95=01 01 18 14, 95, %2$02X %3$02X %5$02X 14",
        "LG, fx=01 02 03, fa=0E 03 01, fa, %4$02X %3$02X %2$02X"
    })
    void theClockIsSetWithItsDate(Make make, String clock, String date, String code, String form) throws IOException {
        try (var display = new ScriptedDisplay(make, "19=02", "ka=01", "89=00", clock, date)) {
            LocalDate before = LocalDate.now();

            display.run("set {} clock now").succeeded();

            assertThat(display.value(1, code))
                    .isIn(Stream.of(before, LocalDate.now())
                            .map(day -> form.formatted(
                                    "",
                                    day.getDayOfMonth(),
                                    day.getMonthValue(),
                                    day.getYear() - 2010,
                                    day.getYear() % 100))
                            .toList());
        }
    }

    @Test
    void whatCannotBeReadBackIsDoneWithANote() throws IOException {
        try (var display =
                new ScriptedDisplay(Make.SAMSUNG, "11=01").script(asked -> asked.gets("12") ? REFUSAL : null)) {
            Run run = display.run("set {} volume 30");

            assertThat(run.succeeded()).containsExactly("done");
            assertThat(run.err()).contains("volume was not read back: the display refuses its get");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "SAMSUNG, power 0x02, 11=02",
        "SAMSUNG, power state=RESTART, 11=02",
        "LG, power 0x02, ka=02",
        "LG, POWER restart, ka=02",
        "SAMSUNG, wifi ssid=a password=b, 1B=8A 00 01 61 01 01 62"
    })
    void whatIsDisruptiveAsksFirstAndIsSentOnce(Make make, String words, String sent) throws IOException {
        try (var display =
                new ScriptedDisplay(make, "11=01", "ka=01").script(asked -> asked.isSet() ? SILENCE : null)) {
            assertThat(display.run("set {} " + words).failedWith(2)).contains("disruptive", "--yes");
            assertThat(display.requests).isEmpty();

            display.run("set {} " + words + " --yes --timeout 300ms");

            assertThat(display.sets()).containsExactly(sent);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "SAMSUNG, 11 02",
        "SAMSUNG, --frame AA 11 01 01 02 15",
        "SAMSUNG, 11 02 --id 254",
        "LG, ka 02",
        "LG, --frame ka 01 02"
    })
    void aRawRestartAsksToo(Make make, String words) throws IOException {
        try (var display = new ScriptedDisplay(make)) {
            assertThat(display.run("raw {} " + words).failedWith(2)).contains("--yes");
            assertThat(display.requests).isEmpty();
        }
    }

    @Test
    void aCodeThatRestartsOnlySomeMakesAsksOnlyThere() {
        try (Simulator samsung = Simulator.start("samsung-mdc");
                Simulator philips = Simulator.start("sicp-2.10")) {
            assertThat(Run.of("set {} power 0x02", samsung.target()).failedWith(2))
                    .contains("--yes");
            assertThat(samsung.receivedFrames()).doesNotContain("AA 11 01 01 02 15");
            assertThat(Run.of("set {} power 0x02", philips.target()).succeeded())
                    .containsExactly("done");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--frame ka 00 ff", "ka ff --id 0"})
    void rawShowsAReplyToABroadcast(String words) throws IOException {
        try (var display = new ScriptedDisplay(Make.LG, "ka=01")) {
            assertThat(display.run("raw {} " + words).succeeded())
                    .containsExactly("sent", "a 00 OK01x", "report power state=on");
        }
    }

    @Test
    void aReaderThatHasGoneDoesNotHideAFailureOrStopTheWork() throws IOException {
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("Broken pipe");
            }
        };
        try (var chain = new ScriptedDisplay(Make.SAMSUNG, "11=01", "12=14", "84=00", "89=11 01")
                .script(asked -> asked.sets("12") && asked.id() == 2 ? REFUSAL : null)) {
            String to = " " + chain.target() + " --dialect samsung-mdc ";
            for (String line : List.of(
                    "set" + to + "volume 9 --ids 1-2",
                    "restore" + to + "--id 2 " + backup("samsung-mdc", "volume: {speaker: 9}"))) {
                Run run = Run.into(closed, line);

                assertThat(run.status()).isEqualTo(1);
                assertThat(run.err()).contains("volume");
            }
            Run.into(closed, "wall" + to + "--columns 2 --rows 1").succeeded();
            assertThat(chain.value(2, "89")).isEqualTo("21 02");
        }
    }

    private Path backup(String dialect, String... settings) throws IOException {
        return Files.writeString(
                folder.resolve("backup.yaml"),
                "format: 1\ndialect: " + dialect + "\nsettings:\n  " + String.join("\n  ", settings));
    }

    @Test
    void oneRefusedGetDoesNotHideASetThatWasIgnored() throws IOException {
        AtomicInteger refusals = new AtomicInteger(1);
        try (var display = new ScriptedDisplay(Make.LG, "ka=01", "kg=14")) {
            display.script(asked -> asked.sets("kg")
                    ? ScriptedDisplay.IDLE_ACK
                    : asked.gets("kg") && refusals.getAndDecrement() > 0 ? ScriptedDisplay.REFUSAL : null);

            assertThat(display.run("set {} contrast 30 --wait 2s").failedWith(1))
                    .contains("did not take it");
        }
    }

    @Test
    void aSetForAllPagesIsDoneWithANoteThatItWasNotRead() {
        try (Simulator display = Simulator.start("planar-qe")) {
            Run run = Run.of("set {} zone-input zone=all source=hdmi-4 --dialect planar-qe", display.target());

            assertThat(run.succeeded()).containsExactly("done");
            assertThat(run.err()).contains("several pages");
        }
    }
}
