package org.outrider.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrider.engine.Advice;
import org.outrider.engine.CutOff;
import org.outrider.engine.Driving;
import org.outrider.engine.Estimate;
import org.outrider.engine.Plan;
import org.outrider.engine.Playbook;
import org.outrider.engine.Situation;
import org.outrider.engine.Trip;
import org.outrider.network.Place;
import org.outrider.risk.Risks;

/** What to do during an event: who is cut off, each trip's route, the roads worth checking, and the next probe. */
public record OperateText(Risks risks, List<Trip> trips, Driving driving, CostUnit unit) {
    public static final String CHECKS = "Most worth checking now";
    public static final String CUT_OFF = "Cut off";
    private static final int MAX_REOPENINGS = 6;
    private static final int MAX_CHECKS = 3;
    private static final int MAX_TURN_BACKS = 3;

    /** A smaller chance of turning back or of being cut off is not worth a line beside the route. */
    private static final double NOTABLE_CHANCE = 0.01;

    /** Names the trips that have no way. */
    public Optional<String> findAlarm(Situation situation) {
        List<Integer> stuck = tripsWhere(situation, true);
        if (stuck.isEmpty()) {
            return Optional.empty();
        }
        long vehicles =
                stuck.stream().mapToLong(trip -> trips.get(trip).vehicles()).sum();
        String who = trips.size() == 1 ? "" : " from " + names(stuck);
        return Optional.of(CutOffText.DO_NOT_SEND + ". Closed roads leave no way for "
                + Words.count(vehicles, "vehicle") + who + ".");
    }

    /** The roads that would free those trips, and first those that would free the most vehicles. */
    public Section reopenings(Situation situation) {
        Map<List<String>, List<Integer>> freed = new LinkedHashMap<>();
        Map<List<String>, List<String>> links = new LinkedHashMap<>();
        for (int trip : tripsWhere(situation, true)) {
            for (Situation.Reopening reopening : situation.trips().get(trip).reopenings()) {
                List<String> roads =
                        reopening.causeNames().stream().distinct().sorted().toList();
                freed.computeIfAbsent(roads, any -> new ArrayList<>()).add(trip);
                links.computeIfAbsent(roads, any -> new ArrayList<>()).addAll(reopening.links());
            }
        }
        freed.replaceAll((roads, some) -> some.stream().distinct().toList());
        Section section = new Section("What would open a way");
        freed.entrySet().stream()
                .sorted(Comparator.comparingLong(entry -> -entry.getValue().stream()
                        .mapToLong(trip -> trips.get(trip).vehicles())
                        .sum()))
                .limit(MAX_REOPENINGS)
                .forEach(entry -> section.add(new Line(
                        Severity.CLOSED.symbol(),
                        Line.Kind.CUT_OFF,
                        "Reopen " + Words.list(entry.getKey()),
                        trips.size() == 1 ? "" : "Frees " + names(entry.getValue()) + ".",
                        links.getOrDefault(entry.getKey(), List.of()).stream()
                                .distinct()
                                .toList())));
        if (trips.size() == 1 && freed.size() > 1) {
            section.addHint("Any one of these lines is enough.");
        } else if (freed.size() > MAX_REOPENINGS) {
            section.addHint("Each trip below names a reopening of its own.");
        }
        return section;
    }

    /** Empty if no trip has a way. */
    public Optional<String> findHeadline(Situation situation) {
        List<Integer> moving = tripsWhere(situation, false);
        return moving.stream()
                .max(Comparator.comparingDouble(
                        trip -> situation.trips().get(trip).way().expectedCost()))
                .map(slowest -> {
                    String name = PlaceNames.trip(trips, slowest);
                    String trip = trips.size() == 1
                            ? "the trip"
                            : moving.size() == 1
                                    ? name
                                    : "the slowest trip" + (moving.size() < trips.size() ? " that has a way, " : ", ")
                                            + name + ",";
                    return "Leaving now, " + trip + " is expected to " + unit.verb() + " "
                            + unit.number(cost(situation.trips().get(slowest).way())) + unit.longSuffix() + ".";
                });
    }

    /** Warns of the trips that still have a way, but may find that they have none. */
    public Optional<String> findRiskOfCutOff(Situation situation, Advice advice) {
        List<Integer> atRisk = tripsWhere(situation, false).stream()
                .filter(trip -> trip < advice.cutOffs().size()
                        && advice.cutOffs().get(trip).chance().value() >= NOTABLE_CHANCE)
                .toList();
        return atRisk.stream()
                .map(trip -> advice.cutOffs().get(trip).chance())
                .max(Comparator.comparingDouble(Estimate::value))
                .map(chance -> "Roads not yet reported may cut " + (trips.size() == 1 ? "the trip" : names(atRisk))
                        + " off. The " + (atRisk.size() > 1 ? "highest " : "") + "chance is " + Figures.chance(chance)
                        + "."
                        + (driving.turnsBack() ? " The times here hold only if there is a way." : ""));
    }

    /** The trips that are cut off, and then the others. */
    public List<Integer> worstFirst(Situation situation) {
        List<Integer> order = new ArrayList<>(tripsWhere(situation, true));
        order.addAll(tripsWhere(situation, false));
        return order;
    }

    public Line route(int trip, Situation.Course course) {
        String pin = PlaceNames.originPin(trips, trip);
        if (course.cutOff()) {
            Optional<Situation.Reopening> quickest =
                    course.reopenings().stream().findFirst();
            return new Line(
                    pin,
                    Line.Kind.ORIGIN,
                    trips.size() == 1 ? "No route" : PlaceNames.trip(trips, trip) + ": no route",
                    quickest.map(roads -> "Reopening " + Words.list(roads.causeNames()) + " would give it one.")
                            .orElse(""),
                    quickest.map(Situation.Reopening::links).orElse(List.of()));
        }
        Situation.Way way = course.way();
        Place end = trips.get(trip).destinations().get(way.destination());
        String title = (trips.size() == 1 ? "To " : PlaceNames.trip(trips, trip) + " to ")
                + PlaceNames.place(risks.network(), end) + " (" + PlaceNames.destinationPin(trips, end) + ")";
        String range = way.mostCost() - way.leastCost() < 0.05
                ? ""
                : "\nAt best " + unit.number(way.leastCost())
                        + (way.marginOfError() > 0 ? ", on the worst day simulated " : ", at worst ")
                        + unit.cost(way.mostCost())
                        + ".";
        return new Line(
                pin,
                Line.Kind.ORIGIN,
                title,
                RouteNames.alone(risks.network(), way.links()) + "." + range,
                way.links());
    }

    /** The likeliest places, under a title that names the first. Empty if there are none. */
    public Section turnBacks(Situation.Way way) {
        TurnBackText text = new TurnBackText(risks);
        List<Playbook.TurnBack> turns = way.turnBacks().stream()
                .filter(turn -> turn.chance().value() >= NOTABLE_CHANCE)
                .limit(MAX_TURN_BACKS)
                .toList();
        Section section = new Section(
                turns.isEmpty()
                        ? ""
                        : "May have to turn back at " + text.place(turns.get(0))
                                + (turns.size() > 1 ? ", or elsewhere" : ""));
        turns.forEach(turn -> section.add(text.line("This route", way.links(), turn)));
        return section;
    }

    /** What a way takes, with its margin. */
    public String time(Situation.Way way) {
        return unit.cost(cost(way));
    }

    /** The indices of the causes to look at: those that save most time, and those that may cut a trip off, which lead where that is likely. */
    public List<Integer> causesToCheck(Advice advice) {
        return Stream.of(
                        deciders(advice, CutOffText.ALARMING).limit(MAX_CHECKS - 1),
                        advice.checks().stream().map(Advice.Check::causeId),
                        deciders(advice, NOTABLE_CHANCE))
                .flatMap(ids -> ids)
                .flatMap(id -> risks.findCause(id).stream().boxed())
                .distinct()
                .limit(MAX_CHECKS)
                .toList();
    }

    private static Stream<String> deciders(Advice advice, double leastChance) {
        return advice.cutOffs().stream()
                .filter(cutOff -> cutOff.chance().value() >= leastChance)
                .sorted(Comparator.comparingDouble(cutOff -> -cutOff.chance().value()))
                .flatMap(cutOff -> cutOff.deciders().stream().map(CutOff.Decider::causeId))
                .distinct();
    }

    /** A line for each of the {@link #causesToCheck}, in order. */
    public Section checks(Advice advice) {
        Section section = new Section(CHECKS);
        for (int cause : causesToCheck(advice)) {
            String id = risks.cause(cause).id();
            boolean decides = deciders(advice, CutOffText.ALARMING).anyMatch(id::equals);
            String worth = advice.checks().stream()
                    .filter(check -> !decides && check.causeId().equals(id))
                    .map(check -> "A report is worth " + unit.cost(new Estimate(check.saving(), check.marginOfError()))
                            + " a vehicle.")
                    .findFirst()
                    .orElse("A report helps to tell whether any way is left.");
            section.add(new Line("?", Line.Kind.CHECK, risks.label(cause), worth, PlaceNames.linksOf(risks, cause)));
        }
        if (section.isEmpty()) {
            section.addNote(
                    Note.Tone.PLAIN,
                    advice.complete() ? "No single report could change a route." : "There was no time to find out.");
        }
        return section;
    }

    public Section nextProbe(Advice advice) {
        Section section = new Section("Where to send the next probe");
        Advice.Scout next = advice.scout();
        if (next == null) {
            section.addNote(
                    Note.Tone.PLAIN,
                    "Send none. No probe was found that saves more than "
                            + (driving.turnsBack() ? "the wait for its reports." : "its detour costs.")
                            + (deciders(advice, CutOffText.ALARMING).findAny().isPresent()
                                    ? " That counts only time: looking at the roads above may still spare the fleet a trip with no way."
                                    : ""));
        } else {
            Plan.Probe probe = next.probe();
            String from = driving.depot() != null
                    ? "From the depot. "
                    : trips.size() == 1 ? "" : "From " + PlaceNames.trip(trips, probe.trip()) + ". ";
            String title = from + RouteNames.alone(risks.network(), probe.links());
            section.add(new Line("P", Line.Kind.PROBE, title, PlanText.reportsOn(probe, risks), probe.links()));
            addWorth(section, next);
        }
        if (!advice.complete()) {
            section.addHint("The search was cut short, to keep this quick.");
        }
        return section;
    }

    private void addWorth(Section section, Advice.Scout next) {
        if (driving.turnsBack()) {
            section.addNote(
                    Note.Tone.GOOD,
                    "If the fleet waits for its reports, the average vehicle arrives " + unit.cost(next.saving())
                            + " sooner, the wait included.");
            return;
        }
        // A saving on the road must not be taken for an earlier arrival.
        double wait = next.probe().expectedCost();
        Estimate later =
                new Estimate(wait - next.saving().value(), next.saving().marginOfError());
        section.addNote(
                Note.Tone.WARNING,
                "Waiting " + unit.cost(wait) + " for its report saves the average vehicle " + unit.cost(next.saving())
                        + " on the road. On balance it arrives "
                        + ComparisonText.gap(later, unit, "later.", "sooner."));
    }

    private static Estimate cost(Situation.Way way) {
        return new Estimate(way.expectedCost(), way.marginOfError());
    }

    private List<Integer> tripsWhere(Situation situation, boolean cutOff) {
        return IntStream.range(0, trips.size())
                .filter(trip -> situation.trips().get(trip).cutOff() == cutOff)
                .boxed()
                .toList();
    }

    private String names(List<Integer> some) {
        return some.size() == trips.size()
                ? "all " + trips.size() + " origins"
                : Words.some(
                        some.stream().map(trip -> PlaceNames.trip(trips, trip)).toList());
    }
}
