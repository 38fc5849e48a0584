/** Displays in software, for tests. Start at {@code dev.panelwire.simulator.Simulator}. */
module dev.panelwire.simulator {
    requires transitive dev.panelwire.sdk;

    exports dev.panelwire.simulator;
}
