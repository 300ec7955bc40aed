package org.outrider.formats.geo;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.outrider.formats.table.Column;
import org.outrider.formats.table.Row;
import org.outrider.network.LatLon;

/** Lines in the cells of a table, as well-known text. */
public final class WktLines {
    private static final Pattern LINE = Pattern.compile("(?i)(MULTI)?LINESTRING");

    private WktLines() {}

    /** Empty when the cell is. The parts of a multi-line are joined in order. */
    public static List<LatLon> read(Row row, Column column, Projection projection) {
        String text = row.longText(column);
        if (text.isEmpty()) {
            return List.of();
        }
        List<LatLon> line = new ArrayList<>();
        try {
            if (!LINE.matcher(text).lookingAt()) {
                throw new ParseException("Not a line");
            }
            for (Coordinate point : new WKTReader().read(text).getCoordinates()) {
                line.add(row.checked(() -> projection.toLatLon(point.x, point.y)));
            }
        } catch (ParseException | IllegalArgumentException e) {
            throw row.error(column, "is not a line such as LINESTRING (11.93 57.72, 11.94 57.71).");
        }
        if (line.size() == 1) {
            throw row.error(column, "has only one point.");
        }
        return line;
    }

    public static String write(List<LatLon> line) {
        return line.stream()
                .map(point -> plain(point.lon()) + " " + plain(point.lat()))
                .collect(Collectors.joining(", ", "LINESTRING (", ")"));
    }

    private static String plain(double degrees) {
        return BigDecimal.valueOf(degrees).toPlainString();
    }
}
