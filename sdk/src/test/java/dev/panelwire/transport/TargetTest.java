package dev.panelwire.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.error.InvalidValueException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TargetTest {
    @ParameterizedTest
    @CsvSource({
        "tcp://192.0.2.10, tcp://192.0.2.10:5000",
        "' TCP://Lobby.Example:23/ ', tcp://lobby.example:23",
        "lobby, tcp://lobby:5000",
        "tcp://lobby:4001?baud=9600, tcp://lobby:4001?baud=9600",
        "tcp://[::1]/?Baud=1200, tcp://[::1]:5000?baud=1200",
        "compaq:9761, tcp://compaq:9761",
        "::1, tcp://[::1]:5000",
        "tcp://[2001:DB8::1], tcp://[2001:db8::1]:5000",
        "[fe80::1%Eth0]:23, tcp://[fe80::1%Eth0]:23",
        "/dev/ttyUSB0, serial:/dev/ttyUSB0?baud=9600",
        "Serial:///dev/ttyUSB0?BAUD=19200, serial:/dev/ttyUSB0?baud=19200",
        "com3, serial:COM3?baud=9600",
        "COM3:19200, serial:COM3?baud=19200",
        "COM3:, serial:COM3?baud=9600",
        "'com3,1200', serial:COM3?baud=1200",
        "'COM3:1200,N,8,1', serial:COM3?baud=1200",
        "COM3 1200 8-N-1, serial:COM3?baud=1200",
        "COM3: baud=1200, serial:COM3?baud=1200",
        "serial:COM3@1200, serial:COM3?baud=1200",
        "\\\\.\\COM12:1200, serial:COM12?baud=1200",
        "/dev/ttyUSB0:19200, serial:/dev/ttyUSB0?baud=19200",
        "ttyUSB0:19200, serial:ttyUSB0?baud=19200",
        "'/dev/cu.usbserial-1400,115200', serial:/dev/cu.usbserial-1400?baud=115200",
        "/dev/pts/300, serial:/dev/pts/300?baud=9600",
        "/dev/serial/by-path/pci-0000:00:14.0-usb-0:2:1.0, serial:/dev/serial/by-path/pci-0000:00:14.0-usb-0:2:1.0?baud=9600",
        "/dev/serial/by-path/usb-0:2:1.0:1200, serial:/dev/serial/by-path/usb-0:2:1.0?baud=1200",
        "tcp://com3:9600, tcp://com3:9600",
        "com3.example:9600, tcp://com3.example:9600",
        "COM3?baud=1200, serial:COM3?baud=1200",
        "\\\\.\\COM12, serial:COM12?baud=9600"
    })
    void readsEveryForm(String text, String full) {
        assertThat(Target.parse(text).orDefault(5000, 9600)).hasToString(full);
    }

    @ParameterizedTest
    @CsvSource({
        "'', no host",
        "tcp://, no host",
        "tcp://:5000, no host",
        "lobby:, 1..65535",
        "lobby:65536, 1..65535",
        "lobby:0, 1..65535",
        "192.0.2.256, not a host name",
        "5000, not a host name",
        "tcp://lobby/path, not a host name",
        "[::1, not a host name",
        "a:b:c, not a host name",
        "http://lobby, only schemes",
        "lobby?speed=9600, only option",
        "serial:, no serial port",
        "COM3:fast, baud rate must be",
        "'COM3:9600,E,7,1', no parity",
        "COM3:9600?baud=1200, two baud rates",
        "serial:COM3?parity=even, only option",
        "serial:COM3?baud=fast, baud rate must be",
        "lob\033by, control character"
    })
    void saysWhatIsWrong(String text, String message) {
        assertThatThrownBy(() -> Target.parse(text))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "LOBBY, tcp://lobby:5000",
        "lobby?baud=9600, lobby:5000",
        "::1, [0:0:0:0:0:0:0:1]:5000",
        "com3, serial:COM3?baud=1200"
    })
    void spellingsOfOneLineAreKnownAsOne(String one, String other) {
        assertThat(Target.parse(one).orDefault(5000, 0).line())
                .isEqualTo(Target.parse(other).line());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "tcp://[", "COM3", "/dev/x"})
    void colonsAreReadUpToTheLimitAndRefusedBeyondIt(String start) {
        assertThatThrownBy(() -> Target.parse(start + ":".repeat(1000) + "?")).hasMessageContaining("is not a target");
        assertThatThrownBy(() -> Target.parse(start + ":".repeat(20_000))).hasMessageContaining("at most 1024");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSerialPortIsOneLineWithOrWithoutItsFolder() {
        assertThat(Target.parse("serial:null").line()).isEqualTo("serial:/dev/null");
    }
}
