package dev.panelwire.tests.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.descriptor.Request;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Framing;
import dev.panelwire.generator.SpecLoader;
import dev.panelwire.generator.api.JavaNames;
import dev.panelwire.generator.docs.DocsEmitter;
import dev.panelwire.value.Hex;
import dev.panelwire.value.Profile;
import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every Java call in the reference compiles, and sends the frame that is drawn above it. */
class JavaCallsTest {
    private static final String PACKAGE = "dev.panelwire.dialect";
    private static final Pattern CALL =
            Pattern.compile("```text\n([^`]*)```\n\n```java\n(.*)\n```\n\n```sh\n.*?(?:--protocol (\\S+).*)?\n");
    private static final String SOURCE = """
            import %1$s.%2$s.*;
            import dev.panelwire.value.MacAddress;
            import java.net.*;
            import java.time.LocalDate;
            import java.util.List;
            import java.util.Set;

            public class %3$sCalls implements java.util.concurrent.Callable<List<Object>> {
                void compiled(%3$s display) throws Exception { %4$s }

                public List<Object> call() throws Exception { return List.of(%5$s); }
            }
            """;

    private record Call(String frame, String statement, String protocol) {}

    @TempDir
    Path folder;

    @Test
    void everyCallSendsItsFrame() throws Exception {
        Map<String, String> pages = DocsEmitter.markdown(SpecLoader.loadPublished(), PACKAGE);
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-cp", System.getProperty("java.class.path")));
        for (Dialect dialect : Dialects.all()) {
            Path file = folder.resolve(JavaNames.type(dialect.name()) + "Calls.java");
            arguments.add(Files.writeString(file, source(dialect.name(), calls(pages, dialect)))
                    .toString());
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertThat(errors.toString(StandardCharsets.UTF_8)).isEmpty();

        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            for (Dialect dialect : Dialects.all()) {
                Callable<?> compiled = (Callable<?>) loader.loadClass(JavaNames.type(dialect.name()) + "Calls")
                        .getConstructor()
                        .newInstance();
                assertFrames(dialect, calls(pages, dialect), (List<?>) compiled.call());
            }
        }
    }

    private static void assertFrames(Dialect dialect, List<Call> calls, List<?> requests) {
        assertThat(calls)
                .hasSize(dialect.commands().stream()
                        .mapToInt(command -> command.operations().size())
                        .sum());
        Framing framing = dialect.framing();
        for (int i = 0; i < calls.size(); i++) {
            Call call = calls.get(i);
            Profile profile = dialect.profile(List.of(), call.protocol());
            byte[] sent = framing.encode(
                    Direction.REQUEST, ((Request<?>) requests.get(i)).toFrame(profile, 1, framing.defaultGroup()));
            assertThat(Hex.format(sent)).as(dialect + ": " + call.statement()).isEqualTo(call.frame());
        }
    }

    private static List<Call> calls(Map<String, String> pages, Dialect dialect) {
        return pages.entrySet().stream()
                .filter(page -> page.getKey().startsWith(dialect.name() + "/commands/"))
                .flatMap(page -> CALL.matcher(page.getValue()).results())
                .map(found -> new Call(frameIn(found.group(1), dialect.framing()), found.group(2), found.group(3)))
                .toList();
    }

    /** Returns the bytes of a diagram, in which each row of labels has a row of values under it. */
    private static String frameIn(String diagram, Framing framing) {
        if (!framing.isText()) {
            return Arrays.stream(diagram.split("\\s+"))
                    .filter(word -> word.matches("[0-9A-F]{2}"))
                    .collect(Collectors.joining(" "));
        }
        List<String> rows = diagram.lines().filter(row -> !row.isBlank()).toList();
        String values = IntStream.range(0, rows.size() / 2)
                .mapToObj(pair -> rows.get(2 * pair + 1))
                .collect(Collectors.joining());
        return Hex.format(framing.parse(values.replace(" ", "").replace('\u2423', ' ')));
    }

    private static String source(String dialect, List<Call> calls) {
        return SOURCE.formatted(
                PACKAGE,
                JavaNames.packageSegment(dialect),
                JavaNames.type(dialect),
                calls.stream().map(call -> "{ " + call.statement() + " }").collect(Collectors.joining("\n")),
                calls.stream()
                        .map(call -> call.statement()
                                .replaceFirst("^.*?display(\\..*);$", JavaNames.requestsClass(dialect) + "$1"))
                        .collect(Collectors.joining(",\n")));
    }
}
