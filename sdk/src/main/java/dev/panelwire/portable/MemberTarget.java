package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.detect.Detection;
import dev.panelwire.framing.Direction;
import dev.panelwire.transport.Target;
import dev.panelwire.value.Hex;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A member of a fleet that is watched, on the link that it shares with the fleet's tasks. */
final class MemberTarget implements PollTarget {
    private final Member member;
    private final SharedLine line;
    private final Function<Detection, Dialect> choice;
    private final DetectionQueue detections;

    /** The latest detection, if it left a doubt. */
    private @Nullable Detection doubt;

    // Kept from poll to poll, for as long as the link and the detection stay the same.
    private @Nullable Target target;
    private @Nullable Detection builtFrom;
    private List<Display> candidates = List.of();

    MemberTarget(Member member, SharedLine line, Function<Detection, Dialect> choice, DetectionQueue detections) {
        this.member = member;
        this.line = line;
        this.choice = choice;
        this.detections = detections;
        line.addWatch();
    }

    @Override
    public Member member() {
        return member;
    }

    @Override
    public List<Display> beginPoll() {
        Detection detection = detection();
        if (target == null || !Objects.equals(detection, builtFrom)) {
            target = detection == null ? SharedLine.targetOf(member) : Target.parse(detection.target());
            builtFrom = detection;
            candidates = List.of();
        }
        Link link = line.beginPoll(member, target);
        if (link == null) {
            return List.of();
        }
        try {
            if (candidates.isEmpty() || !candidates.get(0).client().link().equals(link)) {
                candidates = candidatesOn(link, detection);
            }
            return candidates;
        } catch (RuntimeException unfit) {
            line.endPoll();
            // So that it is detected anew.
            doubt = null;
            throw unfit;
        }
    }

    @Override
    public void endPoll() {
        line.endPoll();
    }

    @Override
    public boolean isDetected() {
        return member.dialect().isEmpty();
    }

    @Override
    public boolean isKnown() {
        return !isDetected() || detection() != null;
    }

    @Override
    public boolean isInDoubt() {
        return doubt != null;
    }

    @Override
    public CompletableFuture<Boolean> detect() {
        return detections.detect(line, member, found -> doubt = found.dialect().isPresent() ? null : found);
    }

    @Override
    public void learnt(Dialect dialect, List<String> platforms) {
        line.finder.learnt(member, dialect, platforms);
    }

    @Override
    public void close() {
        line.removeWatch();
    }

    private @Nullable Detection detection() {
        Detection certain = isDetected() ? line.finder.detectionOf(member) : null;
        return certain == null ? doubt : certain;
    }

    private List<Display> candidatesOn(Link link, @Nullable Detection detection) {
        if (detection == null) {
            Display display = member.display(
                    Client.on(link, member.dialect().orElseThrow()).lowPriority());
            Poll.requireAnswers(display.client());
            return List.of(display);
        }
        List<Display> displays = dialectsOf(detection).stream()
                .map(dialect -> member.display(detection.on(link, dialect).lowPriority()))
                .collect(Collectors.toList());
        Poll.requireAnswers(displays.get(0).client());
        if (displays.stream().map(MemberTarget::lifeSignOf).distinct().count() > 1) {
            // One dialect's get may be another's set, so this throws.
            detection.requireDialect();
        }
        return displays;
    }

    private List<Dialect> dialectsOf(Detection detection) {
        try {
            return List.of(detection.dialect().orElseGet(() -> choice.apply(detection)));
        } catch (RuntimeException notChosen) {
            if (detection.candidates().size() == 1) {
                throw notChosen;
            }
            return detection.candidates();
        }
    }

    private static Optional<String> lifeSignOf(Display display) {
        Client client = display.client();
        return Poll.lifeSignOf(client)
                .map(get -> PolledReports.requestOf(client, get).toFrame(client.profile(), client.id(), client.group()))
                .map(frame -> Hex.format(client.framing().encode(Direction.REQUEST, frame)));
    }
}
