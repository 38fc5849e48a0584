package dev.panelwire.tests.protocol;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.value.Profile;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The frames that drivers for LG have published: mvs90/lg_rs232_ip, PlaceOS, Museums Victoria's Nodel recipe,
 * PepperDash, OpenAVC, Xibo and lg-rs232-tv.
 */
class LgFramesTest {
    private static final Dialect LG = Dialects.named("lg-signage");
    private static final Interpreter INTERPRETER = Interpreter.of(LG, Profile.ANY);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ka 01 ff    | 1 | get power
            fv 01 ff    | 1 | get model-name
            fz 01 ff    | 1 | get firmware
            xb 01 ff    | 1 | get input
            dn 01 ff    | 1 | get temperature
            dl 01 ff    | 1 | get operating-hours
            fg 01 ff    | 1 | get no-signal-power-off
            fj 01 ff    | 1 | get power-save-delay
            fw 01 ff    | 1 | get wake-on-lan
            tr 01 ff    | 1 | get cold-start
            dx 01 ff    | 1 | get picture-style
            dy 01 ff    | 1 | get sound-mode
            jq 01 ff    | 1 | get smart-power
            mg 01 ff    | 1 | get backlight
            kh 01 ff    | 1 | get brightness
            fi 01 ff    | 1 | get language
            kd 01 ff    | 1 | get screen-mute
            mi 01 ff    | 1 | get auto-signal-detection
            sv 01 02 ff | 1 | get video-signal
            sv 01 03 ff | 1 | get panel-state
            sn 01 0c ff | 1 | get standby-mode
            sn 01 0b ff | 1 | get power-save-wake
            sn 01 a9 ff | 1 | get no-signal-image
            sn 01 a3 ff | 1 | get power-on-logo
            sn 01 a3 00 | 1 | set power-on-logo mode=off
            sn 01 a3 01 | 1 | set power-on-logo mode=on
            fw 01 01    | 1 | set wake-on-lan state=on
            fg 01 00    | 1 | set no-signal-power-off state=off
            mn 01 00    | 1 | set auto-power-off after=off
            to 01 02    | 1 | set keypad-lock mode=locked
            sn 01 0c 03 | 1 | set standby-mode mode=screen-off-always
            kd 01 FF    | 1 | get screen-mute
            xb 01 FF    | 1 | get input
            ke 01 FF    | 1 | get mute
            kf 01 FF    | 1 | get volume
            xb 01 70    | 1 | set input source=dvi-d-pc
            kd 01 00    | 1 | set screen-mute state=off
            ke 01 01    | 1 | set mute state=off
            kd 01 01    | 1 | set screen-mute state=on
            ke 01 00    | 1 | set mute state=on
            ka 01 01    | 1 | set power state=on
            ka 01 00    | 1 | set power state=off
            ka 00 01    | 0 | set power state=on
            ka 00 00    | 0 | set power state=off
            xb 02 90    | 2 | set input source=hdmi-1
            """)
    void aRequestMeansWhatItsSourceSaysAndIsEncodedBack(String text, int id, String expected) {
        Frame request = decode(Direction.REQUEST, text + "\r");
        Meaning meaning = INTERPRETER.decode(Direction.REQUEST, request);

        assertThat(request.id()).isEqualTo(id);
        assertThat(meaning).hasToString(expected);
        assertThat(LG.framing().encode(Direction.REQUEST, INTERPRETER.encode(meaning, id, 0)))
                .asString(US_ASCII)
                .isEqualTo(text.toLowerCase(Locale.ROOT) + "\r");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sn 01 a3 ff | n 01 OKa301x | report power-on-logo mode=on
            fw 01 01    | w 01 OK01x   | echo wake-on-lan state=on
            fg 01 00    | g 01 OK00x   | echo no-signal-power-off state=off
            mn 01 00    | n 01 OK00x   | echo auto-power-off after=off
            to 01 02    | o 01 OK02x   | echo keypad-lock mode=locked
            sn 01 0c 03 | n 01 OK0c03x | echo standby-mode mode=screen-off-always
            kd 01 FF    | d 01 OK01x   | report screen-mute state=on
            xb 01 FF    | b 01 OKA0x   | report input source=hdmi-1-pc
            ke 01 FF    | e 01 OK00x   | report mute state=on
            kf 01 FF    | f 01 OK08x   | report volume speaker=8
            xb 01 70    | b 01 OK70x   | echo input source=dvi-d-pc
            kd 01 00    | d 01 OK00x   | echo screen-mute state=off
            ke 01 01    | e 01 OK01x   | echo mute state=off
            sv 01 02 ff | v 01 OK0200x | report video-signal state=absent
            sv 01 02 ff | v 01 OK0201x | report video-signal state=present
            sv 01 02 ff | v 01 NG02x   | 0x02 video-signal
            kf 01 ff    | f 01 OK32x   | report volume speaker=50
            ka 02 ff    | a 02 OK01x   | report power state=on
            ka 01 ff    | a 01 OK01x   | report power state=on
            ka 01 ff    | a 1 OK01x    | report power state=on
            ka 01 01    | a 1 NG01x    | 0x01 power
            dx 01 ff    | x 01 OK01x   | report picture-style style=general
            """)
    void aReplyMeansWhatItsSourceSays(String requestText, String replyText, String expected) {
        Frame request = decode(Direction.REQUEST, requestText + "\r");
        Frame reply = decode(Direction.REPLY, replyText);
        Meaning meaning = INTERPRETER.decodeReply(request, reply);

        assertThat(reply.id()).isEqualTo(request.id());
        assertThat(meaning).hasToString(expected);
        assertThat(INTERPRETER.meanings(Direction.REPLY, reply))
                .as("its readings without the request")
                .anyMatch(alone -> alone.command().equals(meaning.command())
                        && alone.values().equals(meaning.values()));
    }

    private static Frame decode(Direction direction, String text) {
        return LG.framing().decode(direction, text.getBytes(US_ASCII));
    }
}
