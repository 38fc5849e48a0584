package dev.panelwire.tests.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.Dialects;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.generator.SpecLoader;
import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.generator.wire.WireFrame;
import dev.panelwire.value.Hex;
import dev.panelwire.value.Profile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuilderAgreementTest {
    private static final int RANDOM_ATTEMPTS = 12;

    @Test
    void theBuilderAgreesWithTheJavaCodecOnEveryRequestExampleAndOnRandomValues(@TempDir Path folder)
            throws IOException {
        List<Dialect> dialects = SpecLoader.loadPublished();
        RandomAttempts random = new RandomAttempts(1);
        List<String> frames = new ArrayList<>();
        List<String> disagreements = new ArrayList<>();
        try (Browser browser = new Browser(dialects, folder)) {
            for (Dialect dialect : dialects) {
                Map<String, List<Attempt>> byCommand = new LinkedHashMap<>();
                dialect.commands()
                        .forEach(command -> byCommand.put(command.name(), attempts(dialect, command, random)));
                Iterator<String> shown =
                        Attempt.enter(browser, dialect, byCommand).iterator();
                byCommand.forEach((command, attempts) -> {
                    for (Attempt attempt : attempts) {
                        String built = shown.next();
                        String encoded = attempt.isOutsideItsWall(dialect)
                                ? Attempt.REFUSED
                                : encode(dialect.name(), command, attempt);
                        if (!built.equals(encoded)) {
                            disagreements.add("%n%s %s %s: built %s, encoded %s"
                                    .formatted(dialect.name(), command, attempt, built, encoded));
                        }
                        frames.add(built);
                    }
                });
            }
            assertThat(browser.complaints()).isEmpty();
        }

        assertThat(disagreements).isEmpty();
        assertThat(frames.stream().filter(Attempt.REFUSED::equals).count()).isBetween(100L, frames.size() / 2L);
    }

    @Test
    void theBuilderKeepsToStepsAndRules(@TempDir Path folder) throws IOException {
        Dialect dialect =
                SpecLoader.load(Attempt.RESOURCES.resolve("dialects/kinds")).get(0);
        Map<String, Object> valid =
                Map.of("day", 29, "month", 2, "year", 2028, "kelvin", 6500, "source", "a", "order", List.of("a", "b"));
        List<Attempt> attempts = Stream.<Map<String, Object>>of(
                        Map.of(),
                        Map.of("kelvin", 2800),
                        Map.of("kelvin", 6600),
                        Map.of("day", 30),
                        Map.of("year", 2100),
                        Map.of("source", "b"),
                        Map.of("order", List.of("b", "a")))
                .map(change -> {
                    Map<String, Object> values = new HashMap<>(valid);
                    values.putAll(change);
                    return new Attempt(
                            false, values, dev.panelwire.generator.model.Profile.ANY, new WireFrame.Address(1, 0));
                })
                .toList();

        try (Browser browser = new Browser(List.of(dialect), folder)) {
            List<String> built =
                    Attempt.enter(browser, dialect, dialect.command("ruled").orElseThrow(), attempts);

            assertThat(built.subList(0, 2))
                    .containsExactly("0B 01 05 1D 02 1C 41 0A 0A 0B 46", "0B 01 05 1D 02 1C 1C 0A 0A 0B 1B");
            assertThat(built.subList(2, built.size())).containsOnly(Attempt.REFUSED);
            assertThat(browser.complaints()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        worded | gain      | zone=2,red=-3,blue=-5 | 47 41 49 4E 28 32 29 3D 2D 33 20 2D 30 2E 35 0D
        worded | input     | source=hdmi-1         | 53 52 43 3D 48 44 4D 49 2E 31 0D
        worded | name      | text=é"               | 4E 41 4D 45 3D 22 C3 A9 5C 22 22 0D
        worded | tag       | text=ab               | 54 41 47 61 62 23 23 23 23 0D
        worded | tag       | text=ab#              | refused
        hexed  | backlight | level=26              | 02 1B 82 45 31 30 31 41 36 03
        """)
    void theBuilderWritesTemplatesAndEscapes(
            String name, String command, String assignments, String frame, @TempDir Path folder) throws IOException {
        Dialect dialect =
                SpecLoader.load(Path.of("src/test/resources/templated", name)).get(0);
        Map<String, Object> values = new HashMap<>();
        for (String assignment : assignments.split(",", -1)) {
            values.put(assignment.split("=", 2)[0], assignment.split("=", 2)[1]);
        }
        Attempt attempt = new Attempt(
                false,
                values,
                dev.panelwire.generator.model.Profile.ANY,
                new WireFrame.Address(name.equals("hexed") ? 2 : 1, 0));

        try (Browser browser = new Browser(List.of(dialect), folder)) {
            assertThat(Attempt.enter(browser, dialect, dialect.command(command).orElseThrow(), List.of(attempt)))
                    .containsExactly(frame);
            assertThat(browser.complaints()).isEmpty();
        }
    }

    private static List<Attempt> attempts(Dialect dialect, Command command, RandomAttempts random) {
        List<Attempt> attempts = new ArrayList<>();
        Attempt.requestExamples(command).forEach(example -> attempts.add(Attempt.of(dialect, example)));
        for (Operation operation : command.operations()) {
            Stream.generate(() -> random.next(dialect, operation))
                    .limit(operation.layout().values().isEmpty() ? 1 : RANDOM_ATTEMPTS)
                    .forEach(attempts::add);
        }
        return attempts;
    }

    private static String encode(String dialectName, String command, Attempt attempt) {
        var dialect = Dialects.named(dialectName);
        Profile profile = dialect.profile(
                attempt.profile().platforms(),
                Objects.toString(attempt.profile().protocol(), null));
        Meaning meaning =
                Meaning.of(attempt.get() ? Meaning.Action.GET : Meaning.Action.SET, command, attempt.values());
        try {
            Frame frame = Interpreter.of(dialect, profile)
                    .encode(meaning, attempt.address().id(), attempt.address().group());
            return Hex.format(dialect.framing().encode(Direction.REQUEST, frame));
        } catch (InvalidValueException | UnsupportedException refused) {
            return Attempt.REFUSED;
        }
    }
}
