package dev.panelwire.cli;

import static dev.panelwire.cli.ScriptedDisplay.SILENCE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.cli.ScriptedDisplay.Make;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.simulator.Simulator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One word for a feature in get, set, status and watch, on scripted displays. */
@Timeout(60)
class FeatureWordsTest {
    @ParameterizedTest
    @CsvSource({"LG, off, kd=01", "LG, FALSE, kd=01", "LG, on, kd=00", "LG, toggle, kd=01", "SAMSUNG, off, F9=01"})
    void theScreenIsSwitchedTheSameWayRoundEverywhere(Make make, String word, String sent) throws IOException {
        try (var display = new ScriptedDisplay(make, "ka=01", "kd=00", "11=01", "F9=00")) {
            display.run("set {} screen " + word).succeeded();

            assertThat(display.sets()).containsExactly(sent);
            assertThat(display.run("get {} screen").succeeded())
                    .containsExactly("screen: " + (word.equals("on") ? "on" : "off"));
        }
    }

    @Test
    void anInputWithTwoCodesHasOneName() throws IOException {
        try (var display = new ScriptedDisplay(Make.LG, "ka=01").script(asked -> asked.gets("xb") ? "A0" : null)) {
            assertThat(display.run("get {} input").succeeded()).containsExactly("source: hdmi-1");
            assertThat(display.run("get {} input --json").out())
                    .contains("{\"source\":\"hdmi-1-pc\"},\"value\":\"hdmi-1\"");
            assertThat(display.run("set {} input hdmi-1 --wait 1s").succeeded()).containsExactly("done");
        }
    }

    @Test
    void hoursAreHoursWhateverTheDisplayCounts() throws IOException {
        try (var display = new ScriptedDisplay(Make.SAMSUNG, "11=01", "83=1C 20")) {
            assertThat(display.run("get {} hours").succeeded()).containsExactly("hours: 1200");
            assertThat(display.run("status {} --ids 1 --json").out()).contains("\"hours\":1200");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            00 00 02 00 28 00 | 00 | ok
            00 01 02 00 5C 01 | 00 | too-hot,fan
            00 00 02 01 28 00 | 00 | no-signal
            00 00 02 00 28 00 | 01 | picture-off
            """)
    void statusAndWatchShowWhatIsWrong(String report, String panel, String words) throws IOException {
        try (var display = new ScriptedDisplay(Make.SAMSUNG, "11=01", "0D=" + report, "F9=" + panel)) {
            assertThat(display.run("status {} --ids 1").succeeded().get(1)).contains(" C  ", "  " + words + "  ");
            assertThat(display.run("status {} --csv").out()).contains(words);
            assertThat(watch(display, "", text -> text.contains("health") && text.contains("temperature")))
                    .contains("health " + words);
        }
    }

    @Test
    void theTemperatureIsThatOfTheHottestSensor() throws IOException {
        try (var display = new ScriptedDisplay(Make.PHILIPS, "19=02", "2F=1E 5C", "71=01")) {
            assertThat(display.run("status {} --ids 1 --json").out()).contains("\"temperature\":92");
            assertThat(display.run("get {} temperature --json").out()).contains("\"value\":92");
            assertThat(display.run("get {} health").succeeded()).containsExactly("health: picture-off");
        }
    }

    @Test
    void healthIsNotOkUnlessTheFaultsWereReadAndHasOneWordingInEveryDialect() throws IOException {
        try (var silent = new ScriptedDisplay(Make.SAMSUNG, "11=01", "F9=00");
                var hot = new ScriptedDisplay(Make.SAMSUNG, "11=01", "F9=01", "0D=00 01 00 00 5C 00")) {
            assertThat(silent.run("status {} --ids 1").succeeded().get(1)).doesNotContain("ok");
            assertThat(hot.run("get {} health").succeeded())
                    .startsWith("health: too-hot,picture-off")
                    .contains("overheating: fault");
        }
    }

    @Test
    void aSurveyOfADisplayThatRefusesNearlyAllKeepsTheFullerFile(@TempDir Path folder) throws IOException {
        try (var display = new ScriptedDisplay(Make.SAMSUNG, "11=01", "12=14", "13=00", "14=21")) {
            Path file = folder.resolve("survey.yaml");
            display.run("survey {} " + file).succeeded();
            String fuller = Files.readString(file);
            display.script(asked -> asked.gets("11") ? null : ScriptedDisplay.REFUSAL);

            assertThat(display.run("survey {} " + file).failedWith(1)).contains("fuller file is kept");
            assertThat(file).hasContent(fuller);
        }
    }

    @Test
    void aBackupOfAsManyOtherSettingsKeepsTheFile(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("backup.yaml");
        try (var before = new ScriptedDisplay(Make.SAMSUNG, "11=01", "12=14");
                var after = new ScriptedDisplay(Make.SAMSUNG, "11=01", "24=14")) {
            before.run("backup {} " + file).succeeded();

            assertThat(after.run("backup {} " + file).failedWith(1))
                    .contains("volume, which the display does not report");
        }
    }

    @Test
    void whereTakesNoOtherComparisonForEquality(@TempDir Path folder) throws IOException {
        Path site = Files.writeString(folder.resolve("site.csv"), "name,target,gallery\na,127.0.0.1:1,Egypt\n");

        assertThat(Run.of("get @{} power --where Gallery!=Egypt", site).failedWith(2))
                .contains("only tests for that value");
    }

    @Test
    void aDisplayThatRestartsIsStarting() throws IOException {
        try (var display = new ScriptedDisplay(Make.SAMSUNG, "11=02")) {
            assertThat(display.run("status {} --ids 1").succeeded().get(1)).contains("starting");
            assertThat(display.run("status {} --ids 1 --json").out()).contains("\"power\":\"starting\"");
            assertThat(display.run("get {} power").succeeded()).containsExactly("state: starting");
        }
    }

    @Test
    void standbyIsNoMuteAndABootIsNoLoss() throws IOException {
        AtomicInteger silences = new AtomicInteger(4);
        try (var display = new ScriptedDisplay(Make.SAMSUNG, "11=01", "13=00")) {
            String events = watch(display, "--features power,mute --timeout 500ms --retries 0", text -> {
                if (text.contains("on -> off")) {
                    display.script(asked -> silences.getAndDecrement() > 0 ? SILENCE : null);
                } else if (text.contains("mute off")) {
                    display.script(asked -> asked.gets("11") ? "00" : "01");
                }
                return text.contains("power off -> on");
            });

            assertThat(events).contains("starting").doesNotContain("lost", "mute off -> on");
        }
    }

    /** Returns what a watch prints until some text has been seen. */
    private static String watch(ScriptedDisplay display, String options, Predicate<String> enough) {
        ByteArrayOutputStream out = new ByteArrayOutputStream() {
            @Override
            public void flush() throws IOException {
                if (enough.test(toString(StandardCharsets.UTF_8))) {
                    throw new IOException("Broken pipe");
                }
            }
        };
        Run.into(out, "watch {} --dialect samsung-mdc --every 50ms " + options, display.target())
                .succeeded();
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void statusSelectsEachSensorThatSharesAGet() {
        try (Simulator display = Simulator.start("nec")) {
            Run.of("status {} --dialect nec --gap 0ms", display.target()).succeeded();

            assertThat(display.receivedRequests())
                    .filteredOn(request -> request.action() == Meaning.Action.SET)
                    .extracting(request -> request.values().get("sensor"))
                    .contains(1, 2, 3);
        }
    }
}
