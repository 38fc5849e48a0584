package dev.panelwire.tests.authoring;

import dev.panelwire.generator.SpecLoader;
import dev.panelwire.generator.model.Dialect;
import dev.panelwire.yaml.InvalidFileException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A seeded dialect with a command on each line. The lines that validation objects to are dropped. */
final class RandomSpec {
    private static final int HEADER_LINES = 10;

    private final Dice dice;
    private final List<String> lines = new ArrayList<>();
    private int nextCode = 1;

    RandomSpec(long seed) {
        dice = new Dice(seed);
        lines.add("format: 1");
        lines.add("name: " + dice.names(1, 1).get(0) + "-" + seed);
        lines.add("title: " + dice.text());
        lines.add("doc: " + dice.text());
        lines.add("framing: " + dice.pick("sicp", "sicp-no-group", "a6", "planar"));
        lines.add("link: {port: 5000}");
        lines.add("protocols: 1.0..2.0");
        lines.add("platforms: {p: {doc: " + dice.text() + "}, 2.0: {models: [" + dice.text() + "]}, list: {}}");
        lines.add("enums: {unset: {unset: 0}}");
        lines.add("commands:");
        dice.names(14, 14).forEach(name -> lines.add("  " + name + ": {" + command() + "}"));
    }

    /** Writes the spec into a folder, and returns what is valid of it. */
    Dialect load(UserBuild build, String folder) throws IOException {
        while (true) {
            try {
                return SpecLoader.load(build.write(folder + "/dialect.yaml", String.join("\n", lines)))
                        .get(0);
            } catch (InvalidFileException rejected) {
                List<Integer> faulty = rejected.problems().stream()
                        .map(problem -> problem.at().line())
                        .filter(line -> line > HEADER_LINES)
                        .toList();
                if (faulty.isEmpty()) {
                    throw rejected;
                }
                faulty.forEach(line -> lines.set(line - 1, ""));
            }
        }
    }

    private String command() {
        RandomFields own = new RandomFields(dice);
        List<String> names = dice.names(1, 4);
        String fields = "fields: " + own.fields(names);
        String ruled = fields + ", " + dice.sometimes(2, "rules", own.rules());
        String verb = dice.pick("set", "set", "do");
        String operations = switch (dice.between(0, 9)) {
            case 0 -> verb + ": " + code() + ", " + dice.sometimes(2, "fields", "{f: {fixed: 1}}");
            case 1 -> verb + ": " + code() + ", " + ruled;
            case 2 -> "get: {code: " + code() + ", also: " + code() + ", fields: " + other() + "}, " + fields + ", ";
            case 3 -> verb + ": " + code() + ", " + ruled + "report: {code: " + code() + ", fields: " + other() + "}, ";
            case 4 ->
                "get: " + code() + ", set: {broadcast: false, codes: {on: " + code() + ", off: " + code() + "}}, "
                        + fields.replaceFirst("\\{", "{state: {enum: {off: 0, on: 1}}, ") + ", ";
            case 5, 6 -> "get: " + code() + ", set: " + code() + ", " + ruled + "report: {" + varied(fields) + "}, ";
            default -> "get: " + code() + ", " + verb + ": " + code() + ", " + ruled;
        };
        return operations + RandomFields.availability(dice, 12) + dice.sometimes(2, "doc", dice.text());
    }

    // The report of a command that differs from its set only in what may be left out still shares its class.
    private String varied(String fields) {
        String sameEnums = fields.replaceAll("(enum|named|flags): \\{.*?code: \\d+}}", "$1: unset");
        return switch (dice.between(0, 2)) {
            case 0 -> sameEnums.replaceAll("fallback: [^,]*, ", "");
            case 1 -> sameEnums.replaceFirst("fallback: [^,]*, ", "since: 1.2, ");
            default -> sameEnums.replaceFirst("}$", "extra: {range: 0..9, optional: true}}");
        };
    }

    private String other() {
        return new RandomFields(dice).fields(dice.names(1, 2));
    }

    private int code() {
        return nextCode++;
    }
}
