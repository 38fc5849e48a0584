package dev.panelwire.tests.android;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Link;
import dev.panelwire.descriptor.Dialects;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SignaturesTest {
    private static AndroidApi android;

    @BeforeAll
    static void readSignatures() throws IOException {
        android = new AndroidApi(Path.of(System.getProperty("android.signatures", "target/android")));
    }

    @Test
    void theSdkAndItsGeneratedCodeUseOnlyWhatAndroidHas() throws IOException, URISyntaxException {
        List<Path> code = Stream.of(
                        placeOf(Link.class), placeOf(Dialects.all().get(0).getClass()))
                .distinct()
                .toList();

        assertThat(android.missingFrom(code)).isEmpty();
    }

    @Test
    void theCheckFindsWhatAndroidLacksAndNothingElse(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("Sample.java"), """
                class Sample extends java.util.concurrent.CompletableFuture<String> {
                    record Pair(int left, int right) {}

                    void run() {
                        java.util.List.of(" a ".strip(), new Pair(1, 2)).stream().toList();
                        java.util.function.IntPredicate digit = java.util.HexFormat::isHexDigit;
                        orTimeout(1, java.util.concurrent.TimeUnit.SECONDS);
                    }
                }
                """);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "--release", "17", source.toString()))
                .isZero();

        assertThat(android.missingFrom(List.of(folder)))
                .satisfiesExactly(
                        use -> assertThat(use).contains("Stream.toList"),
                        use -> assertThat(use).contains("HexFormat.isHexDigit"),
                        use -> assertThat(use).contains("orTimeout"));
    }

    private static Path placeOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
}
