package dev.panelwire.cli.frames;

import dev.panelwire.error.InvalidValueException;
import dev.panelwire.value.Hex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The bytes that pasted text may stand for. Only a frame's length and checksum tell {@code 24} from {@code 0x24}. */
public final class PastedBytes {
    private static final Pattern AROUND_NUMBERS = Pattern.compile(
            "(?i)new byte ?\\[]|\\(byte\\)|bytearray|bytes|Buffer\\.from|Chr\\$?|[\\s,;&+#<>\\[\\]{}()\"'\u00A0\uFEFF]");

    // Hex may have dashes between its bytes, but only decimal has one that starts a number.
    private static final Pattern SIGNED_NUMBER = Pattern.compile("[\\s,;(\\[{]-\\d");

    private PastedBytes() {}

    /**
     * Returns each way to read a text: as hex, as other numbers, and as the frames of some decoder's text protocol.
     *
     * @throws InvalidValueException if there is none
     */
    public static List<byte[]> readings(String text, List<FrameDecoder> decoders) {
        List<byte[]> readings = new ArrayList<>();
        if (SIGNED_NUMBER.matcher(text).find()) {
            decimal(text).ifPresent(readings::add);
            if (!readings.isEmpty()) {
                return readings;
            }
        }
        InvalidValueException notHex = null;
        try {
            readings.add(Hex.parse(text));
        } catch (InvalidValueException wrong) {
            notHex = wrong;
        }
        decimal(text)
                .or(() -> escaped(text))
                .filter(other -> readings.isEmpty() || !Arrays.equals(other, readings.get(0)))
                .ifPresent(readings::add);
        // "FF 05 01" is a frame of a text protocol too, but is meant as bytes unless that protocol is the only one.
        boolean mayBeText = readings.isEmpty()
                || decoders.stream().allMatch(decoder -> decoder.framing().isText());
        decoders.stream()
                .filter(decoder -> mayBeText)
                .flatMap(decoder -> TextFrames.read(text, decoder).stream())
                .filter(spelt -> readings.stream().noneMatch(other -> Arrays.equals(other, spelt)))
                .findFirst()
                .ifPresent(readings::add);
        if (notHex != null && readings.isEmpty()) {
            if (!decoders.stream().allMatch(decoder -> decoder.framing().isText())) {
                throw notHex;
            }
            // The framing can say what is wrong with it.
            readings.add(TextFrames.readAsTyped(text, decoders.get(0)).orElseGet(() -> Hex.parse(text)));
        }
        return readings;
    }

    /** Returns the first reading that is whole frames to some decoder, or else the first of all. */
    public static byte[] choose(String text, List<FrameDecoder> decoders) {
        List<byte[]> readings = readings(text, decoders);
        return readings.stream()
                .filter(bytes -> decoders.stream().anyMatch(decoder -> decoder.isWellFormed(bytes)))
                .findFirst()
                .orElse(readings.get(0));
    }

    private static Optional<byte[]> decimal(String text) {
        String[] numbers = AROUND_NUMBERS.matcher(text).replaceAll(" ").strip().split(" +", -1);
        byte[] bytes = new byte[numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            // Java prints its bytes with a sign, and source code may mix hex in.
            int number = numbers[i].matches("-?\\d{1,3}")
                    ? Integer.parseInt(numbers[i])
                    : numbers[i].matches("0[xX]\\p{XDigit}{1,2}") ? Integer.decode(numbers[i]) : Integer.MAX_VALUE;
            if (number < Byte.MIN_VALUE || number > 0xFF) {
                return Optional.empty();
            }
            bytes[i] = (byte) number;
        }
        return Optional.of(bytes);
    }

    /** Reads a string of a control system's language, in which a printable character stands for itself. */
    private static Optional<byte[]> escaped(String text) {
        String content = text.strip().replaceFirst("^(['\"])(.*)\\1$", "$2");
        try {
            return content.contains("\\x") ? Optional.of(Hex.parse("b'" + content + "'")) : Optional.empty();
        } catch (InvalidValueException notAString) {
            return Optional.empty();
        }
    }
}
