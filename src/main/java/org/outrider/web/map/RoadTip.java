package org.outrider.web.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.outrider.network.Link;
import org.outrider.report.CostUnit;
import org.outrider.report.Figures;
import org.outrider.report.PlaceNames;
import org.outrider.report.Words;
import org.outrider.risk.Cause;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/** What the map says about the road under the pointer: its name, its states, and the id that tables know it by. */
final class RoadTip {
    private static final int MAX_STATES = 6;
    private static final int MAX_CAUSES = 3;

    private RoadTip() {}

    static List<String> of(Risks risks, int index, CostUnit unit, boolean turnsBack) {
        Link link = risks.network().link(index);
        List<String> lines = new ArrayList<>(List.of(PlaceNames.link(risks.network(), index)));
        List<Integer> causes = Arrays.stream(risks.causesOf(index))
                .boxed()
                .sorted(Comparator.comparingDouble(cause -> -risks.closedChance(index, cause)))
                .toList();
        if (causes.isEmpty()) {
            lines.add("No risk: " + unit.cost(risks.meanMinutes(index)));
        } else if (causes.size() == 1) {
            int cause = causes.get(0);
            if (!risks.cause(cause).name().startsWith(link.label())) {
                lines.add("Follows " + risks.label(cause));
            }
            lines.addAll(states(risks.cause(cause), state -> time(risks, index, state, unit, turnsBack)));
        } else {
            double closed = risks.closedChance(index);
            lines.add((closed > 0 ? "Closed on " + Figures.percent(closed) + " of days, from " : "Has ")
                    + Words.count(causes.size(), "risk"));
            causes.stream()
                    .limit(MAX_CAUSES)
                    .forEach(cause -> lines.add(
                            risks.label(cause) + ": " + String.join(" · ", states(risks.cause(cause), state -> ""))));
            if (causes.size() > MAX_CAUSES) {
                lines.add("and " + Words.count(causes.size() - MAX_CAUSES, "more risk"));
            }
        }
        lines.add((link.meters() > 0 ? Figures.fixed(link.meters(), 0) + " m · " : "") + "link " + link.id());
        return lines;
    }

    private static List<String> states(Cause cause, IntFunction<String> detail) {
        List<String> lines = new ArrayList<>();
        for (int state = 0; state < Math.min(MAX_STATES, cause.stateCount()); state++) {
            lines.add(Figures.percent(cause.chances().get(state)) + " "
                    + cause.stateNames().get(state) + detail.apply(state));
        }
        if (cause.stateCount() > MAX_STATES) {
            lines.add("and " + Words.count(cause.stateCount() - MAX_STATES, "more state"));
        }
        return lines;
    }

    private static String time(Risks risks, int link, int state, CostUnit unit, boolean turnsBack) {
        Cost cost = risks.costs(link).get(state);
        if (turnsBack && cost.closed()) {
            return ": no way through";
        }
        return PlaceNames.isNamedByCost(
                        risks.cause(risks.causeOf(link)).stateNames().get(state), cost)
                ? ""
                : ": " + unit.cost(cost.totalMinutes());
    }
}
