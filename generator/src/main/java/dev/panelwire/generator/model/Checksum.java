package dev.panelwire.generator.model;

import java.util.List;
import java.util.stream.IntStream;

/** A way to compute the check value of some bytes. */
public sealed interface Checksum {
    /** Returns the value, as the number that is written highest digit first. */
    int of(List<Integer> bytes);

    /** The checksums of one byte, named as the SDK's roles are. */
    enum Plain implements Checksum {
        SUM,
        INVERTED_SUM,
        NEGATED_SUM,
        XOR;

        @Override
        public int of(List<Integer> bytes) {
            IntStream values = bytes.stream().mapToInt(Integer::intValue);
            return switch (this) {
                case SUM -> values.sum() & 0xFF;
                case INVERTED_SUM -> ~values.sum() & 0xFF;
                case NEGATED_SUM -> -values.sum() & 0xFF;
                case XOR -> values.reduce(0, (one, other) -> one ^ other);
            };
        }
    }

    /** A CRC of 8 or 16 bits, by the parameters that catalogues give. */
    record Crc(int width, int poly, int init, boolean reflect, int xorOut, boolean littleEndian) implements Checksum {
        @Override
        public int of(List<Integer> bytes) {
            int register = init;
            for (int next : bytes) {
                for (int bit = 0; bit < Byte.SIZE; bit++) {
                    int in = next >> (reflect ? bit : Byte.SIZE - 1 - bit);
                    int feedback = (in ^ (register >> (width - 1))) & 1;
                    register = ((register << 1) ^ (feedback * poly)) & ((1 << width) - 1);
                }
            }
            int value = (reflect ? Integer.reverse(register) >>> (Integer.SIZE - width) : register) ^ xorOut;
            return littleEndian && width > Byte.SIZE ? ((value & 0xFF) << Byte.SIZE) | (value >> Byte.SIZE) : value;
        }
    }
}
