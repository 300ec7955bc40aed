package org.outrider.web.leaflet;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.DomEvent;
import com.vaadin.flow.component.EventData;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.shared.Registration;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A Leaflet map made of named layers. Setting a layer to what it already is sends nothing to the browser. */
@Tag("leaflet-map")
@StyleSheet("context://assets/leaflet/leaflet-map.css")
public class LeafletMap extends Component implements HasSize {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final List<String> order = new ArrayList<>();

    /** The last call about each subject. Together they rebuild the map when it is attached again. */
    private final Map<String, Call> calls = new LinkedHashMap<>();

    private record Call(String function, String arguments) {
        static Call of(String function, @Nullable Object... arguments) {
            try {
                return new Call(function, JSON.writeValueAsString(Arrays.asList(arguments)));
            } catch (JsonProcessingException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Layers are stacked in the order of these names, lowest first; any others go on top. */
    public LeafletMap(String... layerNames) {
        order.addAll(List.of(layerNames));
    }

    /** Replaces the layer of this name, or removes it if given null. */
    public void setLayer(String name, @Nullable Layer layer) {
        if (!order.contains(name)) {
            order.add(name);
        }
        call("layer " + name, "setLayer", name, order.indexOf(name), layer == null ? null : JSON.valueToTree(layer));
    }

    /** Draws a layer afresh, which puts its dragged markers back. */
    public void resetLayer(String name) {
        Call call = calls.get("layer " + name);
        if (call != null) {
            send(call);
        }
    }

    /** Sets the credit line, which is HTML and so must never hold a user's text, and whether a scale bar shows. */
    public void setFurniture(String creditHtml, boolean scale) {
        call("furniture", "setFurniture", creditHtml, scale);
    }

    /** Brings the points into view, and keeps them there through resizes until the user moves the map. */
    public void fitBounds(List<Point> points) {
        if (!points.isEmpty()) {
            calls.remove("view");
            call("view", "fitBounds", corners(points));
        }
    }

    /** Goes to the points for a closer look. The overview button still leads back to the last {@link #fitBounds}. */
    public void zoomTo(List<Point> points) {
        if (!points.isEmpty()) {
            send(Call.of("zoomTo", corners(points)));
        }
    }

    public void centreOn(Point centre, double zoom) {
        send(Call.of("centreOn", centre, zoom));
    }

    /** Moves the map only if some of the points are out of view, and never zooms in. */
    public void reveal(List<Point> points) {
        if (!points.isEmpty()) {
            send(Call.of("reveal", corners(points)));
        }
    }

    private static List<Point> corners(List<Point> points) {
        var lats = points.stream().mapToDouble(Point::lat).summaryStatistics();
        var lons = points.stream().mapToDouble(Point::lon).summaryStatistics();
        return List.of(new Point(lats.getMin(), lons.getMin()), new Point(lats.getMax(), lons.getMax()));
    }

    /** Shows a tip wherever the pointer rests: a heading, lines of text and a footnote, or no lines for no tip. */
    public Registration addTips(Function<Hover, List<String>> describe) {
        return addListener(Hover.class, hover -> {
            List<String> lines = describe.apply(hover);
            if (!lines.isEmpty()) {
                send(Call.of("showTip", lines));
            }
        });
    }

    /** Keeps both maps on the same view, whichever is moved. Both must be attached. */
    public void moveWith(LeafletMap other) {
        getElement()
                .executeJs(
                        "customElements.whenDefined('leaflet-map').then(() => this.moveWith($0))", other.getElement());
    }

    public Registration addViewListener(ComponentEventListener<View> listener) {
        return addListener(View.class, listener);
    }

    public Registration addClickListener(ComponentEventListener<Click> listener) {
        return addListener(Click.class, listener);
    }

    public Registration addDragListener(ComponentEventListener<Drag> listener) {
        return addListener(Drag.class, listener);
    }

    @Override
    protected void onAttach(AttachEvent event) {
        // An annotation would make Vaadin build its own bundle.
        event.getUI().getPage().addJsModule("context://assets/leaflet/leaflet-map.js");
        calls.values().forEach(this::send);
    }

    private void call(String subject, String function, @Nullable Object... arguments) {
        Call call = Call.of(function, arguments);
        if (!call.equals(calls.put(subject, call))) {
            send(call);
        }
    }

    private void send(Call call) {
        if (isAttached()) {
            getElement()
                    .executeJs(
                            "customElements.whenDefined('leaflet-map').then(() => this[$0](...JSON.parse($1)))",
                            call.function(),
                            call.arguments());
        }
    }

    /** Something that the pointer did at a point. */
    public abstract static class Pointing extends ComponentEvent<LeafletMap> {
        private final Point point;
        private final double metersPerPixel;

        Pointing(LeafletMap source, boolean fromClient, Point point, double metersPerPixel) {
            super(source, fromClient);
            this.point = point;
            this.metersPerPixel = metersPerPixel;
        }

        public Point point() {
            return point;
        }

        public double metersPerPixel() {
            return metersPerPixel;
        }
    }

    /** A click anywhere but on a draggable marker, or Enter, which stands for a click at the centre. */
    @DomEvent("map-click")
    public static class Click extends Pointing {
        public Click(
                LeafletMap source,
                boolean fromClient,
                @EventData("event.detail.lat") double lat,
                @EventData("event.detail.lon") double lon,
                @EventData("event.detail.metersPerPixel") double metersPerPixel) {
            super(source, fromClient, new Point(lat, lon), metersPerPixel);
        }
    }

    /** The pointer came to rest. */
    @DomEvent("map-hover")
    public static class Hover extends Pointing {
        public Hover(
                LeafletMap source,
                boolean fromClient,
                @EventData("event.detail.lat") double lat,
                @EventData("event.detail.lon") double lon,
                @EventData("event.detail.metersPerPixel") double metersPerPixel) {
            super(source, fromClient, new Point(lat, lon), metersPerPixel);
        }
    }

    /** A marker was dropped at a new point. */
    @DomEvent("marker-drag")
    public static class Drag extends ComponentEvent<LeafletMap> {
        private final Point point;
        private final String markerId;

        public Drag(
                LeafletMap source,
                boolean fromClient,
                @EventData("event.detail.lat") double lat,
                @EventData("event.detail.lon") double lon,
                @EventData("event.detail.id") String markerId) {
            super(source, fromClient);
            this.point = new Point(lat, lon);
            this.markerId = markerId;
        }

        public Point point() {
            return point;
        }

        public String markerId() {
            return markerId;
        }
    }

    /** The map came to rest on a new view. Longitudes run past ±180 if the user pans round the world. */
    @DomEvent("map-view")
    public static class View extends ComponentEvent<LeafletMap> {
        private final Point southWest;
        private final Point northEast;

        public View(
                LeafletMap source,
                boolean fromClient,
                @EventData("event.detail.south") double south,
                @EventData("event.detail.west") double west,
                @EventData("event.detail.north") double north,
                @EventData("event.detail.east") double east) {
            super(source, fromClient);
            this.southWest = new Point(south, west);
            this.northEast = new Point(north, east);
        }

        public Point southWest() {
            return southWest;
        }

        public Point northEast() {
            return northEast;
        }
    }
}
