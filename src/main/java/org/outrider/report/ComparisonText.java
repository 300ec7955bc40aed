package org.outrider.report;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.outrider.engine.Clearance;
import org.outrider.engine.Estimate;
import org.outrider.engine.Objective;
import org.outrider.engine.Outlook;
import org.outrider.engine.Result;
import org.outrider.engine.Sensitivity;

/** Sets one result against another: two runs, a user's plan and the best, or one plan under other chances. */
public final class ComparisonText {
    /** A plan holds up if it keeps this share of what the best plan would save. */
    private static final double HOLDS_UP = 0.9;

    private ComparisonText() {}

    /** Goes by the saving over all vehicles, which is fair to plans with different numbers of probes. */
    public static String verdict(Summary left, Summary right) {
        if (left.turnsBack() != right.turnsBack()) {
            return "These runs use different driving models, so their savings cannot be compared.";
        }
        Estimate gap = difference(Summary.systemSaving(left.result()), Summary.systemSaving(right.result()));
        if (!isClear(gap, left.result().systemCost())) {
            return gap.exact() ? "The two plans save the same." : "The two savings are too close to tell apart.";
        }
        return "The " + (gap.value() > 0 ? "left" : "right") + " plan saves " + gap(gap, left.unit(), "more", "more")
                + " over all vehicles.";
    }

    /** The questions are those of the left run and the right. */
    public static Section table(Summary left, Summary right, List<String> questions) {
        CostUnit unit = left.unit();
        int decimals = Math.max(
                left.decimals(),
                unit.decimalsToCompare(
                        left.result().expectedCost().value(),
                        right.result().expectedCost().value()));
        Section table = new Section("", "", "Left", "Right");
        BiConsumer<String, Function<Result, String>> row = (label, figure) ->
                table.addRow(false, label, figure.apply(left.result()), figure.apply(right.result()));
        table.addRow(false, "Question", questions.get(0), questions.get(1));
        if (left.turnsBack() != right.turnsBack()) {
            row.accept(
                    "Driving model", result -> InputText.model(result.driving().model()));
        }
        if (CutOffText.isPossible(left.result()) && CutOffText.isPossible(right.result())) {
            row.accept(
                    "Highest chance of being cut off",
                    result -> Figures.chance(CutOffText.worst(result).chance()));
        }
        row.accept("Vehicles", result -> Figures.fixed((double) result.vehicles(), 0));
        row.accept("Without information", result -> unit.cost(result.withoutInformation(), decimals));
        table.addRow(
                true,
                "With the plan",
                unit.cost(left.result().expectedCost(), decimals),
                unit.cost(right.result().expectedCost(), decimals));
        row.accept("With perfect information", result -> unit.cost(result.costWithPerfectInformation(), decimals));
        table.addRow(false, "Share of the perfect saving", left.shareOfPerfectSaving(), right.shareOfPerfectSaving());
        table.addRow(
                true,
                "Saving over all vehicles",
                unit.cost(Summary.systemSaving(left.result())),
                unit.cost(Summary.systemSaving(right.result())));
        row.accept(
                "19 trips in 20 within",
                result -> result.analysis() == null
                        ? "not worked out"
                        : unit.cost(result.analysis().withPlan().percentile95()));
        Clearance first = left.result().outlook().clearance();
        Clearance second = right.result().outlook().clearance();
        if (first != null && second != null) {
            table.addRow(
                    false, "Last vehicle arrives after", unit.cost(first.withPlan()), unit.cost(second.withPlan()));
        }
        if (left.result().outlook().onTime() != null || right.result().outlook().onTime() != null) {
            row.accept(
                    "On time",
                    result -> Optional.ofNullable(result.outlook().onTime())
                            .map(share -> Figures.chance(share.withPlan()) + " in " + Figures.plain(share.minutes())
                                    + unit.suffix())
                            .orElse("not worked out"));
        }
        table.addRow(false, "Standing", left.standing(), right.standing());
        return table;
    }

    public static Section.Row costOfBest(Summary own, Result best) {
        String label = best.provenOptimal() ? "With the best plan" : "With the best plan found";
        return new Section.Row(List.of(label, own.cost(best.expectedCost())), "λ", false);
    }

    /** Goes by the objective, since a plan of probes can serve the followers better and still cost more in all. */
    public static String againstBest(Summary own, Result best) {
        Estimate gap = difference(own.result().objectiveValue(), best.objectiveValue());
        if (!isClear(gap, best.objectiveValue().value())) {
            return gap.exact() ? "Your plan does just as well." : "The two plans are too close to tell apart.";
        }
        String winner = gap.value() > 0 ? "The best plan" : "Your plan";
        String saves = winner + " saves " + gap(gap, own.unit(), "more", "more");
        return switch (best.outlook().objective().kind()) {
            case TOTAL_COST -> saves + " over all vehicles.";
            case CLEARANCE_TIME -> saves + " until the last vehicle arrives.";
            case CAUTIOUS -> saves + " over all vehicles on the worst days.";
            case ON_TIME ->
                winner + " gets a further " + Figures.percent(gap.value() > 0 ? gap : gap.times(-1))
                        + " of the vehicles there on time.";
        };
    }

    /** Whether a plan holds up if its assumptions are wrong, and which of them it leans on most. */
    public static Section sensitivity(Summary summary, List<Sensitivity> cases) {
        CostUnit unit = summary.unit();
        Objective.Kind aim = summary.result().outlook().objective().kind();
        String heading = switch (aim) {
            case TOTAL_COST -> unit.heading("Saving in all");
            case CLEARANCE_TIME -> unit.heading("Last arrival sooner by");
            case CAUTIOUS -> unit.heading("Saving on the worst days");
            case ON_TIME -> "More vehicles on time";
        };
        Function<Result, String> figure =
                result -> aim == Objective.Kind.ON_TIME ? Figures.percent(gain(result)) : unit.number(gain(result));
        Section table = new Section("", heading, "This plan", "Best plan then");
        table.addRow(false, "As assumed", figure.apply(summary.result()), "");
        for (Sensitivity each : cases) {
            // A search that is not complete may miss the very plan that is being tried.
            Result best =
                    gain(each.bestPlan()).value() > gain(each.samePlan()).value() ? each.bestPlan() : each.samePlan();
            table.addRow(false, when(summary, each), figure.apply(each.samePlan()), figure.apply(best));
        }
        List<Sensitivity> beaten = cases.stream()
                .filter(each -> !holdsUp(each))
                .sorted(Comparator.comparingDouble(each -> gain(each.samePlan()).value()
                        - Math.max(0, gain(each.bestPlan()).value())))
                .toList();
        if (beaten.isEmpty()) {
            table.addNote(
                    Note.Tone.GOOD,
                    "The plan holds up. In every case it " + (aim == Objective.Kind.ON_TIME ? "gains" : "saves")
                            + " at least " + Figures.percent(HOLDS_UP)
                            + " of what the best plan found for that case would." + whatMovesTheGain(summary, cases));
        } else {
            Sensitivity worst = beaten.get(0);
            List<String> others = beaten.stream()
                    .map(Sensitivity::varied)
                    .filter(varied -> varied != worst.varied())
                    .distinct()
                    .map(ComparisonText::assumption)
                    .toList();
            table.addNote(
                    Note.Tone.WARNING,
                    "The plan " + (variesSeveral(cases) ? "leans most on " : "depends on ") + assumption(worst.varied())
                            + ". " + when(summary, worst) + ", " + better(summary, worst.bestPlan()) + "."
                            + (others.isEmpty() ? "" : " It also depends on " + Words.list(others) + "."));
        }
        table.addHint("Trouble is any state of a road but its best, such as slow or closed.");
        return table;
    }

    private static boolean holdsUp(Sensitivity tried) {
        Result same = tried.samePlan();
        return gain(same).value()
                >= HOLDS_UP * Math.max(0, gain(tried.bestPlan()).value())
                        - Summary.NOTHING * same.objectiveValue().value();
    }

    /** A check stored by 0.1.0 varied only the chances, so it has nothing to rank. */
    private static boolean variesSeveral(List<Sensitivity> cases) {
        return cases.stream().map(Sensitivity::varied).distinct().count() > 1;
    }

    private static String whatMovesTheGain(Summary summary, List<Sensitivity> cases) {
        Result assumed = summary.result();
        Function<Sensitivity, Estimate> change = each -> difference(gain(each.samePlan()), gain(assumed));
        return cases.stream()
                .filter(each -> variesSeveral(cases)
                        && isClear(change.apply(each), assumed.objectiveValue().value()))
                .max(Comparator.comparingDouble(
                        each -> Math.abs(change.apply(each).value())))
                .map(each -> " How much it gains leans most on " + assumption(each.varied()) + ".")
                .orElse("");
    }

    private static String assumption(Sensitivity.Varied varied) {
        return switch (varied) {
            case CHANCES -> "the chances of trouble";
            case TOGETHERNESS -> "how much roads fail together";
            case TURN_ROUND -> "the time to turn round";
            case ERRORS -> "the sensors’ accuracy";
        };
    }

    private static String when(Summary summary, Sensitivity tried) {
        boolean less = tried.factor() < 1;
        String scaled = less ? "With half the " : "With double the ";
        return switch (tried.varied()) {
            case CHANCES -> scaled + "trouble";
            case TOGETHERNESS -> "If roads fail together " + (less ? "less" : "more");
            case TURN_ROUND -> scaled + "time to turn round";
            case ERRORS ->
                summary.accuracy() == 1
                        ? "If " + Figures.percent(tried.factor()) + " of readings are wrong"
                        : scaled + "sensor errors";
        };
    }

    /** Whether a change to a figure of this size is more than its margin, and than rounding error. */
    static boolean isClear(Estimate change, double size) {
        return Math.abs(change.value()) > change.marginOfError() + Summary.NOTHING * size;
    }

    /** "2.5 ± 0.1 min later". */
    static String gap(Estimate change, CostUnit unit, String up, String down) {
        return unit.cost(new Estimate(Math.abs(change.value()), change.marginOfError())) + " "
                + (change.value() > 0 ? up : down);
    }

    private static String better(Summary summary, Result best) {
        if (gain(best).value() <= gain(best).marginOfError()) {
            return summary.isAboutProbes() ? "it is better to send no probe" : "no sensor helps";
        }
        return PlanText.of(summary.withResult(best), 0).lines().stream()
                .map(Line::title)
                .collect(Collectors.joining("; ", "this would do better: ", ""));
    }

    /** How much better than no information a plan does, by its own objective. */
    private static Estimate gain(Result result) {
        Outlook outlook = result.outlook();
        return switch (outlook.objective().kind()) {
            case TOTAL_COST -> Summary.systemSaving(result);
            case CLEARANCE_TIME ->
                Objects.requireNonNull(outlook.clearance()).change().times(-1);
            case CAUTIOUS ->
                difference(Objects.requireNonNull(outlook.worstDays()).withoutInformation(), result.objectiveValue());
            case ON_TIME -> Objects.requireNonNull(outlook.onTime()).change();
        };
    }

    private static Estimate difference(Estimate one, Estimate other) {
        return new Estimate(one.value() - other.value(), one.marginOfError() + other.marginOfError());
    }
}
