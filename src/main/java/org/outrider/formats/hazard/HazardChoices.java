package org.outrider.formats.hazard;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outrider.risk.Preset;
import org.outrider.risk.Rule;
import org.outrider.risk.State;

/**
 * How a hazard layer becomes rules.
 *
 * @param attribute gives each of its values a rule of its own; empty for one rule over the whole layer
 * @param together whether all the polygons of a rule are one cause, rather than a cause each
 * @param states for the polygons whose value is not in {@code statesByValue}
 * @param statesByValue in the order that their rules take; the empty value stands for none
 * @param cells whether large polygons are cut into cells, unless all are together
 * @param togetherness how much the polygons or cells fail together
 */
public record HazardChoices(
        String attribute,
        boolean together,
        boolean bridgesStayDry,
        List<State> states,
        Map<String, List<State>> statesByValue,
        boolean cells,
        double togetherness) {
    /** One cause for each polygon. */
    public static final HazardChoices DEFAULT =
            new HazardChoices("", false, false, Preset.HAZARD_STATES, Map.of(), false, 0);

    public HazardChoices {
        states = List.copyOf(states);
        statesByValue = Collections.unmodifiableMap(new LinkedHashMap<>(statesByValue));
    }

    public HazardChoices withAttribute(String value) {
        return new HazardChoices(value, together, bridgesStayDry, states, statesByValue, cells, togetherness);
    }

    public HazardChoices withTogether(boolean value) {
        return new HazardChoices(attribute, value, bridgesStayDry, states, statesByValue, cells, togetherness);
    }

    public HazardChoices withBridgesStayDry(boolean value) {
        return new HazardChoices(attribute, together, value, states, statesByValue, cells, togetherness);
    }

    public HazardChoices withStates(List<State> value) {
        return new HazardChoices(attribute, together, bridgesStayDry, value, statesByValue, cells, togetherness);
    }

    public HazardChoices withStatesByValue(Map<String, List<State>> value) {
        return new HazardChoices(attribute, together, bridgesStayDry, states, value, cells, togetherness);
    }

    public HazardChoices withCells(boolean value) {
        return new HazardChoices(attribute, together, bridgesStayDry, states, statesByValue, value, togetherness);
    }

    public HazardChoices withTogetherness(double value) {
        return new HazardChoices(attribute, together, bridgesStayDry, states, statesByValue, cells, value);
    }

    Rule.Grouping grouping() {
        if (together) {
            return Rule.Grouping.TOGETHER;
        }
        return cells ? Rule.Grouping.BY_CELL : Rule.Grouping.BY_POLYGON;
    }
}
