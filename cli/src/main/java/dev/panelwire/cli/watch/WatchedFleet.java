package dev.panelwire.cli.watch;

import dev.panelwire.Client;
import dev.panelwire.LinkOptions;
import dev.panelwire.cli.fleet.FleetRunner;
import dev.panelwire.cli.fleet.Tracing;
import dev.panelwire.cli.inventory.Row;
import dev.panelwire.cli.inventory.Selection;
import dev.panelwire.cli.syntax.Arguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.Command;
import dev.panelwire.detect.Detection;
import dev.panelwire.detect.Detector;
import dev.panelwire.portable.Fleet;
import dev.panelwire.portable.Member;
import dev.panelwire.portable.Outcome;
import dev.panelwire.value.Profile;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Makes the fleet of a watch. Unlike that of a task, it takes no display in doubt for its first candidate. */
final class WatchedFleet {
    private final LinkOptions options;
    private final Optional<Duration> timeout;
    private final int retries;

    WatchedFleet(Arguments arguments, Terminal terminal) {
        options = Tracing.linkOptions(arguments, terminal);
        timeout = arguments.duration(Option.TIMEOUT);
        retries = arguments.number(Option.RETRIES, 0, 100, -1);
    }

    /** Returns the fleet, once the displays of a named dialect have told the platforms that scale their values. */
    Fleet open(Selection selection) {
        Map<Member, Member.Builder> builders = new LinkedHashMap<>();
        selection.check(row -> {
            Member.Builder builder = describe(row);
            builders.put(builder.build(), builder);
        });
        try (Fleet given = fleetOf(List.copyOf(builders.keySet()))) {
            Fleet named = given.select(member -> member.dialect().isPresent());
            for (Outcome<Profile> told : named.ask(display -> identify(display.client()))) {
                if (told.failure().isEmpty()) {
                    Member.Builder builder = Objects.requireNonNull(builders.get(told.member()));
                    builder.platforms(told.get().platforms());
                    told.get().protocol().ifPresent(version -> builder.protocol(version.toString()));
                }
            }
        }
        return fleetOf(builders.values().stream().map(Member.Builder::build).collect(Collectors.toList()));
    }

    private Fleet fleetOf(List<Member> members) {
        return Fleet.of(members, options, Detection::requireDialect);
    }

    private static Profile identify(Client client) {
        List<String> commands =
                client.dialect().commands().stream().map(Command::name).toList();
        return Detector.identify(client, commands).profile();
    }

    private Member.Builder describe(Row row) {
        Member.Builder member = FleetRunner.describe(row);
        timeout.ifPresent(member::timeout);
        if (retries >= 0) {
            member.retries(retries);
        }
        return member;
    }
}
