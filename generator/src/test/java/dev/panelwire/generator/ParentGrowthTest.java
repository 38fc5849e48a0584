package dev.panelwire.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.generator.model.Command;
import dev.panelwire.generator.model.Dialect;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every kind of addition to a parent meets every stored child, whose worked examples must all still hold. */
class ParentGrowthTest {
    private static final String PARENT = """
            format: 1
            name: parent
            framing: sicp
            link: {port: 5000}
            platforms: {old: {}, gone: {}, <platform>}
            portable: {power: power.state, <portable>}
            detect: [{get: power}, <sign>]
            fences: [power, <fence>]
            enums: {level: {low: 0, high: 1, <value>}, <enum>}
            commands: {
              power: {get: {code: 0x19, <also>}, set: 0x18, fields: {state: {enum: {off: 1, on: 2}}}},
              heat: {get: 0x30, <set> fields: {degrees: {range: 0..99}}},
              fan: {get: 0x62, set: 0x61, fields: {mode: {enum: level}, <field>}, <example>},
              <command>}
            """;
    private static final String MUTE = "mute: {get: 0x46, set: 0x47, fields: {state: {enum: {off: 0, on: 1}}}},";

    private static final List<Map<String, String>> ADDITIONS = List.of(
            Map.of("command", "other: {get: 0x71, set: 0x70, fields: {f: {range: 0..9}}}"),
            Map.of("command", MUTE, "portable", "mute: mute.state", "sign", "{get: mute}", "fence", "mute"),
            Map.of(
                    "command",
                    MUTE
                            + "hush: {set: 0x48, resets: [mute], fields: {s: {enum: mute-state, shows-in: [mute.state]}}}"),
            Map.of(
                    "command",
                    "mute-kind: {set: 0x48, fields: {f: {range: 0..9}}}, child: {set: 0x49, fields: {f: {range: 0..9}}}"),
            Map.of("command", "rare: {do: 0x48, only: [gone]}"),
            Map.of("command", "bit: {set: 0x48, fields: {f: {enum: level, bits: 0}}}"),
            Map.of("command", "by-code: {set: {codes: {low: 0x48, high: 0x49}}, fields: {f: {enum: level}}}"),
            Map.of("set", "set: 0x70,"),
            Map.of("also", "also: [0x71]"),
            Map.of("enum", "mute-kind: {p: 7}", "command", "k: {set: 0x48, fields: {f: {enum: mute-kind}}}"),
            Map.of("enum", "tone: {p: 0, q: 200}", "command", "k: {set: 0x48, fields: {f: {enum: tone, default: p}}}"),
            Map.of("value", "top: 5"),
            Map.of("value", "max.1: 9"),
            Map.of("value", "rare: {code: 9, only: [gone]}"),
            Map.of("platform", "new.1: {}, mine: {models: [A]}"),
            Map.of("field", "extra: {range: 0..9, optional: true}"),
            Map.of("field", "boost: {enum: {p: 3}, optional: true}"),
            Map.of("example", "examples: [{set: {mode: low}, frame: 06 01 00 61 00 66}]"),
            Map.of("sign", "{get: heat}"));

    private static final List<String> CHILDREN = List.of(
            "commands: {mute: {get: 0x71, set: 0x70, fields: {kind: {enum: {a: 1}}}, examples: [{set: {kind: a}, frame: 06 01 00 70 01 76}]}}",
            "enums: {level: {max-1: 5}}\ncommands: {fan: {examples: [{set: {mode: max-1}, frame: 06 01 00 61 05 63}]}}",
            "enums: {tone: {a: 0, b: 1}}\ncommands: {t: {set: 0x70, fields: {f: {enum: tone, bits: 0}}, examples: [{set: {f: b}, frame: 06 01 00 70 01 76}]}}",
            "commands: {t: {set: {codes: {low: 0x70, high: 0x71}}, fields: {f: {enum: level}}, examples: [{set: {f: low}, frame: 05 01 00 70 74}]}}",
            "commands: {t: {set: 0x70, fields: {f: {enum: level, keep: 5}, g: {range: 2..9, named: level}}}}",
            "commands: {fan: {add-fields: {boost: {after: mode, range: 0..1, optional: true}}, examples: [{set: {mode: low, boost: 1}, frame: 07 01 00 61 00 01 66}]}}",
            "commands: {fan: {fields: {speed: {range: 0..9}}}, heat: removed}",
            "platforms: {gone: removed, new-1: {}, mine: {}}",
            "detect: [{get: heat}]");

    @TempDir
    Path folder;

    static List<String> children() {
        return CHILDREN;
    }

    @ParameterizedTest
    @MethodSource("children")
    void noAdditionBreaksAChildOrChangesWhatItHad(String child) {
        Specs.write(folder, "child/dialect.yaml", "format: 1\nname: child\nextends: parent\n" + child);
        Set<String> before = facts(Map.of());
        for (Map<String, String> addition : ADDITIONS) {
            assertThat(facts(addition)).as(addition.toString()).containsAll(before);
        }
    }

    private Set<String> facts(Map<String, String> addition) {
        Specs.write(
                folder,
                "parent/dialect.yaml",
                Pattern.compile("<(\\w+)>")
                        .matcher(PARENT)
                        .replaceAll(slot -> addition.getOrDefault(slot.group(1), "")));
        Dialect child = SpecLoader.load(folder).get(0);
        Set<String> facts = new TreeSet<>(child.portable().keySet());
        child.platforms().forEach(platform -> facts.add(platform.name()));
        child.enums()
                .forEach(type -> type.values().forEach(value -> facts.add(type.name() + value.name() + value.code())));
        for (Command command : child.commands()) {
            command.operations()
                    .forEach(operation -> facts.add(command.name()
                            + operation.kind()
                            + operation.codes().get(0).value()));
            command.examples().forEach(example -> facts.add(command.name() + example.frame()));
            command.layouts()
                    .forEach(layout -> layout.fields()
                            .forEach(field -> facts.add(command.name()
                                    + layout.role()
                                    + layout.fields().indexOf(field)
                                    + field.name())));
        }
        return facts;
    }
}
