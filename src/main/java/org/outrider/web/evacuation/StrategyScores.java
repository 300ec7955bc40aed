package org.outrider.web.evacuation;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.outrider.engine.CutOff;
import org.outrider.engine.Driving;
import org.outrider.engine.Estimate;
import org.outrider.engine.Rehearsal;
import org.outrider.report.CostUnit;
import org.outrider.report.Figures;
import org.outrider.report.StrategyText;
import org.outrider.web.ui.Ui;

/** The strategies side by side over many days, as bars with their intervals. */
final class StrategyScores extends Div {
    private final List<Rehearsal.Score> scores;
    private final StrategyText text;
    private final Function<Rehearsal.Strategy, String> names;

    StrategyScores(
            List<Rehearsal.Score> scores,
            List<CutOff> cutOffs,
            Rehearsal.Conduct conduct,
            Driving driving,
            CostUnit unit,
            Function<Rehearsal.Strategy, String> names) {
        this.scores = scores;
        text = new StrategyText(unit);
        this.names = names;
        addClassNames("scores", "lead");
        Map<String, Estimate> changes = new LinkedHashMap<>();
        scores.forEach(score -> changes.put(names.apply(score.strategy()), score.clearanceChange()));
        add(Ui.text("headline", text.headline(changes)));
        if (driving.turnsBack()) {
            StrategyText.findCutOff(cutOffs).ifPresent(words -> add(Ui.text("note warning", words)));
            addBars("Expected " + unit.noun() + " per vehicle", Rehearsal.Score::expectedCost, score -> "");
        }
        addBars(
                "Until the last vehicle arrives",
                Rehearsal.Score::clearance,
                score -> text.change(score.clearanceChange()));
        scores.stream()
                .filter(score -> score.strategy() == Rehearsal.Strategy.PARALLEL
                        && score.fleetClearance().value() < score.clearance().value())
                .forEach(score -> add(Ui.hint(text.fleetAlone(score.fleetClearance()))));
        addBars(
                "Total " + unit.noun() + (driving.turnsBack() ? " of all vehicles" : " on the road"),
                Rehearsal.Score::totalCost,
                score -> text.change(score.totalCostChange()));
        add(Ui.hint(text.basis(scores.get(0).days(), driving, conduct.reroute())));
    }

    private void addBars(
            String title, Function<Rehearsal.Score, Estimate> figure, Function<Rehearsal.Score, String> change) {
        add(new H3(title));
        double full = scores.stream()
                .map(figure)
                .mapToDouble(each -> each.value() + each.marginOfError())
                .max()
                .orElseThrow();
        DoubleFunction<String> width = value -> Figures.fixed(full > 0 ? Math.max(0, 100 * value / full) : 0, 1) + "%";
        for (Rehearsal.Score score : scores) {
            Estimate value = figure.apply(score);
            boolean baseline = score.strategy() == Rehearsal.Strategy.NO_INFORMATION;
            Div fill = Ui.div(baseline ? "fill" : "fill plan");
            fill.setWidth(width.apply(value.value()));
            Div whisker = Ui.div("whisker");
            whisker.setWidth(width.apply(2 * value.marginOfError()));
            whisker.getStyle().set("left", width.apply(value.value() - value.marginOfError()));
            Div bar = Ui.div(
                    "bar",
                    new Span(names.apply(score.strategy())),
                    Ui.span("value", text.mean(value)),
                    Ui.div("track", fill, whisker));
            if (!baseline) {
                bar.add(Ui.span("hint", change.apply(score)));
            }
            add(bar);
        }
    }
}
