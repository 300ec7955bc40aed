package org.outrider.risk;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outrider.network.InputException;

/**
 * A kind of event, such as a minor flood or a major one. Causes are independent only within one.
 *
 * @param chances by cause id, the chance of each of its states in this scenario; a cause that is left out keeps its own
 */
public record Scenario(String name, double chance, Map<String, List<Double>> chances) {
    /** The most that one study may have. */
    public static final int MAX_COUNT = 500;

    public Scenario {
        Map<String, List<Double>> checked = new LinkedHashMap<>();
        chances.forEach((cause, states) ->
                checked.put(cause, Chances.checked(states, cause + " in the scenario \"" + name + "\"")));
        chances = Collections.unmodifiableMap(checked);
        if (!(chance >= 0 && chance <= 1)) {
            throw new InputException(
                    "The chance of the scenario \"" + name + "\" must be from 0 to 1, not " + chance + ".");
        }
    }
}
