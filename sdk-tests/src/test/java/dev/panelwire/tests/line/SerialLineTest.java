package dev.panelwire.tests.line;

import static dev.panelwire.tests.line.Script.SICP;
import static dev.panelwire.tests.line.Script.STEP_UP;
import static dev.panelwire.tests.line.Script.failureOf;
import static dev.panelwire.tests.line.Script.getPower;
import static dev.panelwire.tests.line.Script.patient;
import static dev.panelwire.tests.line.Script.requireARoundTrip;
import static dev.panelwire.tests.line.Script.stepUp;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Link;
import dev.panelwire.error.LinkLostException;
import dev.panelwire.error.RefusedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SerialLineTest extends BadLineContract<SerialEnd> {
    @TempDir
    Path folder;

    @Override
    SerialEnd openFarEnd() {
        return new SerialEnd();
    }

    @Override
    String adviceOnSilence() {
        return "9600 baud, and that the cable is a null-modem (crossed) one. Another program that reads the port";
    }

    @Test
    void theBaudRateIsTheTargetsOrElseTheDialects() throws IOException {
        try (Link fast = Link.open("serial:" + display.target() + "?baud=19200")) {
            requireARoundTrip(patient(fast), display);
            assertThat(display.terminal.speedCode()).isEqualTo(14);
        }
        requireARoundTrip(patient(link), display);
        assertThat(display.terminal.speedCode()).isEqualTo(13);
    }

    @Test
    void anAckThatLayInThePortDoesNotAnswerTheFirstSet() throws IOException {
        requireARoundTrip(patient(link), display);
        link.close();
        display.say(Script.ACK);
        link = Link.open(display.target());
        CompletableFuture<?> set = patient(link).sendAsync(Script.powerOn());

        display.expect(Script.SET_ON).say(Script.NAV);

        assertThat(failureOf(set, RefusedException.class).status()).isEqualTo("nav");
    }

    @Test
    void aPortInUseIsCalledBusy() throws IOException {
        requireARoundTrip(patient(link), display);

        assertThat(failureToOpen(display.target())).hasMessageContaining("is busy");
    }

    @Test
    void aMissingPortAndAPlainFileAreToldApart() throws IOException {
        assertThat(failureToOpen(folder.resolve("ttyUSB9").toString())).hasMessageContaining("does not exist");
        assertThat(failureToOpen(Files.createFile(folder.resolve("notes")).toString()))
                .hasMessageContaining("Check that it is a serial port");
    }

    @Test
    void anUnpluggedAdapterIsFoundAgainUnderItsName() throws IOException {
        Path name = Files.createSymbolicLink(folder.resolve("by-id"), Path.of(display.target()));
        assertThat(Link.lineOf(name.toString(), SICP)).isEqualTo(Link.lineOf(display.target(), SICP));
        try (Link byName = Link.open(name.toString());
                SerialEnd replugged = new SerialEnd()) {
            CompletableFuture<?> step = patient(byName).sendAsync(stepUp());
            display.expect(STEP_UP).close();
            assertThat(failureOf(step, LinkLostException.class)).hasMessageContaining("unplugged");

            Files.delete(name);
            Files.createSymbolicLink(name, Path.of(replugged.target()));
            requireARoundTrip(patient(byName), replugged);
        }
    }

    private static LinkLostException failureToOpen(String target) {
        try (Link other = Link.open(target)) {
            return failureOf(patient(other).sendAsync(getPower()), LinkLostException.class);
        }
    }
}
