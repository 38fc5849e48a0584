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
    private final Builder parts;

    private Member(Builder parts) {
        this.parts = parts;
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
        return parts.name;
    }

    /** Returns the target as it was given. */
    public String target() {
        return parts.target;
    }

    /** Returns the dialect, if it was given and so need not be detected. */
    public Optional<Dialect> dialect() {
        return Optional.ofNullable(parts.dialect);
    }

    /** Returns the monitor id. */
    public int id() {
        return parts.id;
    }

    @Override
    public String toString() {
        return name();
    }

    @Nullable
    FrameListener listener() {
        return parts.listener;
    }

    /** Sends Wake-on-LAN if the address is known. */
    void wake() {
        Optional.ofNullable(parts.wake).ifPresent(Runnable::run);
    }

    Detector detector(LinkOptions options) {
        Detector detector = Detector.defaults().withIds(List.of(parts.id)).withLinkOptions(options);
        detector = parts.group == null ? detector : detector.withGroup(parts.group);
        detector = parts.retries == null ? detector : detector.withRetries(parts.retries);
        return parts.timeout == null ? detector : detector.withTimeout(parts.timeout);
    }

    /** Returns a client that asks this member's address once, as detection does. */
    Client probe(Client.Builder client, boolean groupIsAddress) {
        client.id(parts.id).retries(parts.retries == null ? 0 : parts.retries);
        Optional.ofNullable(groupIsAddress ? parts.group : null).ifPresent(client::group);
        Optional.ofNullable(parts.timeout).ifPresent(client::timeout);
        return client.build();
    }

    /** Completes a builder that may hold what was detected. What was given is added to that, or replaces it. */
    Display display(Client.Builder client) {
        client.id(parts.id).platforms(parts.platforms);
        Optional.ofNullable(parts.group).ifPresent(client::group);
        Optional.ofNullable(parts.protocol).ifPresent(client::protocol);
        Optional.ofNullable(parts.timeout).ifPresent(client::timeout);
        Optional.ofNullable(parts.retries).ifPresent(client::retries);
        return parts.waking.apply(Display.of((parts.groupOff ? client.groupOff() : client).build()));
    }

    /** Describes a member. The methods mean what they do in {@link ClientBuilder}. */
    public static final class Builder {
        private final String name;
        private final String target;
        private int id = 1;
        private boolean groupOff;
        private List<String> platforms = List.of();
        private UnaryOperator<Display> waking = UnaryOperator.identity();
        private @Nullable Runnable wake;
        private @Nullable Dialect dialect;
        private @Nullable Integer group;
        private @Nullable String protocol;
        private @Nullable Duration timeout;
        private @Nullable Integer retries;
        private @Nullable FrameListener listener;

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
            Member member = new Member(copy());
            try (Link neverConnected = Link.open(target)) {
                if (dialect == null) {
                    member.detector(LinkOptions.defaults());
                } else {
                    member.display(Client.on(neverConnected, dialect));
                }
            }
            return member;
        }

        private Builder copy() {
            Builder copy = new Builder(name, target);
            copy.id = id;
            copy.groupOff = groupOff;
            copy.platforms = platforms;
            copy.waking = waking;
            copy.wake = wake;
            copy.dialect = dialect;
            copy.group = group;
            copy.protocol = protocol;
            copy.timeout = timeout;
            copy.retries = retries;
            copy.listener = listener;
            return copy;
        }
    }
}
