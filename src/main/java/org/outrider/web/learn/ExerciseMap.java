package org.outrider.web.learn;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrider.classroom.Exercise;
import org.outrider.classroom.RouteCosts;
import org.outrider.classroom.SensorSpot;
import org.outrider.engine.Plan;
import org.outrider.engine.Question;
import org.outrider.engine.Trip;
import org.outrider.formats.examples.Examples;
import org.outrider.network.LatLon;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Place;
import org.outrider.report.CostUnit;
import org.outrider.risk.Risks;
import org.outrider.study.Inputs;
import org.outrider.web.leaflet.Layer;
import org.outrider.web.leaflet.LeafletMap;
import org.outrider.web.leaflet.Marker;
import org.outrider.web.leaflet.Point;
import org.outrider.web.map.Drawing;
import org.outrider.web.map.Palette;
import org.outrider.web.map.StudyMap;
import org.outrider.web.map.Tiles;
import org.outrider.web.ui.Ui;

/** The map of an exercise: a diagram with each road's times on it, or the city with its few uncertain roads. */
final class ExerciseMap extends Div {
    /** Laying a diagram out takes a while, and a whole class shows the same one. */
    private static final LoadingCache<Network, Drawing> DRAWINGS =
            Caffeine.newBuilder().weakKeys().maximumSize(50).build(Drawing::of);

    /** A finger is wide, and so is a label. */
    private static final int REACH_PIXELS = 55;

    private static final double MARGIN = 0.1;
    private static final Layer.Stroke FLEET = new Layer.Stroke("#0072b2", 7, "", true);
    private static final Layer.Stroke MAIN_ROUTE = new Layer.Stroke("#0072b2b0", 8, "", false);
    private static final String CHOICE_COLOUR = "#cc79a7aa";
    private static final List<Layer.Stroke> PROBES =
            List.of(Palette.PROBE, new Layer.Stroke("#8c2f6977", 22, "4 8", false));

    private final LeafletMap map;
    private final Drawing drawing;
    private final boolean city;
    private final CostUnit unit;
    private final Div key = Ui.div("map-key");
    private Risks risks;
    private Scene scene = Scene.EMPTY;
    private boolean hasMainRoutes;

    /**
     * What is shown on the roads.
     *
     * @param troubles by link id, a line for the label of each road that is worse than at its best
     * @param choices how many students chose each link
     */
    private record Scene(Plan plan, List<String> route, Map<String, String> troubles, Map<String, Long> choices) {
        static final Scene EMPTY = new Scene(Plan.EMPTY, List.of(), Map.of(), Map.of());
    }

    ExerciseMap(Exercise exercise, TeachingServices teaching) {
        addClassName("exercise-map");
        risks = exercise.problem().risks();
        unit = exercise.unit();
        Exercise.City rules = exercise.city();
        city = rules != null;
        if (rules != null) {
            StudyMap roads = new StudyMap(() -> teaching.networks().getExample(Examples.GOTHENBURG), teaching.tiles());
            roads.showInputs(Inputs.of(rules.rules(), List.of(exercise.trip()), new Question.BestSensors(1)));
            map = roads.leaflet();
            drawing = roads.drawing();
            map.fitBounds(withMargin(Stream.concat(
                            ends(exercise.trip()).map(drawing::pointOf),
                            SensorSpot.all(risks, unit).stream().map(site -> drawing.siteOf(site.link())))
                    .toList()));
            add(roads, key);
        } else {
            map = new LeafletMap("base", "choices", "probes", "roads", "route", "arrows", "junctions");
            drawing = DRAWINGS.get(risks.network());
            drawSmall(exercise.trip(), teaching.tiles());
            add(map, key);
        }
        redraw();
    }

    /** Two corners that take in the points, with room for their labels and the roads about them. */
    private static List<Point> withMargin(List<Point> points) {
        DoubleSummaryStatistics lat = points.stream().mapToDouble(Point::lat).summaryStatistics();
        DoubleSummaryStatistics lon = points.stream().mapToDouble(Point::lon).summaryStatistics();
        double north = MARGIN * (lat.getMax() - lat.getMin());
        double east = MARGIN * (lon.getMax() - lon.getMin());
        return List.of(
                new Point(lat.getMin() - north, lon.getMin() - east),
                new Point(lat.getMax() + north, lon.getMax() + east));
    }

    private static Stream<Place> ends(Trip trip) {
        return Stream.concat(Stream.of(trip.origin()), trip.destinations().stream());
    }

    private void drawSmall(Trip trip, Tiles tiles) {
        RoadLayers layers = new RoadLayers(drawing, risks, unit);
        Network network = risks.network();
        if (!drawing.diagram()) {
            tiles.addTo(map, network.links().stream().anyMatch(link -> link.wayId() != Link.NO_WAY));
        }
        List<Marker> junctions = new ArrayList<>();
        if (!layers.isCrowded()) {
            map.setLayer("arrows", layers.arrows());
            for (int node = 0; node < network.nodeCount(); node++) {
                junctions.add(Marker.of(
                        drawing.pointOf(node),
                        "junction",
                        drawing.diagram() ? network.node(node).id() : ""));
            }
        }
        ends(trip)
                .forEach(end -> junctions.add(Marker.of(
                        drawing.pointOf(end),
                        end.equals(trip.origin()) ? "junction start" : "junction goal",
                        end instanceof Place.AtNode node && drawing.diagram() ? node.id() : "")));
        map.setLayer("junctions", new Layer.Markers(junctions));
        map.fitBounds(IntStream.range(0, network.linkCount())
                .mapToObj(drawing::path)
                .flatMap(List::stream)
                .toList());
        addClassName(layers.isSparse() ? "sparse" : "dense");
        if (layers.isSparse() && drawing.diagram()) {
            // It all fits, and on a phone a map that moved would catch the finger that scrolls the page.
            addClassName("still");
            map.addAttachListener(attach -> map.getElement()
                    .executeJs("customElements.whenDefined('leaflet-map').then(() => ['dragging', 'touchZoom',"
                            + " 'scrollWheelZoom', 'doubleClickZoom'].forEach((name) => this.map[name].disable()))"));
        }
    }

    /** Reports the nearest of the links on offer at the time of a tap. */
    void onTap(Supplier<Collection<String>> offered, Consumer<String> listener) {
        map.addClickListener(click -> {
            Network shown = drawing.shown();
            Set<String> ids = Set.copyOf(offered.get());
            shown.spatialIndex()
                    .findNearestLink(
                            new LatLon(click.point().lat(), click.point().lon()),
                            REACH_PIXELS * click.metersPerPixel(),
                            link -> ids.contains(shown.link(link).id()))
                    .ifPresent(link -> listener.accept(shown.link(link).id()));
        });
    }

    void showMainRoutes(List<List<String>> routes) {
        hasMainRoutes = !routes.isEmpty();
        map.setLayer(
                "highlight",
                new Layer.Lines(
                        routes.stream().map(route -> line(route, MAIN_ROUTE)).toList()));
        showKey();
    }

    /** Other chances and times on the same roads. */
    void showRisks(Risks changed) {
        risks = changed;
        redraw();
    }

    void showPlan(Plan plan) {
        show(new Scene(plan, List.of(), Map.of(), Map.of()));
    }

    /** What went wrong on a day, and where the fleet drove. */
    void showDay(Plan plan, List<String> route, Map<SensorSpot, String> troubles) {
        Map<String, String> notes = new HashMap<>();
        troubles.forEach((site, state) -> notes.put(site.link(), "Today: " + state));
        show(new Scene(plan, route, notes, Map.of()));
    }

    /** How many of a class chose each road, and the best plan, which is empty until it is revealed. */
    void showChoices(List<Plan> plans, Plan best) {
        addClassName("of-class");
        Map<String, Long> choices = plans.stream()
                .flatMap(plan -> RouteCosts.links(plan).distinct())
                .collect(Collectors.groupingBy(link -> link, TreeMap::new, Collectors.counting()));
        show(new Scene(
                new Plan(best.sensors(), List.of()),
                best.probes().stream().flatMap(probe -> probe.links().stream()).toList(),
                Map.of(),
                choices));
    }

    private void show(Scene next) {
        scene = next;
        redraw();
    }

    private void redraw() {
        RoadLayers layers = new RoadLayers(drawing, risks, unit);
        if (!city) {
            map.setLayer("roads", layers.lines());
        }
        long most = scene.choices().values().stream().max(Long::compare).orElse(1L);
        map.setLayer(
                "choices",
                new Layer.Lines(scene.choices().entrySet().stream()
                        .map(chosen -> line(
                                List.of(chosen.getKey()),
                                new Layer.Stroke(CHOICE_COLOUR, 8 + 26.0 * chosen.getValue() / most, "", false)))
                        .toList()));
        List<Plan.Probe> probes = scene.plan().probes();
        map.setLayer(
                "probes",
                new Layer.Lines(IntStream.range(0, probes.size())
                        .mapToObj(at -> line(probes.get(at).links(), PROBES.get(Math.min(at, 1))))
                        .toList()));
        map.setLayer("route", new Layer.Lines(List.of(line(scene.route(), FLEET))));
        List<List<Integer>> labelled = city || layers.isCrowded()
                ? SensorSpot.all(risks, unit).stream()
                        .map(site -> List.of(risks.network().getLink(site.link())))
                        .toList()
                : layers.roads();
        boolean roomForWords = city ? labelled.size() <= RoadLayers.MAX_DETAILED_ROADS : layers.isSparse();
        map.setLayer(
                "road-labels",
                new Layer.Markers(labelled.stream()
                        .map(road -> label(layers, road, roomForWords, city ? side(road, labelled) : ""))
                        .toList()));
        showKey();
    }

    private Layer.Line line(List<String> links, Layer.Stroke stroke) {
        return new Layer.Line(
                links.stream()
                        .map(id -> drawing.path(risks.network().getLink(id)))
                        .toList(),
                stroke);
    }

    /** In a city a label stands clear of its road, on the side away from the nearest other label. */
    private String side(List<Integer> road, List<List<Integer>> labelled) {
        Point own = drawing.along(road.get(0), 0.5);
        return labelled.stream()
                        .filter(other -> !other.equals(road))
                        .map(other -> drawing.along(other.get(0), 0.5))
                        .min(Comparator.comparingDouble(at -> Math.hypot(at.lat() - own.lat(), at.lon() - own.lon())))
                        .filter(nearest -> nearest.lat() > own.lat())
                        .isPresent()
                ? "below "
                : "above ";
    }

    private Marker label(RoadLayers layers, List<Integer> road, boolean roomForWords, String side) {
        List<String> ids =
                road.stream().map(link -> risks.network().link(link).id()).toList();
        int link = road.get(0);
        List<String> lines =
                new ArrayList<>(roomForWords && !city ? layers.spot(link).states() : List.of());
        if (roomForWords) {
            ids.stream().map(scene.troubles()::get).filter(Objects::nonNull).forEach(lines::add);
        }
        long chosen = ids.stream()
                .mapToLong(id -> scene.choices().getOrDefault(id, 0L))
                .sum();
        if (chosen > 0) {
            lines.add(roomForWords ? "Chosen by " + chosen : "×" + chosen);
        }
        boolean watched = scene.plan().sensors().stream()
                .anyMatch(sensor -> ids.contains(sensor)
                        || (risks.causeOf(link) != Risks.NO_CAUSE
                                && Arrays.equals(
                                        risks.causesOf(link),
                                        risks.causesOf(risks.network().getLink(sensor)))));
        return layers.label(
                link,
                lines,
                side
                        + (watched ? "watched " : "")
                        + (Collections.disjoint(ids, scene.troubles().keySet()) ? "" : "trouble"));
    }

    private void showKey() {
        key.removeAll();
        if (!city) {
            addKey("certain", "Certain");
        }
        addKey(city ? "likely-closed" : "doubtful", "Uncertain");
        if (hasMainRoutes) {
            addKey("driven", "Routes to choose from");
        }
        int probes = scene.plan().probes().size();
        if (probes > 0) {
            addKey("probe", probes == 1 ? "Probe’s route" : "First probe");
        }
        if (probes > 1) {
            addKey("second-probe", probes == 2 ? "Second probe" : "Other probes");
        }
        if (!scene.troubles().isEmpty()) {
            addKey("trouble", "Trouble today");
        }
        if (!scene.choices().isEmpty()) {
            addKey("probe", "The class’s choices, wider for more");
        }
        if (!scene.route().isEmpty()) {
            addKey("driven", hasClassName("of-class") ? "Best plan" : "Your fleet’s route");
        }
    }

    private void addKey(String swatch, String text) {
        key.add(new Span(Ui.span("swatch " + swatch, ""), new Text(text)));
    }
}
