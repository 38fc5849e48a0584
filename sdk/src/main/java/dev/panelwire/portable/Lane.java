package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.detect.Detection;
import dev.panelwire.transport.Target;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The members of a fleet that may share a line, and so are served one after another. One thread uses it at a time. */
final class Lane {
    private record Connection(Target target, Link link) {}

    final List<Integer> indexes = new ArrayList<>();

    private final LinkOptions options;
    private final Map<String, Connection> connections = new ConcurrentHashMap<>();
    private final Map<Member, Detection> certain = new HashMap<>();

    Lane(LinkOptions options) {
        this.options = options;
    }

    /** Returns the lanes of some members. A row with neither a port nor a dialect may be on any port of its host. */
    static List<Lane> of(List<Member> members, LinkOptions options) {
        List<Target> targets = members.stream()
                .map(member -> inFull(member.target(), member.dialect().orElse(null)))
                .toList();
        Set<String> anyPort = targets.stream()
                .filter(target -> target.number() == 0)
                .map(Target::line)
                .collect(Collectors.toSet());
        Map<String, Lane> lanes = new LinkedHashMap<>();
        for (int index = 0; index < members.size(); index++) {
            Target target = targets.get(index);
            String host = new Target(target.serial(), target.name(), 0).line();
            lanes.computeIfAbsent(anyPort.contains(host) ? host : target.line(), unused -> new Lane(options))
                    .indexes
                    .add(index);
        }
        return List.copyOf(lanes.values());
    }

    Display reach(Member member, Function<Detection, Dialect> choice) {
        Dialect given = member.dialect().orElse(null);
        if (given != null) {
            return member.display(Client.on(link(inFull(member.target(), given)), given));
        }
        Detection detection = certain.get(member);
        if (detection == null) {
            // A serial port opens once, and a display may answer only its newest connection.
            close();
            detection = member.detector(options).find(member.target());
            if (detection.dialect().isPresent()) {
                certain.put(member, detection);
            }
        }
        Dialect dialect = detection.dialect().isPresent() ? detection.requireDialect() : choice.apply(detection);
        return member.display(detection.on(link(Target.parse(detection.target())), dialect));
    }

    void close() {
        connections.values().forEach(connection -> connection.link().close());
        connections.clear();
    }

    private Link link(Target target) {
        Connection open = connections.get(target.line());
        if (open != null && open.target().number() == target.number()) {
            return open.link();
        }
        if (open != null) {
            // The same port at another baud rate.
            open.link().close();
        }
        Link link = Link.open(target.toString(), options);
        connections.put(target.line(), new Connection(target, link));
        return link;
    }

    private static Target inFull(String target, @Nullable Dialect dialect) {
        Target parsed = Target.parse(target);
        return dialect == null
                ? parsed
                : parsed.orDefault(dialect.port(), dialect.baudRates().get(0));
    }
}
