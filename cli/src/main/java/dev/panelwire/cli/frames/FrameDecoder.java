package dev.panelwire.cli.frames;

import dev.panelwire.descriptor.Dialect;
import dev.panelwire.descriptor.DialectSet;
import dev.panelwire.descriptor.Interpreter;
import dev.panelwire.descriptor.Meaning;
import dev.panelwire.error.InvalidValueException;
import dev.panelwire.error.MalformedFrameException;
import dev.panelwire.error.PanelwireException;
import dev.panelwire.error.UnsupportedException;
import dev.panelwire.framing.Direction;
import dev.panelwire.framing.Frame;
import dev.panelwire.framing.Framing;
import dev.panelwire.site.address.Addressing;
import dev.panelwire.site.text.SiteErrors;
import dev.panelwire.value.Profile;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads bytes as the frames of one kind of display, in one direction. */
public final class FrameDecoder {
    private final Addressing display;
    private final Framing framing;
    private final Direction direction;
    private final boolean guessed;
    private @Nullable Interpreter interpreter;
    private @Nullable Map<String, Interpreter> narrower;

    private FrameDecoder(Addressing display, Direction direction, boolean guessed) {
        this.guessed = guessed;
        this.display = display;
        this.direction = direction;
        framing = display.framing();
        display.profile();
    }

    /** Returns a decoder for each direction, in the display's dialect or else in each that its options allow. */
    public static List<FrameDecoder> all(Addressing display, List<Direction> directions, DialectSet dialects) {
        List<FrameDecoder> decoders = new ArrayList<>();
        PanelwireException misfit = null;
        for (Direction direction : directions) {
            for (Dialect dialect : display.dialect() == null ? dialects.all() : List.of(display.dialect())) {
                // Where replies name nothing, any text could be one.
                if (display.dialect() == null && direction == Direction.REPLY && !dialect.canFence()) {
                    continue;
                }
                try {
                    decoders.add(new FrameDecoder(display.withDialect(dialect), direction, display.dialect() == null));
                } catch (InvalidValueException | UnsupportedException lacksThePlatformOrVersion) {
                    misfit = lacksThePlatformOrVersion;
                }
            }
        }
        if (misfit != null && decoders.isEmpty()) {
            throw display.dialect() != null
                    ? misfit
                    : SiteErrors.badInput(
                            "No dialect has this --platform, --protocol and --group. 'panelwire commands' lists the dialects.");
        }
        return decoders;
    }

    /** Returns the decoder of a display whose dialect is known. */
    public static FrameDecoder of(Addressing display, Direction direction) {
        return new FrameDecoder(display, direction, false);
    }

    public Addressing display() {
        return display;
    }

    public Framing framing() {
        return framing;
    }

    Direction direction() {
        return direction;
    }

    /** Returns the frames in some bytes. They are taken for several only if the lengths add up exactly. */
    public List<Frame> split(byte[] bytes) {
        List<byte[]> pieces = new ArrayList<>();
        int at = 0;
        while (at < bytes.length) {
            int length = framing.measure(direction, bytes, at, bytes.length);
            if (length == Framing.NO_FRAME && isBetweenLines(bytes, at)) {
                at++;
                continue;
            }
            if (length <= 0 || at + length > bytes.length) {
                break;
            }
            pieces.add(Arrays.copyOfRange(bytes, at, at + length));
            at += length;
        }
        return (at == bytes.length && !pieces.isEmpty() ? pieces : List.of(bytes))
                .stream().map(piece -> framing.decode(direction, piece)).toList();
    }

    private boolean isBetweenLines(byte[] bytes, int at) {
        return framing.hasLines(direction)
                && (bytes[at] == '\r' || bytes[at] == '\n' || framing.skip(direction, bytes, at, bytes.length) == 1);
    }

    /**
     * Returns whether the bytes are whole frames, whatever those mean. Any text is a line, so that alone does not speak
     * for a dialect that the user has not named.
     */
    public boolean isWellFormed(byte[] bytes) {
        if (guessed && framing.hasLines(direction)) {
            return understands(bytes);
        }
        try {
            return !split(bytes).isEmpty();
        } catch (PanelwireException wrong) {
            return false;
        }
    }

    /** Returns the frames that a display could find in some bytes, at any offset. */
    public List<Frame> scan(byte[] bytes) {
        List<Frame> frames = new ArrayList<>();
        for (int at = 0; at < bytes.length; at++) {
            int length = framing.measure(direction, bytes, at, bytes.length);
            if (length > 0 && at + length <= bytes.length) {
                byte[] piece = Arrays.copyOfRange(bytes, at, at + length);
                frames.addAll(isWellFormed(piece) ? split(piece) : List.of());
            }
        }
        return frames;
    }

    /** Returns all that a frame could say. Its request, if that is known, tells the command of a reply. */
    public List<Meaning> meaningsOf(Frame frame, @Nullable Frame request) {
        boolean follows = direction == Direction.REPLY
                && request != null
                && framing.isFromAddressee(request, frame)
                && (display.requireDialect().hasMessages() || framing.isReplyTo(request.code(), frame));
        if (request != null && follows) {
            try {
                return List.of(interpreter().decodeReply(request, frame));
            } catch (MalformedFrameException toAnotherRequest) {
                return interpreter().meanings(direction, frame);
            }
        }
        try {
            return interpreter().meanings(direction, frame);
        } catch (MalformedFrameException misfit) {
            // A request may have the layout of a platform or a version that was left open.
            Collection<Meaning> others = narrowerMeanings(frame).values();
            if (others.stream().distinct().count() != 1) {
                throw misfit;
            }
            return List.of(others.iterator().next());
        }
    }

    /** Returns an option for each frame that has its meaning only on some platform or in some version. */
    List<String> optionsNeededFor(byte[] bytes) {
        List<String> options = new ArrayList<>();
        for (Frame frame : split(bytes)) {
            try {
                interpreter().meanings(direction, frame);
            } catch (MalformedFrameException misfit) {
                narrowerMeanings(frame).keySet().stream().findFirst().ifPresent(options::add);
            }
        }
        return options;
    }

    private Map<String, Meaning> narrowerMeanings(Frame frame) {
        Map<String, Meaning> meanings = new LinkedHashMap<>();
        if (direction == Direction.REQUEST && interpreter().operationOf(frame).isPresent()) {
            narrower().forEach((option, other) -> {
                try {
                    meanings.put(option, other.decode(direction, frame));
                } catch (MalformedFrameException misfit) {
                    // Another may fit.
                }
            });
        }
        return meanings;
    }

    /** Returns an interpreter for each option that could be added to those given. */
    private Map<String, Interpreter> narrower() {
        if (narrower == null) {
            Map<String, Interpreter> byOption = new LinkedHashMap<>();
            Dialect dialect = display.requireDialect();
            Profile given = display.profile();
            if (given.platforms().isEmpty()) {
                dialect.platforms()
                        .forEach(platform -> byOption.put(
                                "--platform " + platform.name(),
                                Interpreter.of(dialect, given.withPlatforms(List.of(platform.name())))));
            }
            if (given.protocol().isEmpty()) {
                dialect.protocols().stream()
                        .sorted(Comparator.reverseOrder())
                        .forEach(version -> byOption.put(
                                "--protocol " + version, Interpreter.of(dialect, given.withProtocol(version))));
            }
            narrower = byOption;
        }
        return narrower;
    }

    /** Returns whether the bytes are whole frames, each of which the dialect knows. */
    boolean understands(byte[] bytes) {
        try {
            split(bytes).forEach(frame -> meaningsOf(frame, null));
            return true;
        } catch (PanelwireException wrong) {
            return false;
        }
    }

    /** Returns whether what the bytes mean would be encoded as the same bytes, with none to spare. */
    public boolean fitsExactly(byte[] bytes) {
        try {
            ByteArrayOutputStream again = new ByteArrayOutputStream();
            for (Frame frame : split(bytes)) {
                again.writeBytes(framing.encode(
                        direction, interpreter().encode(meaningsOf(frame, null).get(0), frame.id(), frame.group())));
            }
            return Arrays.equals(bytes, again.toByteArray());
        } catch (PanelwireException wrong) {
            return false;
        }
    }

    // It loads every command, which is wasted on a dialect whose framing does not fit.
    public Interpreter interpreter() {
        if (interpreter == null) {
            interpreter = Interpreter.of(display.requireDialect(), display.profile());
        }
        return interpreter;
    }
}
