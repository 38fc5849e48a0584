package dev.panelwire.tests.site;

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
import dev.panelwire.value.Hex;
import dev.panelwire.value.Profile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuilderAgreementTest {
    private static final int RANDOM_ATTEMPTS = 12;

    @Test
    void theBuilderAgreesWithTheJavaCodecOnEveryRequestExampleAndOnRandomValues(@TempDir Path site) throws IOException {
        List<Dialect> dialects = SpecLoader.loadPublished();
        RandomAttempts random = new RandomAttempts(1);
        List<String> frames = new ArrayList<>();
        List<String> disagreements = new ArrayList<>();
        try (Browser browser = new Browser(dialects, site)) {
            for (Dialect dialect : dialects) {
                for (Command command : dialect.commands()) {
                    List<Attempt> attempts = attempts(dialect, command, random);
                    List<String> built = Attempt.enter(browser, dialect, command, attempts);
                    for (int i = 0; i < attempts.size(); i++) {
                        String encoded = encode(dialect.name(), command.name(), attempts.get(i));
                        if (!built.get(i).equals(encoded)) {
                            disagreements.add("%n%s %s %s: built %s, encoded %s"
                                    .formatted(dialect.name(), command.name(), attempts.get(i), built.get(i), encoded));
                        }
                    }
                    frames.addAll(built);
                }
            }
            assertThat(browser.complaints()).isEmpty();
        }

        assertThat(disagreements).isEmpty();
        assertThat(frames.stream().filter(Attempt.REFUSED::equals).count()).isBetween(100L, frames.size() / 2L);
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
