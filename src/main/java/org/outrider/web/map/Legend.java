package org.outrider.web.map;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outrider.web.ui.Ui;

/** The strip under the map that explains whatever is on it. */
public final class Legend extends Div {
    /** A line of the legend. Its swatch is drawn by the CSS rule {@code .swatch.<className>}. */
    public record Entry(String text, String className) {}

    private final Map<String, List<Entry>> entriesByLayer = new LinkedHashMap<>();

    /** The layers are given from the lowest, and listed from the highest. */
    Legend(List<String> layers) {
        addClassName("legend");
        getElement().setAttribute("role", "note").setAttribute("aria-label", "Legend");
        for (int layer = layers.size() - 1; layer >= 0; layer--) {
            entriesByLayer.put(layers.get(layer), List.of());
        }
    }

    void set(String layer, List<Entry> entries) {
        if (entries.equals(entriesByLayer.put(layer, entries))) {
            return;
        }
        removeAll();
        entriesByLayer.values().stream()
                .flatMap(List::stream)
                .distinct()
                .forEach(entry -> add(new Span(Ui.span("swatch " + entry.className(), ""), new Text(entry.text()))));
    }
}
