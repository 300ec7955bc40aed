package org.outrider.web.result;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import java.util.Optional;
import org.outrider.engine.Estimate;
import org.outrider.engine.Result;
import org.outrider.web.ui.Figures;
import org.outrider.web.ui.Ui;

/** The expected cost without information, with the plan, and with perfect information. */
final class CostBars extends Div {
    private final Summary summary;
    private final int decimals;

    /** The rival is the best plan of the same size, beside a plan that the user made. */
    CostBars(Summary summary, Optional<Result> rival) {
        this.summary = summary;
        Result result = summary.result();
        decimals = Figures.decimalsToShow(result.costWithPerfectInformation(), summary.decimals());
        addClassName("bars");
        add(new H3("Expected " + summary.figures().noun() + " per vehicle"));
        addBar("Without information", "ρ⁰", "usual", Estimate.exactly(result.costWithoutInformation()));
        addBar(summary.own() ? "With your plan" : "With this plan", "λ", "plan", result.expectedCost());
        rival.ifPresent(best -> addBar(
                best.provenOptimal() ? "With the best plan" : "With the best plan found",
                "λ",
                "rival",
                best.expectedCost()));
        addBar(
                "With perfect information",
                "λ with every cause revealed",
                "perfect",
                result.costWithPerfectInformation());

        boolean exact = result.expectedCost().exact();
        boolean anyMargin = !exact || !result.costWithPerfectInformation().exact();
        add(Ui.div(
                "certainty",
                Ui.span(exact ? "badge good" : "badge", exact ? "Exact figure" : "Sampled figure"),
                Ui.span(result.provenOptimal() && !summary.own() ? "badge good" : "badge", summary.standing()),
                Ui.hint(rival.map(this::against).orElseGet(summary::proof)
                        + (anyMargin ? " A ± gives the 95% margin of a sampled figure." : ""))));
    }

    /** Goes by the objective, since a plan of probes can serve the followers better and still cost more in all. */
    private String against(Result best) {
        Result own = summary.result();
        double gap = own.objectiveValue().value() - best.objectiveValue().value();
        double margin =
                own.objectiveValue().marginOfError() + best.objectiveValue().marginOfError();
        if (Math.abs(gap) <= margin + 1e-9 * best.objectiveValue().value()) {
            return margin > 0 ? "The two plans are too close to tell apart." : "Your plan does just as well.";
        }
        return (gap > 0 ? "The best plan saves " : "Your plan saves ")
                + summary.figures().cost(new Estimate(Math.abs(gap), margin))
                + switch (own.outlook().objective().kind()) {
                    case TOTAL_COST -> " more over all vehicles.";
                    case CLEARANCE_TIME -> " more until the last vehicle arrives.";
                    case CAUTIOUS -> " more over all vehicles on the worst days.";
                };
    }

    private void addBar(String label, String symbol, String className, Estimate cost) {
        double full = summary.result().costWithoutInformation();
        Div fill = Ui.div("fill " + className);
        fill.setWidth(Figures.fixed(full > 0 ? Math.min(100, 100 * cost.value() / full) : 0, 1) + "%");
        Div bar = Ui.div(
                "bar",
                new Span(label),
                Ui.span(
                        "value",
                        summary.figures().number(cost, decimals)
                                + summary.figures().shortUnit()),
                fill);
        bar.setTitle(symbol);
        add(bar);
    }
}
