package dev.panelwire.simulator;

/** Frames of SICP for display 1 in group 1, worked out by hand. */
final class Sicp {
    static final String GET_POWER = "05 01 00 19 1D";
    static final String POWER_OFF = "06 01 00 18 01 1E";
    static final String POWER_ON = "06 01 00 18 02 1D";
    static final String IS_ON = "06 01 01 19 02 1D";
    static final String IS_OFF = "06 01 01 19 01 1E";
    static final String GET_VOLUME = "05 01 00 45 41";
    static final String VOLUME_IS_20 = "07 01 01 45 14 14 42";
    static final String ACK = "06 01 01 00 06 00";
    static final String NACK = "06 01 01 00 15 13";
    static final String NAV = "06 01 01 00 18 1E";

    private Sicp() {}

    static SimulatorBuilder display() {
        return Simulator.builder("sicp-1.88");
    }
}
