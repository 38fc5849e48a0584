package dev.panelwire.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.error.InvalidValueException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only reads text. Nothing here opens a socket. */
class IpRangesTest {
    @ParameterizedTest
    @CsvSource({
        "127.0.2.0/24, 254, 127.0.2.1, 127.0.2.254",
        "127.0.2.77/24, 254, 127.0.2.1, 127.0.2.254",
        "127.0.2.77/255.255.255.192, 62, 127.0.2.65, 127.0.2.126",
        "127.0.2.*, 254, 127.0.2.1, 127.0.2.254",
        "127.9.0.0/16, 65534, 127.9.0.1, 127.9.255.254",
        "127.0.2.4/30, 2, 127.0.2.5, 127.0.2.6",
        "127.0.2.4/31, 2, 127.0.2.4, 127.0.2.5",
        "127.0.2.4/32, 1, 127.0.2.4, 127.0.2.4",
        "127.000.002.010, 1, 127.0.2.10, 127.0.2.10",
        "127.0.2.10 - 40, 31, 127.0.2.10, 127.0.2.40",
        "127.0.2.250-127.0.3.1, 8, 127.0.2.250, 127.0.3.1",
        "127.0.2.5-20;127.0.2.1-9;127.0.2.6, 20, 127.0.2.1, 127.0.2.20",
        "127.9.0.0/16;127.9.0.0/16, 65534, 127.9.0.1, 127.9.255.254"
    })
    void eachAddressThatIsNamedComesOnce(String ranges, int count, String first, String last) {
        long[] addresses = IpRanges.parse(List.of(ranges.split(";")));

        assertThat(addresses).hasSize(count).isSorted();
        assertThat(IpRanges.format(addresses[0])).isEqualTo(first);
        assertThat(IpRanges.format(addresses[count - 1])).isEqualTo(last);
    }

    @ParameterizedTest
    @CsvSource({
        "127.0.0.0/15, more than the limit",
        "127.0.0.0/8, more than the limit",
        "127.0.0.0/0, more than the limit",
        "127.1.0.0-127.2.0.0, more than the limit",
        "127.1.0.0/16;127.2.0.0/29, Together",
        "127.0.0.0/33, neither a prefix",
        "127.0.0.0/64, neither a prefix",
        "127.0.0.0/255.0.255.0, neither a prefix",
        "127.0.0.9-3, ends before",
        "127.0.0.256, over 255",
        "127.0.0.1-300, over 255",
        "127.0.0, IPv4",
        "127.0.0.1:5000, no port",
        "localhost, no host name",
        "::1/120, IPv4",
        "0.0.0.0, starts with 0",
        "224.0.0.1, 224 or more"
    })
    void whatIsNoRangeOrTooLargeIsRefused(String ranges, String message) {
        assertThatThrownBy(() -> IpRanges.parse(List.of(ranges.split(";"))))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining(message);
    }
}
