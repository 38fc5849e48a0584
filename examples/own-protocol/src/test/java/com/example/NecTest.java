package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.example.nec.InputSource;
import com.example.nec.Nec;
import com.example.nec.PowerState;
import dev.panelwire.Link;
import dev.panelwire.simulator.Simulator;
import org.junit.jupiter.api.Test;

class NecTest {
    @Test
    void theClientAndTheSimulatorSpeakTheDescribedProtocol() {
        try (Simulator simulator = Simulator.start("nec");
                Link link = Link.open(simulator.target())) {
            Nec display = Nec.on(link).id(1).build();
            display.setPower(PowerState.ON);
            display.setBacklight(100);
            display.setVolume(25);
            display.setInput(InputSource.HDMI_1);

            assertEquals(PowerState.ON, display.getPower().state());
            assertEquals(100, display.getBacklight().level());
            assertEquals(25, display.getVolume().level());
            assertEquals(InputSource.HDMI_1, display.getInput().source());
            assertEquals(
                    "01 30 41 30 41 30 43 02 43 32 30 33 44 36 30 30 30 31 03 73 0D",
                    simulator.receivedFrames().get(0));
            assertEquals(
                    "01 30 41 30 45 30 41 02 30 30 31 30 30 30 36 34 03 77 0D",
                    simulator.receivedFrames().get(1));
        }
    }
}
