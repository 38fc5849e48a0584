package dev.panelwire.site.text;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes lines of CSV for a spreadsheet. */
public final class Csv {
    // What a spreadsheet would run as a formula, or turn into a number or a date and so lose digits of.
    private static final Pattern NOT_TAKEN_FOR_TEXT =
            Pattern.compile("(?s)\\s*([=+@\\-\uFF1D\uFF0B\uFF20\uFF0D].*|[0-9][0-9.,:/ -]*([eE][+-]?[0-9]+)?%?)");
    private static final Pattern FORMULA = Pattern.compile("(?s)\\s*[=+@\\-\uFF1D\uFF0B\uFF20\uFF0D].*");

    private Csv() {}

    /** Returns text from a display as a cell that a spreadsheet leaves as it is. */
    public static String text(String text) {
        return NOT_TAKEN_FOR_TEXT.matcher(text).matches() ? "'" + text : text;
    }

    /** Returns one line, in which no cell is a formula. */
    public static String line(List<String> cells) {
        return record(cells, Printable::of);
    }

    /** Returns a row of a user's own as {@link #line} does, but keeps the line breaks in its cells. */
    public static List<String> lines(List<String> cells) {
        return record(cells, cell -> cell.lines().map(Printable::of).collect(Collectors.joining("\n")))
                .lines()
                .toList();
    }

    private static String record(List<String> cells, UnaryOperator<String> printable) {
        StringWriter line = new StringWriter();
        // Where a spreadsheet splits at semicolons, what follows one would start a cell.
        try (CsvWriter csv = CsvWriter.builder().build(line)) {
            csv.writeRecord(cells.stream()
                    .map(cell -> FORMULA.matcher(cell).matches() && !cell.matches("-\\d+|-+") ? "'" + cell : cell)
                    .map(cell -> printable.apply(cell).replaceAll(";(?=\\s*[=+@-])", ";'"))
                    .toList());
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return line.toString().stripTrailing();
    }
}
