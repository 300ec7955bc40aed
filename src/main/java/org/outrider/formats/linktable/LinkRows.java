package org.outrider.formats.linktable;

import java.util.ArrayList;
import java.util.List;
import org.outrider.formats.table.Row;
import org.outrider.network.Link;
import org.outrider.report.Words;
import org.outrider.risk.Risks;

/** All the rows of one link. */
final class LinkRows {

    final long line;

    final List<CauseRows> causes = new ArrayList<>(1);

    /** As its fullest row describes it. */
    Link link;

    /** Which of the columns that describe a link that row fills, a bit for each. */
    int described;

    /** A hash of those cells, to notice an edit that was made on only one of the link's rows. */
    int description;

    boolean hasUsualCost;
    String bannedNext = "";

    private boolean hasRowWithoutCause;

    LinkRows(long line, Link link) {
        this.line = line;
        this.link = link;
    }

    /** When nothing is wrong a link costs its least, unless the table says otherwise. */
    Link toLink() {
        return hasUsualCost && !causes.get(0).isFixed()
                ? link
                : link.withMinutes(causes.stream()
                        .flatMap(rows -> rows.states.stream())
                        .mapToDouble(state -> state.cost().minutes())
                        .min()
                        .orElseThrow());
    }

    /** The rows that this one belongs with. While a link has one cause, one of its rows is enough to name it. */
    CauseRows rowsOf(String cause, Row row) {
        hasRowWithoutCause |= cause.isEmpty();
        CauseRows rows = causes.stream()
                .filter(other -> cause.isEmpty() || other.cause.isEmpty() || other.cause.equals(cause))
                .findFirst()
                .orElse(null);
        if (rows == null) {
            rows = new CauseRows(link.id(), row.line());
            causes.add(rows);
        }
        rows.cause = cause.isEmpty() ? rows.cause : cause;
        if (causes.size() > 1 && hasRowWithoutCause) {
            throw row.error("Link " + link.id() + " has the causes " + Words.quote(causes.get(0).cause) + " and "
                    + Words.quote(causes.get(1).cause) + ", so each of its rows must name its cause.");
        }
        if (causes.size() > Risks.MAX_CAUSES_PER_LINK) {
            throw row.error(
                    "Link " + link.id() + " has more than " + Words.count(Risks.MAX_CAUSES_PER_LINK, "cause") + ".");
        }
        return rows;
    }
}
