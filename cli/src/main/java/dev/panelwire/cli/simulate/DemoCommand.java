package dev.panelwire.cli.simulate;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.cli.frames.Trace;
import dev.panelwire.cli.syntax.Addressing;
import dev.panelwire.cli.syntax.Arguments;
import dev.panelwire.cli.syntax.Option;
import dev.panelwire.cli.syntax.Subcommand;
import dev.panelwire.cli.syntax.Syntax;
import dev.panelwire.cli.terminal.ExitStatus;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.dialect.sicp188.PowerState;
import dev.panelwire.dialect.sicp188.Sicp188;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Feature;
import dev.panelwire.simulator.Simulator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/** Drives a simulated display of each dialect over loopback, and shows each call with its frames. */
public final class DemoCommand implements Subcommand {
    @Override
    public Syntax syntax() {
        return new Syntax("", 0, 0)
                .withDetails("It needs no display. With --dialect it shows that one alone.")
                .withOptions(Option.DIALECT, Option.SPEC, Option.JAR)
                .withExamples("", "--dialect planar-ps5580");
    }

    @Override
    public ExitStatus run(Arguments arguments, Terminal terminal) {
        Dialect chosen = Addressing.of(arguments).dialect();
        if (chosen == null) {
            terminal.print("A typed client has a method for each command. > is a request, and < its reply.");
            try (Stage stage = new Stage(Dialects.named("sicp-1.88"), terminal)) {
                showTyped(stage);
            }
            terminal.print(List.of("", "The portable Display makes the same calls in every dialect."));
        }
        for (Dialect dialect : chosen == null ? Dialects.all() : List.of(chosen)) {
            try (Stage stage = new Stage(dialect, terminal)) {
                showPortable(stage, Display.of(Client.on(stage.link, dialect).build()));
            }
        }
        terminal.print("");
        terminal.print("Next: 'panelwire simulate --dialect sicp-2.10' serves a display for your own commands, and");
        terminal.print("'panelwire detect HOST' asks a real one what it speaks.");
        return ExitStatus.DONE;
    }

    private static void showTyped(Stage stage) {
        Sicp188 display = Sicp188.on(stage.link).build();
        stage.run("display.setPower(PowerState.ON)", () -> display.setPower(PowerState.ON));
        stage.run(
                "display.setVideo(display.getVideo().withBrightness(40))",
                () -> display.setVideo(display.getVideo().withBrightness(40)));
        stage.ask("display.getVideo().brightness()", () -> display.getVideo().brightness());
    }

    private static void showPortable(Stage stage, Display display) {
        if (display.supports(Feature.POWER)) {
            stage.run("display.powerOff()", display::powerOff);
            stage.ask("display.isOn()", display::isOn);
            stage.run("display.powerOn()", display::powerOn);
        }
        if (display.supports(Feature.INPUT)) {
            stage.ask("display.getInput()", display::getInput);
        }
    }

    /** A simulated display, a link to it, and the frames of the call in progress. */
    private static final class Stage implements AutoCloseable {
        private final Queue<String> frames = new ConcurrentLinkedQueue<>();
        private final Terminal terminal;
        private final Simulator simulator;
        private final Link link;

        Stage(Dialect dialect, Terminal terminal) {
            this.terminal = terminal;
            Trace trace = new Trace(frames::add);
            trace.explainAs(new Addressing(dialect, List.of(), null, 1, null));
            simulator = Simulator.builder(dialect).start();
            link = Link.open(simulator.target(), LinkOptions.defaults().withListener(trace));
            terminal.print(List.of("", dialect + ": " + dialect.title() + ", simulated on " + simulator.target()));
        }

        void run(String call, Runnable action) {
            action.run();
            show(call);
        }

        void ask(String call, Supplier<Object> question) {
            show(call + " = " + question.get());
        }

        private void show(String heading) {
            terminal.print("  " + heading);
            for (String frame = frames.poll(); frame != null; frame = frames.poll()) {
                terminal.print("    " + frame);
            }
        }

        @Override
        public void close() {
            link.close();
            simulator.close();
        }
    }
}
