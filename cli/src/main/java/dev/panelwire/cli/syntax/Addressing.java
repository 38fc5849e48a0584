package dev.panelwire.cli.syntax;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.cli.terminal.Failure;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.framing.Framing;
import dev.panelwire.value.Profile;
import java.util.List;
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

    public static Addressing of(Arguments arguments) {
        return new Addressing(
                arguments.has(Option.DIALECT)
                        ? Dialects.named(arguments.all(Option.DIALECT).get(0))
                        : null,
                Scalars.words(String.join(",", arguments.all(Option.PLATFORM))),
                arguments.text(Option.PROTOCOL).orElse(null),
                arguments.number(Option.ID, 0, 255, 1),
                arguments.has(Option.GROUP)
                        ? group(
                                Option.GROUP.toString(),
                                arguments.all(Option.GROUP).get(0))
                        : null);
    }

    public static int group(String name, String text) {
        return text.strip().equalsIgnoreCase("off") ? GROUP_OFF : Scalars.number(name, text, 0, 255);
    }

    public static List<String> dialectNames() {
        return Dialects.all().stream().map(Dialect::name).toList();
    }

    public Addressing withDialect(Dialect other) {
        return new Addressing(other, platforms, protocol, id, group);
    }

    public Addressing withProfile(List<String> otherPlatforms, @Nullable String otherProtocol) {
        return new Addressing(dialect, otherPlatforms, otherProtocol, id, group);
    }

    public Addressing withId(int other) {
        return new Addressing(dialect, platforms, protocol, other, group);
    }

    public Dialect requireDialect() {
        if (dialect == null) {
            throw Failure.badInput("Name the dialect with --dialect: " + String.join(", ", dialectNames()) + ".");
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
        return id == 0 ? 0 : framing().defaultGroup();
    }

    /** Returns whether a display replies to a request with this address. */
    public boolean isAnswered() {
        return framing().isAnswered(id, groupByte());
    }

    /** Returns a builder of clients that address this display. */
    public Client.Builder clientOn(Link link) {
        Client.Builder client = Client.on(link, requireDialect()).id(id).platforms(platforms);
        if (protocol != null) {
            client.protocol(protocol);
        }
        return isGroupOff() ? client.groupOff() : client.group(groupByte());
    }
}
