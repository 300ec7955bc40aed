package org.outrider.engine.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.outrider.engine.Analysis;
import org.outrider.engine.Estimate;
import org.outrider.engine.evaluation.PlanPricing;
import org.outrider.engine.evaluation.PricedPlan;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Route;
import org.outrider.engine.plan.NamedPlan;
import org.outrider.engine.search.PoolProposer;

/**
 * The best probe plan for every size of fleet (section 6.4). A plan's system cost is a line in the fleet's size, so the
 * best plans form a lower envelope. It is complete once no plan is better at any of its corners (Eisner and Severance
 * 1976), or for the smallest and largest fleets.
 */
final class FleetRanges {
    private static final double LARGEST_FLEET = 1e7;
    private static final int MAX_ROUNDS = 8;

    private record Line(NamedPlan named, double cost, Estimate saving) {}

    /** A line of the envelope, and the fleet from which it is lowest. */
    private record Piece(Line line, double from) {}

    private final FastModel model;
    private final Function<List<PoolProposer.Variant>, List<NamedPlan>> adapt;
    private final PlanPricing pricing;

    private final NamedPlan answer;
    private final List<Line> lines = new ArrayList<>();
    private boolean proven = true;

    /** @param complete whether to trace the whole envelope, which only a small network allows */
    FleetRanges(
            FastModel model,
            Function<List<PoolProposer.Variant>, List<NamedPlan>> adapt,
            PlanPricing pricing,
            PricedPlan priced,
            boolean complete) {
        this.model = model;
        this.adapt = adapt;
        this.pricing = pricing;
        answer = priced.named();
        lines.add(new Line(answer, Route.totalCost(answer.probes()), priced.saving()));
        double fleet = (double) model.vehicles();
        if (complete) {
            solve(DoubleStream.of(1, LARGEST_FLEET));
            trace();
        } else {
            solve(DoubleStream.of(1, fleet / 8, fleet / 3, 4 * fleet, 30 * fleet)
                    .filter(vehicles -> vehicles >= 1)
                    .distinct());
        }
    }

    private void trace() {
        List<Double> checked = new ArrayList<>();
        for (int round = 0; round <= MAX_ROUNDS; round++) {
            List<Double> corners = envelope().stream()
                    .skip(1)
                    .map(Piece::from)
                    .filter(corner -> !checked.contains(corner))
                    .toList();
            if (corners.isEmpty()) {
                return;
            }
            if (round == MAX_ROUNDS || (!proven && round > 1)) {
                break;
            }
            checked.addAll(corners);
            solve(corners.stream().mapToDouble(Double::doubleValue));
        }
        proven = false;
    }

    private void solve(DoubleStream fleets) {
        List<NamedPlan> plans = adapt.apply(fleets.mapToObj(
                        vehicles -> new PoolProposer.Variant(answer.probes().size(), vehicles / model.vehicles()))
                .toList());
        List<Estimate> savings =
                pricing.savings(plans.stream().map(NamedPlan::deployment).toList());
        for (int at = 0; at < plans.size(); at++) {
            proven &= plans.get(at).proven() && savings.get(at).exact();
            lines.add(new Line(plans.get(at), Route.totalCost(plans.get(at).probes()), savings.get(at)));
        }
    }

    private List<Piece> envelope() {
        Line current = lines.stream()
                .min(Comparator.comparingDouble(
                        line -> line.cost() - line.saving().value() / model.vehicles()))
                .orElseThrow();
        List<Piece> pieces = new ArrayList<>(List.of(new Piece(current, 1)));
        while (true) {
            Piece next = new Piece(current, LARGEST_FLEET);
            for (Line line : lines) {
                // A sampled plan takes over only if it clearly saves more.
                double gain = line.saving().value() - current.saving().value();
                double doubt =
                        Math.max(line.saving().marginOfError(), current.saving().marginOfError()) / 2
                                + model.negligible();
                double crossing = (line.cost() - current.cost()) * model.vehicles() / gain;
                next = gain > doubt && crossing < next.from() ? new Piece(line, Math.max(1, crossing)) : next;
            }
            if (next.from() >= LARGEST_FLEET) {
                return pieces;
            }
            pieces.add(next);
            current = next.line();
        }
    }

    boolean proven() {
        return proven;
    }

    /** In whole vehicles: a range starts with the first fleet for which its plan is strictly better. */
    List<Analysis.FleetRange> list() {
        List<Analysis.FleetRange> ranges = new ArrayList<>();
        for (Piece piece : envelope()) {
            long from = ranges.isEmpty() ? 1 : (long) Math.floor(piece.from() * (1 + 1e-9)) + 1;
            ranges.removeIf(range -> range.fromVehicles() >= from);
            Line line = piece.line();
            double extra = pricing.orders(line.named().deployment(), null).extraCost();
            ranges.add(new Analysis.FleetRange(
                    from,
                    line.named().plan(),
                    extra,
                    pricing.expectedCost(line.saving()),
                    pricing.breakEvenVehicles(extra, line.saving().value())));
        }
        return ranges;
    }
}
