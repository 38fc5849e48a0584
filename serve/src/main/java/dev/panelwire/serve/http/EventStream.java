package dev.panelwire.serve.http;

import dev.panelwire.serve.history.Event;
import dev.panelwire.serve.state.DisplayRecord;
import dev.panelwire.serve.state.ServeException;
import dev.panelwire.serve.state.ServedSite;
import dev.panelwire.serve.state.SiteObserver;
import dev.panelwire.site.Row;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.Json;
import dev.panelwire.site.text.Printable;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * One reader's stream of server-sent events, written by the thread of its request. Of a display it gets the latest state, however
 * often that changed meanwhile. A reader that falls too far behind the events is cut off, and starts afresh when it connects again.
 */
final class EventStream implements SiteObserver {
    static final int MOST_STREAMS = 64;
    static final int MOST_BEHIND = 20_000;

    private static final long BEAT_MILLIS = 3000;

    private final ServedSite site;
    private final Set<String> changed = new LinkedHashSet<>();
    private final List<Event> events = new ArrayList<>();
    private boolean siteChanged = true;
    private boolean overrun;
    private volatile Set<String> names = Set.of();

    EventStream(ServedSite site) {
        this.site = site;
    }

    @Override
    public synchronized void displayChanged(String name) {
        if (names.contains(name) && changed.add(name)) {
            notifyAll();
        }
    }

    @Override
    public synchronized void happened(Event event) {
        overrun |= events.size() >= MOST_BEHIND;
        if (!overrun && (event.display().isEmpty() || names.contains(event.display()))) {
            events.add(event);
            notifyAll();
        }
    }

    @Override
    public synchronized void siteChanged() {
        siteChanged = true;
        notifyAll();
    }

    /**
     * Writes until the reader has gone.
     *
     * @param selection gives the rows, and is asked again when the site changes. It throws if the reader may no longer have them
     */
    void run(Context context, Supplier<List<Row>> selection, boolean replay) {
        choose(selection);
        site.observe(this);
        try {
            context.status(Reply.OK)
                    .contentType("text/event-stream; charset=utf-8")
                    .header("X-Accel-Buffering", "no")
                    .header("Connection", "close");
            Writer out = new OutputStreamWriter(context.res().getOutputStream(), StandardCharsets.UTF_8);
            for (String name : replay ? names : Set.<String>of()) {
                for (Event event :
                        site.record(name).map(DisplayRecord::latestEvents).orElse(List.of())) {
                    write(out, "event", event.toJson());
                }
            }
            while (writeNext(out, selection)) {
                out.flush();
            }
        } catch (IOException | ServeException | SiteException over) {
            // The reader learns why when it connects again.
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        } finally {
            site.stopObserving(this);
        }
    }

    private boolean writeNext(Writer out, Supplier<List<Row>> selection) throws IOException, InterruptedException {
        boolean whole;
        Collection<String> displays;
        List<Event> news;
        synchronized (this) {
            long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(BEAT_MILLIS);
            while (!siteChanged && changed.isEmpty() && events.isEmpty() && end - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
            }
            if (overrun) {
                return false;
            }
            whole = siteChanged;
            displays = List.copyOf(changed);
            news = List.copyOf(events);
            siteChanged = false;
            changed.clear();
            events.clear();
        }
        if (whole) {
            choose(selection);
            displays = names;
            write(out, "site", Map.of("displays", displays));
        }
        for (String name : displays) {
            Optional<Map<String, Object>> json = site.json(name);
            if (json.isPresent()) {
                write(out, "display", json.get());
            }
        }
        for (Event event : news) {
            write(out, "event", event.toJson());
        }
        if (displays.isEmpty() && news.isEmpty()) {
            write(out, "beat", Map.of());
        }
        return true;
    }

    private void choose(Supplier<List<Row>> selection) {
        names = selection.get().stream().map(Row::name).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static void write(Writer out, String type, Map<String, ?> data) throws IOException {
        out.write("event: " + type + "\ndata: " + Printable.of(Json.write(data)) + "\n\n");
    }
}
