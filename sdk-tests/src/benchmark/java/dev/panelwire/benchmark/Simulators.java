package dev.panelwire.benchmark;

import dev.panelwire.descriptor.Command;
import dev.panelwire.descriptor.Dialects;
import dev.panelwire.simulator.Fault;
import dev.panelwire.simulator.Simulator;
import dev.panelwire.simulator.SimulatorBuilder;
import dev.panelwire.tests.pty.PseudoTerminal;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The second process of the benchmarks that need the real simulator. */
public final class Simulators {
    static final int BAUD = 9600;
    static final List<Integer> CHAIN = IntStream.rangeClosed(1, 8).boxed().toList();
    static final List<Integer> SOAKED = IntStream.rangeClosed(1, 200).boxed().toList();

    private static final double FAULT_RATE = 0.001;

    private Simulators() {}

    public static void main(String[] arguments) throws IOException {
        switch (arguments[0]) {
            case "chain" -> {
                PseudoTerminal terminal = PseudoTerminal.open();
                terminal.serve(
                        Simulator.builder("sicp-1.88").ids(CHAIN).baud(BAUD).build());
                Jvm.serve(terminal.path());
            }
            case "paced" ->
                Jvm.serve(Simulator.builder(arguments[1]).baud(BAUD).start().target());
            case "faulty" -> {
                SimulatorBuilder builder =
                        Simulator.builder("sicp-2.10").ids(SOAKED).lateness(Duration.ofMillis(300));
                // A refused connection would stop all the links at once, and for most of the run.
                EnumSet.complementOf(EnumSet.of(Fault.REFUSED_CONNECTION, Fault.DEAF_CONNECTION))
                        .forEach(fault -> builder.fault(fault, FAULT_RATE));
                Jvm.serve(builder.start().target());
            }
            case "refusing" -> {
                List<String> refused = Dialects.named(arguments[1]).commands().stream()
                        .map(Command::name)
                        .filter(name -> !name.equals("power"))
                        .toList();
                Jvm.serve(Simulator.builder(arguments[1])
                        .refusing(refused)
                        .start()
                        .target());
            }
            case "many" ->
                Jvm.serve(IntStream.range(0, LoginThreads.DISPLAYS)
                        .mapToObj(unused -> {
                            SimulatorBuilder builder = Simulator.builder(arguments[1]);
                            return (arguments.length > 2 ? builder.password(arguments[2]) : builder)
                                    .start()
                                    .target();
                        })
                        .collect(Collectors.joining(" ")));
            default -> Jvm.serve(Simulator.start(arguments[0]).target());
        }
    }
}
