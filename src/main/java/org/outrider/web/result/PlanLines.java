package org.outrider.web.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.outrider.engine.Analysis;
import org.outrider.engine.LaterProbes;
import org.outrider.engine.Plan;
import org.outrider.engine.Result;
import org.outrider.engine.Trip;
import org.outrider.risk.Risks;
import org.outrider.web.map.TripEnd;
import org.outrider.web.ui.Figures;
import org.outrider.web.ui.Labels;

/** Says where each sensor or probe of a plan goes, and why. */
final class PlanLines {
    private static final int MAX_ORDERS = 40;

    private PlanLines() {}

    static String title(Plan plan) {
        return plan.probes().isEmpty() ? "Where to put the sensors" : "Which way to send the probes";
    }

    static List<Line> of(Summary summary, Risks risks, List<Trip> trips) {
        Result result = summary.result();
        Figures figures = summary.figures();
        Analysis analysis = result.analysis();
        List<Analysis.SensorValue> values = analysis == null ? List.of() : analysis.sensorValues();
        List<Line> lines = new ArrayList<>();
        for (String id : result.plan().sensors()) {
            int index = lines.size();
            lines.add(new Line(
                    String.valueOf(index + 1),
                    "sensor",
                    Labels.sensor(risks, id) + (index < summary.existingSensors() ? " (already in place)" : ""),
                    index < values.size() ? reason(values.get(index), figures) : "",
                    List.of(id)));
        }
        List<List<String>> routes =
                result.plan().probes().stream().map(Plan.Probe::links).toList();
        for (Plan.Probe probe : result.plan().probes()) {
            lines.add(new Line(
                    "P" + (lines.size() + 1),
                    "probe",
                    Labels.route(risks.network(), probe.links(), routes),
                    "Its own expected " + figures.noun() + " is " + figures.cost(probe.expectedCost()) + "."
                            + startsFrom(probe, trips),
                    probe.links()));
        }
        LaterProbes later = result.outlook().laterProbes();
        if (later != null) {
            List<List<String>> choices =
                    later.routes().stream().map(Plan.Probe::links).toList();
            later.orders().stream().limit(MAX_ORDERS).forEach(order -> {
                Plan.Probe probe = later.routes().get(order.route());
                lines.add(new Line(
                        "P" + order.probe(),
                        "probe",
                        order.conditions().isEmpty()
                                ? "Whatever is reported"
                                : "If " + PlaybookLines.words(order.conditions()),
                        Labels.route(risks.network(), probe.links(), choices) + "." + startsFrom(probe, trips)
                                + (order.conditions().isEmpty()
                                        ? ""
                                        : " This happens " + Figures.percent(order.chance()) + " of the time."),
                        probe.links()));
            });
        }
        return lines;
    }

    /** What {@link #of} leaves out, if anything. */
    static Optional<String> otherOrders(Result result) {
        return Optional.ofNullable(result.outlook().laterProbes())
                .map(later -> later.orders().size() - MAX_ORDERS)
                .filter(rest -> rest > 0)
                .map(rest -> "There are " + rest
                        + " more such lines. Enter the reports under Operate to see where the next probe should go.");
    }

    private static String startsFrom(Plan.Probe probe, List<Trip> trips) {
        return trips.size() > 1
                ? " It starts from " + TripEnd.originOf(probe.trip()).token(trips) + ", "
                        + Labels.trip(trips, probe.trip()) + "."
                : "";
    }

    private static String reason(Analysis.SensorValue value, Figures figures) {
        Analysis.Decision decision = value.decision();
        if (decision == null) {
            return "Its report was never seen to change the route.";
        }
        return "If it reports “" + decision.state() + "”, the fleet takes " + decision.takes() + " rather than "
                + decision.avoids()
                + ". It changes the route " + Figures.percent(value.chanceItChangesRoute())
                + " of the time; without it each vehicle loses " + figures.cost(value.lossWithout()) + ".";
    }
}
