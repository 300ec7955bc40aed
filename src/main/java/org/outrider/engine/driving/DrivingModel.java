package org.outrider.engine.driving;

import java.util.List;
import java.util.Set;
import org.outrider.engine.Estimate;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Route;
import org.outrider.engine.plan.Deployment;
import org.outrider.engine.run.RunContext;

/** What the fleet does, given a day and what it believes, and what each trip then takes. Safe to share. */
public interface DrivingModel {
    /** The same roads and journeys on fixed routes, with costs that stand in for this model's. */
    FastModel fast();

    Set<Assumption> assumptions();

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

    /** The expected time until the reports of probes sent together are in. */
    Estimate expectedWait(Set<Route> probes, RunContext run);

    /** Plays single days vehicle by vehicle. For one thread. */
    Simulator simulator(Deployment plan, Departures departures);
}
