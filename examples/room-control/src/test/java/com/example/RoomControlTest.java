package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.panelwire.simulator.Simulator;
import dev.panelwire.site.error.SiteException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class RoomControlTest {
    private final Simulator philips =
            Simulator.builder("sicp-1.88").platforms("phoenix-2.0").start();
    private final Simulator samsung = Simulator.start("samsung-mdc");
    private final Simulator lg = Simulator.start("lg-signage");
    private final BlockingQueue<String> news = new LinkedBlockingQueue<>();
    private RoomControl rooms;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        Path sheet = Files.writeString(
                folder.resolve("site.csv"), """
                Display Name;IP Address;Room
                left;%s;Egypt
                right;%s;Egypt
                menu;%s;Cafe
                """.formatted(philips.target(), samsung.target(), lg.target()));
        rooms = new RoomControl(sheet, news::add);
    }

    @AfterEach
    void close() {
        rooms.close();
        List.of(philips, samsung, lg).forEach(Simulator::close);
    }

    @Test
    void aRoomOfTwoMakesIsSetAndTheNextIsLeftAlone() {
        assertEquals(List.of(), rooms.input("Egypt", "hdmi-2"));
        assertEquals(List.of(), rooms.volume("Egypt", 50));
        assertEquals(List.of(), rooms.power("Cafe", false));

        // This Philips counts its volume to 60.
        assertEquals(30, philips.display().get("volume").get("speaker"));
        assertEquals(50, samsung.display().get("volume").get("speaker"));
        assertEquals("hdmi-2", samsung.display().get("input").get("source"));
        assertEquals("on", samsung.display().get("power").get("state"));
        assertEquals("off", lg.display().get("power").get("state"));
    }

    @Test
    void aChangeByRemoteControlIsHeard() throws InterruptedException {
        awaitNews("menu: VOLUME 20");

        lg.display().preset("volume", Map.of("speaker", 35));

        awaitNews("menu: VOLUME 20 -> 35");
    }

    @Test
    void aDeadDisplayAndAnUnknownRoomAreNamed() {
        samsung.close();

        List<String> failed = rooms.volume("Egypt", 10);

        assertEquals(1, failed.size());
        assertTrue(failed.get(0).startsWith("right: "));
        assertThrows(SiteException.class, () -> rooms.power("Attic", true));
    }

    private void awaitNews(String wanted) throws InterruptedException {
        String heard;
        do {
            heard = news.take();
        } while (!heard.equals(wanted));
    }
}
