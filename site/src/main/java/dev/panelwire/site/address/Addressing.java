package dev.panelwire.site.address;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.descriptor.Field;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.framing.Framing;
import dev.panelwire.portable.Member;
import dev.panelwire.site.error.SiteException;
import dev.panelwire.site.text.Parsing;
import dev.panelwire.value.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a display. Whatever is left out is null or empty.
 *
 * @param group a group byte, or {@link #GROUP_OFF}
 */
public record Addressing(
        @Nullable Dialect dialect,
        List<String> platforms,
        @Nullable String protocol,
        int id,
        @Nullable Integer group) {
    /** The group of a display that speaks without the group byte. */
    public static final int GROUP_OFF = -1;

    /** A display of which nothing is said. */
    public static final Addressing UNKNOWN = new Addressing(null, List.of(), null, 1, null);

    /** Returns how a client addresses its display. */
    public static Addressing of(Client client) {
        Profile profile = client.profile();
        boolean groupOff = !client.framing().equals(client.dialect().framing());
        return new Addressing(
                client.dialect(),
                profile.platforms(),
                profile.protocol().map(Object::toString).orElse(null),
                client.id(),
                groupOff ? GROUP_OFF : client.group());
    }

    /**
     * Returns this with a group as people write it: a number, off, or a letter where the dialect's menus have letters.
     * A letter also tells the dialect, since in any other its number would address a whole group.
     */
    public Addressing withGroup(String name, String text, DialectSet dialects) {
        if (text.strip().matches("[A-Za-z]")) {
            for (Dialect candidate : dialect == null ? dialects.all() : List.of(dialect)) {
                Optional<Field> lettered = letteredGroupOf(candidate);
                if (lettered.isPresent()) {
                    return new Addressing(candidate, platforms, protocol, id, (Integer)
                            lettered.get().parse(text));
                }
            }
        }
        int number = text.strip().equalsIgnoreCase("off") ? GROUP_OFF : Parsing.number(name, text, 0, 255);
        return new Addressing(dialect, platforms, protocol, id, number);
    }

    private static Optional<Field> letteredGroupOf(Dialect dialect) {
        return dialect.commands().stream()
                .flatMap(command -> command.set().stream())
                .flatMap(set -> set.layout().fields().stream())
                .filter(field -> field.changesGroup() && field.takesLetters())
                .findFirst();
    }

    public Addressing withDialect(Dialect other) {
        return new Addressing(other, platforms, protocol, id, group);
    }

    public Addressing withProfile(List<String> otherPlatforms, @Nullable String otherProtocol) {
        return new Addressing(dialect, otherPlatforms, otherProtocol, id, group);
    }

    public Addressing withGroup(int other) {
        return new Addressing(dialect, platforms, protocol, id, other);
    }

    public Addressing withId(int other) {
        return new Addressing(dialect, platforms, protocol, other, group);
    }

    public Dialect requireDialect() {
        if (dialect == null) {
            throw new IllegalStateException("The dialect is not known yet.");
        }
        return dialect;
    }

    public Profile profile() {
        return requireDialect().profile(platforms, protocol);
    }

    public boolean isGroupOff() {
        return group != null && group == GROUP_OFF;
    }

    public Framing framing() {
        return isGroupOff()
                ? requireDialect().framingWithGroupOff(profile())
                : requireDialect().framing();
    }

    /** Returns the group byte of a request, which is 0 where there is none. */
    public int groupByte() {
        if (group != null) {
            return isGroupOff() ? 0 : group;
        }
        return isBroadcast() ? 0 : framing().defaultGroup();
    }

    /** Returns whether the id stands for all displays. Without a dialect it never does. */
    public boolean isBroadcast() {
        return dialect != null && dialect.framing().broadcastId().equals(OptionalInt.of(id));
    }

    /** Returns whether a display replies to a request with this address. */
    public boolean isAnswered() {
        return framing().isAnswered(id, groupByte());
    }

    /** Returns a builder of clients that address this display. */
    public Client.Builder clientOn(Link link) {
        return describe(Client.on(link, requireDialect()));
    }

    /** Returns a client for checking and encoding, which can send nothing. */
    public Client offlineClient() {
        return describe(Client.offline(requireDialect())).build();
    }

    /** Starts to describe the display as a member of a fleet. */
    public Member.Builder member(String name, String target) {
        Member.Builder member = Member.builder(name, target).id(id).platforms(platforms);
        if (dialect != null) {
            member.dialect(dialect);
        }
        if (protocol != null) {
            member.protocol(protocol);
        }
        return group == null ? member : isGroupOff() ? member.groupOff() : member.group(group);
    }

    private Client.Builder describe(Client.Builder client) {
        client.id(id).platforms(platforms);
        if (protocol != null) {
            client.protocol(protocol);
        }
        return isGroupOff() ? client.groupOff() : client.group(groupByte());
    }

    /** Runs a check on offline clients. It fails, as it does for this very display, unless it passes on some platform or in some version that is left open. */
    public void requireSomeKind(Consumer<Client> check) {
        try {
            check.accept(offlineClient());
        } catch (PanelwireException | SiteException wrong) {
            if (narrowerKinds().stream().noneMatch(kind -> kind.passes(check))) {
                throw wrong;
            }
        }
    }

    private boolean passes(Consumer<Client> check) {
        try {
            check.accept(offlineClient());
            return true;
        } catch (PanelwireException | SiteException wrong) {
            return false;
        }
    }

    private List<Addressing> narrowerKinds() {
        List<Addressing> kinds = new ArrayList<>();
        if (platforms.isEmpty()) {
            requireDialect()
                    .platforms()
                    .forEach(platform -> kinds.add(withProfile(List.of(platform.name()), protocol)));
        }
        if (protocol == null) {
            requireDialect().protocols().forEach(version -> kinds.add(withProfile(platforms, version.toString())));
        }
        return kinds;
    }

    /** Returns a warning if a group makes the id of no account. A spreadsheet's group often only records which one a display is in. */
    public Optional<String> groupWarning(String target) {
        return dialect == null || isBroadcast() || isAnswered() || groupByte() == 0
                ? Optional.empty()
                : Optional.of(
                        "This goes to every display of group " + groupByte() + " on " + target + ", not only to id "
                                + id + ", and none replies. To reach that one alone, leave the group out.");
    }
}
