package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.example.lobby.InputSource;
import com.example.lobby.Lobby;
import dev.panelwire.Link;
import dev.panelwire.simulator.Simulator;
import org.junit.jupiter.api.Test;

class LogoLightTest {
    @Test
    void theNewCommandAndTheNewInputWorkBesideTheOldOnes() {
        try (Simulator simulator = Simulator.start("lobby");
                Link link = Link.open(simulator.target())) {
            Lobby display = Lobby.on(link).build();
            display.setLogoLight(40);
            display.setInput(InputSource.HDMI_4);

            assertEquals(40, display.getLogoLight().level());
            assertEquals(InputSource.HDMI_4, display.getInput().source());
            assertEquals("06 01 00 72 28 5D", simulator.receivedFrames().get(0));
        }
    }
}
