package org.outrider.engine.search;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.outrider.engine.driving.Assumption;
import org.outrider.engine.driving.DrivingModel;
import org.outrider.engine.driving.fixedroutes.FixedRoutes;
import org.outrider.engine.evaluation.Loss;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.plan.Deployment;
import org.outrider.engine.plan.SensorSites;
import org.outrider.engine.run.RunContext;

/**
 * Proposes sensors where reports may be wrong, or say something of other causes, which the pool's own search knows nothing
 * of. It refines on fixed routes in the fast model, which is far quicker than playing another driving model.
 */
public final class InferringProposer {
    private static final long WORK = 1_500_000_000L;

    private final PlanJudge judge;
    private final SensorSites sites;
    private final BitSet likelyLinks;

    public InferringProposer(FastModel model, RunContext run, SensorSites sites, BitSet revealed, BitSet likelyLinks) {
        this.sites = sites;
        this.likelyLinks = likelyLinks;
        judge = new PlanJudge(
                new FixedRoutes(model),
                run,
                Loss.TOTAL_COST,
                Deployment.ofSensors(revealed),
                false,
                (long) (WORK * Math.sqrt(model.journeys().size())),
                0);
    }

    public static boolean isNeededBy(DrivingModel driving) {
        return !driving.assumptions().containsAll(Set.of(Assumption.INDEPENDENT_CAUSES, Assumption.TRUE_REPORTS));
    }

    /** The better of a plan built up one sensor at a time and a given one, refined with some share of the usual work. */
    public List<SensorSites.Site> sensors(int count, List<SensorSites.Site> given, double share) {
        return judge.buildSensors(sites, count, given, likelyLinks, share);
    }
}
