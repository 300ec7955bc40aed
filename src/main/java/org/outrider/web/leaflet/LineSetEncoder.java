package org.outrider.web.leaflet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;

/**
 * Packs the geometry of a {@link Layer.LineSet}. Every number is a zigzag varint: the counts of lines and of points;
 * then for each line its rank, the index of its name, its count of points, and each point's step from the one before in
 * millionths of a degree, latitude first; then the count of names, and each as its length and its UTF-8 bytes.
 */
public final class LineSetEncoder {
    private static final double UNITS_PER_DEGREE = 1e6;

    private final ByteArrayOutputStream body = new ByteArrayOutputStream();
    private final Map<String, Integer> names = new LinkedHashMap<>();
    private int lineCount;
    private int pointCount;
    private int lat;
    private int lon;

    /** Adds a line. Its rank is an index into the layer's ranks. */
    public void add(int rank, String name, List<Point> points) {
        lineCount++;
        pointCount += points.size();
        write(body, rank);
        write(body, names.computeIfAbsent(name, added -> names.size()));
        write(body, points.size());
        for (Point point : points) {
            int nextLat = (int) Math.round(point.lat() * UNITS_PER_DEGREE);
            int nextLon = (int) Math.round(point.lon() * UNITS_PER_DEGREE);
            write(body, nextLat - lat);
            write(body, nextLon - lon);
            lat = nextLat;
            lon = nextLon;
        }
    }

    public byte[] toBytes() {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        write(all, lineCount);
        write(all, pointCount);
        all.writeBytes(body.toByteArray());
        write(all, names.size());
        for (String name : names.keySet()) {
            byte[] text = name.getBytes(StandardCharsets.UTF_8);
            write(all, text.length);
            all.writeBytes(text);
        }
        return all.toByteArray();
    }

    /** Packs one byte for each line: 0 for no tint, or else 1 more than an index into the layer's tints. */
    public static String packTints(byte[] tintOfLine) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(tintOfLine);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(packed.toByteArray());
    }

    private static void write(ByteArrayOutputStream out, int value) {
        int rest = (value << 1) ^ (value >> 31);
        for (; (rest & ~127) != 0; rest >>>= 7) {
            out.write((rest & 127) | 128);
        }
        out.write(rest);
    }
}
