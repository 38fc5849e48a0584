package dev.panelwire.tests.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.descriptor.PackedPair;
import dev.panelwire.dialect.sicp210.Sicp210Dialect;
import dev.panelwire.dialect.sicp210.Sicp210Requests;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.value.Hex;
import dev.panelwire.value.Profile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** Layouts of SICP whose bytes depend on a platform that may be unknown. */
class PlatformLayoutTest {
    private final Dialect dialect = Sicp210Dialect.INSTANCE;
    private final Profile old = dialect.profile(List.of(), "2.03");

    @Test
    void aTypedSetLeavesOffALastFieldThatTheDisplayMayLack() {
        Frame frame = Sicp210Requests.setVolume(30).toFrame(old, 1, 0);

        assertThat(Hex.format(dialect.framing().encode(Direction.REQUEST, frame)))
                .isEqualTo("06 01 00 44 1E 5D");
    }

    @Test
    void itStillNeedsThatFieldByNameOrOnAPlatformThatHasIt() {
        Operation<?, ?> set = dialect.command("volume").set().orElseThrow();

        assertThatThrownBy(() -> set.requestOf(Map.of("speaker", 30)).toFrame(old, 1, 0))
                .hasMessageContaining("audio-out needs a value");
        assertThatThrownBy(() -> Sicp210Requests.setVolume(30).toFrame(old.withPlatforms(List.of("dragon-1.0")), 1, 0))
                .hasMessageContaining("audio-out needs a value");
        assertThatThrownBy(() -> Sicp210Requests.setVolume(300).toFrame(old, 1, 0))
                .hasMessageContaining("speaker is 300");
    }

    @Test
    void aPackedPairIsTheSameByteInEachBase() {
        PackedPair pair = dialect.command("tiling").packedPairs().get(0);
        Map<Integer, Profile> byBase = new HashMap<>();
        pair.low().platformRanges().keySet().stream()
                .map(name -> dialect.profile(List.of(name), null))
                .forEach(profile -> byBase.put(pair.base(profile), profile));
        Profile five = Objects.requireNonNull(byBase.get(5));
        Profile fifteen = Objects.requireNonNull(byBase.get(15));

        assertThat(pair.pack(3, 2, five)).isEqualTo(8);
        assertThat(pair.unpack(18, fifteen)).isEqualTo(Map.of("columns", 3, "rows", 2));
        assertThat(List.of(pair.holds(0, five), pair.holds(25, five), pair.holds(26, five)))
                .containsExactly(false, true, false);
        assertThat(pair.repack(Map.of("columns", 3, "rows", "7 (as reported)", "position", 4), five, fifteen))
                .isEqualTo(Map.of("columns", 3, "rows", 3, "position", 4));
        assertThat(dialect.command("volume").packedPairs()).isEmpty();
    }
}
