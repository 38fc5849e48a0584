package dev.panelwire.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.generator.java.JavaEmitter;
import dev.panelwire.generator.model.Dialect;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratedJavaTest {
    private static final Path GOLDEN = Path.of("src/test/fixtures/golden");

    @ParameterizedTest
    @ValueSource(strings = {"Acme1", "Acme1Dialect", "Fan", "FanCodec", "FanMode"})
    void readsAsItsGoldenFileDoes(String name) throws IOException {
        Map<String, String> files = JavaEmitter.emit(SpecLoader.load(GOLDEN).get(0), "com.example");

        GoldenFiles.assertHolds(GOLDEN.resolve(name + ".java"), files.get("com/example/acme1/" + name + ".java"));
    }

    @Test
    void dependsOnNeitherTheSpecsPlaceNorTheLocale() {
        Path folder = Path.of("../spec/dialects/sicp-1.88");
        Map<String, String> fromJar = JavaEmitter.emit(
                SpecLoader.loadPublished().stream()
                        .filter(dialect -> dialect.name().equals("sicp-1.88"))
                        .findFirst()
                        .orElseThrow(),
                "a");
        Locale usual = Locale.getDefault();
        // Turkish has another capital i, and this form of it has other digits.
        Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
        try {
            assertThat(JavaEmitter.emit(SpecLoader.load(folder).get(0), "a")).isEqualTo(fromJar);
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void keepsTextAsText(@TempDir Path folder) {
        Dialect dialect = Specs.load(folder, Specs.HEADER + """
                commands:
                  beep: {do: 1, doc: '$L */ <b> & @see \\u000a "\u00E9"'}
                """);

        Map<String, String> files = JavaEmitter.emit(dialect, "a");

        assertThat(files.get("a/acme/Acme.java")).contains("$L &#42;/ &lt;b&gt; &amp; &#64;see &#92;u000a \"&#233;\"");
        assertThat(files.get("a/acme/BeepCodec.java")).contains("\"$L */ <b> & @see \\\\u000a \\\"\\u00e9\\\"\"");
    }
}
