package org.outrider.web.evacuation;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.outrider.engine.Estimate;
import org.outrider.engine.Rehearsal;
import org.outrider.web.ui.Figures;
import org.outrider.web.ui.Ui;

/** The strategies side by side over many days, as bars with their intervals. */
final class StrategyScores extends Div {
    private final List<Rehearsal.Score> scores;
    private final Figures figures;
    private final Function<Rehearsal.Strategy, String> names;

    StrategyScores(
            List<Rehearsal.Score> scores,
            Rehearsal.Conduct conduct,
            Figures figures,
            Function<Rehearsal.Strategy, String> names) {
        this.scores = scores;
        this.figures = figures;
        this.names = names;
        addClassNames("scores", "lead");
        add(Ui.text("headline", headline()));
        addBars("Until the last vehicle arrives", Rehearsal.Score::clearance, Rehearsal.Score::clearanceChange);
        scores.stream()
                .filter(score ->
                        score.fleetClearance().value() < score.clearance().value())
                .forEach(score ->
                        add(Ui.hint("In parallel release the last may be a probe. The fleet itself is in after "
                                + cost(score.fleetClearance()) + ".")));
        addBars(
                "Total " + figures.noun() + " on the road",
                Rehearsal.Score::totalCost,
                Rehearsal.Score::totalCostChange);
        add(Ui.hint("Means over the same " + Figures.count(scores.get(0).days(), "random day")
                + ", with 95% intervals. Probes are extra vehicles, and count in both figures. Changes are against no"
                + " information. Roads that you have set are not held here."
                + (conduct.reroute() ? " Vehicles turn back at closures, so these figures differ from Plan’s." : "")));
    }

    private String headline() {
        List<String> sooner = scores.stream()
                .filter(score -> score.clearanceChange().value() < 0 && isClear(score.clearanceChange()))
                .map(score -> names.apply(score.strategy()).toLowerCase(Locale.ROOT))
                .toList();
        return sooner.isEmpty()
                ? "No strategy clearly gets the last vehicle in sooner than having no information."
                : "On average the last vehicle is in sooner with " + String.join(" or ", sooner)
                        + " than with no information.";
    }

    private static boolean isClear(Estimate change) {
        return Math.abs(change.value()) > change.marginOfError();
    }

    private void addBars(
            String title, Function<Rehearsal.Score, Estimate> figure, Function<Rehearsal.Score, Estimate> change) {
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
                    Ui.span("value", cost(value)),
                    Ui.div("track", fill, whisker));
            if (!baseline) {
                bar.add(Ui.span("hint", words(change.apply(score))));
            }
            add(bar);
        }
    }

    /** A figure that was the same on every day has a margin that is only rounding error. */
    private String cost(Estimate figure) {
        if (figure.marginOfError() <= 1e-8 * figure.value() + 1e-11) {
            return figures.cost(figure.value());
        }
        return figure.marginOfError() >= 10 ? figures.number(figure, 0) + figures.shortUnit() : figures.cost(figure);
    }

    private String words(Estimate change) {
        if (!isClear(change)) {
            return "No clear change";
        }
        return cost(new Estimate(Math.abs(change.value()), change.marginOfError()))
                + (change.value() > 0 ? " more" : " less");
    }
}
