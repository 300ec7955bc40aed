package org.outrider.web.map;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.outrider.engine.Playbook;
import org.outrider.network.LatLon;
import org.outrider.network.RouteEnds;
import org.outrider.report.TurnBackText;
import org.outrider.risk.Risks;
import org.outrider.web.leaflet.Marker;
import org.outrider.web.leaflet.Point;

/** Draws the likeliest places where drivers may have to turn back, and their next best ways. */
final class TurnBackLayers {
    private static final int MAX_PLACES = 6;

    private final Drawing drawing;
    private final IntFunction<RouteEnds> endsOfTrip;
    private final List<TripTurn> shown;

    private record TripTurn(int trip, Playbook.TurnBack turn) {}

    TurnBackLayers(Drawing drawing, List<List<Playbook.Route>> routesByTrip, IntFunction<RouteEnds> endsOfTrip) {
        this.drawing = drawing;
        this.endsOfTrip = endsOfTrip;
        Map<TripTurn, Double> chances = new LinkedHashMap<>();
        for (int trip = 0; trip < routesByTrip.size(); trip++) {
            for (Playbook.Route route : routesByTrip.get(trip)) {
                for (Playbook.TurnBack turn : route.turnBacks()) {
                    chances.merge(
                            new TripTurn(trip, turn),
                            route.chance().value() * turn.chance().value(),
                            Double::sum);
                }
            }
        }
        Map<String, TripTurn> byLink = new LinkedHashMap<>();
        chances.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .forEach(each -> byLink.putIfAbsent(each.getKey().turn().link(), each.getKey()));
        shown = byLink.values().stream().limit(MAX_PLACES).toList();
    }

    /** Each stands at the start of the closed link, which is as far as drivers get. */
    List<Marker> markers(Risks risks) {
        TurnBackText text = new TurnBackText(risks);
        return shown.stream()
                .map(each -> Marker.of(siteOf(each), "turn-back movable", TurnBackText.SYMBOL)
                        .titled(text.place(each.turn()) + " may be closed"))
                .toList();
    }

    private Point siteOf(TripTurn place) {
        int link = drawing.shown().getLink(place.turn().link());
        return drawing.diagram()
                ? drawing.along(link, 0.15)
                : Drawing.point(
                        endsOfTrip.apply(place.trip()).part(link, true, false).get(0));
    }

    List<List<LatLon>> nextWays() {
        return shown.stream()
                .map(each -> endsOfTrip.apply(each.trip()).line(each.turn().nextWay()))
                .filter(way -> !way.isEmpty())
                .toList();
    }
}
