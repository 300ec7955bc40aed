package org.outrider.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.outrider.engine.Estimate;
import org.outrider.engine.Method;
import org.outrider.engine.Problem;
import org.outrider.engine.Result;
import org.outrider.engine.Settings;
import org.outrider.engine.belief.Margins;

/** The city cases: how good the plans are, how soon they come, and how they compare with the dissertation's. */
final class Cities {
    private static final int BASELINE_CAP = 100;
    private static final int PAIRS = 5;

    private Cities() {}

    static void printAnswers(List<CityCase> cases) {
        Table.head(
                "Case",
                "Saving against the listed plan's",
                "First plan",
                "Solve",
                "Solve, new JVM",
                "Analysis",
                "Margin / saving",
                "Share of perfect");
        for (CityCase each : cases) {
            Problem problem = each.problem().get();
            Timed timed = Timed.median(problem, each.question(), Timed.PLAIN);
            Result result = timed.result();
            Result analysed =
                    Timed.run(problem, each.question(), Settings.defaults()).result();
            Referee referee = new Referee(problem);
            Table.row(
                    each.name(),
                    each.listed()
                            .map(listed -> ratio(Referee.ratio(
                                    referee.savings(result.plan().asQuestion()), referee.savings(listed))))
                            .orElse("none listed"),
                    Table.seconds(timed.shown().get(0).seconds()),
                    Table.seconds(timed.seconds()),
                    Table.seconds(NewJvm.solveSeconds(each)),
                    Table.seconds(analysed.analysis().seconds()),
                    result.expectedCost().exact()
                            ? "exact"
                            : Table.percent(result.expectedCost().marginOfError()
                                    / (result.costWithoutInformation()
                                            - result.expectedCost().value())),
                    Table.percent(result.shareOfPerfectSaving()));
        }
    }

    static void printThreads(List<CityCase> cases) {
        Table.head("Case", "One thread", "Two threads", "Speed-up", "Same plan");
        for (CityCase each : cases.stream().filter(CityCase::dense).toList()) {
            Problem problem = each.problem().get();
            List<Timed> twos = new ArrayList<>();
            List<Timed> ones = new ArrayList<>();
            // In turn, so that the compiler's warming up and the machine's moods fall on both alike.
            for (int pair = 0; pair < PAIRS; pair++) {
                twos.add(Timed.run(problem, each.question(), Timed.PLAIN.withThreads(2)));
                ones.add(Timed.run(problem, each.question(), Timed.PLAIN.withThreads(1)));
            }
            Timed two = Timed.median(twos);
            Timed one = Timed.median(ones);
            Table.row(
                    each.name(),
                    Table.seconds(one.seconds()),
                    Table.seconds(two.seconds()),
                    Table.decimal(one.seconds() / two.seconds(), 2),
                    one.result().plan().equals(two.result().plan()) ? "yes" : "no");
        }
    }

    /** The baseline runs until its own rules stop it, or for 100 times our time. */
    static void printBaseline(List<CityCase> cases) {
        Table.head(
                "Case",
                "Our solve",
                "It ran for",
                "Ended by",
                "Its saving against ours",
                "It found that plan at",
                "We had as good a plan at",
                "Times sooner");
        for (CityCase each : cases) {
            Problem problem = each.problem().get();
            Timed ours = Timed.median(problem, each.question(), Timed.PLAIN);
            Timed theirs = Timed.run(
                    problem,
                    each.question(),
                    Timed.PLAIN.withMethod(Method.DISSERTATION).withTimeLimitSeconds(BASELINE_CAP * ours.seconds()));
            Referee referee = new Referee(problem);
            double[] theirSavings = referee.savings(theirs.result().plan().asQuestion());
            double toMatch = Margins.meanOf(theirSavings).value();
            double foundAt = theirs.shown().get(theirs.shown().size() - 1).seconds();
            Optional<Double> matchedAt = ours.shown().stream()
                    .filter(shown -> Margins.meanOf(referee.savings(shown.plan().asQuestion()))
                                    .value()
                            >= toMatch)
                    .findFirst()
                    .map(Timed.Shown::seconds);
            Table.row(
                    each.name(),
                    Table.seconds(ours.seconds()),
                    Table.seconds(theirs.seconds()),
                    theirs.result().ending() == Result.Ending.FINISHED ? "its rules" : "the cap",
                    ratio(Referee.ratio(
                            theirSavings, referee.savings(ours.result().plan().asQuestion()))),
                    Table.seconds(foundAt),
                    matchedAt.map(Table::seconds).orElse("never"),
                    matchedAt
                            .map(seconds -> Table.decimal(foundAt / seconds, 0))
                            .orElse(""));
        }
    }

    private static String ratio(Estimate ratio) {
        return Table.percent(ratio.value()) + " ± " + Table.decimal(100 * ratio.marginOfError(), 1);
    }
}
