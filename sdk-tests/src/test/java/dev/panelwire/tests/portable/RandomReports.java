package dev.panelwire.tests.portable;

import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Layout;
import dev.panelwire.descriptor.Operation;
import dev.panelwire.descriptor.Request;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.value.Profile;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;

/** Draws the bytes of reports, with a liking for those that often mean something. */
final class RandomReports {
    private static final int[] TELLING_BYTES = {0, 0, 1, 1, 1, 2, 3, 4, 9, 24, 60, 100, 101, 0xFD, 0xFF};
    private static final int LONGEST_REPORT = 30;

    private final Random random;

    RandomReports(Random random) {
        this.random = random;
    }

    /** Makes the display give random bytes for a get, and returns whether they are an answer to it. */
    boolean reportAtRandom(FixedReports display, Operation<?, ?> get, Map<String, Object> arguments, Profile profile) {
        int usual = get.report().orElseThrow().fields().size();
        byte[] data = new byte[random.nextBoolean() ? 1 + random.nextInt(usual) : 1 + random.nextInt(LONGEST_REPORT)];
        boolean digits = random.nextInt(8) == 0;
        for (int i = 0; i < data.length; i++) {
            int odd =
                    random.nextInt(4) == 0 ? random.nextInt(256) : TELLING_BYTES[random.nextInt(TELLING_BYTES.length)];
            data[i] = (byte) (digits ? random.nextInt(10) : odd);
        }
        Map<String, Object> asked = new LinkedHashMap<>(arguments);
        asked.keySet().removeIf(name -> get.layout().field(name).isEmpty());
        get.subCommand().ifPresent(first -> data[0] = (byte) first);
        Framing framing = get.dialect().framing();
        Request<Map<String, Object>> request = get.requestOf(asked);
        Frame sent = request.toFrame(profile, 1, framing.defaultGroup());
        Frame drawn = get.dialect().hasMessages() ? message(get, sent, asked, profile) : sent.withData(data);
        Frame report = framing.decode(Direction.REPLY, framing.encode(Direction.REPLY, drawn));
        try {
            Map<String, Object> values = request.read(report, profile);
            if (request.match(sent, report, profile) != Request.Match.ANSWER
                    || (framing.isText() && Arrays.equals(data, sent.data()))
                    || isUntiledBySize(get, values)) {
                return false;
            }
            display.reporting(get, report);
            return asked.entrySet().stream()
                    .allMatch(argument -> values.getOrDefault(argument.getKey(), argument.getValue())
                            .equals(argument.getValue()));
        } catch (MalformedFrameException undecodable) {
            return false;
        }
    }

    // Random bytes would never fit a template, so this is a true report with some digits changed.
    private Frame message(Operation<?, ?> get, Frame sent, Map<String, Object> asked, Profile profile) {
        Map<String, Object> values = FixedReports.initialReport(get);
        Layout<?> layout = get.report().orElseThrow();
        values.keySet().removeIf(name -> !layout.field(name).orElseThrow().applies(profile, values));
        values.replaceAll(asked::getOrDefault);
        Frame report = Interpreter.of(get.dialect(), profile).answer(sent, values);
        byte[] data = report.data();
        for (int changes = random.nextInt(4); changes > 0; changes--) {
            int at = data.length - 1 - random.nextInt(Math.min(data.length, random.nextBoolean() ? 4 : data.length));
            data[at] = Character.isDigit(data[at]) ? (byte) ('0' + random.nextInt(10)) : data[at];
        }
        return report.withData(data);
    }

    // Where the size is the switch too, a report of off has no size to send back, nor has one past four bits.
    private static boolean isUntiledBySize(Operation<?, ?> get, Map<String, Object> values) {
        return get.dialect()
                .portable("tile-enabled")
                .filter(path -> path.command().equals(get.command()))
                .filter(path -> !"on".equals(values.get(path.field()))
                        || values.values().stream().anyMatch(size -> size instanceof Integer count && count > 0x0F))
                .filter(path -> get.dialect()
                        .command(path.command())
                        .set()
                        .orElseThrow()
                        .layout()
                        .field(path.field())
                        .isEmpty())
                .isPresent();
    }
}
