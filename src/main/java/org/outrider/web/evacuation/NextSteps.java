package org.outrider.web.evacuation;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.NativeButton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.outrider.engine.Advice;
import org.outrider.engine.Estimate;
import org.outrider.engine.Plan;
import org.outrider.engine.Trip;
import org.outrider.risk.Cause;
import org.outrider.risk.Risks;
import org.outrider.web.leaflet.Layer;
import org.outrider.web.leaflet.Marker;
import org.outrider.web.map.Legend;
import org.outrider.web.map.Palette;
import org.outrider.web.map.StudyMap;
import org.outrider.web.result.Line;
import org.outrider.web.result.PlanLines;
import org.outrider.web.result.RouteRows;
import org.outrider.web.ui.Figures;
import org.outrider.web.ui.Labels;
import org.outrider.web.ui.Ui;

/** Which road is most worth checking, and where to send the next scout, in words and on the map. */
final class NextSteps extends Div {
    private static final String CHECKS = "checks";
    private static final String SCOUT = "probes";

    private final StudyMap map;
    private final Consumer<Cause> reportOn;

    NextSteps(StudyMap map, Consumer<Cause> reportOn) {
        this.map = map;
        this.reportOn = reportOn;
        addClassName("next-steps");
    }

    void clear() {
        removeAll();
        map.setLayer(CHECKS, null);
        map.setLayer(SCOUT, null);
    }

    void showWaiting() {
        clear();
        add(new H3("Most worth checking now"), Ui.hint("Working it out…"));
    }

    void show(Advice advice, List<Trip> trips, Risks risks, Figures figures, RouteRows rows) {
        clear();
        add(new H3("Most worth checking now"));
        List<Marker> markers = new ArrayList<>();
        for (Advice.Check check : advice.checks()) {
            int[] links = CauseFinder.links(risks, check.causeId());
            markers.add(Marker.of(CauseFinder.site(map.drawing(), links), "check", "?")
                    .titled(check.causeName())
                    .captioned(markers.isEmpty() ? check.causeName() : ""));
            NativeButton row = rows.create(new Line(
                    "?",
                    "check",
                    check.causeName(),
                    "A report is worth " + figures.cost(check.saving()) + " a vehicle.",
                    CauseFinder.ids(risks.network(), links)));
            row.addClickListener(click ->
                    reportOn.accept(risks.cause(risks.findCause(check.causeId()).orElseThrow())));
            add(row);
        }
        if (markers.isEmpty()) {
            add(Ui.text(
                    "",
                    advice.complete() ? "No single report could change a route." : "There was no time to find out."));
        } else {
            map.setLayer(CHECKS, new Layer.Markers(markers), new Legend.Entry("Worth checking", "check"));
        }
        add(new H3("Where to send the next scout"));
        Advice.Scout scout = advice.scout();
        if (scout == null) {
            add(Ui.text("", "No route was found on which a scout would save more than its detour costs."));
        } else {
            showScout(scout, trips, risks, figures, rows);
        }
        if (!advice.complete()) {
            add(Ui.hint("The search was cut short, to keep this quick."));
        }
    }

    private void showScout(Advice.Scout scout, List<Trip> trips, Risks risks, Figures figures, RouteRows rows) {
        Plan.Probe probe = scout.probe();
        add(rows.create(new Line(
                "P",
                "probe",
                (trips.size() == 1 ? "" : "From " + Labels.trip(trips, probe.trip()) + ". ")
                        + Labels.route(risks.network(), probe.links(), List.of()),
                PlanLines.reportsOn(probe, risks).strip(),
                probe.links())));
        add(Ui.text("note warning", worth(scout, figures)));
        if (scout.crossesClosure()) {
            add(Ui.text("note warning", "The scout’s route crosses a road reported closed."));
        }
        map.setLayer(
                SCOUT,
                map.layers().routes(List.of(probe.links()), Palette.PROBE),
                new Legend.Entry("Next scout", "probe"));
    }

    /** A saving on the road must not be taken for an earlier arrival. */
    private static String worth(Advice.Scout scout, Figures figures) {
        double wait = scout.probe().expectedCost();
        double later = wait - scout.saving().value();
        return "Waiting " + figures.cost(wait) + " for its report saves the average vehicle "
                + figures.cost(scout.saving()) + " on the road. On balance it arrives "
                + figures.cost(new Estimate(Math.abs(later), scout.saving().marginOfError()))
                + (later > 0 ? " later." : " sooner.");
    }
}
