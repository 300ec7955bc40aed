package org.outrider.formats.raster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.compressors.lzw.LZWInputStream;
import org.outrider.formats.io.Source;

/** The ways of packing a strip or a tile that can be read. Each unpacks as a stream, so a strip may be of any size. */
enum TiffCompression {
    NONE,
    LZW,
    DEFLATE,
    PACK_BITS;

    private static final Map<Integer, String> OTHERS = Map.of(
            6, "JPEG",
            7, "JPEG",
            34712, "JPEG 2000",
            34887, "LERC",
            34925, "LZMA",
            50000, "ZSTD",
            50001, "WebP",
            50002, "JPEG XL");

    static TiffCompression of(int code, Source source) {
        return switch (code) {
            case 1 -> NONE;
            case 5 -> LZW;
            case 8, 32946 -> DEFLATE;
            case 32773 -> PACK_BITS;
            default ->
                throw source.error("It is compressed with " + OTHERS.getOrDefault(code, "method " + code)
                        + ", which Outrider cannot read. Save it again with Deflate or LZW, as in:"
                        + " gdal_translate -co COMPRESS=DEFLATE old.tif new.tif");
        };
    }

    InputStream unpack(InputStream packed) {
        return switch (this) {
            case NONE -> packed;
            case LZW -> new Lzw(packed);
            case DEFLATE -> new InflaterInputStream(packed);
            case PACK_BITS -> new PackBits(packed);
        };
    }

    /** TIFF's dialect, whose codes grow one entry early. */
    private static final class Lzw extends LZWInputStream {
        private static final int CLEAR = 256;
        private static final int END = 257;
        private static final int MAX_BITS = 12;

        Lzw(InputStream packed) {
            super(packed, ByteOrder.BIG_ENDIAN);
            initializeTables(MAX_BITS);
            setTableSize(END + 1);
        }

        @Override
        protected int addEntry(int previousCode, byte character) {
            int entry = addEntry(previousCode, character, 1 << MAX_BITS);
            if (getTableSize() == (1 << getCodeSize()) - 1 && getCodeSize() < MAX_BITS) {
                incrementCodeSize();
            }
            return entry;
        }

        @Override
        protected int decompressNextSymbol() throws IOException {
            int code = readNextCode();
            if (code < 0 || code == END) {
                return -1;
            }
            if (code == CLEAR) {
                setTableSize(END + 1);
                resetCodeSize();
                resetPreviousCode();
                return 0;
            }
            if (code > getTableSize()) {
                throw new IOException("an LZW code is unsound");
            }
            boolean repeats = code == getTableSize();
            if (repeats) {
                addRepeatOfPreviousCode();
            }
            return expandCodeToOutputStack(code, repeats);
        }
    }

    private static final class PackBits extends InputStream {
        private final InputStream packed;
        private int left;
        private int repeated = -1;

        PackBits(InputStream packed) {
            this.packed = packed;
        }

        @Override
        public int read() throws IOException {
            while (left == 0) {
                int header = packed.read();
                if (header < 0) {
                    return -1;
                }
                left = header < 128 ? header + 1 : header == 128 ? 0 : 257 - header;
                repeated = header > 128 ? packed.read() : -1;
            }
            left--;
            return repeated < 0 ? packed.read() : repeated;
        }

        @Override
        public int read(byte[] into, int start, int length) throws IOException {
            for (int at = 0; at < length; at++) {
                int next = read();
                if (next < 0) {
                    return at == 0 ? -1 : at;
                }
                into[start + at] = (byte) next;
            }
            return length;
        }
    }
}
