package dev.panelwire.tests.reference;

import dev.panelwire.generator.model.Hex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** The ways in which people paste a frame. */
final class Notations {
    private Notations() {}

    static List<String> of(List<Integer> frame, boolean isText) {
        List<String> texts = new ArrayList<>();
        for (String format : List.of(
                "%02X ",
                "%02x",
                "%x ",
                "%02X-",
                "%02x:",
                "0x%02X,",
                "0x%02X",
                "\\x%02x",
                "x%02x",
                "$%02X",
                "%02Xh ",
                "%%%02X",
                "&H%02X ",
                "#%02X",
                "<%02X>",
                "[%02X]",
                "%d,",
                "%d ",
                "Chr(%d) & ",
                "Chr$(%d)+")) {
            texts.add(each(frame, format::formatted));
        }
        String string = each(
                frame,
                next -> Character.isLetterOrDigit(next) && next < 0x80
                        ? Character.toString(next)
                        : next == '\r' ? "\\r" : "\\x%02x".formatted(next));
        texts.addAll(List.of(
                "b'" + string + "'",
                "bytearray(b'" + string + "')",
                "bytes.fromhex('" + Hex.bytes(frame) + "')",
                "<Buffer " + Hex.bytes(frame) + ">",
                "Buffer.from(" + frame + ")",
                "new byte[] {" + each(frame, next -> "(byte) 0x%02X, ".formatted(next)) + "};",
                frame.stream().map(Integer::byteValue).toList().toString()));
        if (isText) {
            String text = Hex.text(frame);
            texts.addAll(List.of(
                    text,
                    "\"" + text + "\"",
                    text.replace("\\r", "<CR>").replace("\\n", " [LF]"),
                    text.replaceFirst("(\\\\[rn])+$", "")));
        } else {
            texts.add("\"" + string + "\"");
        }
        return texts;
    }

    private static String each(List<Integer> frame, IntFunction<String> spelling) {
        return frame.stream().map(spelling::apply).collect(Collectors.joining()).strip();
    }
}
