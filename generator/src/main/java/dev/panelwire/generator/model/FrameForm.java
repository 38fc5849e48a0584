package dev.panelwire.generator.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The parts of one kind of frame.
 *
 * @param codes those that it is for, or none if it is for any
 */
public record FrameForm(
        boolean isRequest, Mode mode, boolean refusal, boolean broadcast, List<Integer> codes, List<FramePart> parts) {

    /** Whether the frames read or write, as in the SDK. */
    public enum Mode {
        READ,
        WRITE,
        UNMARKED
    }

    /** Returns the part with a role. */
    public Optional<FramePart> part(FramePart.Role role) {
        return parts.stream().filter(part -> part.role() == role).findFirst();
    }

    /** Returns the last part. */
    public FramePart end() {
        return parts.get(parts.size() - 1);
    }

    /** Returns whether it is for a get or its report, or else for a set or its answer. */
    public boolean allows(boolean read) {
        return mode == Mode.UNMARKED || read == (mode == Mode.READ);
    }

    /** Returns whether it is for a code. */
    public boolean allows(int code) {
        return codes.isEmpty() || codes.contains(code);
    }

    /** Returns one form for each case of its markers, with constants in their place. */
    public Stream<FrameForm> cases() {
        List<Mode> modes = mode == Mode.UNMARKED && part(FramePart.Role.MODE).isPresent()
                ? List.of(Mode.READ, Mode.WRITE)
                : List.of(mode);
        List<Boolean> refusals =
                !refusal && part(FramePart.Role.RESULT).isPresent() ? List.of(false, true) : List.of(refusal);
        return refusals.stream().flatMap(refuses -> modes.stream().map(each -> in(each, refuses)));
    }

    private FrameForm in(Mode chosen, boolean refuses) {
        List<FramePart> constants = parts.stream()
                .map(part -> switch (part.role()) {
                    case MODE -> part.chosen(chosen == Mode.WRITE);
                    case RESULT -> part.chosen(refuses);
                    default -> part;
                })
                .toList();
        return new FrameForm(isRequest, chosen, refuses, broadcast, codes, constants);
    }
}
