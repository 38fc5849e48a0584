package dev.panelwire.tests.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.panelwire.Client;
import dev.panelwire.FrameListener;
import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.detect.Detection;
import dev.panelwire.detect.Detector;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.LoginException.Reason;
import dev.panelwire.generator.SpecLoader;
import dev.panelwire.portable.Adjustment;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Feature;
import dev.panelwire.portable.Fleet;
import dev.panelwire.portable.Member;
import dev.panelwire.portable.Scene;
import dev.panelwire.portable.SceneReport;
import dev.panelwire.portable.Watch;
import dev.panelwire.portable.WatchEvent;
import dev.panelwire.value.Credentials;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The link's side of the three kinds of login, against scripted displays. */
class LoginTest {
    private static final String PIN = "004711";
    private static final Credentials RIGHT = Credentials.ofPassword(PIN).withUser("admin");
    private static final Map<String, Object> ON = Map.of("state", "on");

    // The memory of refusals outlives a test, and a port may come again.
    private final Credentials wrong = Credentials.ofPassword(String.valueOf(900_000 + System.nanoTime() % 100_000))
            .withUser("admin");
    private final AtomicInteger attempts = new AtomicInteger();

    private static URLClassLoader loader;
    private static SSLContext tls;
    private static String fingerprint;

    private enum Pace {
        AT_ONCE,
        BYTE_BY_BYTE,
        LATE
    }

    @BeforeAll
    static void build(@TempDir Path folder) throws Exception {
        loader = new UserBuild(folder)
                .generate(SpecLoader.load(Path.of("src/test/resources/logins")))
                .compile()
                .loader();
        OwnCertificate certificate = new OwnCertificate(folder);
        tls = certificate.tls;
        fingerprint = certificate.fingerprint;
    }

    @AfterAll
    static void unload() throws IOException {
        loader.close();
    }

    static Stream<Arguments> loginsAndPaces() {
        return Stream.of("digested", "prompted", "secured")
                .flatMap(name -> Stream.of(Pace.values()).map(pace -> Arguments.of(name, pace)));
    }

    @ParameterizedTest
    @MethodSource("loginsAndPaces")
    void theRightPasswordOpensTheDisplayAndNoListenerSeesIt(String dialect, Pace pace) throws IOException {
        List<String> seen = new CopyOnWriteArrayList<>();
        FrameListener listener = new FrameListener() {
            @Override
            public void sent(byte[] frame) {
                seen.add(new String(frame, StandardCharsets.ISO_8859_1));
            }
        };
        try (TalkingDisplay display = display(dialect, pace);
                Link link = Link.open(display.target(), with(RIGHT).withListener(listener))) {
            assertThat(List.of(power(link, dialect), power(link, dialect))).containsOnly(ON);
            assertThat(attempts).hasValue(1);
        }
        assertThat(seen).containsOnly("%1POWR ?\r");
    }

    @ParameterizedTest
    @ValueSource(strings = {"digested", "prompted", "secured"})
    void aRefusedPasswordIsTriedOnceWhateverAsksAgain(String name) throws IOException {
        Dialect dialect = UserBuild.descriptor(loader, name);
        try (TalkingDisplay display = display(name, Pace.AT_ONCE)) {
            LinkLostException failure = failure(display, name, wrong);
            assertThat(failure.loginFailure()).contains(Reason.WRONG_PASSWORD);
            assertThat(failure + " " + wrong)
                    .contains("wrong password")
                    .doesNotContain(wrong.password().orElseThrow());

            // As many connections as a watch makes in ten minutes.
            Member member = Member.builder("lobby", display.target())
                    .dialect(dialect)
                    .credentials(wrong)
                    .build();
            try (Fleet fleet = Fleet.of(List.of(member))) {
                for (int poll = 0; poll < 120; poll++) {
                    assertThat(fleet.ask(Display::isOn).get(0).failure()).isPresent();
                }
                assertThat(attempts).hasValue(1);

                fleet.setMembers(List.of(Member.builder("lobby", display.target())
                        .dialect(dialect)
                        .credentials(RIGHT)
                        .build()));
                assertThat(fleet.ask(Display::isOn).get(0).failure()).isEmpty();
            }
        }
    }

    @Test
    void aWatchAndAnAdjustmentTryAWrongPinOnceBetweenThem() throws IOException, InterruptedException {
        BlockingQueue<WatchEvent> events = new LinkedBlockingQueue<>();
        try (TalkingDisplay display = display("secured", Pace.AT_ONCE);
                Link link = Link.open(display.target(), with(wrong))) {
            Display screen = Display.of(
                    Client.on(link, UserBuild.descriptor(loader, "secured")).build());
            try (Watch watch = screen.watch(List.of(Feature.POWER), Duration.ofMillis(100), events::add)) {
                assertThat(events.take().kind()).isEqualTo(WatchEvent.Kind.LOST);
                SceneReport report = Adjustment.of(Scene.empty().with(Feature.POWER, true))
                        .waitUpTo(Duration.ofHours(1))
                        .run(screen);

                assertThat(report.entries().get(0).reason()).contains("wrong password");
                assertThat(watch.isClosed()).isFalse();
            }
            assertThat(attempts).hasValue(1);
        }
    }

    @ParameterizedTest
    @CsvSource({"digested, 0", "secured, 0", "prompted, 1"})
    void withoutAPasswordTheErrorSaysThatOneIsNeeded(String dialect, int emptyAttempts) throws IOException {
        try (TalkingDisplay display = display(dialect, Pace.AT_ONCE)) {
            assertThat(failure(display, dialect, Credentials.none()).loginFailure())
                    .contains(Reason.NEEDS_PASSWORD);
            assertThat(failure(display, dialect, Credentials.none()).loginFailure())
                    .contains(Reason.NEEDS_PASSWORD);
            assertThat(attempts).hasValue(emptyAttempts);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"PJLINK ERRA\r", "%1POWR=ERR1\r", "", "close"})
    void anOlderDisplayGetsTheOlderDigestFromThenOn(String answer) throws IOException {
        try (TalkingDisplay display = new TalkingDisplay(talk -> {
            talk.say("PJLINK 1 498e4a67\r");
            // The digest is the worked example of the specification.
            if (talk.line().equals("5d8409bc1c3fa39749434aa3a5c38682%1POWR ?")) {
                talk.say("%1POWR=1\r");
            } else if (answer.equals("close")) {
                return;
            } else {
                talk.say(answer);
            }
            talk.serve();
        })) {
            for (int i = 0; i < 2; i++) {
                try (Link link = Link.open(display.target(), with(Credentials.ofPassword("JBMIAProjectorLink")))) {
                    assertThat(power(link, "digested")).isEqualTo(ON);
                }
            }
            assertThat(display.connections).hasValue(3);
        }
    }

    @Test
    void aRefusalInMidSessionIsNoWrongPassword() throws IOException {
        try (TalkingDisplay display = new TalkingDisplay(talk -> {
                    digested(talk);
                    talk.line();
                    talk.say("PJLINK ERRA\r");
                    talk.line();
                });
                Link link = Link.open(display.target(), with(RIGHT))) {
            assertThat(List.of(power(link, "digested"), power(link, "digested")))
                    .containsOnly(ON);
        }
    }

    @Test
    void aPinnedCertificateIsCheckedBeforeThePin() throws IOException {
        try (TalkingDisplay display = display("secured", Pace.AT_ONCE)) {
            LinkLostException failure = failure(display, "secured", RIGHT.withFingerprint("ab".repeat(32)));
            assertThat(failure.loginFailure()).contains(Reason.WRONG_CERTIFICATE);
            assertThat(failure).hasMessageContaining(fingerprint);
            assertThat(display.heard).isEmpty();

            try (Link link =
                    Link.open(display.target(), with(RIGHT.withFingerprint(fingerprint.toLowerCase(Locale.ROOT))))) {
                assertThat(power(link, "secured")).isEqualTo(ON);
            }
        }
    }

    @Test
    void aDisplayThatNeverGreetsIsSentNothingUnlessItsLoginIsOptional() throws IOException {
        try (TalkingDisplay silent = new TalkingDisplay(TalkingDisplay.Talk::serve);
                TalkingDisplay plain = new TalkingDisplay(TalkingDisplay.Talk::serve);
                Link link = Link.open(plain.target(), with(RIGHT))) {
            Credentials pinned = RIGHT.withFingerprint(fingerprint);
            List<CompletableFuture<LinkLostException>> failures = Stream.of("digested", "prompted", "secured")
                    .map(dialect -> CompletableFuture.supplyAsync(
                            () -> failure(silent, dialect, dialect.equals("secured") ? pinned : RIGHT),
                            task -> new Thread(task).start()))
                    .toList();

            assertThat(power(link, "secured")).isEqualTo(ON);
            assertThat(plain.heard).hasToString("%1POWR ?\r");
            assertThat(failures.get(0).join()).hasMessageContaining("does not greet");
            assertThat(failures.get(1).join()).hasMessageContaining("does not greet");
            assertThat(failures.get(2).join().loginFailure()).contains(Reason.WRONG_CERTIFICATE);
            assertThat(silent.heard).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"MDCAUTH<<FAIL:0x02>>, BLOCKED, 1", "'', WRONG_PASSWORD, 3"})
    void aBlockOrAWordlessCloseEndsTheAttempts(String answer, Reason reason, int tried) throws IOException {
        try (TalkingDisplay display = new TalkingDisplay(talk -> {
            talk.say("MDCSTART<<TLS>>");
            talk.startTls(tls);
            talk.read(PIN.length());
            attempts.incrementAndGet();
            talk.say(answer);
        })) {
            IntStream.range(0, 4).forEach(unused -> failure(display, "secured", wrong));

            assertThat(failure(display, "secured", wrong).loginFailure()).contains(reason);
            assertThat(attempts).hasValue(tried);
        }
    }

    @ParameterizedTest
    @MethodSource("loginsAndPaces")
    void detectionNamesTheDialectFromItsGreetingAndSendsNoSecret(String name, Pace pace) throws IOException {
        List<Dialect> dialects = new ArrayList<>(List.of(Dialects.named("sicp-2.10")));
        Stream.of("digested", "prompted", "secured").forEach(each -> dialects.add(UserBuild.descriptor(loader, each)));
        try (TalkingDisplay display = display(name, pace)) {
            Detection found = Detector.defaults()
                    .withDialects(DialectSet.of(dialects))
                    .withLinkOptions(with(RIGHT))
                    .find(display.target());

            assertThat(found.requireDialect().name()).isEqualTo(name);
            assertThat(found.needsLogin()).isTrue();
            assertThat(found.fingerprint())
                    .isEqualTo(Optional.of(fingerprint).filter(unused -> name.equals("secured")));
            assertThat(attempts).hasValue(0);
        }
    }

    @Test
    void onItsOwnPortNoProbeGoesIntoALatePrompt() throws IOException {
        DialectSet dialects =
                DialectSet.of(List.of(Dialects.named("sicp-2.10"), UserBuild.descriptor(loader, "prompted")));
        try (TalkingDisplay display = new TalkingDisplay("127.0.43.52", 4352, talk -> {
            Thread.sleep(400);
            talk.spell("\r\nLogin:");
            talk.serve();
        })) {
            assertThat(Detector.defaults()
                            .withDialects(dialects)
                            .find(display.target())
                            .needsLogin())
                    .isTrue();
            assertThat(display.heard).isEmpty();
        }
    }

    @Test
    void aConnectionThatTheDisplayWouldCloseIsNotHeld() throws IOException, InterruptedException {
        try (TalkingDisplay display = display("digested", Pace.AT_ONCE);
                Link link = Link.open(display.target(), with(RIGHT))) {
            power(link, "digested");
            while (display.ended.get() == 0) {
                Thread.sleep(20);
            }
            assertThat(power(link, "digested")).isEqualTo(ON);
            assertThat(display.connections).hasValue(2);
        }
    }

    private TalkingDisplay display(String dialect, Pace pace) throws IOException {
        return new TalkingDisplay(talk -> {
            Thread.sleep(pace == Pace.LATE ? 400 : 0);
            String greeting = Map.of(
                            "digested", "PJLINK 1 498e4a67\r", "prompted", "\r\nLogin:", "secured", "MDCSTART<<TLS>>")
                    .get(dialect);
            if (pace == Pace.BYTE_BY_BYTE) {
                talk.spell(greeting);
            } else {
                talk.say(greeting);
            }
            if (dialect.equals("digested")
                    ? afterNonce(talk)
                    : dialect.equals("prompted") ? afterPrompt(talk) : afterStart(talk)) {
                talk.serve();
            }
        });
    }

    private void digested(TalkingDisplay.Talk talk) throws Exception {
        talk.say("PJLINK 1 498e4a67\r");
        afterNonce(talk);
    }

    private boolean afterNonce(TalkingDisplay.Talk talk) throws Exception {
        if (!talk.line().equals("PJLINK 2")) {
            return false;
        }
        // With a challenge of zeros, the controller's own digits are what is hashed.
        talk.say("PJLINK 2 " + "0".repeat(32) + "\r");
        byte[] hashed = (talk.read(32) + PIN).getBytes(StandardCharsets.US_ASCII);
        boolean right = talk.line()
                .equals(HexFormat.of()
                                .formatHex(MessageDigest.getInstance("SHA-256").digest(hashed)) + "%1POWR ?");
        return verdict(talk, right, "%1POWR=1\r", "PJLINK ERRA\r");
    }

    private boolean afterPrompt(TalkingDisplay.Talk talk) throws IOException {
        String user = talk.line();
        talk.say("\r\nPassword:");
        return verdict(talk, talk.line().equals(PIN) && user.equals("admin"), "OK\r\n", "Login incorrect\r\n");
    }

    private boolean afterStart(TalkingDisplay.Talk talk) throws IOException {
        talk.startTls(tls);
        return verdict(talk, talk.read(PIN.length()).equals(PIN), "MDCAUTH<<PASS>>", "MDCAUTH<<FAIL:0x01>>");
    }

    private boolean verdict(TalkingDisplay.Talk talk, boolean right, String yes, String no) throws IOException {
        attempts.incrementAndGet();
        talk.say(right ? yes : no);
        return right;
    }

    private static LinkOptions with(Credentials credentials) {
        return LinkOptions.defaults().withCredentials(credentials);
    }

    private static Map<String, Object> power(Link link, String name) {
        Dialect dialect = UserBuild.descriptor(loader, name);
        return Client.on(link, dialect)
                .build()
                .send(dialect.command("power").get().orElseThrow().requestOf(Map.of()));
    }

    private static LinkLostException failure(TalkingDisplay display, String dialect, Credentials credentials) {
        try (Link link = Link.open(display.target(), with(credentials))) {
            return catchThrowableOfType(LinkLostException.class, () -> power(link, dialect));
        }
    }
}
