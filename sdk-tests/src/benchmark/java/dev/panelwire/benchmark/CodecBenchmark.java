package dev.panelwire.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.descriptor.Request;
import dev.panelwire.dialect.sicp188.MultiWindowLayout;
import dev.panelwire.dialect.sicp188.MultiWindowLayoutRotation;
import dev.panelwire.dialect.sicp188.OnOff;
import dev.panelwire.dialect.sicp188.Power;
import dev.panelwire.dialect.sicp188.PowerState;
import dev.panelwire.dialect.sicp188.ScheduleSource;
import dev.panelwire.dialect.sicp188.ScheduleUpdate;
import dev.panelwire.dialect.sicp188.ScreenFormat;
import dev.panelwire.dialect.sicp188.Sicp188Requests;
import dev.panelwire.dialect.sicp188.Weekday;
import dev.panelwire.dialect.sicp188.Window;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Framing;
import dev.panelwire.framing.Framings;
import dev.panelwire.value.Hex;
import dev.panelwire.value.Profile;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Encodes a set and decodes a report, with their framing, for a small, a bit-packed and a wide message: power, schedule and multi-window-layout. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(
        value = 2,
        jvmArgs = {"-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class CodecBenchmark {
    // None is final, so that the compiler cannot fold the inputs away.
    private int id = 1;
    private int group;
    private Profile profile = Profile.ANY;
    private Framing framing = Framings.SICP;
    private byte[] powerReport = Hex.parse("06 01 00 19 02 1C");
    private byte[] scheduleReport = Hex.parse("0C 01 00 5B 01 06 1E 16 00 0A FF AC");
    private byte[] windowReport = Hex.parse("10 01 01 FD 00 00 00 00 00 00 05 00 08 70 03 93");
    private Power power = Power.of(PowerState.ON);
    private ScheduleUpdate schedule =
            ScheduleUpdate.of(1, OnOff.ON, 6, 30, 22, 0, ScheduleSource.VGA, OnOff.ON, Set.of(Weekday.MONDAY));
    private MultiWindowLayout window =
            MultiWindowLayout.of(Window.MAIN, MultiWindowLayoutRotation.NONE, 0, 0, 1280, 2160, ScreenFormat.FULL);
    private HandWritten.Power plainPower = new HandWritten.Power(2);
    private HandWritten.Schedule plainSchedule = new HandWritten.Schedule(1, 1, 6, 30, 22, 0, 5, 1, 2);
    private HandWritten.Window plainWindow = new HandWritten.Window(0, 0, 0, 0, 1280, 2160, 3);

    static void run() throws Exception {
        new CodecBenchmark().requireSameBytes();
        Map<String, Double> nanos = new HashMap<>();
        new Runner(new OptionsBuilder()
                        .include(CodecBenchmark.class.getName())
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .run()
                .forEach(result -> nanos.put(
                        result.getPrimaryResult().getLabel(),
                        result.getPrimaryResult().getScore()));
        for (String size : List.of("small", "packed", "wide")) {
            double ours = nanos.get(size + "Generated");
            double byHand = nanos.get(size + "ByHand");
            double jbbp = nanos.get(size + "Jbbp");
            Figures.report(size + " / hand-written", ours / byHand, Figures.against(ours, byHand, "ns"));
            Figures.atMost(size + " / JBBP", ours / jbbp, 1, Figures.against(ours, jbbp, "ns"));
        }
    }

    @Benchmark
    public void smallGenerated(Blackhole sink) {
        sink.consume(framing.encode(
                Direction.REQUEST, Sicp188Requests.setPower(power).toFrame(profile, id, group)));
        sink.consume(Sicp188Requests.getPower().read(framing.decode(Direction.REPLY, powerReport), profile));
    }

    @Benchmark
    public void smallByHand(Blackhole sink) {
        sink.consume(HandWritten.encode(id, group, plainPower));
        sink.consume(HandWritten.decodePower(powerReport));
    }

    @Benchmark
    public void smallJbbp(Blackhole sink) throws IOException {
        sink.consume(WithJbbp.encode(id, group, plainPower));
        sink.consume(WithJbbp.decodePower(powerReport));
    }

    @Benchmark
    public void packedGenerated(Blackhole sink) {
        sink.consume(framing.encode(
                Direction.REQUEST, Sicp188Requests.setSchedule(schedule).toFrame(profile, id, group)));
        sink.consume(Sicp188Requests.getSchedule(1).read(framing.decode(Direction.REPLY, scheduleReport), profile));
    }

    @Benchmark
    public void packedByHand(Blackhole sink) {
        sink.consume(HandWritten.encode(id, group, plainSchedule));
        sink.consume(HandWritten.decodeSchedule(scheduleReport));
    }

    @Benchmark
    public void packedJbbp(Blackhole sink) throws IOException {
        sink.consume(WithJbbp.encode(id, group, plainSchedule));
        sink.consume(WithJbbp.decodeSchedule(scheduleReport));
    }

    @Benchmark
    public void wideGenerated(Blackhole sink) {
        sink.consume(framing.encode(
                Direction.REQUEST, Sicp188Requests.setMultiWindowLayout(window).toFrame(profile, id, group)));
        sink.consume(Sicp188Requests.getMultiWindowLayout(Window.MAIN)
                .read(framing.decode(Direction.REPLY, windowReport), profile));
    }

    @Benchmark
    public void wideByHand(Blackhole sink) {
        sink.consume(HandWritten.encode(id, group, profile.platforms(), plainWindow));
        sink.consume(HandWritten.decodeWindow(windowReport));
    }

    @Benchmark
    public void wideJbbp(Blackhole sink) throws IOException {
        sink.consume(WithJbbp.encode(id, group, plainWindow));
        sink.consume(WithJbbp.decodeWindow(windowReport));
    }

    private byte[] encode(Request<?> request) {
        return framing.encode(Direction.REQUEST, request.toFrame(profile, id, group));
    }

    /** A baseline that did other work would not be fair. */
    private void requireSameBytes() throws IOException {
        assertThat(encode(Sicp188Requests.setPower(power)))
                .isEqualTo(HandWritten.encode(id, group, plainPower))
                .isEqualTo(WithJbbp.encode(id, group, plainPower));
        assertThat(encode(Sicp188Requests.setSchedule(schedule)))
                .isEqualTo(HandWritten.encode(id, group, plainSchedule))
                .isEqualTo(WithJbbp.encode(id, group, plainSchedule));
        assertThat(encode(Sicp188Requests.setMultiWindowLayout(window)))
                .isEqualTo(HandWritten.encode(id, group, List.of(), plainWindow))
                .isEqualTo(WithJbbp.encode(id, group, plainWindow));
        assertThat(WithJbbp.decodeSchedule(scheduleReport)).isEqualTo(HandWritten.decodeSchedule(scheduleReport));
        assertThat(WithJbbp.decodeWindow(windowReport)).isEqualTo(HandWritten.decodeWindow(windowReport));
    }
}
