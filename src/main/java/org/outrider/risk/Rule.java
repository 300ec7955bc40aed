package org.outrider.risk;

import java.util.List;

/**
 * What people edit and save: some roads, and the states they may be in. Causes are derived from rules.
 *
 * @param id stays the same while the rule is edited, and is unique in its study
 * @param bothDirections whether the two directions of a road share its fate; if not, a picked link stands for its own
 *     direction only, and roads that fail separately do so in each direction on its own
 * @param adds whether its roads keep the risks that they have from earlier rules and from the network; such a rule never
 *     makes a road quicker than usual
 * @param set shared by rules that describe one risk between them, as those of a preset or a layer do; by default the id
 */
public record Rule(
        String id,
        String name,
        Selector roads,
        Grouping grouping,
        boolean bothDirections,
        List<State> states,
        boolean adds,
        String set) {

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
        set = set == null || set.isBlank() ? id : set;
        states = List.copyOf(states);
        Chances.checked(states.stream().map(State::chance).toList(), "\"" + name + "\"");
    }

    /** A rule that stands alone, and replaces those before it. */
    public Rule(String id, String name, Selector roads, Grouping grouping, boolean bothDirections, List<State> states) {
        this(id, name, roads, grouping, bothDirections, states, false, id);
    }

    public Rule withId(String value) {
        return new Rule(value, name, roads, grouping, bothDirections, states, adds, set);
    }

    public Rule withAdds(boolean value) {
        return new Rule(id, name, roads, grouping, bothDirections, states, value, set);
    }

    public Rule withSet(String value) {
        return new Rule(id, name, roads, grouping, bothDirections, states, adds, value);
    }

    public boolean isAboutArea() {
        return roads instanceof Selector.Area;
    }

    /** Whether this is a closer account of the risk that an earlier rule describes. Two areas are two risks. */
    public boolean refines(Rule earlier) {
        return set.equals(earlier.set) && !(isAboutArea() && earlier.isAboutArea());
    }

    /** Whether a road that both pick keeps what the earlier rule gave it. */
    boolean keeps(Rule earlier) {
        return set.equals(earlier.set) ? !refines(earlier) : adds;
    }
}
