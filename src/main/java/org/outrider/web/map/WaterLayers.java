package org.outrider.web.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.outrider.risk.Flood;
import org.outrider.risk.Rule;
import org.outrider.risk.Selector;
import org.outrider.risk.WaterGrid;
import org.outrider.web.leaflet.Layer;
import org.outrider.web.leaflet.Point;

/** Draws the water of a study's depth rasters, darker where it is likely. */
final class WaterLayers {
    private static final double LIKELY = 0.5;
    private static final Layer.Stroke NO_EDGE = new Layer.Stroke("transparent", 0, "", false);

    private WaterLayers() {}

    static void show(List<Rule> rules, StudyMap map) {
        map.setLayer(
                "likely-water",
                layer(rules, chance -> chance >= LIKELY, Palette.LIKELY_WATER),
                new Legend.Entry("Likely under water", "likely-water"));
        map.setLayer(
                "rare-water",
                layer(rules, chance -> chance > 0 && chance < LIKELY, Palette.RARE_WATER),
                new Legend.Entry("Water in rarer floods", "rare-water"));
    }

    private static @Nullable Layer layer(List<Rule> rules, DoublePredicate shown, String fill) {
        List<List<List<Point>>> areas = new ArrayList<>();
        for (Rule rule : rules) {
            if (rule.roads() instanceof Selector.Depths depths && depths.grid() != null) {
                areas.add(runs(depths.floods(), depths.grid(), shown));
            }
        }
        areas.removeIf(List::isEmpty);
        return areas.isEmpty() ? null : new Layer.Areas(areas, fill, NO_EDGE);
    }

    /** A rectangle for each run of cells in a row. */
    private static List<List<Point>> runs(List<Flood> floods, WaterGrid grid, DoublePredicate shown) {
        List<List<Point>> rings = new ArrayList<>();
        for (int row = 0; row < grid.rows(); row++) {
            int start = 0;
            for (int column = 0; column <= grid.columns(); column++) {
                if (column == grid.columns() || !shown.test(chanceOfWater(floods, grid, row, column))) {
                    if (start < column) {
                        rings.add(Drawing.points(List.of(
                                grid.point(row, start),
                                grid.point(row, column),
                                grid.point(row + 1, column),
                                grid.point(row + 1, start))));
                    }
                    start = column + 1;
                }
            }
        }
        return rings;
    }

    private static double chanceOfWater(List<Flood> floods, WaterGrid grid, int row, int column) {
        return floods.stream()
                .filter(flood -> grid.isWet(flood, row, column))
                .mapToDouble(Flood::chance)
                .sum();
    }
}
