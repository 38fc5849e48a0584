package dev.panelwire.tests.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Frame;
import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.Layout;
import dev.panelwire.generator.model.Profile;
import dev.panelwire.generator.wire.Payload;
import dev.panelwire.generator.wire.PayloadEncoder;
import dev.panelwire.yaml.Problems;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever passes validation compiles and works. Hunt further with {@code -Dspecs.first=100 -Dspecs.count=300}. */
class RandomSpecsTest {
    private static final long FIRST = Long.getLong("specs.first", 0);
    private static final long COUNT = Long.getLong("specs.count", 6);

    private static List<Dialect> dialects;
    private static UserBuild build;

    @BeforeAll
    static void compileAll(@TempDir Path folder) throws IOException {
        build = new UserBuild(folder);
        dialects = new ArrayList<>();
        for (long seed = FIRST; seed < FIRST + COUNT; seed++) {
            dialects.add(new RandomSpec(seed).load(build, "spec/" + seed));
        }
        build.generate(dialects).compile();
    }

    @Test
    void everyKindOfFieldGetsPastValidation() {
        assertThat(dialects.stream()
                        .flatMap(dialect -> dialect.commands().stream())
                        .flatMap(command -> command.layouts().stream())
                        .flatMap(layout -> layout.fields().stream())
                        .map(field -> field.kind().getClass().getSimpleName()))
                .contains("Numeric", "Enumerated", "InCode", "Listed", "Flags", "Text", "Address", "Date", "Filler");
    }

    @Test
    void generatedCodecsAgreeWithTheModelsEncoderAndReadBackWhatTheyWrite() throws IOException {
        Dice dice = new Dice(FIRST);
        Map<String, String> failures = new TreeMap<>();
        int frames = 0;
        try (URLClassLoader loader = build.loader()) {
            for (Dialect dialect : dialects) {
                var descriptor = UserBuild.descriptor(loader, dialect.name());
                for (int round = 0; round < 20; round++) {
                    List<String> platforms = dice.some(RandomFields.PLATFORMS, 0, 2);
                    String protocol = dice.pick(Arrays.asList("1.0", "1.5", "1.80", null));
                    Interpreter codecs = Interpreter.of(descriptor, descriptor.profile(platforms, protocol));
                    Profile profile = new Profile(platforms, protocol == null ? null : new BigDecimal(protocol));
                    for (Command command : dialect.commands()) {
                        for (Layout layout : command.layouts()) {
                            Map<String, Object> values = new RandomValues(dice, profile, layout).next();
                            try {
                                frames += check(codecs, command, layout, values, profile) ? 1 : 0;
                            } catch (AssertionError | RuntimeException failure) {
                                failures.putIfAbsent(
                                        dialect.name() + command.at().lineText(),
                                        "\n" + layout.role() + " " + values + " " + profile + "\n" + failure + "\n");
                            }
                        }
                    }
                }
            }
        }
        assertThat(failures).isEmpty();
        assertThat(frames).isGreaterThan(100 * dialects.size());
    }

    /** Returns whether the values could be sent. */
    private static boolean check(
            Interpreter codecs, Command command, Layout layout, Map<String, Object> values, Profile profile) {
        Meaning.Action action = Meaning.Action.valueOf(layout.role().name());
        Meaning meaning = Meaning.of(action, command.name(), values);
        Optional<Payload> expected = new Problems()
                .orElse(
                        () -> Optional.of(PayloadEncoder.encode(command.at(), command, layout.role(), values, profile)),
                        Optional.empty());
        if (expected.isEmpty()) {
            if (layout.isRequest()) {
                assertThatThrownBy(() -> codecs.encode(meaning, 1, 0))
                        .isInstanceOfAny(InvalidValueException.class, UnsupportedException.class);
            }
            return false;
        }
        Frame frame = codecs.encode(meaning, 1, 0);
        List<Integer> data =
                IntStream.range(0, frame.dataLength()).mapToObj(frame::dataAt).toList();
        assertThat(new Payload(frame.code(), data)).isEqualTo(expected.get());

        Meaning read = codecs.decode(action.direction(), frame);
        assertThat(read.values()).containsAllEntriesOf(values);
        assertThat(codecs.encode(read, 1, 0)).isEqualTo(frame);
        return true;
    }
}
