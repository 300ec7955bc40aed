package org.outrider.engine.driving.fixedroutes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.outrider.engine.belief.Belief;
import org.outrider.engine.belief.Day;
import org.outrider.engine.belief.Days;
import org.outrider.engine.belief.Reports;
import org.outrider.engine.driving.Outcomes;
import org.outrider.engine.graph.CauseChances;
import org.outrider.engine.graph.Corridor;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Ints;
import org.outrider.engine.graph.Route;
import org.outrider.engine.graph.Router;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.run.RunContext;

/** Finds the truly best route, by a search of the journey's corridor on each day. */
final class GraphRouting implements JourneyRouting {
    /** So few days are played to the end even after a stop. */
    static final int HASTY_DAYS = 32;

    private final FastModel model;
    private final int journey;
    private final Corridor corridor;
    private final RunContext run;
    private final BitSet causes;
    private final Map<List<Integer>, Route> known = new HashMap<>();
    /** Whether working out a belief costs so much that days with the same reports should share it. */
    private final boolean maySkip;

    private long work;

    GraphRouting(FastModel model, int journey, Corridor corridor, RunContext run) {
        this.model = model;
        this.journey = journey;
        this.corridor = corridor;
        this.run = run;
        CauseChances chances = model.graph().chances();
        BitSet telling = Sets.with(Sets.of(corridor.graph().causes()), chances.linked());
        causes = Sets.union(telling, chances.readings(telling));
        maySkip = !chances.independent();
    }

    @Override
    public BitSet causes() {
        return causes;
    }

    @Override
    public long work() {
        return work;
    }

    @Override
    public Outcomes.OfJourney drive(Reports reports) {
        Days days = reports.days();
        Router router = new Router(corridor);
        Belief belief = new Belief(corridor.graph());
        int[] heard = Sets.common(causes, reports.causes()).stream().toArray();
        byte[][] states = Arrays.stream(heard).mapToObj(days::states).toArray(byte[][]::new);
        Outcomes.OfJourney driven =
                new Outcomes.OfJourney(model.journey(journey).vehicles(), days.size());
        int[] said = new int[heard.length];
        Map<Long, Integer> firstAlike = new HashMap<>();
        double usualCost = corridor.usualCost();
        for (int day = 0; day < days.size(); day++) {
            if (!days.exact() && days.size() > HASTY_DAYS && run.stopped()) {
                throw new CancellationException();
            }
            long key = 0;
            for (int at = 0; at < heard.length; at++) {
                said[at] = reports.causesOn(day).get(heard[at]) ? states[at][day] : Day.UNKNOWN;
                key = maySkip ? RunContext.mix(key + said[at]) : 0;
            }
            int today = day;
            int like = maySkip ? firstAlike.computeIfAbsent(key, any -> today) : day;
            if (like == day) {
                for (int at = 0; at < heard.length; at++) {
                    belief.hear(heard[at], said[at]);
                }
                double[] times = belief.expectedTimes();
                int[] arcs = heard.length == 0 ? corridor.usualRoute() : router.improve(times, corridor.usualRoute());
                driven.routes()[day] =
                        known.computeIfAbsent(Ints.key(arcs), any -> model.route(journey, corridor.toModelArcs(arcs)));
                driven.believed()[day] = Graph.sum(times, arcs);
                // The usual route's mean is known, so the luck that it shares with this one can be taken out.
                driven.expected()[day] = driven.believed()[day] - Graph.sum(times, corridor.usualRoute()) + usualCost;
            } else {
                driven.routes()[day] = driven.routes()[like];
                driven.believed()[day] = driven.believed()[like];
                driven.expected()[day] = driven.expected()[like];
            }
            driven.real()[day] = days.day(day).cost(model.graph(), driven.routes()[day].arcs());
        }
        work += 10_000 + 600L * days.size();
        return driven;
    }
}
