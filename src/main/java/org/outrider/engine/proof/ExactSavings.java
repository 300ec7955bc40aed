package org.outrider.engine.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.outrider.engine.conditioning.Conditioning;
import org.outrider.engine.graph.Corridor;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.run.RunContext;

/** Exact savings and certain bounds on them, from a list of routes where there is one and from the graph if not. */
final class ExactSavings {
    /** The steps of an {@link WorkAllowance} that one node of a graph search takes. */
    private static final int STEPS_PER_NODE = 80;

    private final FastModel model;
    private final List<Optional<ListConditioning>> lists = new ArrayList<>();
    private final BitSet relevant = new BitSet();
    private double ceiling;

    private record Survey(Optional<ListConditioning> list, BitSet causes, double ceiling) {}

    ExactSavings(FastModel model, RunContext run) {
        this.model = model;
        for (Survey survey : run.map(model.journeys().size(), journey -> survey(journey, run))) {
            lists.add(survey.list());
            relevant.or(survey.causes());
            ceiling += survey.ceiling();
        }
    }

    private Survey survey(int journey, RunContext run) {
        int vehicles = model.journey(journey).vehicles();
        if (run.stopped()) {
            return new Survey(
                    Optional.empty(),
                    model.allCauses(),
                    vehicles * model.journey(journey).usualCost());
        }
        Corridor corridor = model.wideCorridor(journey);
        Optional<ListConditioning> list =
                RouteList.find(corridor).map(routes -> new ListConditioning(corridor.graph(), routes));
        return new Survey(
                list,
                list.map(ListConditioning::causes)
                        .orElseGet(() -> Sets.of(corridor.graph().causes())),
                vehicles * Math.max(0, corridor.usualCost() - corridor.bestCaseToGo()[corridor.origin()]));
    }

    /** Whether every journey's routes could be listed. */
    boolean listed() {
        return lists.stream().allMatch(Optional::isPresent);
    }

    /** No other cause changes any saving. Not a copy. */
    BitSet relevant() {
        return relevant;
    }

    /** What would be saved if every road were at its best every day. */
    double ceiling() {
        return ceiling;
    }

    double saving(BitSet revealed, WorkAllowance allowance) {
        double total = 0;
        for (int journey = 0; journey < lists.size(); journey++) {
            Optional<ListConditioning> list = lists.get(journey);
            if (list.isPresent()) {
                list.get().evaluate(revealed, 0, allowance);
            }
            total += model.journey(journey).vehicles()
                    * (list.isPresent() ? list.get().saving() : onGraph(journey, revealed, allowance));
        }
        return total;
    }

    private double onGraph(int journey, BitSet revealed, WorkAllowance allowance) {
        Corridor corridor = model.wideCorridor(journey);
        allowance.spend(10L * corridor.graph().arcCount() + model.graph().causeCount());
        Conditioning conditioning = new Conditioning(corridor, revealed);
        long work = allowance.left() / STEPS_PER_NODE;
        if (revealed.cardinality() > 8 && !conditioning.seemsWithin(work)) {
            throw new WorkAllowance.Exhausted();
        }
        double saving = conditioning.findSaving(work, allowance::stopped).orElseThrow(WorkAllowance.Exhausted::new);
        allowance.spend(STEPS_PER_NODE * conditioning.work());
        return saving;
    }

    /** False only if the saving is certainly no more than a threshold. Gives up, with true, after about some effort. */
    boolean mayExceed(BitSet revealed, double threshold, long effort, WorkAllowance allowance) {
        if (threshold >= ceiling || threshold < 0 || !listed()) {
            return threshold < ceiling;
        }
        long start = allowance.spent();
        for (double tolerance = 0.02 * ceiling / model.vehicles();
                allowance.spent() - start < effort / 4;
                tolerance /= 5) {
            double least = 0;
            double doubt = 0;
            for (int journey = 0; journey < lists.size(); journey++) {
                ListConditioning list = lists.get(journey).orElseThrow();
                list.evaluate(revealed, tolerance, allowance);
                least += model.journey(journey).vehicles() * list.saving();
                doubt += model.journey(journey).vehicles() * list.doubt();
            }
            if (least > threshold || least + doubt <= threshold) {
                return least > threshold;
            }
        }
        return true;
    }
}
