package dev.panelwire.site.sheet;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.address.Ids;
import dev.panelwire.site.text.Parsing;
import dev.panelwire.site.text.SiteErrors;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides what a sheet's cells mean. One that could mean something else is left, with one warning for its column. */
final class Cells {

    private static final Pattern ID_LIKE = Pattern.compile(
            "(?i)(\\b|_)id|id\\b|add?r|monitor|display|screen|panel|\\b(set|tv)|unit|node|chain|rs.?232|sicp|mdc");
    // A host with several colons is IPv6, and has a port only if it is in brackets.
    private static final Pattern TCP_TARGET =
            Pattern.compile("(?i)(tcp://)?+(\\[[^\\]]*+]|[^:?/]*+:[^:?/]*+:[^?/]*+|[^:?/]*+)(?::(\\d++))?/?(\\?.*+)?");
    private static final String NO_ID = "may be no monitor id (call the column id if it is one)";
    private static final int LOWEST_UNRESERVED_PORT = 1024;
    private static final int LONGEST_CELL = 1000;
    private static final Set<Column> ADDRESSING = EnumSet.of(Column.GROUP, Column.GROUP_ID, Column.PORT, Column.BAUD);

    private final Sheet sheet;
    private final List<String> plainTitles;
    private final @Nullable Dialect usualDialect;
    private final DialectSet dialects;
    private final Map<Column, Integer> chosen = new EnumMap<>(Column.class);
    private final Map<String, String> warnings = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    /** The defaults are those of rows with empty cells. */
    Cells(Sheet sheet, Addressing defaults, DialectSet dialects) {
        this.dialects = dialects;
        this.sheet = sheet;
        plainTitles = sheet.titles().stream().map(Column::plain).toList();
        usualDialect = defaults.dialect();
        requireShortCells();
        for (Column column : Column.values()) {
            sheet.indexes(column).stream().findFirst().ifPresent(index -> chosen.put(column, index));
        }
        chooseId();
        warnOfLikelyIds(defaults.id());
        leaveUnless(Column.GROUP, "(?i)off|[a-z]|(0x)?\\p{XDigit}{1,2}|[\\d.,+-]+", "is no group's number");
        leaveUnless(Column.PROTOCOL, "(?i)(?!rs|tcp|ip).*\\d.*", "is no protocol version");
        warnOfForeignPlatforms();
    }

    /** Returns a cell. In an optional column, n/a and the like count as empty. */
    Optional<String> get(Sheet.Entry line, Column column) {
        int index = chosen.getOrDefault(column, Integer.MAX_VALUE);
        return switch (column) {
            case NAME, TARGET, TAGS -> line.cell(index);
            case ID, GROUP, GROUP_ID -> numberIn(line, index);
            default ->
                line.cell(index)
                        .map(CellText::unwrapped)
                        .filter(text -> !text.isEmpty() && !CellText.isPlaceholder(text));
        };
    }

    /** Refuses a row whose id was lost to a formula, since it would go to another display, and warns of other such cells. */
    void checkFormulas(Sheet.Entry line) {
        chosen.forEach((column, index) -> line.cell(index)
                .filter(CellText::isFormulaError)
                .ifPresent(error -> {
                    if (column == Column.ID) {
                        throw SiteErrors.badInput("The " + sheet.title(index) + " is " + error
                                + ", a formula's error. Give the display's id.");
                    }
                    if (ADDRESSING.contains(column) && CellText.isPlaceholder(error)) {
                        warn(line, index, "is a formula's error");
                    }
                }));
    }

    /** Returns the cell for an id, in the base of its column. */
    String idCell(int id) {
        return indexOf(Column.ID).map(sheet::title).filter(CellText::saysHex).isPresent()
                ? "0x" + Integer.toHexString(id)
                : String.valueOf(id);
    }

    /** Returns a cell by the title of its column or, if the sheet has no such title, by our name for the column. */
    Optional<String> byTitle(Sheet.Entry line, String title) {
        String plain = Column.plain(title);
        Column own = Stream.of(Column.values())
                .filter(column -> column.ownTitles.contains(plain))
                .findFirst()
                .orElse(null);
        int index = plainTitles.indexOf(plain);
        return own != null && chosen.containsKey(own) && (index < 0 || chosen.get(own) == index)
                ? get(line, own)
                : index < 0 ? Optional.empty() : line.cell(index);
    }

    /** Returns the sheet's titles, and our names for the columns that are read. */
    List<String> titles() {
        return Stream.concat(
                        sheet.titles().stream(),
                        chosen.keySet().stream()
                                .flatMap(column -> column.ownTitles.stream().limit(1)))
                .filter(title -> !title.isEmpty())
                .distinct()
                .toList();
    }

    /** Returns where a column is read from. */
    Optional<Integer> indexOf(Column column) {
        return Optional.ofNullable(chosen.get(column));
    }

    /** Returns a row's target, with the port or the baud rate of its other cells. */
    Optional<String> target(Sheet.Entry line) {
        Optional<String> port = get(line, Column.PORT);
        Optional<String> serialPort = port.filter(Cells::isSerial);
        String target = sheet.indexes(Column.TARGET).stream()
                .flatMap(index -> line.cell(index).stream())
                .filter(text -> !CellText.isPlaceholder(text) && !CellText.isUndecided(text))
                .findFirst()
                .or(() -> serialPort)
                .orElse(null);
        if (target == null) {
            return Optional.empty();
        }
        if (isSerial(target)) {
            Optional<String> baud = get(line, Column.BAUD).filter(unused -> !target.contains("?"));
            if (baud.isPresent() && CellText.number(baud.get()) <= 0) {
                warn(line, Column.BAUD, "is no baud rate");
            }
            return Optional.of(target
                    + baud.map(CellText::number)
                            .filter(rate -> rate > 0)
                            .map(rate -> "?baud=" + rate)
                            .orElse(""));
        }
        return Optional.of(
                port.map(text -> withPort(line, target, CellText.number(text))).orElse(target));
    }

    void warn(Sheet.Entry line, Column column, String reason) {
        warn(line, Objects.requireNonNull(chosen.get(column)), reason);
    }

    private void warn(Sheet.Entry line, int index, String reason) {
        String kind = index + reason;
        counts.merge(kind, 1, Integer::sum);
        warnings.putIfAbsent(
                kind,
                sheet.place(line) + ": warning: '" + line.cell(index).orElse("") + "' in the column "
                        + sheet.title(index) + " " + reason + ", so it is not used.");
    }

    List<String> warnings() {
        List<String> lines = new ArrayList<>();
        warnings.forEach((kind, text) -> {
            int count = counts.getOrDefault(kind, 1);
            lines.add(text + (count > 1 ? " This holds for " + count + " rows." : ""));
        });
        return lines;
    }

    private String withPort(Sheet.Entry line, String target, int port) {
        Matcher parts = TCP_TARGET.matcher(target);
        boolean saysTcp =
                sheet.title(Objects.requireNonNull(chosen.get(Column.PORT))).matches("(tcp|ip|control).*");
        if (!parts.matches()) {
            return target;
        }
        if (port < (saysTcp ? 1 : LOWEST_UNRESERVED_PORT) || port > 0xFFFF) {
            warn(line, Column.PORT, "may be a switch's port (write a TCP port into the target, as HOST:PORT)");
            return target;
        }
        if (parts.group(3) != null) {
            if (CellText.number(parts.group(3)) != port) {
                warn(line, Column.PORT, "differs from the port in the target");
            }
            return target;
        }
        String host = parts.group(2).contains(":") && !parts.group(2).startsWith("[")
                ? "[" + parts.group(2) + "]"
                : parts.group(2);
        return Objects.toString(parts.group(1), "") + host + ":" + port + Objects.toString(parts.group(4), "");
    }

    private void chooseId() {
        List<Integer> candidates = new ArrayList<>(sheet.indexes(Column.ID));
        long targets = sheet.lines().stream()
                .map(line -> get(line, Column.TARGET) + " " + get(line, Column.PORT))
                .distinct()
                .count();
        if (targets < sheet.lines().size()) {
            candidates.addAll(sheet.indexes(Column.OTHER_ID));
        }
        Integer taken = candidates.stream()
                .filter(index -> sheet.lines().stream().anyMatch(line -> isId(line, index)))
                .findFirst()
                .orElseGet(() -> candidates.stream()
                        .filter(index -> sheet.title(index).equals("id") || hasFormulaError(index))
                        .findFirst()
                        .orElse(null));
        chosen.compute(Column.ID, (column, first) -> taken);
    }

    private boolean hasFormulaError(int index) {
        return sheet.lines().stream()
                .anyMatch(line ->
                        line.cell(index).filter(CellText::isFormulaError).isPresent());
    }

    /** A row without an id goes to the usual one, which must not pass in silence beside a cell that may be its own. */
    private void warnOfLikelyIds(int usualId) {
        Integer taken = chosen.get(Column.ID);
        for (int index = 0; index < sheet.width(); index++) {
            boolean titledId = sheet.indexes(Column.ID).contains(index);
            boolean listed = titledId || sheet.indexes(Column.OTHER_ID).contains(index);
            boolean hasOtherUse = (taken != null && taken == index)
                    || sheet.indexes(Column.GROUP_ID).contains(index)
                    || sheet.indexes(Column.PORT).contains(index)
                    || sheet.indexes(Column.TARGET).contains(index)
                    || sheet.indexes(Column.MAC).contains(index);
            if (hasOtherUse || !(listed || ID_LIKE.matcher(sheet.title(index)).find())) {
                continue;
            }
            for (Sheet.Entry line : sheet.lines()) {
                String cell = numberIn(line, index).orElse("");
                Optional<String> own = get(line, Column.ID);
                int number = CellText.number(cell);
                boolean formulaError =
                        line.cell(index).filter(CellText::isFormulaError).isPresent();
                boolean mayBeId = formulaError
                        || (!cell.isEmpty()
                                && (titledId || isId(line, index) || (number < 0 && CellText.mayBeSmallNumber(cell))));
                boolean agrees = own.isPresent()
                        ? own.get().equals(cell) || (number >= 0 && number == CellText.number(own.get()))
                        : !listed && number == usualId;
                if (mayBeId && !agrees && (listed || own.isEmpty())) {
                    warn(line, index, taken == null ? NO_ID : "differs from the column " + sheet.title(taken));
                }
            }
        }
    }

    private Optional<String> numberIn(Sheet.Entry line, int index) {
        return line.cell(index)
                .map(cell -> CellText.asNumber(cell, sheet.title(index)))
                .filter(text -> !text.isEmpty() && !CellText.isPlaceholder(text));
    }

    // The patterns that read a cell would take long on a huge one.
    private void requireShortCells() {
        for (Column column : EnumSet.complementOf(EnumSet.of(Column.NAME, Column.TAGS))) {
            for (int index : sheet.indexes(column)) {
                for (Sheet.Entry line : sheet.lines()) {
                    if (line.cell(index).orElse("").length() > LONGEST_CELL) {
                        throw SiteErrors.badInput(sheet.place(line) + ": error: The " + sheet.title(index)
                                + " is longer than the limit of " + LONGEST_CELL + " characters.");
                    }
                }
            }
        }
    }

    // It stays an error, since a misspelt platform that was passed over would give other bytes.
    private void warnOfForeignPlatforms() {
        List<String> named = sheet.lines().stream()
                .flatMap(line -> get(line, Column.PLATFORM).stream())
                .flatMap(cell -> Parsing.words(cell.toLowerCase(Locale.ROOT).replace('_', '-')).stream())
                .distinct()
                .toList();
        if (!named.isEmpty()
                && dialects.all().stream()
                        .flatMap(dialect -> dialect.platforms().stream())
                        .noneMatch(platform -> named.contains(platform.name()))) {
            warnings.put(
                    "platform",
                    sheet.place(sheet.lines().get(0)) + ": warning: The column platform is for a dialect's platforms."
                            + " If it is about something else, such as the operating system, rename it.");
        }
    }

    /** Leaves a column in which no cell looks right, since it is about something else. */
    private void leaveUnless(Column column, String pattern, String reason) {
        List<Sheet.Entry> filled = sheet.lines().stream()
                .filter(line -> get(line, column).isPresent())
                .toList();
        if (filled.stream().noneMatch(line -> get(line, column).orElseThrow().matches(pattern))) {
            filled.forEach(line -> warn(line, column, reason));
            chosen.remove(column);
        }
    }

    /** A number above a byte is more likely an asset's, unless the row's dialect is known to have such ids. */
    private boolean isId(Sheet.Entry line, int index) {
        return numberIn(line, index)
                .map(CellText::number)
                .filter(id -> id >= 0
                        && (id <= 0xFF
                                || dialectOf(line)
                                        .map(dialect -> Ids.of(dialect, dialects))
                                        .filter(ids -> ids.contains(id))
                                        .isPresent()))
                .isPresent();
    }

    private Optional<Dialect> dialectOf(Sheet.Entry line) {
        Optional<String> name =
                get(line, Column.DIALECT).map(text -> text.strip().replaceAll("[ _]", "-"));
        return name.isEmpty()
                ? Optional.ofNullable(usualDialect)
                : dialects.all().stream()
                        .filter(known -> known.name().equalsIgnoreCase(name.get()))
                        .findFirst();
    }

    private static boolean isSerial(String target) {
        return target.matches("(?i)(serial:|/|\\\\\\\\).*|com\\d+(\\?.*)?");
    }
}
