package org.outrider.web.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Plan;
import org.outrider.engine.Playbook;
import org.outrider.engine.Trip;
import org.outrider.network.LatLon;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Place;
import org.outrider.network.RoadSpot;
import org.outrider.network.RouteEnds;
import org.outrider.report.CostUnit;
import org.outrider.report.PlaceNames;
import org.outrider.risk.Risks;
import org.outrider.web.leaflet.Layer;
import org.outrider.web.leaflet.Marker;
import org.outrider.web.leaflet.Point;

/** Turns trips, plans and playbooks into layers on one drawing. */
public record Layers(Drawing drawing) {
    /** Beyond these counts, labels would hide what they label. */
    private static final int MAX_LABELLED_LINKS = 150;

    private static final int MAX_CAPTIONS = 6;

    private static final double ON_ROAD_METERS = 3;

    /** The node ids of a small model, and on a diagram also its links' names or ids, and arrowheads. */
    Layer labels() {
        Network shown = drawing.shown();
        List<Marker> markers = new ArrayList<>();
        if (!drawing.fromOpenStreetMap() && shown.linkCount() <= MAX_LABELLED_LINKS) {
            // Both directions of a named road share one label.
            Set<List<Object>> written = new HashSet<>();
            for (int link = 0; drawing.diagram() && link < shown.linkCount(); link++) {
                Point tail = drawing.along(link, 0.68);
                Point head = drawing.along(link, 0.72);
                markers.add(Marker.of(head, "arrow", "")
                        .rotated(Math.toDegrees(Math.atan2(tail.lat() - head.lat(), head.lon() - tail.lon()))));
                Link road = shown.link(link);
                String text = road.name().isEmpty() ? road.id() : road.name();
                if (written.add(List.of(text, Math.min(road.from(), road.to()), Math.max(road.from(), road.to())))) {
                    markers.add(Marker.of(drawing.siteOf(road.id()), "link-id", text));
                }
            }
            for (int node = 0; node < shown.nodeCount(); node++) {
                markers.add(Marker.of(
                        drawing.pointOf(node),
                        drawing.diagram() ? "node" : "link-id",
                        shown.node(node).id()));
            }
        }
        return new Layer.Markers(markers);
    }

    Layer pins(List<Trip> trips, boolean draggable) {
        return new Layer.Markers(TripEnd.all(trips).stream()
                .map(end -> {
                    String token = end.token(trips);
                    boolean named = end.isOrigin() && trips.size() <= MAX_CAPTIONS;
                    Marker pin = Marker.of(
                                    drawing.pointOf(end.in(trips)),
                                    "pin " + end.word() + (token.length() > 1 ? " numbered" : ""),
                                    token)
                            .captioned(named ? trips.get(end.trip()).name() : "");
                    return draggable
                            ? pin.titled("Drag to move the " + end.word()).draggableAs(end.markerId())
                            : pin;
                })
                .toList());
    }

    /** A dotted line from each pin that stands off the roads to where it joins them. Null if none does. */
    static @Nullable Layer pinLines(List<Place> pins, Function<Place, Optional<RoadSpot>> spots) {
        List<List<LatLon>> lines = pins.stream()
                .flatMap(pin -> spots
                        .apply(pin)
                        .filter(spot -> spot.meters() > ON_ROAD_METERS)
                        .map(spot -> List.of(((Place.AtPoint) pin).point(), spot.point()))
                        .stream())
                .toList();
        return lines.isEmpty() ? null : lines(lines, Palette.PIN_LINE);
    }

    public static Layer lines(List<List<LatLon>> lines, Layer.Stroke stroke) {
        return new Layer.Lines(
                List.of(new Layer.Line(lines.stream().map(Drawing::points).toList(), stroke)));
    }

    public Layer links(IntStream links, Layer.Stroke stroke) {
        return new Layer.Lines(
                List.of(new Layer.Line(links.mapToObj(drawing::path).toList(), stroke)));
    }

    /** Each link as wide as the greatest chance that some trip takes it, and cut at that trip's ends. */
    Layer fleet(List<Playbook> playbooks, IntFunction<RouteEnds> endsOfTrip) {
        Map<List<LatLon>, Double> use = new LinkedHashMap<>();
        for (int trip = 0; trip < playbooks.size(); trip++) {
            RouteEnds ends = endsOfTrip.apply(trip);
            new TreeMap<>(playbooks.get(trip).linkUse())
                    .forEach((link, chance) ->
                            use.merge(ends.part(drawing.shown().getLink(link), true, true), chance, Math::max));
        }
        Map<Layer.Stroke, List<List<Point>>> paths = new TreeMap<>(Comparator.comparingDouble(Layer.Stroke::width));
        use.forEach((line, chance) -> paths.computeIfAbsent(Palette.fleet(chance), stroke -> new ArrayList<>())
                .add(Drawing.points(line)));
        return new Layer.Lines(paths.entrySet().stream()
                .map(entry -> new Layer.Line(entry.getValue(), entry.getKey()))
                .toList());
    }

    /** Sensors and probes, numbered as in the result panel. */
    Layer.Markers planMarkers(Plan plan, Risks risks) {
        List<Marker> markers = new ArrayList<>();
        for (String id : plan.sensors()) {
            String name = PlaceNames.sensor(risks, id);
            markers.add(Marker.of(drawing.siteOf(id), "sensor movable", String.valueOf(markers.size() + 1))
                    .titled(name)
                    .captioned(plan.sensors().size() <= MAX_CAPTIONS && !drawing.diagram() ? name : ""));
        }
        for (int probe = 0; probe < plan.probes().size(); probe++) {
            List<String> own = leastShared(plan, probe);
            if (!own.isEmpty()) {
                double fraction = (probe + 1.0) / (plan.probes().size() + 1);
                int link = drawing.shown().getLink(own.get((int) (fraction * own.size())));
                markers.add(Marker.of(drawing.along(link, fraction), "probe movable", "P" + (probe + 1))
                        .titled("Probe " + (probe + 1)));
            }
        }
        return new Layer.Markers(markers);
    }

    /** Prices the few causes on which one sensor would save most, which are given by id. */
    Layer worthMarkers(Map<String, Double> savings, Risks risks, CostUnit unit) {
        return new Layer.Markers(savings.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed().thenComparing(Map.Entry::getKey))
                .limit(MAX_CAPTIONS)
                .map(entry -> {
                    int cause = risks.findCause(entry.getKey()).orElseThrow();
                    int[] links = risks.linksOf(cause);
                    String name = risks.label(cause);
                    return Marker.of(
                                    drawing.siteOf(risks.network()
                                            .link(links[links.length / 2])
                                            .id()),
                                    "worth",
                                    "")
                            .titled(name)
                            .captioned(unit.cost(entry.getValue()) + (drawing.diagram() ? "" : " · " + name));
                })
                .toList());
    }

    /** The links that only this probe drives, where its number cannot be mistaken; failing those, all its links. */
    private static List<String> leastShared(Plan plan, int probe) {
        List<String> route = plan.probes().get(probe).links();
        Set<String> own = new LinkedHashSet<>(route);
        IntStream.range(0, plan.probes().size())
                .filter(other -> other != probe)
                .forEach(other -> plan.probes().get(other).links().forEach(own::remove));
        return own.isEmpty() ? route : List.copyOf(own);
    }
}
