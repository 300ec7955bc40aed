package org.outrider.benchmark;

import java.util.List;
import java.util.stream.DoubleStream;
import org.outrider.engine.Driving;
import org.outrider.engine.Problem;
import org.outrider.engine.Question;
import org.outrider.engine.Result;
import org.outrider.engine.Settings;
import org.outrider.engine.Trip;
import org.outrider.network.LatLon;
import org.outrider.network.Place;
import org.outrider.risk.Preset;

/** The turn-back model on Gothenburg's bridges: how soon its answers come, how tight they are, and how soon it stops. */
final class TurningBack {
    private static final Driving FROM_DEPOT =
            Driving.TURN_BACK.withDepot(new Place.AtPoint(new LatLon(57.7100, 11.9650)));

    private TurningBack() {}

    static void print() {
        Problem first = CityCase.gothenburg(Preset.BRIDGES, 100);
        List<Trip> twenty = Evacuations.trips(first.risks(), 20);
        Table.head("Case", "First plan", "Solve", "Analysis", "Without", "With", "Margin / saving", "Longest stop");
        row("1 trip, 2 sensors", first, first.trips(), Driving.TURN_BACK, new Question.BestSensors(2));
        row("20 trips, 10 sensors", first, twenty, Driving.TURN_BACK, new Question.BestSensors(10));
        row("20 trips, 3 probes", first, twenty, Driving.TURN_BACK, new Question.BestProbes(3));
        row("20 trips, 3 probes from a depot", first, twenty, FROM_DEPOT, new Question.BestProbes(3));
    }

    private static void row(String name, Problem map, List<Trip> trips, Driving driving, Question question) {
        Problem problem = new Problem(map.risks(), trips, map.access(), driving);
        Timed timed = Timed.median(problem, question, Settings.defaults());
        Result result = timed.result();
        double overrun = DoubleStream.of(0.15, 0.5, 0.9)
                .map(share -> share * timed.seconds())
                .map(limit -> Timed.run(problem, question, Timed.PLAIN.withTimeLimitSeconds(limit))
                                .seconds()
                        - limit)
                .max()
                .orElseThrow();
        Table.row(
                name,
                Table.seconds(timed.shown().get(0).seconds()),
                Table.seconds(timed.seconds()),
                Table.seconds(result.analysis().seconds()),
                Table.decimal(result.costWithoutInformation(), 2),
                Table.decimal(result.expectedCost().value(), 2),
                Table.percent(result.saving().marginOfError() / result.saving().value()),
                Table.seconds(overrun));
    }
}
