package org.outrider.web.result;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrider.engine.Playbook;
import org.outrider.network.Network;
import org.outrider.risk.Risks;
import org.outrider.web.ui.Figures;
import org.outrider.web.ui.Labels;

/** One trip's playbook in words: the routes it may take, and which reports lead to which. */
final class PlaybookLines {
    private static final double NOTHING = 1e-9;

    private final Playbook playbook;
    private final Figures figures;
    private final Network network;
    private final CauseNames names;
    private final List<List<String>> listed;
    private final List<Playbook.Outcome> outcomes;

    /** Lists at most these many routes and instructions, the likeliest first. */
    PlaybookLines(Summary summary, int trip, Risks risks, int maxRoutes, int maxInstructions) {
        playbook = summary.result().trips().get(trip);
        figures = summary.figures();
        network = risks.network();
        names = new CauseNames(summary.result(), risks);
        listed = playbook.routes().stream()
                .limit(maxRoutes)
                .map(Playbook.Route::links)
                .toList();
        outcomes = playbook.outcomes().stream().limit(maxInstructions).toList();
    }

    List<Line> instructions() {
        return outcomes.stream().map(this::instruction).toList();
    }

    /** What the instructions leave out, if anything. */
    Optional<String> otherInstructions() {
        if (outcomes.isEmpty()) {
            return Optional.of(
                    "The reports can turn out in too many ways to list. On the day, enter them under Operate to get the route.");
        }
        double rest =
                1 - outcomes.stream().mapToDouble(Playbook.Outcome::chance).sum();
        return rest > NOTHING ? Optional.of("Rarer outcomes make up " + Figures.percent(rest) + ".") : Optional.empty();
    }

    List<Line> routes() {
        return IntStream.range(0, listed.size()).mapToObj(this::route).toList();
    }

    Optional<String> otherRoutes() {
        double rest = playbook.otherRoutesChance()
                + playbook.routes().stream()
                        .skip(listed.size())
                        .mapToDouble(route -> route.chance().value())
                        .sum();
        return rest > NOTHING
                ? Optional.of("Other routes make up " + about() + Figures.percent(rest) + ".")
                : Optional.empty();
    }

    Optional<String> closureWarning() {
        return Optional.of(playbook.chanceOfClosedRoute())
                .filter(chance -> chance.value() > 0)
                .map(chance -> "There is a chance of " + Figures.percent(chance)
                        + " that the best route left still crosses a road reported closed.");
    }

    private Line instruction(Playbook.Outcome outcome) {
        List<String> links = playbook.routes().get(outcome.route()).links();
        String name = outcome.route() < listed.size() ? "" : Labels.route(network, links, listed) + ". ";
        return new Line(
                String.valueOf(outcome.route() + 1),
                "route",
                Conditions.words(outcome.conditions(), names::subject) + ", take route " + (outcome.route() + 1) + ".",
                name + (figures.minutes() ? "" : "Cost ") + figures.cost(outcome.expectedCost()) + "; this happens "
                        + Figures.percent(outcome.chance()) + " of the time."
                        + (outcome.crossesClosure() ? " The route crosses a closed road." : ""),
                links);
    }

    private Line route(int index) {
        Playbook.Route route = playbook.routes().get(index);
        return new Line(
                String.valueOf(index + 1),
                "route",
                nameOf(index),
                "Taken " + Figures.percent(route.chance()) + " of the time, "
                        + (figures.minutes() ? "" : "at a cost of ")
                        + about() + figures.cost(route.expectedCost()) + "."
                        + (route.links().equals(playbook.routeWithoutInformation())
                                ? " The route without information."
                                : ""),
                route.links());
    }

    /** Routes that differ by a side street have the same main streets, so a later one is told by that difference. */
    private String nameOf(int index) {
        String name = Labels.route(network, listed.get(index), listed);
        return IntStream.range(0, index)
                .filter(earlier ->
                        Labels.route(network, listed.get(earlier), listed).equals(name))
                .mapToObj(earlier -> "Like route " + (earlier + 1) + ", but "
                        + findOwnStreet(listed.get(index), listed.get(earlier))
                                .map(street -> "by " + street)
                                .orElse("with a small detour"))
                .findFirst()
                .orElse(name);
    }

    private Optional<String> findOwnStreet(List<String> route, List<String> other) {
        Set<String> shared = streetsOf(other).collect(Collectors.toSet());
        return streetsOf(route)
                .filter(street -> !street.isEmpty() && !shared.contains(street))
                .findFirst();
    }

    private Stream<String> streetsOf(List<String> route) {
        return route.stream().map(id -> network.link(network.getLink(id)).name());
    }

    private String about() {
        return playbook.draws() == 0 ? "" : "about ";
    }
}
