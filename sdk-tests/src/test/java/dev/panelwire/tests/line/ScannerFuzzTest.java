package dev.panelwire.tests.line;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.descriptor.Request;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.exchange.Call;
import dev.panelwire.exchange.Destination;
import dev.panelwire.exchange.Exchange;
import dev.panelwire.exchange.LinkLimits;
import dev.panelwire.exchange.OutgoingRequest;
import dev.panelwire.exchange.RetryPolicy;
import dev.panelwire.exchange.Transport;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.framing.FramingBuilder;
import dev.panelwire.framing.FramingBuilder.Digit;
import dev.panelwire.framing.FramingBuilder.Role;
import dev.panelwire.value.Profile;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Feeds any bytes, in any pieces, to a get of power. The first byte gives the size of the pieces. */
@EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
class ScannerFuzzTest {
    private static final long SECOND = 1_000_000_000L;
    private static final Map<String, Dialect> DIALECTS = new HashMap<>();
    private static final Framing ESCAPED = escapedFraming();

    @FuzzTest(maxDuration = "2m")
    void sicp(byte[] input) {
        scan("sicp-1.88", input);
    }

    @FuzzTest(maxDuration = "2m")
    void sicpWithoutGroup(byte[] input) {
        scan("sicp-1.6", input);
    }

    @FuzzTest(maxDuration = "2m")
    void a6(byte[] input) {
        scan("philips-a6", input);
    }

    @FuzzTest(maxDuration = "2m")
    void lg(byte[] input) {
        scan("lg-signage", input);
    }

    @FuzzTest(maxDuration = "2m")
    void planar(byte[] input) {
        scan("planar-ps5580", input);
    }

    @FuzzTest(maxDuration = "2m")
    void samsung(byte[] input) {
        scan("samsung-mdc", input);
    }

    @FuzzTest(maxDuration = "2m")
    void escaped(byte[] input) {
        scan("sicp-1.88", ESCAPED, input);
    }

    @FuzzTest(maxDuration = "2m")
    void sony(byte[] input) {
        scan("sony-bravia", input);
    }

    @FuzzTest(maxDuration = "2m")
    void planarQe(byte[] input) {
        scan("planar-qe", input);
    }

    @FuzzTest(maxDuration = "2m")
    void nec(byte[] input) {
        scan("nec", input);
    }

    private static Framing escapedFraming() {
        FramingBuilder framing = new FramingBuilder().ids(1, 255, 0);
        for (Direction direction : Direction.values()) {
            framing.literal("STX", Role.CONSTANT, 0x02)
                    .number("id", Role.ID, Digit.BYTE, 1, 1, 1)
                    .number("code", Role.CODE, Digit.BYTE, 1, 1, 1)
                    .data(Digit.BYTE, 1, 0, 64)
                    .crc("crc", Digit.BYTE, 1, 3, 16, 0x1021, 0xFFFF, false, 0, false)
                    .literal("ETX", Role.CONSTANT, 0x03);
            if (direction == Direction.REQUEST) {
                framing.request(Frame.Mode.UNMARKED);
            } else {
                framing.reply(Frame.Mode.UNMARKED);
            }
        }
        return framing.escape(0x02, 0x1B, 0x82)
                .escape(0x03, 0x1B, 0x83)
                .escape(0x1B, 0x1B, 0x9B)
                .build();
    }

    private static void scan(String name, byte[] input) {
        scan(name, DIALECTS.computeIfAbsent(name, Dialects::named).framing(), input);
    }

    private static void scan(String name, Framing framing, byte[] input) {
        if (input.length == 0) {
            return;
        }
        Dialect dialect = DIALECTS.computeIfAbsent(name, Dialects::named);

        Tap line = new Tap(framing);
        Exchange exchange = new Exchange(
                line, new LinkLimits(0, 9, 60 * SECOND, SECOND, 30 * SECOND, Exchange.NEVER, input[0] < 0));
        Destination to = new Destination(
                dialect, Profile.ANY, framing, 1, framing.defaultGroup(), new RetryPolicy(SECOND, false, 1, true));
        List<Ending> calls = List.of(
                new Ending(to, Script.get(dialect, "power", Map.of())),
                new Ending(to, Script.set(dialect, "power", Script.ON)));
        calls.forEach(call -> exchange.submit(call, 0));
        exchange.connected(0);
        long now = exchange.wakeAt();
        exchange.advance(now);

        int piece = 1 + (input[0] & 0x0F);
        for (int from = 1; from < input.length; from += piece) {
            now += (input[0] & 0x70) * SECOND / 500;
            byte[] bytes = Arrays.copyOfRange(input, from, Math.min(from + piece, input.length));
            exchange.received(bytes, bytes.length, now);
        }
        for (int wakings = 0; exchange.wakeAt() != Exchange.NEVER; wakings++) {
            assertThat(wakings).isLessThan(100);
            now = Math.max(now, exchange.wakeAt());
            exchange.advance(now);
        }
        exchange.lost("The end.", null, now);

        assertThat(calls).allMatch(call -> call.endings == 1);
        assertThat(line.accountedFor.toByteArray()).isEqualTo(Arrays.copyOfRange(input, 1, input.length));
    }

    private static final class Ending extends Call {
        int endings;

        Ending(Destination to, Request<?> request) {
            super(OutgoingRequest.of(to, request));
        }

        @Override
        protected void succeed(Frame answer) {
            assertThat(answer.id()).isOne();
            endings++;
        }

        @Override
        protected void fail(PanelwireException failure) {
            endings++;
        }
    }

    /** Joins the frames and the discarded bytes, which must give back the stream. */
    private static final class Tap implements Transport {
        final ByteArrayOutputStream accountedFor = new ByteArrayOutputStream();

        private final Framing framing;

        Tap(Framing framing) {
            this.framing = framing;
        }

        @Override
        public void observe(Traffic traffic, byte[] bytes) {
            if (traffic == Traffic.RECEIVED) {
                Frame frame = framing.decode(Direction.REPLY, bytes);
                byte[] again = framing.encode(Direction.REPLY, frame);
                assertThat(framing.decode(Direction.REPLY, again)).isEqualTo(frame);
                // Text is free in the case of its hex and the width of its id.
                accountedFor.writeBytes(framing.isText() ? bytes : again);
            } else if (traffic == Traffic.DISCARDED) {
                accountedFor.writeBytes(bytes);
            }
        }

        @Override
        public void connect() {}

        @Override
        public boolean write(byte[] bytes) {
            return true;
        }

        @Override
        public void disconnect() {}

        @Override
        public int baud() {
            return 0;
        }

        @Override
        public boolean isSerial() {
            return false;
        }

        @Override
        public String name() {
            return "the fuzzer";
        }
    }
}
