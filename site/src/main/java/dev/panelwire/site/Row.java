package dev.panelwire.site;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.sheet.Listing;
import dev.panelwire.site.sheet.RowCells;
import dev.panelwire.site.sheet.Tags;
import dev.panelwire.value.MacAddress;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One display of an {@link Inventory}: where it is, and what is said about it. It is immutable. */
public final class Row {
    final Listing listing;
    /** Whether one display was singled out, so that a group beside the id is probably not meant. */
    final boolean namesId;

    Row(Listing listing, boolean namesId) {
        this.listing = listing;
        this.namesId = namesId;
    }

    /** Starts to describe a display that is in no file, with a target as {@link dev.panelwire.Link#open(String)} takes it. */
    public static Builder builder(String name, String target) {
        return new Builder(name, target);
    }

    /** Returns the name, which no other row of its inventory has in any letter case. */
    public String name() {
        return listing.name();
    }

    /** Returns the target, with the port or the baud rate of the row's other cells. */
    public String target() {
        return listing.target();
    }

    /** Returns the dialect, unless it is to be detected. */
    public Optional<Dialect> dialect() {
        return Optional.ofNullable(addressing().dialect());
    }

    /** Returns the monitor id. */
    public int id() {
        return addressing().id();
    }

    /** Returns the group byte, if one is given. */
    public OptionalInt group() {
        Integer group = addressing().group();
        return group == null || isGroupOff() ? OptionalInt.empty() : OptionalInt.of(group);
    }

    /** Returns whether the display speaks without the group byte. */
    public boolean isGroupOff() {
        return addressing().isGroupOff();
    }

    /** Returns the platforms that are given. */
    public List<String> platforms() {
        return List.copyOf(addressing().platforms());
    }

    /** Returns the protocol version, if one is given. */
    public Optional<String> protocol() {
        return Optional.ofNullable(addressing().protocol());
    }

    /** Returns the address for Wake-on-LAN. */
    public Optional<MacAddress> mac() {
        return Optional.ofNullable(listing.mac());
    }

    /** Returns the tags in lower case, as commas and semicolons part them. */
    public List<String> tags() {
        return listing.tags().phrases().stream()
                .map(words -> String.join(" ", words))
                .toList();
    }

    /** Returns the cell of any column of the sheet, unless it is empty. Letter case and spaces in the title do not matter. */
    public Optional<String> cell(String column) {
        return listing.cells().get(column);
    }

    /** Returns how errors refer to the row: by its file and line, as in {@code site.csv:4}, or else by its name. */
    public String place() {
        return listing.place().isEmpty() ? name() : listing.place();
    }

    @Override
    public String toString() {
        return name();
    }

    Addressing addressing() {
        return listing.addressing();
    }

    /** Describes a row. The methods mean what they do in {@link dev.panelwire.portable.Member.Builder}. */
    public static final class Builder {
        private final String name;
        private final String target;
        private Addressing to = Addressing.UNKNOWN;
        private boolean namesId;
        private @Nullable MacAddress mac;
        private Tags tags = Tags.NONE;

        private Builder(String name, String target) {
            this.name = Objects.requireNonNull(name, "name");
            this.target = Objects.requireNonNull(target, "target");
        }

        /** Sets the dialect. Without one, it is detected on first use. */
        public Builder dialect(Dialect dialect) {
            to = to.withDialect(dialect);
            return this;
        }

        /** Sets the monitor id. Default: 1. */
        public Builder id(int id) {
            to = to.withId(id);
            namesId = true;
            return this;
        }

        /** Sets the group byte. */
        public Builder group(int group) {
            to = to.withGroup(group);
            return this;
        }

        /** Leaves the group byte out. */
        public Builder groupOff() {
            return group(Addressing.GROUP_OFF);
        }

        /** Sets the platforms by their names in the spec. */
        public Builder platforms(Collection<String> platforms) {
            to = to.withProfile(List.copyOf(platforms), to.protocol());
            return this;
        }

        /** Sets the protocol version. */
        public Builder protocol(String protocol) {
            to = to.withProfile(to.platforms(), protocol);
            return this;
        }

        /** Sets the address for Wake-on-LAN. */
        public Builder mac(MacAddress mac) {
            this.mac = mac;
            return this;
        }

        /** Sets the tags. */
        public Builder tags(Collection<String> tags) {
            this.tags = Tags.parse(String.join(";", tags));
            return this;
        }

        /** Returns the row. It is checked when a site takes it. */
        public Row build() {
            return new Row(new Listing(name, target, to, mac, tags, "", RowCells.NONE), namesId);
        }
    }
}
