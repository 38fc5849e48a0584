package dev.panelwire.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.generator.model.Availability;
import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.generator.model.Example;
import dev.panelwire.generator.model.FieldKind;
import dev.panelwire.generator.model.Layout;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InheritanceTest {
    private static final String PARENT = """
            format: 1
            name: parent
            title: The parent
            doc: Its own words.
            framing: sicp
            link: {port: 5000, baud: [19200], timeout: 2s}
            platforms: {old: {}, new: {}}
            group-off: true
            portable: {power: power.state, volume: volume.level}
            detect: [{get: power}]
            errata: [About its manual.]
            commands:
              power:
                doc: Standby or on.
                get: 0x19
                set: 0x18
                fields: {state: {enum: {off: 1, on: 2}}}
                errata: [About its manual.]
                examples:
                  - {set: {state: off}, frame: 06 01 00 18 01 1E}
                  - {set: {state: on}, frame: 06 01 00 18 02 1D}
                  - {get: {}, frame: 05 01 00 18 1C, decode-only: A misprint.}
              volume:
                doc: Loudness.
                get: 0x45
                set: 0x44
                except: [old]
                fields: {level: {range: 0..100, platforms: {old: {range: 0..60}}}}
            """;

    @TempDir
    Path folder;

    private Dialect child(String text) {
        Specs.write(folder, "parent/dialect.yaml", PARENT);
        return Specs.load(folder.resolve("child"), "format: 1\nname: child\nextends: parent\n" + text);
    }

    private static Command power(Dialect dialect) {
        return dialect.command("power").orElseThrow();
    }

    @Test
    void aChildTakesEverythingButWhatIsAboutTheParentItself() {
        Dialect child = child("");

        assertThat(child.commands()).extracting(Command::name).containsExactly("power", "volume");
        assertThat(child.framing()).isEqualTo("sicp");
        assertThat(child.portable()).containsOnlyKeys("power", "volume");
        assertThat(child.title()).isEqualTo("child");
        assertThat(child.doc()).isEmpty();
        assertThat(child.signs()).isEmpty();
        assertThat(child.errata()).isEmpty();
        assertThat(power(child).errata()).isEmpty();
        assertThat(power(child).examples()).hasSize(2).allMatch(Example::inherited);
    }

    @Test
    void aCommandWithACodeReplacesTheParentsWhole() {
        Command power = power(child("portable: {power: removed}\ncommands: {power: {do: 0x20}}"));

        assertThat(power.get()).isNull();
        assertThat(power.doc()).isEmpty();
        assertThat(power.set().layout().fields()).isEmpty();
    }

    @Test
    void aCommandWithoutACodeReplacesOrRemovesOnlyTheKeysGiven() {
        Command power = power(child("commands: {power: {doc: New words., set: removed}}"));

        assertThat(power.doc()).isEqualTo("New words.");
        assertThat(power.set()).isNull();
        assertThat(power.get().codes().get(0).value()).isEqualTo(0x19);
    }

    @Test
    void enumValuesAreAddedReplacedAndRemoved() {
        Dialect child = child("portable: {power: removed}\nenums: {power-state: {off: removed, on: 3, deep: 4}}");

        assertThat(child.enums().get(0).values())
                .extracting(value -> value.name() + "=" + value.code())
                .containsExactly("on=3", "deep=4");
    }

    @Test
    void anInheritedExampleIsKeptForAsLongAsItHolds() {
        assertThat(power(child("enums: {power-state: {on: 3}}")).examples())
                .extracting(Example::values)
                .containsExactly(Map.of("state", "off"));
        assertThat(power(child("framing: a6")).examples()).isEmpty();
    }

    @Test
    void whatTheParentSaysOfARemovedPlatformIsIgnored() {
        Dialect child = child("platforms: {old: removed, newer: {}}");

        assertThat(child.platforms()).extracting(Dialect.Platform::name).containsExactly("new", "newer");
        assertThat(child.command("volume").orElseThrow().availability()).isEqualTo(Availability.ALWAYS);
        assertThat(((FieldKind.Numeric) Specs.field(child, "volume", Layout.Role.SET, "level")
                                .kind())
                        .platforms())
                .isEmpty();
    }

    @Test
    void headerEntriesAreReplacedAndRemovedOneByOne() {
        Dialect child = child(
                "link: {port: 6000}\ngroup-off: removed\nportable: {volume: removed}\ncommands: {volume: removed}");

        assertThat(child.link())
                .isEqualTo(new Dialect.LinkDefaults(6000, List.of(19200), 2000, 0, true, true, false, 60_000, 0));
        assertThat(child.groupOff()).isNull();
        assertThat(child.portable()).containsOnlyKeys("power");
        assertThat(child.commands()).extracting(Command::name).containsExactly("power");
    }

    @Test
    void aChildLeavesItsParentAsItIs() {
        child("enums: {power-state: {deep: 4}}");

        assertThat(SpecLoader.load(folder).get(1))
                .isEqualTo(SpecLoader.load(folder.resolve("parent")).get(0));
    }

    @Test
    void aParentIsFoundInTheSpecJar() {
        Dialect lobby =
                Specs.load(folder, "{format: 1, name: lobby, extends: sicp-1.87, commands: {beep: {do: 0x01}}}");

        assertThat(lobby.commands()).extracting(Command::name).contains("beep", "power", "volume");
        assertThat(power(lobby).at().file()).startsWith("panelwire-spec/sicp-1.8");
    }
}
