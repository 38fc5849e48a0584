package dev.panelwire.tests.survey;

import static dev.panelwire.tests.survey.Surveys.capture;
import static dev.panelwire.tests.survey.Surveys.reply;
import static dev.panelwire.tests.survey.Surveys.sicp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.framing.Frame;
import dev.panelwire.portable.Controls;
import dev.panelwire.simulator.Fault;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.survey.Capture;
import dev.panelwire.survey.Departure;
import dev.panelwire.survey.Survey;
import dev.panelwire.survey.Surveyor;
import dev.panelwire.value.Profile;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SurveyorTest {
    static List<Dialect> dialects() {
        return Dialects.all();
    }

    @ParameterizedTest
    @MethodSource("dialects")
    @Execution(ExecutionMode.CONCURRENT)
    void sendsOnlyReadsAndWhatIsPlayedSurveysTheSame(Dialect dialect) {
        try (Simulator original = Simulator.builder(dialect)
                .ids(Math.min(3, dialect.framing().maxId()))
                .start()) {
            Survey survey = Surveys.of(original);

            assertThat(original.receivedRequests())
                    .hasSameSizeAs(original.receivedFrames())
                    .extracting(Meaning::action)
                    .containsOnly(Meaning.Action.GET);
            assertThat(survey.departures()).isEmpty();
            assertThat(survey.captures()).allMatch(capture -> capture.time().isPresent());
            assertThat(survey.toYaml()).doesNotContain("127.0.0.1");
            Survey stored = Survey.parse(survey.toYaml());
            assertThat(stored.toYaml()).isEqualTo(survey.toYaml());
            try (Simulator played =
                    Simulator.builder(stored).replyDelay(Duration.ZERO).start()) {
                assertThat(Surveys.of(played).captures())
                        .extracting(Surveys::reply)
                        .isEqualTo(
                                survey.captures().stream().map(Surveys::reply).toList());
            }
        }
    }

    // So that naming the wrong dialect for a display cannot change it.
    @ParameterizedTest
    @MethodSource("dialects")
    void noGetOfASurveyIsASetInAnotherDialectOfItsFraming(Dialect dialect) {
        try (Link neverConnected = Link.open("127.0.0.1")) {
            List<Frame> requests = Controls.of(
                            Client.on(neverConnected, dialect).build())
                    .readings()
                    .stream()
                    .map(reading -> dialect.command(reading.command())
                            .get()
                            .orElseThrow()
                            .requestOf(reading.arguments())
                            .toFrame(Profile.ANY, 1, 1))
                    .toList();
            for (Dialect other : dialects()) {
                Interpreter interpreter = Interpreter.of(other, Profile.ANY);
                assertThat(requests)
                        .as("read as %s", other)
                        .noneMatch(request -> other.framing().equals(dialect.framing())
                                && interpreter.operationOf(request).stream()
                                        .anyMatch(operation -> operation.kind() != Operation.Kind.GET));
            }
        }
    }

    @Test
    void detectsTheDisplayAndRecordsItsProfileAndItsSpeed() {
        try (Simulator simulator = Simulator.builder("philips-bdm")
                .replyDelay(Duration.ofMillis(20))
                .start()) {
            Survey survey = Surveyor.defaults().survey(simulator.target());

            assertThat(survey).hasToString("survey of BDM4065UC (philips-bdm)");
            assertThat(reply(capture(survey, "power"))).isEqualTo("21 01 00 00 04 01 19 02 3E");
            assertThat(survey.captures())
                    .anyMatch(capture -> capture.time().orElseThrow().toMillis() >= 15);
        }
    }

    @Test
    void keepsAGroupThatIsOff() {
        try (Simulator simulator = Simulator.builder("sicp-1.88").groupOff().start();
                Simulator played = Simulator.builder(
                                Survey.parse(Surveys.of(simulator).toYaml()))
                        .start()) {
            assertThat(reply(capture(Surveys.of(played), "power"))).isEqualTo("05 01 19 02 1F");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        AD    | AD 77 00 01 00                | UNLISTED_VALUE | input: source is 0x77, which is not listed
        45    | 45 96 14                      | OUT_OF_RANGE   | volume: speaker is 150, outside 0..100
        19    | 19 02 00 07                   | LONGER_REPORT  | power: the report has 3 data bytes, 2 more than expected
        43    | 43 14                         | SHORTER_REPORT | tone: the report has 1 data byte, 1 fewer than expected, and ends before bass
        19    | 19                            | SHORTER_REPORT | power: the report has 0 data bytes, 1 fewer than expected, and ends before state
        15    | 15'XX00                       | SHORTER_REPORT | serial-number: the report has 4 data bytes, 10 fewer than expected
        19    | 00 06                         | UNREADABLE     | power: the dialect has no such report
        """)
    void namesEachDeparture(String get, String report, Departure.Kind kind, String text) {
        Survey survey = Surveys.with("sicp-1.88", sicp(0, get), sicp(1, report));

        assertThat(survey.departures())
                .extracting(Departure::kind, Departure::toString)
                .containsExactly(tuple(kind, text));
    }

    @Test
    void aRefusalAndALabelPaddedWithNulsAreNoDepartures() {
        Survey survey = Surveys.with(
                "sicp-1.88", sicp(0, "45"), sicp(1, "00 18"), sicp(0, "A1 00"), sicp(1, "A1 42 44 4C 00 00"));

        assertThat(survey.captures())
                .extracting(Capture::outcome)
                .containsExactly(Capture.Outcome.REFUSED, Capture.Outcome.FITS);
    }

    @Test
    void recordsSilenceWhereTheDisplayGoesOnAnswering() {
        Survey silent = Surveys.with("philips-bdm", "A6 01 00 00 00 03 01 3B 9E", "");
        try (Simulator simulator = Simulator.builder(silent).start()) {
            Survey survey = Surveyor.defaults().survey(simulator.target(), link -> impatient(link, simulator));

            assertThat(capture(survey, "picture-format").outcome()).isEqualTo(Capture.Outcome.SILENT);
            assertThat(capture(survey, "power").outcome()).isEqualTo(Capture.Outcome.FITS);
        }
    }

    @Test
    void aDisplayThatFallsSilentHalfwayIsAnErrorAndNoSurvey() {
        try (Simulator simulator = Simulator.start("philips-bdm")) {
            Surveyor surveyor = Surveyor.defaults()
                    .withProgress((done, all) -> simulator.playAtRate(Fault.LOST_REQUEST, done < 3 ? 0 : 1));

            assertThatThrownBy(() -> surveyor.survey(simulator.target(), link -> impatient(link, simulator)))
                    .isInstanceOf(NoReplyException.class);
        }
    }

    @Test
    void aDisplayThatRefusesEverythingIsAnErrorAndNoSurvey() {
        try (Simulator simulator =
                Simulator.builder("philips-bdm").fault(Fault.REFUSAL, 1).start()) {
            assertThatThrownBy(() -> Surveys.of(simulator)).isInstanceOf(RefusedException.class);
        }
    }

    @Test
    void noiseAndOtherFramesOnTheLineAreNotRecorded() {
        try (Simulator clean = Simulator.start("philips-bdm");
                Simulator noisy = Simulator.builder("philips-bdm")
                        .fault(Fault.OTHER_ID, 1)
                        .fault(Fault.UNASKED_REPORT, 1)
                        .fault(Fault.ECHOED_REQUEST, 1)
                        .start()) {
            assertThat(Surveys.of(noisy).captures())
                    .extracting(Surveys::reply)
                    .isEqualTo(Surveys.of(clean).captures().stream()
                            .map(Surveys::reply)
                            .toList());
        }
    }

    private static Client impatient(Link link, Simulator simulator) {
        return Client.on(link, simulator.dialect())
                .timeout(Duration.ofMillis(300))
                .retries(1)
                .build();
    }
}
