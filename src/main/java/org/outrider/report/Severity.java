package org.outrider.report;

import java.util.Arrays;
import java.util.List;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/** How bad a state of a cause is, and how that is marked. Stored by name. */
public enum Severity {
    CLOSED("✕", "is-closed"),
    SLOW("!", "is-slow"),
    CLEAR("✓", "is-clear");

    private final String symbol;
    private final String className;

    Severity(String symbol, String className) {
        this.symbol = symbol;
        this.className = className;
    }

    /** A state is clear if no other costs less, over the cause's links. */
    public static Severity of(Risks risks, String causeId, String stateName) {
        int cause = risks.findCause(causeId).orElseThrow();
        int state = risks.cause(cause).stateNames().indexOf(stateName);
        double[] totals = new double[risks.cause(cause).stateCount()];
        for (int link : risks.linksOf(cause)) {
            List<Cost> costs = risks.costs(link, cause);
            if (costs.get(state).closed()) {
                return CLOSED;
            }
            Arrays.setAll(totals, each -> totals[each] + costs.get(each).totalMinutes());
        }
        return totals[state] > Arrays.stream(totals).min().orElseThrow() ? SLOW : CLEAR;
    }

    public String symbol() {
        return symbol;
    }

    public String className() {
        return className;
    }
}
