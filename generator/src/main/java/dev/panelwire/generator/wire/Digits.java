package dev.panelwire.generator.wire;

import dev.panelwire.generator.model.FramePart;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Converts between the numbers that a part holds and its bytes. */
final class Digits {
    private Digits() {}

    /** Returns the bytes of a number, or of as much of its end as fits. */
    static List<Integer> write(FramePart.Notation notation, int value) {
        List<Integer> bytes = new ArrayList<>();
        int radix = notation.digit().radix();
        for (int rest = value; bytes.size() < (rest > 0 ? notation.most() : notation.padded()); rest /= radix) {
            bytes.add(
                    0,
                    switch (notation.digit()) {
                        case BYTE, TEXT -> rest % radix;
                        case UPPER_HEX -> (int) "0123456789ABCDEF".charAt(rest % radix);
                        case LOWER_HEX, DECIMAL -> (int) "0123456789abcdef".charAt(rest % radix);
                    });
        }
        return bytes;
    }

    /** Returns the number that some bytes are, or -1. */
    static int read(FramePart.Notation notation, List<Integer> bytes) {
        long value = 0;
        for (int next : bytes) {
            int digit = notation.digit().valueOf(next);
            if (digit < 0) {
                return -1;
            }
            value = value * notation.digit().radix() + digit;
        }
        boolean fits = bytes.size() >= notation.fewest() && bytes.size() <= notation.most();
        return fits && value <= Integer.MAX_VALUE ? (int) value : -1;
    }

    static List<Integer> writeData(FramePart part, List<Integer> data) {
        List<Integer> bytes = new ArrayList<>();
        for (int next : data) {
            bytes.addAll(part.bytes());
            bytes.addAll(write(part.notation(), next));
        }
        return bytes;
    }

    /** Returns the data that some bytes are, with -1 for what is not a data byte. */
    static List<Integer> readData(FramePart part, List<Integer> written) {
        List<Integer> bytes = part.notation().varies() ? withLeadingZeros(part, written) : written;
        List<Integer> data = new ArrayList<>();
        for (int at = 0; at < bytes.size(); at += part.width()) {
            List<Integer> item = bytes.subList(at, Math.min(bytes.size(), at + part.width()));
            boolean whole = item.size() == part.width()
                    && item.subList(0, part.bytes().size()).equals(part.bytes());
            int value = whole ? read(part.notation(), item.subList(part.bytes().size(), item.size())) : -1;
            data.add(value > 0xFF ? -1 : value);
        }
        return data;
    }

    // From the end, so that without a separator it is the first byte that comes out short.
    private static List<Integer> withLeadingZeros(FramePart part, List<Integer> written) {
        List<Integer> bytes = new ArrayList<>(written);
        int most = part.notation().most();
        int end = bytes.size();
        while (end > 0) {
            int start = end;
            while (start > 0 && end - start < most && part.notation().digit().valueOf(bytes.get(start - 1)) >= 0) {
                start--;
            }
            if (start == end) {
                break;
            }
            bytes.addAll(start, Collections.nCopies(most - (end - start), (int) '0'));
            end = start - part.bytes().size();
        }
        return bytes;
    }
}
