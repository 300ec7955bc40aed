package org.outrider.risk;

import java.util.List;
import org.outrider.network.InputException;

/**
 * A random thing with a few states, such as a bridge that is open, slow or closed.
 *
 * @param id unique within its {@link Risks}, and the same whenever the same rules meet the same network
 * @param chances over all scenarios
 * @param name what to call it in front of a user
 */
public record Cause(String id, String name, List<String> stateNames, List<Double> chances) {
    public static final int MAX_STATES = 100;

    public Cause {
        stateNames = List.copyOf(stateNames);
        chances = Chances.checked(chances, name);
        if (stateNames.size() != chances.size()) {
            throw new InputException(name + " needs one name for each of its states.");
        }
    }

    public int stateCount() {
        return chances.size();
    }
}
