package dev.panelwire.cli.inventory;

import dev.panelwire.Link;
import dev.panelwire.cli.syntax.Addressing;
import dev.panelwire.cli.syntax.Scalars;
import dev.panelwire.cli.terminal.Failure;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.value.MacAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Reads the displays in a CSV file. An empty cell takes its value from the command line's options. */
final class Inventory {
    private final Sheet sheet;
    private final Addressing defaults;
    private final Map<String, Dialect> dialects = new HashMap<>();
    private final Map<String, Long> names = new HashMap<>();
    private final Map<String, Long> addresses = new HashMap<>();
    private final Dialect anyDialect = Dialects.all().get(0);

    private Inventory(Sheet sheet, Addressing defaults) {
        this.sheet = sheet;
        this.defaults = defaults;
    }

    static List<Row> read(String file, Addressing defaults, Consumer<String> warnings) {
        Inventory inventory = new Inventory(Sheet.parse(file, SheetText.read(file, warnings)), defaults);
        List<Row> rows = new ArrayList<>();
        RowProblems problems = new RowProblems();
        for (Sheet.Line line : inventory.sheet.lines()) {
            String place = file + ":" + line.number();
            problems.attempt(place, () -> rows.add(inventory.row(line, place)));
        }
        problems.throwIfAny();
        if (rows.isEmpty()) {
            throw Failure.badInput(file + " lists no display under its header.");
        }
        return rows;
    }

    private Row row(Sheet.Line line, String place) {
        sheet.requireAligned(line);
        String target = required(line, "target");
        String name = required(line, "name");
        Addressing addressing = addressing(line);
        requireFirst(names, name.toLowerCase(Locale.ROOT), line, "The name " + name);
        requireFirst(addresses, addressOf(target, addressing), line, "This target with this id");
        return new Row(
                name,
                target,
                addressing,
                sheet.cell(line, "mac").map(MacAddress::parse).orElse(null),
                Set.copyOf(Scalars.words(sheet.cell(line, "tags").orElse("").toLowerCase(Locale.ROOT))),
                place);
    }

    private Addressing addressing(Sheet.Line line) {
        Addressing given = new Addressing(
                sheet.cell(line, "dialect")
                        .map(name -> dialects.computeIfAbsent(name, Dialects::named))
                        .orElse(defaults.dialect()),
                sheet.cell(line, "platform").map(Scalars::words).orElse(defaults.platforms()),
                sheet.cell(line, "protocol").orElse(defaults.protocol()),
                sheet.cell(line, "id")
                        .map(id -> Scalars.number("id", id, 0, 255))
                        .orElse(defaults.id()),
                defaults.group());
        return sheet.cell(line, "group")
                .map(group -> given.withGroup("group", group))
                .orElse(given);
    }

    /** Checks the target and the address, and returns one spelling for them. */
    private String addressOf(String target, Addressing addressing) {
        Addressing known = addressing.dialect() == null ? addressing.withDialect(anyDialect) : addressing;
        String line = Link.lineOf(target, known.requireDialect());
        if (addressing.dialect() == null) {
            return line + " " + addressing.id() + " " + Objects.requireNonNullElse(addressing.group(), 0);
        }
        known.profile();
        // Only the framing knows which addresses it can carry.
        known.framing()
                .encode(Direction.REQUEST, Frame.of(known.id(), known.groupByte(), Frame.Mode.WRITE, 0, new byte[0]));
        return line + " " + known.id() + " " + known.groupByte();
    }

    private String required(Sheet.Line line, String column) {
        return sheet.cell(line, column)
                .orElseThrow(() -> Failure.badInput("The row has no " + column + ". Fill it in, or remove the row."));
    }

    private static void requireFirst(Map<String, Long> seen, String key, Sheet.Line line, String what) {
        Long first = seen.putIfAbsent(key, line.number());
        if (first != null) {
            throw Failure.badInput(what + " is on line " + first + " too. Each display takes one row.");
        }
    }
}
