package org.outrider.web.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.outrider.engine.Playbook;
import org.outrider.web.leaflet.Layer;
import org.outrider.web.leaflet.Marker;
import org.outrider.web.leaflet.Point;

/** Puts the playbook's numbers on its likeliest routes, so that "take route 2" can be followed on paper too. */
final class RouteNumbers {
    private static final int MAX_ROUTES = 5;

    private RouteNumbers() {}

    /** Each number goes where the fewest other routes run, and there as far as it can from the markers given. */
    static Layer of(Drawing drawing, Playbook playbook, List<Point> markers) {
        List<Playbook.Route> routes =
                playbook.routes().stream().limit(MAX_ROUTES).toList();
        Map<String, Integer> sharers = new HashMap<>();
        routes.forEach(route -> route.links().forEach(link -> sharers.merge(link, 1, Integer::sum)));
        List<Point> taken = new ArrayList<>(markers);
        List<Marker> numbers = new ArrayList<>();
        for (int index = 0; index < routes.size(); index++) {
            String number = String.valueOf(index + 1);
            List<String> links = routes.get(index).links();
            if (links.isEmpty()) {
                continue;
            }
            int fewest = Collections.min(links.stream().map(sharers::get).toList());
            Point at = links.stream()
                    .filter(link -> sharers.getOrDefault(link, 0) == fewest)
                    .map(link -> drawing.along(drawing.shown().getLink(link), drawing.diagram() ? 0.22 : 0.5))
                    .max(Comparator.comparingDouble(point -> clearance(point, taken)))
                    .orElseThrow();
            taken.add(at);
            numbers.add(Marker.of(at, "route optional", number).titled("Route " + number));
        }
        return new Layer.Markers(numbers);
    }

    private static double clearance(Point point, List<Point> others) {
        double squeeze = Math.cos(Math.toRadians(point.lat()));
        return others.stream()
                .mapToDouble(other -> Math.hypot(other.lat() - point.lat(), squeeze * (other.lon() - point.lon())))
                .min()
                .orElse(0);
    }
}
