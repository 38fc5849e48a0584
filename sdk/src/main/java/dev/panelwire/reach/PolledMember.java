package dev.panelwire.reach;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.detect.Detection;
import dev.panelwire.poll.Poll;
import dev.panelwire.poll.PolledDisplay;
import dev.panelwire.transport.Target;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A member of a fleet as one watch polls it, on the link that it shares with the fleet's tasks. */
public final class PolledMember implements PolledDisplay {
    private final MemberFinder<?> member;
    private final Function<Detection, Dialect> choice;

    /** The line of the latest poll. */
    private volatile SharedLine line;

    // Kept from poll to poll, for as long as the link and the detection stay the same.
    private Target target;
    private @Nullable Detection builtFrom;
    private List<Client> candidates = List.of();

    /** Creates it, with a way to choose a dialect that is in doubt. */
    public PolledMember(MemberFinder<?> member, Function<Detection, Dialect> choice) {
        this.member = member;
        this.choice = choice;
        line = Objects.requireNonNull(member.line);
        target = member.target;
        member.watches.incrementAndGet();
    }

    @Override
    public List<Client> beginPoll() {
        Detection detection = member.detection();
        if (!Objects.equals(detection, builtFrom)) {
            target = member.targetOf(detection);
            builtFrom = detection;
            candidates = List.of();
        }
        line = member.currentLine();
        Link link = detection == null && member.settings.dialect() == null ? null : line.beginPoll(member, target);
        if (link == null) {
            return List.of();
        }
        try {
            if (candidates.isEmpty() || !candidates.get(0).link().equals(link)) {
                List<Client> clients = dialectsOf(detection).stream()
                        .map(dialect -> member.settings.client(
                                MemberFinder.builder(link, detection, dialect).lowPriority()))
                        .collect(Collectors.toList());
                Poll.requireAnswers(clients.get(0));
                if (!Poll.askAlike(clients)) {
                    // It throws, since there is a doubt.
                    Objects.requireNonNull(detection).requireDialect();
                }
                candidates = clients;
            }
            return candidates;
        } catch (RuntimeException unfit) {
            line.endPoll();
            // So that it is detected anew.
            member.forgetDoubt();
            throw unfit;
        }
    }

    @Override
    public void endPoll() {
        line.endPoll();
    }

    @Override
    public Identity identity() {
        if (member.settings.dialect() != null) {
            return Identity.GIVEN;
        }
        return member.isInDoubt()
                ? Identity.IN_DOUBT
                : member.detection() == null ? Identity.UNKNOWN : Identity.DETECTED;
    }

    @Override
    public CompletableFuture<Boolean> detect() {
        return member.detectInBackground();
    }

    @Override
    public void forget() {
        member.forgetDisplay();
    }

    @Override
    public void close() {
        member.watches.decrementAndGet();
        line.freeDescriptors();
    }

    private List<Dialect> dialectsOf(@Nullable Detection detection) {
        if (detection == null) {
            return List.of(Objects.requireNonNull(member.settings.dialect()));
        }
        try {
            return List.of(detection.dialect().orElseGet(() -> choice.apply(detection)));
        } catch (RuntimeException notChosen) {
            if (detection.candidates().size() == 1) {
                throw notChosen;
            }
            return detection.candidates();
        }
    }
}
