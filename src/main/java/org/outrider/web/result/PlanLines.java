package org.outrider.web.result;

import java.util.ArrayList;
import java.util.List;
import org.outrider.engine.Analysis;
import org.outrider.engine.Plan;
import org.outrider.engine.Result;
import org.outrider.risk.Risks;
import org.outrider.web.ui.Figures;
import org.outrider.web.ui.Labels;

/** Says where each sensor or probe of a plan goes, and why. */
final class PlanLines {
    private PlanLines() {}

    static String title(Plan plan) {
        return plan.probes().isEmpty() ? "Where to put the sensors" : "Which way to send the probes";
    }

    static List<Line> of(Summary summary, Risks risks) {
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
                            + (result.trips().size() > 1 ? " It drives trip " + (probe.trip() + 1) + "." : ""),
                    probe.links()));
        }
        return lines;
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
