package org.outrider.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outrider.engine.Estimate;
import org.outrider.engine.Plan;
import org.outrider.engine.Playbook;
import org.outrider.risk.Risks;

/** One trip's playbook in words: the routes it may take, and which reports lead to which. */
public final class PlaybookText {
    private final Summary summary;
    private final Playbook playbook;
    private final CostUnit unit;
    private final RouteNames names;
    private final int listed;

    /** Lists at most this many routes, the likeliest first. */
    public PlaybookText(Summary summary, int trip, int maxRoutes) {
        this.summary = summary;
        playbook = summary.result().trips().get(trip);
        unit = summary.unit();
        names = RouteNames.ofTrip(summary.risks().network(), summary.result(), trip);
        listed = Math.min(maxRoutes, playbook.routes().size());
    }

    /** The chance of one of a playbook's outcomes, with the margin of a share counted on its draws. */
    public static Estimate chance(Playbook playbook, double share) {
        return share(share, playbook.draws());
    }

    static Estimate share(double share, int draws) {
        return new Estimate(
                share, draws == 0 ? 0 : 1.96 * Math.sqrt(Math.max(share * (1 - share), 1.0 / draws) / draws));
    }

    /** When not to send anyone comes first, however rare, and then the likeliest. */
    public Section instructions(int most) {
        Section section = new Section("When the reports are in");
        Instructions instructions = new Instructions(summary.result().plan(), summary.risks(), summary.accuracy());
        Implications implications = new Implications(summary);
        double rest = 1;
        Map<Boolean, List<Playbook.Outcome>> byCutOff = playbook.outcomes().stream()
                .collect(Collectors.partitioningBy(outcome -> RouteNames.isCutOff(playbook, outcome.route())));
        Stream<Playbook.Outcome> cutOff =
                byCutOff.getOrDefault(true, List.of()).stream().limit(Math.max(1, most / 3));
        for (Playbook.Outcome outcome : Stream.concat(cutOff, byCutOff.getOrDefault(false, List.of()).stream())
                .limit(most)
                .toList()) {
            List<String> links = playbook.routes().get(outcome.route()).links();
            String happens = Figures.chance(chance(playbook, outcome.chance())) + " of the time.";
            String detail = RouteNames.isCutOff(playbook, outcome.route())
                    ? "This happens " + happens
                    : (outcome.route() < listed ? "" : names.of(links) + ". ")
                            + (unit.isMinutes()
                                    ? (isSampled() ? "About " : "")
                                    : (isSampled() ? "Cost about " : "Cost "))
                            + unit.cost(outcome.expectedCost())
                            + (outcome.conditions().isEmpty() ? "." : "; this happens " + happens);
            String meaning = implications
                    .findRise(outcome.conditions())
                    .map(rise -> "That news raises " + rise + ". ")
                    .orElse("");
            section.add(line(outcome.route(), instructions.forFleet(playbook, outcome), meaning + detail));
            rest -= outcome.chance();
        }
        if (playbook.outcomes().isEmpty()) {
            section.addHint(
                    "The reports can turn out in too many ways to list. On the day, enter them under Operate to get the route.");
        } else if (rest > Summary.NOTHING) {
            section.addHint("Other outcomes make up " + Figures.chance(chance(playbook, rest))
                    + ". For those, enter the reports under Operate.");
        }
        if (playbook.chanceOfClosedRoute().value() > 0) {
            section.addNote(
                    Note.Tone.WARNING,
                    "There is a chance of " + Figures.chance(playbook.chanceOfClosedRoute())
                            + " that the best route left still crosses a road reported closed.");
        }
        return section;
    }

    public Section routes() {
        Section section = new Section("The routes");
        String about = isSampled() ? "about " : "";
        double rest = 1;
        for (int index = 0; index < listed; index++) {
            Playbook.Route route = playbook.routes().get(index);
            String detail =
                    (hearsNothing() ? "Always taken, " : "Taken " + Figures.chance(route.chance()) + " of the time, ")
                            + (unit.isMinutes() ? "" : "at a cost of ") + about + unit.cost(route.expectedCost()) + "."
                            + (route.links().equals(playbook.routeWithoutInformation())
                                    ? " The route without information."
                                    : "");
            section.add(
                    RouteNames.isCutOff(playbook, index)
                            ? line(
                                    index,
                                    CutOffText.DO_NOT_SEND,
                                    "The reports leave no way " + Figures.chance(route.chance()) + " of the time.")
                            : line(index, names.of(route.links()), detail));
            rest -= route.chance().value();
        }
        if (rest > Summary.NOTHING && (listed < playbook.routes().size() || playbook.otherRoutesChance() > 0)) {
            section.addHint("Other routes make up " + about + Figures.percent(rest) + ".");
        }
        return section;
    }

    /** The likeliest of the places where a listed route may be found closed, route by route. */
    public Section turnBacks(int most) {
        record Turn(int route, Playbook.TurnBack at, double chance) {}
        List<Turn> turns = new ArrayList<>();
        for (int index = 0; index < listed; index++) {
            Playbook.Route route = playbook.routes().get(index);
            for (Playbook.TurnBack at : route.turnBacks()) {
                turns.add(
                        new Turn(index, at, route.chance().value() * at.chance().value()));
            }
        }
        Section section = new Section("Where drivers may have to turn back");
        TurnBackText text = new TurnBackText(summary.risks());
        turns.stream()
                .sorted(Comparator.comparingDouble(turn -> -turn.chance()))
                .limit(most)
                .sorted(Comparator.comparingInt(Turn::route))
                .forEach(turn -> section.add(text.line(
                        "Route " + RouteNames.number(playbook, turn.route()),
                        playbook.routes().get(turn.route()).links(),
                        turn.at())));
        if (turns.size() > most) {
            section.addHint("The exports have " + Words.count(turns.size() - most, "less likely place") + ".");
        }
        return section;
    }

    public Section news() {
        Section section = new Section("Good news and bad", "Once the reports are in, the trip looks", "Chance");
        if (hearsNothing()) {
            return section;
        }
        section.addMeasure("Better than it did without them", "P(cost < ρ⁰)", Figures.chance(playbook.chanceBelow()));
        section.addMeasure("Worse than it did without them", "P(cost > ρ⁰)", Figures.chance(playbook.chanceAbove()));
        return section;
    }

    /** A row for each road at risk, with the chance of its most used link. */
    public Section roadUse(int most) {
        Risks risks = summary.risks();
        Map<String, Double> use = new TreeMap<>();
        playbook.linkUse().forEach((id, chance) -> {
            if (risks.causeOf(risks.network().getLink(id)) != Risks.NO_CAUSE) {
                use.merge(PlaceNames.sensor(risks, id), chance, Math::max);
            }
        });
        // The widest that a 95% margin of a counted share can be.
        double margin = playbook.draws() == 0 ? 0 : 0.98 / Math.sqrt(playbook.draws());
        Section section = new Section("How likely each road is to be used", "Road at risk", "Chance of use");
        RouteNames.mostFirst(use)
                .limit(most)
                .forEach(road ->
                        section.addRow(false, road, Figures.chance(new Estimate(use.getOrDefault(road, 0.0), margin))));
        if (use.size() > most) {
            section.addHint("The map and the exports have the rest.");
        }
        return section;
    }

    private Line line(int route, String title, String detail) {
        return RouteNames.isCutOff(playbook, route)
                ? new Line(Severity.CLOSED.symbol(), Line.Kind.CUT_OFF, title, detail, List.of())
                : new Line(
                        String.valueOf(RouteNames.number(playbook, route)),
                        Line.Kind.ROUTE,
                        title,
                        detail,
                        playbook.routes().get(route).links());
    }

    private boolean isSampled() {
        return playbook.draws() > 0;
    }

    private boolean hearsNothing() {
        return summary.result().plan().equals(Plan.EMPTY);
    }
}
