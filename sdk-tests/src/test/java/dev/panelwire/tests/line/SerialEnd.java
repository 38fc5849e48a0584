package dev.panelwire.tests.line;

import dev.panelwire.tests.pty.PseudoTerminal;

/** The far end of a pseudo-terminal. */
final class SerialEnd extends FarEnd {
    final PseudoTerminal terminal = PseudoTerminal.open();

    @Override
    String target() {
        return terminal.path();
    }

    @Override
    byte[] read(int most) {
        return terminal.read(most, PATIENCE_MILLIS);
    }

    @Override
    void write(byte[] bytes) {
        terminal.write(bytes);
    }

    @Override
    public void close() {
        terminal.close();
    }
}
