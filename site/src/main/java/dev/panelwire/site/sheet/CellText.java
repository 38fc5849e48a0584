package dev.panelwire.site.sheet;

import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.Parsing;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What one cell says, apart from the ways in which spreadsheets and people dress it up. */
final class CellText {
    private static final Pattern PLACEHOLDER = Pattern.compile("(?i)#?n[/.]?a\\.?|none|null|[-\u2013\u2014]++");
    private static final Pattern FORMULA_ERROR =
            Pattern.compile("(?i)#(n/a|n\\.?[abdv]\\.?|[\\p{L}/_]{3,14}0?[!?]|error|##++)|err:\\d{3}");
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("['\u2019`]([^']*+)'?|=\"([^\"]*+)\"|=(\\d++)");
    private static final Pattern ID_MARK = Pattern.compile("(?i)^(#|id|no\\.?) ?(?=\\d++$)");
    private static final Pattern SHORT_CODE =
            Pattern.compile("(?is)\\W*+(id|no|nr|0x)?\\W*+\\p{XDigit}{1,3}h?(\\W.*+)?");
    private static final Pattern HEX_TITLE =
            Pattern.compile("(?<!\\p{L})(hex(adecimal)?|0x)(?!\\p{L})|\\(h\\)|(?<=id)hex");

    private CellText() {}

    static boolean isPlaceholder(String cell) {
        return PLACEHOLDER.matcher(cell).matches();
    }

    static boolean isUndecided(String cell) {
        return cell.matches("(?i)tb[acd]|unknown|\\?++");
    }

    /** Returns whether a formula has failed here, so that the cell was meant to have a value. */
    static boolean isFormulaError(String cell) {
        return FORMULA_ERROR.matcher(cell).matches();
    }

    /** Returns a cell without what keeps a spreadsheet from taking it for a number, as in {@code '03} and {@code ="03"}. */
    static String unwrapped(String cell) {
        Matcher kept = KEPT_AS_TEXT.matcher(cell);
        return kept.matches() ? kept.replaceFirst("$1$2$3").strip() : cell;
    }

    /** Returns a number's cell in the form that {@link Parsing#number} reads. */
    static String asNumber(String cell, String title) {
        String text = ID_MARK.matcher(unwrapped(cell)).replaceFirst("");
        boolean suffixed = text.matches("(?i)\\p{XDigit}{1,4}h");
        return suffixed || (saysHex(title) && text.matches("\\p{XDigit}{1,4}"))
                ? "0x" + text.substring(0, text.length() - (suffixed ? 1 : 0))
                : text;
    }

    static boolean saysHex(String title) {
        return HEX_TITLE.matcher(title).find();
    }

    static String withoutHex(String title) {
        return HEX_TITLE.matcher(title).replaceAll("");
    }

    /** Returns whether a cell that is no number might still be meant as a small one, as {@code 0A} or {@code 2 (left)}. */
    static boolean mayBeSmallNumber(String cell) {
        return isFormulaError(cell) || SHORT_CODE.matcher(cell).matches();
    }

    /** Returns the number in a cell, or -1. */
    static int number(String text) {
        try {
            // A spreadsheet may have put a separator between the thousands.
            String digits = text.matches("[1-9]\\d{0,2}[., ']\\d{3}") ? text.replaceAll("\\D", "") : text;
            return Parsing.number("", digits, 0, Integer.MAX_VALUE);
        } catch (SiteException notANumber) {
            return -1;
        }
    }
}
