package org.outrider.web.map;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.outrider.web.ui.Ui;

/** The strip under the map that explains whatever is on it. */
final class Legend extends Div {
    /** In the order shown. */
    enum Item {
        SENSOR("Sensor", "sensor"),
        PROBE("Probe route", "probe"),
        FLEET("Fleet route, thicker if likelier", "fleet"),
        USUAL("Route without information", "usual"),
        HIGHLIGHT("Selected", "highlight"),
        LIKELY_CLOSED("May close (10% or more)", "likely-closed"),
        MAY_CLOSE("May close (under 10%)", "may-close"),
        UNCERTAIN("May be slow", "uncertain"),
        ROAD("Road with no risk", "road");

        private final String text;
        private final String className;

        Item(String text, String className) {
            this.text = text;
            this.className = className;
        }
    }

    private final Map<String, Set<Item>> itemsByLayer = new HashMap<>();

    Legend() {
        addClassName("legend");
        getElement().setAttribute("role", "note").setAttribute("aria-label", "Legend");
    }

    void set(String layer, Set<Item> items) {
        if (items.equals(itemsByLayer.put(layer, items))) {
            return;
        }
        removeAll();
        itemsByLayer.values().stream()
                .flatMap(Set::stream)
                .distinct()
                .sorted()
                .forEach(item -> add(new Span(Ui.span("swatch " + item.className, ""), new Text(item.text))));
    }

    void set(String layer, Item item, boolean shown) {
        set(layer, shown ? Set.of(item) : Set.of());
    }
}
