package org.outrider.study.fieldreports;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outrider.risk.Rule;
import org.outrider.risk.Selector;

/**
 * Where a cause comes from.
 *
 * @param ruleId empty for one that came with the network
 * @param area whether its rule picks roads by area
 * @param polygons those that it covers; none if it is a single road or a cell
 */
record CauseSource(String ruleId, boolean area, List<Selector.Polygon> polygons) {
    static final CauseSource NO_RULE = new CauseSource("", false, List.of());

    /** A cause's id is its rule's, with a colon and the part's name or number if the rule makes several. */
    static CauseSource of(String causeId, List<Rule> rules) {
        Optional<Rule> source = rules.stream()
                .filter(rule -> (causeId + ":").startsWith(rule.id() + ":"))
                .max(Comparator.comparingInt(rule -> rule.id().length()));
        if (source.isEmpty()) {
            return NO_RULE;
        }
        Rule rule = source.get();
        if (!(rule.roads() instanceof Selector.Area area)) {
            return new CauseSource(rule.id(), false, List.of());
        }
        List<Selector.Polygon> all = area.polygons();
        return new CauseSource(
                rule.id(),
                true,
                switch (rule.grouping()) {
                    case TOGETHER -> all;
                    case SEPARATELY -> List.of();
                    case BY_POLYGON, BY_CELL ->
                        IntStream.range(0, all.size())
                                .filter(part -> causeId.equals(rule.id() + ":" + (part + 1)))
                                .mapToObj(all::get)
                                .toList();
                });
    }

    boolean sharesRuleWith(CauseSource other) {
        return !ruleId.isEmpty() && ruleId.equals(other.ruleId);
    }
}
