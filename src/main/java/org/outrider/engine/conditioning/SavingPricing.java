package org.outrider.engine.conditioning;

import java.util.BitSet;
import java.util.List;
import org.outrider.engine.Estimate;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.playbook.Price;
import org.outrider.engine.run.RunContext;

/** Works out what a set of revealed causes saves over all journeys, on draws that no search has seen. */
public final class SavingPricing {
    private final FastModel model;
    private final RunContext run;

    /**
     * How hard to try. Work is counted in nodes settled, of which a thread does some ten million a second.
     *
     * @param relativeMargin sampling stops once the margin is this share of the saving
     * @param detailed whether to record the routes taken
     */
    public record Precision(long exactWork, long samplingWork, double relativeMargin, boolean detailed) {
        /** For the plan that answers the question. */
        public static final Precision ANSWER = new Precision(1_000_000, 2_000_000, 0.02, true);

        /** For figures shown beside the answer. */
        public static final Precision CONTEXT = new Precision(300_000, 1_000_000, 0.02, false);

        /** For perfect information, which is the yardstick of every answer. */
        public static final Precision PERFECT = new Precision(200_000, 1_500_000, 0.02, false);

        public Precision withExactWork(long work) {
            return new Precision(work, samplingWork, relativeMargin, detailed);
        }
    }

    public SavingPricing(FastModel model, RunContext run) {
        this.model = model;
        this.run = run;
    }

    public Price price(BitSet revealed, Precision precision) {
        List<JourneyPricing> journeys = start(revealed, precision);
        // An answer's margin is a promise, so it may overspend to keep it.
        double workLimit = precision.samplingWork() * (precision.detailed() ? 25.0 : 1.0);
        for (int round = 0; round < 3 && !run.stopped(); round++) {
            Estimate saving = total(journeys);
            double wanted = Math.pow(saving.marginOfError() / (precision.relativeMargin() * saving.value()), 2);
            double affordable = workLimit
                    / journeys.stream().mapToLong(JourneyPricing::samplingWork).sum();
            if (saving.exact() || wanted <= 1 || affordable <= 1.1) {
                break;
            }
            double factor = Math.min(1.2 * wanted, affordable);
            run.map(journeys.size(), journey -> {
                journeys.get(journey).refine(factor);
                return journey;
            });
        }
        return new Price(
                total(journeys), journeys.stream().map(JourneyPricing::result).toList(), null);
    }

    private List<JourneyPricing> start(BitSet revealed, Precision precision) {
        return run.map(
                model.journeys().size(),
                journey -> new JourneyPricing(model, run, journey, revealed, precision, run.seed("pricing", journey)));
    }

    private Estimate total(List<JourneyPricing> journeys) {
        Estimate total = Estimate.exactly(0);
        for (int journey = 0; journey < journeys.size(); journey++) {
            total = total.plus(
                    journeys.get(journey).saving().times(model.journey(journey).vehicles()));
        }
        return total;
    }
}
