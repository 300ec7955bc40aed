package org.outrider.web.evacuation;

import java.util.Arrays;
import java.util.List;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;
import org.outrider.study.fieldreports.FieldReport;

/** How bad a state of a cause is, and how that is marked. */
enum Severity {
    CLOSED("✕", "is-closed"),
    SLOW("!", "is-slow"),
    CLEAR("✓", "is-clear");

    private final String symbol;
    private final String className;

    Severity(String symbol, String className) {
        this.symbol = symbol;
        this.className = className;
    }

    static Severity of(Risks risks, FieldReport report) {
        if (report.causeId() != null) {
            return of(risks, report.causeId(), report.state());
        }
        return report.state().equals(FieldReport.CLOSED) ? CLOSED : SLOW;
    }

    /** A state is clear if no other costs less, over the cause's links. */
    static Severity of(Risks risks, String causeId, String stateName) {
        int cause = risks.findCause(causeId).orElseThrow();
        int state = risks.cause(cause).stateNames().indexOf(stateName);
        double[] totals = new double[risks.cause(cause).stateCount()];
        for (int link : risks.linksOf(cause)) {
            List<Cost> costs = risks.costs(link);
            if (costs.get(state).closed()) {
                return CLOSED;
            }
            Arrays.setAll(totals, each -> totals[each] + costs.get(each).totalMinutes());
        }
        return totals[state] > Arrays.stream(totals).min().orElseThrow() ? SLOW : CLEAR;
    }

    String symbol() {
        return symbol;
    }

    String className() {
        return className;
    }
}
