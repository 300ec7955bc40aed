package org.outrider.web;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.Optional;
import org.outrider.formats.overpass.Overpass;
import org.outrider.network.InputException;
import org.outrider.network.LatLon;
import org.outrider.network.Network;
import org.outrider.network.Place;
import org.outrider.report.Figures;
import org.outrider.web.leaflet.LeafletMap;
import org.outrider.web.leaflet.Point;
import org.outrider.web.ui.Ui;

/** A map on which to frame an area, and download its roads. */
@Route("download")
@PageTitle("Download an area · Outrider")
public final class AreaView extends Div implements BeforeEnterObserver {
    /** After a jump to a point, a laptop shows about 10 km. */
    private static final double TOWN_ZOOM = 13.5;

    /** Beyond this height of view, its area in km² tells nobody anything. */
    private static final double CONTINENT_DEGREES = 10;

    private final Services services;
    private final LeafletMap map = new LeafletMap("base");
    private final Div verdict = new Div();
    private final Button download =
            Ui.button("Download this area", this::download, ButtonVariant.LUMO_PRIMARY, ButtonVariant.LUMO_LARGE);
    private Optional<Overpass.Area> area = Optional.empty();

    public AreaView(Services services) {
        this.services = services;
        addClassName("page");
        services.tiles().addTo(map, false);
        map.getElement().setAttribute("role", "application").setAttribute("aria-label", "Map");
        map.fitBounds(List.of(new Point(-50, -130), new Point(65, 150)));
        map.addViewListener(this::frame);
        download.setEnabled(false);
        TextField centre = new TextField("Go to", "latitude, longitude");
        centre.setManualValidation(true);
        centre.addValueChangeListener(change -> Ui.attempt(centre, () -> goTo(change.getValue())));
        Div panel = Ui.div(
                "scroll form",
                new H2("Download an area"),
                Ui.text("", "Move the map until it shows all the roads that the fleet might use, detours included."),
                centre,
                verdict);
        if (services.tiles().url().isBlank()) {
            panel.add(Ui.hint("This installation has no base map, so go by coordinates and by the scale bar."));
        }
        add(
                new TopBar(services),
                Ui.div(
                        "workbench",
                        Ui.div("side-panel", panel, Ui.div("run-bar", download)),
                        Ui.div("study-map plain", map)));
    }

    /** Refuses a view that is too large to download. */
    static Overpass.Area areaOf(LeafletMap.View view) {
        Point low = view.southWest();
        Point high = view.northEast();
        double turns = 360 * Math.floor(((low.lon() + high.lon()) / 2 + 180) / 360);
        return new Overpass.Area(
                new LatLon(low.lat(), Math.max(-180, low.lon() - turns)),
                new LatLon(high.lat(), Math.min(180, high.lon() - turns)));
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        if (!services.imports().canDownload()) {
            event.rerouteToError(NotFoundException.class);
        }
    }

    private void goTo(String text) {
        if (!(Place.parse(text, new Network(List.of(), List.of(), List.of())) instanceof Place.AtPoint at)) {
            throw new InputException("Write a latitude and a longitude, such as 57.70, 11.96.");
        }
        map.centreOn(new Point(at.point().lat(), at.point().lon()), TOWN_ZOOM);
    }

    private void frame(LeafletMap.View view) {
        verdict.removeAll();
        try {
            Overpass.Area framed = areaOf(view);
            LatLon northWest =
                    new LatLon(framed.northEast().lat(), framed.southWest().lon());
            verdict.add(Ui.text(
                    "note good",
                    "The map shows " + Figures.fixed(northWest.metersTo(framed.northEast()) / 1000, 1) + " km by "
                            + Figures.fixed(northWest.metersTo(framed.southWest()) / 1000, 1) + " km."));
            area = Optional.of(framed);
        } catch (InputException tooLarge) {
            boolean continent = view.northEast().lat() - view.southWest().lat() > CONTINENT_DEGREES;
            verdict.add(Ui.text(
                    "note warning",
                    continent
                            ? "Zoom in on a town, or enter its coordinates."
                            : String.valueOf(tooLarge.getMessage())));
            area = Optional.empty();
        }
        download.setEnabled(area.isPresent());
    }

    private void download() {
        area.map(services.imports()::startDownload).ifPresent(ImportView::open);
    }
}
