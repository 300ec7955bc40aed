package org.outrider.formats.raster;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outrider.formats.io.Source;

/** One row of a strip or a tile at a time, and the values that its bytes stand for in the first band. */
final class CellRow {
    private static final int BITS = 258;
    private static final int PHOTOMETRIC = 262;
    private static final int BANDS = 277;
    private static final int PLANAR = 284;
    private static final int PREDICTOR = 317;
    private static final int FORMAT = 339;
    private static final int METADATA = 42112;
    private static final int NO_DATA = 42113;

    private static final int RGB = 2;
    private static final int SIGNED = 2;
    private static final int FLOAT = 3;
    private static final int BY_CELL = 2;
    private static final int BY_BYTE = 3;
    private static final int MAX_ROW_BYTES = 32 << 20;

    /** Programs mark "no data" with the largest float, and often fail to declare it, or round what they declare. */
    private static final double ABSURD = 1e30;

    private final int size;
    private final int format;
    private final int predictor;
    private final int bands;
    private final int interleaved;
    private final double noData;
    private final String metadata;
    private final double scale;
    private final double offset;
    private final byte[] bytes;
    private final ByteBuffer row;
    private boolean restored;

    CellRow(TiffTags tags, int cells, Source source) throws IOException {
        int bits = tags.whole(BITS, 1);
        size = bits / 8;
        format = tags.whole(FORMAT, 1);
        predictor = tags.whole(PREDICTOR, 1);
        bands = tags.whole(BANDS, 1);
        interleaved = tags.whole(PLANAR, 1) == 1 ? bands : 1;
        if (tags.whole(PHOTOMETRIC, 1) == RGB) {
            throw source.error("This is a picture in colours, not depths. Export the raw data, not a rendered image.");
        }
        if (Integer.bitCount(bits) != 1 || size < (format == FLOAT ? 4 : 1) || size > 8 || format > FLOAT) {
            throw source.error("Its cells are " + bits + "-bit numbers of a kind that Outrider cannot read."
                    + " Save it again as Float32, as in: gdal_translate -ot Float32 old.tif new.tif");
        }
        if (interleaved < 1 || (double) cells * interleaved * size > MAX_ROW_BYTES || predictor > BY_BYTE) {
            throw new IOException("its rows are unsound");
        }
        bytes = new byte[cells * interleaved * size];
        row = ByteBuffer.wrap(bytes).order(tags.order());
        metadata = tags.text(METADATA);
        String blank = tags.text(NO_DATA).strip();
        try {
            noData = blank.matches("(?i)|[-+]?(nan|inf).*") ? Double.NaN : Double.parseDouble(blank);
            scale = Double.parseDouble(findItem("scale").orElse("1"));
            offset = Double.parseDouble(findItem("offset").orElse("0"));
        } catch (NumberFormatException e) {
            throw new IOException("its scale, offset or \"no data\" is not a number", e);
        }
    }

    int bands() {
        return bands;
    }

    /** What GDAL's metadata gives the first band in this role. */
    Optional<String> findItem(String role) {
        Matcher item = Pattern.compile("sample=\"0\" role=\"" + role + "\">([^<]{1,100})<")
                .matcher(metadata);
        return item.find() ? Optional.of(item.group(1).strip()) : Optional.empty();
    }

    void readNext(InputStream block) throws IOException {
        if (block.readNBytes(bytes, 0, bytes.length) < bytes.length) {
            throw new EOFException();
        }
        restored = false;
    }

    /** Not a number where there is no data. */
    double value(int cell) {
        if (!restored) {
            undoPredictor();
            restored = true;
        }
        double raw = number(predictor == BY_BYTE ? gathered(cell * interleaved) : bits(cell * interleaved));
        boolean blank = format == FLOAT ? (float) raw == (float) noData : raw == noData;
        return blank || Math.abs(raw) > ABSURD ? Double.NaN : raw * scale + offset;
    }

    private double number(long bits) {
        if (format == FLOAT) {
            return size == 4 ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
        }
        return format == SIGNED ? (double) bits : (double) (bits & (-1L >>> (64 - 8 * size)));
    }

    private void undoPredictor() {
        if (predictor == BY_BYTE) {
            for (int at = interleaved; at < bytes.length; at++) {
                bytes[at] = (byte) (bytes[at] + bytes[at - interleaved]);
            }
        } else if (predictor == BY_CELL) {
            for (int at = interleaved; at < bytes.length / size; at += interleaved) {
                long sum = bits(at) + bits(at - interleaved);
                for (int part = 0; part < size; part++) {
                    int place = row.order() == ByteOrder.LITTLE_ENDIAN ? part : size - 1 - part;
                    bytes[at * size + place] = (byte) (sum >> (8 * part));
                }
            }
        }
    }

    private long bits(int sample) {
        return switch (size) {
            case 1 -> row.get(sample);
            case 2 -> row.getShort(2 * sample);
            case 4 -> row.getInt(4 * sample);
            default -> row.getLong(8 * sample);
        };
    }

    /** The floating-point predictor stores the highest byte of every sample, then the next, and so on. */
    private long gathered(int sample) {
        long bits = 0;
        for (int part = 0; part < size; part++) {
            bits = (bits << 8) | Byte.toUnsignedLong(bytes[part * (bytes.length / size) + sample]);
        }
        return bits;
    }
}
