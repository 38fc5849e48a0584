package dev.panelwire.tests.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.generator.SpecLoader;
import dev.panelwire.generator.api.JavaNames;
import dev.panelwire.generator.java.JavaEmitter;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The generator does not depend on the SDK, so what each assumes of the other is checked here. */
class GeneratorAndSdkTest {
    @Test
    void commandsAreKeptFromExactlyTheMethodsThatAClientInherits() {
        List<String> ofObject = visibleMethods(Object.class);

        // A stored dialect may have a command of that name, and no command takes a Dialect as that method does.
        assertThat(visibleMethods(Client.class).stream()
                        .filter(name -> !ofObject.contains(name) && !name.equals("offline")))
                .containsExactlyInAnyOrderElementsOf(JavaNames.CLIENT_METHODS);
    }

    @Test
    void theModuleExportsAndProvidesEveryDialect() {
        List<String> descriptors = SpecLoader.loadPublished().stream()
                .map(dialect -> JavaEmitter.serviceClass(dialect, "dev.panelwire.dialect"))
                .toList();
        ModuleDescriptor module = ModuleFinder.of(UserBuild.homeOf(Client.class))
                .find("dev.panelwire.sdk")
                .orElseThrow()
                .descriptor();

        assertThat(module.provides())
                .filteredOn(provides -> provides.service().equals(Dialect.class.getName()))
                .flatMap(ModuleDescriptor.Provides::providers)
                .containsExactlyInAnyOrderElementsOf(descriptors);
        assertThat(module.exports())
                .filteredOn(exports -> !exports.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .containsAll(descriptors.stream()
                        .map(name -> name.substring(0, name.lastIndexOf('.')))
                        .toList());
    }

    private static List<String> visibleMethods(Class<?> type) {
        return Arrays.stream(type.getDeclaredMethods())
                .filter(method -> (method.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .map(Method::getName)
                .distinct()
                .toList();
    }
}
