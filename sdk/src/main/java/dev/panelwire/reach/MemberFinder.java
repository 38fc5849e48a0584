package dev.panelwire.reach;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.detect.Detection;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.schedule.Job;
import dev.panelwire.transport.IoLoop;
import dev.panelwire.transport.Target;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reaches one member of a fleet, and remembers what it has learnt of it.
 *
 * @param <D> what tasks are given for a client. It is kept between them, since it may learn more of the display
 */
public final class MemberFinder<D> {
    // A dead display may have been replaced by one of another framing.
    private static final long SEEK_AGAIN_NANOS = 600_000_000_000L;

    final MemberSettings settings;
    final Target target;
    final AtomicInteger watches = new AtomicInteger();
    volatile @Nullable SharedLine line;

    /** What the target stood for when the member was put on its line. */
    volatile String lineName = "";

    /** The link that it used last. */
    volatile @Nullable Link link;

    private final FleetLines lines;
    private final BiFunction<Client, Boolean, D> front;
    private final Map<Dialect, D> displays = new HashMap<>(2);
    private @Nullable Link displaysLink;
    private volatile @Nullable Detection certain;

    /** The latest detection, if it left a doubt. */
    private volatile @Nullable Detection doubt;

    /** Until when it is asked only as its neighbours are, since it was sought in vain. It is 0 if it was not. */
    private volatile long missingUntil;

    private volatile boolean removed;

    /**
     * Creates the finder of a member, which {@link FleetLines#setMembers} then puts on a line.
     *
     * @param front is given a client, and whether detection has already asked all that the display tells of itself
     */
    public MemberFinder(MemberSettings settings, FleetLines lines, BiFunction<Client, Boolean, D> front) {
        this.settings = settings;
        this.lines = lines;
        this.front = front;
        target = settings.fullTarget();
    }

    /** Returns the line that the member is on now. */
    public Job.Turns line() {
        return currentLine();
    }

    /** Returns null if the dialect was given, or what is known beyond doubt, or else detects. It needs a turn. */
    public @Nullable Detection find() {
        Detection known = certain;
        return known != null || settings.dialect() != null ? known : detect();
    }

    /** Returns the display as one dialect, given what {@link #find} returned. It needs a turn. */
    public D display(@Nullable Detection detection, Dialect dialect) {
        SharedLine own = sharedLine();
        if (own.neighbour == null) {
            own.neighbour = new Neighbour(target.number(), dialect, false, false);
        }
        Link current = own.link(this, targetOf(detection));
        // One that kept its model back, as in standby, may tell it later.
        boolean identified = detection != null
                && detection.dialect().isPresent()
                && detection.model().isPresent();
        synchronized (displays) {
            if (!current.equals(displaysLink)) {
                displays.clear();
                displaysLink = current;
            }
            return displays.computeIfAbsent(
                    dialect, unused -> front.apply(settings.client(builder(current, detection, dialect)), identified));
        }
    }

    /** Notes that another display may answer from now on. */
    public void forgetDisplay() {
        synchronized (displays) {
            displays.clear();
        }
    }

    /** Makes the next search a full one, though the last was in vain. */
    public void seekAfresh() {
        missingUntil = 0;
    }

    /** Returns whether the member was taken out of its fleet. */
    public boolean isRemoved() {
        return removed;
    }

    void remove() {
        removed = true;
    }

    boolean isWatched() {
        return watches.get() > 0;
    }

    boolean wasSoughtInVain() {
        return missingUntil != 0;
    }

    @Nullable
    Detection detection() {
        Detection known = certain;
        return known == null ? doubt : known;
    }

    boolean isInDoubt() {
        return doubt != null;
    }

    void forgetDoubt() {
        doubt = null;
    }

    CompletableFuture<Boolean> detectInBackground() {
        return lines.detections.detect(this);
    }

    SharedLine currentLine() {
        if (target.serial() && !removed && !target.line().equals(lineName)) {
            lines.regroup();
        }
        return sharedLine();
    }

    Target targetOf(@Nullable Detection detection) {
        return detection == null ? target : Target.parse(detection.target());
    }

    static Client.Builder builder(Link link, @Nullable Detection detection, Dialect dialect) {
        return detection == null ? Client.on(link, dialect) : detection.on(link, dialect);
    }

    /** Detects the member, which may have been replaced. What was known of it stands while the new answers allow it. */
    Detection detect() {
        Detection found = seek();
        Detection before = certain;
        boolean stands = before != null
                && found.candidates().contains(before.requireDialect())
                && found.target().equals(before.target());
        certain = found.dialect().isPresent() ? found : stands ? before : null;
        doubt = found.dialect().isPresent() ? null : found;
        forgetDisplay();
        return found;
    }

    /** Seeks the member. One that was sought in vain is then asked only as its neighbours are, until it answers. */
    private Detection seek() {
        SharedLine own = sharedLine();
        Neighbour neighbour = own.neighbour;
        Target where = target;
        if (neighbour != null && neighbour.mayBeLike(target, settings.id())) {
            Target likely = target.withNumber(neighbour.number());
            if (IoLoop.now() < missingUntil) {
                neighbour.requireAnswer(settings, own.link(this, likely));
            }
            // One cable has one baud rate, but one host may have displays on several ports.
            where = neighbour.proven() && target.serial() ? likely : target;
        }
        String text = where.toString();
        try {
            Detection found = own.seek(
                    this,
                    options -> settings.detector(lines.detector)
                            .withLinkOptions(options)
                            .find(text));
            own.neighbour = Neighbour.of(found);
            missingUntil = 0;
            return found;
        } catch (NoReplyException silent) {
            missingUntil = IoLoop.now() + SEEK_AGAIN_NANOS;
            throw silent;
        }
    }

    private SharedLine sharedLine() {
        return Objects.requireNonNull(line);
    }
}
