package dev.panelwire.tests.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A Java method holds 64 KiB, so the limits of a spec have to keep each generated one below that. */
class LargestSpecTest {
    @Test
    void specsAtTheLimitsCompile(@TempDir Path folder) throws IOException {
        String scales = each(20, i -> "p" + i + ": {range: -" + i + "0..9000, scale: 10, offset: -300}");
        UserBuild build = new UserBuild(folder);
        build.write("spec/dialect.yaml", """
                format: 1
                name: large
                framing: planar
                link: {port: 5000}
                platforms: {%s}
                commands:
                  values: {set: 1, fields: {f: {bytes: 3, enum: {%s}}}}
                  limited: {set: 2, fields: {f: {bytes: 3, enum: {%s}}}}
                  named: {set: 3, fields: {f: {range: 5000..5001, bytes: 2, named: {%s}}}}
                  scales: {set: 4, fields: {%s}}
                  fields: {get: 5, set: 5, fields: {%s}}
                """.formatted(
                each(999, i -> "p" + i + ": {}"),
                each(1000, i -> "v" + i + ": {code: " + (40_000 + 4 * i) + ", doc: D" + i + ", in: report}"),
                each(500, i -> "v" + i + ": {code: " + (40_000 + 4 * i) + ", doc: D" + i + ", only: p" + i + "}"),
                each(999, i -> "v" + i + ": " + i),
                each(
                        24,
                        i -> "f" + i + ": {range: 0..9, bytes: 2, optional: true, fallback: 1, platforms: {" + scales
                                + "}}"),
                each(
                        100,
                        i -> "f" + i + ": {range: 1..9, optional: true, fallback: 1, named: {off: 0}, only: p" + i
                                + "}")));

        build.generate().compile();

        try (URLClassLoader loader = build.loader()) {
            assertThat(UserBuild.descriptor(loader, "large").commands()).hasSize(5);
        }
    }

    private static String each(int count, IntFunction<String> entry) {
        return IntStream.range(0, count).mapToObj(entry).collect(Collectors.joining(", "));
    }
}
