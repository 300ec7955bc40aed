package org.outrider.formats.linktable;

import java.util.ArrayList;
import java.util.List;
import org.outrider.risk.Cost;

/** The rows of one link that give the states of one of its causes. */
final class CauseRows {
    /** The name is empty when the table gives none. */
    record StateRow(String name, double chance, Cost cost) {}

    final String linkId;
    final long line;
    final List<StateRow> states = new ArrayList<>(3);

    /** Empty for a link that is its own cause. */
    String cause = "";

    String causeName = "";

    CauseRows(String linkId, long line) {
        this.linkId = linkId;
        this.line = line;
    }

    /** Whether they give one plain cost and no cause. */
    boolean isFixed() {
        Cost cost = states.get(0).cost();
        return states.size() == 1 && cause.isEmpty() && cost.delayMinutes() == 0 && !cost.closed();
    }
}
