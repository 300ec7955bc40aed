package org.outrider.web.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outrider.engine.Analysis;
import org.outrider.engine.LaterProbes;
import org.outrider.engine.Plan;
import org.outrider.engine.Result;
import org.outrider.engine.Trip;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;
import org.outrider.web.map.TripEnd;
import org.outrider.web.ui.Figures;
import org.outrider.web.ui.Labels;

/** Says where each sensor or probe of a plan goes, and why. */
public final class PlanLines {
    private static final int MAX_ORDERS = 40;
    private static final int MAX_NAMED_RISKS = 3;

    private PlanLines() {}

    static String title(Plan plan) {
        return plan.probes().isEmpty() ? "Where to put the sensors" : "Which way to send the probes";
    }

    static List<Line> of(Summary summary, Risks risks, List<Trip> trips) {
        Result result = summary.result();
        Figures figures = summary.figures();
        Analysis analysis = result.analysis();
        List<Analysis.SensorValue> values = analysis == null ? List.of() : analysis.sensorValues();
        CauseNames names = new CauseNames(result, risks);
        List<Line> lines = new ArrayList<>();
        for (String id : result.plan().sensors()) {
            int index = lines.size();
            lines.add(new Line(
                    String.valueOf(index + 1),
                    "sensor",
                    names.site(id) + (index < summary.existingSensors() ? " (already in place)" : ""),
                    index < values.size() ? reason(values.get(index), figures) : "",
                    watchedFrom(id, risks)));
        }
        List<List<String>> routes =
                result.plan().probes().stream().map(Plan.Probe::links).toList();
        for (Plan.Probe probe : result.plan().probes()) {
            lines.add(new Line(
                    "P" + (lines.size() + 1),
                    "probe",
                    Labels.route(risks.network(), probe.links(), routes),
                    reportsOn(probe, risks) + "Its own expected " + figures.noun() + " is "
                            + figures.cost(probe.expectedCost()) + "." + startsFrom(probe, trips),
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
                        Conditions.words(order.conditions(), names::subject),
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
        String change = decision.takes().equals(decision.avoids())
                ? "goes another way"
                : "takes " + decision.takes() + " rather than " + decision.avoids();
        return "If it reports “" + decision.state() + "”, the fleet " + change + ". It decides the route "
                + Figures.percent(value.chanceItChangesRoute()) + " of the time. Without it each vehicle would lose "
                + figures.cost(value.lossWithout()) + " on average.";
    }

    /** Every link that the sensor's report speaks for. */
    private static List<String> watchedFrom(String id, Risks risks) {
        int cause = risks.causeOf(risks.network().getLink(id));
        return cause == Risks.NO_CAUSE
                ? List.of(id)
                : Arrays.stream(risks.linksOf(cause))
                        .mapToObj(link -> risks.network().link(link).id())
                        .toList();
    }

    /** Names the risks on a probe's route that add most to the time of a link. */
    public static String reportsOn(Plan.Probe probe, Risks risks) {
        Map<Integer, Double> harm = new LinkedHashMap<>();
        for (String id : probe.links()) {
            int link = risks.network().getLink(id);
            int cause = risks.causeOf(link);
            if (cause != Risks.NO_CAUSE) {
                List<Double> costs =
                        risks.costs(link).stream().map(Cost::totalMinutes).toList();
                double mean = IntStream.range(0, costs.size())
                        .mapToDouble(state -> risks.cause(cause).chances().get(state) * costs.get(state))
                        .sum();
                harm.merge(cause, mean - Collections.min(costs), Math::max);
            }
        }
        List<String> names = new ArrayList<>(harm.entrySet().stream()
                .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
                .limit(MAX_NAMED_RISKS)
                .map(entry -> risks.cause(entry.getKey()).name())
                .distinct()
                .toList());
        if (harm.size() > names.size()) {
            names.add((harm.size() - names.size()) + " more");
        }
        return names.isEmpty() ? "It passes no road at risk. " : "It reports on " + Labels.list(names) + ". ";
    }
}
