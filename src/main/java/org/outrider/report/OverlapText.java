package org.outrider.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.outrider.risk.Overlap;
import org.outrider.risk.Rule;

/** What a rule does to the rules above it, in words. */
public final class OverlapText {
    public static final String ADDING =
            "A road with several risks is closed if any of them closes it, and their delays add up.";

    public static final String NO_OUTLINES =
            "A link table has no outlines of areas, so in it their risks cover the whole of each road that they touch.";

    private OverlapText() {}

    /** What the rule does to whatever it may meet. */
    public static String choice(boolean adds) {
        return adds ? "Add to the rules above" : "Replace the rules above";
    }

    /** What it does to those that it meets, a line for each deed. What is lost comes first. */
    public static List<String> lines(Overlap overlap, List<Rule> rules) {
        List<String> lines = new ArrayList<>();
        if (!overlap.replaces().isEmpty()) {
            lines.add("Replaces " + names(overlap.replaces(), rules));
        }
        if (!overlap.addsTo().isEmpty()) {
            lines.add("Adds to " + names(overlap.addsTo(), rules));
        }
        return lines;
    }

    /** The same as sentences to follow a rule's states, each with a space before it. */
    public static String sentences(Overlap overlap, List<Rule> rules) {
        return lines(overlap, rules).stream().map(line -> " " + line + ".").collect(Collectors.joining());
    }

    private static String names(List<Integer> positions, List<Rule> rules) {
        return Words.some(positions.stream()
                .map(rule -> rule == Overlap.NETWORK
                        ? "the network’s own risks"
                        : "“" + rules.get(rule).name() + "”")
                .toList());
    }
}
