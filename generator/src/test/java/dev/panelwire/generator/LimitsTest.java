package dev.panelwire.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.generator.model.Dialect;
import dev.panelwire.yaml.Problem;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
    @TempDir
    Path folder;

    static Stream<Arguments> inputsPastALimit() {
        return Stream.of(
                Arguments.of("limit of 1 MiB", "#".repeat(1 << 20)),
                Arguments.of("limit of 20 levels", "errata: " + "[".repeat(500_000)),
                Arguments.of(
                        "limit of 20 levels",
                        "errata:\n- &a0 x\n" + each(25, i -> "- &a" + (i + 1) + " [*a" + i + "]\n")),
                Arguments.of("limit of 50 aliases", "errata: [&a x" + ", *a".repeat(51) + "]"),
                Arguments.of(
                        "limit of 500000 nodes",
                        "errata:\n- &a0 [x, x, x]\n"
                                + each(12, i -> "- &a" + (i + 1) + " [" + ("*a" + i + ", ").repeat(4) + "]\n")),
                Arguments.of("limit of 10000 characters", "doc: " + "x".repeat(10_001)),
                Arguments.of("limit of 60 characters", "commands: {" + "x".repeat(61) + ": {set: 1}}"),
                Arguments.of("limit of 512 commands", "commands:\n" + each(513, i -> "  c" + i + ": {set: 1}\n")),
                Arguments.of("limit of 100 fields", fields(each(101, i -> "f" + i + ": {reserved: 0}, "))),
                Arguments.of("limit of 20 platforms", fields("f: {range: 0..9, platforms: {" + values(21) + "}}")),
                Arguments.of("limit of 1000 values", fields("f: {bytes: 2, enum: {" + values(1001) + "}}")),
                Arguments.of(
                        "1001 entries",
                        "platforms: {p: {}}\n"
                                + fields("f: {bytes: 2, enum: {x: {code: 5000, only: p}, " + values(999) + "}}")),
                Arguments.of("1001 entries", "platforms: {p: {models: [" + each(999, i -> "M" + i + ", ") + "]}}"),
                Arguments.of(
                        "1001 entries", fields("f: {range: 2000..2001, bytes: 2, named: {" + values(1000) + "}}")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("inputsPastALimit")
    void inputPastALimitIsRefusedWithThatLimit(String limit, String text) {
        Specs.write(folder, "dialect.yaml", Specs.HEADER + text);

        assertThat(Specs.problems(folder))
                .extracting(Problem::message)
                .singleElement()
                .asString()
                .contains(limit);
    }

    @Test
    void inputAtTheLimitsIsRead() {
        String text = Specs.HEADER + "doc: " + "x".repeat(10_000) + "\nerrata: [&a x" + ", *a".repeat(50) + "]\n"
                + fields("f: {bytes: 2, enum: {" + values(1000) + "}}");

        Dialect dialect = Specs.load(folder, text + "#".repeat((1 << 20) - text.length()));

        assertThat(dialect.errata()).hasSize(51);
        assertThat(dialect.enums().get(0).values()).hasSize(1000);
    }

    @Test
    void tooManyFilesAreRefused() {
        Specs.write(folder, "dialect.yaml", Specs.HEADER);
        IntStream.range(0, 500).forEach(i -> Specs.write(folder, i + ".yaml", ""));

        assertThatThrownBy(() -> SpecLoader.load(folder)).hasMessageContaining("limit of 500 files");
    }

    @Test
    void sixteenAncestorsAreAllowedAndNoMore() {
        Specs.write(folder, "d0/dialect.yaml", Specs.HEADER.replace("acme", "d0"));
        for (int i = 1; i <= 17; i++) {
            Specs.write(folder, "d" + i + "/dialect.yaml", "{format: 1, name: d" + i + ", extends: d" + (i - 1) + "}");
        }

        assertThat(Specs.problems(folder))
                .extracting(Problem::message)
                .containsExactly("d17 has more than the limit of 16 ancestors.");
    }

    @Test
    void aFramingOfThousandsOfPartsIsJustUnknown() {
        Specs.write(folder, "dialect.yaml", Specs.HEADER.replace("sicp", "a.".repeat(4900) + "B"));

        assertThatThrownBy(() -> SpecLoader.load(folder)).hasMessageContaining("Unknown framing");
    }

    private static String fields(String fields) {
        return "commands: {c: {set: 1, fields: {" + fields + "}}}\n";
    }

    private static String values(int count) {
        return each(count, i -> "v" + i + ": " + i + ", ");
    }

    private static String each(int count, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining());
    }
}
