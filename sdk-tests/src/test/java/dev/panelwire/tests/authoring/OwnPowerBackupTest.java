package dev.panelwire.tests.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.portable.Backup;
import dev.panelwire.portable.Controls;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.RestoreReport;
import dev.panelwire.portable.Setting;
import dev.panelwire.simulator.Simulator;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A backup leaves out the portable power of a user's dialect that does not mark it transient. */
class OwnPowerBackupTest {
    private static final String HEADER = """
            format: 1
            framing: sicp
            link: {port: 5000}
            statuses: {ack: 0x06}
            enums: {on-off: {off: 0x01, on: 0x02}}
            """;

    private static URLClassLoader loader;

    @BeforeAll
    static void build(@TempDir Path folder) throws IOException {
        UserBuild build = new UserBuild(folder);
        build.write("spec/alone/dialect.yaml", HEADER + """
                name: alone
                portable: {power: power.state}
                commands:
                  power: {get: 0x19, set: 0x18, fields: {state: {enum: on-off}}}
                  volume: {get: 0x45, set: 0x44, fields: {level: {range: 0..9}}}
                """);
        build.write("spec/mixed/dialect.yaml", HEADER + """
                name: mixed
                portable: {power: basics.state}
                commands:
                  basics: {get: 0x19, set: 0x18, fields: {state: {enum: on-off}, level: {range: 0..9}}}
                """);
        build.write("spec/paged/dialect.yaml", HEADER + """
                name: paged
                portable: {power: toggle.state item=power}
                commands:
                  toggle:
                    get: {code: 0x19, fields: {item: {enum: toggle-item}}}
                    set: 0x18
                    fields: {item: {enum: {power: 0, logo: 1}}, state: {enum: on-off}}
                """);
        loader = build.generate().compile().loader();
    }

    @AfterAll
    static void unload() throws IOException {
        loader.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            alone | volume | {level=0}
            mixed | basics | {level=0}
            paged | toggle item=logo | {item=logo, state=off}
            """)
    void aRestoreLeavesTheDisplayOn(String dialect, String setting, String values) {
        try (Simulator simulator =
                        Simulator.builder(UserBuild.descriptor(loader, dialect)).build();
                Link link = Link.open(simulator)) {
            Client client = Client.on(link, simulator.dialect()).build();
            Display display = Display.of(client);
            display.powerOff();
            Backup backup = Backup.read(client);
            display.powerOn();

            backup.restoreTo(client, Duration.ZERO);

            assertThat(display.isOn()).isTrue();
            assertThat(backup.skipped()).isEmpty();
            assertThat(backup.settings()).singleElement().hasToString(setting);
            assertThat(backup.settings().get(0).values()).hasToString(values);
        }
    }

    @Test
    void aSettingBesideThePowerIsSentWithThePowerThatTheDisplayHas() {
        try (Simulator simulator =
                        Simulator.builder(UserBuild.descriptor(loader, "mixed")).build();
                Link link = Link.open(simulator)) {
            Client client = Client.on(link, simulator.dialect()).build();
            Controls.of(client).write("basics", Map.of("state", "off", "level", 3));
            Backup backup = Backup.read(client);
            Controls.of(client).write("basics", Map.of("state", "on", "level", 5));

            backup.restoreTo(client, Duration.ZERO);

            assertThat(simulator.receivedFrames()).contains("07 01 00 18 02 03 1F");
        }
    }

    @Test
    void aStoredBackupThatHoldsThePowerStillRestoresWhole() {
        try (Simulator simulator =
                        Simulator.builder(UserBuild.descriptor(loader, "alone")).build();
                Link link = Link.open(simulator)) {
            Client client = Client.on(link, simulator.dialect()).build();
            Display.of(client).powerOn();
            Backup stored = Backup.of(
                    client.dialect(), client.profile(), List.of(Setting.of(client, "power", Map.of("state", "off"))));

            RestoreReport report = stored.restoreTo(client, Duration.ZERO);

            assertThat(simulator.receivedFrames()).containsOnlyOnce("06 01 00 18 01 1E");
            assertThat(report.entries())
                    .singleElement()
                    .extracting(RestoreReport.Entry::problem)
                    .isEqualTo("");
        }
    }
}
