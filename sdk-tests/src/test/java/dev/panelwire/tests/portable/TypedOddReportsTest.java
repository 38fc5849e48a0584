package dev.panelwire.tests.portable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.descriptor.Dialects;
import dev.panelwire.dialect.sicp210.OnOff;
import dev.panelwire.dialect.sicp210.Sicp210;
import dev.panelwire.dialect.sicp210.Video;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.value.Profile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Typed messages that are copied from a report outside the spec. The bytes are worked out by hand. */
class TypedOddReportsTest {
    private final FixedReports scripted = new FixedReports(Dialects.named("sicp-2.10"))
            .reporting("0C 01 01 33 32 32 32 78 00 32 03 44")
            .reporting("06 01 01 45 14 57")
            .reporting("09 01 01 23 01 00 02 24 0D")
            .reporting("08 01 01 9E 01 18 3C B3");
    private final Sicp210 newest =
            Sicp210.on(scripted.controls(Profile.ANY).client().link()).build();
    private final Sicp210 display = Sicp210.on(newest.link()).protocol("2.03").build();

    @AfterEach
    void close() {
        scripted.close();
    }

    @Test
    void theDisplaysOwnValuesGoBack() {
        display.setVideo(display.getVideo().withBrightness(70));
        display.setVolume(display.getVolume().withSpeaker(31));
        newest.setVolume(newest.getVolume().withSpeaker(31));
        newest.setAutoRestart(newest.getAutoRestart().withEnabled(OnOff.OFF));
        display.setTiling(display.getTiling().withPosition(3));

        assertThat(scripted.takeSets())
                .containsExactly(
                        "0C 01 00 32 46 32 32 78 00 32 03 30",
                        "06 01 00 44 1F 5C",
                        "06 01 00 44 1F 5C",
                        "08 01 00 9F 00 03 00 95",
                        "09 01 00 22 01 00 03 24 0C");
    }

    @Test
    void whatTheUserGivesIsCheckedAndNothingThatMattersIsMadeUp() {
        Video video = display.getVideo();

        assertRefused(() -> display.setVideo(video.withSharpness(121)), "sharpness is 121");
        assertRefused(() -> display.setVideo(video.withBrightness(120)), "brightness is 120");
        assertRefused(() -> newest.setAutoRestart(newest.getAutoRestart().withHour(5)), "minute");
        assertRefused(() -> display.setTiling(display.getTiling().withColumns(3)), "rows is 8");
    }

    @Test
    void anotherDisplayGetsNothingUnchecked() {
        Video video = display.getVideo();

        assertRefused(() -> newest.setVideo(video), "sharpness is 120");
        assertRefused(
                () -> Sicp210.on(display.link()).protocol("2.03").id(2).build().setVideo(video), "sharpness is 120");
    }

    private void assertRefused(Runnable call, String cause) {
        assertThatThrownBy(call::run).isInstanceOf(InvalidValueException.class).hasMessageContaining(cause);
        assertThat(scripted.takeSets()).isEmpty();
    }
}
