package org.outrider.formats.shapefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.EndianUtils;
import org.outrider.formats.geo.Feature;
import org.outrider.formats.geo.FeatureLayer;
import org.outrider.formats.geo.Rings;
import org.outrider.formats.io.Archive;
import org.outrider.formats.io.Content;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.Source;
import org.outrider.formats.io.Text;

/** Reads a shapefile's polygons, after the ESRI Shapefile Technical Description of 1998. */
public final class ShapefileReader {
    private static final int FILE_CODE = 9994;
    private static final int HEADER_BYTES = 100;
    private static final int BOX_BYTES = 32;

    private ShapefileReader() {}

    public static boolean read(FeatureLayer layer, Content content, Optional<Archive> archive, ImportContext job)
            throws IOException {
        if (content == Content.SHAPEFILE) {
            throw layer.source.error(
                    "A shapefile needs the files beside it. Put the .shp, .dbf and .prj into one zip.");
        }
        Optional<Source> shapes = archive.flatMap(files -> files.find(".*\\.shp"));
        if (shapes.isPresent()) {
            readShapes(shapes.get(), archive.get(), layer, job);
        }
        return shapes.isPresent();
    }

    private static void readShapes(Source shapes, Archive archive, FeatureLayer layer, ImportContext job)
            throws IOException {
        job.format("Shapefile");
        Optional<Source> prj = archive.find(".*\\.prj");
        if (prj.isPresent()) {
            layer.crs(Text.peek(prj.get().head()));
        } else if (job.options().crs().isEmpty()) {
            job.warn("The shapefile has no .prj, so its coordinates were taken as longitude and latitude.");
        }
        Optional<Source> cpg = archive.find(".*\\.cpg");
        String codePage = cpg.isPresent() ? new String(cpg.get().head(), ISO_8859_1) : "";
        Optional<Source> dbf = archive.find(".*\\.dbf");
        if (dbf.isEmpty()) {
            job.warn("The shapefile has no .dbf, so its polygons have no attributes.");
        }
        try (DataInputStream in = new DataInputStream(shapes.open(job.stage("Reading the file", 0, 0.7)));
                Dbf table = dbf.isPresent() ? new Dbf(dbf.get(), codePage, job) : null) {
            if (in.readInt() != FILE_CODE) {
                throw shapes.error("This is not a shapefile.");
            }
            in.skipNBytes(20);
            long left = 2L * in.readInt() - HEADER_BYTES;
            in.skipNBytes(HEADER_BYTES - 28);
            while (left > 0) {
                in.readInt();
                long size = 2L * in.readInt();
                List<double[]> rings = readRings(in, size, layer);
                Map<String, String> attributes = new HashMap<>();
                if (table == null || table.readRow((name, value) -> layer.put(attributes, name, value))) {
                    layer.add(attributes, Rings.toPolygons(rings), Feature.NO_POINT);
                }
                left -= size + 8;
            }
        }
    }

    /** Empty for a shape that is not a polygon. */
    private static List<double[]> readRings(DataInputStream in, long size, FeatureLayer layer) throws IOException {
        require(size >= 4);
        // The types 5, 15 and 25 are polygons: plain, with heights and with measures.
        if (EndianUtils.readSwappedInteger(in) % 10 != 5) {
            in.skipNBytes(size - 4);
            return List.of();
        }
        in.skipNBytes(BOX_BYTES);
        int ringCount = EndianUtils.readSwappedInteger(in);
        int pointCount = EndianUtils.readSwappedInteger(in);
        long used = 4 + BOX_BYTES + 8 + 4L * ringCount + 16L * pointCount;
        require(ringCount >= 0 && ringCount <= pointCount && used <= size);
        layer.countPoints(pointCount);
        int[] starts = new int[ringCount + 1];
        for (int ring = 0; ring < ringCount; ring++) {
            starts[ring] = EndianUtils.readSwappedInteger(in);
        }
        starts[ringCount] = pointCount;
        require(starts[0] == 0);
        List<double[]> rings = new ArrayList<>();
        for (int ring = 0; ring < ringCount; ring++) {
            require(starts[ring] <= starts[ring + 1] && starts[ring + 1] <= pointCount);
            layer.countRing();
            double[] points = new double[2 * (starts[ring + 1] - starts[ring])];
            byte[] bytes = new byte[Double.BYTES * points.length];
            in.readFully(bytes);
            ByteBuffer.wrap(bytes)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asDoubleBuffer()
                    .get(points);
            rings.add(points);
        }
        in.skipNBytes(size - used);
        return rings;
    }

    private static void require(boolean sound) throws IOException {
        if (!sound) {
            throw new IOException("a shape has an impossible size");
        }
    }
}
