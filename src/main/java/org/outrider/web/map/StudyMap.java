package org.outrider.web.map;

import com.vaadin.flow.component.html.Div;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Estimate;
import org.outrider.engine.Plan;
import org.outrider.engine.Playbook;
import org.outrider.engine.Result;
import org.outrider.engine.Situation;
import org.outrider.engine.Trip;
import org.outrider.network.Access;
import org.outrider.network.LatLon;
import org.outrider.network.Network;
import org.outrider.network.Place;
import org.outrider.network.RouteEnds;
import org.outrider.report.CostUnit;
import org.outrider.risk.Risks;
import org.outrider.risk.Rule;
import org.outrider.risk.Scenario;
import org.outrider.risk.Selector;
import org.outrider.study.Inputs;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.web.leaflet.Layer;
import org.outrider.web.leaflet.LeafletMap;
import org.outrider.web.leaflet.Marker;
import org.outrider.web.leaflet.Point;
import org.outrider.web.ui.Ui;

/** The map of a study, with its legend. It keeps only a way to ask for the shared network. */
public final class StudyMap extends Div {
    private static final List<String> LAYERS = List.of(
            "base",
            "rare-water",
            "likely-water",
            "areas",
            "closed-areas",
            "sketch",
            "selection",
            "highlight",
            "found",
            "roads",
            "closed",
            "names",
            "probes",
            "next",
            "fleet",
            "usual",
            "pin-lines",
            "labels",
            "sites",
            "own",
            "numbers",
            "turns",
            "depot",
            "plan",
            "worth",
            "pins");
    private static final int CLICK_REACH_PIXELS = 12;
    private static final int RISK_REACH_PIXELS = 5;
    private static final int MAX_LINES_AT_A_GLANCE = 150;
    private static final Legend.Entry SELECTED = new Legend.Entry("Selected", "highlight");

    private final LeafletMap map = new LeafletMap(LAYERS.toArray(String[]::new));
    private final Legend legend = new Legend(LAYERS);
    private final MapTools tools = new MapTools();
    private final Supplier<LoadedNetwork> network;
    private List<Trip> trips = List.of();
    private Access access = Access.DEFAULT;
    private @Nullable List<Rule> rulesShown;
    private @Nullable Risks present;
    private boolean pinsMove;
    private boolean turnsBack;

    public StudyMap(Supplier<LoadedNetwork> network, Tiles tiles) {
        this.network = network;
        addClassName("study-map");
        map.getElement()
                .setAttribute("role", "application")
                .setAttribute("aria-label", "Map. The arrow keys move it, and Enter clicks at its centre.");
        add(map, tools, legend);

        Drawing drawing = drawing();
        setClassName("diagram", drawing.diagram());
        if (drawing.diagram()) {
            map.setFurniture("Diagram, not to scale", false);
        } else {
            tiles.addTo(map, drawing.fromOpenStreetMap());
            map.setLayer("names", new Layer.Names(GeometryController.urlOf(network.get()), Palette.NAME_ZOOMS));
        }
        map.setLayer("labels", layers().labels());
        map.addClickListener(click ->
                Ui.attempt(() -> tools.handle(new MapTools.Click(drawing().placeAt(click.point()), findLink(click)))));
    }

    /** Adds what helps to find one's way: a search box, and a tip about the road under the pointer. */
    public void addGuides() {
        if (drawing().lineCount() > MAX_LINES_AT_A_GLANCE) {
            add(new MapSearch(this, network));
        }
        map.addTips(hover -> findLink(hover).stream()
                .mapToObj(link -> RoadTip.of(
                        present == null ? risksShown() : present,
                        link,
                        network.get().unit(),
                        turnsBack))
                .findFirst()
                .orElse(List.of()));
    }

    /** A road at risk is drawn over its neighbours, so close to one it is the one that is meant. */
    private OptionalInt findLink(LeafletMap.Pointing event) {
        Risks risks = risksShown();
        OptionalInt atRisk = drawing()
                .shown()
                .spatialIndex()
                .findNearestLink(
                        new LatLon(event.point().lat(), event.point().lon()),
                        RISK_REACH_PIXELS * event.metersPerPixel(),
                        link -> risks.causeOf(link) != Risks.NO_CAUSE);
        return atRisk.isPresent()
                ? atRisk
                : drawing().findLink(event.point(), CLICK_REACH_PIXELS * event.metersPerPixel());
    }

    public MapTools tools() {
        return tools;
    }

    public LeafletMap leaflet() {
        return map;
    }

    public Drawing drawing() {
        return Drawing.of(network.get());
    }

    public Layers layers() {
        return new Layers(drawing());
    }

    /** Replaces a layer and its lines of the legend, or removes both if given null. A new name goes on top. */
    public void setLayer(String name, @Nullable Layer layer, Legend.Entry... entries) {
        map.setLayer(name, layer);
        legend.set(name, layer == null ? List.of() : List.of(entries));
    }

    /** Lets the pins be dragged. A pin then stands wherever the inputs shown say, so a refused move is undone. */
    public void onPinDrag(BiConsumer<TripEnd, Place> listener) {
        pinsMove = true;
        map.addDragListener(drag -> {
            TripEnd.all(trips).stream()
                    .filter(end -> end.markerId().equals(drag.markerId()))
                    .forEach(end -> listener.accept(end, drawing().placeAt(drag.point())));
            map.resetLayer("pins");
        });
    }

    /** Shows the roads tinted by their risks, the rules' areas, and a pin for each end of each trip. */
    public void showInputs(Inputs inputs) {
        trips = inputs.trips();
        turnsBack = inputs.driving().turnsBack();
        map.setLayer("pins", layers().pins(trips, pinsMove));
        access = inputs.access();
        List<Place> pins = Stream.concat(
                        TripEnd.all(trips).stream().map(end -> end.in(trips)), inputs.findDepot().stream())
                .toList();
        setLayer(
                "pin-lines",
                Layers.pinLines(pins, network.get().spots(access)),
                new Legend.Entry("Pin to its road", "pin-line"));
        setLayer(
                "depot",
                inputs.findDepot()
                        .map(depot ->
                                new Layer.Markers(List.of(Marker.of(drawing().pointOf(depot), "depot", "D")
                                        .titled("Depot"))))
                        .orElse(null),
                new Legend.Entry("Depot", "depot"));
        if (!inputs.rules().equals(rulesShown)) {
            rulesShown = inputs.rules();
            colourByRisk();
            WaterLayers.show(inputs.rules(), this);
            List<List<List<Point>>> areas = Outlines.of(inputs.rules());
            setLayer(
                    "areas",
                    areas.isEmpty() ? null : new Layer.Areas(areas, Palette.AREA_FILL, Palette.AREA_EDGE),
                    new Legend.Entry("Hazard area", "area"));
        }
    }

    public void colourByRisk() {
        present = null;
        showRoads(RoadColours.byRisk(drawing(), risksShown()));
        map.setLayer("worth", null);
        removeClassName("by-worth");
    }

    /** Colours and describes the roads by their chances after some reports, or by the rules again if given null. */
    public void colourByPresentChance(@Nullable Risks risks) {
        if (risks != null) {
            showRoads(RoadColours.byPresentChance(drawing(), risks));
        } else if (present != null) {
            colourByRisk();
        }
        present = risks;
    }

    /** Colours the roads, and words their tips, by one scenario's chances, until the rules change. */
    public void colourByScenario(int index) {
        colourByRisk();
        Scenario scenario = risksShown().scenarios().get(index);
        present = risksShown().within(scenario);
        showRoads(RoadColours.inScenario(drawing(), present, scenario.name()));
    }

    public boolean showsScenario() {
        return present != null;
    }

    /** Colours the roads by what one sensor would save, given by cause id, until the rules change. */
    public void colourByWorth(Map<String, Double> savings) {
        CostUnit unit = network.get().unit();
        present = null;
        showRoads(RoadColours.byWorth(drawing(), risksShown(), savings, unit));
        map.setLayer("worth", layers().worthMarkers(savings, risksShown(), unit));
        addClassName("by-worth");
    }

    /** Where the routes of one trip's fleet, or of its probes, start and end. */
    public RouteEnds endsOf(Inputs inputs, int trip, boolean probe) {
        return ends(inputs.trips().get(trip), probe ? inputs.driving().depot() : null, inputs.access());
    }

    private RouteEnds ends(Trip trip, @Nullable Place depot, Access allowed) {
        return new RouteEnds(
                drawing().shown(),
                network.get().spots(allowed),
                Objects.requireNonNullElse(depot, trip.origin()),
                trip.destinations());
    }

    /** Shows the roads and the areas that are known to be closed. The links are given by index. */
    public void showClosed(int[] links, List<Selector.Polygon> areas) {
        setLayer(
                "closed",
                links.length == 0
                        ? null
                        : new Layer.LineSet(
                                GeometryController.urlOf(network.get()),
                                Palette.hiddenRanks(),
                                List.of(Palette.CLOSED),
                                RoadColours.selecting(drawing(), links).packed()),
                new Legend.Entry("Closed road", "closed-road"));
        setLayer(
                "closed-areas",
                areas.isEmpty()
                        ? null
                        : new Layer.Areas(Outlines.ofPolygons(areas), Palette.CLOSED_FILL, Palette.CLOSED_EDGE),
                new Legend.Entry("Closed area", "closed-area"));
    }

    public Layer probeRoutes(List<Plan.Probe> probes, Inputs inputs) {
        return Layers.lines(
                probes.stream()
                        .map(probe -> endsOf(inputs, probe.trip(), true).line(probe.links()))
                        .toList(),
                Palette.PROBE);
    }

    /** One for each trip of these inputs, or none. */
    public void showUsualRoutes(List<List<String>> routes, Inputs inputs) {
        List<List<LatLon>> lines = IntStream.range(0, routes.size())
                .mapToObj(trip -> endsOf(inputs, trip, false).line(routes.get(trip)))
                .toList();
        setLayer(
                "usual",
                routes.isEmpty() ? null : Layers.lines(lines, Palette.USUAL_ROUTE),
                new Legend.Entry("Route without information", "usual"));
    }

    /**
     * Shows a plan and the routes that it leads the fleet to.
     *
     * @param inputs those that the plan was made under
     */
    public void showPlan(Plan plan, List<Playbook> playbooks, Inputs inputs) {
        Layer.Markers markers =
                layers().planMarkers(plan, network.get().resolve(inputs.rules()).risks());
        map.setLayer("plan", markers);
        List<Marker> turns =
                showTurnBacks(playbooks.stream().map(Playbook::routes).toList(), inputs);
        List<Point> taken = Stream.concat(
                        Stream.concat(markers.markers().stream(), turns.stream())
                                .map(Marker::at),
                        ends())
                .toList();
        setLayer(
                "numbers",
                playbooks.size() == 1 && playbooks.get(0).routes().size() > 1
                        ? RouteNumbers.of(drawing(), playbooks.get(0), taken)
                        : null,
                new Legend.Entry("Route number", "route"));
        legend.set("plan", plan.sensors().isEmpty() ? List.of() : List.of(new Legend.Entry("Sensor", "sensor")));

        setLayer(
                "probes",
                plan.probes().isEmpty() ? null : probeRoutes(plan.probes(), inputs),
                new Legend.Entry("Probe route", "probe"));
        setLayer(
                "fleet",
                playbooks.isEmpty() ? null : layers().fleet(playbooks, trip -> endsOf(inputs, trip, false)),
                new Legend.Entry("Fleet route, thicker if likelier", "fleet"));
    }

    /** Shows the one way that each trip should take now, or none. */
    public void showWays(List<Situation.Way> ways, Inputs inputs) {
        List<List<LatLon>> lines = IntStream.range(0, ways.size())
                .mapToObj(
                        trip -> endsOf(inputs, trip, false).line(ways.get(trip).links()))
                .filter(line -> !line.isEmpty())
                .toList();
        setLayer(
                "fleet",
                lines.isEmpty() ? null : Layers.lines(lines, Palette.fleet(0.45)),
                new Legend.Entry("Route to take now", "route-now"));
        showTurnBacks(
                ways.stream()
                        .map(way -> List.of(new Playbook.Route(
                                way.links(), Estimate.exactly(1), way.expectedCost(), way.turnBacks())))
                        .toList(),
                inputs);
    }

    /** Returns the markers that it has placed. */
    private List<Marker> showTurnBacks(List<List<Playbook.Route>> routesByTrip, Inputs inputs) {
        TurnBackLayers turnBacks = new TurnBackLayers(drawing(), routesByTrip, trip -> endsOf(inputs, trip, false));
        List<Marker> turns =
                turnBacks.markers(network.get().resolve(inputs.rules()).risks());
        List<List<LatLon>> nextWays = turnBacks.nextWays();
        setLayer(
                "turns",
                turns.isEmpty() ? null : new Layer.Markers(turns),
                new Legend.Entry("May have to turn back", "turn-back"));
        setLayer(
                "next",
                nextWays.isEmpty() ? null : Layers.lines(nextWays, Palette.NEXT_WAY),
                new Legend.Entry("Next best way", "next-way"));
        return turns;
    }

    /** Lights up a route or a few links, in place of any that were lit. */
    public void highlight(List<String> linkIds) {
        setLayer("highlight", linkIds.isEmpty() ? null : lit(linkIds), SELECTED);
        map.reveal(linkIds.stream().map(drawing()::siteOf).toList());
    }

    /** A route of one of the trips is lit only between that trip's ends. */
    private Layer lit(List<String> linkIds) {
        Network shown = drawing().shown();
        return trips.stream()
                .map(trip -> ends(trip, null, access))
                .filter(ends -> ends.areJoinedBy(linkIds))
                .findFirst()
                .map(ends -> Layers.lines(List.of(ends.line(linkIds)), Palette.HIGHLIGHT))
                .orElseGet(() -> layers().links(linkIds.stream().mapToInt(shown::getLink), Palette.HIGHLIGHT));
    }

    /** Brings these links, given by index, into view if some are out of it. */
    public void reveal(int[] links) {
        Drawing drawing = drawing();
        map.reveal(Arrays.stream(links)
                .mapToObj(link -> drawing.pointOf(drawing.shown().link(link).to()))
                .toList());
    }

    /** Lights up any number of links, given by index. It costs little, since the browser already has their shapes. */
    public void select(int[] links) {
        setLayer(
                "selection",
                links.length == 0 ? null : lineSet(RoadColours.selecting(drawing(), links), Palette.hiddenRanks()),
                SELECTED);
    }

    /** Shows areas while their corners are being clicked. */
    public void sketch(List<List<LatLon>> rings) {
        List<List<List<Point>>> areas = rings.stream()
                .filter(ring -> !ring.isEmpty())
                .map(ring -> List.of(ring.stream().map(Drawing::point).toList()))
                .toList();
        setLayer("sketch", new Layer.Areas(areas, Palette.AREA_FILL, Palette.SKETCH_EDGE));
        setLayer(
                "corners",
                new Layer.Markers(rings.stream()
                        .flatMap(List::stream)
                        .map(at -> Marker.of(Drawing.point(at), "corner", ""))
                        .toList()));
    }

    /** Brings the trips and these links into view. A diagram or a small network is always shown whole. */
    public void fit(Stream<String> linkIds) {
        Drawing drawing = drawing();
        Network shown = drawing.shown();
        IntStream nodes = drawing.diagram() || drawing.lineCount() <= MAX_LINES_AT_A_GLANCE
                ? IntStream.range(0, shown.nodeCount())
                : linkIds.mapToInt(id -> shown.link(shown.getLink(id)).to());
        map.fitBounds(Stream.concat(ends(), nodes.mapToObj(drawing::pointOf)).toList());
    }

    /** Brings plans and their fleets' routes into view, but not a rare detour, which would shrink everything else. */
    public void fit(List<Result> results) {
        fit(results.stream()
                .flatMap(result -> Stream.of(
                        result.plan().sensors().stream(),
                        result.plan().probes().stream().flatMap(probe -> probe.links().stream()),
                        result.trips().stream()
                                .flatMap(playbook -> playbook.linkUse().entrySet().stream())
                                .filter(use -> use.getValue() >= 0.01)
                                .map(Map.Entry::getKey)))
                .flatMap(links -> links));
    }

    /** Shows a finished run on a map that shows nothing else. */
    public void showRun(Inputs inputs, Result result) {
        showInputs(inputs);
        showPlan(result.plan(), result.trips(), inputs);
        showUsualRoutes(
                result.trips().stream().map(Playbook::routeWithoutInformation).toList(), inputs);
        fit(List.of(result));
    }

    private Stream<Point> ends() {
        return TripEnd.all(trips).stream().map(end -> drawing().pointOf(end.in(trips)));
    }

    private Risks risksShown() {
        return network.get()
                .resolve(rulesShown == null ? List.of() : rulesShown)
                .risks();
    }

    private void showRoads(RoadColours colours) {
        map.setLayer("roads", lineSet(colours, Palette.ranks(drawing().lineCount())));
        legend.set("roads", colours.legend());
    }

    private Layer lineSet(RoadColours colours, List<Layer.Rank> ranks) {
        return new Layer.LineSet(GeometryController.urlOf(network.get()), ranks, colours.tints(), colours.packed());
    }
}
