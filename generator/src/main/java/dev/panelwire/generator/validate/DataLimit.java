package dev.panelwire.generator.validate;

import dev.panelwire.generator.model.FrameForm;
import dev.panelwire.generator.model.FramePart;
import dev.panelwire.generator.model.FramePart.Digit;
import dev.panelwire.generator.model.FramePart.Role;
import dev.panelwire.generator.model.Hex;
import java.util.List;
import java.util.Optional;

/**
 * The bytes that the data of a form cannot carry.
 *
 * @param isText whether it has only visible ASCII
 * @param end the byte at whose first sight the frame ends, or -1
 */
record DataLimit(boolean isText, int end) {
    /** Returns nothing for data that carries any byte. */
    static Optional<DataLimit> of(FrameForm form) {
        FramePart data = form.part(Role.DATA).orElse(null);
        Digit digit = data == null ? null : data.notation().digit();
        if (data == null || (digit != Digit.BYTE && digit != Digit.TEXT)) {
            return Optional.empty();
        }
        List<Integer> last = form.parts().get(form.parts().size() - 1).bytes();
        boolean endsOnSight = form.part(Role.LENGTH).isEmpty()
                && data.size().from() < data.size().to()
                && last.size() == 1;
        return Optional.of(new DataLimit(digit == Digit.TEXT, endsOnSight ? last.get(0) : -1))
                .filter(limit -> limit.isText || endsOnSight);
    }

    boolean refuses(int next) {
        return next == end || isNoText(next);
    }

    /** Says why a byte is refused, and what to do. {@code asText} is the advice for a byte that is not text. */
    String explain(int next, String asText) {
        return "the byte " + Hex.code(next)
                + (isNoText(next)
                        ? ", but the framing's data is text, which is visible ASCII. " + asText
                        : ", which ends a frame. Give the framing a length, or its data one size, if need be in a"
                                + " variant for this code.");
    }

    private boolean isNoText(int next) {
        return isText && Digit.TEXT.valueOf(next) < 0;
    }
}
