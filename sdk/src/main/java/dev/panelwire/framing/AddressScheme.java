package dev.panelwire.framing;

import dev.panelwire.error.InvalidValueException;

/**
 * How a framing addresses displays.
 *
 * @param offset what is added to an id on the wire
 * @param broadcast the id of all displays, or -1
 * @param groupInAddress whether id 4 in another group is another display. Otherwise a group stands for its displays
 */
record AddressScheme(
        int minId,
        int maxId,
        int offset,
        int broadcast,
        int broadcastOnWire,
        boolean broadcastAnswered,
        boolean groupInAddress) {
    boolean isBroadcast(int id) {
        return id == broadcast;
    }

    int toWire(int id) {
        return isBroadcast(id) ? broadcastOnWire : id + offset;
    }

    /** Returns an id, or a negative number if the wire value is none. */
    int fromWire(int value) {
        if (broadcast >= 0 && value == broadcastOnWire) {
            return broadcast;
        }
        return isBroadcast(value - offset) ? -1 : value - offset;
    }

    boolean isHalfABroadcast(int id, int group) {
        return groupInAddress && isBroadcast(id) != (group == 0);
    }

    void checkRequest(int id, int group) {
        if (!isBroadcast(id) && (id < minId || id > maxId)) {
            throw new InvalidValueException("The id is " + id + ", but displays have the ids " + minId + ".." + maxId
                    + (broadcast < 0
                            ? "."
                            : (broadcast > minId && broadcast < maxId ? ", of which " : ", and ") + broadcast
                                    + " addresses all."));
        }
        if (isHalfABroadcast(id, group)) {
            throw new InvalidValueException("A display is addressed by an id and a group, both from 1, and a broadcast"
                    + " by " + (broadcast == 0 ? "0 for both" : "its id in group 0") + ". Id " + id + " in group "
                    + group + " is neither.");
        }
    }
}
