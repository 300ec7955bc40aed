package org.outrider.web.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.outrider.engine.Playbook;
import org.outrider.web.leaflet.Layer;
import org.outrider.web.leaflet.Marker;
import org.outrider.web.leaflet.Point;

/** Puts the playbook's numbers on its likeliest routes, so that "take route 2" can be followed on paper too. */
final class RouteNumbers {
    private static final int MAX_ROUTES = 5;

    /** A link is a route's own while other routes add no more than this share of its chance. */
    private static final double RARE = 0.25;

    private RouteNumbers() {}

    /** Each number goes where other routes seldom run, as far as it can from their junctions and from the markers. */
    static Layer of(Drawing drawing, Playbook playbook, List<Point> markers) {
        List<Point> taken = new ArrayList<>(markers);
        List<Marker> numbers = new ArrayList<>();
        for (Playbook.Route route : playbook.routes().stream()
                .filter(each -> !each.links().isEmpty())
                .limit(MAX_ROUTES)
                .toList()) {
            String number = String.valueOf(numbers.size() + 1);
            double[] use = route.links().stream()
                    .mapToDouble(link -> playbook.linkUse().getOrDefault(link, 0.0))
                    .toArray();
            double own =
                    Arrays.stream(use).min().orElse(0) + RARE * route.chance().value();
            List<Point> sites = new ArrayList<>();
            List<Point> avoided = new ArrayList<>(taken);
            for (int at = 0; at < use.length; at++) {
                int link = drawing.shown().getLink(route.links().get(at));
                (use[at] <= own ? sites : avoided).add(drawing.along(link, drawing.diagram() ? 0.22 : 0.5));
            }
            if (sites.isEmpty()) {
                break;
            }
            Point site = Collections.max(sites, Comparator.comparingDouble(point -> clearance(point, avoided)));
            taken.add(site);
            numbers.add(Marker.of(site, "route optional", number).titled("Route " + number));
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
