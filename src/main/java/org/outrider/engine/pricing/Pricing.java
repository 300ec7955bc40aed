package org.outrider.engine.pricing;

import java.util.BitSet;
import java.util.List;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.Run;

/** Prices a set of revealed causes over all journeys, on draws that no search has seen. */
public final class Pricing {
    private final Model model;
    private final Run run;

    /**
     * How hard to try. Work is counted in nodes settled, of which a thread does some ten million a second.
     *
     * @param relativeMargin sampling stops once the margin is this share of the saving
     * @param detailed whether to record the routes taken
     */
    public record Care(long exactWork, long samplingWork, double relativeMargin, boolean detailed) {
        /** For the plan that answers the question. */
        public static final Care ANSWER = new Care(1_000_000, 2_000_000, 0.02, true);

        /** For figures shown beside the answer. */
        public static final Care CONTEXT = new Care(300_000, 1_000_000, 0.02, false);

        /** For perfect information, which is the yardstick of every answer. */
        public static final Care PERFECT = new Care(200_000, 1_500_000, 0.02, false);

        public Care withExactWork(long work) {
            return new Care(work, samplingWork, relativeMargin, detailed);
        }
    }

    public Pricing(Model model, Run run) {
        this.model = model;
        this.run = run;
    }

    public Price price(BitSet revealed, Care care) {
        List<JourneyPricing> journeys = start(revealed, care);
        // An answer's margin is a promise, so it may overspend to keep it.
        double workLimit = care.samplingWork() * (care.detailed() ? 25.0 : 1.0);
        for (int round = 0; round < 3 && !run.stopped(); round++) {
            Figure saving = total(journeys);
            double wanted = Math.pow(saving.margin() / (care.relativeMargin() * saving.value()), 2);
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
                total(journeys), journeys.stream().map(JourneyPricing::result).toList());
    }

    private List<JourneyPricing> start(BitSet revealed, Care care) {
        return run.map(
                model.journeys().size(),
                journey -> new JourneyPricing(model, run, journey, revealed, care, run.seed("pricing", journey)));
    }

    private Figure total(List<JourneyPricing> journeys) {
        Figure total = Figure.ZERO;
        for (int journey = 0; journey < journeys.size(); journey++) {
            total = total.plus(
                    journeys.get(journey).saving().times(model.journey(journey).vehicles()));
        }
        return total;
    }
}
