package org.outrider.risk;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrider.network.InputException;
import org.outrider.network.LatLon;

/** The coarse cells in which a study keeps its pictures of the water. They serve only the map. */
public record WaterGrid(LatLon northWest, LatLon southEast, int rows, int columns) {
    private static final int MAX_SIDE = 500;

    public WaterGrid {
        if (northWest == null
                || southEast == null
                || Math.min(rows, columns) < 1
                || Math.max(rows, columns) > MAX_SIDE) {
            throw new InputException(
                    "A picture of water needs two corners, and from 1 to " + MAX_SIDE + " rows and columns.");
        }
    }

    /** The point this many cells south and east of the north-west corner. */
    public LatLon point(double row, double column) {
        return new LatLon(
                Math.max(southEast.lat(), northWest.lat() + (southEast.lat() - northWest.lat()) * row / rows),
                Math.min(southEast.lon(), northWest.lon() + (southEast.lon() - northWest.lon()) * column / columns));
    }

    /** A text for each row, with "~" for water and "." for none. Cells are numbered row by row. */
    public List<String> draw(IntPredicate wet) {
        return IntStream.range(0, rows)
                .mapToObj(row -> IntStream.range(0, columns)
                        .mapToObj(column -> wet.test(row * columns + column) ? "~" : ".")
                        .collect(Collectors.joining()))
                .toList();
    }

    /** Whether a flood's picture has water in a cell. */
    public boolean isWet(Flood flood, int row, int column) {
        return row < flood.picture().size() && flood.picture().get(row).startsWith("~", column);
    }
}
