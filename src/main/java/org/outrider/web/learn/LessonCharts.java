package org.outrider.web.learn;

import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.outrider.classroom.lesson.LessonGraph;
import org.outrider.classroom.lesson.Slider;
import org.outrider.web.chart.Chart;
import org.outrider.web.chart.Plot;

/** A lesson's graphs, side by side, each with a line where its slider stands. */
final class LessonCharts extends Div {
    private static final List<String> COLOURS = List.of(Plot.PLAN, Plot.RIVAL, Plot.BASELINE);
    private static final List<String> PATTERNS = List.of("solid", "dashed", "dotted");
    private static final Set<String> LENGTHS = Set.of("fontSize", "nameGap", "symbolSize", "width", "left", "bottom");

    /** The app's charts are made for a side panel, and these for the back of a room. */
    private static final double SCALE = 1.2;

    private final List<Chart> charts = new ArrayList<>();

    LessonCharts() {
        addClassName("graphs");
    }

    void show(List<LessonGraph> graphs) {
        for (int at = 0; at < graphs.size(); at++) {
            LessonGraph graph = graphs.get(at);
            if (at == charts.size()) {
                Chart chart =
                        new Chart(graph.upName() + " against: " + graph.slider().label(), 0);
                chart.setHeight(null);
                charts.add(chart);
                add(chart);
            }
            charts.get(at).show(enlarged(plot(graph).toOption()));
        }
    }

    private static Plot plot(LessonGraph graph) {
        Slider slider = graph.slider();
        int[] across = slider.values().toArray();
        String unit = slider.unit().isEmpty() ? "" : " (" + slider.unit().strip() + ")";
        Plot plot = new Plot(slider.label() + unit, graph.upName())
                .across("min", slider.min())
                .across("max", slider.max());
        for (int at = 0; at < graph.curves().size(); at++) {
            List<Double> values = graph.curves().get(at).values();
            Plot.Series line = plot.line(
                            graph.curves().get(at).name(),
                            COLOURS.get(at),
                            IntStream.range(0, across.length)
                                    .mapToObj(step -> Plot.point(across[step], values.get(step)))
                                    .toList())
                    .set("lineStyle", Map.of("type", PATTERNS.get(at), "width", 2.4));
            line.note(Plot.point(graph.now(), values.get(Arrays.binarySearch(across, graph.now()))), "", "top");
            if (at == 0) {
                graph.notes().forEach(note -> line.note(Plot.point(note.across(), note.up()), note.text(), "top"));
                line.set(
                        "markLine",
                        Map.of(
                                "symbol", "none",
                                "silent", true,
                                "label", Map.of("formatter", graph.now() + slider.unit()),
                                "lineStyle", Map.of("color", "#8e99a6", "type", "solid"),
                                "data", List.of(Map.of("xAxis", graph.now()))));
            }
        }
        return plot;
    }

    /** Scales the lengths in a chart's option, at any depth. */
    static Map<String, Object> enlarged(Map<?, ?> option) {
        Map<String, Object> copy = new HashMap<>();
        option.forEach((key, value) -> copy.put(
                key.toString(),
                value instanceof Number length && LENGTHS.contains(key.toString())
                        ? (Object) (SCALE * length.doubleValue())
                        : enlargedValue(value)));
        return copy;
    }

    private static Object enlargedValue(Object value) {
        if (value instanceof Map<?, ?> map) {
            return enlarged(map);
        }
        return value instanceof List<?> list
                ? list.stream().map(LessonCharts::enlargedValue).toList()
                : value;
    }
}
