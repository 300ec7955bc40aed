package org.outrider.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.outrider.engine.Dispatcher;
import org.outrider.engine.Engine;
import org.outrider.engine.Estimate;
import org.outrider.engine.Monitor;
import org.outrider.engine.Objective;
import org.outrider.engine.Outlook;
import org.outrider.engine.Probing;
import org.outrider.engine.Problem;
import org.outrider.engine.Question;
import org.outrider.engine.Rehearsal;
import org.outrider.engine.Result;
import org.outrider.engine.Settings;
import org.outrider.engine.Trip;
import org.outrider.formats.examples.Examples;
import org.outrider.network.Access;
import org.outrider.network.LatLon;
import org.outrider.network.Network;
import org.outrider.network.Pieces;
import org.outrider.network.Place;
import org.outrider.risk.Resolution;
import org.outrider.risk.Risks;
import org.outrider.study.Inputs;
import org.outrider.study.studies.EvacuationExample;

/** Prints the evacuation figures of docs/performance.md. Each time is the median of three calls, after one to warm up. */
public final class Evacuations {
    private Evacuations() {}

    public static void main(String[] args) {
        Inputs example = EvacuationExample.inputs();
        Risks risks = new Resolution(Examples.GOTHENBURG.read().risks(), example.rules()).risks();
        Problem five = new Problem(risks, example.trips(), Access.DEFAULT);
        Problem twenty = new Problem(risks, trips(risks, 20), Access.DEFAULT);
        Settings plain = Settings.defaults().withAnalysis(false);
        Settings inTurn = plain.withProbing(Probing.DEFAULT.withRelease(Probing.Release.ONE_BY_ONE));

        solve("20 trips, 3 sensors", twenty, new Question.BestSensors(3), plain);
        solve("20 trips, 3 sensors, with analysis", twenty, new Question.BestSensors(3), Settings.defaults());
        solve("20 trips, 3 probes", twenty, new Question.BestProbes(3), plain);
        solve("20 trips, 3 probes, with analysis", twenty, new Question.BestProbes(3), Settings.defaults());
        solve("20 trips, 3 probes one by one", twenty, new Question.BestProbes(3), inTurn);
        Settings capped = example.settings().withAnalysis(false);
        solve("Example, together", five, new Question.BestProbes(2), capped);
        solve(
                "Example, one by one",
                five,
                new Question.BestProbes(2),
                capped.withProbing(example.probing().withRelease(Probing.Release.ONE_BY_ONE)));
        solve(
                "Example, clearance time",
                five,
                new Question.BestProbes(2),
                capped.withObjective(Objective.CLEARANCE_TIME));
        solve("Example, cautious", five, new Question.BestProbes(2), capped.withObjective(Objective.cautious(0.1)));
        time("Routes of 20 trips", () -> Dispatcher.situation(twenty));
        time("Routes of the example", () -> Dispatcher.situation(five));
        time("Advice on the example", () -> Dispatcher.advice(five, capped, Monitor.NONE));
        Rehearsal rehearsal = time(
                "Preparing its rehearsal", () -> new Rehearsal(five, new Question.BestProbes(2), capped, Monitor.NONE));
        for (boolean reroute : List.of(false, true)) {
            time(
                            "Comparing, re-routing " + reroute,
                            () -> rehearsal.compare(new Rehearsal.Conduct(reroute, 3, 3), Monitor.NONE))
                    .forEach(score -> System.out.printf(
                            Locale.ROOT,
                            "  %-18s %d days, per follower %s, clearance %s%n",
                            score.strategy(),
                            score.days(),
                            text(score.expectedCost()),
                            text(score.clearance())));
        }
    }

    /** Between junctions drawn at random from the whole map, and at least 3 km apart. */
    static List<Trip> trips(Risks risks, int count) {
        Network network = risks.network();
        Pieces pieces = new Pieces(network, Access.DEFAULT);
        int[] junctions = IntStream.range(0, network.nodeCount())
                .filter(node -> pieces.size(pieces.of(node)) == pieces.largestSize())
                .toArray();
        SplittableRandom random = new SplittableRandom(Settings.DEFAULT_SEED);
        List<Trip> trips = new ArrayList<>();
        while (trips.size() < count) {
            LatLon from = network.getPosition(junctions[random.nextInt(junctions.length)]);
            LatLon to = network.getPosition(junctions[random.nextInt(junctions.length)]);
            if (from.metersTo(to) >= 3000) {
                trips.add(Trip.of(new Place.AtPoint(from), new Place.AtPoint(to), 100));
            }
        }
        return trips;
    }

    private static void solve(String name, Problem problem, Question question, Settings settings) {
        Result result = time(name, () -> Engine.solve(problem, question, settings, Monitor.NONE));
        Outlook outlook = result.outlook();
        System.out.printf(
                Locale.ROOT, "  per follower %.2f to %s", result.costWithoutInformation(), text(result.expectedCost()));
        Optional.ofNullable(outlook.clearance())
                .ifPresent(clearance -> System.out.print(
                        ", clearance " + text(clearance.withoutInformation()) + " to " + text(clearance.withPlan())));
        Optional.ofNullable(outlook.worstDays())
                .ifPresent(worst -> System.out.print(
                        ", worst days " + text(worst.withoutInformation()) + " to " + text(worst.withPlan())));
        System.out.println();
    }

    private static <T> T time(String name, Supplier<T> task) {
        T value = task.get();
        double[] seconds = new double[3];
        for (int call = 0; call < seconds.length; call++) {
            long start = System.nanoTime();
            value = task.get();
            seconds[call] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        System.out.printf(Locale.ROOT, "%-40s %.2f s%n", name, seconds[1]);
        return value;
    }

    private static String text(Estimate estimate) {
        return String.format(Locale.ROOT, "%.2f +- %.2f", estimate.value(), estimate.marginOfError());
    }
}
