package dev.panelwire.framing;

/** A way to compute the check value of some bytes. */
sealed interface Checksum {
    int of(byte[] bytes, int from, int to);

    /** The checksums of one byte, which have no parameters. */
    enum Plain implements Checksum {
        SUM,
        INVERTED_SUM,
        NEGATED_SUM,
        XOR;

        @Override
        public int of(byte[] bytes, int from, int to) {
            int sum = 0;
            int xor = 0;
            for (int i = from; i < to; i++) {
                sum += bytes[i];
                xor ^= bytes[i];
            }
            int value = switch (this) {
                case SUM -> sum;
                case INVERTED_SUM -> ~sum;
                case NEGATED_SUM -> -sum;
                case XOR -> xor;
            };
            return value & 0xFF;
        }
    }

    /** A CRC of 8 or 16 bits, by the parameters that catalogues give. */
    record Crc(int width, int poly, int init, boolean reflect, int xorOut, boolean littleEndian) implements Checksum {
        @Override
        public int of(byte[] bytes, int from, int to) {
            int crc = init;
            for (int i = from; i < to; i++) {
                crc ^= reflected(bytes[i] & 0xFF, Byte.SIZE) << (width - Byte.SIZE);
                for (int bit = 0; bit < Byte.SIZE; bit++) {
                    crc = ((crc >> (width - 1)) & 1) == 0 ? crc << 1 : (crc << 1) ^ poly;
                }
            }
            int value = reflected(crc & ((1 << width) - 1), width) ^ xorOut;
            return littleEndian ? Integer.reverseBytes(value) >>> (Integer.SIZE - width) : value;
        }

        private int reflected(int value, int bits) {
            return reflect ? Integer.reverse(value) >>> (Integer.SIZE - bits) : value;
        }
    }
}
