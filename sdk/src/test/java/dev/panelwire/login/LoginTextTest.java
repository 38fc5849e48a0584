package dev.panelwire.login;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.error.InvalidValueException;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LoginTextTest {
    private final Map<String, String> values = new HashMap<>(Map.of("password", "JBMIAProjectorLink"));

    @Test
    void theMd5DigestIsThatOfPjlinksSpecification() {
        assertThat(new LoginText("PJLINK 1 {nonce:8}\r").expect("PJLINK 1 498e4a67\r%1", values))
                .isEqualTo(18);
        assertThat(write("{md5 nonce password}")).isEqualTo("5d8409bc1c3fa39749434aa3a5c38682");
    }

    @Test
    void theSha256DigestIsThatOfPjlinksSpecification() {
        values.put("challenge", "3db25e10f69c47a85adb24cf361897e0");
        values.put("random", "c14b279e603d8a5f17e849ba360f2dc5");

        assertThat(write("{random:32}{sha256 challenge^random password}"))
                .isEqualTo("c14b279e603d8a5f17e849ba360f2dc5"
                        + "70ab129eac6924d4c129c9c4fcf45be42e1e776325a66db67e5b6eee50f2a692");
    }

    @Test
    void aTextIsAwaitedUntilItCannotCome() {
        LoginText greeting = new LoginText("PJLINK 0\r");
        LoginText prompt = new LoginText("{*}Login:");

        assertThat(greeting.expect("", values)).isEqualTo(LoginText.MORE);
        assertThat(greeting.expect("\0\r\npjlink 0", values)).isEqualTo(LoginText.MORE);
        assertThat(greeting.expect("PJLINK 1", values)).isEqualTo(LoginText.NO);
        assertThat(prompt.expect("Welcome\r\nLog", values)).isEqualTo(LoginText.MORE);
        assertThat(prompt.expect("Welcome\r\nLogin: ", values)).isEqualTo(15);
        assertThat(prompt.expect("x".repeat(5000), values)).isEqualTo(LoginText.NO);
    }

    @Test
    void aSecretThatWouldEndItsStepIsRefusedAndNotShown() {
        values.put("password", "open\rPOWR0000");
        values.put("user", "sesame:x");

        assertThatThrownBy(() -> write("{password}\r"))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageNotContaining("open");
        assertThatThrownBy(() -> write("{user}:")).hasMessageNotContaining("sesame");
    }

    private String write(String text) {
        return new LoginText(text).write(values, new Random(1));
    }
}
