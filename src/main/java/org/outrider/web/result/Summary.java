package org.outrider.web.result;

import java.util.Optional;
import org.outrider.engine.Estimate;
import org.outrider.engine.Result;
import org.outrider.web.ui.Figures;

/** The answer in sentences. */
record Summary(Result result, Figures figures) {
    /** A saving below this share of the cost is rounding error. */
    private static final double NOTHING = 1e-9;

    String headline() {
        double before = result.costWithoutInformation();
        Estimate after = result.expectedCost();
        boolean probes = !result.plan().probes().isEmpty();
        int count =
                probes ? result.plan().probes().size() : result.plan().sensors().size();
        String noun = probes ? "probe" : "sensor";
        String trip = figures.minutes() ? "trip" : "cost";
        if (before - after.value() <= NOTHING * before) {
            String stays = "the expected " + trip + " stays at " + figures.number(before) + figures.longUnit() + ".";
            Estimate perfect = result.costWithPerfectInformation();
            if (perfect.exact() && before - perfect.value() <= NOTHING * before) {
                return "No report could change the best route, so " + stays;
            }
            if (probes) {
                return "The " + (count == 1 ? "probe learns" : "probes learn") + " nothing that changes the route, so "
                        + stays;
            }
            return "No placement "
                    + (result.provenOptimal() ? "of this many sensors changes" : "was found that changes")
                    + " the route, so " + stays;
        }
        int decimals = decimals();
        double share = result.shareOfPerfectSaving();
        boolean exact = after.exact() && result.costWithPerfectInformation().exact();
        String portion = exact && share > 1 - NOTHING
                ? "all that"
                : (exact ? "" : "about ") + Figures.percent(exact ? share : Math.round(100 * share) / 100.0)
                        + " of what";
        return Figures.count(count, noun) + (count == 1 ? " cuts" : " cut") + " the expected " + trip + " from "
                + Figures.fixed(before, decimals) + " to " + figures.number(after, decimals) + figures.longUnit() + ", "
                + portion + " perfect information would save.";
    }

    int decimals() {
        return figures.decimalsToCompare(
                result.costWithoutInformation(), result.expectedCost().value());
    }

    /** A total over the fleet has the margin of one vehicle's cost, times the fleet. */
    Estimate total(double value) {
        return new Estimate(value, result.vehicles() * result.expectedCost().marginOfError());
    }

    boolean probingLoses() {
        return result.systemSaving() < -NOTHING * result.systemCostWithoutInformation();
    }

    /** What the whole fleet gains, after the probes' own detours. */
    String fleet() {
        String amount = figures.number(total(Math.abs(result.systemSaving()))) + figures.longUnit();
        String vehicles = Figures.count(result.vehicles(), "vehicle");
        if (probingLoses()) {
            return "Probing costs more than it saves: with " + vehicles + " behind, it adds " + amount + " in all.";
        }
        return "With " + vehicles + " that saves " + amount + " in all"
                + (result.plan().probes().isEmpty() ? "." : ", after the probes’ detours.");
    }

    String proof() {
        if (result.provenOptimal()) {
            return "No plan of this size does better.";
        }
        Estimate room = total(result.roomForImprovement());
        double most = room.value() + room.marginOfError();
        return "A better plan of this size may exist. It could save at most " + figures.cost(most / result.vehicles())
                + " more per vehicle.";
    }

    Optional<String> earlyEnding() {
        return switch (result.ending()) {
            case FINISHED -> Optional.empty();
            case CANCELLED -> Optional.of("The run was cancelled. This is the best plan it had found.");
            case TIME_LIMIT -> Optional.of("The run reached its time limit. This is the best plan it had found.");
        };
    }
}
