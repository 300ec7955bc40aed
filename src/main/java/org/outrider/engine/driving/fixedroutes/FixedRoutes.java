package org.outrider.engine.driving.fixedroutes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.outrider.engine.Estimate;
import org.outrider.engine.belief.Days;
import org.outrider.engine.belief.DrawnDays;
import org.outrider.engine.belief.ListedDays;
import org.outrider.engine.belief.RareStates;
import org.outrider.engine.belief.Reports;
import org.outrider.engine.driving.Assumption;
import org.outrider.engine.driving.Baseline;
import org.outrider.engine.driving.DayRequest;
import org.outrider.engine.driving.Departures;
import org.outrider.engine.driving.DrivingModel;
import org.outrider.engine.driving.PlanPlayer;
import org.outrider.engine.driving.Shortcut;
import org.outrider.engine.driving.Simulator;
import org.outrider.engine.graph.Corridor;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Route;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.plan.Deployment;
import org.outrider.engine.plan.ProbePolicy;
import org.outrider.engine.run.RunContext;
import org.outrider.risk.Risks;

/** The fleet picks the route that is quickest on average, given the reports, and keeps to it. It is its own fast model. */
public final class FixedRoutes implements DrivingModel {
    private static final long MAX_LISTED_DAYS = 1 << 15;
    private static final int MAX_LISTED_REPORTS = 200_000;
    private static final int WAITING_DRAWS = 1 << 13;

    private final FastModel model;
    private final Map<BitSet, List<Corridor>> guides = new ConcurrentHashMap<>();

    public FixedRoutes(FastModel model) {
        this.model = model;
    }

    @Override
    public FastModel fast() {
        return model;
    }

    @Override
    public Set<Assumption> assumptions() {
        Set<Assumption> met = Assumption.metBy(model.roads());
        met.add(Assumption.FIXED_ROUTES);
        return met;
    }

    @Override
    public Baseline baseline(RunContext run) {
        return new Baseline(
                Estimate.exactly(model.usualTotal()),
                IntStream.range(0, model.journeys().size())
                        .mapToObj(model::usualRoute)
                        .toList(),
                model.journeys().stream()
                        .map(journey -> Estimate.exactly(journey.usualCost()))
                        .toList(),
                null);
    }

    @Override
    public Route usualRoute(int journey) {
        return model.usualRoute(journey);
    }

    @Override
    public PlanPlayer player(List<Deployment> plans, DayRequest request, RunContext run) {
        boolean hasty = run.stopped();
        BitSet sights = Deployment.sightsOf(plans);
        BitSet reports = plans.stream()
                .map(plan -> plan.reports(model.graph().chances()))
                .reduce(new BitSet(), Sets::union);
        List<Corridor> corridors = run.map(model.journeys().size(), journey -> {
            if (!hasty && run.stopped()) {
                throw new CancellationException();
            }
            return Shortcut.NARROWING.holdsIn(this) ? model.corridor(journey, sights) : model.wideCorridor(journey);
        });
        long affordable = hasty
                ? 0
                : request.work()
                        / corridors.stream()
                                .mapToLong(corridor -> 8 + corridor.graph().arcCount() / 6)
                                .sum();
        long limit = Math.max(
                hasty || request.need() != DayRequest.Need.MEANS ? 64 : 256, Math.min(MAX_LISTED_DAYS, affordable));
        Optional<Days> listed = switch (request.need()) {
            case MEANS -> listReports(plans, reports, corridors, limit);
            case WHOLE_DAYS ->
                ListedDays.of(
                        model.graph(), corridors.stream().map(this::causesMet).reduce(reports, Sets::union), limit);
            case DRAWS -> Optional.empty();
        };
        Days days = listed.orElseGet(() -> DrawnDays.of(
                model.graph(),
                request.seed(),
                DrawnDays.sizeNear(
                        affordable,
                        hasty ? GraphRouting.HASTY_DAYS : 256,
                        request.need() == DayRequest.Need.DRAWS ? 1 << 12 : 1 << 14),
                rareAmong(sights)));
        return new FixedRoutesPlayer(
                model, days, run, journey -> new GraphRouting(model, journey, corridors.get(journey), run));
    }

    /** Orders ask about far fewer causes on any one day than they may see. */
    private Optional<Days> listReports(List<Deployment> plans, BitSet reports, List<Corridor> corridors, long limit) {
        ProbePolicy policy = plans.get(0).probes();
        if (plans.size() == 1 && !policy.isFixed()) {
            return ListedDays.asking(
                    model.graph(),
                    policy::nextToReport,
                    Math.min(
                            MAX_LISTED_REPORTS / corridors.size(),
                            80_000_000 / (1 + model.graph().arcCount())));
        }
        BitSet onCorridors = corridors.stream()
                .map(corridor -> Sets.of(corridor.graph().causes()))
                .reduce(new BitSet(), Sets::union);
        // A report from off the corridors can matter only by what it says of a cause on them that is not seen itself.
        boolean onlyThose = plans.stream()
                .allMatch(plan -> plan.probes().isFixed()
                        && (Shortcut.RELEVANT_CAUSES.holdsIn(this)
                                || Sets.minus(
                                                onCorridors,
                                                plan.reports(model.graph().chances()))
                                        .isEmpty()));
        BitSet listed = onlyThose
                ? Sets.of(reports.stream()
                        .filter(number ->
                                onCorridors.get(model.graph().chances().causeOf(number)))
                        .toArray())
                : reports;
        return ListedDays.of(model.graph(), listed, limit);
    }

    private RareStates rareAmong(BitSet causes) {
        return new RareStates(
                model.graph(),
                model.journeys().stream()
                        .flatMapToInt(journey -> Arrays.stream(journey.usualRoute()))
                        .toArray(),
                causes.stream().toArray());
    }

    /** Every cause that a follower may meet on a corridor, reported or not. */
    private BitSet causesMet(Corridor corridor) {
        return Sets.of(Arrays.stream(corridor.toModelArcs(
                        IntStream.range(0, corridor.graph().arcCount()).toArray()))
                .map(model.graph()::cause)
                .filter(cause -> cause != Risks.NO_CAUSE)
                .toArray());
    }

    /** On drawn days the followers choose among the likely routes alone, which is quick. */
    @Override
    public PlanPlayer trialPlayer(
            List<List<Route>> likelyRoutes, boolean withProbes, long maxListedDays, RunContext run) {
        int journeys = model.journeys().size();
        BitSet met = withProbes ? Sets.of(model.graph().causes()) : new BitSet();
        for (int journey = 0; !withProbes && journey < journeys; journey++) {
            met.or(run.stopped() ? model.allCauses() : causesMet(model.wideCorridor(journey)));
        }
        met.or(Sets.of(model.graph().chances().linked()));
        met.or(withProbes ? met : model.graph().chances().readings(met));
        Days days = ListedDays.of(model.graph(), met, maxListedDays)
                .orElseGet(() -> DrawnDays.of(
                        model.graph(),
                        run.seed("trial"),
                        DrawnDays.sizeNear(20_000 / journeys, 256, 4096),
                        RareStates.NONE));
        return new FixedRoutesPlayer(
                model,
                days,
                run,
                journey -> days.exact()
                        ? new GraphRouting(model, journey, model.wideCorridor(journey), run)
                        : Shortcut.CONDITIONING.holdsIn(this)
                                ? new PooledRouting(model.journey(journey).vehicles(), likelyRoutes.get(journey), days)
                                : new InferringRouting(model, journey, likelyRoutes.get(journey), days));
    }

    /** The expected time until the last of some probes sent together arrives. */
    public static Estimate expectedWait(FastModel model, Set<Route> probes, RunContext run) {
        if (probes.size() <= 1) {
            return Estimate.exactly(Route.totalCost(List.copyOf(probes)));
        }
        Days days = ListedDays.of(model.graph(), Route.sightsOf(probes), 2 * MAX_LISTED_DAYS)
                .orElseGet(() -> DrawnDays.of(
                        model.graph(),
                        run.seed("waiting"),
                        run.stopped() ? WAITING_DRAWS / 16 : WAITING_DRAWS,
                        RareStates.NONE));
        double[] slowest = new double[days.size()];
        for (Route probe : probes) {
            double[] costs = Reports.realCosts(days, probe);
            Arrays.setAll(slowest, day -> Math.max(slowest[day], costs[day]));
        }
        return days.mean(slowest);
    }

    @Override
    public Simulator simulator(Deployment plan, Departures departures) {
        return new FixedRoutesSimulator(model, guides.computeIfAbsent(plan.sights(), this::guides), plan, departures);
    }

    /** A cost falls only with a report, or with meeting a closure that shows its cause's state. */
    private List<Corridor> guides(BitSet sights) {
        Graph graph = model.graph();
        double[] least = graph.meanCosts();
        Sets.with(sights, graph.chances().linked()).stream().forEach(cause -> graph.setBest(least, cause));
        Set<List<Integer>> closures = new HashSet<>();
        for (int arc = 0; arc < least.length; arc++) {
            int cause = model.roads().revealedBy(arc);
            for (int state = 0; model.roads().mayClose(arc) && state < graph.chances(cause).length; state++) {
                if (model.roads().closes(arc, state) && closures.add(List.of(cause, state))) {
                    for (int other : graph.arcsByCause().of(cause)) {
                        least[other] = Math.min(least[other], graph.cost(other, state));
                    }
                }
            }
        }
        return Corridor.guided(graph, model.journeys(), least);
    }
}
