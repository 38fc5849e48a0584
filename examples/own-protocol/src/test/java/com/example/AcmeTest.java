package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.example.acme.Acme;
import com.example.acme.InputSource;
import com.example.acme.PowerState;
import dev.panelwire.Link;
import dev.panelwire.simulator.Simulator;
import org.junit.jupiter.api.Test;

class AcmeTest {
    @Test
    void theClientAndTheSimulatorSpeakTheDescribedProtocol() {
        try (Simulator simulator = Simulator.start("acme");
                Link link = Link.open(simulator.target())) {
            Acme display = Acme.on(link).id(1).build();
            display.setPower(PowerState.ON);
            display.setBacklight(500);
            display.setVolume(25);
            display.setInput(InputSource.HDMI_2);

            assertEquals(PowerState.ON, display.getPower().state());
            assertEquals(500, display.getBacklight().level());
            assertEquals(25, display.getVolume().speaker());
            assertEquals(InputSource.HDMI_2, display.getInput().source());
            assertEquals("F5 01 02 10 01 01 36 46", simulator.receivedFrames().get(0));
            assertEquals(
                    "F5 01 02 31 02 01 F4 A7 A4", simulator.receivedFrames().get(1));
        }
    }
}
