package dev.panelwire.cli.fleet;

import dev.panelwire.Client;
import dev.panelwire.cli.frames.Trace;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.site.Displays;
import dev.panelwire.site.Result;
import dev.panelwire.site.Row;
import dev.panelwire.site.Secrets;
import dev.panelwire.site.Site;
import dev.panelwire.site.SiteListener;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.front.RowAddressing;
import dev.panelwire.site.text.FileNames;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** The site of one command, with its options applied and its warnings, progress and traces on the terminal. */
public final class OpenSite implements AutoCloseable, SiteListener {
    private final Selection selection;
    private final CliArguments arguments;
    private final Terminal terminal;
    private final Map<Row, Trace> traces = new ConcurrentHashMap<>();
    private final Set<String> warned = ConcurrentHashMap.newKeySet();
    private final AtomicInteger done = new AtomicInteger();
    private final Site site;

    /** Opens the site. Nothing is sent yet. */
    public OpenSite(Selection selection, CliArguments arguments, Terminal terminal) {
        this.selection = selection;
        this.arguments = arguments;
        this.terminal = terminal;
        Site.Builder builder = builder(arguments, terminal).listener(this);
        if (arguments.has(Option.TRACE)) {
            builder.frameListeners(this::traceOf);
        }
        site = builder.open(selection.inventory());
    }

    /** Starts a site with the options that say how to talk to a display. */
    public static Site.Builder builder(CliArguments arguments, Terminal terminal) {
        Site.Builder builder =
                Site.builder().dialects(arguments.dialects()).linkOptions(Tracing.linkOptions(arguments, terminal));
        builder.listener(new SiteListener() {
            @Override
            public void warning(Row row, String text) {
                terminal.warn(row.place(), text);
            }
        });
        Secrets secrets = arguments
                .text(Option.SECRETS)
                .map(FileNames::path)
                .map(Secrets::read)
                .orElse(Secrets.none());
        builder.credentials(secrets.withDefault(arguments.credentials())::of);
        arguments.duration(Option.TIMEOUT).ifPresent(builder::timeout);
        if (arguments.has(Option.RETRIES)) {
            builder.retries(arguments.number(Option.RETRIES, 0, 100, 0));
        }
        return arguments.has(Option.TO) ? builder.wakeOnLanTo(arguments.wakeDestination()) : builder;
    }

    /** Returns the displays, with the options that say how a task is done. From now on Ctrl-C lets the command report. */
    public Displays displays() {
        terminal.reportWhenInterrupted();
        Displays displays = site.all();
        displays = arguments.has(Option.YES) ? displays.allowingDisruptive().overwriting() : displays;
        displays = arguments.has(Option.SKIP_UNSUPPORTED) ? displays.skippingUnsupported() : displays;
        displays = arguments.has(Option.NO_VERIFY) ? displays.withoutReadBack() : displays;
        displays = arguments.has(Option.DRY_RUN) || arguments.has(Option.CHECK) ? displays.dryRun() : displays;
        return arguments.has(Option.WAIT)
                ? displays.waitingUpTo(arguments.duration(Option.WAIT).orElseThrow())
                : displays;
    }

    /** Runs a task that may be disruptive, and then asks a person first. */
    public <T> T withConsent(Function<Displays, T> task) {
        try {
            return task.apply(displays());
        } catch (SiteException unsent) {
            if (unsent.remedy().orElse(null) != SiteException.Remedy.ALLOW_DISRUPTIVE) {
                throw unsent;
            }
            Row first = selection.rows().get(0);
            int count = selection.rows().size();
            Confirmation.ask(
                    unsent,
                    count > 1 ? count + " displays" : Confirmation.whom(RowAddressing.of(first), first.name()),
                    terminal);
            return task.apply(displays().allowingDisruptive());
        }
    }

    public Results results() {
        return new Results(selection.isInventory(), arguments.has(Option.JSON), terminal);
    }

    @Override
    public void warning(Row row, String text) {
        // A task that was stopped to ask for consent warns again.
        if (warned.add(row.place() + " " + text)) {
            terminal.warn(selection.isInventory() ? row.place() : "", text);
        }
    }

    @Override
    public void reached(Row row, Client client) {
        Trace trace = traces.get(row);
        if (trace != null) {
            trace.explainAs(Addressing.of(client));
        }
    }

    @Override
    public void reading(Row row, int sent, int total) {
        terminal.progress("Reading " + (sent + 1) + " of " + total);
    }

    @Override
    public void finished(Result<?> result) {
        if (selection.isInventory()) {
            terminal.progress(done.incrementAndGet() + " of " + selection.rows().size() + " displays done");
        }
    }

    @Override
    public void close() {
        site.close();
    }

    private Trace traceOf(Row row) {
        String prefix = selection.isInventory() ? row.name() + ": " : "";
        return traces.computeIfAbsent(
                row, unused -> new Trace(line -> terminal.note(prefix + line), arguments.dialects()));
    }
}
