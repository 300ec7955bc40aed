package org.outrider.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.outrider.engine.Engine;
import org.outrider.engine.Problem;
import org.outrider.engine.Question;
import org.outrider.engine.Result;
import org.outrider.engine.Settings;
import org.outrider.engine.Trip;
import org.outrider.engine.testing.Grids;
import org.outrider.engine.testing.Sketch;
import org.outrider.network.InputException;
import org.outrider.network.Place;
import org.outrider.risk.Preset;
import org.outrider.risk.Risks;

/** Time and memory on real maps, and at ten times the usual number of links, sensors or trips. */
final class Growth {
    private static final Question SENSORS = new Question.BestSensors(10);
    private static final Question PROBES = new Question.BestProbes(3);
    private static final int USUAL_SIDE = 94;
    private static final int LARGE_SIDE = 298;

    private Growth() {}

    static void printMaps() {
        head();
        row("Gothenburg bridges", CityCase.gothenburg(Preset.BRIDGES, 1), new Question.BestSensors(2));
        row("Gothenburg bridges", CityCase.gothenburg(Preset.BRIDGES, 40), new Question.BestProbes(2));
        CityCase.findShared().ifPresent(Growth::printPorto);
    }

    private static void printPorto(Path shared) {
        long start = System.nanoTime();
        Risks map = CityCase.read(shared.resolve("samples/osm/porto-portugal.osm.pbf"));
        double importing = Timed.since(start);
        both("Porto bridges", CityCase.onMap(map, Preset.BRIDGES, "41.1850,-8.6800", "41.1000,-8.5900", 100));
        System.out.println("\nPorto is imported in " + Table.seconds(importing) + ".");
    }

    static void print() {
        head();
        for (int side : List.of(USUAL_SIDE, LARGE_SIDE)) {
            both("Grid flood", Sketch.problem(Grids.withFloods(side, 3, 1), Grids.across(side, 100)));
            both("Grid incidents", incidents(side));
        }
        for (int count : List.of(5, 50)) {
            row("Grid incidents", incidents(USUAL_SIDE), new Question.BestSensors(count));
        }
        for (int trips : List.of(2, 20, 200)) {
            both("Gothenburg bridges", withTrips(CityCase.gothenburg(Preset.BRIDGES, 100), trips));
        }
    }

    static void printStopping() {
        Table.head("Case", "Longest overrun of a limit of 0.5, 1 or 2 s");
        for (int side : List.of(USUAL_SIDE, LARGE_SIDE)) {
            stoppingRow("Grid incidents", incidents(side));
        }
        stoppingRow("Gothenburg bridges", withTrips(CityCase.gothenburg(Preset.BRIDGES, 100), 200));
    }

    private static void stoppingRow(String name, Problem problem) {
        double overrun = 0;
        for (Question question : List.of(SENSORS, PROBES)) {
            for (double limit : List.of(0.5, 1.0, 2.0)) {
                long start = System.nanoTime();
                Timed.run(problem, question, Settings.defaults().withTimeLimitSeconds(limit));
                overrun = Math.max(overrun, Timed.since(start) - limit);
            }
        }
        Table.row(
                name + ", " + Table.decimal(problem.network().linkCount(), 0) + " links, trips: "
                        + problem.trips().size(),
                Table.seconds(overrun));
    }

    private static Problem incidents(int side) {
        return Sketch.problem(Grids.withIncidents(side, 1), Grids.across(side, 100));
    }

    /** Trips between random junctions. */
    private static Problem withTrips(Problem problem, int count) {
        SplittableRandom random = new SplittableRandom(count);
        List<Trip> trips = new ArrayList<>();
        while (trips.size() < count) {
            List<Place> ends = random.ints(2, 0, problem.network().nodeCount())
                    .<Place>mapToObj(node ->
                            new Place.AtNode(problem.network().node(node).id()))
                    .toList();
            Trip trip = Trip.of(ends.get(0), ends.get(1), 100);
            if (canBeDriven(new Problem(problem.risks(), List.of(trip), problem.access()))) {
                trips.add(trip);
            }
        }
        return new Problem(problem.risks(), trips, problem.access());
    }

    private static boolean canBeDriven(Problem problem) {
        try {
            return !Engine.usualRoutes(problem).isEmpty();
        } catch (InputException noRoute) {
            return false;
        }
    }

    private static void head() {
        Table.head("Case", "Links", "Trips", "Plan", "Solve", "Analysis", "Live heap", "Saving a vehicle, min");
    }

    private static void both(String name, Problem problem) {
        row(name, problem, SENSORS);
        row(name, problem, PROBES);
    }

    private static void row(String name, Problem problem, Question question) {
        long heap = PeakHeap.megabytes(() -> Timed.run(problem, question, Timed.PLAIN));
        Result result = Timed.run(problem, question, Settings.defaults()).result();
        Table.row(
                name,
                Table.decimal(problem.network().linkCount(), 0),
                String.valueOf(problem.trips().size()),
                question instanceof Question.BestSensors sensors
                        ? sensors.count() + " sensors"
                        : result.plan().probes().size() + " probes",
                Table.seconds(result.seconds()),
                Table.seconds(result.analysis().seconds()),
                heap == 0 ? "too brief" : heap + " MB",
                Table.decimal(
                                result.costWithoutInformation()
                                        - result.expectedCost().value(),
                                2)
                        + (result.expectedCost().exact()
                                ? ""
                                : " ± " + Table.decimal(result.expectedCost().marginOfError(), 2))
                        + (result.provenOptimal() ? ", proven" : ""));
    }
}
