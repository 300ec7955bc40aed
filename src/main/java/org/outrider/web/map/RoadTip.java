package org.outrider.web.map;

import java.util.ArrayList;
import java.util.List;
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

    private RoadTip() {}

    static List<String> of(Risks risks, int index, CostUnit unit) {
        Link link = risks.network().link(index);
        List<String> lines = new ArrayList<>(List.of(PlaceNames.link(risks.network(), index)));
        if (risks.causeOf(index) == Risks.NO_CAUSE) {
            lines.add("No risk: " + unit.cost(risks.meanMinutes(index)));
        } else {
            Cause cause = risks.cause(risks.causeOf(index));
            if (!cause.name().startsWith(link.label())) {
                lines.add("Follows " + risks.label(risks.causeOf(index)));
            }
            for (int state = 0; state < Math.min(MAX_STATES, cause.stateCount()); state++) {
                Cost cost = risks.costs(index).get(state);
                String name = cause.stateNames().get(state);

                lines.add(Figures.percent(cause.chances().get(state)) + " " + name
                        + (PlaceNames.isNamedByCost(name, cost) ? "" : ": " + unit.cost(cost.totalMinutes())));
            }
            if (cause.stateCount() > MAX_STATES) {
                lines.add("and " + Words.count(cause.stateCount() - MAX_STATES, "more state"));
            }
        }
        lines.add((link.meters() > 0 ? Figures.fixed(link.meters(), 0) + " m · " : "") + "link " + link.id());
        return lines;
    }
}
