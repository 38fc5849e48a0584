package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.ClientBuilder;
import dev.panelwire.FrameListener;
import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.WakeOnLan;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.detect.Detector;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.reach.MemberSettings;
import dev.panelwire.transport.Target;
import dev.panelwire.value.Credentials;
import dev.panelwire.value.MacAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One display of a {@link Fleet}: where it is, and what is known about it. It is immutable. */
public final class Member {
    final MemberSettings settings;

    /** Sends Wake-on-LAN if the address is known. */
    final Runnable wake;

    private final UnaryOperator<Display> waking;

    private Member(Builder parts) {
        settings = new MemberSettings(
                parts.name,
                parts.target,
                parts.dialect,
                parts.id,
                parts.group,
                parts.groupOff,
                parts.platforms,
                parts.protocol,
                parts.timeout,
                parts.retries,
                parts.listener,
                parts.credentials);
        wake = parts.wake;
        waking = parts.waking;
    }

    /** Starts to describe a display, with a name for people and a target as {@link Link#open(String)} takes it. */
    public static Builder builder(String name, String target) {
        return new Builder(name, target);
    }

    /** Returns a member that only names a client's display, in the events of a watch. */
    static Member describing(Client client) {
        return new Member(new Builder(client.toString(), client.link().toString())
                .dialect(client.dialect())
                .id(client.id()));
    }

    /** Returns the name. */
    public String name() {
        return settings.name();
    }

    /** Returns the target as it was given. */
    public String target() {
        return settings.target();
    }

    /** Returns the dialect, if it was given and so need not be detected. */
    public Optional<Dialect> dialect() {
        return Optional.ofNullable(settings.dialect());
    }

    /** Returns the monitor id. */
    public int id() {
        return settings.id();
    }

    @Override
    public String toString() {
        return name();
    }

    Display display(Client client, boolean identified) {
        return waking.apply(identified ? Display.ofDetected(client) : Display.of(client));
    }

    /** Describes a member. The methods mean what they do in {@link ClientBuilder}. */
    public static final class Builder {
        private final String name;
        private final String target;
        private int id = 1;
        private boolean groupOff;
        private List<String> platforms = List.of();
        private UnaryOperator<Display> waking = UnaryOperator.identity();
        private Runnable wake = () -> {};
        private @Nullable Dialect dialect;
        private @Nullable Integer group;
        private @Nullable String protocol;
        private @Nullable Duration timeout;
        private @Nullable Integer retries;
        private @Nullable FrameListener listener;
        private @Nullable Credentials credentials;

        private Builder(String name, String target) {
            this.name = name;
            this.target = target;
        }

        /** Sets the dialect. Without one, it is detected on first use. */
        public Builder dialect(Dialect dialect) {
            this.dialect = dialect;
            return this;
        }

        /** Sets the monitor id. Without a dialect it always stands for one display, never for all. Default: 1. */
        public Builder id(int id) {
            this.id = id;
            return this;
        }

        /** Sets the group byte. */
        public Builder group(int group) {
            this.group = group;
            groupOff = false;
            return this;
        }

        /** Leaves the group byte out. */
        public Builder groupOff() {
            group = null;
            groupOff = true;
            return this;
        }

        /** Adds platforms by their names in the spec. */
        public Builder platforms(Collection<String> platforms) {
            this.platforms =
                    Stream.concat(this.platforms.stream(), platforms.stream()).collect(Collectors.toUnmodifiableList());
            return this;
        }

        /** Sets the protocol version. */
        public Builder protocol(String protocol) {
            this.protocol = protocol;
            return this;
        }

        /** Sets the time-out of one attempt. */
        public Builder timeout(Duration timeout) {
            this.timeout = timeout;
            return this;
        }

        /** Sets the number of retries. */
        public Builder retries(int retries) {
            this.retries = retries;
            return this;
        }

        /**
         * Sets who sees the traffic while it is this member's turn. A link on which any member has a listener does not
         * call the one in the fleet's {@link LinkOptions}.
         */
        public Builder listener(FrameListener listener) {
            this.listener = listener;
            return this;
        }

        /** Sets what to log in with, in place of the fleet's. Members on one connection share the first password and the first fingerprint among them. */
        public Builder credentials(Credentials credentials) {
            this.credentials = credentials;
            return this;
        }

        /**
         * Sets the address that {@link Display#powerOnAndWait} wakes, by a broadcast on the local network. Without a
         * dialect, use {@link Fleet#wakeAndAsk}, since a display that is asleep cannot be detected.
         */
        public Builder wakeOnLan(MacAddress mac) {
            waking = display -> display.withWakeOnLan(mac);
            wake = () -> WakeOnLan.wake(mac);
            return this;
        }

        /** Sets the address that {@link Display#powerOnAndWait} wakes, and where the packet is sent. */
        public Builder wakeOnLan(MacAddress mac, InetSocketAddress destination) {
            waking = display -> display.withWakeOnLan(mac, destination);
            wake = () -> WakeOnLan.wake(mac, destination);
            return this;
        }

        /**
         * Returns the member. Nothing is sent.
         *
         * @throws InvalidValueException if the target is none, or the dialect has no such address, platform or version
         * @throws UnsupportedException if the group cannot be off
         */
        public Member build() {
            Member member = new Member(this);
            Target.parse(target);
            if (dialect == null) {
                member.settings.detector(Detector.defaults());
            } else {
                member.settings.client(Client.offline(dialect));
            }
            return member;
        }
    }
}
