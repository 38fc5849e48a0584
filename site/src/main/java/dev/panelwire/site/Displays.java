package dev.panelwire.site;

import dev.panelwire.error.PanelwireException;
import dev.panelwire.portable.Backup;
import dev.panelwire.portable.RestoreReport;
import dev.panelwire.portable.Scene;
import dev.panelwire.portable.SceneReport;
import dev.panelwire.portable.Setting;
import dev.panelwire.portable.Tile;
import dev.panelwire.site.TaskOptions.Flag;
import dev.panelwire.site.command.Invocation;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.value.MacAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Some displays of a {@link Site}, and how tasks are to be done on them. It is immutable and cheap: each option returns a copy.
 *
 * <p>A task blocks, and returns a {@link Result} for each row, in the inventory's order. Lines work at the same time, and
 * none is held while a display boots or is busy. What can be checked beforehand is checked for every row, and if that
 * fails the task throws a {@link SiteException} and has changed nothing. After an interrupt, the rows that are not
 * done fail and the thread stays interrupted.
 */
public final class Displays {
    private final Site site;
    private final List<SiteMember> members;
    private final TaskOptions options;

    Displays(Site site, List<SiteMember> members, TaskOptions options) {
        this.site = site;
        this.members = members;
        this.options = options;
    }

    /** Returns the rows. */
    public List<Row> rows() {
        return members.stream().map(one -> one.row).toList();
    }

    /** Returns those of these displays whose rows pass a test, which may be none. */
    public Displays only(Predicate<Row> test) {
        return new Displays(
                site, members.stream().filter(one -> test.test(one.row)).toList(), options);
    }

    /** Tells a listener of these displays' tasks, in place of the site's own. */
    public Displays reportingTo(SiteListener listener) {
        return with(options.withListener(Objects.requireNonNull(listener, "listener")));
    }

    /**
     * Gives a display up once a test holds for its row, while the task goes on for the others. The test is made before the display's
     * turn and after each pause, on several threads at once. The result then tells how far the task got.
     */
    public Displays stoppingWhen(Predicate<Row> test) {
        return with(options.withStop(Objects.requireNonNull(test, "test")));
    }

    /** Ends each task after a time, which counts its wait for a line. A display that is not done by then fails. */
    public Displays within(Duration deadline) {
        return with(options.withTimes(Objects.requireNonNull(deadline, "deadline"), options.waitUpTo()));
    }

    /**
     * Lets {@link #set}, {@link #apply} and {@link #wall} keep trying for a time, through silence, refusals and a boot. A display
     * that is switched on is first sent Wake-on-LAN, if its row has a MAC address. For {@link #restore}, it is how long each
     * change may take to show. Default: 10 s for a change to show, and no wait for a boot after {@code set}.
     */
    public Displays waitingUpTo(Duration time) {
        return with(options.withTimes(options.deadline(), Objects.requireNonNull(time, "time")));
    }

    /** Lets {@link #get}, {@link #set} and {@link #apply} skip what a display's dialect or platform does not have. */
    public Displays skippingUnsupported() {
        return with(options.with(Flag.SKIP_UNSUPPORTED));
    }

    /** Consents to commands that can cut the link or lose data. Without this, a task that has one sends nothing. */
    public Displays allowingDisruptive() {
        return with(options.with(Flag.ALLOW_DISRUPTIVE));
    }

    /** Lets a backup replace a file that is none, or that has more than the display now reports. */
    public Displays overwriting() {
        return with(options.with(Flag.OVERWRITE));
    }

    /** Lets {@link #set}, {@link #apply} and {@link #wall} trust the acknowledgement. */
    public Displays withoutReadBack() {
        return with(options.with(Flag.NO_READ_BACK));
    }

    /** Lets {@link #apply} send each setting without reading it first, as {@link #set} does. It then waits for no boot. */
    public Displays sendingAll() {
        return with(options.with(Flag.SEND_ALL));
    }

    /** Changes no display. A report then tells what differs. */
    public Displays dryRun() {
        return with(options.with(Flag.DRY_RUN));
    }

    /** Reads a command or a feature, such as {@code get("input")} or {@code get("schedule", "page=2")}. */
    public List<Result<Readout>> get(String command, String... arguments) {
        return run(runner -> new GetTask(runner, new Invocation(command, List.of(arguments))).run());
    }

    /**
     * Sets a command or a feature, and reads it back. The values are words as the command line takes them, such as {@code
     * set("volume", "30%")} or {@code set("tone", "bass=40", "treble=+5")}. A display that keeps another value fails.
     */
    public List<Result<SceneReport>> set(String command, String... values) {
        return run(runner -> new SetTask(runner, new Invocation(command, List.of(values))).run());
    }

    /** Reads the power, input, volume, brightness, temperature, health, hours and identity, as far as each display tells them. */
    public List<Result<DisplayState>> status() {
        return run(StatusTask::run);
    }

    /** Reads every get, once for each page. */
    public List<Result<List<Readout>>> readAll() {
        return run(ReadAllTask::run);
    }

    /**
     * Brings each display to a scene, and sends only what differs. A display that lacks a setting gets the others, and fails.
     * If the scene has the power on, one whose dialect is in doubt is switched on and then detected again.
     */
    public List<Result<SceneReport>> apply(Scene scene) {
        return run(runner -> new ApplyTask(runner, scene).run());
    }

    /** Makes a video wall, from the top left and row by row. No tile is set unless every display that answers can take its own. */
    public List<Result<Tile>> wall(int columns, int rows) {
        return run(runner -> new WallTask(runner, columns, rows).run());
    }

    /** Saves each display's settings in its file, which {@link SiteFiles#in} can name. A file that has more is kept. */
    public List<Result<Backup>> backup(Function<Row, Path> files) {
        return run(runner -> new BackupTask(runner, files).saveAll());
    }

    /** Saves the settings that any make can take, as a scene. */
    public List<Result<Scene>> backupPortable(Function<Row, Path> files) {
        return run(runner -> new BackupTask(runner, files).savePortable());
    }

    /** Gives every display one backup, without what belongs to one display's place, such as its tile. */
    public List<Result<RestoreReport>> restore(Backup shared) {
        Backup copy = shared.withoutPlacement();
        List<String> leftOut = shared.settings().stream()
                .filter(Setting::isPlacement)
                .map(Setting::command)
                .distinct()
                .toList();
        return run(runner -> new RestoreTask(runner, row -> copy, leftOut).run());
    }

    /** Gives each display its own backup, whole. */
    public List<Result<RestoreReport>> restore(Function<Row, Backup> backups) {
        return run(runner -> new RestoreTask(runner, backups, List.of()).run());
    }

    /** Sends Wake-on-LAN, which nothing answers. A row with no MAC address is skipped. */
    public List<Result<MacAddress>> wake() {
        RowChecks.each(rows(), row -> row.listing.cells().requireValidMac());
        return rows().stream().map(this::wake).toList();
    }

    @Override
    public String toString() {
        return rows().toString();
    }

    private Result<MacAddress> wake(Row row) {
        MacAddress mac = row.listing.mac();
        if (mac == null) {
            return Result.failed(row, SiteErrors.badInput(row + " has no mac, so it is skipped."), true);
        }
        try {
            if (!options.has(Flag.DRY_RUN)) {
                site.wake(mac);
            }
        } catch (PanelwireException unsent) {
            return Result.failed(row, SiteErrors.of(unsent), false);
        }
        return new Result<>(row, new Result.Reached(row.addressing(), List.of()), mac, null, false, Map::of);
    }

    private Displays with(TaskOptions other) {
        return new Displays(site, members, other);
    }

    private <T> List<Result<T>> run(Function<TaskRunner, List<Result<T>>> task) {
        return SiteErrors.worded(() -> task.apply(new TaskRunner(site, members, options)));
    }
}
