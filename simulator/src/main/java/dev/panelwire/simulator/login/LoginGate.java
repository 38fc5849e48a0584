package dev.panelwire.simulator.login;

import dev.panelwire.Peer;
import dev.panelwire.login.Login;
import dev.panelwire.login.Login.Outcome;
import dev.panelwire.login.LoginText;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/**
 * Plays the other side of each step on one connection: it says what the controller expects, and checks what that sends.
 * The displays and their listener hear nothing of it. After a refusal it is deaf until the controller hangs up.
 */
final class LoginGate implements Peer.Pipe {
    private enum State {
        LOGGING_IN,
        READY,
        REFUSED
    }

    private static final Random RANDOM = new SecureRandom();

    private final Account account;
    private final Peer.Pipe controller;
    private final Object lock;
    private final Map<String, String> values;
    private Peer.@Nullable Pipe displays;
    private @Nullable TlsServer tls;
    private State state = State.LOGGING_IN;
    private List<Login.Step> steps;
    private int step;
    private boolean canFallBack = true;
    private boolean right = true;
    private Outcome verdict = Outcome.NEXT;
    private String heard = "";
    private String prefix = "";

    LoginGate(Account account, Peer.Pipe controller, Object lock) {
        this.account = account;
        this.controller = controller;
        this.lock = lock;
        values = account.secrets();
        steps = account.login.steps();
    }

    /** Takes up a connection of the displays, and greets. */
    Peer.Pipe open(Peer peer) {
        displays = peer.connect(new Peer.Pipe() {
            @Override
            public void write(byte[] bytes) {
                if (state == State.READY) {
                    send(bytes);
                }
            }

            @Override
            public void close() {
                controller.close();
            }
        });
        advance();
        return this;
    }

    @Override
    public void write(byte[] bytes) {
        synchronized (lock) {
            if (state == State.REFUSED) {
                return;
            }
            heard += new String(tls == null ? bytes : opened(tls, bytes), StandardCharsets.ISO_8859_1);
            advance();
            if (state == State.READY && !heard.isEmpty()) {
                // Some controllers put the digest before every request.
                String requests = prefix.isEmpty() ? heard : heard.replace(prefix, "");
                heard = "";
                Objects.requireNonNull(displays).write(requests.getBytes(StandardCharsets.ISO_8859_1));
            }
        }
    }

    @Override
    public void close() {
        Objects.requireNonNull(displays).close();
    }

    private void advance() {
        boolean done = true;
        while (state == State.LOGGING_IN && done) {
            if (step == steps.size()) {
                end(verdict);
                return;
            }
            Login.Step next = steps.get(step);
            done = switch (next.kind()) {
                case EXPECT -> say(next.branches());
                case START_TLS -> startTls();
                case SEND, PREFIX -> hear(next);
            };
        }
    }

    private boolean say(List<Login.Branch> branches) {
        Outcome preferred = verdict == Outcome.NEXT && !account.hasPassword ? Outcome.READY : verdict;
        Login.Branch branch = with(preferred, branches)
                .or(() -> with(Outcome.NEXT, branches))
                .or(() -> verdict == Outcome.NEXT ? with(Outcome.READY, branches) : Optional.empty())
                .orElse(null);
        if (branch == null) {
            end(verdict == Outcome.NEXT ? Outcome.FAIL : verdict);
            return true;
        }
        send(branch.text().write(values, RANDOM).getBytes(StandardCharsets.ISO_8859_1));
        step++;
        if (branch.outcome() == verdict && verdict != Outcome.NEXT) {
            state = State.REFUSED;
        } else if (branch.outcome() == Outcome.READY) {
            state = State.READY;
        }
        return true;
    }

    private boolean startTls() {
        if (tls == null) {
            tls = new TlsServer(Objects.requireNonNull(account.tls).engine(), controller);
            heard = "";
        }
        step += tls.isOpen() ? 1 : 0;
        return tls.isOpen();
    }

    private boolean hear(Login.Step sent) {
        Map<String, String> accepted = new HashMap<>();
        // A line may have ended in CR LF where the steps have CR.
        heard = step > 0 && heard.startsWith("\n") && !canFallBack ? heard.substring(1) : heard;
        int length = sent.text().accept(heard, accepted);
        if (length == LoginText.MORE) {
            return false;
        }
        if (length == LoginText.NO) {
            fallBack();
            return true;
        }
        canFallBack = false;
        accepted.forEach(values::putIfAbsent);
        right &= sent.text().isRight(accepted, values);
        if (sent.text().usesPassword()) {
            verdict = account.attempt(right);
        }
        prefix = sent.kind() == Login.Kind.PREFIX ? heard.substring(0, length) : "";
        heard = heard.substring(length);
        step++;
        return true;
    }

    // A display that knows both logins greets in one way, and the controller's first words choose between them.
    private void fallBack() {
        List<Login.Step> other = account.login.otherwise();
        if (canFallBack && !other.isEmpty()) {
            steps = other.stream()
                    .dropWhile(next -> next.kind() == Login.Kind.EXPECT)
                    .toList();
            step = 0;
            canFallBack = false;
            verdict = steps.isEmpty() ? Outcome.WRONG_PASSWORD : verdict;
        } else {
            end(Outcome.WRONG_PASSWORD);
        }
    }

    private void end(Outcome outcome) {
        state = outcome == Outcome.NEXT ? State.READY : State.REFUSED;
        with(outcome, account.login.refusals())
                .ifPresent(refusal -> send(refusal.text().write(values, RANDOM).getBytes(StandardCharsets.ISO_8859_1)));
    }

    private static Optional<Login.Branch> with(Outcome outcome, List<Login.Branch> branches) {
        return branches.stream().filter(branch -> branch.outcome() == outcome).findFirst();
    }

    private byte[] opened(TlsServer server, byte[] bytes) {
        try {
            return server.receive(bytes);
        } catch (SSLException noTls) {
            hangUp();
            return new byte[0];
        }
    }

    private void send(byte[] bytes) {
        try {
            if (tls == null) {
                controller.write(bytes);
            } else {
                tls.send(bytes);
            }
        } catch (SSLException closed) {
            hangUp();
        }
    }

    private void hangUp() {
        state = State.REFUSED;
        close();
        controller.close();
    }
}
