package dev.panelwire.tests.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.detect.Detector;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Tile;
import dev.panelwire.simulator.Simulator;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A user's dialect may have {@code portable} and {@code detect} entries of shapes that no built-in one has. */
class OwnPortableTest {
    private static final String SPEC = """
            format: 1
            name: odd
            framing: sicp
            link: {port: 5000}
            statuses: {ack: 0x06}
            protocols: 1.0..2.0
            platforms: {small: {doc: It has no sensor.}}
            portable:
              power: power.state
              volume: volume.level
              brightness: picture.brightness
              temperature: health.heat
              model: label.text item=model
              tile-columns: wall.count side=across
              tile-rows: wall.count side=down
            detect: [{get: legacy}]
            commands:
              power: {get: 0xE0, set: 0xE1, fields: {state: {enum: {off: 1, on: 2}}, delay: {range: 0..9}}}
              legacy: {get: 0xE2, before: 2.0, fields: {value: {range: 0..9}}}
              volume:
                get: 0xE3
                set: 0xE4
                fields: {level: {range: 0..100}}
                report: {fields: {level: {range: 0..50, default: 25}}}
              picture:
                get: 0xE5
                set: 0xE6
                fields:
                  brightness: {range: 0..100}
                  contrast: {range: 0..100, default: 7}
                  sensor: {enum: {off: 0, on: 1, absent: {code: 9, in: report}}, keep: 0xFF}
              health: {get: 0xE7, fields: {fan: {range: 0..9}, heat: {range: 0..99, except: [small]}}}
              label:
                get: {code: 0xE8, fields: {item: {enum: {date: 0, model: {code: 1, except: [small]}}}}}
                fields: {text: {text: 1..9}}
              wall:
                get: {code: 0xE9, fields: {side: {enum: side}}}
                set: 0xEA
                fields: {side: {enum: side}, count: {range: 1..9}}
            enums:
              side: {across: 0, down: 1}
            """;

    private static URLClassLoader loader;

    private final Simulator simulator =
            Simulator.builder(UserBuild.descriptor(loader, "odd")).build();
    private final Link link = Link.open(simulator);
    private final Display display =
            Display.of(Client.on(link, simulator.dialect()).build());

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        UserBuild build = new UserBuild(folder);
        build.write("spec/dialect.yaml", SPEC);
        loader = build.generate().compile().loader();
    }

    @AfterAll
    static void unload() throws IOException {
        loader.close();
    }

    @AfterEach
    void close() {
        link.close();
        simulator.close();
    }

    @Test
    void aFeatureIsUnsupportedWhereItsFieldOrItsArgumentIsMissing() {
        Display small = Display.of(
                Client.on(link, simulator.dialect()).platforms(List.of("small")).build());

        assertThat(List.of(Feature.TEMPERATURE, Feature.MODEL))
                .allMatch(display::supports)
                .noneMatch(small::supports);
    }

    @Test
    void aReadingIsScaledByTheRangeOfTheReport() {
        assertThat(display.getVolume()).isEqualTo(50);
    }

    @Test
    void aValueThatCannotBeSentBackIsKept() {
        simulator.display().preset("picture", Map.of("sensor", "absent"));

        display.setBrightness(16);

        assertThat(simulator.receivedFrames()).last().isEqualTo("08 01 00 E6 10 07 FF 07");
    }

    @Test
    void aWallsSidesMayBePagesOfOneCommandWithNoSwitch() {
        display.setTile(Tile.of(3, 2, 1));

        assertThat(simulator.receivedFrames()).containsExactly("07 01 00 EA 00 03 EF", "07 01 00 EA 01 02 EF");
        assertThat(display.getTile()).contains(Tile.of(3, 2, 1));
        display.clearTile();
        assertThat(display.getTile()).isEmpty();
    }

    @Test
    void aPowerOnThatCannotBeSentIsNotWaitedFor() {
        assertThatThrownBy(() -> display.powerOnAndWait(Duration.ofSeconds(20)))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("delay");
    }

    @Test
    void aSignThatCannotBeSentDoesNotHideOtherDialects() {
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try (Simulator other = Simulator.start("sicp-1.88")) {
            assertThat(Detector.defaults().find(other.target()).dialect()).contains(other.dialect());
        } finally {
            thread.setContextClassLoader(usual);
        }
    }
}
