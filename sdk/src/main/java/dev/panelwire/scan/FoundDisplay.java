package dev.panelwire.scan;

import dev.panelwire.Link;
import dev.panelwire.LinkOptions;
import dev.panelwire.detect.Detection;
import dev.panelwire.error.CallInterruptedException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.portable.Display;
import dev.panelwire.value.Credentials;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;

/** A display that a scan found. It is immutable. */
public final class FoundDisplay {
    private final Endpoint endpoint;
    private final Detection detection;
    private final Optional<String> model;
    private final Optional<String> serialNumber;

    private FoundDisplay(
            Endpoint endpoint, Detection detection, Optional<String> model, Optional<String> serialNumber) {
        this.endpoint = endpoint;
        this.detection = detection;
        this.model = model;
        this.serialNumber = serialNumber;
    }

    /** Asks a display for the labels that detection has not read. One whose dialect is in doubt, or that asks for a login, is asked nothing. */
    static FoundDisplay ask(Endpoint endpoint, Detection detection, LinkOptions options) {
        if (detection.dialect().isEmpty() || detection.needsLogin()) {
            return new FoundDisplay(endpoint, detection, detection.model(), Optional.empty());
        }
        try (Link link = Link.open(detection.target(), options.withCredentials(Credentials.none()))) {
            Display display = Display.of(detection.on(link).retries(1).build());
            Optional<String> model = detection.model().or(() -> label(display::getModel));
            return new FoundDisplay(endpoint, detection, model, label(display::getSerialNumber));
        }
    }

    /** Returns the order of addresses, then ports, then monitor ids, as a scan returns its displays. */
    public static Comparator<FoundDisplay> byAddress() {
        return Comparator.<FoundDisplay>comparingLong(found -> found.endpoint.address())
                .thenComparingInt(FoundDisplay::port)
                .thenComparingInt(found -> found.detection.id());
    }

    /** Returns the IP address, such as {@code 192.0.2.10}. */
    public String host() {
        return IpRanges.format(endpoint.address());
    }

    /** Returns the TCP port. */
    public int port() {
        return endpoint.port();
    }

    /** Returns the display's target, id and dialect, from which a client is built. */
    public Detection detection() {
        return detection;
    }

    /** Returns the model, if the display gives it. */
    public Optional<String> model() {
        return model;
    }

    /** Returns the serial number, if the dialect is certain and the display gives it. */
    public Optional<String> serialNumber() {
        return serialNumber;
    }

    @Override
    public String toString() {
        return detection.toString();
    }

    private static Optional<String> label(Supplier<String> read) {
        try {
            return Optional.of(read.get()).filter(text -> !text.isEmpty());
        } catch (CallInterruptedException interrupted) {
            throw interrupted;
        } catch (PanelwireException notGiven) {
            return Optional.empty();
        }
    }
}
