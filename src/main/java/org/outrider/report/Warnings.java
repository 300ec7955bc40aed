package org.outrider.report;

import org.outrider.engine.Warning;
import org.outrider.network.Locator;

/** Words the engine's warnings. */
public final class Warnings {
    private Warnings() {}

    public static String sentence(Warning warning) {
        return switch (warning) {
            case NOTHING_UNCERTAIN -> "No road is uncertain, so there is nothing to learn. Add risks first.";
            case INFORMATION_WORTHLESS ->
                "The usual route is best whatever happens, so no information is worth anything here.";
            case NO_PROBE_WORTH_WAITING_FOR ->
                "Send no probe. Waiting for its reports would cost more than they save. Sensors, or a depot nearer the risks, may do better.";
            case PIN_FAR_FROM_ROAD ->
                "A pin is more than " + Locator.FAR_METERS
                        + " m from the road that it joins. The time to cover that gap is not counted.";
            case PROBES_SAVE_NOTHING ->
                "These probes keep to the usual route and save nothing."
                        + " For a fleet of this size, any detour that was tried costs more than it saves.";
            case PROBES_COST_MORE_THAN_THEY_SAVE ->
                "Probing costs more than it saves: the probes' detours outweigh what the fleet gains.";
        };
    }
}
