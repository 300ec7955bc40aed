package org.outrider.web.result;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.NativeButton;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.outrider.web.ui.Ui;

/** Makes rows that light up their links on the map when pressed, one row at a time. */
final class RouteRows {
    private static final String PRESSED = "aria-pressed";

    private final Consumer<List<String>> highlight;
    private @Nullable NativeButton pressed;

    RouteRows(Consumer<List<String>> highlight) {
        this.highlight = highlight;
    }

    NativeButton create(Component token, String title, String detail, List<String> linkIds) {
        NativeButton row = new NativeButton();
        row.addClassName("row");
        row.setTitle("Show on the map");
        row.getElement().setAttribute(PRESSED, "false");
        row.add(token, Ui.div("row-text", Ui.span("row-title", title), Ui.span("hint", detail)));
        row.addClickListener(click -> toggle(row, linkIds));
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
