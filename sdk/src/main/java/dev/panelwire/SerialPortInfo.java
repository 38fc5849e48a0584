package dev.panelwire;

import dev.panelwire.error.LinkLostException;
import dev.panelwire.transport.SerialDevices;
import java.util.List;
import java.util.stream.Collectors;

/** A serial port of this computer. */
public final class SerialPortInfo {
    private final String name;
    private final String description;

    private SerialPortInfo(String name, String description) {
        this.name = name;
        this.description = description;
    }

    /**
     * Returns the ports that exist now, sorted by name. None is opened.
     *
     * @throws LinkLostException if the serial library cannot be loaded
     */
    public static List<SerialPortInfo> list() {
        try {
            return SerialDevices.list().entrySet().stream()
                    .map(port -> new SerialPortInfo(port.getKey(), port.getValue()))
                    .collect(Collectors.toUnmodifiableList());
        } catch (LinkageError noLibrary) {
            throw new LinkLostException(SerialDevices.NO_LIBRARY, noLibrary, false);
        }
    }

    /** Returns the name, such as {@code /dev/ttyUSB0} or {@code COM3}, which is also a target for a {@link Link}. */
    public String name() {
        return name;
    }

    /** Returns what the device says that it is. */
    public String description() {
        return description;
    }

    @Override
    public String toString() {
        return name + " (" + description + ")";
    }
}
