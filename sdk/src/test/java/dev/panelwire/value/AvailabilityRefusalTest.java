package dev.panelwire.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class AvailabilityRefusalTest {
    private static final Profile OLD_EAGLE =
            Profile.ANY.withPlatforms(List.of("eagle")).withProtocol(ProtocolVersion.parse("2.03"));

    @Test
    void namesOnlyWhatLiftsIt() {
        assertThat(advice(Availability.ALWAYS.since("2.05").only("eagle"))).isEqualTo("protocol 2.05");
        assertThat(advice(Availability.ALWAYS.before("2.0"))).isEqualTo("a protocol before 2.0");
        assertThat(advice(Availability.ALWAYS.since("2.0").only("ql3"))).isEqualTo("platform ql3");
        assertThat(advice(Availability.ALWAYS.except("eagle"))).isEqualTo("the dialect with another platform");
        assertThat(advice(Availability.ALWAYS.since("2.05").only("ql3"))).isEqualTo("protocol 2.05 and platform ql3");
    }

    private static String advice(Availability where) {
        return where.explainAbsence("mute", OLD_EAGLE).replaceAll(".*, name |\\.$", "");
    }
}
