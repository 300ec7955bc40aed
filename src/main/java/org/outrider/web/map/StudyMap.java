package org.outrider.web.map;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Plan;
import org.outrider.engine.Playbook;
import org.outrider.engine.Trip;
import org.outrider.network.Network;
import org.outrider.network.Place;
import org.outrider.risk.Rule;
import org.outrider.study.Inputs;
import org.outrider.study.LoadedNetwork;
import org.outrider.web.leaflet.Layer;
import org.outrider.web.leaflet.LeafletMap;
import org.outrider.web.leaflet.Point;
import org.outrider.web.ui.Ui;

/** The map of a study, with its legend. It keeps only a way to ask for the shared network. */
public final class StudyMap extends Div {
    private static final String ROADS_CREDIT =
            "© <a href=\"https://www.openstreetmap.org/copyright\" target=\"_blank\" rel=\"noopener\">OpenStreetMap</a> contributors";
    private static final int CLICK_REACH_PIXELS = 12;

    private final LeafletMap map =
            new LeafletMap("base", "roads", "highlight", "probes", "fleet", "usual", "labels", "plan", "pins");
    private final Legend legend = new Legend();
    private final Div prompt = Ui.div("map-prompt");
    private final Supplier<LoadedNetwork> network;
    private List<Trip> trips = List.of();
    private @Nullable List<Rule> rulesShown;
    private @Nullable Consumer<Place> picker;
    private Consumer<Integer> onRoadClick = link -> {};

    public StudyMap(Supplier<LoadedNetwork> network, Tiles tiles) {
        this.network = network;
        addClassName("study-map");
        map.getElement().setAttribute("role", "application").setAttribute("aria-label", "Map");
        prompt.setVisible(false);
        add(map, prompt, legend);
        Drawing drawing = drawing();
        setClassName("diagram", drawing.diagram());
        Set<String> credits = new LinkedHashSet<>();
        if (drawing.fromOpenStreetMap()) {
            credits.add(ROADS_CREDIT);
        }
        if (!drawing.diagram() && !tiles.url().isBlank()) {
            map.setLayer("base", new Layer.Tiles(tiles.url()));
            credits.add(tiles.attribution().isBlank() ? ROADS_CREDIT : tiles.attribution());
        }
        map.setFurniture(drawing.diagram() ? "Diagram, not to scale" : String.join(" · ", credits), !drawing.diagram());
        map.setLayer("labels", layers().labels());
        map.addClickListener(this::click);
    }

    /** Gives the index of the clicked link. */
    public void onRoadClick(Consumer<Integer> listener) {
        onRoadClick = listener;
    }

    /** Afterwards the pin stands wherever the inputs shown say, so a move that was refused is undone. */
    public void onPinDrag(BiConsumer<TripEnd, Place> listener) {
        map.addDragListener(drag -> {
            TripEnd.all(trips).stream()
                    .filter(end -> end.markerId().equals(drag.markerId()))
                    .forEach(end -> listener.accept(end, drawing().placeAt(drag.point())));
            map.resetLayer("pins");
        });
    }

    /** Hands the next click to {@code then}, instead of taking it for a click on a road. */
    public void pick(String instruction, Consumer<Place> then) {
        picker = then;
        prompt.removeAll();
        prompt.add(new Span(instruction), Ui.quietButton("Cancel", this::stopPicking));
        prompt.setVisible(true);
        addClassName("picking");
    }

    public void stopPicking() {
        picker = null;
        prompt.setVisible(false);
        removeClassName("picking");
    }

    /** Shows the roads, tinted by their risks, and a pin for each end of each trip. */
    public void showInputs(Inputs inputs) {
        trips = inputs.trips();
        map.setLayer("pins", layers().pins(trips));
        if (!inputs.rules().equals(rulesShown)) {
            rulesShown = inputs.rules();
            LoadedNetwork loaded = network.get();
            RiskTints tints =
                    RiskTints.of(drawing(), loaded.resolve(inputs.rules()).risks());
            List<Layer.Rank> ranks = Palette.ranks(drawing().lineCount());
            map.setLayer(
                    "roads", new Layer.LineSet(GeometryController.urlOf(loaded), ranks, Palette.RISKS, tints.packed()));
            legend.set("roads", tints.legend());
        }
    }

    public void showUsualRoutes(List<List<String>> routes) {
        map.setLayer("usual", layers().routes(routes, Palette.USUAL_ROUTE));
        legend.set("usual", Legend.Item.USUAL, !routes.isEmpty());
    }

    /**
     * Shows a plan and the routes that it leads the fleet to.
     *
     * @param rules those that the plan was made under
     */
    public void showPlan(Plan plan, List<Playbook> playbooks, List<Rule> rules) {
        map.setLayer(
                "plan", layers().planMarkers(plan, network.get().resolve(rules).risks()));
        map.setLayer(
                "probes",
                layers().routes(plan.probes().stream().map(Plan.Probe::links).toList(), Palette.PROBE));
        map.setLayer("fleet", layers().fleet(playbooks));
        legend.set("plan", Legend.Item.SENSOR, !plan.sensors().isEmpty());
        legend.set("probes", Legend.Item.PROBE, !plan.probes().isEmpty());
        legend.set("fleet", Legend.Item.FLEET, !playbooks.isEmpty());
    }

    /** Lights up some links, in place of any that were lit. */
    public void highlight(List<String> linkIds) {
        Network shown = drawing().shown();
        map.setLayer("highlight", layers().links(linkIds.stream().mapToInt(shown::getLink), Palette.HIGHLIGHT));
        legend.set("highlight", Legend.Item.HIGHLIGHT, !linkIds.isEmpty());
    }

    /** Brings the trips and these links into view. A diagram is always shown whole. */
    public void fit(Stream<String> linkIds) {
        Drawing drawing = drawing();
        Network shown = drawing.shown();
        Stream<Point> ends = TripEnd.all(trips).stream().map(end -> drawing.pointOf(end.in(trips)));
        IntStream nodes = drawing.diagram()
                ? IntStream.range(0, shown.nodeCount())
                : linkIds.mapToInt(id -> shown.link(shown.getLink(id)).to());
        map.fitBounds(Stream.concat(ends, nodes.mapToObj(drawing::pointOf)).toList());
    }

    private void click(LeafletMap.Click click) {
        Consumer<Place> waiting = picker;
        if (waiting != null) {
            stopPicking();
            waiting.accept(drawing().placeAt(click.point()));
        } else {
            drawing()
                    .findLink(click.point(), CLICK_REACH_PIXELS * click.metersPerPixel())
                    .ifPresent(onRoadClick::accept);
        }
    }

    private Drawing drawing() {
        return Drawing.of(network.get());
    }

    private Layers layers() {
        return new Layers(drawing());
    }
}
