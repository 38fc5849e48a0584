package dev.panelwire.site;

import dev.panelwire.FrameListener;
import dev.panelwire.LinkOptions;
import dev.panelwire.WakeOnLan;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Fleet;
import dev.panelwire.portable.Member;
import dev.panelwire.portable.Watch;
import dev.panelwire.portable.WatchEvent;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.value.Credentials;
import dev.panelwire.value.MacAddress;
import dev.panelwire.yaml.Suggestions;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The displays at one place, with one set of connections for tasks and for watching. Keep it open for as long as your
 * program runs. It is thread-safe.
 *
 * <pre>{@code
 * try (Site site = Site.open(Inventory.read(Path.of("site.csv")))) {
 *     Displays lobby = site.select(Selector.all().named("lobby-*"));
 *     for (Result<SceneReport> result : lobby.set("power", "on")) {
 *         System.out.println(result);
 *     }
 * }
 * }</pre>
 */
public final class Site implements AutoCloseable {
    final DialectSet dialects;
    final SiteListener listener;
    final Fleet fleet;
    final Set<Dialect> dialectsDetected = ConcurrentHashMap.newKeySet();

    private final @Nullable InetSocketAddress wakeAt;
    private final @Nullable Duration timeout;
    private final @Nullable Integer retries;
    private final @Nullable Function<Row, FrameListener> frameListeners;
    private final @Nullable Function<Row, Credentials> credentials;
    private final Set<Watch> watches = ConcurrentHashMap.newKeySet();
    private volatile Map<String, SiteMember> members = Map.of();

    private Site(Builder parts) {
        dialects = parts.dialects == null ? DialectSet.load() : parts.dialects;
        listener = parts.listener;
        wakeAt = parts.wakeAt;
        timeout = parts.timeout;
        retries = parts.retries;
        frameListeners = parts.frameListeners;
        credentials = parts.credentials;
        fleet = Fleet.builder()
                .dialects(dialects)
                .linkOptions(parts.linkOptions)
                .build();
    }

    /**
     * Returns the site of an inventory. Nothing is connected or sent yet.
     *
     * @throws SiteException if a row cannot be addressed
     */
    public static Site open(Inventory inventory) {
        return builder().open(inventory);
    }

    /** Starts to describe a site with other settings. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns every display that the site has now. */
    public Displays all() {
        return select(Selector.all());
    }

    /**
     * Returns some of the displays that the site has now.
     *
     * @throws SiteException if there would be none, or no row meets one of the conditions
     */
    public Displays select(Selector selector) {
        Map<String, SiteMember> now = members;
        List<Row> rows = selector.of(now.values().stream().map(one -> one.row).toList(), listener::warning);
        return new Displays(
                this,
                rows.stream()
                        .map(row -> Objects.requireNonNull(now.get(keyOf(row.name()))))
                        .toList(),
                TaskOptions.USUAL);
    }

    /**
     * Polls some features of every display, as {@link Fleet#watch} does. An event's member has the name of its row, and
     * {@link #state} has the event before the listener does. The watch ends with the site.
     *
     * @throws SiteException if the interval is not from 10 ms to 24 hours, or the site is closed
     */
    public Watch watch(Collection<Feature> features, Duration interval, Consumer<WatchEvent> events) {
        watches.removeIf(Watch::isClosed);
        Watch watch = SiteErrors.worded(() -> fleet.watch(features, interval, event -> {
            SiteMember known = members.get(keyOf(event.member().name()));
            if (known != null && known.member.equals(event.member())) {
                known.take(event);
            }
            events.accept(event);
        }));
        watches.add(watch);
        return watch;
    }

    /**
     * Returns the latest that watches and tasks have learnt of a display. Nothing is sent.
     *
     * @throws SiteException if no row has the name, in any letter case
     */
    public DisplayState state(String name) {
        Map<String, SiteMember> now = members;
        SiteMember known = now.get(keyOf(name));
        if (known == null) {
            throw SiteErrors.badInput(Suggestions.unknown(
                    "name",
                    name,
                    now.values().stream().map(one -> one.row.name()).toList()));
        }
        return known.state(watches);
    }

    /** Returns the {@link #state} of every display, in the inventory's order. */
    public List<DisplayState> states() {
        return members.values().stream().map(one -> one.state(watches)).toList();
    }

    /**
     * Takes another inventory. A display keeps its connection, its detection and its state unless its name, its credentials
     * or a cell that addresses it has changed. Watches follow, and a task that has not finished with a display that is gone fails there.
     *
     * @throws SiteException if a row cannot be addressed, and then nothing has changed
     */
    public synchronized void update(Inventory inventory) {
        Map<String, SiteMember> next = new LinkedHashMap<>();
        RowChecks.each(inventory.rows(), row -> {
            SiteMember known = members.get(keyOf(row.name()));
            Credentials login = credentials == null ? null : credentials.apply(row);
            next.put(
                    keyOf(row.name()),
                    known != null && known.isReachedBy(row, login)
                            ? known
                            : new SiteMember(row, login, memberOf(row, login)));
        });
        Map<String, SiteMember> before = members;
        // A watch may tell of a new member at once.
        members = next;
        try {
            fleet.setMembers(next.values().stream().map(one -> one.member).toList());
        } catch (PanelwireException tooMany) {
            members = before;
            throw SiteErrors.of(tooMany);
        }
        inventory.rows().forEach(row -> Objects.requireNonNull(next.get(keyOf(row.name()))).row = row);
        next.values().forEach(one -> one.warnOfUnusedPin(one.row.dialect().orElse(null), listener));
    }

    /** Ends the watches and closes the connections. A task that is running fails on the displays that it has not finished. */
    @Override
    public void close() {
        fleet.close();
    }

    static String keyOf(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    void wake(MacAddress mac) {
        if (wakeAt == null) {
            WakeOnLan.wake(mac);
        } else {
            WakeOnLan.wake(mac, wakeAt);
        }
    }

    private Member memberOf(Row row, @Nullable Credentials login) {
        Member.Builder member = row.addressing().member(row.name(), row.target());
        if (login != null) {
            member.credentials(login);
        }
        if (timeout != null) {
            member.timeout(timeout);
        }
        if (retries != null) {
            member.retries(retries);
        }
        if (frameListeners != null) {
            member.listener(frameListeners.apply(row));
        }
        MacAddress mac = row.listing.mac();
        return (mac == null ? member : wakeAt == null ? member.wakeOnLan(mac) : member.wakeOnLan(mac, wakeAt)).build();
    }

    /** Describes a site. */
    public static final class Builder {
        private LinkOptions linkOptions = LinkOptions.defaults();
        private SiteListener listener = new SiteListener() {};
        private @Nullable DialectSet dialects;
        private @Nullable Duration timeout;
        private @Nullable Integer retries;
        private @Nullable InetSocketAddress wakeAt;
        private @Nullable Function<Row, FrameListener> frameListeners;
        private @Nullable Function<Row, Credentials> credentials;

        private Builder() {}

        /** Sets the dialects among which a row without one is detected. Default: {@link DialectSet#load()}. */
        public Builder dialects(DialectSet dialects) {
            this.dialects = dialects;
            return this;
        }

        /** Sets how long one attempt waits for its reply. Default: the dialect's, and more for a slow display. */
        public Builder timeout(Duration timeout) {
            this.timeout = timeout;
            return this;
        }

        /** Sets how often an unanswered request is repeated, where that is safe. Default: 2. */
        public Builder retries(int retries) {
            this.retries = retries;
            return this;
        }

        /** Sets the settings of every link. */
        public Builder linkOptions(LinkOptions options) {
            linkOptions = Objects.requireNonNull(options, "options");
            return this;
        }

        /** Sets what each row logs in with, such as {@link Secrets#of}. It is asked again at each {@link Site#update}. */
        public Builder credentials(Function<Row, Credentials> credentials) {
            this.credentials = Objects.requireNonNull(credentials, "credentials");
            return this;
        }

        /** Sets where Wake-on-LAN goes. Default: a broadcast on the local network. */
        public Builder wakeOnLanTo(InetSocketAddress destination) {
            wakeAt = destination;
            return this;
        }

        /** Sets who hears of warnings and progress. */
        public Builder listener(SiteListener listener) {
            this.listener = Objects.requireNonNull(listener, "listener");
            return this;
        }

        /** Sets what gives each row a listener for the frames of its tasks. */
        public Builder frameListeners(Function<Row, FrameListener> listeners) {
            frameListeners = listeners;
            return this;
        }

        /** Does what {@link Site#open} does, with these settings. */
        public Site open(Inventory inventory) {
            Site site = new Site(this);
            try {
                site.update(inventory);
                return site;
            } catch (RuntimeException wrong) {
                site.close();
                throw wrong;
            }
        }
    }
}
