package dev.panelwire.site;

import dev.panelwire.error.PanelwireException;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.sheet.RowProblems;
import dev.panelwire.site.text.SiteErrors;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Fails once for all the rows that are bad. One display that is in no file fails in its own words. */
final class RowChecks {
    private RowChecks() {}

    static void each(List<Row> rows, Consumer<Row> check) {
        Map<Row, RuntimeException> wrong = new HashMap<>();
        for (Row row : rows) {
            try {
                check.accept(row);
            } catch (SiteException | PanelwireException failure) {
                wrong.put(row, failure);
            }
        }
        throwIfAny(rows, wrong, null);
    }

    /** Fails with a remedy, or else with one that all the failures share. */
    static void throwIfAny(List<Row> rows, Map<Row, RuntimeException> wrong, SiteException.@Nullable Remedy remedy) {
        if (wrong.isEmpty()) {
            return;
        }
        SiteException first = SiteErrors.of(wrong.values().iterator().next());
        if (rows.size() == 1 && rows.get(0).listing.place().isEmpty()) {
            throw first;
        }
        RowProblems problems = new RowProblems();
        rows.forEach(
                row -> Optional.ofNullable(wrong.get(row)).ifPresent(failure -> problems.add(row.place(), failure)));
        boolean shared = wrong.values().stream()
                .allMatch(failure -> SiteErrors.of(failure).remedy().equals(first.remedy()));
        problems.throwIfAny(remedy == null && shared ? first.remedy().orElse(null) : remedy);
    }
}
