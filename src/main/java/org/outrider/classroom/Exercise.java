package org.outrider.classroom;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Driving;
import org.outrider.engine.Problem;
import org.outrider.engine.Question;
import org.outrider.engine.Trip;
import org.outrider.network.InputException;
import org.outrider.network.Locator;
import org.outrider.network.Place;
import org.outrider.report.CostUnit;
import org.outrider.report.Words;
import org.outrider.risk.Rule;
import org.outrider.study.Inputs;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.study.studies.Study;

/**
 * A problem small enough to set a class: one trip, and a few sensors to place or probes to route.
 *
 * @param city null unless the network is Gothenburg, which is too large to be copied into a page or a room
 */
public record Exercise(
        String title,
        Problem problem,
        CostUnit unit,
        @Nullable City city,
        Tool tool,
        int count) {
    public static final int MAX_LINKS = 1000;
    public static final int MAX_CAUSES = 60;

    /** The rules that give the problem its risks. */
    public record City(List<Rule> rules) {}

    public Exercise {
        int causes = problem.risks().uncertainCauseCount();
        if (problem.trips().size() > 1) {
            throw new InputException(
                    "An exercise has one trip, and this has " + problem.trips().size() + ".");
        }
        if (city == null && problem.network().linkCount() > MAX_LINKS) {
            throw new InputException("An exercise has at most " + MAX_LINKS + " links, unless it is set in Gothenburg,"
                    + " and this network has " + problem.network().linkCount() + ".");
        }
        if (causes == 0) {
            throw new InputException(
                    "Nothing is uncertain yet, so there is nothing to find out. Give a road a second state.");
        }
        if (causes > MAX_CAUSES) {
            throw new InputException(
                    "Students can choose among at most " + MAX_CAUSES + " uncertain roads, and this has " + causes
                            + ". Replace its rules with a few about single roads.");
        }
        if (city != null && tool == Tool.PROBE) {
            throw new InputException("A city has too many junctions to trace a probe’s route by hand. Use sensors.");
        }
        if (count < 1 || count > tool.maxCount()) {
            throw new InputException("An exercise takes from 1 to " + tool.counted(tool.maxCount()) + ".");
        }
        problem = betweenJunctions(problem);
    }

    /** Students add up whole roads, so a pin partway along one moves to its nearer end. */
    public static Problem betweenJunctions(Problem problem) {
        UnaryOperator<Place> atJunction = place -> place instanceof Place.AtPoint
                ? new Place.AtNode(problem.network()
                        .node(new Locator(problem.network(), problem.access()).getNode(place))
                        .id())
                : place;
        return problem.withTrips(problem.trips().stream()
                .map(trip -> trip.withOrigin(atJunction.apply(trip.origin()))
                        .withDestinations(
                                trip.destinations().stream().map(atJunction).toList()))
                .toList());
    }

    public static Exercise of(String title, Sketch sketch, Tool tool, int count) {
        return new Exercise(title, sketch.problem(), CostUnit.MINUTES, null, tool, count);
    }

    /** With the study's sensors or probes, or as many as an exercise takes. */
    public static Exercise of(Study study, LoadedNetwork loaded) {
        Inputs inputs = study.inputs();
        boolean city = loaded.entry().summary().example() && loaded.network().linkCount() > MAX_LINKS;
        Question question = inputs.findRival().orElse(inputs).question();
        Tool tool = question instanceof Question.BestProbes && !city ? Tool.PROBE : Tool.SENSOR;
        int count = question instanceof Question.BestProbes probes
                ? probes.count()
                : question instanceof Question.BestSensors sensors ? sensors.count() : 1;
        return new Exercise(
                study.name(),
                // The game scores a day by the time on each road, which a driver who turns back does not have.
                loaded.problem(inputs.withModel(Driving.Model.FIXED_ROUTES)),
                loaded.unit(),
                city ? new City(inputs.rules()) : null,
                tool,
                Math.min(count, tool.maxCount()));
    }

    public Exercise with(Tool otherTool, int otherCount) {
        return new Exercise(title, problem, unit, city, otherTool, otherCount);
    }

    public Trip trip() {
        return problem.trips().get(0);
    }

    /** What the student is to do, in a sentence or two. */
    public String task() {
        String fleet = Words.count(trip().vehicles(), "vehicle") + (count == 1 ? "" : ", all at once");
        return tool == Tool.SENSOR
                ? "Place " + tool.counted(count) + ". The fleet hears what "
                        + (count == 1 ? "it reports" : "they report") + ", then takes the route that looks quickest."
                : "Send " + tool.counted(count) + " ahead of " + fleet + ". A probe reports on every road it drives,"
                        + " and its own time counts too.";
    }
}
