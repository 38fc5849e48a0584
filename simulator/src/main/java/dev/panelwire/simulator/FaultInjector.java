package dev.panelwire.simulator;

import dev.panelwire.descriptor.Meaning;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.simulator.display.Device;
import dev.panelwire.simulator.display.DeviceAddress;
import dev.panelwire.simulator.display.DisplayConfig;
import dev.panelwire.simulator.display.RefusalReason;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Turns one display's replies to one request into bytes, with the faults that change what those bytes are. */
final class FaultInjector {
    private static final int MOST_NOISE = 8;
    private static final int LONG_FRAME_DATA = 30;

    private final DisplayConfig config;
    private final Set<Fault> faults;
    private final Random random;
    private final Framing framing;
    private final Frame request;

    FaultInjector(DisplayConfig config, Set<Fault> faults, Random random, Framing framing, Frame request) {
        this.config = config;
        this.faults = faults;
        this.random = random;
        this.framing = framing;
        this.request = request;
    }

    /** Returns what comes before a reply and is no part of it. */
    List<byte[]> before(Frame reply, Device device) {
        List<byte[]> pieces = new ArrayList<>();
        if (faults.contains(Fault.UNASKED_REPORT)) {
            device.reportBeside(request)
                    .map(report -> with(report, reply.id(), reply.group(), report.data()))
                    .ifPresent(report -> pieces.add(encode(report)));
        }
        if (faults.contains(Fault.OTHER_ID)
                && !framing.isFromAddressee(request, reply.withAddress(anotherId(reply.id()), reply.group()))) {
            pieces.add(encode(with(reply, anotherId(reply.id()), reply.group(), otherData(reply, config))));
        }
        if (faults.contains(Fault.OTHER_GROUP) && !framing.isFromAddressee(request, inOtherGroup(reply))) {
            pieces.add(encode(with(reply, reply.id(), another(reply.group()), otherData(reply, config))));
        }
        if (faults.contains(Fault.NOISE)) {
            byte[] noise = new byte[1 + random.nextInt(MOST_NOISE)];
            random.nextBytes(noise);
            pieces.add(noise);
        }
        if (faults.contains(Fault.STRAY_SIZE)) {
            pieces.add(strayStart(reply));
        }
        return pieces;
    }

    /** Returns a reply that fits the same request and says something else. */
    static Frame contraryTo(Frame reply, Device device, DisplayConfig config) {
        Frame other = with(reply, reply.id(), reply.group(), otherData(reply, config));
        if (config.dialect().echoesSets() || reply.code() != config.dialect().statusCode()) {
            return other;
        }
        Frame ack = device.acknowledgement().orElse(other);
        return Arrays.equals(ack.data(), reply.data())
                ? device.refuse(RefusalReason.UNAVAILABLE).stream().findFirst().orElse(other)
                : ack;
    }

    /** Returns the reply as it is sent. */
    byte[] bytesOf(Frame reply) {
        Frame sent = with(reply, reply.id(), reply.group(), dataOf(reply));
        if (faults.contains(Fault.OTHER_GROUP) && framing.isFromAddressee(request, inOtherGroup(sent))) {
            sent = inOtherGroup(sent);
        }
        byte[] bytes;
        try {
            bytes = encode(sent);
        } catch (InvalidValueException noRoomForMore) {
            bytes = encode(reply);
        }
        if (faults.contains(Fault.CORRUPT_REPLY)) {
            // Text may have no checksum, and then only a character that cannot stand there shows the damage.
            bytes[bytes.length - 2] ^= (byte) (framing.isText() ? 0x80 : 1 << random.nextInt(Byte.SIZE));
        }
        return bytes;
    }

    private byte[] dataOf(Frame reply) {
        Meaning.Action action;
        try {
            action = config.interpreter().decodeReply(request, reply).action();
        } catch (MalformedFrameException playedFromASurvey) {
            return reply.data();
        }
        if (action == Meaning.Action.REPORT) {
            int change =
                    (faults.contains(Fault.LONGER_REPORT) ? 1 : 0) - (faults.contains(Fault.SHORTER_REPORT) ? 1 : 0);
            return Arrays.copyOf(reply.data(), Math.max(0, reply.dataLength() + change));
        }
        if (action == Meaning.Action.ECHO && faults.contains(Fault.WRONG_ECHO)) {
            return reply.dataLength() == 0 ? new byte[1] : otherData(reply, config);
        }
        return reply.data();
    }

    private Frame inOtherGroup(Frame reply) {
        return DeviceAddress.hasGroupByte(framing)
                ? with(reply, reply.id(), another(reply.group()), reply.data())
                : reply;
    }

    private byte[] strayStart(Frame reply) {
        if (framing.hasLines(Direction.REPLY)) {
            return Arrays.copyOf(encode(reply), 1);
        }
        byte[] frame;
        try {
            frame = encode(reply.withData(new byte[LONG_FRAME_DATA]));
        } catch (InvalidValueException noLongFrames) {
            frame = encode(reply);
        }
        int length = 1;
        while (framing.measure(Direction.REPLY, frame, 0, length) == Framing.INCOMPLETE) {
            length++;
        }
        return Arrays.copyOf(frame, length);
    }

    private byte[] encode(Frame reply) {
        return framing.encode(Direction.REPLY, reply);
    }

    // Flipping the two low bits keeps small codes small, so that the other data often means something too.
    private static byte[] otherData(Frame reply, DisplayConfig config) {
        byte[] data = reply.data();
        // In a message, all but the end may be its code.
        for (int i = config.dialect().hasMessages() ? Math.max(0, data.length - 1) : 0; i < data.length; i++) {
            data[i] ^= 0b11;
        }
        return data;
    }

    private int anotherId(int id) {
        return id < framing.maxId() ? id + 1 : framing.minId();
    }

    private static int another(int group) {
        return group % 254 + 1;
    }

    private static Frame with(Frame frame, int id, int group, byte[] data) {
        return frame.withAddress(id, group).withData(data);
    }
}
