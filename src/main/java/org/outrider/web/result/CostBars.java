package org.outrider.web.result;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import java.util.Optional;
import org.outrider.engine.Result;
import org.outrider.report.ComparisonText;
import org.outrider.report.Figures;
import org.outrider.report.Section;
import org.outrider.report.Summary;
import org.outrider.web.ui.Ui;

/** The expected cost without information, with the plan, and with perfect information. */
final class CostBars extends Div {
    private final double full;

    /** The rival is the best plan of the same size, beside a plan that the user made. */
    CostBars(Summary summary, Optional<Result> rival) {
        Result result = summary.result();
        Section costs = summary.costs();
        full = Math.max(result.costWithoutInformation(), result.expectedCost().value());
        addClassName("bars");
        add(new H3(costs.title()));
        addBar(costs.rows().get(0), "usual", result.costWithoutInformation());
        addBar(costs.rows().get(1), "plan", result.expectedCost().value());
        rival.ifPresent(best -> addBar(
                ComparisonText.costOfBest(summary, best),
                "rival",
                best.expectedCost().value()));
        addBar(
                costs.rows().get(2),
                "perfect",
                result.costWithPerfectInformation().value());
        costs.notes().forEach(note -> add(Sections.note(note)));
        String proof =
                rival.map(best -> ComparisonText.againstBest(summary, best)).orElseGet(summary::proof);
        add(Ui.div(
                "certainty",
                Ui.span(result.expectedCost().exact() ? "badge good" : "badge", summary.precision()),
                Ui.span(result.provenOptimal() && !summary.own() ? "badge good" : "badge", summary.standing()),
                Ui.hint(proof + summary.aboutMargins())));
    }

    private void addBar(Section.Row row, String className, double cost) {
        Div fill = Ui.div("fill " + className);
        fill.setWidth(Figures.fixed(full > 0 ? Math.min(100, 100 * cost / full) : 0, 1) + "%");
        Div bar = Ui.div(
                "bar",
                new Span(row.cells().get(0)),
                Ui.span("value", row.cells().get(1)),
                fill);
        bar.setTitle(row.symbol());
        add(bar);
    }
}
