package org.outrider.formats.raster;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.outrider.formats.io.Source;

/** The tags of the first image in a TIFF or a BigTIFF. Later images are overviews and masks. */
final class TiffTags {
    private static final int CLASSIC = 42;
    private static final int BIG = 43;
    private static final int MAX_TAGS = 4096;
    private static final int MAX_VALUES = 4_000_000;

    /** By the number of a tag's type. */
    private static final int[] VALUE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private record Entry(int type, long count, long position) {}

    private final FileChannel file;
    private final ByteOrder order;
    private final Map<Integer, Entry> entries = new HashMap<>();

    TiffTags(FileChannel file, Source source) throws IOException {
        this.file = file;
        ByteBuffer head = ByteBuffer.allocate(4);
        file.read(head, 0);
        order = head.get(0) == 'M' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        int version = head.order(order).getShort(2);
        if (head.get(0) != head.get(1) || (version != CLASSIC && version != BIG)) {
            throw source.error("This is not a GeoTIFF. Unpack it if it is packed, or save it as one in a GIS.");
        }
        int word = version == BIG ? 8 : 4;
        int countBytes = version == BIG ? 8 : 2;
        long directory = unsigned(read(word, word), word);
        long count = unsigned(read(directory, countBytes), countBytes);
        if (count < 1 || count > MAX_TAGS) {
            throw new IOException("its list of tags is unsound");
        }
        ByteBuffer list = read(directory + countBytes, (int) count * (4 + 2 * word));
        while (list.hasRemaining()) {
            int tag = (int) unsigned(list, 2);
            int type = (int) unsigned(list, 2);
            long values = unsigned(list, word);
            long inPlace = directory + countBytes + list.position();
            long elsewhere = unsigned(list, word);
            if (type < VALUE_BYTES.length && VALUE_BYTES[type] > 0) {
                entries.put(tag, new Entry(type, values, values * VALUE_BYTES[type] <= word ? inPlace : elsewhere));
            }
        }
    }

    ByteOrder order() {
        return order;
    }

    int whole(int tag, int absent) throws IOException {
        double[] values = numbers(tag);
        return values.length == 0 ? absent : (int) values[0];
    }

    /** Empty if there is no such tag. */
    double[] numbers(int tag) throws IOException {
        Entry entry = entries.get(tag);
        if (entry == null) {
            return new double[0];
        }
        ByteBuffer bytes = content(entry);
        double[] values = new double[(int) entry.count()];
        for (int at = 0; at < values.length; at++) {
            values[at] = switch (entry.type()) {
                case 11 -> bytes.getFloat();
                case 12 -> bytes.getDouble();
                default -> (double) unsigned(bytes, VALUE_BYTES[entry.type()]);
            };
        }
        return values;
    }

    /** Empty if there is no such tag. */
    String text(int tag) throws IOException {
        Entry entry = entries.get(tag);
        return entry == null
                ? ""
                : StandardCharsets.ISO_8859_1.decode(content(entry)).toString().replace("\0", "");
    }

    private ByteBuffer content(Entry entry) throws IOException {
        if (entry.count() < 0 || entry.count() > MAX_VALUES) {
            throw new IOException("a tag is too long");
        }
        return read(entry.position(), (int) entry.count() * VALUE_BYTES[entry.type()]);
    }

    private ByteBuffer read(long position, int length) throws IOException {
        if (position < 0 || position > file.size() - length) {
            throw new EOFException();
        }
        ByteBuffer bytes = ByteBuffer.allocate(length).order(order);
        while (bytes.hasRemaining()) {
            if (file.read(bytes, position + bytes.position()) < 0) {
                throw new EOFException();
            }
        }
        return bytes.flip();
    }

    private static long unsigned(ByteBuffer bytes, int size) {
        return switch (size) {
            case 1 -> Byte.toUnsignedLong(bytes.get());
            case 2 -> Short.toUnsignedLong(bytes.getShort());
            case 4 -> Integer.toUnsignedLong(bytes.getInt());
            default -> bytes.getLong();
        };
    }
}
