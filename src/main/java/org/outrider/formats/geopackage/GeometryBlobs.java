package org.outrider.formats.geopackage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.outrider.formats.geo.FeatureLayer;
import org.outrider.network.InputException;

/** Decodes the geometry of one feature of a GeoPackage. */
final class GeometryBlobs {

    private static final int HEADER_BYTES = 8;

    /** The size of the bounding box that follows the header, by the code in its flags. */
    private static final int[] BOX_BYTES = {0, 32, 48, 48, 64};

    private static final int EMPTY_FLAG = 0x10;

    private GeometryBlobs() {}

    /** Each polygon as its rings, the outer one first. */
    static List<List<double[]>> polygons(byte[] blob, FeatureLayer layer) {
        List<List<double[]>> polygons = new ArrayList<>();
        for (Object part : PolygonExtracter.getPolygons(decode(blob, layer))) {
            if (part instanceof Polygon polygon && !polygon.isEmpty()) {
                List<double[]> rings = new ArrayList<>();
                rings.add(ring(polygon.getExteriorRing(), layer));
                for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                    rings.add(ring(polygon.getInteriorRingN(hole), layer));
                }
                polygons.add(rings);
            }
        }
        return polygons;
    }

    private static Geometry decode(byte[] blob, FeatureLayer layer) {
        int box =
                blob.length < HEADER_BYTES || blob[0] != 'G' || blob[1] != 'P' ? BOX_BYTES.length : (blob[3] >> 1) & 7;
        if (box >= BOX_BYTES.length || blob.length < HEADER_BYTES + BOX_BYTES[box]) {
            throw unreadable(layer);
        }
        if ((blob[3] & EMPTY_FLAG) != 0) {
            return new GeometryFactory().createPolygon();
        }
        try {
            return new WKBReader().read(Arrays.copyOfRange(blob, HEADER_BYTES + BOX_BYTES[box], blob.length));
        } catch (ParseException | IllegalArgumentException e) {
            throw unreadable(layer);
        }
    }

    private static InputException unreadable(FeatureLayer layer) {
        return layer.source.error("Feature " + (layer.features().size() + 1)
                + " is damaged, or has curves. Save the layer again in a GIS, with the geometry type MultiPolygon.");
    }

    private static double[] ring(LineString line, FeatureLayer layer) {
        layer.countRing();
        layer.countPoints(line.getNumPoints());
        return Arrays.stream(line.getCoordinates())
                .flatMapToDouble(point -> DoubleStream.of(point.x, point.y))
                .toArray();
    }
}
