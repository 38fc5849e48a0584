package dev.panelwire.site.sheet;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.site.address.Ids;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.Parsing;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides what a sheet's cells mean. One that could mean something else is left, with one warning for its column. */
final class Cells {
    private static final Pattern PLACEHOLDER = Pattern.compile("(?i)#?n[/.]?a\\.?|none|null|[-\u2013\u2014]+");
    private static final Pattern ID_LIKE = Pattern.compile(
            "(?i)(\\b|_)id|id\\b|add?r|monitor|display|screen|panel|\\b(set|tv)|unit|node|chain|rs.?232|sicp|mdc");
    private static final String NO_ID = "may be no monitor id (call the column id if it is one)";
    private static final int LOWEST_UNRESERVED_PORT = 1024;

    private final Sheet sheet;
    private final @Nullable Dialect usualDialect;
    private final DialectSet dialects;
    private final Map<Column, Integer> chosen = new EnumMap<>(Column.class);
    private final Map<String, String> warnings = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    /** The dialect is that of rows which name none. */
    Cells(Sheet sheet, @Nullable Dialect dialect, DialectSet dialects) {
        this.dialects = dialects;
        this.sheet = sheet;
        usualDialect = dialect;
        for (Column column : Column.values()) {
            sheet.indexes(column).stream().findFirst().ifPresent(index -> chosen.put(column, index));
        }
        chooseId();
        warnOfLikelyIds();
        leaveUnless(Column.GROUP, "(?i)off|[a-z]|(0x)?\\p{XDigit}{1,2}|[\\d.,+-]+", "is no group's number");
        leaveUnless(Column.PROTOCOL, "(?i)(?!rs|tcp|ip).*\\d.*", "is no protocol version");
        warnOfForeignPlatforms();
    }

    /** Returns a cell. In an optional column, n/a and the like count as empty. */
    Optional<String> get(Sheet.Entry line, Column column) {
        Optional<String> cell = line.cell(chosen.getOrDefault(column, Integer.MAX_VALUE))
                .map(text -> column == Column.ID ? withoutIdMark(text) : text);
        boolean literal = column == Column.NAME || column == Column.TARGET || column == Column.TAGS;
        return literal ? cell : cell.filter(text -> !PLACEHOLDER.matcher(text).matches());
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
                .filter(text -> !PLACEHOLDER.matcher(text).matches())
                .findFirst()
                .or(() -> serialPort)
                .orElse(null);
        if (target == null) {
            return Optional.empty();
        }
        if (isSerial(target)) {
            Optional<String> baud = get(line, Column.BAUD).filter(unused -> !target.contains("?"));
            if (baud.isPresent() && number(baud.get()) <= 0) {
                warn(line, Column.BAUD, "is no baud rate");
            }
            return Optional.of(target
                    + baud.map(Cells::number)
                            .filter(rate -> rate > 0)
                            .map(rate -> "?baud=" + rate)
                            .orElse(""));
        }
        return Optional.of(
                port.map(text -> withPort(line, target, number(text))).orElse(target));
    }

    void warn(Sheet.Entry line, Column column, String reason) {
        int index = Objects.requireNonNull(chosen.get(column));
        warn(line, index, reason);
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
        Matcher parts = Pattern.compile("(?i)(tcp://)?(\\[.*]|[^:?/]*|[^?/]*:[^?/]*:[^?/]*?)(?::(\\d+))??/?(\\?.*)?")
                .matcher(target);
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
            if (number(parts.group(3)) != port) {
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
                .filter(index -> sheet.lines().stream().anyMatch(line -> isId(line, line.cell(index))))
                .findFirst()
                .orElseGet(() -> candidates.stream()
                        .filter(index -> sheet.title(index).equals("id"))
                        .findFirst()
                        .orElse(null));
        chosen.compute(Column.ID, (column, first) -> taken);
        for (int other : Stream.concat(sheet.indexes(Column.ID).stream(), sheet.indexes(Column.OTHER_ID).stream())
                .toList()) {
            for (Sheet.Entry line : sheet.lines()) {
                Optional<String> cell = line.cell(other)
                        .filter(text -> !PLACEHOLDER.matcher(text).matches());
                boolean unused = (taken == null || taken != other)
                        && cell.isPresent()
                        && !cell.map(Cells::withoutIdMark).equals(get(line, Column.ID));
                if (unused && (isId(line, cell) || sheet.indexes(Column.ID).contains(other))) {
                    warn(line, other, taken == null ? NO_ID : "differs from the column " + sheet.title(taken));
                }
            }
        }
    }

    /** Without an id column every row goes to one id, which must not pass in silence beside a column that looks like one. */
    private void warnOfLikelyIds() {
        for (int index = 0; index < sheet.width() && !chosen.containsKey(Column.ID); index++) {
            boolean weighed = sheet.indexes(Column.ID).contains(index)
                    || sheet.indexes(Column.OTHER_ID).contains(index)
                    || sheet.indexes(Column.GROUP_ID).contains(index)
                    || sheet.indexes(Column.PORT).contains(index);
            if (!weighed && ID_LIKE.matcher(sheet.title(index)).find()) {
                for (Sheet.Entry line : sheet.lines()) {
                    if (isId(line, line.cell(index))
                            && number(withoutIdMark(line.cell(index).orElseThrow())) != 1) {
                        warn(line, index, NO_ID);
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

    private static String withoutIdMark(String text) {
        return text.replaceFirst("(?i)^(#|id|no\\.?) ?(?=\\d+$)", "");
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
    private boolean isId(Sheet.Entry line, Optional<String> cell) {
        return cell.map(Cells::withoutIdMark)
                .map(Cells::number)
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

    private static int number(String text) {
        try {
            // A spreadsheet may have put a separator between the thousands.
            String digits = text.matches("[1-9]\\d{0,2}[., ']\\d{3}") ? text.replaceAll("\\D", "") : text;
            return Parsing.number("", digits, 0, Integer.MAX_VALUE);
        } catch (SiteException notANumber) {
            return -1;
        }
    }
}
