package dev.panelwire.tests.line;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framings;
import dev.panelwire.value.Profile;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/**
 * Any frame is malformed or means something, and a report means the same when it is written again. The input is a
 * choice of display, a choice of direction and mode, a code, and data.
 */
@EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
class CodecFuzzTest {
    private static final int HEADER = 3;
    private static final List<Display> DISPLAYS =
            Dialects.all().stream().flatMap(CodecFuzzTest::displaysOf).toList();

    private record Display(Dialect dialect, Profile profile, Interpreter interpreter) {}

    @FuzzTest(maxDuration = "2m")
    void codecs(byte[] input) {
        if (input.length < HEADER) {
            return;
        }
        Display display = DISPLAYS.get((input[0] & 0xFF) % DISPLAYS.size());
        Direction direction = Direction.values()[input[1] & 1];
        Frame.Mode marked = (input[1] & 2) == 0 ? Frame.Mode.READ : Frame.Mode.WRITE;
        Frame.Mode mode = display.dialect.framing().equals(Framings.PLANAR) ? marked : Frame.Mode.UNMARKED;
        // A request's code may have two letters, of which the first is in the spare bits.
        boolean wide = display.dialect.framing().maxCode() > 0xFF && direction == Direction.REQUEST;
        int code = (wide ? ('a' + ((input[1] >> 2) & 0x1F)) << Byte.SIZE : 0) | (input[2] & 0xFF);
        Frame frame =
                Frame.of(1, 0, mode, code, input, HEADER, Math.min(input.length, HEADER + (mode == marked ? 252 : 36)));
        List<Meaning> meanings;
        try {
            meanings = display.interpreter.meanings(direction, frame);
        } catch (MalformedFrameException malformed) {
            return;
        }
        for (Meaning meaning : meanings) {
            if (meaning.action() == Meaning.Action.REPORT) {
                Frame again = display.interpreter.encode(meaning, 1, 0);
                assertThat(display.interpreter.meanings(direction, again))
                        .as("%s, %s, %s", display.dialect, display.profile, frame)
                        .contains(meaning);
            }
        }
    }

    private static Stream<Display> displaysOf(Dialect dialect) {
        Stream<Profile> platforms =
                dialect.platforms().stream().map(platform -> dialect.profile(List.of(platform.name()), null));
        return Stream.concat(Stream.of(Profile.ANY), platforms)
                .map(profile -> new Display(dialect, profile, Interpreter.of(dialect, profile)));
    }
}
