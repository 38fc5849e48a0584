package dev.panelwire.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.yaml.Problem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each fixture, a lone dialect.yaml or a folder, carries every error that it must give, as a comment under the line at
 * fault: {@code #   ^ message}, or {@code #< message} for the first column. {@code #! message} is about the whole file.
 */
class BadSpecsTest {
    private static final Path FIXTURES = Path.of("src/test/fixtures/bad");

    static Stream<String> fixtures() {
        return Arrays.stream(FIXTURES.toFile().list()).sorted();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("fixtures")
    void givesExactlyTheErrorsThatItCarries(String name, @TempDir Path scratch) throws IOException {
        Path fixture = FIXTURES.resolve(name);
        Path folder = Files.createDirectory(scratch.resolve("spec"));
        Map<Path, Path> copies = new TreeMap<>();
        for (Path file : Specs.files(fixture)) {
            String inFolder = file.equals(fixture)
                    ? "dialect.yaml"
                    : fixture.relativize(file).toString();
            copies.put(file, Specs.write(folder, inFolder, Files.readString(file)));
        }

        List<Problem> problems = Specs.problems(folder);

        assertThat(problems)
                .isNotEmpty()
                .allMatch(problem -> copies.containsValue(Path.of(problem.at().file())));
        for (Map.Entry<Path, Path> copy : copies.entrySet()) {
            List<Problem> own = problems.stream()
                    .filter(problem -> Path.of(problem.at().file()).equals(copy.getValue()))
                    .toList();
            String annotated = annotate(Files.readAllLines(copy.getValue()), own)
                    .replace(folder + File.separator, "")
                    .replaceAll("\\\\(?=\\w+\\.yaml)", "/");
            GoldenFiles.assertHolds(copy.getKey(), annotated);
        }
    }

    private static String annotate(List<String> lines, List<Problem> problems) {
        StringBuilder text = new StringBuilder();
        for (int number = 0; number <= lines.size(); number++) {
            if (number > 0 && !lines.get(number - 1).matches("#( *\\^|<|!) .*")) {
                text.append(lines.get(number - 1)).append('\n');
            }
            for (Problem problem : problems) {
                if (Math.min(problem.at().line(), lines.size()) == number) {
                    text.append(marker(problem.at().column()) + " " + problem.message() + "\n");
                }
            }
        }
        return text.toString();
    }

    private static String marker(int column) {
        return switch (column) {
            case 0 -> "#!";
            case 1 -> "#<";
            default -> "#" + " ".repeat(column - 2) + "^";
        };
    }
}
