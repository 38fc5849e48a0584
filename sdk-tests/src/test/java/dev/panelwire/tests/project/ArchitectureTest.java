package dev.panelwire.tests.project;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.List;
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
            .importPaths(Stream.of("yaml", "generator", "generator-maven-plugin", "sdk", "simulator", "site", "cli")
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
