package dev.panelwire.cli.simulate;

import dev.panelwire.Client;
import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.cli.frames.Trace;
import dev.panelwire.cli.terminal.Terminal;
import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.portable.Display;
import dev.panelwire.portable.Feature;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.site.address.Addressing;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Makes a few portable calls to a simulated display of one dialect, and shows each with its frames. */
final class DialectDemo {
    private final Queue<String> frames = new ConcurrentLinkedQueue<>();
    private final Terminal terminal;

    private DialectDemo(Terminal terminal) {
        this.terminal = terminal;
    }

    static void show(Dialect dialect, Terminal terminal) {
        DialectDemo demo = new DialectDemo(terminal);
        Trace trace = new Trace(demo.frames::add, DialectSet.of(List.of(dialect)));
        trace.explainAs(new Addressing(dialect, List.of(), null, 1, null));
        try (Simulator simulator = Simulator.builder(dialect).start();
                Link link = Link.open(simulator.target(), LinkOptions.defaults().withListener(trace))) {
            terminal.print(dialect + ": " + dialect.title() + ", simulated on " + simulator.target());
            demo.call(Display.of(Client.on(link, dialect).build()));
        }
    }

    private void call(Display display) {
        if (display.supports(Feature.POWER)) {
            display.powerOff();
            print("display.powerOff()");
            print("display.isOn() = " + display.isOn());
            display.powerOn();
            print("display.powerOn()");
        }
        if (display.supports(Feature.INPUT)) {
            print("display.getInput() = " + display.getInput());
        }
    }

    private void print(String call) {
        terminal.print("  " + call);
        for (String frame = frames.poll(); frame != null; frame = frames.poll()) {
            terminal.print("    " + frame);
        }
    }
}
