package dev.panelwire.cli.simulate;

import dev.panelwire.cli.syntax.CliArguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.simulator.Fault;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.site.text.SiteErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntBiFunction;

/** Shows on one screen what Panelwire does, by running its own subcommands against simulators on loopback. */
public final class DemoCommand implements Subcommand {
    private final ToIntBiFunction<Terminal, String[]> commandLine;

    /** Takes what runs a command line on a terminal and returns its exit status. */
    public DemoCommand(ToIntBiFunction<Terminal, String[]> commandLine) {
        this.commandLine = commandLine;
    }

    @Override
    public Syntax syntax() {
        return new Syntax("", 0, 0)
                .withDetails(
                        "It needs no display. With --dialect it shows a few calls in that dialect, frame by frame.")
                .withOptions(Option.DIALECT, Option.SPEC, Option.JAR)
                .withExamples("", "--dialect planar-ps5580");
    }

    @Override
    public ExitStatus run(CliArguments arguments, Terminal terminal) {
        Dialect chosen = arguments.addressing().dialect();
        if (chosen != null) {
            DialectDemo.show(chosen, terminal);
            return ExitStatus.DONE;
        }
        Transcript transcript = new Transcript(commandLine, terminal);
        terminal.print(
                "These commands run now, against simulated displays. 'panelwire simulate' serves one for your own.");
        showMixedSite(transcript);
        showBytes(transcript);
        showRangeCheck(transcript);
        showStaleAck(transcript);
        return ExitStatus.DONE;
    }

    private static void showMixedSite(Transcript transcript) {
        transcript.heading("One command detects three makes and switches their input. The dead display is named.");
        try (Simulator philips = Simulator.start("sicp-2.10");
                Simulator samsung = Simulator.start("samsung-mdc");
                Simulator lg = Simulator.start("lg-signage");
                Simulator dead = Simulator.start("sicp-1.88")) {
            dead.display().unplug();
            Path inventory = Files.createTempFile("site", ".csv");
            try {
                // The dead one has its dialect, or detection would wait for it in every framing.
                Files.write(
                        inventory,
                        List.of(
                                "name,target,dialect",
                                "lobby-philips," + philips.target(),
                                "cafe-samsung," + samsung.target(),
                                "gate-lg," + lg.target(),
                                "gym," + dead.target() + "," + dead.dialect()));
                transcript.run(
                        "set @site.csv input hdmi-2 --retries 0",
                        Map.of("@site.csv", "@" + inventory),
                        ExitStatus.REFUSED);
            } finally {
                Files.delete(inventory);
            }
        } catch (IOException failure) {
            throw SiteErrors.ofFile("write", "the demo's inventory", failure);
        }
    }

    private static void showBytes(Transcript transcript) {
        transcript.heading("Each make got other bytes. They come from YAML, as the Java client and the simulator do.");
        transcript.runSideBySide(List.of(
                "encode set input hdmi-2 --dialect sicp-2.10",
                "encode set input hdmi-2 --dialect samsung-mdc",
                "encode set input hdmi-2 --dialect lg-signage"));
    }

    private static void showRangeCheck(Transcript transcript) {
        transcript.heading("A value is checked against the model's own range. The trace is empty: nothing is sent.");
        try (Simulator display =
                Simulator.builder("sicp-1.88").platforms("phoenix-2.0").start()) {
            transcript.run(
                    "set HOST volume 80 --dialect sicp-1.88 --platform phoenix-2.0 --trace",
                    Map.of("HOST", display.target()),
                    ExitStatus.BAD_INPUT);
        }
    }

    private static void showStaleAck(Transcript transcript) {
        transcript.heading(
                "This display sends a stale ack, and then its real answer, a refusal (nav). That is not \"done\".");
        try (Simulator display = Simulator.builder("sicp-1.88")
                .refusing(List.of("input"))
                .fault(Fault.STALE_FIRST_REPLY, 1)
                .start()) {
            transcript.run(
                    "set HOST input hdmi-2 --dialect sicp-1.88 --no-verify --trace",
                    Map.of("HOST", display.target()),
                    ExitStatus.REFUSED);
        }
    }
}
