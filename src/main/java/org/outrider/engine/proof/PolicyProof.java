package org.outrider.engine.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.outrider.engine.Objective;
import org.outrider.engine.belief.Day;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.IntHeap;
import org.outrider.engine.graph.Route;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.plan.AllRoutes;
import org.outrider.engine.plan.ProbeLimits;
import org.outrider.engine.plan.ProbePolicy;
import org.outrider.engine.run.RunContext;

/**
 * The best policy for probes sent in turn, by dynamic programming over what has been reported: with k probes left, send
 * the route whose expected cost, plus the expected value of what it leads to with k − 1, is least. It needs every route
 * listed, and its work grows with the reports' states to the power of the number of probes.
 */
public final class PolicyProof {
    private static final int MAX_CAUSES = 200;
    private static final int MAX_REMEMBERED = 400_000;

    private final FastModel model;
    private final RunContext run;
    private final Graph graph;
    private final boolean clearance;
    private final long maxWork;
    private final List<Route> routes;
    private final RouteTable probes;
    private final List<RouteTable> followers;
    private final BitSet unknown = new BitSet();
    private final char[] states;
    private final Map<String, Move> remembered = new HashMap<>();
    private long work;
    private boolean abandoned;

    private record Move(int route, double value) {}

    private PolicyProof(
            FastModel model,
            RunContext run,
            boolean clearance,
            long maxWork,
            List<Route> routes,
            List<RouteTable> followers) {
        this.model = model;
        this.run = run;
        this.clearance = clearance;
        this.maxWork = maxWork;
        this.routes = routes;
        this.followers = followers;
        graph = model.graph();
        probes = new RouteTable(graph, routes);
        unknown.or(probes.causes());
        followers.forEach(table -> unknown.or(table.causes()));
        states = new char[graph.causeCount()];
    }

    /**
     * Nothing if the network is too large, or the objective is not a plain mean.
     *
     * @param maxWork in steps of about a nanosecond
     */
    public static Optional<ProbePolicy> find(
            FastModel model, RunContext run, Objective objective, int count, ProbeLimits limits, long maxWork) {
        if ((objective.kind() == Objective.Kind.CAUTIOUS && objective.worstShare() < 1)
                || model.graph().causeCount() > MAX_CAUSES) {
            return Optional.empty();
        }
        Optional<List<Route>> routes = AllRoutes.ofProbes(model, limits);
        List<RouteTable> followers = new ArrayList<>();
        for (int journey = 0; journey < model.journeys().size() && routes.isPresent(); journey++) {
            Optional<List<Route>> listed = AllRoutes.ofFollowers(model, journey);
            if (listed.isEmpty()) {
                return Optional.empty();
            }
            followers.add(new RouteTable(model.graph(), listed.get()));
        }
        return routes.flatMap(listed -> new PolicyProof(
                        model, run, objective.kind() == Objective.Kind.CLEARANCE_TIME, maxWork, listed, followers)
                .solve(count));
    }

    private Optional<ProbePolicy> solve(int count) {
        double firstReports = routes.stream()
                .mapToDouble(route -> stateCount(Sets.common(route.sights(), unknown), 0))
                .sum();
        if (Math.min(Math.pow(firstReports, count - 1), stateCount(unknown, 1)) * routes.size() > maxWork / 200.0) {
            return Optional.empty();
        }
        best(count);
        return abandoned ? Optional.empty() : Optional.of(policy(count));
    }

    private double stateCount(BitSet causes, int extra) {
        return causes.stream()
                .mapToDouble(cause -> graph.chances(cause).length + extra)
                .reduce(1, (a, b) -> a * b);
    }

    private Move best(int left) {
        String key = (char) left + new String(states);
        Move best = remembered.get(key);
        if (best != null) {
            return best;
        }
        best = new Move(0, Double.POSITIVE_INFINITY);
        List<BitSet> tried = new ArrayList<>();
        for (int route : cheapestFirst()) {
            BitSet news = Sets.common(routes.get(route).sights(), unknown);
            if (!isOutOfWork() && tried.stream().noneMatch(earlier -> makesNeedless(earlier, news))) {
                tried.add(news);
                double value = probes.cost(route)
                        + (left == 1 && isAdditive()
                                ? fleetCost(news)
                                : average(
                                        news,
                                        0,
                                        () -> left == 1
                                                ? slowest()
                                                : best(left - 1).value()));
                best = value < best.value() - 100 * Graph.slack(value) ? new Move(route, value) : best;
            }
            work += 150 + 15L * tried.size();
        }
        remembered.put(key, best);
        return best;
    }

    private int[] cheapestFirst() {
        IntHeap heap = new IntHeap();
        IntStream.range(0, routes.size())
                .forEach(route -> heap.push(route, probes.cost(route) * (1 + 1e-13 * route) + 1e-13 * route));
        return IntStream.range(0, routes.size()).map(any -> heap.pop()).toArray();
    }

    /** Whether followers minimise the very thing that is asked, so that knowing more can never hurt. */
    private boolean isAdditive() {
        return !clearance || followers.size() == 1;
    }

    /** A route is needless after a cheaper one that brings the same news, or more where more cannot hurt. */
    private boolean makesNeedless(BitSet earlier, BitSet news) {
        if (!isAdditive()) {
            return earlier.equals(news);
        }
        int cause = news.nextSetBit(0);
        while (cause >= 0 && earlier.get(cause)) {
            cause = news.nextSetBit(cause + 1);
        }
        return cause < 0;
    }

    private boolean isOutOfWork() {
        long spent = work + probes.work();
        for (RouteTable table : followers) {
            spent += table.work();
        }
        abandoned = abandoned || spent > maxWork || remembered.size() > MAX_REMEMBERED || run.stopped();
        return abandoned;
    }

    private double fleetCost(BitSet news) {
        double total = 0;
        for (int journey = 0; journey < followers.size(); journey++) {
            total += (clearance ? 1 : model.journey(journey).vehicles())
                    * followers.get(journey).expectedBest(news);
        }
        return total;
    }

    /** The expected time of the slowest trip, if the fleet left now. */
    private double slowest() {
        List<Route> taken = followers.stream().map(RouteTable::best).toList();
        Day reported = cause -> states[cause] - 1;
        return average(Sets.common(Route.sightsOf(taken), unknown), 0, () -> {
            work += 100L * taken.size();
            return taken.stream()
                    .mapToDouble(route -> reported.cost(graph, route.arcs()))
                    .max()
                    .orElseThrow();
        });
    }

    private double average(BitSet causes, int from, DoubleSupplier value) {
        int cause = causes.nextSetBit(from);
        if (cause < 0) {
            return value.getAsDouble();
        }
        double[] chances = graph.chances(cause);
        double mean = 0;
        for (int state = 0; state < chances.length && !isOutOfWork(); state++) {
            if (chances[state] > 0) {
                report(cause, state, 1);
                mean += chances[state] * average(causes, cause + 1, value);
                report(cause, state, -1);
            }
        }
        return mean;
    }

    private void report(int cause, int state, int sign) {
        states[cause] = (char) (sign > 0 ? state + 1 : 0);
        unknown.set(cause, sign < 0);
        probes.report(cause, state, sign);
        followers.forEach(table -> table.report(cause, state, sign));
        work += 80;
    }

    private ProbePolicy policy(int left) {
        Route route = routes.get(best(left).route());
        return new ProbePolicy.Send(
                route, left == 1 ? new ProbePolicy.Done() : ask(Sets.common(route.sights(), unknown), 0, left - 1));
    }

    private ProbePolicy ask(BitSet causes, int from, int left) {
        int cause = causes.nextSetBit(from);
        if (cause < 0) {
            return policy(left);
        }
        return ProbePolicy.ask(graph, cause, state -> {
            report(cause, state, 1);
            ProbePolicy next = ask(causes, cause + 1, left);
            report(cause, state, -1);
            return next;
        });
    }
}
