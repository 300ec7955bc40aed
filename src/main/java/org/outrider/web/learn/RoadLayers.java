package org.outrider.web.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outrider.classroom.SensorSpot;
import org.outrider.report.CostUnit;
import org.outrider.risk.Risks;
import org.outrider.web.leaflet.Layer;
import org.outrider.web.leaflet.Marker;
import org.outrider.web.leaflet.Point;
import org.outrider.web.map.Drawing;

/** Draws a small network whole, with lines and labels that can be read from the back of a room. */
record RoadLayers(Drawing drawing, Risks risks, CostUnit unit) {
    /** With more roads than this, a label has room only for a name. */
    static final int MAX_DETAILED_ROADS = 10;

    private static final int MAX_LABELLED_ROADS = 80;
    private static final Layer.Stroke CERTAIN = new Layer.Stroke("#8e99a6", 4, "", false);
    private static final Layer.Stroke UNCERTAIN = new Layer.Stroke("#e69f00", 4, "9 5", false);

    /** The links of each line on the screen: both directions of a two-way road, or else one. */
    List<List<Integer>> roads() {
        Map<Set<Point>, List<Integer>> byShape = new LinkedHashMap<>();
        for (int link = 0; link < risks.network().linkCount(); link++) {
            Set<Point> shape = drawing.path(link).stream()
                    .map(point -> new Point(Math.rint(point.lat() * 1e5), Math.rint(point.lon() * 1e5)))
                    .collect(Collectors.toSet());
            byShape.computeIfAbsent(shape, key -> new ArrayList<>()).add(link);
        }
        return List.copyOf(byShape.values());
    }

    boolean isSparse() {
        return roads().size() <= MAX_DETAILED_ROADS;
    }

    boolean isCrowded() {
        return roads().size() > MAX_LABELLED_ROADS;
    }

    Layer lines() {
        Map<Boolean, List<List<Point>>> paths = roads().stream()
                .collect(Collectors.partitioningBy(
                        road -> road.stream().anyMatch(this::isUncertain),
                        Collectors.mapping(road -> drawing.path(road.get(0)), Collectors.toList())));
        return new Layer.Lines(List.of(
                new Layer.Line(paths.getOrDefault(false, List.of()), CERTAIN),
                new Layer.Line(paths.getOrDefault(true, List.of()), UNCERTAIN)));
    }

    /** An arrowhead on each one-way road. */
    Layer arrows() {
        return new Layer.Markers(roads().stream()
                .filter(road -> road.size() == 1)
                .map(road -> {
                    Point tail = drawing.along(road.get(0), 0.8);
                    Point head = drawing.along(road.get(0), 0.82);
                    return Marker.of(head, "one-way", "")
                            .rotated(Math.toDegrees(Math.atan2(tail.lat() - head.lat(), head.lon() - tail.lon())));
                })
                .toList());
    }

    /**
     * A road's label.
     *
     * @param lines what to say under its name
     * @param mark a CSS class, or empty
     */
    Marker label(int link, List<String> lines, String mark) {
        String name = spot(link).name().replaceFirst("^Link ", "");
        return Marker.of(
                drawing.along(link, 0.5),
                "road-label " + (isUncertain(link) ? "risky " : "") + mark,
                Stream.concat(Stream.of(name), lines.stream()).collect(Collectors.joining("\n")));
    }

    SensorSpot spot(int link) {
        return SensorSpot.on(risks, link, unit);
    }

    private boolean isUncertain(int link) {
        return Arrays.stream(risks.causesOf(link))
                .anyMatch(cause -> risks.cause(cause).stateCount() > 1);
    }
}
