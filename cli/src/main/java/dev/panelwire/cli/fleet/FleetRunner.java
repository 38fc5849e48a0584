package dev.panelwire.cli.fleet;

import dev.panelwire.cli.frames.Trace;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.cli.wake.WakeCommand;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.detect.Detection;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Fleet;
import dev.panelwire.portable.Member;
import dev.panelwire.portable.Outcome;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.address.UndetectableDialects;
import dev.panelwire.site.sheet.Listing;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.value.Profile;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs tasks on the selected displays. Nothing is sent until a task is run. */
public final class FleetRunner implements AutoCloseable {
    // A display that is found at the last moment must still be sent its request.
    private static final Duration LEAST_WAIT = Duration.ofSeconds(1);

    private final Selection selection;
    private final boolean json;
    final DialectSet dialects;
    private final Terminal terminal;
    private final Map<Member, Trace> traces = new HashMap<>();
    private final Map<Member, Listing> rows = new LinkedHashMap<>();
    private final Set<Listing> warned = ConcurrentHashMap.newKeySet();
    private final Set<Dialect> dialectsDetected = ConcurrentHashMap.newKeySet();
    private final boolean namesIds;
    private final Fleet fleet;
    // The fleet detects a member and then runs its task, on one thread.
    private final Map<Thread, Detection> doubts = new ConcurrentHashMap<>();
    // Displays on one line take turns, and a display's limit starts with its turn.
    private final Map<Thread, Long> lastDoneAt = new ConcurrentHashMap<>();

    public FleetRunner(Selection selection, CliArguments arguments, Terminal terminal) {
        this.selection = selection;
        dialects = arguments.dialects();
        this.terminal = terminal;
        json = arguments.has(Option.JSON);
        namesIds = selection.isInventory() || arguments.has(Option.ID);
        InetSocketAddress wakeAt = WakeCommand.destination(arguments);
        Optional<Duration> timeout = arguments.duration(Option.TIMEOUT);
        int retries = arguments.number(Option.RETRIES, 0, 100, -1);
        selection.check(row -> {
            Member.Builder member = describe(row);
            timeout.ifPresent(member::timeout);
            Optional.ofNullable(row.mac()).ifPresent(mac -> member.wakeOnLan(mac, wakeAt));
            String prefix = selection.isInventory() ? row.name() + ": " : "";
            Optional<Trace> trace = arguments.has(Option.TRACE)
                    ? Optional.of(new Trace(line -> terminal.note(prefix + line), arguments.dialects()))
                    : Optional.empty();
            trace.ifPresent(member::listener);
            Member built = (retries < 0 ? member : member.retries(retries)).build();
            rows.put(built, row);
            trace.ifPresent(listener -> traces.put(built, listener));
        });
        for (Listing row : selection.rows()) {
            warnOfGroup(row, row.addressing());
        }
        fleet = Fleet.of(List.copyOf(rows.keySet()), Tracing.linkOptions(arguments, terminal), this::firstCandidate);
    }

    Selection selection() {
        return selection;
    }

    /** Runs a task on every display, prints the results, and returns the exit status. */
    public ExitStatus show(Function<ConnectedDisplay, Result> task) {
        return new Results(json, terminal).print(selection, run(task));
    }

    /** Runs a task on every display, and returns the outcomes in the selection's order. */
    public <T> List<Outcome<T>> run(Function<ConnectedDisplay, T> task) {
        return run(task, null);
    }

    /** Does what {@link #show} does, once each display is woken. A task gets what detection has left of the limit. */
    public ExitStatus wakeAndShow(Duration limit, BiFunction<ConnectedDisplay, Duration, Result> task) {
        long start = System.nanoTime();
        Function<ConnectedDisplay, Result> limited = display -> {
            if (display.row().addressing().dialect() != null) {
                return task.apply(display, limit);
            }
            Duration left =
                    limit.minusNanos(System.nanoTime() - lastDoneAt.getOrDefault(Thread.currentThread(), start));
            return task.apply(display, Collections.min(List.of(limit, Collections.max(List.of(left, LEAST_WAIT)))));
        };
        return new Results(json, terminal).print(selection, run(limited, limit));
    }

    /** Prints the results as an inventory, with these members of their JSON as further columns. */
    public ExitStatus showAsCsv(List<String> columns, Function<ConnectedDisplay, Result> task) {
        Map<Listing, Listing> detected = new ConcurrentHashMap<>();
        List<Outcome<Result>> outcomes = run(display -> {
            detected.put(
                    display.row(),
                    display.isInDoubt() ? display.row() : display.row().withAddressing(display.addressing()));
            return task.apply(display);
        });
        return new Results(json, terminal)
                .printCsv(selection.map(row -> detected.getOrDefault(row, row)).rows(), columns, outcomes);
    }

    private <T> List<Outcome<T>> run(Function<ConnectedDisplay, T> task, @Nullable Duration wakeLimit) {
        terminal.reportWhenInterrupted();
        AtomicInteger done = new AtomicInteger();
        BiFunction<Member, Display, T> each = (member, display) -> serve(reach(member, display), task);
        Consumer<Outcome<T>> progress = outcome -> {
            doubts.remove(Thread.currentThread());
            if (wakeLimit != null) {
                lastDoneAt.put(Thread.currentThread(), System.nanoTime());
            }
            if (selection.isInventory()) {
                terminal.progress(done.incrementAndGet() + " of " + rows.size() + " displays done");
            }
        };
        return wakeLimit == null ? fleet.ask(each, progress) : fleet.wakeAndAsk(wakeLimit, each, progress);
    }

    @Override
    public void close() {
        fleet.close();
    }

    private <T> T serve(ConnectedDisplay display, Function<ConnectedDisplay, T> task) {
        warnOfGroup(display.row(), display.addressing());
        Dialect spoken = display.client().dialect();
        if (display.row().addressing().dialect() == null && dialectsDetected.add(spoken)) {
            UndetectableDialects.notesOnChildrenOf(spoken, dialects.all())
                    .forEach(note -> terminal.warn(display.row().place(), note));
        }
        try {
            return task.apply(display);
        } catch (RefusedException refusal) {
            throw display.saysOn() ? SiteErrors.refusedWhileOn(refusal) : refusal;
        } catch (InvalidValueException | UnsupportedException unfit) {
            if (display.row().addressing().dialect() != null) {
                throw unfit;
            }
            Profile profile = display.client().profile();
            throw SiteErrors.badInput("The display was detected as " + display.dialectName()
                    + (profile.equals(Profile.ANY) ? "" : " (" + profile + ")") + ". " + unfit.getMessage());
        }
    }

    // A spreadsheet's group often only records which one a display is in.
    private void warnOfGroup(Listing row, Addressing to) {
        if (namesIds
                && to.dialect() != null
                && !to.isBroadcast()
                && !to.isAnswered()
                && to.groupByte() != 0
                && warned.add(row)) {
            terminal.warn(
                    row.place(),
                    "This goes to every display of group " + to.groupByte() + " on " + row.target()
                            + ", not only to id " + to.id()
                            + ", and none replies. To reach that one alone, leave the group out.");
        }
    }

    private Dialect firstCandidate(Detection doubtful) {
        doubts.put(Thread.currentThread(), doubtful);
        return doubtful.candidates().get(0);
    }

    private ConnectedDisplay reach(Member member, Display display) {
        ConnectedDisplay connected = new ConnectedDisplay(
                Objects.requireNonNull(rows.get(member)), display, doubts.get(Thread.currentThread()));
        Optional.ofNullable(traces.get(member)).ifPresent(trace -> trace.explainAs(connected.addressing()));
        return connected;
    }

    /** Starts to describe a row as a member of a fleet. */
    public static Member.Builder describe(Listing row) {
        Addressing to = row.addressing();
        Member.Builder member =
                Member.builder(row.name(), row.target()).id(to.id()).platforms(to.platforms());
        Optional.ofNullable(to.dialect()).ifPresent(member::dialect);
        Optional.ofNullable(to.protocol()).ifPresent(member::protocol);
        Optional.ofNullable(to.group()).filter(group -> !to.isGroupOff()).ifPresent(member::group);
        return to.isGroupOff() ? member.groupOff() : member;
    }
}
