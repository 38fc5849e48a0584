package dev.panelwire.tests.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Link;
import dev.panelwire.simulator.Simulator;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A spec that gains a command, an enum value and trailing optional fields breaks no caller. */
class CompatibilityTest {
    private static final String BEFORE = """
            format: 1
            name: acme
            framing: sicp
            link: {port: 5000}
            statuses: {ack: 0x06}
            commands:
              fan:
                get: 0x62
                set: 0x61
                fields:
                  mode: {enum: {low: 1, high: 3}}
                  level: {range: 0..100}
              beep:
                do: 0x63
            """;
    private static final String AFTER = BEFORE.replace("low: 1,", "low: 1, medium: 2,")
                    .replace("{range: 0..100}\n", "{range: 0..100}\n      delay: {range: 0..60, optional: true}\n")
            + """
                    fields: {seconds: {range: 1..9, optional: true}}
                  light: {get: 0x65, set: 0x64, fields: {level: {range: 0..9}}}
                """;
    private static final String CALLER = """
            package app;

            import dev.panelwire.Link;
            import java.util.function.BiConsumer;
            import java.util.function.BiFunction;
            import java.util.function.Function;
            import user.acme.*;

            public final class Caller implements Function<Link, String> {
                public Caller() {}

                @Override
                public String apply(Link link) {
                    Acme display = Acme.on(link).id(1).build();
                    BiConsumer<FanMode, Integer> setter = display::setFan;
                    BiFunction<FanMode, Integer, Fan> factory = Fan::of;
                    Runnable beep = display::beep;
                    setter.accept(FanMode.LOW, 10);
                    display.setFan(factory.apply(FanMode.HIGH, 20).withLevel(30));
                    beep.run();
                    Fan fan = display.sendAsync(AcmeRequests.getFan()).join();
                    return switch (fan.mode()) {
                        case LOW -> "low";
                        case HIGH -> "high " + fan.level();
                        default -> "another";
                    };
                }
            }
            """;

    @TempDir
    static Path folder;

    private static Path before;
    private static UserBuild after;

    @BeforeAll
    static void generateBothVersions() throws IOException {
        before = library("before", BEFORE).classes();
        after = library("after", AFTER);
    }

    @Test
    void aCallerCompiledBeforeStillRuns() throws Exception {
        assertRunsOnTheNewVersion(caller("binary", before));
    }

    @Test
    void aCallerStillCompiles() throws Exception {
        assertRunsOnTheNewVersion(caller("source", after.classes()));
    }

    private static void assertRunsOnTheNewVersion(Path caller) throws Exception {
        try (URLClassLoader loader = after.loader(caller);
                Simulator simulator =
                        Simulator.builder(UserBuild.descriptor(loader, "acme")).build();
                Link link = Link.open(simulator)) {
            @SuppressWarnings("unchecked")
            var code = (Function<Link, String>)
                    loader.loadClass("app.Caller").getConstructor().newInstance();

            assertThat(code.apply(link)).isEqualTo("high 30");
            assertThat(simulator.receivedFrames())
                    .containsExactly(
                            "07 01 00 61 01 0A 6C", "07 01 00 61 03 1E 7A", "05 01 00 63 67", "05 01 00 62 66");
            assertThat(simulator.dialect().commands()).hasSize(3);
            assertThat(simulator.display().get("fan")).containsKey("delay");
        }
    }

    private static UserBuild library(String name, String spec) throws IOException {
        UserBuild build = new UserBuild(folder.resolve(name));
        build.write("spec/dialect.yaml", spec);
        return build.generate().compile();
    }

    private static Path caller(String name, Path library) throws IOException {
        UserBuild build = new UserBuild(folder.resolve(name));
        build.write("java/app/Caller.java", CALLER);
        return build.compile(library).classes();
    }
}
