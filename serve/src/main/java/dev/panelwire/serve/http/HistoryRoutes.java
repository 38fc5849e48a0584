package dev.panelwire.serve.http;

import dev.panelwire.serve.config.SiteConfig;
import dev.panelwire.serve.history.History;
import dev.panelwire.serve.state.ServedSite;
import dev.panelwire.serve.state.UsageMeter;
import dev.panelwire.site.Row;
import dev.panelwire.site.text.Csv;
import dev.panelwire.site.text.SiteErrors;
import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The routes that look back. */
record HistoryRoutes(ServedSite site, History history, UsageMeter meter) {
    private static final int USUAL_EVENTS = 100;
    private static final int MOST_EVENTS = 1000;
    private static final int USUAL_DAYS = 7;
    private static final int MOST_DAYS = 92;
    private static final Pattern MONTH = Pattern.compile("(\\d{4}-(?:0[1-9]|1[0-2]))(\\.csv)?");

    void addTo(Routes routes) {
        routes.get(
                "/api/history",
                List.of("name", "event", "before", "limit"),
                call -> Reply.ok(history.events(
                        call.text("name")
                                .map(name -> site.state(name)
                                        .map(state -> state.row().name())
                                        .orElse(name))
                                .orElse(""),
                        call.text("event").orElse(""),
                        call.number("before", 1, Integer.MAX_VALUE, Integer.MAX_VALUE),
                        call.number("limit", 1, MOST_EVENTS, USUAL_EVENTS))));
        routes.get(
                "/api/displays/{name}/usage",
                List.of("days"),
                call -> Reply.ok(upToNow()
                        .usage(
                                call.row().name(),
                                site.now().minus(Duration.ofDays(call.number("days", 1, MOST_DAYS, USUAL_DAYS))))));
        routes.library().get("/api/reports/{month}", context -> report(new Call(context, site, List.of()).context()));
    }

    private void report(Context context) {
        Matcher month = MONTH.matcher(context.pathParam("month"));
        if (!month.matches()) {
            throw SiteErrors.badInput("Name the month like 2027-01, or like 2027-01.csv for a spreadsheet.");
        }
        SiteConfig config = site.config();
        List<Map<String, Object>> lines = upToNow()
                .report(
                        YearMonth.parse(month.group(1)),
                        config.zone(),
                        config.inventory().rows().stream().map(Row::name).toList());
        if (month.group(2) == null) {
            Reply.ok(lines).writeTo(context);
            return;
        }
        // The mark makes a spreadsheet read the names as UTF-8.
        StringBuilder csv = new StringBuilder("\uFEFF")
                .append(Csv.line(History.REPORT_COLUMNS))
                .append("\r\n");
        for (Map<String, Object> line : lines) {
            csv.append(Csv.line(History.REPORT_COLUMNS.stream()
                            .map(column -> line.getOrDefault(column, ""))
                            .map(cell -> cell instanceof Number ? cell.toString() : Csv.text(cell.toString()))
                            .toList()))
                    .append("\r\n");
        }
        context.header("Content-Disposition", "attachment; filename=report-" + month.group(1) + ".csv")
                .contentType("text/csv; charset=utf-8")
                .result(csv.toString().getBytes(StandardCharsets.UTF_8));
    }

    private History upToNow() {
        meter.store();
        site.journal().flush();
        return history;
    }
}
