package org.outrider.web.rules;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Polyline;
import org.outrider.network.RoadClass;
import org.outrider.network.Structure;
import org.outrider.report.CostUnit;
import org.outrider.report.Figures;
import org.outrider.risk.Rule;
import org.outrider.risk.State;
import org.outrider.web.chart.Chart;
import org.outrider.web.chart.Plot;
import org.outrider.web.ui.Ui;

/** Draws what a rule's states do to a typical one of its roads: a block for each, as wide as it is likely. */
final class StatesChart extends Div {
    private static final double WIDE_PERCENT = 12;

    private final Chart chart = new Chart("The distribution of the time on a typical road", 140);
    private final Paragraph caption = Ui.hint("");

    private final boolean turnsBack;

    /** Where drivers turn back, a closed road has no time, and so no block. */
    StatesChart(boolean turnsBack) {
        this.turnsBack = turnsBack;
        add(caption, chart);
    }

    void show(Rule rule, Network network, int[] links, CostUnit unit) {
        Link road = typicalRoad(network, links);
        ToDoubleFunction<State> cost = state -> state.effect()
                .on(road, 1)
                .atLeast(rule.adds() ? road.minutes() : 0)
                .totalMinutes();
        List<State> states = rule.states().stream()
                .filter(state -> !turnsBack || !state.effect().on(road, 1).closed())
                .toList();
        double open = states.stream().mapToDouble(State::chance).sum();
        String stretch = "By this rule alone, a typical stretch"
                + (road.meters() > 0 ? " of " + Figures.fixed(road.meters(), 0) + " m" : "");
        chart.setVisible(open > 0);
        if (open == 0) {
            caption.setText(stretch + " is always closed.");
            return;
        }
        double mean = states.stream()
                        .mapToDouble(state -> state.chance() * cost.applyAsDouble(state))
                        .sum()
                / open;
        caption.setText(stretch
                + (states.size() < rule.states().size()
                        ? " is closed on " + Figures.percent(Math.max(0, 1 - open)) + " of days, and otherwise"
                        : "")
                + " takes " + unit.cost(mean) + " on average.");

        Plot plot = new Plot("Chance (%)", unit.isMinutes() ? "Minutes" : "Cost")
                .across("max", 100)
                .up("splitNumber", 2)
                .up("boundaryGap", List.of("0%", "15%"));
        double left = 0;
        for (State state :
                states.stream().sorted(Comparator.comparingDouble(cost)).toList()) {
            double right = left + 100 * state.chance();
            double top = cost.applyAsDouble(state);
            boolean wide = right - left >= WIDE_PERCENT;
            Plot.Series block = plot.line("", Plot.PLAN, List.of(Plot.point(left, top), Plot.point(right, top)))
                    .set("areaStyle", Map.of("opacity", 0.25));
            if (states.size() <= 5 && right > left) {
                block.label(
                        Plot.point(wide || left < WIDE_PERCENT ? (left + right) / 2 : left, top),
                        state.name(),
                        wide || left < WIDE_PERCENT ? "top" : "left");
            }
            left = right;
        }
        plot.line("", Plot.RIVAL, List.of(Plot.point(0, mean), Plot.point(100, mean)))
                .patterned("dashed")
                .label(Plot.point(7, mean), "mean", "top");
        Map<String, Object> option = new HashMap<>(plot.toOption());
        option.remove("tooltip");
        chart.show(option);
    }

    /** The road of median time, from junction to junction, as one link. */
    private static Link typicalRoad(Network network, int[] links) {
        List<Link> roads = Arrays.stream(links)
                .map(network.roads()::stretch)
                .distinct()
                .mapToObj(stretch -> joined(network, network.roads().stretchLinks(stretch)))
                .sorted(Comparator.comparingDouble(Link::minutes))
                .toList();
        return roads.get(roads.size() / 2);
    }

    private static Link joined(Network network, int[] pieces) {
        double minutes = Arrays.stream(pieces)
                .mapToDouble(piece -> network.link(piece).minutes())
                .sum();
        double meters = Arrays.stream(pieces)
                .mapToDouble(piece -> network.link(piece).meters())
                .sum();
        return new Link(
                "", 0, 0, minutes, meters, "", RoadClass.OTHER, Structure.ROAD, false, Link.NO_WAY, Polyline.EMPTY);
    }
}
