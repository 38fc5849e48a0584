package dev.panelwire.generator.resolve;

import dev.panelwire.generator.model.FrameForm;
import dev.panelwire.generator.model.FrameFormat;
import dev.panelwire.generator.model.FramePart;
import dev.panelwire.generator.model.Hex;
import dev.panelwire.generator.model.Operation;
import dev.panelwire.yaml.Location;
import dev.panelwire.yaml.Node;
import dev.panelwire.yaml.Rejection;
import org.jspecify.annotations.Nullable;

/**
 * Reads the codes of commands, which are what the framing has room for: a byte, several bytes, or letters.
 *
 * @param format null under a user's own class, and where the framing is faulty
 */
record Codes(@Nullable FrameFormat format, boolean faulty) {
    /** Reads a code as a number, or as its letters where it has no 0x. */
    static int value(Location at, String text, boolean letters) {
        if (!letters || text.matches("0[xX]\\p{XDigit}+")) {
            return Scalars.integer(at, text, 0, Integer.MAX_VALUE);
        }
        if (!text.matches("\\p{Alnum}{1,4}")) {
            throw new Rejection(
                    at, "'" + text + "' is not a code. Write up to four letters and digits, or hex with 0x.");
        }
        return text.chars().reduce(0, (code, letter) -> (code << Byte.SIZE) | letter);
    }

    /** Reads a code that a sub-command may follow, as in {@code 0xC6 0x81}. */
    Operation.Code withSubCommand(Node node, boolean read) {
        String[] words = node.text().strip().split("\\s+", 2);
        Operation.Code code = plain(new Node.Scalar(node.at(), words[0]), read);
        if (words.length == 1) {
            return code;
        }
        if (!words[1].matches("0[xX]\\p{XDigit}{1,2}")) {
            throw new Rejection(
                    node.at(), "'" + words[1] + "' is not a sub-command. Write one byte in hex, like 0xC6 0x81.");
        }
        int subCommand = Scalars.integer(node.at(), words[1], 0, 0xFF);
        return new Operation.Code(node.at(), code.value(), subCommand, code.text() + " " + Hex.code(subCommand));
    }

    Operation.Code plain(Node node, boolean read) {
        if (format == null) {
            if (faulty && !node.text().matches("0[xX]\\p{XDigit}{1,2}|[0-9]{1,2}")) {
                throw Rejection.alreadyReported();
            }
            int code = Scalars.code(node);
            return new Operation.Code(node.at(), code, null, Hex.code(code));
        }
        int code = value(node.at(), node.text(), format.hasLetterCodes());
        FrameForm form = format.formsOf(true, read, code).findFirst().orElseThrow();
        FramePart.Notation room =
                form.part(FramePart.Role.CODE).map(FramePart::notation).orElse(null);
        if (room != null && room.digit() == FramePart.Digit.TEXT && !isText(code, room.most())) {
            throw new Rejection(node.at(), "A code has " + room.most() + " visible ASCII characters in this framing.");
        }
        if (room != null) {
            Scalars.integer(node.at(), format.hasLetterCodes() ? Hex.code(code) : node.text(), 0, room.capacity());
        }
        return new Operation.Code(node.at(), code, null, format.codeText(code));
    }

    private static boolean isText(int code, int length) {
        long rest = code;
        for (int i = 0; i < length; i++, rest >>= Byte.SIZE) {
            if (FramePart.Digit.TEXT.valueOf((int) (rest & 0xFF)) < 0) {
                return false;
            }
        }
        return rest == 0;
    }
}
