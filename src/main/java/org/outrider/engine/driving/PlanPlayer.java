package org.outrider.engine.driving;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.outrider.engine.belief.Days;
import org.outrider.engine.plan.Deployment;

/** Plays plans on one set of days: the interface of every evaluator that a search or a price rests on. For one thread. */
public interface PlanPlayer {
    Days days();

    /** Whether its outcomes are exact, and those of drivers who do as well as any could. */
    default boolean proves() {
        return days().exact();
    }

    /** Throws a {@link CancellationException} if the run is stopped while there are many draws to play. */
    Outcomes play(Deployment plan);

    /** In steps of about a nanosecond, which are the same on every machine. */
    long work();

    /** Tries again if a stop cuts some playing short. A player made after a stop has so few days that none does. */
    static <T> T evenIfStopped(Supplier<T> playing) {
        try {
            return playing.get();
        } catch (CancellationException stopped) {
            return playing.get();
        }
    }
}
