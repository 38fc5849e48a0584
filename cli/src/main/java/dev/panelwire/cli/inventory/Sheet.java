package dev.panelwire.cli.inventory;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.panelwire.cli.terminal.Failure;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The rows under an inventory's header, whatever its separator and whatever stands above it. */
final class Sheet {
    private static final List<String> COLUMNS =
            List.of("name", "target", "dialect", "id", "group", "platform", "protocol", "mac", "tags");
    private static final Map<String, String> OTHER_SPELLINGS = Map.of("platforms", "platform", "tag", "tags");
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int MOST_ROWS = 10_000;
    private static final int MOST_ROWS_ABOVE_HEADER = 100;

    private final String file;
    private final Map<String, Integer> columns = new HashMap<>();
    private final List<Line> lines = new ArrayList<>();
    private List<String> header = List.of();

    /** A row, and the line on which it starts. */
    record Line(long number, List<String> cells) {}

    private Sheet(String file) {
        this.file = file;
    }

    static Sheet parse(String file, String text) {
        String problem = "has no header row with the columns name and target";
        for (char separator : SEPARATORS) {
            Sheet sheet = new Sheet(file);
            try {
                if (sheet.fill(text, separator)) {
                    return sheet;
                }
            } catch (CsvParseException wrong) {
                // Another separator may make sense of the quotes.
                Throwable cause = Objects.requireNonNullElse(wrong.getCause(), wrong);
                problem = sheet.header.isEmpty() ? problem : "is not valid CSV: " + cause.getMessage();
            }
        }
        throw Failure.badInput(file + " " + problem + ".");
    }

    List<Line> lines() {
        return lines;
    }

    /** Returns a cell, unless it is empty or the sheet has no such column. */
    Optional<String> cell(Line line, String column) {
        int index = columns.getOrDefault(column, Integer.MAX_VALUE);
        return index < line.cells().size() && !line.cells().get(index).isEmpty()
                ? Optional.of(line.cells().get(index))
                : Optional.empty();
    }

    /** Refuses a row whose cells have slipped, which is what a stray separator or quote does. */
    void requireAligned(Line line) {
        if (line.cells().stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw Failure.badInput(
                    "The row has more cells than the header. Put a cell that holds the separator in quotes.");
        }
    }

    private boolean fill(String text, char separator) {
        int above = 0;
        Iterable<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(text);
        CsvRecord last = null;
        for (CsvRecord row : records) {
            last = row;
            Line line = new Line(
                    row.getStartingLineNumber(),
                    row.getFields().stream().map(Sheet::clean).toList());
            if (!header.isEmpty()) {
                add(line);
            } else if (titles(line).containsAll(COLUMNS.subList(0, 2))) {
                takeHeader(line);
            } else if (++above > MOST_ROWS_ABOVE_HEADER) {
                break;
            }
        }
        if (!header.isEmpty() && last != null) {
            requireClosedQuotes(last, text);
        }
        return !header.isEmpty();
    }

    // The reader takes all that follows an open quote for one cell, which would hide the rows in it.
    private void requireClosedQuotes(CsvRecord last, String text) {
        long quotes = text.lines()
                .skip(last.getStartingLineNumber() - 1)
                .flatMapToInt(String::chars)
                .filter(character -> character == '"')
                .count();
        if (quotes % 2 == 1
                && last.getField(last.getFieldCount() - 1).strip().lines().count() > 1) {
            throw Failure.badInput(file + ":" + last.getStartingLineNumber() + ": error: A quote is never closed.");
        }
    }

    private void takeHeader(Line line) {
        header = titles(line);
        for (int index = 0; index < header.size(); index++) {
            String title = header.get(index);
            if (COLUMNS.contains(title) && columns.put(title, index) != null) {
                throw Failure.badInput(
                        file + ":" + line.number() + ": error: Two columns are called " + title + ". Rename one.");
            }
        }
    }

    private void add(Line line) {
        boolean remark = line.cells().get(0).startsWith("#")
                && line.cells().stream().skip(1).allMatch(String::isEmpty);
        if (remark
                || line.cells().stream().allMatch(String::isEmpty)
                || titles(line).equals(header)) {
            return;
        }
        if (lines.size() == MOST_ROWS) {
            throw Failure.badInput(file + " has more than the limit of " + MOST_ROWS + " displays. Split it.");
        }
        lines.add(line);
    }

    private static List<String> titles(Line line) {
        return line.cells().stream()
                .map(cell -> cell.toLowerCase(Locale.ROOT))
                .map(title -> OTHER_SPELLINGS.getOrDefault(title, title))
                .toList();
    }

    private static String clean(String cell) {
        return Normalizer.normalize(cell, Normalizer.Form.NFC)
                .replace('\u00A0', ' ')
                .replace("\u200B", "")
                .strip();
    }
}
