package dev.panelwire.descriptor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.codec.DataReader;
import dev.panelwire.codec.DataWriter;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framings;
import dev.panelwire.value.Profile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    private static final Dialect DIALECT = new Spoken();
    private static final Interpreter INTERPRETER = Interpreter.of(DIALECT, Profile.ANY);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        VOL?      | VOL:30      | ANSWER     | report volume level=30
        VOL?      | vol:030     | ANSWER     | report volume level=30
        VOL?      | VOL:ERR3    | REFUSAL    | busy volume
        VOL?      | VOL:ERR9    | REFUSAL    | refused volume
        VOL?      | LOCKED      | REFUSAL    | locked volume
        VOL?      | VOL:OK      | OTHER      | ack volume
        VOL?      | !VOL 31     | OTHER      | report volume level=31
        VOL?      | WAIT        | OTHER      | working
        VOL?      | GAIN(1):5   | OTHER      | report gain zone=1 level=5
        VOL?      | GAIN(1):ERR3| OTHER      | busy gain
        VOL=30    | VOL:30      | ANSWER     | echo volume level=30
        VOL=30    | VOL:OK      | ANSWER     | ack volume
        VOL=30    | VOL:29      | WRONG_ECHO | echo volume level=29
        VOL=30    | VOL:ERR3    | REFUSAL    | busy volume
        GAIN(1)?  | GAIN(01):5  | ANSWER     | report gain zone=1 level=5
        GAIN(1)?  | GAIN(2):5   | OTHER      | report gain zone=2 level=5
        HOURS?    | 12          | ANSWER     | report hours count=12
        HOURS?    | no hours    | REFUSAL    | refused hours
        HOURS?    | LOCKED      | REFUSAL    | locked hours
        HOURS?    | HOURS:ERR3  | OTHER      | busy
        """)
    void aReplyHasItsRoleByTheRequestThatWaits(String sent, String reply, Request.Match match, String meaning) {
        assertThat(request(sent).match(frame(sent), frame(reply), Profile.ANY)).isEqualTo(match);
        assertThat(INTERPRETER.decodeReply(frame(sent), frame(reply))).hasToString(meaning);
        assertThat(request(sent).toFrame(Profile.ANY, 1, 0).data())
                .isEqualTo(frame(sent).data());
    }

    @Test
    void anUnreadableValueIsAnErrorThatShowsIt() {
        assertThat(request("VOL?").match(frame("VOL?"), frame("VOL:loud"), Profile.ANY))
                .isEqualTo(Request.Match.ANSWER);
        assertThatThrownBy(() -> request("VOL?").read(frame("VOL:loud"), Profile.ANY))
                .isInstanceOf(MalformedFrameException.class)
                .hasMessageStartingWith("volume: level is 'loud'");
        assertThat(request("VOL=1").match(frame("VOL=1"), frame("VOL:loud"), Profile.ANY))
                .isEqualTo(Request.Match.WRONG_ECHO);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        GAIN(1)? | GAIN(2):5 | it is about another zone
        GAIN(1)? | VOL:5     | it is a report of volume
        GAIN(1)? | !VOL 5    | it is a notice
        VOL?     | hello     | it fits none of 'VOL:{level}'
        """)
    void aReplyThatIsNoAnswerHasAReason(String sent, String reply, String reason) {
        assertThat(request(sent).whyNot(frame(sent), frame(reply))).contains(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        VOL=30    | busy   | VOL:ERR3
        VOL=loud  | busy   | VOL:ERR3
        GAIN(x)?  | busy   | GAIN(x):ERR3
        OTHER=1   | busy   | OTHER:ERR3
        OTHER?    | locked | LOCKED
        HOURS?    | busy   | no hours
        """)
    void aRefusalRepeatsTheCodeAsItCame(String request, String status, String refusal) {
        assertThat(INTERPRETER.refusal(status, frame(request)).data())
                .asString()
                .isEqualTo(refusal);
    }

    @Test
    void aDisplayCanAnswerAndGiveNotice() {
        assertThat(INTERPRETER.answer(frame("vol=030"), Map.of()).data())
                .asString()
                .isEqualTo("VOL:30");
        assertThat(INTERPRETER.answer(frame("VOL?"), Map.of("level", 7)).data())
                .asString()
                .isEqualTo("VOL:7");
        Meaning report = Meaning.of(Meaning.Action.REPORT, "volume", Map.of("level", 7));
        assertThat(INTERPRETER.encodeNotice(report, 1, 0).orElseThrow().data())
                .asString()
                .isEqualTo("!VOL 7");
        assertThat(INTERPRETER.notice(frame("!VOL 7"))).contains(report);
        assertThat(DIALECT.isNotice(frame("!OTHER 7"))).isTrue();
        assertThat(INTERPRETER.notice(frame("!OTHER 7"))).isEmpty();
        assertThatThrownBy(() -> INTERPRETER.refusal("bussy", frame("VOL?"))).isInstanceOf(InvalidValueException.class);
    }

    @Test
    void onlyWhatBeginsLikeASetCouldBeOne() {
        assertThat(DIALECT.couldBeSet(frame("vol=1"))).isTrue();
        assertThat(DIALECT.couldBeSet(frame("ka 01 ff"))).isFalse();
    }

    private static Request<?> request(String message) {
        return INTERPRETER
                .operationOf(frame(message))
                .orElseThrow()
                .requestOf(INTERPRETER.decode(Direction.REQUEST, frame(message)).values());
    }

    private static Frame frame(String message) {
        return Frame.of(1, 0, Frame.Mode.UNMARKED, 0, Messages.bytesOf(message));
    }

    /** A dialect as the generator would emit it. No test here uses its framing. */
    private static final class Spoken extends Dialect {
        Spoken() {
            super("spoken");
        }

        @Override
        protected DialectBuilder describe() {
            return new DialectBuilder("Spoken", "", Framings.SICP)
                    .messages(0, true, false, "VOL=")
                    .message(MessageRole.REQUEST, "{code}?", "{code}={values}")
                    .message(MessageRole.ANSWER, "{code}:{values}", "{code}:OK")
                    .message(MessageRole.REFUSAL, "{code}:ERR{*}")
                    .message(MessageRole.NOTICE, "!{code} {values}")
                    .message(MessageRole.WORKING, "WAIT")
                    .status(Choice.of("busy", 1))
                    .status(Choice.of("locked", 2))
                    .statusReply("busy", Frame.Mode.UNMARKED, "{code}:ERR3")
                    .statusReply("locked", Frame.Mode.UNMARKED, "LOCKED")
                    .commands("volume", "gain", "hours");
        }

        @Override
        protected Command load(String name) {
            Command.Builder command = Command.builder(name, "all", "");
            Numbers none = new Numbers();
            Numbers level = new Numbers("level");
            Numbers gain = new Numbers("zone", "level");
            Numbers hours = new Numbers("count");
            return switch (name) {
                case "volume" ->
                    command.build(
                            spelled(name, Operation.Kind.GET, "VOL", none, level)
                                    .message(MessageRole.REQUEST, "VOL?")
                                    .message(MessageRole.ANSWER, "VOL:{level}")
                                    .message(MessageRole.NOTICE, "!VOL {level}")
                                    .reportedBy(0, level),
                            spelled(name, Operation.Kind.SET, "VOL", level, none)
                                    .message(MessageRole.REQUEST, "VOL={level}")
                                    .message(MessageRole.ANSWER, "VOL:{level}", "VOL:OK")
                                    .acknowledged());
                case "gain" ->
                    command.build(spelled(name, Operation.Kind.GET, "GAIN({zone})", new Numbers("zone"), gain)
                            .message(MessageRole.REQUEST, "GAIN({zone})?")
                            .message(MessageRole.ANSWER, "GAIN({zone}):{level}")
                            .reportedBy(0, gain));
                default ->
                    command.build(spelled(name, Operation.Kind.GET, "HOURS", none, hours)
                            .message(MessageRole.REQUEST, "HOURS?")
                            .message(MessageRole.ANSWER, "{count}")
                            .message(MessageRole.REFUSAL, "no hours")
                            .reportedBy(0, hours));
            };
        }

        private OperationBuilder<Map<String, Integer>> spelled(
                String command, Operation.Kind kind, String code, Numbers request, Numbers report) {
            return Operation.builder(this, command, kind, request, 0)
                    .spelled(code, List.of(" "), request.slots(), report.slots());
        }
    }

    private static final class Numbers extends Layout<Map<String, Integer>> {
        private final List<String> names;

        Numbers(String... names) {
            this.names = List.of(names);
        }

        List<Slot> slots() {
            return names.stream().map(name -> Slot.number(name, false, 0)).toList();
        }

        @Override
        protected void write(Map<String, Integer> message, DataWriter out) {
            names.forEach(name -> out.putBigEndian(message.getOrDefault(name, 0), 3));
        }

        @Override
        protected Map<String, Integer> read(DataReader in) {
            Map<String, Integer> message = new HashMap<>();
            names.forEach(name -> message.put(name, in.getBigEndian(name, 3)));
            return message;
        }

        @Override
        protected List<Field> describe() {
            return names.stream().map(name -> number(name, 0, 100).build()).toList();
        }

        @Override
        protected void split(Map<String, Integer> message, Parts parts) {
            message.forEach(parts::put);
        }

        @Override
        protected Map<String, Integer> join(Parts parts) {
            return names.stream().collect(Collectors.toMap(name -> name, name -> parts.<Integer>required(name)));
        }
    }
}
