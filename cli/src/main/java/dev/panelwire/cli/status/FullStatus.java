package dev.panelwire.cli.status;

import dev.panelwire.cli.fleet.ConnectedDisplay;
import dev.panelwire.cli.fleet.Result;
import dev.panelwire.cli.terminal.Table;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.portable.Controls;
import dev.panelwire.portable.Reading;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.error.SiteException.Kind;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.site.text.ValueText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads everything that one display will report. */
final class FullStatus {
    // A display that has gone away would otherwise cost a time-out for every command.
    private static final int MOST_SILENCES_IN_A_ROW = 3;
    private static final int LINE_WIDTH = 72;

    private final ConnectedDisplay display;
    private final Terminal terminal;
    private final List<Map<String, Object>> entries = new ArrayList<>();
    private final Table table = new Table();
    private @Nullable SiteException problem;
    private int silences;
    private boolean heard;

    FullStatus(ConnectedDisplay display, Terminal terminal) {
        this.display = display;
        this.terminal = terminal;
    }

    static Map<String, Object> identity(ConnectedDisplay display) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("id", display.client().id());
        if (!display.isInDoubt()) {
            json.put("dialect", display.dialectName());
        }
        return json;
    }

    Result read() {
        List<Reading> readings =
                new ArrayList<>(Controls.of(display.identify().client()).readings());
        // Every display has the fences, so silence at the first one means that nobody is there.
        List<String> fences = display.client().dialect().fences();
        readings.sort(Comparator.comparing(reading -> !reading.command().equals(fences.get(0))));
        table.add("dialect", display.dialectName());
        for (int i = 0; i < readings.size() && silences < MOST_SILENCES_IN_A_ROW; i++) {
            terminal.progress("Reading " + (i + 1) + " of " + readings.size());
            read(readings.get(i));
        }
        if (!entries.isEmpty() && entries.stream().allMatch(entry -> entry.containsKey("unsupported"))) {
            terminal.warn(
                    display.row().place(),
                    "The display refuses even the power, as one does while it boots. Try again in a minute.");
        }
        Map<String, Object> json = identity(display);
        json.put("readings", entries);
        return new Result(json, table.lines(), Map.of(), problem);
    }

    private void read(Reading reading) {
        Map<String, Object> entry = new LinkedHashMap<>(Map.of("command", reading.command()));
        if (!reading.arguments().isEmpty()) {
            entry.put("arguments", reading.arguments());
        }
        try {
            Map<String, Object> values = display.read(reading.command(), client -> reading.arguments());
            entry.put("fields", values);
            addRows(reading, values);
            noteReply();
        } catch (RefusedException refusal) {
            entry.put("unsupported", true);
            entry.put("status", refusal.status());
            table.add(reading.toString(), "unsupported (" + refusal.status() + ")");
            noteReply();
        } catch (SiteException candidatesDiffer) {
            entry.put("error", candidatesDiffer.getMessage());
            table.add(reading.toString(), "depends on the dialect");
        } catch (NoReplyException | LinkLostException | MalformedFrameException failure) {
            noteFailure(reading, failure);
            entry.put("error", String.valueOf(failure.getMessage()));
        }
        entries.add(entry);
    }

    private void noteReply() {
        heard = true;
        silences = 0;
    }

    private void noteFailure(Reading reading, PanelwireException failure) {
        boolean silent = !(failure instanceof MalformedFrameException);
        if (silent && !heard) {
            throw failure;
        }
        silences = silent ? silences + 1 : 0;
        table.add(reading.toString(), silent ? "no reply" : "unreadable: " + failure.getMessage());
        problem = silences < MOST_SILENCES_IN_A_ROW
                ? SiteErrors.of(Kind.REFUSED, List.of("Not everything could be read. " + failure.getMessage()))
                : SiteErrors.of(Kind.NO_REPLY, List.of("The display stopped answering. " + failure.getMessage()));
    }

    private void addRows(Reading reading, Map<String, Object> values) {
        String title = reading.toString();
        StringBuilder line = new StringBuilder();
        for (Map.Entry<String, Object> field : values.entrySet()) {
            String text = ValueText.assignments(Map.of(field.getKey(), field.getValue()));
            if (!line.isEmpty() && line.length() + text.length() > LINE_WIDTH) {
                table.add(title, line.toString());
                title = "";
                line.setLength(0);
            }
            line.append(text).append(' ');
        }
        table.add(title, line.toString());
    }
}
