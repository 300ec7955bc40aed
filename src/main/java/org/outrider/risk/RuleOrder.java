package org.outrider.risk;

import java.util.ArrayList;
import java.util.List;

/** Where the rules from a file go among those of a study. */
public final class RuleOrder {
    private RuleOrder() {}

    /** A file that was read before loses its earlier rules, so that its risks never count twice. */
    public static List<Rule> withImported(List<Rule> existing, List<Rule> imported) {
        List<Rule> all = new ArrayList<>(existing);
        all.removeIf(rule -> imported.stream()
                .anyMatch(newer -> newer.id().equals(rule.id()) || newer.set().equals(rule.set())));
        all.addAll(placeOf(imported, all), imported);
        return all;
    }

    private static int placeOf(List<Rule> imported, List<Rule> others) {
        if (imported.stream().allMatch(Rule::adds)) {
            return others.size();
        }
        // Observed times are those of ordinary days, so whatever adds a risk comes on top of them.
        if (imported.stream().allMatch(rule -> rule.roads() instanceof Selector.Observed)) {
            return (int) others.stream()
                    .takeWhile(rule -> !rule.adds() && !isPicked(rule))
                    .count();
        }
        int at = others.size();
        while (at > 0 && isPicked(others.get(at - 1))) {
            at--;
        }
        return at;
    }

    /** What was said of one road by hand is not for a file to replace. */
    private static boolean isPicked(Rule rule) {
        return rule.roads() instanceof Selector.Links;
    }
}
