package dev.panelwire.detect;

import dev.panelwire.Client;
import dev.panelwire.LinkOptions;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.framing.Framing;
import dev.panelwire.identify.Identification;
import dev.panelwire.transport.Target;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Looks for displays on a target and tells their dialects. It is immutable and thread-safe.
 *
 * <p>It opens links of its own, so close any other link to the target first. Where the target names no port or baud
 * rate, it tries those of every dialect, and stops at the first on which a display answers.
 */
public final class Detector {
    private static final Detector DEFAULTS = new Detector(List.of(), 0, null, 0, LinkOptions.defaults(), null);

    /** Empty where the user gave none. */
    final List<Integer> ids;

    final int group;
    final @Nullable Duration timeout;
    final int retries;
    final LinkOptions options;

    private final @Nullable DialectSet dialects;

    private Detector(
            List<Integer> ids,
            int group,
            @Nullable Duration timeout,
            int retries,
            LinkOptions options,
            @Nullable DialectSet dialects) {
        this.ids = ids;
        this.group = group;
        this.timeout = timeout;
        this.retries = retries;
        this.options = options;
        this.dialects = dialects;
    }

    /**
     * Returns a detector that finds one display, if it answers within 1.8 s. It asks id 1 and, in dialects whose
     * displays may come with id 0, that too.
     */
    public static Detector defaults() {
        return DEFAULTS;
    }

    /**
     * Returns this for other monitor ids. Each is asked only in the dialects in which it is one display's, so what is
     * found is never a broadcast.
     *
     * @throws InvalidValueException if there is none, or no dialect has a display with one of them
     */
    public Detector withIds(Collection<Integer> ids) {
        if (ids.isEmpty()) {
            throw new InvalidValueException("Detection needs one or more ids.");
        }
        // The usual ids spare loading every dialect.
        if (ids.stream().anyMatch(id -> id < 1 || id > 255)) {
            requireKnown(ids);
        }
        return new Detector(List.copyOf(new TreeSet<>(ids)), group, timeout, retries, options, dialects);
    }

    /**
     * Returns this for another group, in framings where the group is part of a display's address.
     *
     * @throws InvalidValueException if it is outside 0..255
     */
    public Detector withGroup(int group) {
        if (group < 0 || group > 255) {
            throw new InvalidValueException("The group must be in 0..255, not " + group + ".");
        }
        return new Detector(ids, group, timeout, retries, options, dialects);
    }

    /**
     * Returns this with a fixed time-out for each probe.
     *
     * @throws InvalidValueException if it is under a millisecond or over a day
     */
    public Detector withTimeout(Duration timeout) {
        if (timeout.compareTo(Duration.ofMillis(1)) < 0 || timeout.compareTo(Duration.ofHours(24)) > 0) {
            throw new InvalidValueException("The time-out must be from 1 ms to 24 hours.");
        }
        return new Detector(ids, group, timeout, retries, options, dialects);
    }

    /**
     * Returns this with another number of retries for the first probe of each id and framing. Default: 0.
     *
     * @throws InvalidValueException if it is outside 0..100
     */
    public Detector withRetries(int retries) {
        if (retries < 0 || retries > 100) {
            throw new InvalidValueException("The number of retries must be in 0..100, not " + retries + ".");
        }
        return new Detector(ids, group, timeout, retries, options, dialects);
    }

    /** Returns this with other settings for its links. */
    public Detector withLinkOptions(LinkOptions options) {
        return new Detector(ids, group, timeout, retries, options, dialects);
    }

    /**
     * Returns this for other dialects. Only they are tried, and only to them is each probe proved harmless. Call it
     * before {@link #withIds}, which checks the ids against them.
     */
    public Detector withDialects(DialectSet dialects) {
        return new Detector(ids, group, timeout, retries, options, Objects.requireNonNull(dialects, "dialects"));
    }

    /** Returns the dialects that it tries. Unless some were given, they are those of the calling thread. */
    public DialectSet dialects() {
        return dialects == null ? DialectSet.load() : dialects;
    }

    /**
     * Returns the displays that answer, by id. The list is empty if the line is silent.
     *
     * @throws LinkLostException if the target cannot be connected to, or is lost before every id is asked
     */
    public List<Detection> findAll(String target) {
        return new TargetSearch(this, Target.parse(target), dialects().all()).run();
    }

    /**
     * Returns the display with the lowest id that answers.
     *
     * @throws NoReplyException if the line is silent
     * @throws LinkLostException if the target cannot be connected to
     */
    public Detection find(String target) {
        List<Detection> found = findAll(target);
        if (found.isEmpty()) {
            Target line = Target.parse(target);
            throw new NoReplyException(
                    "No display on " + line + " answered in any dialect, at "
                            + (ids().size() == 1 ? "id " + ids().get(0) : "any of " + ids.size() + " ids")
                            + ". Check the monitor id, and that the display is not in a standby that keeps it silent. "
                            + idZeroAdvice()
                            + (timeout == null ? "One that takes over 1.8 s to answer needs a longer time-out. " : "")
                            + broadcastAdvice()
                            + groupAdvice()
                            + (line.serial()
                                    ? "Most displays need a null-modem cable, and some a straight one."
                                    : "Some displays answer only their newest connection, so close other controllers."),
                    false);
        }
        return found.get(0);
    }

    /**
     * Asks a display whose dialect is known for the protocol version and the platforms that its client lacks, and
     * returns a client that has them. Where the display does not tell its version, the client never relies on a
     * "keep" that some versions lack. Nothing is sent to an address that gives no reply.
     *
     * @throws NoReplyException if the display is silent
     */
    public static Client identify(Client client) {
        return Identification.inFull(client.dialect(), client.profile()).ask(client);
    }

    /**
     * Does what {@link #identify(Client)} does, but asks for and takes only what changes how some commands are sent or
     * read. So a platform that merely lacks a command leaves it to the display to refuse that.
     */
    public static Client identify(Client client, Collection<String> commands) {
        return Identification.forCommands(client.dialect(), client.profile(), commands)
                .ask(client);
    }

    List<Integer> ids() {
        return ids.isEmpty() ? List.of(1) : ids;
    }

    private void requireKnown(Collection<Integer> ids) {
        List<Framing> framings = dialects().all().stream().map(Dialect::framing).collect(Collectors.toList());
        int least = framings.stream().mapToInt(Framing::minId).min().orElse(1);
        int most = framings.stream().mapToInt(Framing::maxId).max().orElse(0);
        if (ids.stream().anyMatch(id -> id < least || id > most)) {
            throw new InvalidValueException("Detection needs ids in " + least + ".." + most + ".");
        }
    }

    private String idZeroAdvice() {
        return dialects().all().stream()
                .filter(dialect -> ids.equals(List.of(1)) && dialect.framing().minId() == 0)
                .findFirst()
                .map(dialect -> "A display of " + dialect + " may have id 0. ")
                .orElse("");
    }

    private String broadcastAdvice() {
        boolean broadcast = ids.size() == 1
                && dialects().all().stream()
                        .anyMatch(dialect -> dialect.framing().broadcastId().equals(OptionalInt.of(ids.get(0))));
        return broadcast
                ? "In some dialects that id is every display, which nothing answers. To send to all, name the dialect. "
                : "";
    }

    private String groupAdvice() {
        return dialects().all().stream()
                .filter(dialect -> dialect.framing().defaultGroup() != 0)
                .findFirst()
                .map(dialect -> "Check the group too: a display of " + dialect + " answers only in its own, and group "
                        + (group == 0 ? dialect.framing().defaultGroup() : group) + " was asked. ")
                .orElse("");
    }
}
