package org.outrider.web.result;

import com.vaadin.flow.component.html.NativeButton;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.outrider.report.Line;

/** Makes rows that light up their links on the map when pressed, one row at a time. */
public final class RouteRows {
    private static final String PRESSED = "aria-pressed";

    private final Consumer<List<String>> highlight;
    private @Nullable NativeButton pressed;

    public RouteRows(Consumer<List<String>> highlight) {
        this.highlight = highlight;
    }

    public NativeButton create(Line line) {
        NativeButton row = new NativeButton();
        row.addClassName("row");
        row.setTitle("Show on the map");
        row.getElement().setAttribute(PRESSED, "false");
        row.add(Sections.cells(line));
        row.addClickListener(click -> toggle(row, line.links()));
        return row;
    }

    private void toggle(NativeButton row, List<String> linkIds) {
        boolean on = !row.equals(pressed);
        if (pressed != null) {
            pressed.getElement().setAttribute(PRESSED, "false");
        }
        pressed = on ? row : null;
        row.getElement().setAttribute(PRESSED, String.valueOf(on));
        highlight.accept(on ? linkIds : List.of());
    }
}
