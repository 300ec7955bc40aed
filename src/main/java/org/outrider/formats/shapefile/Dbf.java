package org.outrider.formats.shapefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.Source;
import org.outrider.formats.io.Text;

/** The attributes of a shapefile: a dBASE table with one row for each shape. */
final class Dbf implements Closeable {
    private static final int BLOCK_BYTES = 32;
    private static final int NAME_BYTES = 11;
    private static final int END_OF_FIELDS = 0x0D;

    private record Field(String name, boolean numeric, int offset, int length) {}

    private final Source source;
    private final ImportContext job;
    private final Optional<Charset> stated;
    private final DataInputStream in;
    private final List<Field> fields = new ArrayList<>();
    private byte[] row = {};
    private int rowsLeft;

    /** The code page is the content of the .cpg file, or empty. */
    Dbf(Source source, String codePage, ImportContext job) throws IOException {
        this.source = source;
        this.job = job;
        stated = job.options().encoding().or(() -> findCharset(codePage));
        in = new DataInputStream(source.open());
    }

    /** ArcGIS writes "1252", "ANSI 1252" or "88591" as often as a proper name. */
    private static Optional<Charset> findCharset(String codePage) {
        try {
            return Optional.of(Charset.forName(codePage.strip()
                    .replaceFirst("^8859-?", "ISO-8859-")
                    .replaceFirst("^(?:ANSI |OEM )?(\\d+)$", "cp$1")));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private void readHeader() throws IOException {
        byte[] block = new byte[BLOCK_BYTES];
        in.readFully(block);
        ByteBuffer header = ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN);
        rowsLeft = header.getInt(4);
        int left = Short.toUnsignedInt(header.getShort(8)) - BLOCK_BYTES;
        row = new byte[Short.toUnsignedInt(header.getShort(10))];
        byte[] descriptors = new byte[Math.max(0, left)];
        in.readFully(descriptors);
        int offset = 1;
        for (int at = 0; at + BLOCK_BYTES <= left && descriptors[at] != END_OF_FIELDS; at += BLOCK_BYTES) {
            int length = Byte.toUnsignedInt(descriptors[at + 16]);
            byte type = descriptors[at + NAME_BYTES];
            fields.add(new Field(text(descriptors, at, NAME_BYTES), type == 'N' || type == 'F', offset, length));
            offset += length;
        }
        if (offset > row.length) {
            throw source.error("The table of attributes is damaged.");
        }
    }

    /** Returns false for a row that is marked as deleted. */
    boolean readRow(BiConsumer<String, String> attribute) throws IOException {
        if (row.length == 0) {
            readHeader();
        }
        if (rowsLeft-- <= 0) {
            throw source.error("It has fewer rows than the .shp has shapes, so the two do not belong together.");
        }
        in.readFully(row);
        for (Field field : fields) {
            String value = text(row, field.offset(), field.length()).strip();
            // A number is padded with zeros, and an empty one is filled with stars.
            attribute.accept(field.name(), field.numeric() ? value.replaceFirst("^\\*+$|(\\.\\d+?)0+$", "$1") : value);
        }
        return row[0] != '*';
    }

    private String text(byte[] bytes, int offset, int length) {
        int zero = new String(bytes, offset, length, ISO_8859_1).indexOf(0);
        int used = zero < 0 ? length : zero;
        if (stated.isPresent()) {
            return new String(bytes, offset, used, stated.get());
        }
        try {
            return UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, offset, used))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, offset, used, Text.codePage(source, job));
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
