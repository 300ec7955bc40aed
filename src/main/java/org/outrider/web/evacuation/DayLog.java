package org.outrider.web.evacuation;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import java.util.Map;
import org.outrider.report.DayText;
import org.outrider.report.Figures;
import org.outrider.report.Words;
import org.outrider.web.ui.Ui;

/** A played day in sentences, in order of time. The browser greys out those that have yet to happen. */
final class DayLog extends Div {
    private static final int MAX_ROWS = 300;

    DayLog(DayText text) {
        addClassName("day-log");
        Map<DayText.Occasion, String> log = text.log();
        log.entrySet().stream().limit(MAX_ROWS).forEach(entry -> {
            double time = entry.getKey().time();
            NativeButton row = new NativeButton();
            row.addClassName("row");
            row.setTitle("Go to this moment");
            row.getElement().setAttribute("data-time", String.valueOf(time));
            row.add(Ui.span("when", Figures.fixed(time, 1)), Ui.span("row-text", entry.getValue()));
            add(row);
        });
        if (log.size() > MAX_ROWS) {
            add(Ui.hint("Not listed: " + Words.count(log.size() - MAX_ROWS, "later event") + "."));
        }
        int drives = text.day().drives().size();
        if (drives > Playback.MAX_MOVERS) {
            add(Ui.hint("The map shows the first " + Playback.MAX_MOVERS + " of " + drives + " groups of vehicles."));
        }
    }
}
