package org.outrider.report;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.outrider.engine.Estimate;
import org.outrider.engine.Objective;
import org.outrider.engine.Question;
import org.outrider.engine.Result;
import org.outrider.engine.Trip;
import org.outrider.engine.Warning;
import org.outrider.risk.Risks;

/** A result with what it answers, which is all that is needed to tell it. It words the lead itself. */
public record Summary(Question question, Result result, Risks risks, List<Trip> trips, CostUnit unit) {
    /** A share of a cost, or a chance, below this is rounding error. */
    static final double NOTHING = 1e-9;

    /** The warnings that the headline and the line under it give in their own words, with figures. */
    private static final Set<Warning> IN_THE_LEAD =
            EnumSet.of(Warning.INFORMATION_WORTHLESS, Warning.PROBES_COST_MORE_THAN_THEY_SAVE);

    /** "15.0 → 11.2 min", for a list of runs. */
    public static String brief(Result result, CostUnit unit) {
        int decimals = decimals(result, unit);
        return Figures.fixed(result.costWithoutInformation(), Math.max(0, decimals)) + " → "
                + unit.cost(result.expectedCost(), decimals);
    }

    /** A total over the fleet has the margin of one vehicle's cost, times the fleet. */
    public static Estimate total(Result result, double value) {
        return new Estimate(value, result.vehicles() * result.expectedCost().marginOfError());
    }

    public String headline() {
        double before = result.costWithoutInformation();
        Estimate after = result.expectedCost();
        int count = result.probeCount() + result.plan().sensors().size();
        String trip = " the expected " + (unit.isMinutes() ? "trip" : "cost");
        if (savesNothing()) {
            return whyNothing(count) + ", so" + trip + " stays at " + unit.number(before) + unit.longSuffix() + ".";
        }
        String from = Figures.fixed(before, Math.max(0, decimals()));
        String change = Figures.fixed(before, decimals()).equals(Figures.fixed(after.value(), decimals()))
                ? " of " + from + " by " + unit.number(savingTo(result, after))
                : " from " + from + " to " + Figures.withMargin(after, decimals());
        boolean all = isExact() && result.shareOfPerfectSaving() > 1 - NOTHING;
        return (own() ? "Your " : "") + Words.count(count, tool())
                + (existingSensors() == 0 ? "" : ", " + existingSensors() + " already in place,")
                + (count == 1 ? " cuts" : " cut") + trip + change + unit.longSuffix() + ", "
                + (all ? "all that" : shareOfPerfectSaving() + " of what") + " perfect information would save.";
    }

    /** What to read under the headline, before relying on the answer. */
    public List<Note> lead() {
        List<Note> notes = new ArrayList<>();
        List<String> cautions = result.warningKinds().stream()
                .filter(kind -> !IN_THE_LEAD.contains(kind))
                .map(Warnings::sentence)
                .toList();
        if (result.warningKinds().isEmpty() && !result.warnings().isEmpty()) {
            // A result stored by 0.1.0 has only sentences. Each says why nothing is gained, as the fleet's line would.
            cautions = result.warnings();
        } else {
            notes.add(fleet());
        }
        notes.addAll(OutlookText.lead(this));
        if (result.ending() != Result.Ending.FINISHED) {
            String how = result.ending() == Result.Ending.CANCELLED ? "was cancelled" : "reached its time limit";
            notes.add(new Note(Note.Tone.WARNING, "The run " + how + ". This is the best plan it had found."));
        }
        cautions.forEach(caution -> notes.add(new Note(Note.Tone.WARNING, caution)));
        return notes;
    }

    /** The expected cost without information, with the plan and with perfect information, in that order. */
    public Section costs() {
        Section costs = new Section("Expected " + unit.noun() + " per vehicle");
        costs.addMeasure("Without information", "ρ⁰", cost(Estimate.exactly(result.costWithoutInformation())));
        costs.addMeasure(own() ? "With your plan" : "With this plan", "λ", cost(result.expectedCost()));
        costs.addMeasure(
                "With perfect information", "λ with every cause revealed", cost(result.costWithPerfectInformation()));
        return costs;
    }

    /** A cost per vehicle, with as many decimals as the headline's. */
    String cost(Estimate cost) {
        return unit.cost(cost, Math.max(0, decimals()));
    }

    public static Estimate savingTo(Result result, Estimate cost) {
        return new Estimate(result.costWithoutInformation() - cost.value(), cost.marginOfError());
    }

    public String precision() {
        return result.expectedCost().exact() ? "Exact figure" : "Sampled figure";
    }

    public String standing() {
        return own() ? "Your own plan" : result.provenOptimal() ? "Proven best" : "Best found";
    }

    /** The bound is on the total cost, so it says nothing about another objective. */
    public String proof() {
        boolean budget =
                question instanceof Question.BestSensors best && best.sites().budget() != null;
        String peer = budget ? "within this budget" : "of this size";
        if (result.provenOptimal() && !own()) {
            return "No plan " + peer + " does better.";
        }
        if (!isForTotalCost()) {
            return "A plan " + peer + " that serves this aim better may exist.";
        }
        double most = (result.systemCost() - result.systemCostBound()) / result.vehicles()
                + result.expectedCost().marginOfError();
        return "No plan " + peer + " could save over " + unit.cost(Math.max(0, most)) + " more per vehicle.";
    }

    /** A sentence to add, after a space, wherever the costs are shown; empty if all are exact. */
    public String aboutMargins() {
        return isExact() ? "" : " A ± gives the 95% margin of a sampled figure.";
    }

    /** Whether the user made the plan. */
    public boolean own() {
        return question instanceof Question.GivenSensors || question instanceof Question.GivenProbes;
    }

    public boolean sendsProbes() {
        return result.probeCount() > 0;
    }

    boolean isForTotalCost() {
        return result.outlook().objective().equals(Objective.TOTAL_COST);
    }

    String shareOfPerfectSaving() {
        double share = result.shareOfPerfectSaving();
        return isExact() ? Figures.percent(share) : "about " + Math.round(100 * share) + "%";
    }

    /** How many of the plan's first sensors were there before. */
    long existingSensors() {
        List<String> existing =
                question instanceof Question.BestSensors best ? best.sites().existing() : List.of();
        return result.plan().sensors().stream().filter(existing::contains).count();
    }

    int decimals() {
        return decimals(result, unit);
    }

    private static int decimals(Result result, CostUnit unit) {
        Estimate after = result.expectedCost();
        return Figures.decimalsKnown(after, unit.decimalsToCompare(result.costWithoutInformation(), after.value()));
    }

    private String tool() {
        return sendsProbes() ? "probe" : "sensor";
    }

    private boolean isExact() {
        return result.expectedCost().exact()
                && result.costWithPerfectInformation().exact();
    }

    private boolean savesNothing() {
        return savingTo(result, result.expectedCost()).value() <= NOTHING * result.costWithoutInformation();
    }

    private String whyNothing(int count) {
        Estimate possible = savingTo(result, result.costWithPerfectInformation());
        if (possible.exact() && possible.value() <= NOTHING * result.costWithoutInformation()) {
            return "No report could change the best route";
        }
        if (sendsProbes()) {
            return "The " + (count == 1 ? "probe learns" : "probes learn") + " nothing that changes the route";
        }
        if (own()) {
            return "Nothing that " + (count == 1 ? "this sensor reports" : "these sensors report")
                    + " changes the route";
        }
        return "No placement " + (result.provenOptimal() ? "of this many sensors changes" : "was found that changes")
                + " the route";
    }

    /** What the whole fleet gains, after the probes' own detours. */
    private Note fleet() {
        String amount = unit.number(total(result, Math.abs(result.systemSaving()))) + unit.longSuffix() + " in all";
        String vehicles = Words.count(result.vehicles(), "vehicle");
        if (sendsProbes() && result.systemSaving() < -NOTHING * result.systemCostWithoutInformation()) {
            return new Note(
                    Note.Tone.WARNING,
                    "Probing costs more than it saves: with " + vehicles + " behind, it adds " + amount + ".");
        }
        String advice = own()
                ? "A report helps only if it can change the choice of route."
                : "Information helps only where a road at risk has an alternative. Check the risks near the route.";
        String gain =
                "With " + vehicles + " that saves " + amount + (sendsProbes() ? ", after the probes’ detours." : ".");
        return new Note(Note.Tone.PLAIN, savesNothing() ? advice : gain);
    }
}
