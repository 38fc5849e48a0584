package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.panelwire.simulator.Simulator;
import org.junit.jupiter.api.Test;

class LogoLightTest {
    @Test
    void itDimsTheLogoOfASimulatedDisplay() {
        try (Simulator simulator = Simulator.start("lobby")) {
            assertEquals(40, LogoLight.dim(simulator.target()));
            assertEquals("06 01 00 72 28 5D", simulator.receivedFrames().get(0));
        }
    }
}
