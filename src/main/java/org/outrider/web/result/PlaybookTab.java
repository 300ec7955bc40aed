package org.outrider.web.result;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.select.Select;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.outrider.engine.Estimate;
import org.outrider.engine.Playbook;
import org.outrider.engine.Result;
import org.outrider.risk.Risks;
import org.outrider.study.Inputs;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.web.ui.Figures;
import org.outrider.web.ui.Labels;
import org.outrider.web.ui.TextTable;
import org.outrider.web.ui.Ui;

/** The playbook of one trip at a time. Choosing a line shows it on the map. */
final class PlaybookTab extends Div {
    private static final int MAX_ROUTES = 12;
    private static final int MAX_INSTRUCTIONS = 30;
    private static final int MAX_ROADS = 15;

    private final Supplier<LoadedNetwork> network;
    private final Summary summary;
    private final RouteRows rows;
    private final Div body = new Div();

    PlaybookTab(Summary summary, Inputs inputs, Supplier<LoadedNetwork> network, RouteRows rows) {
        Result result = summary.result();
        this.summary = summary;
        this.network = network;
        this.rows = rows;
        if (result.trips().size() > 1) {
            Select<Integer> trip = new Select<>();
            trip.setLabel("Playbook for");
            trip.setWidthFull();
            trip.setItems(IntStream.range(0, result.trips().size()).boxed().toList());
            trip.setItemLabelGenerator(index -> Labels.trip(inputs.trips(), index));
            trip.setValue(0);
            trip.addValueChangeListener(change -> show(change.getValue(), inputs));
            add(trip);
        }
        add(body);
        show(0, inputs);
    }

    private void show(int trip, Inputs inputs) {
        Playbook playbook = summary.result().trips().get(trip);
        Risks risks = network.get().resolve(inputs.rules()).risks();
        PlaybookLines lines = new PlaybookLines(summary, trip, risks, MAX_ROUTES, MAX_INSTRUCTIONS);
        body.removeAll();
        body.add(new H3("When the reports are in"));
        lines.instructions().forEach(line -> body.add(rows.create(line)));
        lines.otherInstructions().ifPresent(text -> body.add(Ui.hint(text)));
        lines.closureWarning().ifPresent(text -> body.add(Ui.text("note warning", text)));
        body.add(new H3("The routes"));
        lines.routes().forEach(line -> body.add(rows.create(line)));
        lines.otherRoutes().ifPresent(text -> body.add(Ui.hint(text)));

        TextTable chances = new TextTable("Once the reports are in, the trip looks", "Chance");
        chances.addMeasure("Better than it did without them", "P(cost < ρ⁰)", Figures.percent(playbook.chanceBelow()));
        chances.addMeasure("Worse than it did without them", "P(cost > ρ⁰)", Figures.percent(playbook.chanceAbove()));
        body.add(new H3("Good news and bad"), chances, roadUse(playbook, risks));
    }

    /** A row for each road at risk, with the chance of its most used link. */
    private static Details roadUse(Playbook playbook, Risks risks) {
        Map<String, Double> use = new TreeMap<>();
        playbook.linkUse().forEach((id, chance) -> {
            if (risks.causeOf(risks.network().getLink(id)) != Risks.NO_CAUSE) {
                use.merge(Labels.sensor(risks, id), chance, Math::max);
            }
        });
        int shown = risks.network().hasCoordinates() ? MAX_ROADS : 4 * MAX_ROADS;
        TextTable table = new TextTable("Road at risk", "Chance of use");
        use.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(shown)
                .forEach(road -> table.addRow(
                        road.getKey(),
                        Figures.percent(
                                playbook.draws() == 0
                                        ? Estimate.exactly(road.getValue())
                                        // The widest that a 95% margin of a counted share can be.
                                        : new Estimate(road.getValue(), 0.98 / Math.sqrt(playbook.draws())))));
        Details fold = new Details("How likely each road is to be used", table);
        if (use.size() > shown) {
            fold.add(Ui.hint("The map and the exports have the rest."));
        }
        return fold;
    }
}
