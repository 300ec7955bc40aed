package org.outrider.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.outrider.engine.LaterProbes;
import org.outrider.engine.Plan;
import org.outrider.engine.Playbook;
import org.outrider.risk.Risks;

/** The "if" sentences of one result. A probe reports on many roads, so those in the same states are said together. */
public final class Instructions {
    /** With more sensors than this, instructions go by their numbers, since street names would fill a paragraph. */
    private static final int MAX_NAMED_SENSORS = 4;

    private static final double ALL_BUT_SURE = 0.9;

    private static final Pattern NUMBERED_STATE = Pattern.compile("(.* )[\\d.]+");

    private final Risks risks;
    private final boolean hearsNothing;

    /** The causes whose reports may be wrong. */
    private final Set<Integer> doubted = new HashSet<>();

    private final Map<String, Integer> sensorsByCause = new HashMap<>();

    /** The accuracy is that of the plan's sensors, if it has any. */
    public Instructions(Plan plan, Risks risks, double accuracy) {
        this.risks = risks;
        hearsNothing = plan.equals(Plan.EMPTY);
        List<String> sensors = plan.sensors();
        if (accuracy < 1) {
            sensors.forEach(id ->
                    Arrays.stream(risks.causesOf(risks.network().getLink(id))).forEach(doubted::add));
        }
        if (sensors.size() > MAX_NAMED_SENSORS && risks.network().hasCoordinates()) {
            for (int sensor = 0; sensor < sensors.size(); sensor++) {
                for (int cause : risks.causesOf(risks.network().getLink(sensors.get(sensor)))) {
                    sensorsByCause.putIfAbsent(risks.cause(cause).id(), sensor + 1);
                }
            }
        }
    }

    public String forFleet(Playbook playbook, Playbook.Outcome outcome) {
        if (RouteNames.isCutOff(playbook, outcome.route())) {
            return when(outcome.conditions()) + ", the trip is cut off: do not send.";
        }
        return (hearsNothing ? "Leaving at once" : when(outcome.conditions()))
                + (outcome.cutOffChance() >= ALL_BUT_SURE
                        ? ", the trip is almost surely cut off. If it must be tried, take route "
                        : ", take route ")
                + RouteNames.number(playbook, outcome.route()) + "."
                + (doubted.isEmpty()
                        ? (outcome.crossesClosure() ? " It crosses a closed road." : "")
                        : againstSensors(playbook.routes().get(outcome.route()).links(), outcome.conditions()))
                + CutOffText.despite(playbook, outcome);
    }

    /** A line that does not mention a sensor holds whatever that sensor says, "closed" included. */
    private String againstSensors(List<String> route, List<Playbook.Condition> conditions) {
        Map<String, List<String>> heard = new HashMap<>();
        conditions.forEach(each -> heard.put(each.causeId(), each.states()));
        Set<String> roads = new LinkedHashSet<>();
        for (String id : route) {
            int link = risks.network().getLink(id);
            for (int cause : risks.causesOf(link)) {
                List<String> states = risks.cause(cause).stateNames();
                List<String> allowed = heard.getOrDefault(risks.cause(cause).id(), states);
                if (doubted.contains(cause)
                        && IntStream.range(0, states.size())
                                .anyMatch(state -> allowed.contains(states.get(state))
                                        && risks.costs(link, cause).get(state).closed())) {
                    roads.add(risks.label(cause));
                }
            }
        }
        return roads.isEmpty()
                ? ""
                : " This goes against " + (roads.size() == 1 ? "a sensor" : "the sensors") + ": it tries "
                        + Words.some(roads) + " even when reported closed, since the reading may be wrong.";
    }

    public String forProbe(LaterProbes.Order order) {
        return when(order.conditions()) + ", send probe " + order.probe() + " on probe route " + (order.route() + 1)
                + ".";
    }

    /** "If A is closed, and B and C are open or slow". The narrowest conditions come first, since they are the news. */
    String when(List<Playbook.Condition> conditions) {
        if (conditions.isEmpty()) {
            return "Whatever is reported";
        }
        Map<List<String>, List<Playbook.Condition>> causesByStates = new LinkedHashMap<>();
        conditions.stream()
                .sorted(Comparator.comparingInt(condition -> condition.states().size()))
                .forEach(each -> causesByStates
                        .computeIfAbsent(each.states(), any -> new ArrayList<>())
                        .add(each));
        List<String> clauses = new ArrayList<>();
        causesByStates.forEach((states, alike) -> clauses.add(subject(alike)
                + (alike.size() == 1 ? " is " : " are ")
                + (doubted.isEmpty() ? "" : "reported ")
                + either(states)));
        return "If " + (clauses.size() == conditions.size() ? Words.list(clauses) : String.join(", and ", clauses));
    }

    /** "A and B", or "the roads at sensors 2 and 5". */
    private String subject(List<Playbook.Condition> conditions) {
        List<String> causeIds =
                conditions.stream().map(Playbook.Condition::causeId).toList();
        if (!sensorsByCause.keySet().containsAll(causeIds)) {
            return Words.list(conditions.stream()
                    .map(each -> PlaceNames.cause(risks, each.causeId(), each.causeName()))
                    .toList());
        }
        List<String> numbers = causeIds.stream()
                .map(sensorsByCause::get)
                .sorted()
                .map(String::valueOf)
                .toList();
        return (numbers.size() == 1 ? "the road at sensor " : "the roads at sensors ") + Words.list(numbers);
    }

    /** States that differ only by a number at the end share their words: "at cost 18 or 34". */
    private static String either(List<String> states) {
        String all = String.join(" or ", states);
        Matcher first = NUMBERED_STATE.matcher(states.get(0));
        return first.matches() ? all.replaceAll(" or " + Pattern.quote(first.group(1)) + "(?=\\d)", " or ") : all;
    }
}
