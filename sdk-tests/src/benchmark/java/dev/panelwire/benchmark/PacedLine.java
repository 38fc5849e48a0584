package dev.panelwire.benchmark;

import dev.panelwire.tests.pty.PseudoTerminal;
import java.io.IOException;

/**
 * Displays on a pseudo-terminal that report their power exactly when request and report would be through the wire. It
 * spins, because a sleeping thread wakes late and a wire does not.
 */
public final class PacedLine {
    private static final int BITS_PER_BYTE = 10;

    static final long EXCHANGE_NANOS =
            1_000_000_000L * BITS_PER_BYTE * (PowerServer.GET.length + PowerServer.REPORT.length) / Simulators.BAUD;

    private PacedLine() {}

    public static void main(String[] arguments) throws IOException {
        PseudoTerminal terminal = PseudoTerminal.open();
        new Thread(() -> answer(terminal)).start();
        Jvm.serve(terminal.path());
    }

    private static void answer(PseudoTerminal terminal) {
        while (true) {
            byte[] get = terminal.read(PowerServer.GET.length, 0);
            long due = System.nanoTime() + EXCHANGE_NANOS;
            if (get.length == PowerServer.GET.length) {
                byte[] report = PowerServer.REPORT.clone();
                report[1] = get[1];
                HandWritten.finish(report);
                while (System.nanoTime() - due < 0) {
                    Thread.onSpinWait();
                }
                terminal.write(report);
            }
        }
    }
}
