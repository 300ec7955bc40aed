package org.outrider.web.result;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.stream.Collectors;
import org.outrider.engine.Playbook;
import org.outrider.network.Network;
import org.outrider.web.ui.Figures;
import org.outrider.web.ui.Labels;
import org.outrider.web.ui.Table;
import org.outrider.web.ui.Ui;

/** One trip's playbook: the routes it may take, and which reports lead to which. */
record PlaybookFolds(Playbook playbook, Figures figures) {
    private static final int MAX_ROUTES = 12;
    private static final int MAX_OUTCOMES = 30;

    void addTo(Div parent, String titleSuffix, Network network, RouteRows rows) {
        Details routes = new Details("Routes the fleet may take" + titleSuffix);
        routes.setOpened(titleSuffix.isEmpty());
        addRoutes(routes, network, rows);
        parent.add(routes);
        if (playbook.outcomes().size() > 1) {
            Details outcomes = new Details("What to do when the reports are in" + titleSuffix);
            addOutcomes(outcomes, network, rows);
            parent.add(outcomes);
        }
    }

    private void addRoutes(Details fold, Network network, RouteRows rows) {
        List<List<String>> listed = listedRoutes();
        for (int index = 0; index < listed.size(); index++) {
            Playbook.Route route = playbook.routes().get(index);
            String cost = (playbook.draws() == 0 ? "" : "about ") + figures.cost(route.expectedCost());
            fold.add(rows.create(
                    Ui.span("token route", String.valueOf(index + 1)),
                    Labels.route(network, route.links(), listed),
                    Figures.percent(route.chance()) + " of the time, " + cost
                            + (route.links().equals(playbook.routeWithoutInformation())
                                    ? ". The route without information."
                                    : ""),
                    route.links()));
        }
        double rest = playbook.otherRoutesChance()
                + playbook.routes().stream()
                        .skip(MAX_ROUTES)
                        .mapToDouble(route -> route.chance().value())
                        .sum();
        if (rest > 1e-9) {
            fold.add(Ui.hint(
                    "Other routes make up " + (playbook.draws() == 0 ? "" : "about ") + Figures.percent(rest) + "."));
        }
        if (playbook.chanceOfClosedRoute().value() > 0) {
            fold.add(Ui.text(
                    "note warning",
                    "There is a chance of " + Figures.percent(playbook.chanceOfClosedRoute())
                            + " that the best route left still crosses a road reported closed."));
        }
        Table chances = new Table("Once the reports are in, the trip looks", "Chance");
        chances.addMeasure("Better than it did without them", "P(cost < ρ⁰)", Figures.percent(playbook.chanceBelow()));
        chances.addMeasure("Worse than it did without them", "P(cost > ρ⁰)", Figures.percent(playbook.chanceAbove()));
        fold.add(chances);
    }

    private void addOutcomes(Details fold, Network network, RouteRows rows) {
        List<List<String>> listed = listedRoutes();
        playbook.outcomes().stream().limit(MAX_OUTCOMES).forEach(outcome -> {
            List<String> links = playbook.routes().get(outcome.route()).links();
            String conditions = outcome.conditions().stream()
                    .map(condition -> condition.causeName() + " is " + String.join(" or ", condition.states()))
                    .collect(Collectors.joining(" and "));
            String name = outcome.route() < listed.size() ? "" : " (" + Labels.route(network, links, listed) + ")";
            fold.add(rows.create(
                    Ui.span("token route", String.valueOf(outcome.route() + 1)),
                    "If " + conditions,
                    "Take route " + (outcome.route() + 1) + name + ", " + figures.cost(outcome.expectedCost())
                            + ". This happens "
                            + Figures.percent(outcome.chance()) + " of the time."
                            + (outcome.crossesClosure() ? " The route crosses a closed road." : ""),
                    links));
        });
        double rest = playbook.otherOutcomesChance()
                + playbook.outcomes().stream()
                        .skip(MAX_OUTCOMES)
                        .mapToDouble(Playbook.Outcome::chance)
                        .sum();
        if (rest > 1e-9) {
            fold.add(Ui.hint("Rarer outcomes make up " + Figures.percent(rest) + "."));
        }
    }

    private List<List<String>> listedRoutes() {
        return playbook.routes().stream()
                .limit(MAX_ROUTES)
                .map(Playbook.Route::links)
                .toList();
    }
}
