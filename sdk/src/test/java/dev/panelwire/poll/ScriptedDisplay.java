package dev.panelwire.poll;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.descriptor.Request;
import dev.panelwire.error.NoReplyException;
import dev.panelwire.error.RefusedException;
import dev.panelwire.framing.Frame;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntPredicate;

/** A SICP display that answers at once. It reports a volume of 30 even in standby, and refuses a model that it lacks. */
final class ScriptedDisplay implements PolledDisplay {
    static final int POWER = 0x19;
    static final int VOLUME = 0x45;
    static final int MODEL = 0xA1;

    private record Get(int code, long millis) {}

    boolean on = true;
    String model = "";
    IntPredicate ignores = code -> false;
    Runnable whenAsked = () -> {};
    int openPolls;

    // The link is never used, since this class answers in its place.
    private final Client client =
            Client.on(Link.open("127.0.0.1"), Dialects.named("sicp-1.88")).build();
    private final List<Get> gets = new ArrayList<>();
    private final Alarms clock;

    ScriptedDisplay(Alarms clock) {
        this.clock = clock;
    }

    void setSilent(boolean silent) {
        ignores = code -> silent;
    }

    /** Returns the milliseconds at which a get was sent. */
    List<Long> timesOf(int code) {
        return gets.stream().filter(get -> get.code == code).map(Get::millis).toList();
    }

    @Override
    public List<Client> beginPoll() {
        openPolls++;
        return List.of(client);
    }

    @Override
    public void endPoll() {
        openPolls--;
    }

    @Override
    public CompletableFuture<Frame> send(Client asker, Request<Frame> get) {
        int code = get.toFrame(asker.profile(), 1, 0).code();
        gets.add(new Get(code, Duration.ofNanos(clock.now()).toMillis()));
        whenAsked.run();
        if (ignores.test(code)) {
            return CompletableFuture.failedFuture(new NoReplyException("No reply.", false));
        }
        byte[] data = switch (code) {
            case POWER -> new byte[] {(byte) (on ? 2 : 1)};
            case VOLUME -> new byte[] {30, 30};
            case MODEL -> model.getBytes(StandardCharsets.US_ASCII);
            default -> new byte[0];
        };
        return data.length == 0
                ? CompletableFuture.failedFuture(new RefusedException("Refused.", "nav", 0x18))
                : CompletableFuture.completedFuture(Frame.of(1, 0, Frame.Mode.READ, code, data));
    }
}
