package dev.panelwire.simulator.display;

import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import java.util.Arrays;

/** A display's id and group, and the framing that follows from whether its group is off. */
public record DeviceAddress(int id, int group, Framing framing) {
    /** Returns whether a request is meant for this address. */
    public boolean isReachedBy(Frame request) {
        return framing.reaches(request, id, group);
    }

    /** Returns whether a framing has a group byte. */
    public static boolean hasGroupByte(Framing framing) {
        return framing.hasGroup();
    }

    /** Returns whether bytes that do not decode have the header of a request to this address alone. */
    public boolean isNamedBy(byte[] damaged) {
        byte[] empty = request(0, 0);
        if (damaged.length < empty.length) {
            return false;
        }
        int header = Arrays.mismatch(empty, request(1, 0));
        return Arrays.equals(damaged, 0, header, request(0, damaged.length - empty.length), 0, header);
    }

    private byte[] request(int code, int dataLength) {
        int groupByte = framing.defaultGroup() == 0 ? 0 : group;
        return framing.encode(Direction.REQUEST, Frame.of(id, groupByte, Frame.Mode.WRITE, code, new byte[dataLength]));
    }
}
