package dev.panelwire.portable;

import dev.panelwire.Client;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Direction;
import dev.panelwire.reach.PolledMember;
import dev.panelwire.value.Hex;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;

/** A member of a fleet that is watched, on the link that it shares with the fleet's tasks. */
final class MemberTarget implements PollTarget {
    private final Member member;
    private final PolledMember polled;

    MemberTarget(Member member, PolledMember polled) {
        this.member = member;
        this.polled = polled;
    }

    @Override
    public Member member() {
        return member;
    }

    @Override
    public List<Display> beginPoll() {
        return polled.beginPoll(MemberTarget::check).stream().map(Display::of).collect(Collectors.toList());
    }

    @Override
    public void endPoll() {
        polled.endPoll();
    }

    @Override
    public boolean isDetected() {
        return polled.isDetected();
    }

    @Override
    public boolean isKnown() {
        return polled.isKnown();
    }

    @Override
    public boolean isInDoubt() {
        return polled.isInDoubt();
    }

    @Override
    public CompletableFuture<Boolean> detect() {
        return polled.detect();
    }

    @Override
    public void learnt(Dialect dialect, List<String> platforms) {
        polled.learnt(dialect, platforms);
    }

    @Override
    public void close() {
        polled.close();
    }

    private static void check(List<Client> candidates) {
        Poll.requireAnswers(candidates.get(0));
        // One dialect's get may be another's set.
        if (candidates.size() > 1
                && candidates.stream().map(MemberTarget::lifeSignOf).distinct().count() > 1) {
            throw new UnsupportedException("The display does not show its dialect. Switch it on, or name the dialect.");
        }
    }

    private static Optional<String> lifeSignOf(Client client) {
        return Poll.lifeSignOf(client)
                .map(get -> PolledReports.requestOf(client, get).toFrame(client.profile(), client.id(), client.group()))
                .map(frame -> Hex.format(client.framing().encode(Direction.REQUEST, frame)));
    }
}
