package org.outrider.web.result;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.outrider.engine.Result;
import org.outrider.report.ComparisonText;
import org.outrider.report.Line;
import org.outrider.report.PlanText;
import org.outrider.report.Section;
import org.outrider.report.Summary;
import org.outrider.study.Inputs;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.study.runs.Run;
import org.outrider.web.map.StudyMap;
import org.outrider.web.map.Tiles;
import org.outrider.web.ui.Ui;

/** Two runs of a study side by side: their maps, which move together, and their figures. */
public final class Comparison extends Div {
    private static final int MAX_NAMED = 8;

    /** A run with its answer. */
    public record Side(Run run, Result result) {}

    /** Each heading goes over its run's map. */
    public Comparison(List<Side> sides, List<Component> headings, Supplier<LoadedNetwork> network, Tiles tiles) {

        addClassName("comparison");
        List<StudyMap> maps = new ArrayList<>();
        Div columns = Ui.div("maps");
        for (Side side : sides) {
            StudyMap map = new StudyMap(network, tiles);
            map.showRun(side.run().inputs(), side.result());
            map.fit(sides.stream().map(Side::result).toList());
            columns.add(Ui.div("column", headings.get(maps.size()), map));
            maps.add(map);
        }
        addAttachListener(attach -> maps.get(0).leaflet().moveWith(maps.get(1).leaflet()));
        Inputs leftInputs = sides.get(0).run().inputs();
        Inputs rightInputs = sides.get(1).run().inputs();
        Summary left = network.get().summary(leftInputs, sides.get(0).result());
        Summary right = network.get().summary(rightInputs, sides.get(1).result());
        Section table = ComparisonText.table(left, right, List.of(leftInputs.title(), rightInputs.title()));
        add(
                Ui.div(
                        "scroll",
                        Ui.text("headline", ComparisonText.verdict(left, right)),
                        Ui.hint(differences(leftInputs, rightInputs)),
                        Sections.titled(table),
                        plan("The left plan", left),
                        plan("The right plan", right)),
                columns);
    }

    private static Div plan(String title, Summary summary) {
        List<Line> lines = PlanText.of(summary, Integer.MAX_VALUE).lines();
        Div plan = Ui.div("plan-list", new H3(title));
        lines.stream().limit(MAX_NAMED).forEach(line -> plan.add(Sections.row(line.withoutDetail())));
        if (lines.isEmpty() || lines.size() > MAX_NAMED) {
            plan.add(Ui.hint(lines.isEmpty() ? "It places nothing." : "And " + (lines.size() - MAX_NAMED) + " more."));
        }
        return plan;
    }

    private static String differences(Inputs left, Inputs right) {
        Map<String, Function<Inputs, Object>> parts = new LinkedHashMap<>();
        parts.put("risks", Inputs::rules);
        parts.put("trips", Inputs::trips);
        parts.put("usable roads", Inputs::access);
        parts.put("driving models", inputs -> inputs.driving().model());
        parts.put("times to turn round", inputs -> inputs.driving().turnRoundMinutes());
        List<String> differing = parts.entrySet().stream()
                .filter(part ->
                        !part.getValue().apply(left).equals(part.getValue().apply(right)))
                .map(Map.Entry::getKey)
                .toList();
        return differing.isEmpty()
                ? "They have the same risks and trips."
                : "They differ in their " + String.join(" and ", differing)
                        + ", so the plans are not measured on the same problem.";
    }
}
