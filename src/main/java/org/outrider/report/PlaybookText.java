package org.outrider.report;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.outrider.engine.Estimate;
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

    /** The likeliest first. */
    public Section instructions(int most) {
        Section section = new Section("When the reports are in");
        Instructions instructions = new Instructions(summary.result().plan(), summary.risks());
        double rest = 1;
        for (Playbook.Outcome outcome : playbook.outcomes().stream().limit(most).toList()) {
            List<String> links = playbook.routes().get(outcome.route()).links();
            String detail = (outcome.route() < listed ? "" : names.of(links) + ". ") + (unit.isMinutes() ? "" : "Cost ")
                    + unit.cost(outcome.expectedCost()) + "; this happens " + Figures.percent(outcome.chance())
                    + " of the time.";
            section.add(new Line(
                    String.valueOf(outcome.route() + 1),
                    Line.Kind.ROUTE,
                    instructions.forFleet(outcome),
                    detail,
                    links));
            rest -= outcome.chance();
        }
        if (playbook.outcomes().isEmpty()) {
            section.addHint(
                    "The reports can turn out in too many ways to list. On the day, enter them under Operate to get the route.");
        } else if (rest > Summary.NOTHING) {
            section.addHint("Rarer outcomes make up " + Figures.percent(rest) + ".");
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
        String about = playbook.draws() == 0 ? "" : "about ";
        double rest = 1;
        for (int index = 0; index < listed; index++) {
            Playbook.Route route = playbook.routes().get(index);
            String detail = "Taken " + Figures.chance(route.chance()) + " of the time, "
                    + (unit.isMinutes() ? "" : "at a cost of ") + about + unit.cost(route.expectedCost()) + "."
                    + (route.links().equals(playbook.routeWithoutInformation())
                            ? " The route without information."
                            : "");
            section.add(new Line(
                    String.valueOf(index + 1), Line.Kind.ROUTE, names.of(route.links()), detail, route.links()));
            rest -= route.chance().value();
        }
        if (rest > Summary.NOTHING && (listed < playbook.routes().size() || playbook.otherRoutesChance() > 0)) {
            section.addHint("Other routes make up " + about + Figures.percent(rest) + ".");
        }
        return section;
    }

    public Section news() {
        Section section = new Section("Good news and bad", "Once the reports are in, the trip looks", "Chance");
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
}
