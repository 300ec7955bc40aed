package org.outrider.risk;

import java.util.List;
import org.outrider.network.InputException;

/**
 * What people edit and save: some roads, and the states they may be in. Causes are derived from rules.
 *
 * @param id stays the same while the rule is edited, and is unique in its study
 * @param bothDirections whether the two directions of a road share its fate; if not, a picked link stands for its own
 *     direction only, and roads that fail separately do so in each direction on its own
 * @param adds whether its roads keep the risks that they have from earlier rules and from the network; such a rule never
 *     makes a road quicker than usual
 * @param set shared by rules that describe one risk between them, as those of a preset or a layer do; by default the id
 * @param togetherness how much its causes fail together, from 0 for independently to 1 for all at once
 */
public record Rule(
        String id,
        String name,
        Selector roads,
        Grouping grouping,
        boolean bothDirections,
        List<State> states,
        boolean adds,
        String set,
        double togetherness) {

    /** What cells start with, since one flood seldom takes a district and spares the next. An assumption, not a measurement. */
    public static final double CELL_TOGETHERNESS = 0.7;

    /** Which of a rule's roads are in the same state together. */
    public enum Grouping {
        /** All of them: the rule is one cause. */
        TOGETHER,
        /** Each road between two junctions is a cause, and so is each whole bridge, tunnel or ford. */
        SEPARATELY,
        /** Each polygon of an {@link Selector.Area} is a cause. */
        BY_POLYGON,
        /** As by polygon, but the large ones are cut into cells of about 500 m, each of which is a cause. */
        BY_CELL
    }

    public Rule {
        set = set == null || set.isBlank() ? id : set;
        states = List.copyOf(states);
        if (!(togetherness >= 0 && togetherness <= 1)) {
            throw new InputException("How much the roads of \"" + name + "\" fail together must be from 0 to 1, not "
                    + togetherness + ".");
        }
        Chances.checked(states.stream().map(State::chance).toList(), "\"" + name + "\"");
    }

    /** A rule whose causes are independent. */
    public Rule(
            String id,
            String name,
            Selector roads,
            Grouping grouping,
            boolean bothDirections,
            List<State> states,
            boolean adds,
            String set) {
        this(id, name, roads, grouping, bothDirections, states, adds, set, 0);
    }

    /** A rule that stands alone, and replaces those before it. */
    public Rule(String id, String name, Selector roads, Grouping grouping, boolean bothDirections, List<State> states) {
        this(id, name, roads, grouping, bothDirections, states, false, id);
    }

    /** A rule that holds a table of scenarios. */
    public static Rule ofScenarios(String id, String name, List<Scenario> scenarios) {
        return new Rule(
                        id,
                        name,
                        new Selector.Scenarios(scenarios),
                        Grouping.SEPARATELY,
                        true,
                        List.of(new State("as in the scenarios", 1, Effect.NONE)))
                .withAdds(true);
    }

    public Rule withTogetherness(double value) {
        return new Rule(id, name, roads, grouping, bothDirections, states, adds, set, value);
    }

    public Rule withId(String value) {
        return new Rule(value, name, roads, grouping, bothDirections, states, adds, set, togetherness);
    }

    public Rule withAdds(boolean value) {
        return new Rule(id, name, roads, grouping, bothDirections, states, value, set, togetherness);
    }

    public Rule withSet(String value) {
        return new Rule(id, name, roads, grouping, bothDirections, states, adds, value, togetherness);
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
