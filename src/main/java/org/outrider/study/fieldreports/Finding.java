package org.outrider.study.fieldreports;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.outrider.network.Network;
import org.outrider.network.Roads;
import org.outrider.report.Severity;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;
import org.outrider.risk.Rule;

/**
 * What a report said of the roads. It is worked out once and stored, so no change to the rules can alter it.
 *
 * @param causeId null for a report on a road itself
 * @param costs by link id; empty if the report's cause or state was gone before this could be worked out
 * @param otherCauses the ids of the other causes that those links followed then, of which the report says nothing
 */
record Finding(
        @Nullable String causeId,
        CauseSource source,
        Severity severity,
        Map<String, Cost> costs,
        Set<String> otherCauses) {

    /** The risks are those that the rules give. */
    static Finding of(FieldReport report, Risks risks, List<Rule> rules) {
        String causeId = report.causeId();
        return causeId == null ? ofRoad(report, risks.network()) : ofCause(causeId, report.state(), risks, rules);
    }

    private static Finding ofRoad(FieldReport report, Network network) {
        boolean closed = report.state().equals(FieldReport.CLOSED);
        double lost = Objects.requireNonNull(report.minutesLost());
        Map<String, Cost> costs = new HashMap<>();
        for (int piece : network.roads().stretchLinks(network.getLink(Objects.requireNonNull(report.linkId())))) {
            for (int link : new int[] {piece, network.roads().opposite(piece)}) {
                if (link != Roads.NONE) {
                    costs.put(
                            network.link(link).id(), new Cost(network.link(link).minutes(), lost, closed));
                }
            }
        }
        return new Finding(null, CauseSource.NO_RULE, closed ? Severity.CLOSED : Severity.SLOW, costs, Set.of());
    }

    private static Finding ofCause(String causeId, String stateName, Risks risks, List<Rule> rules) {
        int cause = risks.findCause(causeId).orElse(Risks.NO_CAUSE);
        int state =
                cause == Risks.NO_CAUSE ? -1 : risks.cause(cause).stateNames().indexOf(stateName);
        if (state < 0) {
            return new Finding(causeId, CauseSource.NO_RULE, Severity.CLEAR, Map.of(), Set.of());
        }
        Map<String, Cost> costs = new HashMap<>();
        Set<String> others = new TreeSet<>();
        for (int link : risks.linksOf(cause)) {
            costs.put(risks.network().link(link).id(), risks.costs(link, cause).get(state));
            for (int other : risks.causesOf(link)) {
                others.add(risks.cause(other).id());
            }
        }
        others.remove(causeId);
        return new Finding(
                causeId, CauseSource.of(causeId, rules), Severity.of(risks, causeId, stateName), costs, others);
    }

    /**
     * Whether this takes the place of an earlier finding on the links that they share. It does if both are about the
     * same trouble, which a change of rules may have given another id. In doubt, the earlier trouble stands.
     */
    boolean overrides(Finding earlier) {
        if (causeId == null || earlier.causeId == null || causeId.equals(earlier.causeId)) {
            return Objects.equals(causeId, earlier.causeId);
        }
        if (otherCauses.contains(earlier.causeId)) {
            return false;
        }
        return earlier.severity == Severity.CLEAR
                || source.sharesRuleWith(earlier.source)
                || (source.area() == earlier.source.area()
                        && earlier.costs.keySet().containsAll(costs.keySet()));
    }

    /** Whether a cause has taken the place of this finding's own, on a link that no longer follows that. */
    boolean passesTo(String otherId, List<Rule> rules) {
        if (causeId == null || otherCauses.contains(otherId)) {
            return false;
        }
        CauseSource other = CauseSource.of(otherId, rules);
        return source.sharesRuleWith(other) || source.area() == other.area();
    }
}
