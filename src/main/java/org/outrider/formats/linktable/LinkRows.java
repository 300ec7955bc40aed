package org.outrider.formats.linktable;

import java.util.ArrayList;
import java.util.List;
import org.outrider.network.Link;
import org.outrider.risk.Cost;

/** All the rows of one link. */
final class LinkRows {
    /** The name is empty when the table gives none. */
    record StateRow(String name, double chance, Cost cost) {}

    final long line;

    final List<StateRow> states = new ArrayList<>(3);

    /** As its fullest row describes it. */
    Link link;

    /** Which of the columns that describe a link that row fills, a bit for each. */
    int described;

    /** A hash of those cells, to notice an edit that was made on only one of the link's rows. */
    int description;

    boolean hasUsualCost;
    String bannedNext = "";
    String cause = "";
    String causeName = "";

    LinkRows(long line, Link link) {
        this.line = line;
        this.link = link;
    }

    /** When nothing is wrong a link costs its least, unless the table says otherwise. */
    Link toLink() {
        return hasUsualCost && !isFixed()
                ? link
                : link.withMinutes(states.stream()
                        .mapToDouble(state -> state.cost().minutes())
                        .min()
                        .orElseThrow());
    }

    /** Whether the link has one plain cost and no cause. */
    boolean isFixed() {
        Cost cost = states.get(0).cost();
        return states.size() == 1 && cause.isEmpty() && cost.delayMinutes() == 0 && !cost.closed();
    }
}
