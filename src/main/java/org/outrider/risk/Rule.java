package org.outrider.risk;

import java.util.List;

/**
 * What people edit and save: some roads, and the states they may be in. Causes are derived from rules.
 *
 * @param id stays the same while the rule is edited, and is unique in its study
 * @param bothDirections whether the two directions of a road share its fate; if not, a picked link stands for its own
 *     direction only, and roads that fail separately do so in each direction on its own
 */
public record Rule(
        String id, String name, Selector roads, Grouping grouping, boolean bothDirections, List<State> states) {

    /** Which of a rule's roads are in the same state together. */
    public enum Grouping {
        /** All of them: the rule is one cause. */
        TOGETHER,
        /** Each road between two junctions is a cause, and so is each whole bridge, tunnel or ford. */
        SEPARATELY,
        /** Each polygon of an {@link Selector.Area} is a cause. */
        BY_POLYGON
    }

    public Rule {
        states = List.copyOf(states);
        Chances.checked(states.stream().map(State::chance).toList(), "\"" + name + "\"");
    }
}
