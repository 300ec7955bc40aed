package org.outrider.web.result;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.outrider.engine.Trip;
import org.outrider.report.PlaceNames;
import org.outrider.report.PlaybookText;
import org.outrider.report.Summary;

/** The playbook of one trip at a time. Choosing a line shows it on the map. */
final class PlaybookTab extends Div {
    private static final int MAX_ROUTES = 12;
    private static final int MAX_INSTRUCTIONS = 30;
    private static final int MAX_ROADS = 15;

    private final Div body = new Div();

    /** The summary is asked for anew each time, since it holds the network. */
    PlaybookTab(Supplier<Summary> summary, List<Trip> trips, RouteRows rows) {
        if (trips.size() > 1) {
            Select<Integer> trip = new Select<>();
            trip.setLabel("Playbook for");
            trip.setWidthFull();
            trip.setItems(IntStream.range(0, trips.size()).boxed().toList());
            trip.setItemLabelGenerator(index -> PlaceNames.trip(trips, index));
            trip.setValue(0);
            trip.addValueChangeListener(change -> show(summary.get(), change.getValue(), rows));
            add(trip);
        }
        add(body);
        show(summary.get(), 0, rows);
    }

    private void show(Summary summary, int trip, RouteRows rows) {
        PlaybookText text = new PlaybookText(summary, trip, MAX_ROUTES);
        body.removeAll();
        body.add(
                Sections.titled(text.instructions(MAX_INSTRUCTIONS), rows::create),
                Sections.titled(text.routes(), rows::create),
                Sections.titled(text.turnBacks(MAX_ROUTES), rows::create),
                Sections.titled(text.news()),
                Sections.folded(text.roadUse(summary.risks().network().hasCoordinates() ? MAX_ROADS : 4 * MAX_ROADS)));
    }
}
