package dev.panelwire.simulator;

import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.simulator.display.Device;
import dev.panelwire.simulator.display.DeviceAddress;
import dev.panelwire.simulator.display.DisplayConfig;
import dev.panelwire.simulator.display.RefusalReason;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The displays on one cable. Those whose group is off read the same bytes in another framing. */
final class Chain {
    /** A request as one display reads it. */
    record Delivery(Device device, Frame request) {}

    private final DisplayConfig config;
    private final List<Device> devices;
    private final Set<String> refused;
    private final Set<Device> unplugged = new HashSet<>();
    private final List<Framing> usual;
    private final List<Framing> both;

    Chain(DisplayConfig config, List<Device> devices, Set<String> refused) {
        this.refused = refused;
        this.config = config;
        this.devices = devices;
        Framing framing = config.dialect().framing();
        usual = List.of(framing);
        both = Stream.concat(usual.stream(), framing.withoutGroup().stream()).toList();
    }

    DisplayConfig config() {
        return config;
    }

    List<Device> devices() {
        return devices;
    }

    void setUnplugged(Device device, boolean off) {
        if (off) {
            unplugged.add(device);
        } else {
            unplugged.remove(device);
        }
    }

    boolean isUnplugged(Device device) {
        return unplugged.contains(device);
    }

    /** Returns whether a request is of a command that these displays lack. */
    boolean refuses(Frame request) {
        return !refused.isEmpty()
                && config.interpreter()
                        .operationOf(request)
                        .filter(operation -> refused.contains(operation.command()))
                        .isPresent();
    }

    List<Framing> framings() {
        for (Device device : devices) {
            if (!usual.contains(device.address().framing())) {
                return both;
            }
        }
        return usual;
    }

    boolean isFrame(byte[] bytes) {
        for (Framing framing : framings()) {
            if (decode(framing, bytes) != null) {
                return true;
            }
        }
        return false;
    }

    List<Delivery> reachedBy(byte[] bytes) {
        List<Delivery> deliveries = new ArrayList<>(1);
        for (Framing framing : framings()) {
            Frame request = decode(framing, bytes);
            for (Device device : devices) {
                DeviceAddress address = device.address();
                if (request != null
                        && !unplugged.contains(device)
                        && address.framing().equals(framing)
                        && address.isReachedBy(request)) {
                    deliveries.add(new Delivery(device, request));
                }
            }
        }
        return deliveries;
    }

    /** Returns the display that would refuse bytes for their checksum, if any would. */
    @Nullable
    Device namedBy(byte[] damaged) {
        if (RefusalReason.BAD_CHECKSUM.statusIn(config.dialect()).isPresent()) {
            for (Device device : devices) {
                if (!unplugged.contains(device) && device.address().isNamedBy(damaged)) {
                    return device;
                }
            }
        }
        return null;
    }

    private static @Nullable Frame decode(Framing framing, byte[] bytes) {
        try {
            return framing.decode(Direction.REQUEST, bytes);
        } catch (MalformedFrameException notAFrame) {
            return null;
        }
    }
}
