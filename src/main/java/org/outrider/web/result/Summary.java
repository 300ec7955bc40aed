package org.outrider.web.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.outrider.engine.Estimate;
import org.outrider.engine.Objective;
import org.outrider.engine.Question;
import org.outrider.engine.Result;
import org.outrider.engine.Sites;
import org.outrider.web.ui.Figures;

/** The answer in sentences. */
public record Summary(Question question, Result result, Figures figures) {
    /** A saving below this share of the cost is rounding error. */
    private static final double NOTHING = 1e-9;

    /** How those of the engine's warnings start that the headline and the line under it put in their own words. */
    private static final List<String> ALREADY_SAID = List.of("The usual route is best", "Probing costs more");

    public String headline() {
        double before = result.costWithoutInformation();
        Estimate after = result.expectedCost();
        boolean probes = !result.plan().probes().isEmpty();
        int count = probes ? result.probeCount() : result.plan().sensors().size();
        String trip = figures.minutes() ? "trip" : "cost";
        if (savesNothing()) {
            return whyNothing(probes, count) + ", so the expected " + trip + " stays at " + figures.number(before)
                    + figures.longUnit() + ".";
        }
        int decimals = decimals();
        double share = result.shareOfPerfectSaving();
        boolean exact = after.exact() && result.costWithPerfectInformation().exact();
        String portion = exact && share > 1 - NOTHING
                ? "all that"
                : (exact ? "" : "about ") + Figures.percent(exact ? share : Math.round(100 * share) / 100.0)
                        + " of what";
        return (own() ? "Your " : "") + Figures.count(count, probes ? "probe" : "sensor")
                + (existingSensors() == 0 ? "" : ", " + existingSensors() + " already in place,")
                + (count == 1 ? " cuts" : " cut") + " the expected " + trip + " from " + Figures.fixed(before, decimals)
                + " to " + figures.number(after, decimals) + figures.longUnit() + ", " + portion
                + " perfect information would save.";
    }

    /** "15.0 → 11.2 min", for a list of runs. */
    public String brief() {
        return Figures.fixed(result.costWithoutInformation(), decimals()) + " → " + cost(result.expectedCost());
    }

    private String whyNothing(boolean probes, int count) {
        Estimate perfect = result.costWithPerfectInformation();
        double before = result.costWithoutInformation();
        if (perfect.exact() && before - perfect.value() <= NOTHING * before) {
            return "No report could change the best route";
        }
        if (probes) {
            return "The " + (count == 1 ? "probe learns" : "probes learn") + " nothing that changes the route";
        }
        if (own()) {
            return "Nothing that " + (count == 1 ? "this sensor reports" : "these sensors report")
                    + " changes the route";
        }
        return "No placement " + (result.provenOptimal() ? "of this many sensors changes" : "was found that changes")
                + " the route";
    }

    boolean savesNothing() {
        return result.costWithoutInformation() - result.expectedCost().value()
                <= NOTHING * result.costWithoutInformation();
    }

    /** Whether the user made the plan. */
    boolean own() {
        return question instanceof Question.GivenSensors || question instanceof Question.GivenProbes;
    }

    /** How many of the plan's first sensors were there before. */
    int existingSensors() {
        return question instanceof Question.BestSensors best
                ? (int) result.plan().sensors().stream()
                        .filter(best.sites().existing()::contains)
                        .count()
                : 0;
    }

    int decimals() {
        return Figures.decimalsToShow(
                result.expectedCost(),
                figures.decimalsToCompare(
                        result.costWithoutInformation(), result.expectedCost().value()));
    }

    /** A cost per vehicle, with as many decimals as the headline's. */
    String cost(Estimate cost) {
        return figures.number(cost, decimals()) + figures.shortUnit();
    }

    /** A total over the fleet has the margin of one vehicle's cost, times the fleet. */
    Estimate total(double value) {
        return new Estimate(value, result.vehicles() * result.expectedCost().marginOfError());
    }

    boolean probingLoses() {
        return !result.plan().probes().isEmpty()
                && result.systemSaving() < -NOTHING * result.systemCostWithoutInformation();
    }

    /** What the whole fleet gains, after the probes' own detours. */
    String fleet() {
        String amount = figures.number(total(Math.abs(result.systemSaving()))) + figures.longUnit();
        String vehicles = Figures.count(result.vehicles(), "vehicle");
        if (probingLoses()) {
            return "Probing costs more than it saves: with " + vehicles + " behind, it adds " + amount + " in all.";
        }
        if (savesNothing()) {
            return own()
                    ? "A report helps only if it can change the choice of route."
                    : "Information helps only where a road at risk has an alternative. Check the risks near the route.";
        }
        return "With " + vehicles + " that saves " + amount + " in all"
                + (result.plan().probes().isEmpty() ? "." : ", after the probes’ detours.");
    }

    String standing() {
        if (own()) {
            return "Your own plan";
        }
        return result.provenOptimal() ? "Proven best" : "Best found";
    }

    String proof() {
        String peer = spending().isPresent() ? "within this budget" : "of this size";
        if (result.provenOptimal() && !own()) {
            return "No plan " + peer + " does better.";
        }
        if (!result.outlook().objective().equals(Objective.TOTAL_COST)) {
            return "A plan " + peer + " that serves this aim better may exist.";
        }
        Estimate room = total(result.systemCost() - result.systemCostBound());
        double most = Math.max(0, room.value() + room.marginOfError());
        return "No plan " + peer + " could save over " + figures.cost(most / result.vehicles()) + " more per vehicle.";
    }

    /** What the new sensors cost, where there is a budget. */
    Optional<String> spending() {
        if (!(question instanceof Question.BestSensors best)) {
            return Optional.empty();
        }
        Sites sites = best.sites();
        double spent = result.plan().sensors().stream()
                .filter(link -> !sites.existing().contains(link))
                .mapToDouble(link -> sites.prices().getOrDefault(link, sites.defaultPrice()))
                .sum();
        return Optional.ofNullable(sites.budget())
                .map(budget ->
                        "They cost " + Figures.plain(spent) + " of the budget of " + Figures.plain(budget) + ".");
    }

    /** What the user should know before relying on the answer. */
    List<String> cautions() {
        List<String> cautions = new ArrayList<>(result.warnings());
        cautions.removeIf(warning -> ALREADY_SAID.stream().anyMatch(warning::startsWith));
        if (result.ending() != Result.Ending.FINISHED) {
            cautions.add(
                    0,
                    "The run "
                            + (result.ending() == Result.Ending.CANCELLED ? "was cancelled" : "reached its time limit")
                            + ". This is the best plan it had found.");
        }
        return cautions;
    }
}
