package org.outrider.web.map;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.ComboBoxVariant;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.List;
import java.util.function.Supplier;
import org.outrider.network.Network;
import org.outrider.network.Place;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.web.leaflet.Layer;
import org.outrider.web.leaflet.Marker;
import org.outrider.web.leaflet.Point;
import org.outrider.web.ui.Ui;

/** The box on the map that goes to a street, a node or a point. It searches the network itself, so it works offline. */
final class MapSearch extends ComboBox<String> {
    private static final double STREET_ZOOM = 15;

    private final StudyMap map;
    private final Supplier<LoadedNetwork> network;

    MapSearch(StudyMap map, Supplier<LoadedNetwork> network) {
        this.map = map;
        this.network = network;
        addClassName("map-search");
        addThemeVariants(ComboBoxVariant.LUMO_SMALL);
        setAriaLabel("Find on the map");
        setPlaceholder(Streets.of(network.get()).isEmpty() ? "Find a node" : "Find a street");
        setPrefixComponent(VaadinIcon.SEARCH.create());
        setClearButtonVisible(true);
        setAllowCustomValue(true);
        Streets.suggestIn(this, network);
        addCustomValueSetListener(typed -> setValue(typed.getDetail()));
        addValueChangeListener(
                change -> Ui.attempt(() -> show(getOptionalValue().orElse(""))));
    }

    private void show(String text) {
        map.setLayer("found", null);
        map.setLayer("found-point", null);
        if (text.isBlank()) {
            return;
        }
        Drawing drawing = map.drawing();
        Network shown = drawing.shown();
        Place place = Place.parse(text, shown);
        if (place instanceof Place.AtNode node && shown.findNode(node.id()).isEmpty()) {
            List<Integer> links = Streets.of(network.get()).linksOf(text);
            map.setLayer("found", map.layers().links(links.stream().mapToInt(link -> link), Palette.HIGHLIGHT));
            map.leaflet()
                    .zoomTo(links.stream()
                            .flatMap(link -> drawing.path(link).stream())
                            .toList());
        } else {
            Point point = drawing.pointOf(place);
            map.setLayer("found-point", new Layer.Markers(List.of(Marker.of(point, "found", ""))));
            map.leaflet().centreOn(point, STREET_ZOOM);
        }
    }
}
