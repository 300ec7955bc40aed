package org.outrider.engine.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.outrider.engine.run.RunContext;

/**
 * A problem as the dissertation has it: fixed routes, independent causes and true reports. Its corridors and bounds rest
 * on those three. Under any other driving model it is a stand-in, which proposes plans and proves nothing.
 *
 * <p>Inside the engine a <em>saving</em> is a total over all following vehicles:
 * Σ T·(ρ⁰ − λ).
 */
public final class FastModel {
    /** Corridors are kept for a run only while they total fewer arcs than this; past it they are rebuilt on demand. */
    private static final long MAX_KEPT_ARCS = 1_500_000;

    private final RoadGraph roads;
    private final List<Journey> journeys;
    private final IntFunction<Corridor> widening;
    private final AtomicReferenceArray<Corridor> wide;
    private final AtomicLong keptArcs = new AtomicLong();

    public FastModel(RoadGraph roads, List<Journey> journeys) {
        this(
                roads,
                journeys,
                journey -> Corridor.whole(roads.graph(), journeys.get(journey)).narrow(allCauses(roads)));
    }

    private FastModel(RoadGraph roads, List<Journey> journeys, IntFunction<Corridor> widening) {
        this.roads = roads;
        this.journeys = List.copyOf(journeys);
        this.widening = widening;
        wide = new AtomicReferenceArray<>(journeys.size());
    }

    /** The same problem if no other causes are ever revealed, which is quicker to work on. */
    public FastModel limitedTo(BitSet causes) {
        return new FastModel(roads, journeys, journey -> corridor(journey, causes));
    }

    public RoadGraph roads() {
        return roads;
    }

    public Graph graph() {
        return roads.graph();
    }

    public List<Journey> journeys() {
        return journeys;
    }

    public Journey journey(int index) {
        return journeys.get(index);
    }

    public long vehicles() {
        return journeys.stream().mapToLong(Journey::vehicles).sum();
    }

    /** Σ T·ρ⁰. */
    public double usualTotal() {
        return journeys.stream()
                .mapToDouble(journey -> journey.vehicles() * journey.usualCost())
                .sum();
    }

    /** A saving too small to be anything but rounding error. */
    public double negligible() {
        return 1e-10 * usualTotal() + 1e-12;
    }

    public BitSet allCauses() {
        return allCauses(roads);
    }

    private static BitSet allCauses(RoadGraph roads) {
        BitSet all = new BitSet();
        all.set(0, roads.graph().causeCount());
        return all;
    }

    /** A journey's corridor with every cause revealed, which contains its corridor under any plan. */
    public Corridor wideCorridor(int journey) {
        synchronized (journeys.get(journey)) {
            Corridor corridor = wide.get(journey);
            if (corridor == null) {
                corridor = widening.apply(journey);
                if (keptArcs.addAndGet(corridor.graph().arcCount()) <= MAX_KEPT_ARCS || journey == 0) {
                    wide.set(journey, corridor);
                }
            }
            return corridor;
        }
    }

    public Corridor corridor(int journey, BitSet revealed) {
        Corridor widest = wideCorridor(journey);
        return Arrays.stream(widest.graph().causes()).allMatch(revealed::get) ? widest : widest.narrow(revealed);
    }

    /** The causes that lie on some wide corridor. No other is ever worth knowing. */
    public BitSet relevantCauses(RunContext run) {
        BitSet relevant = new BitSet();
        for (int[] causes : run.map(
                journeys.size(),
                journey -> run.stopped()
                        ? graph().causes()
                        : wideCorridor(journey).graph().causes())) {
            Arrays.stream(causes).forEach(relevant::set);
        }
        return relevant;
    }

    public Route route(int journey, int[] arcs) {
        return new Route(roads, journey, arcs, new int[0]);
    }

    public Route usualRoute(int journey) {
        return route(journey, journey(journey).usualRoute());
    }

    /** A probe on the cheapest of the routes that the vehicles would take anyway. */
    public Route cheapestProbe() {
        int cheapest = 0;
        for (int journey = 1; journey < journeys.size(); journey++) {
            cheapest = journey(journey).usualCost() < journey(cheapest).usualCost() ? journey : cheapest;
        }
        return usualRoute(cheapest);
    }

    /** For each cause, δ_max: the most that revealing it can save one vehicle, whatever else is revealed. */
    public double[] gainBounds() {
        double[] bySegment = new double[roads.segmentCount()];
        double[] byCause = new double[graph().causeCount()];
        for (int arc = 0; arc < graph().arcCount(); arc++) {
            int segment = roads.segment(arc);
            double downside = graph().downside(arc);
            if (downside > bySegment[segment]) {
                byCause[graph().cause(arc)] += downside - bySegment[segment];
                bySegment[segment] = downside;
            }
        }
        return byCause;
    }
}
