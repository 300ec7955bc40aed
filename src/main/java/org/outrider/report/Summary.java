package org.outrider.report;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.outrider.engine.Estimate;
import org.outrider.engine.Inference;
import org.outrider.engine.Objective;
import org.outrider.engine.Plan;
import org.outrider.engine.Problem;
import org.outrider.engine.Question;
import org.outrider.engine.Result;
import org.outrider.engine.Trip;
import org.outrider.engine.Warning;
import org.outrider.risk.Risks;

/**
 * A result with what it answers, which is all that is needed to tell it. It is read as: alarm, headline, lead.
 *
 * @param infer {@code Dispatcher::infer}, which lies above this package
 */
public record Summary(
        Question question,
        Result result,
        Problem problem,
        CostUnit unit,
        BiFunction<Risks, Map<String, Integer>, Inference> infer) {
    /** A share of a cost, or a chance, below this is rounding error. */
    static final double NOTHING = 1e-9;

    /** The warnings that the headline and the line under it give in their own words, with figures. */
    private static final Set<Warning> IN_THE_LEAD = EnumSet.of(
            Warning.INFORMATION_WORTHLESS, Warning.PROBES_COST_MORE_THAN_THEY_SAVE, Warning.NO_PROBE_WORTH_WAITING_FOR);

    public Risks risks() {
        return problem.risks();
    }

    public List<Trip> trips() {
        return problem.trips();
    }

    /** The chance that a sensor's report is true. */
    public double accuracy() {
        return problem.accuracy();
    }

    /** The same question with another answer. */
    Summary withResult(Result other) {
        return new Summary(question, other, problem, unit, infer);
    }

    /** "15.0 → 11.2 min", for a list of runs. */
    public static String brief(Result result, CostUnit unit) {
        int decimals = decimals(result, unit);
        return Figures.withMargin(result.withoutInformation(), Math.max(0, decimals)) + " → "
                + unit.cost(result.expectedCost(), decimals);
    }

    public static Estimate systemCost(Result result) {
        return new Estimate(
                result.systemCost(),
                Math.hypot(
                        result.vehicles() * result.expectedCost().marginOfError(),
                        result.margins().probeCost()));
    }

    public static Estimate systemCostWithoutInformation(Result result) {
        long drivers = result.vehicles() + (result.driving().depot() == null ? result.probeCount() : 0);
        return new Estimate(
                result.systemCostWithoutInformation(),
                drivers * result.margins().costWithoutInformation());
    }

    public static Estimate systemSaving(Result result) {
        return new Estimate(result.systemSaving(), result.margins().systemSaving());
    }

    /** The chance of being cut off, where it is great enough to be read before the headline. */
    public Optional<Note> findAlarm() {
        return CutOffText.findAlarm(this);
    }

    public String headline() {
        return new Headline(this).sentence();
    }

    /** What to read under the headline, before relying on the answer. */
    public List<Note> lead() {
        List<Note> notes = new ArrayList<>();
        List<String> cautions = result.warningKinds().stream()
                .filter(kind -> !IN_THE_LEAD.contains(kind))
                .map(Warnings::sentence)
                .toList();
        if (result.outlook().onTime() != null && !result.plan().equals(Plan.EMPTY)) {
            notes.add(new Note(Note.Tone.PLAIN, new Headline(this).aboutTheTrip()));
        }
        if (result.warningKinds().isEmpty() && !result.warnings().isEmpty()) {
            // A result stored by 0.1.0 has only sentences. Each says why nothing is gained, as the fleet's line would.
            cautions = result.warnings();
        } else if (!hasNoPlan() && isForTimeSaved() && !(savesNothing() && warnsOfCutOff())) {
            notes.add(fleet());
        }
        notes.addAll(OutlookText.lead(this));
        Estimate errors = result.outlook().costOfErrors();
        if (errors != null && !result.plan().sensors().isEmpty()) {
            notes.add(new Note(Note.Tone.PLAIN, aboutErrors(errors)));
        }
        if (result.ending() != Result.Ending.FINISHED) {
            String how = result.ending() == Result.Ending.CANCELLED ? "was cancelled" : "reached its time limit";
            notes.add(new Note(Note.Tone.WARNING, "The run " + how + ". This is the best plan it had found."));
        }
        cautions.forEach(caution -> notes.add(new Note(Note.Tone.WARNING, caution)));
        if (drivesThroughClosures()) {
            notes.add(new Note(Note.Tone.WARNING, InputText.CLOSURES_ARE_DELAYS));
        }
        return notes;
    }

    /** The expected cost without information, with the plan and with perfect information, in that order. */
    public Section costs() {
        Section costs = new Section("Expected " + unit.noun() + " per vehicle");
        costs.addMeasure("Without information", "ρ⁰", cost(result.withoutInformation()));
        String plan = sendsNone()
                ? "Sending no probe"
                : hasNoPlan() ? "With no plan" : own() ? "With your plan" : "With this plan";
        costs.addMeasure(plan + (countsWait() ? ", wait included" : ""), "λ", cost(result.expectedCost()));
        costs.addMeasure(
                "With perfect information", "λ with every cause revealed", cost(result.costWithPerfectInformation()));
        if (turnsBack() && CutOffText.isPossible(result)) {
            costs.addHint("Times are means over the days on which there is a way.");
        }
        return costs;
    }

    /** A cost per vehicle, with as many decimals as the headline's. */
    String cost(Estimate cost) {
        return unit.cost(cost, Math.max(0, decimals()));
    }

    public static Estimate savingTo(Result result, Estimate cost) {
        return cost.equals(result.expectedCost())
                ? result.saving()
                : result.withoutInformation().plus(cost.times(-1));
    }

    public String precision() {
        return result.expectedCost().exact() ? "Exact figure" : "Sampled figure";
    }

    public String standing() {
        return hasNoPlan()
                ? "No plan"
                : own() ? "Your own plan" : result.provenOptimal() ? "Proven best" : "Best found";
    }

    /** The bound is on the total cost, so it says nothing about another objective. */
    public String proof() {
        boolean budget =
                question instanceof Question.BestSensors best && best.sites().budget() != null;
        String peer = budget ? "within this budget" : "of this size";
        if (hasNoPlan()) {
            return "";
        }
        if (result.provenOptimal() && !own()) {
            return "No plan " + peer + " does better.";
        }
        if (!isForTotalCost()) {
            return "A plan " + peer + " that serves this aim better may exist.";
        }
        double most = (result.systemCost() - result.systemCostBound()) / result.vehicles()
                + result.saving().marginOfError();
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

    /** Whether probes were asked about, even if none is sent. */
    public boolean isAboutProbes() {
        return question instanceof Question.BestProbes || question instanceof Question.GivenProbes;
    }

    /** Whether the answer is that no probe is worth waiting for. */
    public boolean sendsNone() {
        return isAboutProbes() && !sendsProbes();
    }

    /** Whether the answer treats as a delay some road that may be closed. */
    public boolean drivesThroughClosures() {
        return !turnsBack() && risks().canClose();
    }

    boolean turnsBack() {
        return result.driving().turnsBack();
    }

    /** Whether the expected cost includes a wait for probes. */
    boolean countsWait() {
        return turnsBack() && sendsProbes();
    }

    /** Whether the question was only what the trips take with no information. */
    boolean hasNoPlan() {
        return own() && result.plan().equals(Plan.EMPTY);
    }

    boolean warnsOfCutOff() {
        return !result.plan().equals(Plan.EMPTY)
                && result.outlook().cutOffs().stream().anyMatch(CutOffText::isWarnedOf);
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

    boolean isExact() {
        return result.expectedCost().exact()
                && result.costWithPerfectInformation().exact();
    }

    boolean savesNothing() {
        return result.saving().value() <= NOTHING * result.costWithoutInformation();
    }

    /** A plan for being on time need not save any, so only a gain or a loss is worth a line. */
    private boolean isForTimeSaved() {
        return result.outlook().onTime() == null || ComparisonText.isClear(systemSaving(result), result.systemCost());
    }

    private String aboutErrors(Estimate cost) {
        String gap = ComparisonText.isClear(cost, result.costWithoutInformation())
                ? ComparisonText.gap(cost, unit, "more than", "less than")
                : cost.exact() ? "the same as" : "about the same as";
        return "This allows for sensors that are wrong " + Figures.percent(1 - accuracy())
                + " of the time. The average trip " + unit.verb() + "s " + gap + " if they never were.";
    }

    /** What the whole fleet gains, after the probes' own detours. */
    private Note fleet() {
        if (sendsNone()) {
            return new Note(
                    Note.Tone.PLAIN,
                    "A probe must reach a road before it can report on it. Sensors report at once, and make nobody wait.");
        }
        String amount = unit.number(new Estimate(
                        Math.abs(result.systemSaving()), result.margins().systemSaving())) + unit.longSuffix()
                + " in all";
        String vehicles = Words.count(result.vehicles(), "vehicle");
        if (sendsProbes() && result.systemSaving() < -NOTHING * result.systemCostWithoutInformation()) {
            return new Note(
                    Note.Tone.WARNING,
                    "Probing costs more than it saves: with " + vehicles + " behind, it adds " + amount + ".");
        }
        String advice = own()
                ? "A report helps only if it can change the choice of route."
                : "Information helps only where a road at risk has an alternative. Check the risks near the route.";
        String gain = "With " + vehicles + " that saves " + amount
                + (!sendsProbes()
                        ? "."
                        : result.driving().depot() == null
                                ? ", after the probes’ detours."
                                : ", after the probes’ own driving.");
        return new Note(Note.Tone.PLAIN, savesNothing() ? advice : gain);
    }
}
