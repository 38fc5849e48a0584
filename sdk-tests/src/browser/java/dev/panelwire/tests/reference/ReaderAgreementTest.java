package dev.panelwire.tests.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Link;
import dev.panelwire.cli.frames.FrameDecoder;
import dev.panelwire.cli.frames.PastedBytes;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.framing.Direction;
import dev.panelwire.generator.SpecLoader;
import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.Example;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.generator.output.JavaOutput;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.value.Hex;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The reference's reader against the SDK, in the published dialects and in users' own. */
class ReaderAgreementTest {
    private static final int ROUNDS = 4;
    private static final int FEWEST_REQUESTS = 150;
    private static final List<Dialect> PUBLISHED = SpecLoader.loadPublished();
    private static final List<Dialect> OWN = Stream.of(
                    "src/browser/resources/dialects/kinds",
                    "src/browser/resources/framings",
                    "src/test/resources/templated",
                    "src/test/fixtures/protocols",
                    "../examples/own-protocol/src/main/panelwire")
            .flatMap(folder -> SpecLoader.load(Path.of(folder)).stream())
            .toList();

    private static Browser browser;
    private static URLClassLoader loader;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        loader = compiled(folder.resolve("java"), folder.resolve("classes"));
        browser = new Browser(Stream.concat(PUBLISHED.stream(), OWN.stream()).toList(), folder.resolve("html"));
        browser.driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(5));
        browser.open("read.html");
    }

    @AfterAll
    static void stop() throws IOException {
        assertThat(browser.complaints()).isEmpty();
        browser.close();
        loader.close();
    }

    static Stream<String> dialects() {
        return Stream.concat(PUBLISHED.stream(), OWN.stream()).map(Dialect::name);
    }

    static Stream<String> published() {
        return PUBLISHED.stream().map(Dialect::name);
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void examplesAndRandomFramesMeanWhatTheSdkSays(String name) throws IOException {
        Dialect spec = spec(name);
        var dialect = descriptor(name);
        List<SampleFrame> samples =
                new ArrayList<>(examples(spec).map(SampleFrame::of).toList());
        RandomFrames random = new RandomFrames(spec, dialect, Long.getLong("seed", 1));
        for (int round = 0;
                round < Math.max(ROUNDS, FEWEST_REQUESTS / spec.commands().size());
                round++) {
            for (Command command : spec.commands()) {
                for (Operation operation : command.operations()) {
                    samples.addAll(random.next(command, operation));
                }
            }
        }

        List<?> read = (List<?>) browser.driver.executeAsyncScript(
                Files.readString(Attempt.RESOURCES.resolve("read.js")),
                name,
                samples.stream().map(SampleFrame::forScript).toList(),
                SampleFrame.NONE);

        assertThat(read).hasSameSizeAs(samples);
        List<String> disagreements = new ArrayList<>();
        for (int i = 0; i < samples.size(); i++) {
            String meaning = samples.get(i).meaningIn(dialect);
            if (!read.get(i).equals(meaning)) {
                disagreements.add("%n%s: read as %s, but is %s".formatted(samples.get(i), read.get(i), meaning));
            }
        }
        assertThat(disagreements.stream().limit(5)).isEmpty();
        assertThat(read.stream().filter(SampleFrame.NONE::equals).count()).isBetween(20L, samples.size() * 2L / 3);
    }

    @ParameterizedTest
    @MethodSource("published")
    void everyExampleIsFoundAsTheReferenceShowsItWithNoDialectOrDisplayChosen(String name) {
        Dialect spec = spec(name);
        var dialect = descriptor(name);
        // Where replies name nothing, any text could be one, so they need their request or their dialect.
        List<Map<String, String>> pasted = examples(spec)
                .filter(example -> example.action().isRequest() || dialect.canFence())
                .map(example -> Map.of(
                        "frame", spec.format().frameText(example.frame()),
                        "meaning", SampleFrame.of(example).meaningIn(dialect)))
                .toList();

        Object missed = browser.driver.executeAsyncScript("""
                const [name, pasted, done] = arguments;
                // With no display chosen, a value may be read on another scale or as no "keep".
                const gist = meaning => String(meaning).replace(/^id .*?: /, '').split(/[ ;]/, 2).join(' ');
                withFrameReader().then(() => done(pasted.filter(({frame, meaning}) =>
                  !readFrames(frame)[0].findings.some(found =>
                    found.fit <= FIT.DOUBTFUL && found.reader.dialect.name === name && gist(found.meaning) === gist(meaning)))));
                """, name, pasted);

        assertThat(pasted).isNotEmpty();
        assertThat((List<?>) missed).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("published")
    void eachNotationGivesTheBytesThatDecodeReads(String name) {
        Dialect spec = spec(name);
        List<FrameDecoder> decoders = FrameDecoder.all(
                Addressing.UNKNOWN.withDialect(descriptor(name)), List.of(Direction.values()), DialectSet.load());
        List<Example> examples = examples(spec).toList();
        List<String> pasted = new Random(1)
                .ints(6, 0, examples.size())
                .mapToObj(examples::get)
                .flatMap(example -> Notations.of(example.frame(), spec.format().isText()).stream())
                .toList();

        List<?> read = (List<?>) browser.driver.executeAsyncScript("""
                const [name, pasted, done] = arguments;
                withFrameReader().then(() => done(pasted.map(text =>
                  readFrames(text, name).flatMap(({bytes = []}) => bytes.map(hex)).join(' '))));
                """, name, pasted);

        // Where a text leaves its line end out, any will do.
        String end = spec.format().isText() ? "( 0[AD])+$" : "$";
        for (int i = 0; i < pasted.size(); i++) {
            String bytes = Hex.format(PastedBytes.choose(pasted.get(i), decoders));
            assertThat(read.get(i).toString().replaceFirst(end, " end"))
                    .as(pasted.get(i))
                    .isEqualTo(bytes.replaceFirst(end, " end"));
        }
    }

    private static Stream<Example> examples(Dialect spec) {
        return Stream.concat(
                spec.examples().stream(), spec.commands().stream().flatMap(command -> command.examples().stream()));
    }

    private static Dialect spec(String name) {
        return Stream.concat(PUBLISHED.stream(), OWN.stream())
                .filter(dialect -> dialect.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static dev.panelwire.descriptor.Dialect descriptor(String name) {
        return ServiceLoader.load(dev.panelwire.descriptor.Dialect.class, loader).stream()
                .map(ServiceLoader.Provider::get)
                .filter(dialect -> dialect.name().equals(name))
                .findFirst()
                .orElseGet(() -> Dialects.named(name));
    }

    private static Path homeOf(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    private static URLClassLoader compiled(Path sources, Path classes) throws IOException {
        JavaOutput.write(OWN, "user", "spec", sources, classes);
        String classPath = homeOf(Link.class) + File.pathSeparator + homeOf(Nullable.class);
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-cp", classPath, "-d", classes.toString()));
        try (Stream<Path> files = Files.walk(sources)) {
            files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(arguments::add);
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        return new URLClassLoader(new URL[] {classes.toUri().toURL()}, Link.class.getClassLoader());
    }
}
