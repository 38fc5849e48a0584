package dev.panelwire.site.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.panelwire.site.text.SiteErrors;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** The rows under an inventory's header, whatever its separator and whatever stands above it. */
final class Sheet {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int MOST_ROWS = 10_000;
    private static final int MOST_ROWS_ABOVE_HEADER = 100;

    private final String file;
    private final String text;
    private final char separator;
    private final boolean takesSynonyms;
    private final Map<Column, List<Integer>> indexes = new EnumMap<>(Column.class);
    private final List<Entry> lines = new ArrayList<>();

    private List<String> header = List.of();

    /** A row, and the line on which it starts. */
    record Entry(long number, List<String> cells) {
        Optional<String> cell(int index) {
            return index < cells.size() && !cells.get(index).isEmpty()
                    ? Optional.of(cells.get(index))
                    : Optional.empty();
        }
    }

    private Sheet(String file, String text, char separator, boolean takesSynonyms) {
        this.text = text;
        this.separator = separator;
        this.takesSynonyms = takesSynonyms;
        this.file = file;
    }

    static Sheet parse(String file, String text) {
        String problem = "has no header row with the columns name and target, or such as Display Name and IP Address";
        // Our own titles are sought first, so that a row of other words above them is not taken for the header.
        for (int attempt = 0; attempt < 2 * SEPARATORS.size(); attempt++) {
            char separator = SEPARATORS.get(attempt % SEPARATORS.size());
            Sheet sheet = new Sheet(file, text, separator, attempt >= SEPARATORS.size());
            try {
                if (sheet.fill()) {
                    return sheet;
                }
            } catch (CsvParseException wrong) {
                // Another separator may make sense of the quotes.
                Throwable cause = Objects.requireNonNullElse(wrong.getCause(), wrong);
                problem = sheet.header.isEmpty() ? problem : "is not valid CSV: " + cause.getMessage();
            }
        }
        throw SiteErrors.badInput(file + " " + problem + ".");
    }

    List<Entry> lines() {
        return lines;
    }

    /** Reads the file again, for the header, the titles above it and the remarks too. They may be millions, so none is held. */
    void forEachFilledEntry(Consumer<Entry> action) {
        for (CsvRecord row : records()) {
            Entry line = entryOf(row);
            if (line.cells().stream().anyMatch(cell -> !cell.isEmpty())) {
                action.accept(line);
            }
        }
    }

    boolean isHeader(Entry line) {
        return titles(line).equals(header);
    }

    /** Returns where the header has a column, the likeliest first. */
    List<Integer> indexes(Column column) {
        return indexes.getOrDefault(column, List.of());
    }

    int width() {
        return header.size();
    }

    List<String> titles() {
        return header;
    }

    String title(int index) {
        return header.get(index);
    }

    String place(Entry line) {
        return file + ":" + line.number();
    }

    private boolean couldBeHeader(List<String> titles) {
        if (!takesSynonyms) {
            return titles.contains("name") && titles.contains("target");
        }
        return titles.size() > 1
                && !Column.NAME.findIn(titles).isEmpty()
                && !Column.TARGET.findIn(titles).isEmpty();
    }

    /** Refuses a row whose cells have slipped, which is what a stray separator or quote does. */
    void requireAligned(Entry line) {
        if (line.cells().stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw SiteErrors.badInput(
                    "The row has more cells than the header. Put a cell that holds the separator in quotes.");
        }
    }

    private boolean fill() {
        int above = 0;

        CsvRecord last = null;
        for (CsvRecord row : records()) {
            last = row;
            Entry line = entryOf(row);
            if (!header.isEmpty()) {
                add(line);
            } else if (couldBeHeader(titles(line))) {
                takeHeader(line);
            } else if (++above > MOST_ROWS_ABOVE_HEADER) {
                break;
            }
        }
        if (!header.isEmpty() && last != null) {
            requireClosedQuotes(last);
        }
        return !header.isEmpty();
    }

    private Iterable<CsvRecord> records() {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(text);
    }

    private static Entry entryOf(CsvRecord row) {
        // A short cell would take many times its size in the file.
        return new Entry(
                row.getStartingLineNumber(),
                row.getFields().stream()
                        .map(Sheet::clean)
                        .map(cell -> cell.length() <= 2 ? cell.intern() : cell)
                        .toList());
    }

    // The reader takes all that follows an open quote for one cell, which would hide the rows in it.
    private void requireClosedQuotes(CsvRecord last) {
        long quotes = text.lines()
                .skip(last.getStartingLineNumber() - 1)
                .flatMapToInt(String::chars)
                .filter(character -> character == '"')
                .count();
        if (quotes % 2 == 1
                && last.getField(last.getFieldCount() - 1).strip().lines().count() > 1) {
            throw SiteErrors.badInput(file + ":" + last.getStartingLineNumber() + ": error: A quote is never closed.");
        }
    }

    private void takeHeader(Entry line) {
        header = titles(line);
        for (Column column : Column.values()) {
            indexes.put(column, column.findIn(header));
            if (header.stream().filter(column.ownTitles::contains).count() > 1) {
                String title = column.ownTitles.get(0);
                throw SiteErrors.badInput(
                        file + ":" + line.number() + ": error: Two columns are called " + title + ". Rename one.");
            }
        }
    }

    private void add(Entry line) {
        boolean remark = line.cells().get(0).startsWith("#")
                && line.cells().stream().skip(1).allMatch(String::isEmpty);
        if (remark || line.cells().stream().allMatch(String::isEmpty) || isHeader(line)) {
            return;
        }
        if (lines.size() == MOST_ROWS) {
            throw SiteErrors.badInput(file + " has more than the limit of " + MOST_ROWS + " displays. Split it.");
        }
        lines.add(line);
    }

    private static List<String> titles(Entry line) {
        return line.cells().stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
    }

    static String clean(String cell) {
        return Normalizer.normalize(cell, Normalizer.Form.NFC)
                .replace('\u00A0', ' ')
                .replace("\u200B", "")
                .strip();
    }
}
