package org.outrider.engine.driving;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Route;
import org.outrider.engine.plan.Deployment;
import org.outrider.engine.run.RunContext;

/** What the fleet does, given a day and what it believes, and what each trip then takes. Safe to share. */
public interface DrivingModel {
    /** The same roads and journeys on fixed routes, with costs that stand in for this model's. */
    FastModel fast();

    Set<Assumption> assumptions();

    /** It is the same whatever the run's seed, so that every screen shows one figure. It may be rough after a stop. */
    Baseline baseline(RunContext run);

    /** The route that a journey leaves on with no information. Quick. */
    Route usualRoute(int journey);

    /** The node that probes start from, if that is not their trip's origin. */
    default OptionalInt depot() {
        return OptionalInt.empty();
    }

    /**
     * Plays any plan that sees no more than these do between them. Every such plan meets the same days.
     *
     * @throws CancellationException if the run is stopped meanwhile; see {@link PlanPlayer#evenIfStopped}
     */
    PlanPlayer player(List<Deployment> plans, DayRequest request, RunContext run);

    /**
     * Plays the many plans of a search. It is exact if its days are, and may otherwise cut corners.
     *
     * @param likelyRoutes by journey, routes that often win, the usual one first
     * @param withProbes whether causes that no follower meets count too
     * @param maxListedDays past this many, days are drawn
     */
    PlanPlayer trialPlayer(List<List<Route>> likelyRoutes, boolean withProbes, long maxListedDays, RunContext run);

    /** Plays single days vehicle by vehicle. For one thread. */
    Simulator simulator(Deployment plan, Departures departures);
}
