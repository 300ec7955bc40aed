package org.outrider.web.learn;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.outrider.classroom.Sketch;
import org.outrider.network.LatLon;
import org.outrider.network.Network;
import org.outrider.report.CostUnit;
import org.outrider.risk.Risks;
import org.outrider.web.leaflet.Layer;
import org.outrider.web.leaflet.LeafletMap;
import org.outrider.web.leaflet.Marker;
import org.outrider.web.leaflet.Point;
import org.outrider.web.map.Drawing;
import org.outrider.web.map.Layers;
import org.outrider.web.map.Palette;
import org.outrider.web.ui.Ui;

/** The map on which junctions are placed and dragged, and roads drawn between them. */
final class DrawingBoard extends Div {
    private static final int JUNCTION_PIXELS = 24;
    private static final int ROAD_PIXELS = 40;

    private enum Mode {
        JUNCTIONS("Junctions", "Click to add a junction. Drag one to move it."),
        ROADS("Roads", "Click two junctions to link them. Click a road to edit it."),
        ERASE("Erase", "Click a junction or a road to delete it.");

        private final String label;
        private final String help;

        Mode(String label, String help) {
            this.label = label;
            this.help = help;
        }
    }

    private final LeafletMap map = new LeafletMap("selected", "roads", "arrows", "labels", "junctions");
    private final Map<Mode, NativeButton> modeButtons = new LinkedHashMap<>();
    private final Span help = new Span();
    private final Consumer<Sketch> onChange;
    private final Consumer<String> onSelect;
    private Sketch sketch = Sketch.EMPTY;
    private Mode mode = Mode.JUNCTIONS;
    private String selectedRoad = "";

    /** The junction that a road is being drawn from, or empty. */
    private String from = "";

    /** @param onSelect is given the id of a road that was clicked or has just been drawn */
    DrawingBoard(Consumer<Sketch> onChange, Consumer<String> onSelect) {
        this.onChange = onChange;
        this.onSelect = onSelect;
        addClassNames("exercise-map", "drawing-board");
        Div modes = Ui.div("modes");
        for (Mode each : Mode.values()) {
            modeButtons.put(each, Toggles.create("mode", () -> use(each), new Text(each.label)));
        }
        modeButtons.values().forEach(modes::add);
        modes.add(help);
        map.getElement()
                .setAttribute("role", "application")
                .setAttribute("aria-label", "Drawing. The arrow keys move it, and Enter clicks at its centre.");
        map.addClickListener(click -> Ui.attempt(() -> click(latLon(click.point()), click.metersPerPixel())));
        map.addDragListener(drag -> {
            Ui.attempt(() -> onChange.accept(sketch.withJunctionMoved(drag.markerId(), latLon(drag.point()))));
            map.resetLayer("junctions");
        });
        add(modes, map);
        use(mode);
    }

    void show(Sketch changed, String selected) {
        sketch = changed;
        selectedRoad = selected;
        from = "";
        redraw();
    }

    /** Brings the whole drawing into view, and at least the area that the lessons take up. */
    void fit() {
        map.fitBounds(Stream.concat(
                        sketch.junctions().stream(),
                        Stream.of(Sketch.Junction.at("", -55, -40), Sketch.Junction.at("", 55, 40)))
                .map(DrawingBoard::point)
                .toList());
    }

    private void use(Mode next) {
        mode = next;
        from = "";
        modeButtons.forEach((each, button) -> Toggles.set(button, each == mode));
        redraw();
    }

    private void click(LatLon at, double metersPerPixel) {
        Optional<String> junction = sketch.junctions().stream()
                .filter(each -> at.metersTo(each.position()) <= JUNCTION_PIXELS * metersPerPixel)
                .min(Comparator.comparingDouble(each -> at.metersTo(each.position())))
                .map(Sketch.Junction::id);
        if (mode == Mode.JUNCTIONS) {
            if (junction.isEmpty()) {
                onChange.accept(sketch.withJunctionAt(at));
            }
        } else if (junction.isPresent() && mode == Mode.ERASE) {
            onChange.accept(sketch.withoutJunction(junction.get()));
        } else if (junction.isPresent()) {
            link(junction.get());
        } else {
            findRoad(at, ROAD_PIXELS * metersPerPixel)
                    .ifPresent(mode == Mode.ERASE ? road -> onChange.accept(sketch.withoutRoad(road)) : onSelect);
        }
    }

    private void link(String junction) {
        if (from.isEmpty() || from.equals(junction)) {
            from = from.isEmpty() ? junction : "";
            redraw();
        } else {
            Sketch linked = sketch.withRoadBetween(from, junction);
            onChange.accept(linked);
            onSelect.accept(linked.roads().get(linked.roads().size() - 1).id());
        }
    }

    private Optional<String> findRoad(LatLon at, double withinMeters) {
        if (sketch.roads().isEmpty()) {
            return Optional.empty();
        }
        Network network = sketch.network();
        return network.spatialIndex().findNearestLink(at, withinMeters, link -> true).stream()
                .boxed()
                .findFirst()
                .flatMap(link -> sketch.findRoad(network.link(link).id()))
                .map(Sketch.Road::id);
    }

    private void redraw() {
        help.setText(from.isEmpty() ? mode.help : "Now click the junction that the road from " + from + " leads to.");
        map.setLayer(
                "junctions",
                new Layer.Markers(sketch.junctions().stream().map(this::marker).toList()));
        if (sketch.roads().isEmpty()) {
            Stream.of("selected", "roads", "arrows", "labels").forEach(layer -> map.setLayer(layer, null));
            return;
        }
        Risks risks = sketch.risks();
        RoadLayers layers = new RoadLayers(Drawing.of(risks.network()), risks, CostUnit.MINUTES);
        boolean detailed = layers.isSparse();
        setClassName("dense", !detailed);
        map.setLayer("roads", layers.lines());
        map.setLayer("arrows", layers.arrows());
        map.setLayer(
                "labels",
                new Layer.Markers(sketch.roads().stream()
                        .map(road -> risks.network().getLink(road.id()))
                        .map(link ->
                                layers.label(link, detailed ? layers.spot(link).states() : List.of(), ""))
                        .toList()));
        map.setLayer(
                "selected",
                new Layers(layers.drawing()).links(risks.network().findLink(selectedRoad).stream(), Palette.HIGHLIGHT));
    }

    /** A marker that can be dragged takes no clicks, so only the junctions' own mode lets it be. */
    private Marker marker(Sketch.Junction junction) {
        String id = junction.id();
        String role = id.equals(sketch.origin()) ? " start" : id.equals(sketch.destination()) ? " goal" : "";
        Marker marker = Marker.of(point(junction), "junction" + role + (id.equals(from) ? " held" : ""), id);
        return mode == Mode.JUNCTIONS ? marker.titled("Drag to move").draggableAs(id) : marker;
    }

    private static Point point(Sketch.Junction junction) {
        return new Point(junction.position().lat(), junction.position().lon());
    }

    private static LatLon latLon(Point point) {
        return new LatLon(point.lat(), point.lon());
    }
}
