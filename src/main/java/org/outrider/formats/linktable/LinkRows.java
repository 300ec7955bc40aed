package org.outrider.formats.linktable;

import java.util.ArrayList;
import java.util.List;
import org.outrider.network.Link;
import org.outrider.risk.Cost;

/** All the rows of one link. */
final class LinkRows {
    /** @param name empty when the table gives none */
    record StateRow(String name, double chance, Cost cost) {}

    final long line;

    /** What the first row says of the link. */
    final Link link;

    final boolean hasUsualCost;
    final List<StateRow> states = new ArrayList<>(3);
    String cause = "";
    String causeName = "";

    LinkRows(long line, Link link, boolean hasUsualCost) {
        this.line = line;
        this.link = link;
        this.hasUsualCost = hasUsualCost;
    }

    /** When nothing is wrong a link costs its least, unless the table says otherwise. */
    Link toLink() {
        double minutes = hasUsualCost && !isFixed()
                ? link.minutes()
                : states.stream()
                        .mapToDouble(state -> state.cost().minutes())
                        .min()
                        .orElseThrow();
        return minutes == link.minutes()
                ? link
                : new Link(
                        link.id(),
                        link.from(),
                        link.to(),
                        minutes,
                        link.meters(),
                        link.name(),
                        link.roadClass(),
                        link.structure(),
                        link.privateRoad(),
                        link.wayId(),
                        link.bends());
    }

    /** Whether the link has one plain cost and no cause. */
    boolean isFixed() {
        Cost cost = states.get(0).cost();
        return states.size() == 1 && cause.isEmpty() && cost.delayMinutes() == 0 && !cost.closed();
    }
}
