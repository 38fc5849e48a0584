package dev.panelwire.tests.project;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    // A package may use those before it, and none after it.
    private static final List<String> SDK = List.of(
            ".text",
            ".error",
            ".value",
            ".framing",
            ".codec",
            ".descriptor",
            ".login",
            ".exchange",
            ".transport",
            "",
            ".identify",
            ".convert",
            ".reconcile",
            ".detect",
            ".schedule",
            ".poll",
            ".reach",
            ".portable",
            ".scan",
            ".survey");
    private static final List<String> GENERATOR =
            List.of(".model", ".api", ".wire", ".java", ".output", ".docs", ".read", ".resolve", ".validate", "");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/dev/panelwire/dialect/"))
            .importPaths(
                    Stream.of("yaml", "generator", "generator-maven-plugin", "sdk", "simulator", "site", "serve", "cli")
                            .map(module -> Path.of("..", module, "target", "classes"))
                            .toList());

    @Test
    void theSdksPackagesDependOneWay() {
        requireOrder("dev.panelwire", SDK);
    }

    @Test
    void theGeneratorsEmittersSeeOnlyTheResolvedModel() {
        requireOrder("dev.panelwire.generator", GENERATOR);
    }

    @Test
    void theServersAdaptersSeeOnlyItsCore() {
        requireOrder(
                "dev.panelwire.serve",
                List.of(
                        ".config",
                        ".history",
                        ".state",
                        ".control",
                        ".describe",
                        ".metrics",
                        ".alert",
                        ".schedule",
                        ".mqtt",
                        ".http",
                        ""));
    }

    @Test
    void noTwoPackagesDependOnEachOther() {
        assertThat(CLASSES.stream().map(JavaClass::getPackageName))
                .contains("dev.panelwire.cli", "dev.panelwire.simulator");
        slices().matching("dev.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void handWrittenCodeKnowsNoDialect() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.panelwire.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.panelwire.dialect..")
                .check(CLASSES);
    }

    @Test
    void handWrittenCodeNamesNoFraming() throws IOException {
        assertThat(sourcesWith("\\bFramings\\.", "sdk", "simulator", "site", "serve", "cli"))
                .isEmpty();
    }

    @Test
    void onlyTheDescriptorKnowsHowAWallIsPacked() throws IOException {
        assertThat(sourcesWith("\"tile-(columns|rows)\"", "sdk", "site", "cli"))
                .containsOnly("PackedPair.java", "TileControl.java");
        assertThat(sourcesWith("- 1\\) \\* \\w*([bB]ase|range)", "sdk", "site", "cli"))
                .isSubsetOf("PackedPair.java");
    }

    @Test
    void theLibrariesKnowNoTerminalAndNoFlag() throws IOException {
        // A survey's first line tells whoever is sent the file how to play it.
        assertThat(sourcesWith("\"[^\"\n]*(?<![\\w-])--[a-z]", "sdk", "site")).containsOnly("SurveyWriter.java");
        assertThat(sourcesWith("System\\.(out|in|console|exit)\\b", "sdk", "site"))
                .isEmpty();
    }

    @Test
    void theExchangeHasNoSocketsAndNoClock() {
        noClasses()
                .that()
                .resideInAPackage("dev.panelwire.exchange")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.net..", "java.nio.channels..", "com.fazecast..")
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(CLASSES);
    }

    private static List<String> sourcesWith(String regex, String... modules) throws IOException {
        List<String> names = new ArrayList<>();
        for (String module : modules) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src", "main", "java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    // Without the comments, whose examples are no code.
                    if (Pattern.compile(regex)
                            .matcher(Files.readString(file).replaceAll("(?m)^ *(/?\\*|//).*", ""))
                            .find()) {
                        names.add(file.getFileName().toString());
                    }
                }
            }
        }
        return names;
    }

    private static void requireOrder(String root, List<String> packages) {
        for (int i = 0; i < packages.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(root + packages.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages.stream()
                            .skip(i + 1L)
                            .map(later -> root + later)
                            .toArray(String[]::new))
                    .check(CLASSES);
        }
    }
}
