package dev.panelwire.tests.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.portable.Adjustment;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Scene;
import dev.panelwire.portable.SceneReport;
import dev.panelwire.value.Credentials;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What PJLink's and Sharp's displays are said to do besides the plain login. */
class LoginQuirksTest {
    private static final LinkOptions OPTIONS = LinkOptions.defaults().withCredentials(Credentials.ofPassword("sesame"));

    @Test
    void aPjlinkPasswordThatHasWorkedOutlivesOneStrayRefusal() throws IOException {
        AtomicInteger logins = new AtomicInteger();
        try (TalkingDisplay display = new TalkingDisplay(talk -> {
            talk.say("PJLINK 1 498e4a67\r");
            talk.line();
            talk.say("PJLINK 2 " + "0".repeat(32) + "\r");
            talk.line();
            talk.say(logins.incrementAndGet() == 2 ? "PJLINK ERRA\r" : "%1POWR=1\r");
            talk.serve();
        })) {
            assertThat(List.of(isOn(display, "pjlink"), isOn(display, "pjlink")))
                    .containsOnly(true);
            assertThat(logins).hasValue(3);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {" OK", "sesame\r\nOK", "OK 001"})
    void sharpsSuccessIsKnownAmongOtherText(String success) throws IOException {
        try (TalkingDisplay display = new TalkingDisplay(talk -> {
            for (String next : List.of("Login:", "Password:", success + "\r\n", "1\r\n")) {
                talk.say(next);
                talk.line();
            }
        })) {
            assertThat(isOn(display, "sharp-pn")).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({"off, 2, CHANGED", "on, 3, UNCONFIRMED"})
    void aProjectorThatCoolsOrWarmsHasNotFailed(String wanted, String reported, SceneReport.State end)
            throws IOException {
        try (TalkingDisplay display = new TalkingDisplay(talk -> {
                    talk.say("PJLINK 0\r");
                    while (true) {
                        talk.say("%1POWR=" + (talk.line().endsWith("?") ? reported : "OK") + "\r");
                    }
                });
                Link link = Link.open(display.target())) {
            SceneReport report = Adjustment.of(Scene.empty().with("power", Map.of("state", wanted)))
                    .mode(Adjustment.Mode.SEND)
                    .run(displayOn(link, "pjlink"));

            assertThat(report.entries()).extracting(SceneReport.Entry::state).containsExactly(end);
        }
    }

    private static boolean isOn(TalkingDisplay display, String dialect) {
        try (Link link = Link.open(display.target(), OPTIONS)) {
            return displayOn(link, dialect).isOn();
        }
    }

    private static Display displayOn(Link link, String dialect) {
        return Display.of(Client.on(link, Dialects.named(dialect)).build());
    }
}
