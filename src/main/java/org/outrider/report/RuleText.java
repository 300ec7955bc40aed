package org.outrider.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outrider.risk.Resolution;
import org.outrider.risk.Risks;
import org.outrider.risk.Rule;

/** What a rule comes to on a network, in words. */
public final class RuleText {

    /** Beyond this, what a sensor sees at one end says little of the other. */
    public static final double FAR_METERS = 3000;

    private RuleText() {}

    /** Counts a rule's causes, as in "212 causes, the largest 1.4 km across". */
    public static String causes(Resolution resolution, int rule) {
        int count = resolution.causeCount(rule);
        double meters = resolution.widestMeters(rule);
        String across = meters < 1000 ? Figures.fixed(meters, 0) + " m" : Figures.fixed(meters / 1000, 1) + " km";
        return Words.count(count, "cause")
                + (meters < 1 ? "" : (count == 1 ? ", " : ", the largest ") + across + " across");
    }

    /** Warns of an area so large that one sensor would seem to reveal a whole district. */
    public static Optional<String> findTooWide(Resolution resolution, int position, Rule rule) {
        boolean whole = rule.grouping() == Rule.Grouping.TOGETHER || rule.grouping() == Rule.Grouping.BY_POLYGON;
        return rule.isAboutArea() && whole && resolution.widestMeters(position) > FAR_METERS
                ? Optional.of(
                        "One sensor anywhere in an area this large is taken to reveal all of it. Cells are more realistic.")
                : Optional.empty();
    }

    /** Says what a position of the slider means. */
    public static String togetherness(double share) {
        if (share == 0) {
            return "Each fails on its own, so a report on one says nothing of the others.";
        }
        return (share < 0.4
                        ? "Trouble at one makes trouble at the others a little likelier."
                        : share < 0.9
                                ? "One event of uncertain size: trouble at one makes trouble at the others much likelier."
                                : "They fail almost as one, so a report on one nearly settles the others.")
                + " Each keeps its own chances.";
    }

    /** Says which causes a table of scenarios names in vain, if any. */
    public static Optional<String> findLost(Resolution resolution, int rule) {
        List<String> lost = resolution.lostCauses(rule);
        return lost.isEmpty()
                ? Optional.empty()
                : Optional.of("The scenarios name " + Words.count(lost.size(), "cause")
                        + " that the study no longer has with those states: "
                        + Words.some(lost.stream().map(Words::quote).toList())
                        + ". Those rows are kept, but play no part.");
    }

    /** Says that a rule's own chances are overridden, if they are. */
    public static Optional<String> findTabled(Resolution resolution, int rule) {
        int count = resolution.tabledCauseCount(rule);
        return count == 0
                ? Optional.empty()
                : Optional.of("A table of scenarios sets the chances of " + Words.count(count, "cause"));
    }

    /** Sums up the risks within one scenario. */
    public static String closures(Risks risks) {
        double closed = IntStream.range(0, risks.network().linkCount())
                .mapToDouble(risks::closedChance)
                .sum();
        return closed == 0
                ? "No road closes"
                : closed < 1
                        ? "Under 1 link closed on average"
                        : "About " + Words.count(Math.round(closed), "link") + " closed";
    }
}
