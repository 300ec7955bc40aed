package org.outrider.formats.raster;

import java.io.IOException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.NoninvertibleTransformationException;
import org.outrider.formats.geo.Projection;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.Source;
import org.outrider.network.InputException;
import org.outrider.network.LatLon;

/** Where a raster's cells lie on the globe. */
final class CellGrid {
    private static final int CELL_SIZE = 33550;
    private static final int TIE_POINT = 33922;
    private static final int MATRIX = 34264;

    private final Projection projection;
    private final AffineTransformation toWorld;
    private final AffineTransformation toCells;

    CellGrid(TiffTags tags, Source source, ImportContext job) throws IOException {
        GeoKeys keys = new GeoKeys(tags);
        double[] size = tags.numbers(CELL_SIZE);
        double[] tie = tags.numbers(TIE_POINT);
        double[] matrix = tags.numbers(MATRIX);
        AffineTransformation placed;
        if (size.length >= 2 && tie.length >= 6) {
            placed = new AffineTransformation(
                    size[0], 0, tie[3] - tie[0] * size[0], 0, -size[1], tie[4] + tie[1] * size[1]);
        } else if (matrix.length == 16) {
            placed = new AffineTransformation(matrix[0], matrix[1], matrix[3], matrix[4], matrix[5], matrix[7]);
        } else {
            throw source.error("It has no coordinate system, and does not say where its cells lie."
                    + " Export it from a GIS as a GeoTIFF: a .tfw file beside it is not read.");
        }
        double shift = keys.cellsArePoints() ? -0.5 : 0;
        toWorld = AffineTransformation.translationInstance(shift, shift).compose(placed);
        try {
            toCells = toWorld.getInverse();
        } catch (NoninvertibleTransformationException e) {
            throw new IOException("its cells have no size", e);
        }
        projection = Projection.stated(keys.definition(), source, job)
                .orElseThrow(() -> source.error("It has no coordinate system."
                        + " State one by its code, such as EPSG:32722, or assign one in a GIS and save it again."));
    }

    /** The column and the row, with their fractions. They are not numbers if the system does not reach the point. */
    Coordinate toCell(LatLon point) {
        return toCells.transform(projection.fromLatLon(point), new Coordinate());
    }

    /** A cell's place, as a message gives it. */
    String describe(double column, double row) {
        Coordinate world = toWorld.transform(new Coordinate(column, row), new Coordinate());
        try {
            return "around " + projection.toLatLon(world.x, world.y);
        } catch (InputException offTheGlobe) {
            return "off the globe";
        }
    }
}
