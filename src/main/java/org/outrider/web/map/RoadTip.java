package org.outrider.web.map;

import java.util.ArrayList;
import java.util.List;
import org.outrider.network.Link;
import org.outrider.risk.Cause;
import org.outrider.risk.Risks;
import org.outrider.web.ui.Figures;
import org.outrider.web.ui.Labels;

/** What the map says about the road under the pointer: its name, its states, and the id that tables know it by. */
final class RoadTip {
    private static final int MAX_STATES = 6;

    private RoadTip() {}

    static List<String> of(Risks risks, int index, Figures figures) {
        Link link = risks.network().link(index);
        List<String> lines = new ArrayList<>(List.of(Labels.link(risks.network(), index)));
        if (risks.causeOf(index) == Risks.NO_CAUSE) {
            lines.add("No risk: " + figures.cost(risks.meanMinutes(index)));
        } else {
            Cause cause = risks.cause(risks.causeOf(index));
            if (!cause.name().startsWith(link.label())) {
                lines.add("Follows " + cause.name());
            }
            for (int state = 0; state < Math.min(MAX_STATES, cause.stateCount()); state++) {
                String cost = figures.cost(risks.costs(index).get(state).totalMinutes());
                String name = cause.stateNames().get(state);
                // A state that came without a name is already called by its cost.
                lines.add(Figures.percent(cause.chances().get(state)) + " " + name
                        + (name.startsWith("at cost ") ? "" : ": " + cost));
            }
            if (cause.stateCount() > MAX_STATES) {
                lines.add("and " + Figures.count(cause.stateCount() - MAX_STATES, "more state"));
            }
        }
        lines.add((link.meters() > 0 ? Figures.fixed(link.meters(), 0) + " m · " : "") + "link " + link.id());
        return lines;
    }
}
