package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelwire.Link;
import dev.panelwire.dialect.sicp188.Sicp188;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.simulator.SimulatedDisplay;
import dev.panelwire.simulator.Simulator;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OpeningHoursTest {
    private final Simulator simulator = Simulator.start("sicp-1.88");
    private final Link link = Link.open(simulator.target());
    private final Sicp188 display = Sicp188.on(link).id(1).build();

    @AfterEach
    void close() {
        link.close();
        simulator.close();
    }

    @Test
    void wakesTheDisplayAndKeepsItsContrast() {
        SimulatedDisplay simulated = simulator.display();
        simulated.preset("video", Map.of("contrast", 35)).preset("power", Map.of("state", "off"));

        OpeningHours.open(display, 30);

        assertEquals("on", simulated.get("power").get("state"));
        assertEquals("hdmi-2", simulated.get("input").get("source"));
        assertEquals(70, simulated.get("video").get("brightness"));
        assertEquals(35, simulated.get("video").get("contrast"));
        assertEquals(30, simulated.get("volume").get("speaker"));
    }

    @Test
    void refusesAVolumeOutOfRange() {
        Exception refusal = assertThrows(InvalidValueException.class, () -> OpeningHours.open(display, 101));

        assertEquals("volume: speaker is 101, outside the range 0..100.", refusal.getMessage());
    }
}
