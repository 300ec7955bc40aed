package org.outrider.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.outrider.engine.pricing.Figure;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.ProbeLimits;
import org.outrider.engine.routing.ProbeRoute;

/**
 * The best probe plan for every size of fleet (section 6.4). A plan's system cost is a line in the fleet's size, so the
 * best plans form a lower envelope. It is complete once no plan is better at any of its corners (Eisner and Severance
 * 1976), or for the smallest and largest fleets.
 */
final class FleetRanges {
    private static final double LARGEST_FLEET = 1e7;
    private static final int MAX_ROUNDS = 8;

    private record Line(Choice choice, double cost, Figure saving) {}

    /** A line of the envelope, and the fleet from which it is lowest. */
    private record Piece(Line line, double from) {}

    private final Model model;
    private final Planner planner;
    private final Appraiser appraiser;
    private final ProbeLimits limits;
    private final Choice answer;
    private final List<Line> lines = new ArrayList<>();
    private boolean proven = true;

    FleetRanges(Model model, Planner planner, Appraiser appraiser, ProbeLimits limits, Choice answer, Figure saving) {
        this.model = model;
        this.planner = planner;
        this.appraiser = appraiser;
        this.limits = limits;
        this.answer = answer;
        lines.add(new Line(answer, ProbeRoute.totalCost(answer.probes()), saving));
        double fleet = (double) model.vehicles();
        if (planner.prover().isSmall()) {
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
        List<Choice> choices = planner.adaptProbes(
                fleets.mapToObj(vehicles -> new Planner.Variant(answer.probes().size(), vehicles / model.vehicles()))
                        .toList(),
                limits,
                answer);
        List<Figure> savings =
                appraiser.savings(choices.stream().map(Choice::revealed).toList());
        for (int at = 0; at < choices.size(); at++) {
            proven &= choices.get(at).proven() && savings.get(at).exact();
            lines.add(new Line(
                    choices.get(at), ProbeRoute.totalCost(choices.get(at).probes()), savings.get(at)));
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
                double doubt = Math.max(line.saving().margin(), current.saving().margin()) / 2 + model.negligible();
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
            double extra = line.choice().extraProbeCost(model);
            ranges.add(new Analysis.FleetRange(
                    from,
                    line.choice().plan(),
                    extra,
                    appraiser.expectedCost(line.saving()),
                    appraiser.breakEvenVehicles(extra, line.saving().value())));
        }
        return ranges;
    }
}
