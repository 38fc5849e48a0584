package dev.panelwire.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.OutputFilter;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a program could call in a release is still there, for the compiler and for the JVM. */
class ApiTest {
    private static final List<String> MODULES = List.of("sdk", "simulator", "site");

    @ParameterizedTest
    @MethodSource("dev.panelwire.compatibility.Release#all")
    void theExportedPackagesAreCompatible(Release release) {
        List<String> modules = MODULES.stream().filter(release.build()::has).toList();
        assertThat(modules).contains("sdk", "simulator");
        for (String module : modules) {
            Path then = release.build().jar(module);
            Path now = Build.TODAY.jar(module);
            Set<String> exported = exports(descriptor(then));

            assertThat(descriptor(now).name()).isEqualTo(descriptor(then).name());
            assertThat(exports(descriptor(now))).as("the exports of " + module).containsAll(exported);
            assertCompatible(release, then, now, exported::contains);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.panelwire.compatibility.Release#all")
    void theSameYamlGivesCompatibleJava(Release release) throws IOException {
        for (String project : release.projects()) {
            assertCompatible(release, jarOf(release.original(project)), jarOf(release.upgraded(project)), any -> true);
        }
    }

    @Test
    void aPackageThatIsExportedOnlyToOurOwnModulesIsNotPublic() {
        ModuleDescriptor module = ModuleDescriptor.newModule("dev.panelwire.sdk")
                .exports("dev.panelwire")
                .exports("dev.panelwire.polling", Set.of("dev.panelwire.site"))
                .build();

        assertThat(exports(module)).containsExactly("dev.panelwire");
    }

    private static void assertCompatible(Release release, Path then, Path now, Predicate<String> packages) {
        JarArchiveComparatorOptions comparison = new JarArchiveComparatorOptions();
        comparison.setAccessModifier(AccessModifier.PROTECTED);
        comparison.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        comparison.setOldClassPath(List.of(release.build().commandLine().toString(), then.toString()));
        comparison.setNewClassPath(List.of(Build.TODAY.commandLine().toString(), now.toString()));
        List<JApiClass> compared = new JarArchiveComparator(comparison)
                        .compare(
                                new JApiCmpArchive(then.toFile(), release.version()),
                                new JApiCmpArchive(now.toFile(), Build.TODAY.version()))
                        .stream()
                        .filter(type -> type.getOldClass()
                                .filter(old -> packages.test(old.getPackageName()))
                                .isPresent())
                        .toList();
        assertThat(compared).as("the classes of " + then).isNotEmpty();

        // The filter drops the members that no program can reach, whose changes would count otherwise.
        Options options = Options.newDefault();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setOutputOnlyModifications(true);
        List<JApiClass> broken = new ArrayList<>(compared);
        new OutputFilter(options).filter(broken);
        broken.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());

        assertThat(broken)
                .withFailMessage(() -> now.getFileName() + " breaks programs of " + release + ":\n"
                        + new StdoutOutputGenerator(options, broken).generate())
                .isEmpty();
    }

    private static Set<String> exports(ModuleDescriptor module) {
        return module.exports().stream()
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .collect(Collectors.toSet());
    }

    private static ModuleDescriptor descriptor(Path jar) {
        return ModuleFinder.of(jar).findAll().iterator().next().descriptor();
    }

    private static Path jarOf(Path project) {
        return Release.filesIn(project.resolve("target")).stream()
                .filter(file -> file.toString().endsWith(".jar"))
                .findFirst()
                .orElseThrow();
    }
}
