package org.outrider.web.result;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import org.outrider.web.ui.Ui;

/**
 * One line of a plan or a playbook, for the screen or for paper.
 *
 * @param token the number that it also has on the map or in other lines
 * @param kind the CSS class of the token
 * @param links what to light up when it is chosen
 */
public record Line(String token, String kind, String title, String detail, List<String> links) {
    private static final int MAX_BOLD_LETTERS = 100;

    Component[] toComponents() {
        return new Component[] {
            Ui.span("token " + kind, token),
            Ui.div(
                    "row-text",
                    Ui.span(title.length() > MAX_BOLD_LETTERS ? "row-title long" : "row-title", title),
                    Ui.span("hint", detail))
        };
    }

    Line withoutDetail() {
        return new Line(token, kind, title, "", links);
    }

    Div toRow() {
        return Ui.div("row", toComponents());
    }
}
