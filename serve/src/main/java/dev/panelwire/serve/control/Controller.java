package dev.panelwire.serve.control;

import dev.panelwire.convert.Features;
import dev.panelwire.portable.Scene;
import dev.panelwire.portable.SceneReport;
import dev.panelwire.serve.config.Caller;
import dev.panelwire.serve.config.Settings;
import dev.panelwire.serve.state.ServeException;
import dev.panelwire.serve.state.ServeException.Reason;
import dev.panelwire.serve.state.ServedSite;
import dev.panelwire.site.DisplayState;
import dev.panelwire.site.Displays;
import dev.panelwire.site.Readout;
import dev.panelwire.site.Result;
import dev.panelwire.site.Row;
import dev.panelwire.site.SiteListener;
import dev.panelwire.site.command.Invocation;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.yaml.Suggestions;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Runs the tasks that callers ask for. Each method checks the caller's role, starts a job and returns at once. */
public final class Controller {
    /** How many jobs can run or wait for their turn. One more is refused. */
    public static final int MOST_JOBS = 128;

    /** How many of them can be changes of one display, so that a dead one leaves room for the others. */
    public static final int MOST_FOR_A_DISPLAY = 64;

    /** How long a change may wait behind others. After that, whoever asked for it no longer expects it. */
    public static final Duration LONGEST_QUEUE = Duration.ofMinutes(2);

    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);
    private static final Duration DEADLINE = Duration.ofMinutes(10);
    private static final int LONGEST_LABEL = 300;

    private final ServedSite site;
    private final Executor threads;
    private final Holds holds;
    private final Turns turns = new Turns();
    private final Semaphore places = new Semaphore(MOST_JOBS);

    public Controller(ServedSite site, Executor threads) {
        this.site = site;
        this.threads = threads;
        holds = new Holds(site);
    }

    /** Returns whether a caller's change of a display is under way or waits. */
    public boolean isChanging(String display) {
        return turns.lengthOf(display) > 0;
    }

    /** Brings displays to some settings, and reads them back. */
    public Job<SceneReport> apply(Order order, Settings settings) {
        Scene scene = settings.toScene(site.dialects());
        boolean secret = settings.hasSecret(site.dialects());
        // A caller who names a value wants it sent. The power is read first all the same, so that a boot is waited for.
        boolean readsFirst = settings.power().isPresent();
        return change(
                order,
                "set " + (secret ? String.join(" ", settings.values().keySet()) : settings),
                settings.power(),
                secret,
                displays -> (readsFirst ? displays : displays.sendingAll()).apply(scene));
    }

    /** Brings displays to one of the site's scenes, in any letter case. */
    public Job<SceneReport> applyScene(Order order, String name) {
        Map<String, Settings> scenes = site.config().scenes();
        Map.Entry<String, Settings> scene = scenes.entrySet().stream()
                .filter(known -> known.getKey().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() ->
                        new ServeException(Reason.NOT_FOUND, Suggestions.unknown("scene", name, scenes.keySet())));
        return applyScene(order, scene.getKey(), scene.getValue());
    }

    /** Brings displays to a scene, and sends only what differs. The name is for the history. */
    public Job<SceneReport> applyScene(Order order, String name, Settings settings) {
        Scene scene = settings.toScene(site.dialects());
        return change(
                order,
                "apply " + name,
                settings.power(),
                settings.hasSecret(site.dialects()),
                displays -> displays.apply(scene));
    }

    /** Sets a command or a feature, with values as the command line takes them. */
    public Job<SceneReport> set(Order order, String command, List<String> words) {
        Invocation invocation = new Invocation(command, words);
        boolean secret = hasSecret(invocation);
        Optional<Boolean> power = words.stream()
                .filter(word -> invocation.name().equals(Features.POWER) && word.matches("(?i)(.*=)?(on|off|standby)"))
                .findFirst()
                .map(word -> word.matches("(?i).*on"));
        return change(
                order,
                ("set " + invocation.name() + " " + (secret ? "" : String.join(" ", words))).strip(),
                power,
                secret,
                displays -> displays.set(command, words.toArray(new String[0])));
    }

    public Job<Readout> get(Order order, String command, List<String> words) {
        if (hasSecret(new Invocation(command, words))) {
            throw new ServeException(
                    Reason.FORBIDDEN, command + " has a password or a PIN, and the server gives none out.");
        }
        return read(order, "get " + command, displays -> displays.get(command, words.toArray(new String[0])));
    }

    public Job<DisplayState> status(Order order) {
        return read(order, "status", Displays::status);
    }

    public Job<List<Readout>> readAll(Order order) {
        return read(order, "read everything", Displays::readAll);
    }

    private boolean hasSecret(Invocation invocation) {
        return invocation.knownTo(site.dialects()).stream()
                .filter(dialect -> invocation.composite(dialect).isEmpty())
                .anyMatch(dialect -> Settings.hasSecret(invocation.command(dialect)));
    }

    private <T> Job<T> read(Order order, String what, Function<Displays, List<Result<T>>> task) {
        Job<T> job = admit(order, what);
        start(
                job,
                () -> task.apply(displaysOf(
                        job, result -> site.displayChanged(result.row().name()))));
        return job;
    }

    private Job<SceneReport> change(
            Order order,
            String what,
            Optional<Boolean> power,
            boolean secret,
            Function<Displays, List<Result<SceneReport>>> task) {
        if (secret && order.caller().role() != Caller.Role.ADMINISTER) {
            throw new ServeException(Reason.FORBIDDEN, "Only a token that administers may set a password or a PIN.");
        }
        if (order.flags().contains(Order.Flag.CHECK)) {
            return read(order, what, task);
        }
        requireRole(order);
        order.rows().stream()
                .filter(row -> turns.lengthOf(row.name()) >= MOST_FOR_A_DISPLAY)
                .findFirst()
                .ifPresent(row -> {
                    throw new ServeException(
                            Reason.BUSY,
                            row + " has its limit of " + MOST_FOR_A_DISPLAY
                                    + " changes waiting, so nothing was sent. Try again.");
                });
        Job<SceneReport> job =
                admit(order, what.length() > LONGEST_LABEL ? what.substring(0, LONGEST_LABEL) + "..." : what);
        Change change = new Change(site, order.caller().name(), job.what(), power, secret);
        Set<String> names = order.names();
        Instant asked = site.now();
        turns.join(job, names);
        names.forEach(name -> site.record(name).ifPresent(record -> record.orders.incrementAndGet()));
        names.forEach(change::begin);
        start(job, () -> {
            try {
                awaitTurn(job, names);
                Displays displays = displaysOf(job, result -> {
                    conclude(job, change, result, asked);
                    release(job, change, result.row().name());
                });
                return task.apply(
                        order.waitUpTo() == null && !order.flags().contains(Order.Flag.NO_VERIFY)
                                ? change.patient(displays)
                                : displays);
            } finally {
                names.forEach(name -> release(job, change, name));
                site.journal().flush();
            }
        });
        return job;
    }

    private void conclude(Job<?> job, Change change, Result<?> result, Instant asked) {
        String error = result.failure().map(SiteException::getMessage).orElse("");
        List<String> warnings = job.warnings.stream()
                .filter(warning -> warning.row().equals(result.row()))
                .map(Job.Warning::text)
                .distinct()
                .toList();
        if (result.value().orElse(null) instanceof SceneReport report) {
            holds.take(result, report, asked);
        }
        change.conclude(result, error);
        change.record(result, error, warnings);
    }

    private void release(Job<?> job, Change change, String display) {
        if (turns.leave(job, display)) {
            change.end(display);
        }
    }

    private void awaitTurn(Job<?> job, Set<String> names) {
        // One dead display, on which the last change is still being tried, must not hold up its whole group.
        Predicate<String> matters = name -> names.size() == 1
                || site.state(name)
                        .filter(state -> state.presence() != DisplayState.Presence.LOST)
                        .isPresent();
        try {
            if (!turns.await(job, names, matters, LONGEST_QUEUE)) {
                throw new ServeException(
                        Reason.BUSY, "Earlier changes have kept a display busy for two minutes, so nothing was sent.");
            }
        } catch (InterruptedException stopping) {
            throw new ServeException(Reason.BUSY, "The server is stopping, so nothing was sent.");
        }
    }

    private static void requireRole(Order order) {
        Caller caller = order.caller();
        if (caller.role() == Caller.Role.LOOK) {
            throw new ServeException(Reason.FORBIDDEN, caller.name() + " may only look.");
        }

        List<String> barred = order.rows().stream()
                .filter(row -> !caller.mayChange(row))
                .map(Row::name)
                .toList();
        if (!barred.isEmpty()) {
            throw new ServeException(
                    Reason.FORBIDDEN,
                    caller.name() + " may not operate " + Suggestions.listed(barred) + ", so nothing was sent.");
        }
    }

    private <T> Job<T> admit(Order order, String what) {
        if (order.waitUpTo() != null && order.waitUpTo().compareTo(LONGEST_WAIT) > 0) {
            throw SiteErrors.badInput("The server waits for a display for 5 minutes at most.");
        }
        if (!places.tryAcquire()) {
            throw new ServeException(
                    Reason.BUSY,
                    "The server has its limit of " + MOST_JOBS + " tasks under way, so nothing was sent. Try again.");
        }
        return new Job<>(order, what);
    }

    private <T> void start(Job<T> job, Supplier<List<Result<T>>> work) {
        threads.execute(() -> {
            try {
                List<Result<T>> results;
                try {
                    results = work.get();
                } finally {
                    places.release();
                }
                // A display that left the inventory meanwhile has no result, and that must not pass for success.
                if (results.size() < job.order().rows().size()) {
                    throw new ServeException(
                            Reason.BUSY,
                            "The inventory changed while the task waited, so some displays were left out. Try again.");
                }
                job.outcome.complete(results);
            } catch (RuntimeException | Error failure) {
                boolean disruptive = failure instanceof SiteException worded
                        && worded.remedy().equals(Optional.of(SiteException.Remedy.ALLOW_DISRUPTIVE));
                job.outcome.completeExceptionally(
                        disruptive && job.order().caller().role() != Caller.Role.ADMINISTER
                                ? new ServeException(
                                        Reason.FORBIDDEN,
                                        failure.getMessage() + " Only a token that administers may send it.")
                                : failure);
            }
        });
    }

    private Displays displaysOf(Job<?> job, Consumer<Result<?>> finished) {
        Order order = job.order();
        Displays displays = site.displays(order.names())
                .within(DEADLINE)
                .stoppingWhen(row -> job.cancelled)
                .reportingTo(new SiteListener() {
                    @Override
                    public void warning(Row row, String text) {
                        job.warnings.add(new Job.Warning(row, text));
                    }

                    @Override
                    public void finished(Result<?> result) {
                        job.finished.incrementAndGet();
                        finished.accept(result);
                    }
                });
        return order.optionsOn(displays);
    }
}
