package org.outrider.formats.linktable;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.outrider.formats.io.Ids;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.Source;
import org.outrider.formats.linktable.CauseRows.StateRow;
import org.outrider.formats.table.ChanceSums;
import org.outrider.network.InputException;
import org.outrider.network.Network;
import org.outrider.report.Figures;
import org.outrider.report.Words;
import org.outrider.risk.Cause;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/** Checks the chances in a link table, and lines up the states of links that share a cause. */
final class TableCauses {
    /** These keep a table's cause ids apart from each other and from those of rules. */
    static final String SHARED_PREFIX = "table:";

    static final String OWN_PREFIX = "link:";

    private record Shared(int cause, CauseRows first, List<Double> chances) {}

    private final Source source;
    private final Network network;
    private final ImportContext job;
    private final Risks.Builder risks;
    private final Map<String, Shared> shared = new HashMap<>();
    private final Map<List<Double>, List<Double>> distinctChances = new HashMap<>();
    private final ChanceSums sums;

    TableCauses(Source source, Network network, ImportContext job) {
        this.source = source;
        this.network = network;
        this.job = job;
        this.risks = Risks.builder(network);
        this.sums = new ChanceSums(source);
    }

    /** Empties the collection as it goes, so that a large table is not held twice. */
    Risks apply(Collection<LinkRows> links) {
        for (Iterator<LinkRows> each = links.iterator(); each.hasNext(); ) {
            each.next().causes.forEach(this::add);
            each.remove();
        }
        sums.report(job);
        Ids.warnOfLookalikes(shared.keySet(), "cause", job);
        Risks built = risks.build();
        job.kept(Words.count(built.uncertainLinkCount(), "uncertain link") + ", following "
                + Words.count(built.uncertainCauseCount(), "cause") + ".");
        return built;
    }

    private void add(CauseRows rows) {
        int link = network.getLink(rows.linkId);
        double sum = checkedSum(rows);
        if (rows.isFixed()) {
            return;
        }
        Shared cause = rows.cause.isEmpty()
                ? newCause(
                        rows, sum, OWN_PREFIX + rows.linkId, network.link(link).label())
                : shared.computeIfAbsent(rows.cause, name -> newCause(rows, sum, SHARED_PREFIX + name, name));
        List<StateRow> states = cause.first() == rows ? rows.states : alignedWith(cause, rows, sum);
        risks.add(link, cause.cause(), states.stream().map(StateRow::cost).toList());
    }

    private double checkedSum(CauseRows rows) {
        double sum = 0;
        for (StateRow state : rows.states) {
            sum += state.chance();
        }
        if (Double.isNaN(sum)) {
            if (rows.states.size() > 1) {
                throw error(rows, "has " + rows.states.size() + " rows, so each of them needs a probability.");
            }
            rows.states.replaceAll(state -> new StateRow(state.name(), 1, state.cost()));
            return 1;
        }
        return sums.divisor(sum, "link " + rows.linkId, rows.line);
    }

    private Shared newCause(CauseRows rows, double sum, String id, String name) {
        List<Double> chances = distinctChances.computeIfAbsent(
                rows.states.stream().map(state -> state.chance() / sum).toList(), List::copyOf);
        List<String> names = new ArrayList<>();
        for (StateRow state : rows.states) {
            names.add(
                    state.name().isEmpty()
                            ? defaultStateName(rows.cause.isEmpty(), names.size(), state.cost())
                            : state.name());
        }
        int cause = risks.addCause(new Cause(id, rows.causeName.isEmpty() ? name : rows.causeName, names, chances));
        return new Shared(cause, rows, chances);
    }

    /** Completes "Link 7 is …". */
    static String defaultStateName(boolean ownCause, int state, Cost cost) {
        if (!ownCause) {
            return "in state " + (state + 1);
        }
        return cost.closed() ? "closed" : "at cost " + Figures.significant(cost.totalMinutes(), 6);
    }

    private List<StateRow> alignedWith(Shared cause, CauseRows rows, double sum) {
        CauseRows first = cause.first();
        String other = "link " + first.linkId + " (line " + first.line + "), which shares the cause "
                + Words.quote(rows.cause);
        if (rows.states.size() != first.states.size()) {
            throw error(
                    rows,
                    "has " + Words.count(rows.states.size(), "state") + ", but " + other + ", has "
                            + first.states.size() + ".");
        }
        List<String> names = stateNames(rows);
        List<String> wanted = stateNames(first);
        boolean byName = !names.equals(wanted) && names.stream().anyMatch(name -> !name.isEmpty());
        if (byName && (!names.containsAll(wanted) || Set.copyOf(wanted).size() < wanted.size())) {
            throw error(rows, "has the states " + names + ", but " + other + ", has " + wanted + ".");
        }
        List<StateRow> aligned = byName
                ? wanted.stream()
                        .map(name -> rows.states.get(names.indexOf(name)))
                        .toList()
                : rows.states;
        for (int state = 0; state < aligned.size(); state++) {
            if (Math.abs(aligned.get(state).chance() / sum - cause.chances().get(state)) > 1e-6) {
                throw error(
                        rows,
                        "has other chances than " + other + ". Give them the same chances in the same order,"
                                + " or name their states in a state column.");
            }
        }
        return aligned;
    }

    private static List<String> stateNames(CauseRows rows) {
        return rows.states.stream()
                .map(state -> state.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    private InputException error(CauseRows rows, String reason) {
        return source.error(rows.line, "Link " + rows.linkId + " " + reason);
    }
}
